package editor

import (
	"strings"
	"unicode/utf8"

	"github.com/hcl/hcl/hclschema"
)

// A Snippet is text to insert, with fields for the user to fill in. Its lines
// are indented as if the first were not.
type Snippet []Piece

// A Piece is plain text, or a field with the text that it starts with.
type Piece struct {
	Text    string
	IsField bool
}

func snippetOf(text string) Snippet { return Snippet{{Text: text}} }

func (s Snippet) text(text string) Snippet  { return append(s, Piece{Text: text}) }
func (s Snippet) field(text string) Snippet { return append(s, Piece{text, true}) }

// blockSnippet writes the rest of a block whose first labels are given: its other
// labels, and a body with what that requires.
func blockSnippet(start string, block *hclschema.Block, labels ...string) Snippet {
	s := snippetOf(start)
	for _, label := range block.Labels[min(len(labels), len(block.Labels)):] {
		s = s.text(` "`).field(unquoted(label.Name)).text(`"`)
	}
	s = s.text(" {")
	var required []string
	width := 0
	body := block.BodyFor(labels)
	for _, attr := range body.Attributes {
		if attr.Required {
			required = append(required, attr.Name)
			width = max(width, utf8.RuneCountInString(attr.Name))
		}
	}
	for _, name := range required {
		s = s.text("\n  " + name + strings.Repeat(" ", width-utf8.RuneCountInString(name)) + " = ").field("")
	}
	if required == nil {
		s = s.text("\n  ").field("")
	}
	return s.text("\n}")
}

// unquoted escapes text to stand between quotes.
func unquoted(text string) string {
	return strings.TrimSuffix(strings.TrimPrefix(quote(text), `"`), `"`)
}
