package output

import (
	"bufio"
	"io"
	"strings"

	"github.com/hcl/hcl/internal/eval"
)

// maxIndent is the depth past which lines are indented no further, so that the
// output stays in proportion to the input.
const maxIndent = 32

// Indented lays out a document of compact JSON with each element on a line of its
// own. Unlike json.Indent, it takes any depth of nesting.
func (d Document) Indented() Document { return d.IndentedAt(0) }

// IndentedAt is [Document.Indented] for a part of a larger document, which is inside
// so many objects and arrays.
func (d Document) IndentedAt(depth int) Document {
	return func(w io.Writer, run eval.Run) error {
		in := indenter{out: bufio.NewWriter(w), longest: "\n" + strings.Repeat("  ", maxIndent), depth: depth}
		if err := d(&in, run); err != nil {
			return err
		}
		return in.out.Flush()
	}
}

type indenter struct {
	out     *bufio.Writer
	longest string // the break before the most deeply indented line
	depth   int

	opened          bool // the last byte began an object or an array
	quoted, escaped bool
}

func (in *indenter) Write(p []byte) (int, error) {
	for _, c := range p {
		if in.quoted {
			in.quoted = in.escaped || c != '"'
			in.escaped = !in.escaped && c == '\\'
			in.out.WriteByte(c)
		} else {
			in.structure(c)
		}
	}
	_, err := in.out.Write(nil) // the writer remembers its first failure
	return len(p), err
}

// structure takes a byte that is outside any string.
func (in *indenter) structure(c byte) {
	closes := c == '}' || c == ']'
	if closes {
		in.depth--
	}
	if closes != in.opened { // an empty object or array stays on its line
		in.breakLine()
	}
	in.out.WriteByte(c)
	in.opened, in.quoted = c == '{' || c == '[', c == '"'
	switch {
	case in.opened:
		in.depth++
	case c == ',':
		in.breakLine()
	case c == ':':
		in.out.WriteByte(' ')
	}
}

func (in *indenter) breakLine() { in.out.WriteString(in.longest[:1+2*min(in.depth, maxIndent)]) }
