package json

import (
	"iter"
	"sort"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/jsonstr"
	"github.com/hcl/hcl/internal/jsonview"
)

// A document is one parsed source text. It never changes after parsing, and
// its two tables hold no pointers, so the collector does not look inside them.
type document struct {
	src      string
	filename string
	base     int // offset of src in its file
	nodes    []node
	anchors  []anchor

	// limits has no Context, which would outlive the parse that it was for.
	limits hclsyntax.Options

	rewrite jsonview.Rewriter // nil unless the loader has set it
}

// A kind classes both a token and the value that starts with it.
type kind uint8

const (
	kindInvalid kind = iota // a value that has been reported as broken
	kindObject
	kindArray
	kindString
	kindNumber
	kindTrue
	kindFalse
	kindNull

	// The rest are only ever tokens.
	kindWord      // text without quotes
	kindMisquoted // text in quotes that JSON does not have
	kindFlawed    // a string that holds something it must not
	kindUnclosed  // a string that runs to the end of its line
	kindObjectEnd
	kindArrayEnd
	kindComma
	kindColon
	kindEquals
	kindSemicolon
	kindEOF
)

var kindNames = [...]string{
	kindObject: "an object", kindArray: "an array", kindString: "a string", kindNumber: "a number",
	kindTrue: "true", kindFalse: "false", kindNull: "null",
}

func (k kind) startsValue() bool      { return k <= kindUnclosed }
func (k kind) startsValidValue() bool { return k <= kindNull }
func (k kind) isBrokenString() bool   { return kindMisquoted <= k && k <= kindUnclosed }
func (k kind) isContainer() bool      { return k == kindObject || k == kindArray }
func (k kind) isCloser() bool         { return k == kindObjectEnd || k == kindArrayEnd }

func (k kind) isSeparator() bool { return k == kindComma || k == kindSemicolon }
func (k kind) endsItem() bool    { return k == kindComma || k.isCloser() || k == kindEOF }

// A node is a value or a property's name. Nodes are stored in source order, so
// a container's children follow it, and a property's value follows its name.
type node struct {
	start, end int32 // offsets in src
	anchor     int32 // the last anchor at or before start
	next       int32 // the first node after this one's descendants
	kind       kind
	escaped    bool // a string that contains a backslash
	damaged    bool // a syntax error may have cost it some of its content
}

// An anchor is an offset whose line and column are known. There is one where each
// line starts and one after each token that is not ASCII. From an anchor to the
// next token boundary a byte is therefore a column, however long the line is.
type anchor struct {
	offset, line, column int32
}

// pos returns the position of a token boundary at or after the given anchor.
func (d *document) pos(offset, from int32) hcl.Pos {
	if int(from+1) < len(d.anchors) && d.anchors[from+1].offset <= offset {
		from = d.anchorAt(offset, from+1)
	}
	a := d.anchors[from]
	return hcl.Pos{Line: int(a.line), Column: int(a.column) + int(offset-a.offset), Byte: d.base + int(offset)}
}

// anchorAt returns the last anchor at or before offset. That is seldom far from the
// given one, so the search widens from there.
func (d *document) anchorAt(offset, from int32) int32 {
	later := d.anchors[from+1:]
	width := 1
	for width < len(later) && later[width-1].offset <= offset {
		width *= 4
	}
	return from + int32(sort.Search(min(width, len(later)), func(i int) bool { return later[i].offset > offset }))
}

// span returns the range between two token boundaries.
func (d *document) span(start, end int) hcl.Range {
	return hcl.Range{Filename: d.filename, Start: d.pos(int32(start), 0), End: d.pos(int32(end), 0)}
}

// rangeOf returns the whole range of node i.
func (d *document) rangeOf(i int32) hcl.Range {
	n := &d.nodes[i]
	return hcl.Range{Filename: d.filename, Start: d.pos(n.start, n.anchor), End: d.pos(n.end, n.anchor)}
}

// openRange returns a container's opening bracket, or all of any other node.
func (d *document) openRange(i int32) hcl.Range {
	n := &d.nodes[i]
	if !n.kind.isContainer() {
		return d.rangeOf(i)
	}
	return d.bracketAt(n.start, n.anchor)
}

// closeRange returns an object's closing brace, or else the node's openRange.
func (d *document) closeRange(i int32) hcl.Range {
	if n := &d.nodes[i]; n.kind == kindObject && d.src[n.end-1] == '}' {
		return d.bracketAt(n.end-1, d.nodes[n.next-1].anchor)
	}
	return d.openRange(i)
}

func (d *document) bracketAt(offset, from int32) hcl.Range {
	return hcl.Range{Filename: d.filename, Start: d.pos(offset, from), End: d.pos(offset+1, from)}
}

// text returns the source of node i.
func (d *document) text(i int32) string {
	return d.src[d.nodes[i].start:d.nodes[i].end]
}

// unquoted returns the text that the string at node i stands for.
func (d *document) unquoted(i int32) string {
	if d.nodes[i].escaped {
		return jsonstr.Unescape(d.inner(i))
	}
	return d.inner(i)
}

// inner returns the source between the quotes of the string at node i.
func (d *document) inner(i int32) string {
	return d.src[d.nodes[i].start+1 : d.nodes[i].end-1]
}

// elements iterates over the nodes directly inside the array at node i.
func (d *document) elements(i int32) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for e, end := i+1, d.nodes[i].next; e < end && yield(e); {
			e = d.nodes[e].next
		}
	}
}

// names iterates over the property names of the object at node i. The value
// of the name at node n is at n+1.
func (d *document) names(i int32) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for n, end := i+1, d.nodes[i].next; n < end && yield(n); {
			n = d.nodes[n+1].next
		}
	}
}

// length counts the elements or properties of the container at node i.
func (d *document) length(i int32) int {
	count := 0
	for range d.elements(i) {
		count++
	}
	if d.nodes[i].kind == kindObject {
		return count / 2
	}
	return count
}
