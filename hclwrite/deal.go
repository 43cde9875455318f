package hclwrite

// Package hclsyntax has already accepted the text by the time that it gets here.
// What remains is to deal its tokens, in order, to the nodes of a tree. Each
// goes to exactly one node, so none can be lost or repeated.

import (
	"bytes"
	"slices"

	"github.com/hcl/hcl/hclsyntax"
)

type dealer struct {
	rest    Tokens // ends with a token that closes what is being dealt
	items   []item // of the bodies that are open, so that each allocates only once
	options *Options
}

func dealFile(src []byte, options *Options) *File {
	src = bytes.Clone(src)
	tokens := lex(src)
	d := dealer{rest: tokens, options: options}
	f := &File{source: src, parsed: tokens, options: options}
	f.crlf = bytes.Contains(src, []byte("\r\n")) && !slices.ContainsFunc(d.rest, hasBareLF)
	d.body(&f.body, nil)
	f.eof = d.rest
	return f
}

// body deals items up to a closing brace or the end of the file. They follow
// opening, the rest of the opening brace's line.
func (d *dealer) body(b *Body, opening Tokens) {
	first := len(d.items)
	d.addLoose(opening)
	for {
		loose, lead := d.gap()
		if d.addLoose(loose); d.atEnd() {
			break
		}
		name := d.take(1)[0]
		if n := d.rest.leading((*Token).isComment); d.rest[n].Type == hclsyntax.TokenEqual {
			d.items = append(d.items, d.attribute(lead, name, d.take(n+1)))
		} else {
			block := d.block(lead, name, len(d.items)-first)
			d.items = append(d.items, block)
		}
	}
	b.items, d.items = slices.Clone(d.items[first:]), d.items[:first]
}

func (d *dealer) addLoose(ts Tokens) {
	if len(ts) > 0 {
		d.items = append(d.items, ts)
	}
}

func (d *dealer) attribute(lead Tokens, name *Token, equals Tokens) *Attribute {
	// One allocation serves both.
	nodes := &struct {
		attr Attribute
		expr Expression
	}{}
	a := &nodes.attr
	a.lead, a.name, a.equals, a.expr = lead, name, d.withComments(equals), &nodes.expr
	a.expr.tokens, a.expr.options = d.until((*Token).endsLine), d.options
	a.trail = d.restOfLine()
	return a
}

func (d *dealer) block(lead Tokens, typeName *Token, place int) *Block {
	b := &Block{typeName: typeName, place: place}
	b.lead = lead
	b.labels = d.until(func(t *Token) bool { return t.Type == hclsyntax.TokenOBrace })
	b.open = d.take(d.rest.leading((*Token).isComment) + 1)
	d.body(&b.body, d.lineEnd())
	b.close = d.take(1)[0]
	b.trail = d.restOfLine()
	return b
}

// take deals the next n tokens. Appending to the result cannot disturb the rest.
func (d *dealer) take(n int) Tokens {
	taken := d.rest[:n:n]
	d.rest = d.rest[n:]
	return taken
}

func (d *dealer) atEnd() bool {
	return d.rest[0].Type == hclsyntax.TokenEOF || d.rest[0].nesting() < 0
}

// gap deals the comments and blank lines before the next item. Its lead is what
// follows the last blank line; the rest, or all if no item comes, is loose.
func (d *dealer) gap() (loose, lead Tokens) {
	n, leadStart := d.rest.leading((*Token).isTrivia), 0
	for i, t := range d.rest[:n] {
		if t.isNewline() && (i == 0 || d.rest[i-1].endsLine()) {
			leadStart = i + 1
		}
	}
	gap := d.take(n)
	if d.atEnd() {
		return gap, nil
	}
	return gap[:leadStart:leadStart], gap[leadStart:]
}

// until deals up to the first token outside any brackets that stops it or closes
// the surrounding ones, and leaves the comments and newlines just before that.
func (d *dealer) until(stops func(*Token) bool) Tokens {
	n := 0
	for depth := 0; n < len(d.rest)-1; n++ {
		t := d.rest[n]
		if depth == 0 && stops(t) {
			break
		}
		if depth += t.nesting(); depth < 0 {
			break
		}
	}
	return d.take(len(d.rest[:n].trimEnd((*Token).isTrivia)))
}

// withComments returns dealt, and after it the inline comments that come next.
func (d *dealer) withComments(dealt Tokens) Tokens {
	return append(dealt, d.take(d.rest.leading((*Token).isInlineComment))...)
}

// restOfLine deals the comments that come next on this line, and its end if that follows.
func (d *dealer) restOfLine() Tokens {
	n := d.rest.leading((*Token).isInlineComment)
	if d.rest[n].isTrivia() {
		n++
	}
	return d.take(n)
}

// lineEnd is like restOfLine, but deals nothing if more code follows on the line.
func (d *dealer) lineEnd() Tokens {
	if !d.rest.startsWithLineEnd() {
		return nil
	}
	return d.restOfLine()
}

// startsWithLineEnd reports whether ts ends a line before it has any code.
func (ts Tokens) startsWithLineEnd() bool {
	n := ts.leading((*Token).isInlineComment)
	return n < len(ts) && ts[n].endsLine()
}
