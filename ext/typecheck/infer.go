package typecheck

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/jsonview"
	"github.com/zclconf/go-cty/cty"
)

// infer checks expr and returns its shape.
func (p *pass) infer(expr hcl.Expression) *shape {
	if !p.payForShapes(1) {
		return anyShape
	}
	outerReach, distrusted, first := p.reach, p.distrusted, len(p.findings)
	p.reach = constantLevel
	s := p.dispatch(expr)

	// Even a constant is evaluated if a part was checked without a variable's value.
	settled := s.constant && p.distrusted == distrusted
	if !settled && p.mayFold() {
		s = p.fold(expr, s, first)
		p.distrusted = distrusted
	}
	if p.isSelfContained() { // the enclosing expression does not depend on its loops
		p.reach = constantLevel
	}
	p.dependOn(outerReach)
	return s
}

// mayFold reports whether the expression in hand can be evaluated, in a place
// where its errors would count.
func (p *pass) mayFold() bool { return p.isSelfContained() && p.ruledOut == 0 && p.exemptDepth == 0 }

func (p *pass) dispatch(expr hcl.Expression) *shape {
	switch e := expr.(type) {
	case *hclsyntax.LiteralValueExpr:
		return p.ofValue(e.Val)
	case *hclsyntax.ParenthesesExpr:
		return p.infer(e.Expression)
	case *hclsyntax.ScopeTraversalExpr:
		return p.reference(e)
	case *hclsyntax.RelativeTraversalExpr:
		return p.traverse(p.infer(e.Source), e.Traversal)
	case *hclsyntax.IndexExpr:
		return p.indexExpr(e)
	case *hclsyntax.SplatExpr:
		return p.splat(e)
	case *hclsyntax.AnonSymbolExpr:
		return p.item(e)
	case *hclsyntax.FunctionCallExpr:
		return p.call(e)
	case *hclsyntax.UnaryOpExpr:
		return p.unary(e)
	case *hclsyntax.BinaryOpExpr:
		return p.binary(e)
	case *hclsyntax.ConditionalExpr:
		return p.conditional(e)
	case *hclsyntax.TupleConsExpr:
		return p.tuple(e.ExprList())
	case *hclsyntax.ObjectConsExpr:
		return p.object(e.ExprMap(), warnRepeatedKey)
	case *hclsyntax.ObjectConsKeyExpr:
		return p.objectKey(e)
	case *hclsyntax.ForExpr:
		return p.loop(e)
	case *hclsyntax.TemplateExpr:
		defer p.adviseEscapes(len(p.findings), e, e.Parts...)
		return p.template(e)
	case *hclsyntax.TemplateWrapExpr:
		defer p.adviseEscapes(len(p.findings), e, e.Wrapped)
		return p.infer(e.Wrapped)
	case *hclsyntax.TemplateJoinExpr:
		p.infer(e.Tuple)
		return stringShape
	case *hclsyntax.ExprSyntaxError: // the parser has reported it
		return p.opaque()
	case jsonview.Expression:
		if !p.literalJSON {
			return p.json(e)
		}
	}
	if !p.literalJSON && len(expr.Variables()) > 0 {
		return p.opaque()
	}
	return p.evaluate(expr)
}

// opaque returns the shape of something that the check cannot see into.
func (p *pass) opaque() *shape {
	p.dependOn(applicationLevel)
	return anyShape
}

func (p *pass) json(e jsonview.Expression) *shape {
	switch template, diags := e.Template(); {
	case diags.HasErrors():
		p.adopt(diags)
		return anyShape
	case template != nil:
		return p.infer(template)
	}
	if elems, diags := hcl.ExprList(e); diags == nil {
		return p.tuple(elems)
	}
	if items, diags := hcl.ExprMap(e); diags == nil {
		return p.object(items, errRepeatedProperty)
	}
	return p.evaluate(e)
}

// unwrap returns expr without the wrappings that leave its value as it is.
func (p *pass) unwrap(expr hcl.Expression) hcl.Expression {
	switch e := expr.(type) {
	case *hclsyntax.ParenthesesExpr:
		return p.unwrap(e.Expression)
	case *hclsyntax.TemplateWrapExpr:
		return p.unwrap(e.Wrapped)
	case jsonview.Expression:
		if p.literalJSON {
			break
		}
		if template, diags := e.Template(); template != nil && !diags.HasErrors() {
			return p.unwrap(template)
		}
	}
	return expr
}

func (p *pass) template(e *hclsyntax.TemplateExpr) *shape {
	parts := each(e.Parts, func(part hclsyntax.Expression) *shape { return p.inferAs(part, cty.String, interpolation) })
	switch {
	case !allConstant(parts...):
		return stringShape
	case len(parts) == 1 && parts[0].kind == stringKind:
		return parts[0]
	}
	folded := hclsyntax.TemplateExpr{SrcRange: e.SrcRange}
	for i, part := range parts {
		folded.Parts = append(folded.Parts, literal(part.val, e.Parts[i]))
	}
	return p.evaluate(&folded)
}
