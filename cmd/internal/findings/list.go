package findings

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"strings"
)

// A List writes a JSON array an element at a time, indented by two spaces a level.
type List struct {
	Out    io.Writer
	Open   string // the document up to and including the array's bracket
	Indent string // of the elements

	started bool
}

// Add writes an element, which must be something that encoding/json can write.
func (l *List) Add(element any) {
	l.Next()
	_, _ = l.Out.Write(indented(element, l.Indent))
}

// Next writes what comes before an element, for a caller that writes that itself.
func (l *List) Next() {
	before := ","
	if !l.started {
		before, l.started = l.Open, true
	}
	fmt.Fprintf(l.Out, "%s\n%s", before, l.Indent)
}

// End writes the rest of the document, which starts with the array's bracket.
func (l *List) End(rest string) {
	before := l.Open
	if l.started {
		before = "\n" + strings.TrimSuffix(l.Indent, "  ")
	}
	fmt.Fprint(l.Out, before, rest)
}

// indented returns v as JSON, with indent before each line but the first.
func indented(v any, indent string) []byte {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent(indent, "  ")
	if err := encoder.Encode(v); err != nil {
		return []byte("null")
	}
	return bytes.TrimSuffix(text.Bytes(), []byte("\n"))
}
