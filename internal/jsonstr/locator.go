package jsonstr

import (
	"bytes"
	"sort"
	"unicode/utf8"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/columns"
)

// A Locator maps offsets in the text of one string to positions in its source.
type Locator struct {
	start   hcl.Pos
	length  int // of the text
	anchors []anchor
}

// An anchor follows each escape and each character that is not ASCII. From one
// anchor to the next, a byte of text is a byte of source and a column.
type anchor struct {
	text, source, column int32
}

// NewLocator indexes the inside of a valid JSON string, which is at start.
func NewLocator(inner string, start hcl.Pos) *Locator {
	l := &Locator{start: start, anchors: []anchor{{}}}
	src := []byte(inner)
	var at anchor
	for int(at.source) < len(src) {
		rest := src[at.source:]
		if rest[0] == '\\' {
			r, size := Decode(inner[at.source:])
			at = at.plus(utf8.RuneLen(r), size, size)
		} else if size := clusterLength(rest); size > 1 {
			at = at.plus(size, size, 1)
		} else {
			at = at.plus(1, 1, 1)
			continue
		}
		l.anchors = append(l.anchors, at)
	}
	l.length = int(at.text)
	return l
}

// clusterLength measures the first column of src. A few characters join the one
// after them, but must not take the backslash from an escape.
func clusterLength(src []byte) int {
	size := columns.First(src)
	if i := bytes.IndexByte(src[:size], '\\'); i > 0 {
		return i
	}
	return size
}

func (a anchor) plus(text, source, column int) anchor {
	return anchor{a.text + int32(text), a.source + int32(source), a.column + int32(column)}
}

// Pos returns the position of the source that gave the text's byte at offset.
func (l *Locator) Pos(offset int) hcl.Pos {
	offset = min(max(offset, 0), l.length)
	next := sort.Search(len(l.anchors), func(i int) bool { return int(l.anchors[i].text) > offset })
	from := l.anchors[next-1]
	gap := offset - int(from.text)
	at := from.plus(gap, gap, gap)
	if next < len(l.anchors) {
		at.column = min(at.column, l.anchors[next].column) // the offset may be inside a cluster
	}
	return hcl.Pos{Line: l.start.Line, Column: l.start.Column + int(at.column), Byte: l.start.Byte + int(at.source)}
}
