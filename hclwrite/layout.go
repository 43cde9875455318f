package hclwrite

// Formatting changes only the gaps between tokens. It works a line at a time:
// indent the line, space its tokens, and note where its "=" and its closing
// comment are. Those two are aligned with the neighbouring lines', so lines wait
// until one comes that has neither. Memory use is that of the longest such run.

import (
	"slices"

	"github.com/hcl/hcl/internal/columns"
	"github.com/hcl/hcl/internal/scan"
)

const indentWidth = 2

// A piece is a token on its way through a layout.
type piece struct {
	text   []byte
	spaces int
	kind   scan.Kind
}

// The cells of a line that are aligned, in the order that it is done.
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

type layout struct {
	pieces    []piece
	rows      []row
	lineStart int   // of the unfinished line, in pieces
	levels    []int // for each level of indentation, how many of its brackets are open

	// allowance is how many more spaces may go to indenting and aligning. Without
	// it, one long name or a deep nest would make the output quadratic.
	allowance int
}

// add takes the next token, and reports whether all so far have their final
// spacing. If so the caller must [layout.take] them.
func (l *layout) add(kind scan.Kind, text []byte) bool {
	l.pieces = append(l.pieces, piece{text: text, kind: kind})
	return (kind == scan.Newline || kind == scan.Comment && endsInNewline(text)) && l.endLine()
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
func (l *layout) overflowed() bool { return l.allowance < 0 }

// endLine spaces the last line, and reports whether it has nothing to align.
func (l *layout) endLine() bool {
	line := l.pieces[l.lineStart:]
	for i := 1; i < len(line); i++ {
		if spaceBefore(line, i) {
			line[i].spaces = 1
		}
	}
	equals, opened := survey(line)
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

// survey finds the "=" to align, which is the line's first, provided that the
// value ends on this line. It also counts the brackets that the line leaves open,
// or closes if negative; those after the start of a heredoc do not count.
func survey(line []piece) (equals, opened int) {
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
		l.pieces[at].spaces = width(l.pieces[r.start:at])
		widest = max(widest, l.pieces[at].spaces)
	}
	for _, r := range rows {
		p := &l.pieces[r.start+r.cells[cell]]
		p.spaces = 1 + l.pad(widest-p.spaces)
	}
}

func width(pieces []piece) int {
	n := 0
	for i := range pieces {
		n += pieces[i].spaces + columns.Count(pieces[i].text)
	}
	return n
}

// pad returns n if the allowance covers so many spaces, and otherwise 0.
func (l *layout) pad(n int) int {
	if l.allowance -= n; l.overflowed() {
		l.allowance = -1
		return 0
	}
	return n
}

func appendPieces(text []byte, pieces []piece) []byte {
	for i := range pieces {
		text = append(appendSpaces(text, pieces[i].spaces), pieces[i].text...)
	}
	return text
}

func appendSpaces(text []byte, n int) []byte {
	for range n {
		text = append(text, ' ')
	}
	return text
}
