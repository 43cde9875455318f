package mend

import "github.com/hcl/hcl/internal/scan"

// line is a line of code that is not blank. A template that spans lines belongs
// to the line where it starts.
type line struct {
	indent     int
	first, end int // indexes of its first token, and of the newline or EOF after its last
	brackets   []*bracket

	next         *line
	above, below *line // the nearest lines that are indented no further

	// For each shape: the opener that the deeper lines after this one belong to,
	// and a closer that nothing but other closers precedes on the line.
	opener, leadingCloser [shapes]*bracket

	hasUnclosed bool     // an opener on it has no partner
	unopened    *bracket // a later closer whose opener seems to be missing from this line
}

// bracket is a brace, a square bracket or a parenthesis, outside any template.
type bracket struct {
	index   int // of its token
	shape   int
	opens   bool
	line    *line
	partner *bracket
	isOpen  bool // balance has passed this opener, and not yet closed it
}

// A bracket's shape is the index of its opener in this string.
const (
	openers = "{[("
	shapes  = len(openers)
)

func shapeOf(kind scan.Kind) (shape int, isBracket bool) {
	for shape, opener := range [shapes]scan.Kind{scan.OBrace, scan.OBrack, scan.OParen} {
		if kind == opener || kind == opener.Closer() {
			return shape, true
		}
	}
	return 0, false
}

func pair(opener, closer *bracket) { opener.partner, closer.partner = closer, opener }

// readLayout returns the lines of tokens, with their brackets paired.
//
// Pairing by counting alone always blames the outermost bracket, since the one
// that lacks a partner takes its parent's. So each bracket left over is traced
// inwards by the indentation. Where the counts agree, indentation is ignored.
func readLayout(tokens []scan.Token) []*line {
	lines := splitLines(tokens)
	linkLines(lines)
	unclosed, unopened := pairByCount(lines)
	for _, b := range unclosed {
		traceUnclosed(b).line.hasUnclosed = true
	}
	for _, b := range unopened {
		b = traceUnopened(b)
		if above := b.line.above; b.line.leadingCloser[b.shape] == b && above != nil && !above.hasUnclosed {
			above.unopened = b
		}
	}
	return lines
}

// splitLines returns the lines of tokens, each with its brackets.
func splitLines(tokens []scan.Token) (lines []*line) {
	var l *line
	templateDepth := 0
	for i, t := range tokens {
		shape, isBracket := shapeOf(t.Kind)
		if t.Kind == scan.EOF || t.Kind == scan.Newline && templateDepth == 0 {
			l = nil
			continue
		}
		if l == nil {
			l = &line{indent: t.Column, first: i}
			// Such a token may stand left of the line's true indent, so the line counts as deeper.
			mayPrecedeIndent := t.Kind.IsStray() || t.Kind == scan.OBrace && t.Column == 1
			if n := len(lines); n > 0 && mayPrecedeIndent {
				l.indent = max(l.indent, lines[n-1].indent+1)
			}
			lines = append(lines, l)
		}
		l.end = i + 1
		switch {
		case isBracket && templateDepth == 0:
			l.add(&bracket{index: i, shape: shape, opens: t.Kind.Opens(), line: l})
		case t.Kind.Opens():
			templateDepth++
		case t.Kind.Closes():
			templateDepth--
		}
	}
	return lines
}

func (l *line) add(b *bracket) {
	followsOnlyClosers := b.index == l.first+len(l.brackets) && l.opener == [shapes]*bracket{}
	if !b.opens && followsOnlyClosers && l.leadingCloser[b.shape] == nil {
		l.leadingCloser[b.shape] = b
	}
	if b.opens {
		l.opener[b.shape] = b
	}
	l.brackets = append(l.brackets, b)
}

func (l *line) startsWithUnpairedCloser() bool {
	if len(l.brackets) == 0 {
		return false
	}
	b := l.brackets[0]
	return b.index == l.first && !b.opens && b.partner == nil
}

// linkLines sets the next, above and below of each line.
func linkLines(lines []*line) {
	var waiting []*line // lines that have no line below yet, by rising indent
	for i, l := range lines {
		if i > 0 {
			lines[i-1].next = l
		}
		for len(waiting) > 0 && waiting[len(waiting)-1].indent >= l.indent {
			last := waiting[len(waiting)-1]
			if last.below = l; last.indent == l.indent {
				l.above = last
			}
			waiting = waiting[:len(waiting)-1]
		}
		if l.above == nil && len(waiting) > 0 {
			l.above = waiting[len(waiting)-1]
		}
		waiting = append(waiting, l)
	}
}

// pairByCount pairs the brackets of each shape, and returns those left over.
func pairByCount(lines []*line) (unclosed, unopened []*bracket) {
	var open [shapes][]*bracket
	for _, l := range lines {
		for _, b := range l.brackets {
			switch stack := open[b.shape]; {
			case b.opens:
				open[b.shape] = append(stack, b)
			case len(stack) == 0:
				unopened = append(unopened, b)
			default:
				pair(stack[len(stack)-1], b)
				open[b.shape] = stack[:len(stack)-1]
			}
		}
		for shape, stack := range open {
			if n := len(stack); n > 0 && stack[n-1].line == l {
				l.opener[shape] = stack[n-1]
			}
		}
	}
	for _, stack := range open {
		unclosed = append(unclosed, stack...)
	}
	return unclosed, unopened
}

// traceUnclosed gives b the closer that lines up with it, if an inner opener
// took that, and so on inwards. It returns the opener left without.
func traceUnclosed(b *bracket) *bracket {
	for {
		below := b.line.below
		if below == nil || below.indent != b.line.indent {
			return b
		}
		closer := below.leadingCloser[b.shape]
		if closer == nil || closer.partner == nil || closer.partner.index < b.line.end {
			return b
		}
		inner := closer.partner
		pair(b, closer)
		b, inner.partner = inner, nil
	}
}

// traceUnopened is traceUnclosed for a closer.
func traceUnopened(b *bracket) *bracket {
	for {
		above := b.line.above
		if b.line.leadingCloser[b.shape] != b || above == nil || above.indent != b.line.indent || above.next == b.line {
			return b
		}
		opener := above.opener[b.shape]
		if opener == nil || opener.partner == nil || opener.partner.index > b.index {
			return b
		}
		inner := opener.partner
		pair(opener, b)
		b, inner.partner = inner, nil
	}
}
