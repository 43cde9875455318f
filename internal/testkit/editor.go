package testkit

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode/utf16"
)

// JSON is an object to send.
type JSON = map[string]any

// An Editor is the client of a language server. It shares no code with the
// server, so that a mistake in one is not hidden by the other.
type Editor struct {
	Dir string // the workspace

	t        testing.TB
	out      *io.PipeWriter
	inbox    chan Message
	passed   []Message // while waiting for others
	result   chan error
	lastID   int
	versions map[string]int
}

// A Message is one that the server has sent.
type Message struct {
	ID     any
	Method string
	Params json.RawMessage
	Result json.RawMessage
	Error  *struct {
		Code    int
		Message string
	}
}

// A Position is a place in a document, counted from zero.
type Position struct {
	Line      int `json:"line"`
	Character int `json:"character"`
}

// A Range is a part of a document.
type Range struct {
	Start Position `json:"start"`
	End   Position `json:"end"`
}

// A Report is the diagnostics that the server has published for a document.
type Report struct {
	URI         string
	Version     *int
	Diagnostics []struct {
		Range          Range
		Severity, Code int
		Message        string
	}
}

// Codes lists the codes of the diagnostics.
func (r Report) Codes() (codes []int) {
	for _, d := range r.Diagnostics {
		codes = append(codes, d.Code)
	}
	return codes
}

// messageTimeout is how long a test waits for a message before it gives up.
const messageTimeout = 30 * time.Second

// NewEditor starts a server for the workspace dir. It sends nothing yet.
func NewEditor(t testing.TB, dir string, serve func(in io.Reader, out io.Writer) error) *Editor {
	serverIn, out := io.Pipe()
	in, serverOut := io.Pipe()
	e := &Editor{Dir: dir, t: t, out: out, inbox: make(chan Message, 1000), result: make(chan error, 1), versions: map[string]int{}}
	go func() {
		e.result <- serve(serverIn, serverOut)
		serverIn.Close()
		serverOut.Close()
	}()
	go e.listen(bufio.NewReader(in))
	t.Cleanup(func() { _ = e.Leave() })
	return e
}

func (e *Editor) listen(in *bufio.Reader) {
	defer close(e.inbox)
	for {
		var length int
		if _, err := fmt.Fscanf(in, "Content-Length: %d\n\n", &length); err != nil {
			return
		}
		content := make([]byte, length)
		var m Message
		if _, err := io.ReadFull(in, content); err != nil || json.Unmarshal(content, &m) != nil {
			return
		}
		e.inbox <- m
	}
}

// Leave closes the server's input, and returns its result.
func (e *Editor) Leave() error {
	e.out.Close()
	return e.Result()
}

// Result waits for the server to end.
func (e *Editor) Result() error {
	for range e.inbox {
	}
	err := <-e.result
	e.result <- err
	return err
}

// Initialize starts the session, given the client's capabilities in JSON.
func (e *Editor) Initialize(capabilities string) Message {
	e.t.Helper()
	result := e.Ask("initialize", JSON{"processId": nil, "rootUri": e.URI("."), "capabilities": json.RawMessage(capabilities)})
	e.Notify("initialized", JSON{})
	return result
}

// Write sends text as it is.
func (e *Editor) Write(text string) { _, _ = io.WriteString(e.out, text) } // a failure shows as no answer

// Send sends a message, with the members that all have.
func (e *Editor) Send(message JSON) {
	message["jsonrpc"] = "2.0"
	content, err := json.Marshal(message)
	if err != nil {
		e.t.Fatal(err)
	}
	e.Write(fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(content), content))
}

// Notify sends a notification.
func (e *Editor) Notify(method string, params any) { e.Send(JSON{"method": method, "params": params}) }

// Ask sends a request, and returns its answer.
func (e *Editor) Ask(method string, params any) Message {
	e.t.Helper()
	e.lastID++
	e.Send(JSON{"id": e.lastID, "method": method, "params": params})
	return e.Await(func(m Message) bool { return m.ID == float64(e.lastID) })
}

// AskAbout sends the request textDocument/method about a file.
func (e *Editor) AskAbout(method, name string, params JSON) Message {
	e.t.Helper()
	params["textDocument"] = JSON{"uri": e.URI(name)}
	return e.Ask("textDocument/"+method, params)
}

// Await returns the first message that is wanted, of those not yet returned.
func (e *Editor) Await(wanted func(Message) bool) Message {
	e.t.Helper()
	if i := slices.IndexFunc(e.passed, wanted); i >= 0 {
		m := e.passed[i]
		e.passed = slices.Delete(e.passed, i, i+1)
		return m
	}
	for timeout := time.After(messageTimeout); ; {
		select {
		case m, ok := <-e.inbox:
			if !ok {
				e.t.Fatalf("the server has ended: %v", e.Result())
			}
			if wanted(m) {
				return m
			}
			e.passed = append(e.passed, m)
		case <-timeout:
			e.t.Fatal("the server does not send what is awaited")
		}
	}
}

// Report awaits the next diagnostics of a file: for its latest version, if it is open.
func (e *Editor) Report(name string) (r Report) {
	e.t.Helper()
	e.Await(func(m Message) bool {
		r = Report{}
		if m.Method != "textDocument/publishDiagnostics" || json.Unmarshal(m.Params, &r) != nil || r.URI != e.URI(name) {
			return false
		}
		version, isOpen := e.versions[name]
		if r.Version == nil {
			return !isOpen
		}
		return isOpen && *r.Version == version
	})
	return r
}

// URI returns the URI of a file in the workspace. A name with a colon is one already.
func (e *Editor) URI(name string) string {
	if strings.Contains(name, ":") {
		return name
	}
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(filepath.Join(e.Dir, name)), "/")}).String()
}

// Save writes a file to the disk, and tells the server nothing.
func (e *Editor) Save(name, text string) {
	e.t.Helper()
	path := filepath.Join(e.Dir, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		e.t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		e.t.Fatal(err)
	}
}

// Type gives a file new text in the editor, opening it if need be.
func (e *Editor) Type(name, text string) {
	if _, isOpen := e.versions[name]; isOpen {
		e.Change(name, JSON{"text": text})
		return
	}
	e.versions[name] = 0
	e.Notify("textDocument/didOpen", JSON{"textDocument": JSON{"uri": e.URI(name), "languageId": "hcl", "version": 0, "text": text}})
}

// Change sends changes to an open file.
func (e *Editor) Change(name string, changes ...JSON) {
	e.versions[name]++
	e.Notify("textDocument/didChange", JSON{"textDocument": JSON{"uri": e.URI(name), "version": e.versions[name]}, "contentChanges": changes})
}

// Close closes a file.
func (e *Editor) Close(name string) {
	delete(e.versions, name)
	e.Notify("textDocument/didClose", JSON{"textDocument": JSON{"uri": e.URI(name)}})
}

// AskEverything sends each kind of request at a position, and fails the test if
// one gives an error. Refusing to rename is none.
func (e *Editor) AskEverything(name string, at Position) {
	e.t.Helper()
	const requestFailed = -32803
	for _, method := range strings.Fields(`completion hover signatureHelp definition references documentHighlight
		prepareRename rename codeAction documentSymbol formatting`) {
		answer := e.AskAbout(method, name, JSON{"position": at, "range": Range{at, at}, "newName": "renamed"})
		if answer.Error != nil && answer.Error.Code != requestFailed {
			e.t.Fatalf("%s at %+v of version %d: %+v", method, at, e.versions[name], answer.Error)
		}
	}
}

// EndOf returns the position after text, in UTF-16.
func EndOf(text string) Position {
	last := text[strings.LastIndex(text, "\n")+1:]
	return Position{Line: strings.Count(text, "\n"), Character: len(utf16.Encode([]rune(last)))}
}
