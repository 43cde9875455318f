package hclwrite

// Formatting changes only the gaps between tokens. It works a line at a time:
// indent the line, space its tokens, and note where its "=" and its closing
// comment are. Those two are aligned in columns with the neighbouring lines', so
// lines are held until one comes that has neither. Memory use is that of the
// longest run of lines held.

import (
	"slices"
	"unicode/utf8"

	"github.com/hcl/hcl/internal/columns"
	"github.com/hcl/hcl/internal/scan"
)

const indentWidth = 2

// A piece is a token and the spaces before it. It holds no pointer, so the
// garbage collector takes no interest in it.
type piece struct {
	start, end int // in layout.src
	spaces     int
	kind       scan.Kind
}

// The parts of a line that are aligned, like cells of a table, in the order that it is done.
const (
	equalsCell = iota
	commentCell
	cellCount
)

// A row is a line that waits to be aligned.
type row struct {
	start int            // of the line, in layout.pieces
	cells [cellCount]int // where each begins within the line; 0 if it is absent
}

// A layout is given tokens one at a time, and works out the spaces between them.
type layout struct {
	src     []byte
	hasTabs bool // whether a gap in src may hold anything but spaces

	pieces    []piece
	rows      []row
	lineStart int   // of the unfinished line, in pieces
	levels    []int // for each level of indentation, how many of its brackets are open

	// spacesLeft is how many more spaces may go to indenting and aligning. Without
	// a limit, one long name or a deep nest would make the output quadratic.
	spacesLeft int
}

// newLayout returns a layout with room for the lines of a typical file.
func newLayout(spacesLeft int) layout {
	return layout{pieces: make([]piece, 0, 64), rows: make([]row, 0, 8), levels: make([]int, 0, 8), spacesLeft: spacesLeft}
}

// add takes the next token, and reports whether all so far have their final
// spacing. If so the caller must [layout.take] them.
func (l *layout) add(kind scan.Kind, start, end int) bool {
	l.pieces = append(l.pieces, piece{start: start, end: end, kind: kind})
	switch kind {
	case scan.Newline:
		return l.endLine()
	case scan.Comment:
		return endsInNewline(l.src[start:end]) && l.endLine()
	}
	return false
}

// continuesText reports whether the token at start is more of the literal text in
// the last piece, which can then take it in. A heredoc is all one line to the
// layout, and would otherwise need a piece for each of its own.
func (l *layout) continuesText(kind scan.Kind, start int) bool {
	if kind != scan.StringLit && kind != scan.QuotedLit {
		return false
	}
	if len(l.pieces) == 0 {
		return false
	}
	if last := &l.pieces[len(l.pieces)-1]; last.kind != kind || last.end != start {
		return false
	}
	// The width of a piece must stay the sum of its tokens' widths.
	before, after := l.src[start-1], l.src[start]
	mayShareColumn := mayJoin(before) || mayJoin(after)
	return before == '\n' || !mayShareColumn
}

// take lays out and returns the waiting pieces, which are valid until the next add.
func (l *layout) take() []piece {
	if l.lineStart < len(l.pieces) {
		l.endLine()
	}
	if len(l.rows) > 1 {
		for cell := range cellCount {
			l.alignRuns(cell)
		}
	}
	pieces := l.pieces
	l.pieces, l.rows, l.lineStart = l.pieces[:0], l.rows[:0], 0
	return pieces
}

// overflowed reports whether some padding had to be left out.
func (l *layout) overflowed() bool { return l.spacesLeft < 0 }

// endLine spaces the last line, and reports whether it has nothing to align.
func (l *layout) endLine() bool {
	line := l.pieces[l.lineStart:]
	l.space(line)
	equals, opened := equalsAndBrackets(line)
	if line[0].kind != scan.Newline {
		line[0].spaces = l.pad(indentWidth * l.indent(opened))
	}
	r := row{start: l.lineStart}
	l.lineStart = len(l.pieces)
	if equals > 0 {
		r.cells[equalsCell], line[equals].spaces = equals, 1
	}
	if last := len(line) - 1; last > 0 && line[last].kind == scan.Comment {
		r.cells[commentCell], line[last].spaces = last, 1
	}
	if r.cells == [cellCount]int{} {
		return true
	}
	l.rows = append(l.rows, r)
	return false
}

// equalsAndBrackets finds the "=" to align, which is the line's first, provided that the
// value ends on this line. It also counts the brackets that the line leaves open,
// or closes if negative; those after the start of a heredoc do not count.
func equalsAndBrackets(line []piece) (equals, opened int) {
	atEquals, atHeredoc, hasHeredoc := 0, 0, false
	for i := range line {
		switch kind := line[i].kind; {
		case kind == scan.Equal && equals == 0:
			equals, atEquals = i, opened
		case kind == scan.OHeredoc && !hasHeredoc:
			hasHeredoc, atHeredoc = true, opened
		default:
			opened += int(nesting[kind])
		}
	}
	if opened != atEquals {
		equals = 0
	}
	if hasHeredoc && (equals == 0 || slices.ContainsFunc(line[:equals], opensHeredoc)) {
		opened = atHeredoc
	}
	return equals, opened
}

func opensHeredoc(p piece) bool { return p.kind == scan.OHeredoc }

// indent returns the level of a line that leaves so many brackets open. However
// many one line opens, they make one level, which lasts until all are closed.
func (l *layout) indent(opened int) int {
	if opened > 0 {
		l.levels = append(l.levels, opened)
		return len(l.levels) - 1
	}
	for opened < 0 && len(l.levels) > 0 {
		top := len(l.levels) - 1
		opened += l.levels[top]
		if opened > 0 {
			l.levels[top] = opened
		} else {
			l.levels = l.levels[:top]
		}
	}
	return len(l.levels)
}

// alignRuns aligns the cell within each run of consecutive rows that have it.
func (l *layout) alignRuns(cell int) {
	for rows := l.rows; len(rows) > 0; {
		n := 0
		for n < len(rows) && rows[n].cells[cell] > 0 {
			n++
		}
		if n > 1 {
			l.align(rows[:n], cell)
		}
		rows = rows[min(n+1, len(rows)):]
	}
}

func (l *layout) align(rows []row, cell int) {
	// Each cell's spaces first hold the width of what precedes it.
	widest := 0
	for _, r := range rows {
		at := r.start + r.cells[cell]
		l.pieces[at].spaces = l.width(l.pieces[r.start:at])
		widest = max(widest, l.pieces[at].spaces)
	}
	for _, r := range rows {
		p := &l.pieces[r.start+r.cells[cell]]
		p.spaces = 1 + l.pad(widest-p.spaces)
	}
}

func (l *layout) width(pieces []piece) int {
	n := 0
	for _, p := range pieces {
		n += p.spaces + p.end - p.start
	}
	if slices.ContainsFunc(l.src[pieces[0].start:pieces[len(pieces)-1].end], mayJoin) {
		for _, p := range pieces {
			n += columns.Count(l.text(p)) - (p.end - p.start)
		}
	}
	return n
}

// mayJoin reports whether c can share a column with another byte.
func mayJoin(c byte) bool { return c >= utf8.RuneSelf || c == '\r' }

// pad returns n if so many spaces are left, and otherwise 0.
func (l *layout) pad(n int) int {
	l.spacesLeft -= n
	if l.overflowed() {
		l.spacesLeft = -1
		return 0
	}
	return n
}

// appendText appends the pieces with their spaces. Most gaps are right already, so
// it copies the source in runs that end only at the others.
func (l *layout) appendText(text []byte, pieces []piece) []byte {
	if len(pieces) == 0 {
		return text
	}
	start, end := pieces[0].start, pieces[0].start
	for _, p := range pieces {
		mayHoldTab := l.hasTabs && p.spaces > 0
		if mayHoldTab || p.start-end != p.spaces {
			text = appendSpaces(append(text, l.src[start:end]...), p.spaces)
			start = p.start
		}
		end = p.end
	}
	return append(text, l.src[start:end]...)
}

func (l *layout) text(p piece) []byte { return l.src[p.start:p.end] }

func appendSpaces(text []byte, n int) []byte {
	const spaces = "                                "
	for ; n > len(spaces); n -= len(spaces) {
		text = append(text, spaces...)
	}
	return append(text, spaces[:max(n, 0)]...)
}
