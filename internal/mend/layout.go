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

	opener [shapes]*bracket // the one that the deeper lines after it belong to
	leader [shapes]*bracket // a closer that only closers precede

	hasUnclosed bool
	unopened    *bracket // a later closer whose opener seems to be missing from this line
}

// bracket is a brace, a square bracket or a parenthesis, outside any template.
type bracket struct {
	index   int
	shape   int
	opens   bool
	line    *line
	partner *bracket
	isOpen  bool // balance has passed this opener, and not yet closed it
}

const shapes = 3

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
		if above := b.line.above; b.line.leader[b.shape] == b && above != nil && !above.hasUnclosed {
			above.unopened = b
		}
	}
	return lines
}

func splitLines(tokens []scan.Token) (lines []*line) {
	var l *line
	templateDepth := 0
	for i, t := range tokens {
		isBracket := scan.OBrace <= t.Kind && t.Kind <= scan.CParen
		if t.Kind == scan.EOF || t.Kind == scan.Newline && templateDepth == 0 {
			l = nil
			continue
		}
		if l == nil {
			l = &line{indent: t.Column, first: i}
			if n := len(lines); n > 0 && (t.Kind.IsStray() || t.Kind == scan.OBrace && t.Column == 1) {
				l.indent = max(l.indent, lines[n-1].indent+1) // typed before the real indent, perhaps
			}
			lines = append(lines, l)
		}
		switch l.end = i + 1; {
		case isBracket && templateDepth == 0:
			l.add(&bracket{index: i, shape: int(t.Kind-scan.OBrace) / 2, opens: t.Kind.Opens(), line: l})
		case t.Kind.Opens():
			templateDepth++
		case t.Kind.Closes():
			templateDepth--
		}
	}
	return lines
}

func (l *line) add(b *bracket) {
	onlyBrackets := b.index == l.first+len(l.brackets)
	if !b.opens && onlyBrackets && l.opener == [shapes]*bracket{} && l.leader[b.shape] == nil {
		l.leader[b.shape] = b
	}
	if b.opens {
		l.opener[b.shape] = b
	}
	l.brackets = append(l.brackets, b)
}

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
		closer := below.leader[b.shape]
		if closer == nil || closer.partner == nil || closer.partner.index < b.line.end {
			return b
		}
		taker := closer.partner
		pair(b, closer)
		b, taker.partner = taker, nil
	}
}

// traceUnopened is traceUnclosed for a closer.
func traceUnopened(b *bracket) *bracket {
	for {
		above := b.line.above
		if b.line.leader[b.shape] != b || above == nil || above.indent != b.line.indent || above.next == b.line {
			return b
		}
		opener := above.opener[b.shape]
		if opener == nil || opener.partner == nil || opener.partner.index > b.index {
			return b
		}
		taker := opener.partner
		pair(opener, b)
		b, taker.partner = taker, nil
	}
}
