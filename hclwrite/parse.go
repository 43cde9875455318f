package hclwrite

// This file builds the tree that edits work on. Package hclsyntax has already
// accepted the text, so all that remains is to give each token, in order, to a
// node. Each goes to exactly one, so none can be lost or repeated.
//
// Comments directly above an attribute or a block, and those on its line, are
// attached to it. Other comments, and blank lines, are called loose: they are
// items of the body in their own right, and stay when their neighbours go.

import (
	"bytes"
	"slices"

	"github.com/hcl/hcl/hclsyntax"
)

// A parser divides valid tokens among nodes.
type parser struct {
	rest    Tokens // not yet taken; the last closes the file or the collection
	items   []item // of the bodies that are open, so that each allocates only once
	options *Options
}

func parseFile(src []byte, options *Options) *File {
	src = bytes.Clone(src)
	tokens := lex(src)
	p := parser{rest: tokens, options: options}
	f := &File{source: src, parsed: tokens, options: options}
	f.crlf = bytes.Contains(src, []byte("\r\n")) && !slices.ContainsFunc(p.rest, hasBareLF)
	p.body(&f.body, nil)
	f.eof = p.rest
	return f
}

// body parses items up to a closing brace or the end of the file. They follow
// opening, the rest of the opening brace's line.
func (p *parser) body(b *Body, opening Tokens) {
	first := len(p.items)
	p.addLoose(opening)
	for {
		loose, lead := p.beforeItem()
		p.addLoose(loose)
		if p.atEnd() {
			break
		}
		name := p.take(1)[0]
		if n := p.rest.leading((*Token).isComment); p.rest[n].Type == hclsyntax.TokenEqual {
			p.items = append(p.items, p.attribute(lead, name, p.take(n+1)))
		} else {
			block := p.block(lead, name, len(p.items)-first)
			p.items = append(p.items, block)
		}
	}
	b.items, p.items = slices.Clone(p.items[first:]), p.items[:first]
}

func (p *parser) addLoose(ts Tokens) {
	if len(ts) > 0 {
		p.items = append(p.items, ts)
	}
}

func (p *parser) attribute(lead Tokens, name *Token, equals Tokens) *Attribute {
	// One allocation serves both.
	nodes := &struct {
		attr Attribute
		expr Expression
	}{}
	a := &nodes.attr
	a.lead, a.name, a.equals, a.expr = lead, name, p.withComments(equals), &nodes.expr
	a.expr.tokens, a.expr.options = p.until((*Token).endsLine), p.options
	a.trail = p.restOfLine()
	return a
}

func (p *parser) block(lead Tokens, typeName *Token, place int) *Block {
	b := &Block{typeName: typeName, place: place}
	b.lead = lead
	b.labels = p.until(func(t *Token) bool { return t.Type == hclsyntax.TokenOBrace })
	b.open = p.take(p.rest.leading((*Token).isComment) + 1)
	p.body(&b.body, p.lineEnd())
	b.close = p.take(1)[0]
	b.trail = p.restOfLine()
	return b
}

// take removes and returns the next n tokens. Appending to them cannot disturb the rest.
func (p *parser) take(n int) Tokens {
	taken := p.rest[:n:n]
	p.rest = p.rest[n:]
	return taken
}

func (p *parser) atEnd() bool {
	return p.rest[0].Type == hclsyntax.TokenEOF || p.rest[0].nesting() < 0
}

// beforeItem takes the comments and blank lines before the next item. Those after
// the last blank line are its lead comments. The others, or all if no item comes,
// are loose.
func (p *parser) beforeItem() (loose, lead Tokens) {
	n, leadStart := p.rest.leading((*Token).isCommentOrNewline), 0
	for i, t := range p.rest[:n] {
		if startsLine := i == 0 || p.rest[i-1].endsLine(); startsLine && t.isNewline() {
			leadStart = i + 1
		}
	}
	gap := p.take(n)
	if p.atEnd() {
		return gap, nil
	}
	return gap[:leadStart:leadStart], gap[leadStart:]
}

// until takes tokens up to the first, outside any brackets, that stops it or that
// closes the surrounding bracket. It leaves the comments and newlines just before.
func (p *parser) until(stops func(*Token) bool) Tokens {
	n := 0
	for depth := 0; n < len(p.rest)-1; n++ {
		t := p.rest[n]
		if depth == 0 && stops(t) {
			break
		}
		depth += t.nesting()
		if depth < 0 {
			break
		}
	}
	return p.take(len(p.rest[:n].trimEnd((*Token).isCommentOrNewline)))
}

// withComments returns ts, and after it the inline comments that come next.
func (p *parser) withComments(ts Tokens) Tokens {
	return append(ts, p.take(p.rest.leading((*Token).isInlineComment))...)
}

// restOfLine takes the comments that come next on this line, and its end if that follows.
func (p *parser) restOfLine() Tokens {
	n := p.rest.leading((*Token).isInlineComment)
	if p.rest[n].isCommentOrNewline() {
		n++
	}
	return p.take(n)
}

// lineEnd is like restOfLine, but takes nothing if more code follows on the line.
func (p *parser) lineEnd() Tokens {
	if !p.rest.startsWithLineEnd() {
		return nil
	}
	return p.restOfLine()
}

// startsWithLineEnd reports whether ts ends a line before it has any code.
func (ts Tokens) startsWithLineEnd() bool {
	n := ts.leading((*Token).isInlineComment)
	return n < len(ts) && ts[n].endsLine()
}
