package hclwrite

import (
	"bytes"
	"iter"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/scan"
	"github.com/hcl/hcl/internal/source"
)

// Format returns src in the canonical layout. It changes only the spaces and tabs
// between tokens, and drops a byte order mark; line ends and blank lines stay.
//
// It does not check the syntax; [Options.Format] does. If the layout would need
// more than 64 MiB of indentation and alignment, src comes back as it is.
func Format(src []byte) []byte {
	text, ok := format(src, budget.Bytes.Default())
	if !ok {
		return bytes.Clone(src)
	}
	return text
}

// format reports false if it needs more than maxPadding spaces to indent and align.
func format(src []byte, maxPadding int) ([]byte, bool) {
	end := len(src) - len(trimBOM(src))
	if end == len(src) {
		return nil, true
	}
	text := make([]byte, 0, len(src)+len(src)/16)
	l := newLayout(maxPadding)
	l.src, l.hasTabs = src, bytes.IndexByte(src, '\t') >= 0
	var s scan.Scanner
	s.Init(src, scan.Code, hcl.InitialPos)
	for s.Next(); s.Kind != scan.EOF; s.Next() {
		end = s.End
		if l.continuesText(s.Kind, s.Start) {
			l.pieces[len(l.pieces)-1].end = end
		} else if settled := l.add(s.Kind, s.Start, end); settled {
			text = l.appendText(text, l.take())
		}
	}
	text = l.appendText(text, l.take())
	return appendSpaces(text, len(src)-end), !l.overflowed()
}

func trimBOM(src []byte) []byte { return bytes.TrimPrefix(src, []byte(source.BOM)) }

// layOut yields ts a few lines at a time, each token with the piece that has its spacing.
func (l *layout) layOut(ts Tokens) iter.Seq2[Tokens, []piece] {
	return func(yield func(Tokens, []piece) bool) {
		first := 0
		for i, t := range ts {
			start := len(l.src)
			l.src = append(l.src, t.Bytes...)
			if settled := l.add(t.kind(), start, len(l.src)); settled || i == len(ts)-1 {
				if !yield(ts[first:i+1], l.take()) {
					return
				}
				first, l.src = i+1, l.src[:0]
			}
		}
	}
}

// format gives the tokens their canonical spacing, and returns them.
func (ts Tokens) format() Tokens {
	l := layout{spacesLeft: budget.Bytes.Default()}
	for tokens, pieces := range l.layOut(ts) {
		tokens.setSpaces(pieces)
	}
	return ts
}

func (ts Tokens) setSpaces(pieces []piece) {
	for i, t := range ts {
		t.SpacesBefore = pieces[i].spaces
	}
}

// text returns the tokens as a parser will meet them once they are formatted, but
// with no padding, and with a final newline. It does not change them.
func (ts Tokens) text() []byte {
	var l layout
	var text []byte
	for _, pieces := range l.layOut(ts) {
		text = l.appendText(text, pieces)
	}
	return append(text, '\n')
}
