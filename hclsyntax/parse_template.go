package hclsyntax

import (
	"bytes"
	"strings"
	"unicode"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/scan"
	"github.com/hcl/hcl/internal/verbatim"
	"github.com/zclconf/go-cty/cty"
)

// template is the state of one template that is being parsed.
type template struct {
	trimNext        bool // the last sequence ended with "~}"
	interpolations  int  // outside any directive
	brokenDirective bool
	flush           *flushHeredoc // nil unless the template opened with <<-
}

// BareTemplate = Parts EOF .
func (p *parser) bareTemplate() Expression {
	p.next()
	outer, start := p.enter(), p.start()
	var t template
	parts := p.allParts(&t)
	p.leave(outer)
	return p.joined(&t, parts, p.rangeOf(start, p.end()))
}

// Quoted = `"` Parts `"` .
// Heredoc = ( "<<" | "<<-" ) Ident Newline Parts Ident .
func (p *parser) delimitedTemplate() Expression {
	start, inside := p.start(), p.end()
	if offset := p.Start; p.PlainString() {
		return p.plainString(p.src[offset:p.End], start, inside)
	}
	var t template
	if strings.HasPrefix(p.text(), "<<-") {
		t.flush = newFlushHeredoc()
	}
	g := p.open(false)
	parts := p.allParts(&t)
	t.flush.finish()
	p.close(&g, errUnclosedString, errUnclosedString)
	return p.joined(&t, parts, p.since(start))
}

// plainString is the fast path for a string that is just its text. The current
// token is the closing quote.
func (p *parser) plainString(source string, start, inside hcl.Pos) Expression {
	node := p.strings.new()
	node.text.Val = p.constants.plainString(source)
	p.set(&node.SrcRange, start, p.end())
	p.set(&node.text.SrcRange, inside, p.start())
	if source == `""` {
		node.text.SrcRange = diag.EndOf(node.SrcRange)
	}
	node.parts[0], node.Parts = &node.text, node.parts[:]
	p.next()
	return &node.TemplateExpr
}

// joined returns the template of the given parts.
func (p *parser) joined(t *template, parts []Expression, rng hcl.Range) Expression {
	switch {
	case len(parts) == 0:
		parts = []Expression{p.literal(cty.StringVal(""), diag.EndOf(rng))}
	case len(parts) == 1 && t.interpolations == 1:
		return &TemplateWrapExpr{Wrapped: parts[0], SrcRange: rng}
	}
	return &TemplateExpr{Parts: parts, SrcRange: rng}
}

// allParts parses to the end of the template, where no marker belongs.
func (p *parser) allParts(t *template) []Expression {
	first := p.exprList.begin()
	for end := p.parts(t); end.keyword != ""; end = p.parts(t) {
		p.failNesting(t, errStrayMarker.At(end.rng, end.keyword))
		p.exprList.add(p.placeholder(end.rng))
	}
	return p.exprList.end(first)
}

// Parts = { Text | "${" Expr "}" | If | Loop } .
//
// parts adds to p.exprList, and returns the marker that it stopped after.
func (p *parser) parts(t *template) marker {
	for {
		switch p.Kind {
		case scan.TemplateInterp:
			p.exprList.add(p.interpolation(t))
		case scan.TemplateControl:
			if end := p.directive(t); end.keyword != "" {
				return end
			}
		case scan.QuotedLit, scan.StringLit, scan.Invalid, scan.BadUTF8:
			p.exprList.add(p.textPart(t))
		default:
			return marker{rng: p.here()}
		}
	}
}

func (p *parser) interpolation(t *template) Expression {
	earlier := p.lastReported
	g := p.openSequence(t)
	e := p.expr()
	p.closeSequence(t, &g, errAfterInterpolation)
	t.interpolations++
	if d := p.lastReported; d != earlier && d != p.hinted && mayBeVerbatim(d, &g.opener) {
		d.Detail, p.hinted = d.Detail+verbatim.Hint, d
	}
	return e
}

// mayBeVerbatim reports whether the interpolation that d is about may be text for
// another program. One that is sound for a whole line is surely code.
func mayBeVerbatim(d *hcl.Diagnostic, opener *scan.Token) bool {
	return d.Subject.Start.Line == opener.Line || d.Code == errAfterInterpolation.Code
}

func (p *parser) textPart(t *template) Expression {
	start := p.start()
	text := p.literalText(t.trimNext)
	e := p.literal(cty.NilVal, p.since(start))
	if t.flush != nil {
		t.flush.addText(e, text)
	} else {
		e.Val = cty.StringVal(text)
	}
	return e
}

// literalText returns the text up to the next sequence or the end of the
// template. A "~" on either side trims just the nearest token.
func (p *parser) literalText(trimStart bool) string {
	start, text, last := p.Start, p.buffer[:0], 0
	end, tokens := start, p.tokens
	for ; isText(p.Kind); p.next() {
		last, end = len(text), p.End
		p.tokens = tokens // the whole run counts as one token
		if text = p.appendToken(text); trimStart {
			text, trimStart = append(text[:0], bytes.TrimLeftFunc(text, unicode.IsSpace)...), false
		}
	}
	if p.Kind.Closer() == scan.TemplateSeqEnd && strings.HasSuffix(p.text(), "~") {
		text = text[:last+len(bytes.TrimRightFunc(text[last:], unicode.IsSpace))]
	}
	p.buffer = text
	if len(text) == end-start {
		return p.src[start:end] // every escape and trim makes text shorter
	}
	return string(text)
}

func isText(kind scan.Kind) bool {
	return kind == scan.QuotedLit || kind == scan.StringLit || kind == scan.Invalid || kind == scan.BadUTF8
}

// appendToken appends what the current token of text stands for.
func (p *parser) appendToken(text []byte) []byte {
	if p.Kind.IsStray() {
		p.failOnStray()
		return text
	}
	if c := p.src[p.Start]; p.Kind == scan.StringLit && c != '$' && c != '%' {
		return append(text, p.text()...) // only a token that starts with a sign is an escape
	}
	text, ok := appendUnescaped(text, p.text(), p.Kind == scan.QuotedLit)
	if !ok {
		p.report(badEscape(p.text(), p.here()))
	}
	return text
}

func (p *parser) openSequence(t *template) group {
	t.flush.addSequence()
	p.resume()
	p.sequences++
	return p.open(true)
}

func (p *parser) closeSequence(t *template, g *group, extra *diag.Message, args ...any) hcl.Range {
	if p.Kind != scan.TemplateSeqEnd {
		p.skipExtra(extra, args...)
	}
	t.trimNext = p.text() == "~}"
	p.sequences--
	p.close(g, extra, errUnclosedString)
	return p.since(p.file.StartOf(&g.opener))
}
