package main

import (
	"bytes"
	"errors"
	"os"
	"strconv"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/testkit"
)

// TestScripts runs the command in this process, which is much quicker under the
// race detector. That means changing directory, so the scripts take turns.
func TestScripts(t *testing.T) {
	testscript.RunT(inTurn{t}, testscript.Params{
		Dir:           "testdata/script",
		UpdateScripts: os.Getenv("UPDATE_SCRIPTS") != "",
		Cmds:          map[string]func(*testscript.TestScript, bool, []string){"hcldec": runCommand, "unescape": unescape},
	})
}

type inTurn struct{ *testing.T }

func (t inTurn) Parallel()     {}
func (t inTurn) Verbose() bool { return testing.Verbose() }
func (t inTurn) Run(name string, f func(testscript.T)) {
	t.T.Run(name, func(t *testing.T) { f(inTurn{t}) })
}

// runCommand is the script command "hcldec STATUS [<FILE] ARG...".
func runCommand(ts *testscript.TestScript, _ bool, args []string) {
	want, err := strconv.Atoi(args[0])
	ts.Check(err)
	stdin := ""
	if args = args[1:]; len(args) > 0 && strings.HasPrefix(args[0], "<") {
		stdin, args = ts.ReadFile(args[0][1:]), args[1:]
	}
	home, err := os.Getwd()
	ts.Check(errors.Join(err, os.Chdir(ts.MkAbs("."))))
	defer func() { ts.Check(os.Chdir(home)) }()

	if got := run(args, console{strings.NewReader(stdin), ts.Stdout(), ts.Stderr(), false}); got != want {
		ts.Fatalf("exit status %d, want %d", got, want)
	}
}

// unescape is the script command "unescape FILE...", for bytes that an archive
// cannot show.
func unescape(ts *testscript.TestScript, _ bool, names []string) {
	for _, name := range names {
		ts.Check(os.WriteFile(ts.MkAbs(name), testkit.Unescape([]byte(ts.ReadFile(name))), 0o666))
	}
}

func TestCatalogue(t *testing.T) {
	testkit.Catalogue(t, func(e testkit.Example) hcl.Diagnostics {
		t.Chdir(t.TempDir())
		for name, data := range e.Files {
			if err := os.WriteFile(name, data, 0o666); err != nil {
				t.Fatal(err)
			}
		}
		return execute(strings.Fields(string(e.Src))[1:], console{stdin: strings.NewReader(""), stdout: new(bytes.Buffer)}).diags
	})
}

func TestColor(t *testing.T) {
	for _, color := range []bool{false, true} {
		var stderr strings.Builder
		run([]string{"--nope"}, console{stderr: &stderr, color: color})
		if strings.Contains(stderr.String(), "\x1b[") != color {
			t.Errorf("with color %t: %q", color, stderr.String())
		}
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("no space left") }

func TestBrokenStreams(t *testing.T) {
	var stderr strings.Builder
	status := run([]string{"--version"}, console{stdout: fullDisk{}, stderr: &stderr})
	if status != exitNoOutput || !strings.Contains(stderr.String(), "no space left") {
		t.Errorf("output: status %d, %s", status, stderr.String())
	}
	status = run([]string{"--no-spec"}, console{stdin: iotest.ErrReader(errors.New("unplugged")), stderr: &stderr})
	if status != exitMistake || !strings.Contains(stderr.String(), `"<stdin>" cannot be read: unplugged`) {
		t.Errorf("input: status %d, %s", status, stderr.String())
	}
}
