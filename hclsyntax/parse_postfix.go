package hclsyntax

import (
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/scan"
	"github.com/zclconf/go-cty/cty"
)

// Postfix = "." ( Ident | Number ) | "." "*" | "[" Expr "]" | "[" "*" "]" .
//
// postfix applies all the steps that follow e, which begins at start.
func (p *parser) postfix(e Expression, start hcl.Pos) Expression {
	for {
		switch from := p.start(); {
		case p.Kind == scan.OBrack:
			e = p.index(e, start, from)
		case p.got(scan.Dot):
			e = p.afterDot(e, start, from)
		default:
			return e
		}
	}
}

func (p *parser) afterDot(e Expression, start, dot hcl.Pos) Expression {
	switch {
	case p.Kind == scan.Ident || p.Kind == scan.NumberLit:
		return p.withStep(e, p.dottedStep(dot), start)
	case p.Kind == scan.Star:
		return p.attributeSplat(e, start, dot)
	case p.Kind == scan.OBrack && p.options.DotIndex:
		return p.index(e, start, dot)
	case p.Kind == scan.OBrack:
		d := p.fail(errDotIndex, p.here())
		return p.unfinished(p.since(start), diag.Replace(d, p.since(dot), ""))
	}
	return p.unfinished(p.since(start), p.unexpected(errNoAttributeName))
}

// dottedStep parses the name or number after a dot.
func (p *parser) dottedStep(dot hcl.Pos) hcl.Traverser {
	text, rng := p.text(), p.rangeOf(dot, p.end())
	if p.got(scan.Ident) {
		return hcl.TraverseAttr{Name: text, SrcRange: rng}
	}
	key := cty.DynamicVal
	if strings.Contains(text, ".") {
		cure := "[" + strings.ReplaceAll(text, ".", "][") + "]"
		before := p.src[p.offsetOf(dot)-1]
		mayBeVersion := '0' <= before && before <= '9' // as in ubuntu-22.04.1
		if d := p.fail(errChainedDotIndex, p.here(), diag.Clip(cure)); !strings.Contains(text, "..") && !mayBeVersion {
			diag.Replace(d, rng, cure)
		}
	} else {
		key = p.number()
	}
	p.next()
	return hcl.TraverseIndex{Key: key, SrcRange: rng}
}

// withStep returns e, which begins at start, followed by the step just parsed.
func (p *parser) withStep(e Expression, step hcl.Traverser, start hcl.Pos) Expression {
	switch e := e.(type) {
	case *ScopeTraversalExpr:
		e.Traversal, e.SrcRange.End = p.steps.append(e.Traversal, step), p.lastEnd
		return e
	case *RelativeTraversalExpr:
		e.Traversal, e.SrcRange.End = p.steps.append(e.Traversal, step), p.lastEnd
		return e
	}
	p.deepen()
	return &RelativeTraversalExpr{Source: e, Traversal: p.steps.one(step), SrcRange: p.since(start)}
}

// index parses a step in square brackets, which begins at from. A constant key
// becomes a step of a traversal, except in x.[key], which is always an IndexExpr.
func (p *parser) index(e Expression, start, from hcl.Pos) Expression {
	dotted := from != p.start()
	g := p.open(p.multiline)
	if p.got(scan.Star) {
		p.close(&g, errAfterSplatStar, errAfterSplatStar)
		return p.fullSplat(e, start, p.since(from))
	}
	p.multiline = true
	p.skipNewlines()
	deepest := p.deepest
	key := p.expr()
	p.close(&g, errAfterIndex, errUnclosedIndex)
	if v, ok := constantKey(key); ok && !dotted {
		return p.withStep(e, hcl.TraverseIndex{Key: v, SrcRange: p.since(from)}, start)
	}
	// The new node pushes the collection down a level. The key is there already.
	p.deepest = max(deepest, p.deepest-1)
	p.deepen()
	return &IndexExpr{Collection: e, Key: key, SrcRange: p.since(start), OpenRange: p.file.Range(&g.opener), BracketRange: p.since(from)}
}

// constantKey returns the value of a literal or a plain string.
func constantKey(e Expression) (cty.Value, bool) {
	if template, ok := e.(*TemplateExpr); ok && len(template.Parts) == 1 {
		e = template.Parts[0]
	}
	if literal, ok := e.(*LiteralValueExpr); ok {
		return literal.Val, true
	}
	return cty.NilVal, false
}

// fullSplat applies every step after the marker [*] to each element.
func (p *parser) fullSplat(source Expression, start hcl.Pos, marker hcl.Range) Expression {
	item := &AnonSymbolExpr{SrcRange: marker}
	p.deepen()
	outer := p.enter()
	each := p.postfix(item, marker.Start)
	p.leave(outer)
	return &SplatExpr{Source: source, Each: each, Item: item, SrcRange: p.since(start), MarkerRange: marker}
}

// attributeSplat applies only the dotted steps after the marker .* to each element.
func (p *parser) attributeSplat(source Expression, start, dot hcl.Pos) Expression {
	p.deepen()
	p.next()
	item := &AnonSymbolExpr{SrcRange: p.since(dot)}
	e := &SplatExpr{Source: source, Each: item, Item: item, SrcRange: p.since(start), MarkerRange: item.SrcRange}
	for first, dot := p.start(), p.start(); p.got(scan.Dot); dot = p.start() {
		switch {
		case p.Kind == scan.OBrack && p.options.DotIndex:
			return p.index(e, start, dot)
		case p.Kind == scan.Star:
			p.unexpected(errNestedSplat)
			return source
		case p.Kind != scan.Ident && p.Kind != scan.NumberLit:
			p.unexpected(errNoAttributeName)
			return source
		}
		e.Each = p.withStep(e.Each, p.dottedStep(dot), first)
		e.SrcRange.End = p.lastEnd
	}
	return e
}
