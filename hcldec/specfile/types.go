package specfile

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/typeexpr"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
)

// typeArgument reads a type expression. One that is absent or null allows any type.
func (l *loader) typeArgument(attr *hcl.Attribute) (cty.Type, *typeexpr.Defaults) {
	ty := cty.DynamicPseudoType
	var defaults *typeexpr.Defaults
	if attr != nil && hcl.ExprAsKeyword(attr.Expr) != "null" {
		var diags hcl.Diagnostics
		ty, defaults, diags = typeexpr.TypeConstraintWithDefaults(eval.Within{Expression: relax(attr.Expr), Run: l.run})
		l.report(diags...)
	}
	if ty.HasDynamicTypes() {
		l.varying.types++
	}
	return ty, defaults
}

// A relaxedType is a type expression that may also use two forms that spec
// files allow and package typeexpr does not: parentheses, and an attribute name
// in quotes.
type relaxedType struct{ hcl.Expression }

func relax(expr hcl.Expression) hcl.Expression {
	for {
		parens, ok := expr.(*hclsyntax.ParenthesesExpr)
		if !ok {
			return relaxedType{expr}
		}
		expr = parens.Expression
	}
}

func relaxAll(exprs []hcl.Expression) []hcl.Expression {
	if exprs == nil {
		return nil
	}
	relaxed := make([]hcl.Expression, len(exprs))
	for i, expr := range exprs {
		relaxed[i] = relax(expr)
	}
	return relaxed
}

func (e relaxedType) UnwrapExpression() hcl.Expression { return e.Expression }

func (e relaxedType) ExprCall() *hcl.StaticCall {
	call, _ := hcl.ExprCall(e.Expression)
	if call != nil {
		call.Arguments = relaxAll(call.Arguments)
	}
	return call
}

func (e relaxedType) ExprList() []hcl.Expression {
	elems, _ := hcl.ExprList(e.Expression)
	return relaxAll(elems)
}

func (e relaxedType) ExprMap() []hcl.KeyValuePair {
	items, _ := hcl.ExprMap(e.Expression)
	for i, item := range items {
		items[i] = hcl.KeyValuePair{Key: attributeName{item.Key}, Value: relax(item.Value)}
	}
	return items
}

// An attributeName is a key that counts as a word if it is any constant string.
type attributeName struct{ hcl.Expression }

func (e attributeName) AsTraversal() hcl.Traversal {
	name, ok := eval.Constant(e)
	if !ok || name.Type() != cty.String {
		return nil
	}
	return hcl.Traversal{hcl.TraverseRoot{Name: name.AsString(), SrcRange: e.Range()}}
}
