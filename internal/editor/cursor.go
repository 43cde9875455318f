package editor

// This file finds out what is being written at the cursor. The tree gives the
// blocks around it, and a place nearby where an item starts. From there the tokens
// are read up to the cursor, with a stack of the brackets that are still open.

import (
	"slices"

	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/scan"
)

// A cursor is what the text before an offset says about it.
type cursor struct {
	file   *File
	offset int

	blocks []*hclsyntax.Block // those around it, outermost first
	body   *hclsyntax.Body    // the innermost

	// header is the attribute's name, or the block's type and labels so far.
	header  []string
	inValue bool    // the cursor is past the "="
	groups  []group // the open brackets and strings, outermost first

	// path is the reference that ends at the last token: "a.b." gives a and b.
	path []string

	word   Span      // the name at the cursor, or the text of the string; may be empty
	before scan.Kind // the token before word
	after  scan.Kind // the token after it
	inert  bool      // in a comment or a number, where nothing can be named

	last string // the text of the token before word, if that is a name
}

// maxNesting is more brackets and loops than a person has open at once. Beyond it
// the cursor gives up, since each multiplies the work of finding what is in scope.
const maxNesting = 100

// anyElement is the step of a path that stands for [i] or [*].
const anyElement = "[]"

func cursorAt(f *File, offset int) *cursor {
	c := &cursor{file: f, offset: offset, word: Span{offset, offset}, before: scan.Newline, body: f.native()}
	switch {
	case f.isJSON():
		c.inert = true
	case f.isTemplate():
		c.inValue, c.groups = true, []group{{opener: scan.OHeredoc}}
		c.read(0, scan.Template)
	default:
		c.read(c.enterBlocks(), scan.Code)
	}
	return c
}

// enterBlocks fills in the blocks around the cursor, and returns the offset of
// the last place before it where an item of the innermost one could start.
func (c *cursor) enterBlocks() (start int) {
	for {
		for _, attr := range c.body.Attributes {
			if at := attr.NameRange.Start.Byte; at <= c.offset {
				start = max(start, at)
			}
		}
		next := blocksBefore(c.body, c.offset+1)
		if next == 0 || c.body.Blocks[next-1].TypeRange.Start.Byte < start {
			return start
		}
		block := c.body.Blocks[next-1]
		opening, closing := SpanOf(block.OpenBraceRange), SpanOf(block.CloseBraceRange)
		if c.file.text(opening) != "{" || c.offset < opening.End {
			return block.TypeRange.Start.Byte
		}
		// A block that lacks its closing brace runs on to the next item.
		if c.file.text(closing) == "}" && c.offset >= closing.End {
			return closing.Start
		}
		c.blocks = append(c.blocks, block)
		c.body = block.Body
		start = opening.End
	}
}

// read takes in the tokens from start to the cursor.
func (c *cursor) read(start int, mode scan.Mode) {
	t := newTokens(c.file.Src, start, mode)
	nameStart := -1 // of a name such as a::b that is not yet complete
	for t.next(); t.Kind != scan.EOF && t.span.Start <= c.offset; t.next() {
		if nameStart < 0 {
			nameStart = t.span.Start
		}
		if c.stopsAt(t) {
			break
		}
		if len(c.groups)+len(c.innermost().loops) > maxNesting {
			c.inert = true
			return
		}
		isNamespace := t.Kind == scan.Ident && t.isFollowedBy("::")
		endsNamespace := t.Kind == scan.DoubleColon && nameStart < t.span.Start
		if isNamespace || endsNamespace {
			continue
		}
		c.take(t, c.file.text(Span{nameStart, t.span.End}))
		nameStart = -1
	}
	c.findWord(t, nameStart)
}

// stopsAt reports whether the cursor is at or in the current token, rather than past it.
func (c *cursor) stopsAt(t *tokens) bool {
	switch t.Kind {
	case scan.Ident, scan.NumberLit:
		return t.span.End >= c.offset
	case scan.Comment:
		if isClosed := t.endsLine() || c.file.Src[t.span.End-1] == '/'; !isClosed {
			return t.span.End >= c.offset
		}
	}
	return t.span.End > c.offset
}

// findWord looks at the token where reading stopped, and at those after it.
func (c *cursor) findWord(t *tokens, nameStart int) {
	isReached := t.span.Start <= c.offset
	switch {
	case c.innermost().opener == scan.OQuote:
		for t.Kind == scan.QuotedLit {
			t.next()
		}
		c.word.Start = c.innermost().start
		if t.Kind == scan.CQuote {
			c.word.End = t.span.Start
		}
	case t.Kind == scan.Ident && isReached:
		c.word = Span{nameStart, t.span.End}
		t.next()
	case nameStart >= 0 && nameStart < t.span.Start:
		c.word.Start = nameStart
	case t.Kind == scan.Comment || t.Kind == scan.NumberLit:
		c.inert = t.span.Start < c.offset
	}
	c.after = t.Kind
}

// take moves the cursor's state past one token.
func (c *cursor) take(t *tokens, text string) {
	kind := t.Kind
	switch {
	case kind == scan.QuotedNewline:
		c.abandonStrings()
		t.leaveStrings()
		kind = scan.Newline
	case t.endsLine():
		kind = scan.Newline
	case kind == scan.Comment:
		return
	}
	switch {
	case kind.Opens():
		c.open(kind, t.span.End)
	case kind.Closes():
		c.close(t.span.Start)
	case len(c.groups) > 0:
		c.innermost().take(kind, text, c.path)
		c.extendPath(kind, text)
	default:
		c.takeInItem(kind, text)
		c.extendPath(kind, text)
	}
	c.before, c.last = kind, ""
	if kind == scan.Ident {
		c.last = text
	}
}

// takeInItem takes a token that is outside all brackets.
func (c *cursor) takeInItem(kind scan.Kind, text string) {
	switch {
	case kind == scan.Newline:
		c.header, c.inValue = nil, false
	case kind == scan.Equal:
		c.inValue = true
	case kind == scan.Ident && !c.inValue:
		c.header = append(c.header, text)
	}
}

func (c *cursor) extendPath(kind scan.Kind, text string) {
	switch isStep := c.before == scan.Dot && c.path != nil; {
	case kind == scan.Dot:
	case isStep && kind == scan.Ident:
		c.path = append(c.path, text)
	case isStep && (kind == scan.Star || kind == scan.NumberLit):
		c.path = append(c.path, anyElement)
	case kind == scan.Ident && c.before != scan.Dot:
		c.path = []string{text}
	default:
		c.path = nil
	}
}

func (c *cursor) open(kind scan.Kind, end int) {
	g := group{opener: kind, start: end, atKey: kind == scan.OBrace}
	switch {
	case kind == scan.OParen && c.followsOperand():
		g.call = c.last
	case kind == scan.OBrack && c.followsOperand():
		g.isIndex, g.indexed = true, c.path
	}
	c.innermost().isStarted = true
	c.groups = append(c.groups, g)
	c.path = nil
}

// close ends the innermost group, whatever kind of closer it wants.
func (c *cursor) close(end int) {
	if len(c.groups) == 0 {
		c.header = []string{"}"} // no item can start on the rest of the line
		return
	}
	closed := *c.innermost()
	c.groups = c.groups[:len(c.groups)-1]
	switch outer := c.innermost(); {
	case closed.opener == scan.TemplateControl:
		outer.takeDirective(closed, c.path)
	case closed.opener == scan.OQuote && !c.inValue:
		c.header = append(c.header, c.file.text(Span{closed.start, end}))
	case closed.opener == scan.OQuote && outer.atKey:
		outer.key = c.file.text(Span{closed.start, end})
	}
	c.path = nil
	if closed.indexed != nil {
		c.path = append(closed.indexed, anyElement)
	}
}

// abandonStrings ends a string that is still open at the end of its line.
func (c *cursor) abandonStrings() {
	if i := slices.IndexFunc(c.groups, group.isString); i >= 0 {
		c.groups = c.groups[:i]
	}
}

// innermost returns the innermost group, or an empty one that belongs to nothing.
func (c *cursor) innermost() *group {
	if len(c.groups) == 0 {
		return new(group)
	}
	return &c.groups[len(c.groups)-1]
}

// followsOperand reports whether the last token ends an expression.
func (c *cursor) followsOperand() bool {
	if c.before == scan.Ident {
		isKeyword := (c.last == "in" || c.last == "if") && len(c.path) == 1
		return !isKeyword
	}
	return c.before == scan.NumberLit || c.before.Closes()
}

// endsLine reports whether nothing but a comment follows the word on its line.
func (c *cursor) endsLine() bool {
	return c.after == scan.Newline || c.after == scan.EOF || c.after == scan.Comment
}
