package hclwrite

import (
	"slices"

	"github.com/hcl/hcl/hclsyntax"
)

// A collection is an object or a tuple, written out item by item.
type collection struct {
	isObject bool
	open     Tokens // the bracket, and the rest of its line if no item starts there
	entries  []*entry
	close    Tokens // comments and blank lines after the last entry, and the bracket

	byKey map[string][]*entry // an object's entries that have constant keys
}

// An entry is an item of an object, or an element of a tuple.
type entry struct {
	attachedComments
	loose  Tokens // comments and blank lines above it that are not attached
	key    Tokens // empty in a tuple
	equals Tokens // "=" or ":" with the comments on either side; empty in a tuple
	value  *Expression

	name string // what the key spells, if it is constant
}

// items returns e as a collection that opens with the given bracket, or nil if it
// is anything else.
func (e *Expression) items(bracket hclsyntax.TokenType) *collection {
	if e == nil {
		return nil
	}
	if e.collection == nil {
		tokens := rescan(e.tokens).tokens
		if !isCollection(tokens) || e.check() != nil {
			return nil
		}
		p := parser{rest: tokens, options: e.options}
		e.tokens, e.collection = nil, p.collection()
	}
	if e.collection.isObject != (bracket == hclsyntax.TokenOBrace) {
		return nil
	}
	return e.collection
}

// isCollection reports whether ts is one pair of braces or square brackets, and
// not a "for" expression.
func isCollection(ts Tokens) bool {
	ts = ts[ts.leading((*Token).isCommentOrNewline):].trimEnd((*Token).isCommentOrNewline)
	if len(ts) < 2 {
		return false
	}
	if opener := ts[0].Type; opener != hclsyntax.TokenOBrace && opener != hclsyntax.TokenOBrack {
		return false
	}
	depth := 0
	for _, t := range ts[:len(ts)-1] {
		depth += t.nesting()
		if depth == 0 {
			return false
		}
	}
	return !ts[1:].startsWithFor()
}

func (p *parser) collection() *collection {
	c := &collection{open: p.take(p.rest.leading((*Token).isCommentOrNewline) + 1)}
	c.isObject = c.open[len(c.open)-1].Type == hclsyntax.TokenOBrace
	c.open = append(c.open, p.lineEnd()...)
	for {
		e := &entry{}
		e.loose, e.lead = p.beforeItem()
		if p.atEnd() {
			c.close = append(e.loose, p.rest...)
			return c
		}
		if c.isObject {
			p.objectItem(e)
			c.index(e)
		} else {
			p.valueAndComma(e, (*Token).isComma, (*Token).isCommentOrNewline)
		}
		c.entries = append(c.entries, e)
	}
}

func (p *parser) objectItem(e *entry) {
	conditionals := 0 // each has a colon that does not end the key
	e.key = p.until(func(t *Token) bool {
		switch t.Type {
		case hclsyntax.TokenQuestion:
			conditionals++
		case hclsyntax.TokenColon:
			conditionals--
		}
		return conditionals < 0 || t.Type == hclsyntax.TokenEqual
	})
	e.equals = p.withComments(p.take(p.rest.leading((*Token).isComment) + 1))
	p.valueAndComma(e, func(t *Token) bool { return t.isComma() || t.endsLine() }, (*Token).isInlineComment)
}

func (p *parser) valueAndComma(e *entry, endsValue, mayPrecedeComma func(*Token) bool) {
	e.value = &Expression{tokens: p.until(endsValue), options: p.options}
	if n := p.rest.leading(mayPrecedeComma); p.rest[n].isComma() {
		e.trail = p.take(n + 1)
		e.trail = append(e.trail, p.lineEnd()...)
	} else {
		e.trail = p.restOfLine()
	}
}

func (c *collection) build(to Tokens) Tokens {
	to = append(to, c.open...)
	for _, e := range c.entries {
		to = append(append(to, e.loose...), e.lead...)
		to = append(append(to, e.key...), e.equals...)
		to = append(e.value.BuildTokens(to), e.trail...)
	}
	return append(to, c.close...)
}

// add puts e last: on a line of its own if the last item ends its line, and
// otherwise on that line.
func (c *collection) add(e *entry) {
	ownLine := c.isObject || c.open.endsLine()
	comma := !c.isObject
	if n := len(c.entries); n > 0 {
		last := c.entries[n-1]
		ownLine = last.trail.endsLine()
		comma = comma || last.hasComma() // an object keeps to the style that it has
		if !c.isObject || !ownLine {
			last.addComma()
		}
	} else if ownLine {
		c.open = withLineEnd(c.open)
	}
	if ownLine {
		e.finishLine()
		if comma {
			e.trail = slices.Insert(e.trail, 0, punctuation(hclsyntax.TokenComma))
		}
	}
	c.entries = append(c.entries, e)
}

func (c *collection) setValue(e *entry, value *Expression) {
	commaOnNextLine := len(e.trail) > 1 && e.trail[1].isComma()
	if e.isHeredoc() && commaOnNextLine {
		e.trail = e.trail[1:] // the comma can rejoin the value's line
	}
	e.value = value
	newlineFollows := len(e.trail) > 0 && e.trail[0].isNewline()
	if e.isHeredoc() && !newlineFollows {
		if c.isObject {
			e.moveCommentsAbove() // the newline then serves for the comma
		} else {
			e.trail = slices.Insert(e.trail, 0, newline())
		}
	}
	c.avoidLeadingFor()
}

func (c *collection) remove(i int) {
	gone := c.entries[i]
	c.entries = slices.Delete(c.entries, i, i+1)
	if i < len(c.entries) {
		c.entries[i].loose = slices.Concat(gone.loose, c.entries[i].loose)
	} else {
		c.close = slices.Concat(gone.loose, c.close)
	}
	if i > 0 && !c.entries[i-1].trail.endsLine() {
		// The two shared a line, which should end as it did.
		previous := c.entries[i-1]
		if !gone.hasComma() {
			previous.trail = previous.trail.only(func(t *Token) bool { return !t.isComma() })
		}
		if gone.trail.endsLine() {
			previous.finishLine()
		}
	}
	c.avoidLeadingFor()
}

// avoidLeadingFor keeps a first item that starts with the word "for" from turning the
// collection into a "for" expression.
func (c *collection) avoidLeadingFor() {
	if len(c.entries) == 0 {
		return
	}
	if first := c.entries[0]; c.isObject {
		first.key = firstKey(first.key)
	} else if first.value.tokens.startsWithFor() {
		first.value.tokens = parenthesize(first.value.tokens)
	}
}

func (e *entry) isHeredoc() bool { return e.value != nil && e.value.tokens.endsInHeredoc() }
func (e *entry) hasComma() bool  { return slices.ContainsFunc(e.trail, (*Token).isComma) }

func (e *entry) addComma() {
	if e.hasComma() {
		return
	}
	if e.isHeredoc() {
		e.trail = append(e.trail, punctuation(hclsyntax.TokenComma), newline())
	} else {
		e.trail = slices.Insert(e.trail, 0, punctuation(hclsyntax.TokenComma))
	}
}
