package varref

import (
	"context"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/columns"
	"github.com/hcl/hcl/internal/diag"
	"github.com/zclconf/go-cty/cty"
)

// A builder makes the nodes of one layer or expression, and collects its errors.
type builder struct {
	options Options
	diags   hcl.Diagnostics
	depth   int
	entered int  // calls of enter
	stopped bool // by a limit, whose diagnostic is the only one
}

func (b *builder) expression(root node) *Expression {
	return &Expression{root: root, maxDepth: b.options.maxDepth()}
}

// fail reports d, and returns a placeholder for what it is about.
func (b *builder) fail(d *hcl.Diagnostic) node {
	if !b.stopped {
		if diag.IsLimit(d) {
			b.diags, b.stopped = nil, true
		}
		b.diags = append(b.diags, d)
	}
	return &constant{origin{rng: *d.Subject}, cty.DynamicVal}
}

// enter goes a level deeper, and reports whether to go on. Either way, leave
// must follow.
func (b *builder) enter(at hcl.Range) bool {
	const (
		pollInterval   = 1024
		tokensPerLevel = 3 // an opener, a closer and something between
	)
	b.depth++
	if b.depth > b.options.maxDepth() {
		b.fail(diag.TooDeep.At(at, b.options.maxDepth()))
	}
	if limit := budget.MaxTokens(b.options.MaxBytes); b.entered*tokensPerLevel > limit {
		b.fail(diag.TooManyTokens.At(at, limit))
	}
	ctx := b.options.Context
	if polls := ctx != nil && b.entered%pollInterval == 0; polls && ctx.Err() != nil {
		b.fail(diag.ParseCancelled.At(at, context.Cause(ctx)))
	}
	b.entered++
	return !b.stopped
}

func (b *builder) leave() { b.depth-- }

// verbatimString parses text that stands in its file as it is, at start.
func (b *builder) verbatimString(text, filename string, start hcl.Pos) node {
	last := start
	return b.string(text, filename, func(offset int) hcl.Pos {
		last.Line, last.Column = columns.Advance(last.Line, last.Column, []byte(text[last.Byte-start.Byte:offset]))
		last.Byte = start.Byte + offset
		return last
	})
}

// string parses text. It calls locate with offsets that never decrease.
func (b *builder) string(text, filename string, locate func(offset int) hcl.Pos) node {
	p := parser{builder: b, src: text, filename: filename, locate: locate}
	root := p.sequence("")
	if p.broken || b.stopped {
		return &constant{root.where(), cty.DynamicVal}
	}
	return root
}

// A parser reads one string by recursive descent.
type parser struct {
	*builder
	src      string
	offset   int
	filename string
	locate   func(offset int) hcl.Pos
	broken   bool // an error has been reported
}

// sequence = { text | reference }
//
// It ends before any character in stops that is not escaped.
func (p *parser) sequence(stops string) node {
	from := p.here()
	var parts []node
	for !p.atEnd(stops) {
		if p.atReference() {
			parts = append(parts, p.reference())
		} else {
			parts = append(parts, p.text(stops))
		}
	}
	switch len(parts) {
	case 0:
		return &constant{p.since(from), cty.StringVal("")}
	case 1:
		return parts[0] // the rule ConcatSingleton
	}
	return &concat{p.since(from), parts}
}

// text = { character | "\$" | "\@" | "\}" }
func (p *parser) text(stops string) node {
	from := p.here()
	var text strings.Builder
	for ; !p.atEnd(stops) && !p.atReference(); p.offset++ {
		if p.atEscape() {
			p.offset++
		}
		text.WriteByte(p.src[p.offset])
	}
	return &constant{p.since(from), cty.StringVal(text.String())}
}

// reference = ( "${" | "@{" ) sequence [ "|" sequence ] "}"
func (p *parser) reference() node {
	from := p.here()
	r := &reference{splices: p.src[p.offset] == '@'}
	p.offset += len("${")
	opener := p.since(from)
	defer p.leave()
	if !p.enter(opener.rng) {
		return &constant{opener, cty.DynamicVal}
	}
	r.name = p.sequence("|}")
	if p.got('|') {
		r.fallback = p.sequence("}")
		written := r.fallback.where()
		if isEmpty := written.text == "" || written.text == "[]"; isEmpty && r.splices {
			r.fallback = &constant{written, cty.EmptyTupleVal}
		}
	}
	closed := p.got('}')
	r.origin = p.since(from)
	if !closed {
		p.reportOnce(errUnclosed, opener.rng, opener.text)
	} else if r.name.where().text == "" {
		p.reportOnce(errNoName, r.rng, opener.text)
	}
	return r
}

// reportOnce reports a string's first error, from which the others may follow.
func (p *parser) reportOnce(message *diag.Message, at hcl.Range, args ...any) {
	if !p.broken {
		p.fail(message.At(at, args...))
	}
	p.broken = true
}

func (p *parser) atEnd(stops string) bool {
	return p.stopped || p.offset == len(p.src) || strings.IndexByte(stops, p.src[p.offset]) >= 0
}

func (p *parser) atReference() bool {
	rest := p.src[p.offset:]
	return strings.HasPrefix(rest, "${") || strings.HasPrefix(rest, "@{")
}

func (p *parser) atEscape() bool {
	rest, escapes := strings.CutPrefix(p.src[p.offset:], `\`)
	return escapes && rest != "" && strings.IndexByte("$@}", rest[0]) >= 0
}

func (p *parser) got(c byte) bool {
	if p.offset == len(p.src) || p.src[p.offset] != c {
		return false
	}
	p.offset++
	return true
}

// A place is a point in the string, and in the file that holds it.
type place struct {
	offset int
	pos    hcl.Pos
}

func (p *parser) here() place { return place{p.offset, p.locate(p.offset)} }

func (p *parser) since(from place) origin {
	return origin{hcl.Range{Filename: p.filename, Start: from.pos, End: p.locate(p.offset)}, p.src[from.offset:p.offset]}
}
