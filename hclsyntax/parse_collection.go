package hclsyntax

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/scan"
	"github.com/zclconf/go-cty/cty"
)

// Tuple = "[" ( For | [ Expr { "," Expr } [ "," ] ] ) "]" .
func (p *parser) tuple() Expression {
	g := p.open(true)
	if p.gotWord("for") {
		return p.forExpr(&g)
	}
	e := &TupleConsExpr{OpenRange: p.file.Range(&g.opener)}
	e.Exprs = p.elements(scan.CBrack, errElementSeparator)
	p.close(&g, errElementSeparator, errUnclosedTuple)
	e.SrcRange = p.since(e.OpenRange.Start)
	return e
}

// elements parses expressions and the commas after them, up to closer or, in a
// call, up to "...". Those after a broken one are checked but not kept.
func (p *parser) elements(closer scan.Kind, noComma *diag.Message) []Expression {
	first, faults := p.exprList.begin(), p.faults
	for p.Kind != closer {
		if p.Kind != scan.Cut {
			p.resume()
		}
		intact := p.faults == faults
		if e := p.expr(); intact {
			p.exprList.add(e)
		}
		if p.got(scan.Comma) {
			continue
		}
		spreadsArgument := p.Kind == scan.Ellipsis && closer == scan.CParen
		if p.atCloser() || spreadsArgument || !p.findElement(noComma) {
			break
		}
	}
	return p.exprList.end(first)
}

// findElement reports that a comma is missing. It moves to the next element,
// and says whether there is one.
func (p *parser) findElement(noComma *diag.Message) bool {
	wasQuiet := p.quiet
	d := p.unexpected(noComma)
	startsLine := p.Line > p.lastEnd.Line
	switch p.Kind {
	case scan.NumberLit, scan.OQuote, scan.OHeredoc, scan.OBrace, scan.Ident:
		mayBeText := p.Kind == scan.Ident && !startsLine || p.touchesString()
		if !wasQuiet && !mayBeText && len(d.Edits) == 0 {
			diag.Replace(d, p.rangeOf(p.lastEnd, p.lastEnd), ",")
			return true
		}
	}
	p.skipTo(scan.Comma)
	return p.got(scan.Comma)
}

// Object = "{" ( For | { Item ( "," | Newline ) } [ Item ] ) "}" .
//
// From its first broken item on, an object is still checked but not kept.
func (p *parser) object() Expression {
	g := p.open(true)
	if p.gotWord("for") {
		return p.forExpr(&g)
	}
	p.multiline = false
	first, faults := p.itemList.begin(), p.faults
	sawBlock := false
	for ; p.Kind != scan.CBrace; p.skipNewlines() {
		intact := p.faults == faults
		var equals scan.Token
		if item, ok := p.objectItem(&equals, &sawBlock); ok && intact {
			p.itemList.add(item)
		}
		more := p.endOfItem()
		if p.lastReported != nil && equals.Kind != scan.Nil {
			p.explainValue(p.file.Range(&equals), false)
		}
		if !more {
			break
		}
	}
	e := &ObjectConsExpr{Items: p.itemList.end(first), OpenRange: p.file.Range(&g.opener)}
	p.close(&g, errItemSeparator, errUnclosedObject)
	e.SrcRange = p.since(e.OpenRange.Start)
	return e
}

// Item = Expr ( "=" | ":" ) Expr .
//
// objectItem also reports whether the item is worth keeping: it is sound, or an
// editor could complete its value. It stores the token after the key in equals.
func (p *parser) objectItem(equals *scan.Token, sawBlock *bool) (ObjectConsItem, bool) {
	if p.Kind == scan.Cut {
		return ObjectConsItem{}, false
	}
	p.resume()
	start, faults := p.start(), p.faults
	if p.Kind != scan.Ident && p.Kind != scan.OQuote {
		p.silenceContinuation(p.Line)
	}
	key := p.keys.new()
	key.ForceNonLiteral = p.Kind == scan.OParen
	key.Wrapped = p.expr()
	if p.faults != faults {
		p.mayContinue = true
		return ObjectConsItem{}, false
	}
	if p.Kind != scan.Equal && p.Kind != scan.Colon {
		p.keyWithoutValue(start, sawBlock)
		return ObjectConsItem{}, false
	}
	*equals = p.Token
	p.next()
	value := p.expr()
	return ObjectConsItem{KeyExpr: key, ValueExpr: value}, p.faults == faults || isIncomplete(value)
}

func isIncomplete(e Expression) bool {
	switch e := e.(type) {
	case *ExprSyntaxError:
		return true
	case *LiteralValueExpr:
		return e.Val.Type() == cty.DynamicPseudoType
	}
	return false
}

func (p *parser) keyWithoutValue(start hcl.Pos, sawBlock *bool) {
	message := errNoEquals
	switch p.Kind {
	case scan.Cut:
		return
	case scan.Newline, scan.Comma:
		message = errNoValue
	case scan.OBrace, scan.OQuote:
		// Several of these are a block that has an "=" too many.
		p.quiet = p.quiet || *sawBlock
		*sawBlock = true
	}
	p.silenceContinuation(start.Line)
	p.failItem(message, p.here(), p.found())
}

// endOfItem moves past the separator after an object's item, and reports
// whether there was one.
func (p *parser) endOfItem() bool {
	if p.Kind != scan.Newline && p.Kind != scan.Comma && !p.atCloser() {
		mayContinue := p.mayContinue && p.quiet
		p.unexpected(errItemSeparator)
		p.mayContinue = mayContinue
		p.skipTo(scan.Newline, scan.Comma)
	}
	return p.got(scan.Newline) || p.got(scan.Comma)
}

// For = "for" Head [ Expr "=>" ] Expr [ "..." ] [ "if" Expr ] .
//
// forExpr starts after the keyword and ends after g's closer. If a clause is
// broken, it returns a placeholder over the brackets.
func (p *parser) forExpr(g *group) Expression {
	e := &ForExpr{OpenRange: p.file.Range(&g.opener)}
	faults := p.faults
	var ellipsis hcl.Range
	if p.forHead(e, errForExpr) {
		ellipsis = p.forBody(e)
	}
	broken := p.faults != faults
	if !broken && p.Kind == g.opener.Kind.Closer() {
		p.checkForShape(e, g.opener.Kind == scan.OBrace, ellipsis)
	}
	p.close(g, errAfterFor, errUnclosedFor)
	e.CloseRange, e.SrcRange = p.since(g.closer), p.since(e.OpenRange.Start)
	if broken {
		return p.placeholder(e.SrcRange)
	}
	return e
}

// Head = Ident [ "," Ident ] "in" Expr .
func (p *parser) forHead(e *ForExpr, message *diag.Message) bool {
	e.ValVar = p.text()
	named := p.got(scan.Ident)
	if named && p.got(scan.Comma) {
		e.KeyVar, e.ValVar = e.ValVar, p.text()
		named = p.got(scan.Ident)
	}
	switch faults := p.faults; {
	case !named:
		p.unexpected(message, "a name for the element")
	case !p.gotWord("in"):
		p.unexpected(message, `"in"`)
	default:
		e.CollExpr = p.expr()
		return p.faults == faults
	}
	return false
}

// forBody parses from the colon on, and returns the range of any "...".
func (p *parser) forBody(e *ForExpr) (ellipsis hcl.Range) {
	if !p.got(scan.Colon) {
		p.unexpected(errForExpr, `":"`)
		return ellipsis
	}
	if e.ValExpr = p.expr(); p.got(scan.FatArrow) {
		e.KeyExpr, e.ValExpr = e.ValExpr, p.expr()
	}
	if e.Group = p.Kind == scan.Ellipsis; e.Group {
		p.take(&ellipsis)
	}
	if p.gotWord("if") {
		e.CondExpr = p.expr()
	}
	return ellipsis
}

func (p *parser) checkForShape(e *ForExpr, makesObject bool, ellipsis hcl.Range) {
	switch {
	case makesObject && e.KeyExpr == nil:
		p.fail(errForNeedsKey, e.ValExpr.Range())
	case !makesObject && e.KeyExpr != nil:
		p.fail(errForHasKey, e.KeyExpr.Range())
	case !makesObject && e.Group:
		p.fail(errForGroups, ellipsis)
	}
}
