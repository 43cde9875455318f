package gohcl

// Marshal appends formatted text as it goes. It knows the layout of the usual
// cases: one attribute to a line, with the "=" of neighbours aligned, and a map
// with one entry to a line. For anything harder it only writes valid source, and
// has the formatter go over the whole.

import (
	"bytes"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"sync"

	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/hclwrite"
	"github.com/zclconf/go-cty/cty"
)

// widestPadding is the most spaces that go before a line or an "=" without the
// formatter, which has a limit on their total.
const widestPadding = 128

// A textWriter is the [bodyWriter] of Marshal. It sets each block apart with blank lines.
type textWriter struct {
	encoder
	out         []byte
	needsFormat bool

	indent     int
	lines      []assignment // those still to be aligned with each other
	started    bool         // the current body has an item
	afterBlock bool

	// names holds those of the attributes in each open body, and bodies where in
	// names each of those bodies starts.
	names  []attributeName
	bodies []int

	keys []string // room for sorting those of one map
}

// spareWriters keeps the room that writers have grown, so that a call of Marshal
// allocates little but its result.
var spareWriters = sync.Pool{New: func() any { return new(textWriter) }}

func newTextWriter(root reflect.Type) *textWriter {
	w := spareWriters.Get().(*textWriter)
	w.encoder = *newEncoder(root, modern)
	return w
}

func (w *textWriter) release() {
	*w = textWriter{out: w.out[:0], lines: w.lines[:0], names: w.names[:0], bodies: w.bodies[:0], keys: w.keys[:0]}
	spareWriters.Put(w)
}

type attributeName struct{ name, goName string }

// An assignment is a line of the form key = value.
type assignment struct {
	keyEnd int // in the text
	width  int // of the key
}

// bytes returns the text of the outermost body.
func (w *textWriter) bytes() []byte {
	w.align()
	w.checkNames(w.names)
	if w.needsFormat {
		return hclwrite.Format(w.out)
	}
	return append([]byte(nil), w.out...)
}

func (w *textWriter) startField() {}

func (w *textWriter) attribute(name string, v cty.Value) {
	w.startAttribute(name)
	w.ctyValue(v)
	w.out = append(w.out, '\n')
}

func (w *textWriter) startAttribute(name string) {
	if !isASCIIName(name) {
		w.needsFormat = true // its width is not its length
		w.failIfUnwritable(name, cty.True)
	}
	w.separate(false)
	w.names = append(w.names, attributeName{name, w.goName})
	w.key(name)
}

func (w *textWriter) openBlock(typeName string, labels []string) {
	if !isASCIIName(typeName) && !hclsyntax.ValidIdentifier(typeName) {
		w.fail(fmt.Errorf("%q cannot be the type of a block", typeName))
	}
	w.separate(true)
	w.startLine()
	w.out = append(w.out, typeName...)
	for _, label := range labels {
		w.out = append(w.out, ' ')
		w.quoted(label)
	}
	w.out = append(w.out, " {\n"...)
	w.indent = w.indent + 1
	w.started = false
	w.bodies = append(w.bodies, len(w.names))
}

func (w *textWriter) closeBlock() {
	start := w.bodies[len(w.bodies)-1]
	w.checkNames(w.names[start:])
	w.names, w.bodies = w.names[:start], w.bodies[:len(w.bodies)-1]
	w.closeBrace()
	w.out = append(w.out, '\n')
	w.started, w.afterBlock = true, true
}

// checkNames fails if two of one body's names are the same, as a field's and a key
// in a map of the remainder may be. It reorders them.
func (w *textWriter) checkNames(names []attributeName) {
	slices.SortStableFunc(names, func(a, b attributeName) int { return strings.Compare(a.name, b.name) })
	for i := 1; i < len(names); i++ {
		if names[i].name == names[i-1].name {
			w.fail(typeErrorf(names[i].goName, "two attributes would be called %q", names[i].name))
		}
	}
}

// separate puts a blank line between a block and its neighbour.
func (w *textWriter) separate(isBlock bool) {
	if w.started && (isBlock || w.afterBlock) {
		w.align()
		w.out = append(w.out, '\n')
	}
	w.started, w.afterBlock = true, isBlock
}

func (w *textWriter) startLine() {
	if 2*w.indent > widestPadding {
		w.needsFormat = true
		return
	}
	w.out = append(w.out, spaces[:2*w.indent]...)
}

var spaces = bytes.Repeat([]byte{' '}, widestPadding)

// key starts a line of the form key = value.
func (w *textWriter) key(key string) {
	w.startLine()
	w.out = append(w.out, key...)
	w.lines = append(w.lines, assignment{len(w.out), len(key)})
	w.out = append(w.out, " = "...)
}

// openBrace starts a value of several lines, whose own line is not aligned.
func (w *textWriter) openBrace() {
	w.lines = w.lines[:len(w.lines)-1]
	w.align()
	w.out = append(w.out, "{\n"...)
	w.indent = w.indent + 1
}

func (w *textWriter) closeBrace() {
	w.align()
	w.indent--
	w.startLine()
	w.out = append(w.out, '}')
}

// align pads the keys of the waiting lines to one width. It moves the text after
// each key to the right, starting from the last.
func (w *textWriter) align() {
	lines := w.lines
	w.lines = lines[:0]
	widest, total := 0, 0
	for _, line := range lines {
		widest = max(widest, line.width)
		total += line.width
	}
	if widest > widestPadding {
		w.needsFormat = true
		return
	}
	shift, end := widest*len(lines)-total, len(w.out)
	w.out = slices.Grow(w.out, shift)[:end+shift]
	for _, line := range slices.Backward(lines) {
		copy(w.out[line.keyEnd+shift:], w.out[line.keyEnd:end])
		gap := widest - line.width
		shift -= gap
		copy(w.out[line.keyEnd+shift:], spaces[:gap])
		end = line.keyEnd
	}
}

// ctyValue writes any value, as package hclwrite spells it.
func (w *textWriter) ctyValue(v cty.Value) {
	tokens := hclwrite.TokensForValue(v)
	if tokens[0].Type == hclsyntax.TokenInvalid {
		w.failIfUnwritable("a", v) // any valid name will do
	}
	spelt := tokens.Bytes()
	w.out = append(w.out, spelt...)
	if bytes.IndexByte(spelt, '\n') >= 0 {
		w.needsFormat = true
	}
}

// failIfUnwritable asks package hclwrite to write an attribute, and fails with the
// reason that it gives for refusing, if it does.
func (w *textWriter) failIfUnwritable(name string, v cty.Value) {
	if w.err != nil {
		return
	}
	body := hclwrite.NewEmptyFile().Body()
	if body.SetAttributeValue(name, v) == nil {
		w.fail(body.Diagnostics())
	}
}

// isASCIIName reports whether name is an identifier in ASCII.
func isASCIIName(name string) bool {
	for i := range len(name) {
		c := name[i]
		mayStart := 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || c == '_'
		mayFollow := '0' <= c && c <= '9' || c == '-'
		if !mayStart && (i == 0 || !mayFollow) {
			return false
		}
	}
	return name != ""
}
