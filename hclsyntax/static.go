package hclsyntax

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/zclconf/go-cty/cty"
)

// ExprList returns the elements, for [hcl.ExprList].
func (e *TupleConsExpr) ExprList() []hcl.Expression { return generalize(e.Exprs) }

// ExprMap returns the items, for [hcl.ExprMap].
func (e *ObjectConsExpr) ExprMap() []hcl.KeyValuePair {
	pairs := make([]hcl.KeyValuePair, len(e.Items))
	for i, item := range e.Items {
		pairs[i] = hcl.KeyValuePair{Key: item.KeyExpr, Value: item.ValueExpr}
	}
	return pairs
}

// ExprCall returns the name and arguments, for [hcl.ExprCall].
func (e *FunctionCallExpr) ExprCall() *hcl.StaticCall {
	return &hcl.StaticCall{
		Name:      e.Name,
		NameRange: e.NameRange,
		Arguments: generalize(e.Args),
		ArgsRange: hcl.RangeBetween(e.OpenParenRange, e.CloseParenRange),
	}
}

func generalize(exprs []Expression) []hcl.Expression {
	general := make([]hcl.Expression, len(exprs))
	for i, expr := range exprs {
		general[i] = expr
	}
	return general
}

// AsTraversal returns the path, for [hcl.AbsTraversalForExpr].
func (e *ScopeTraversalExpr) AsTraversal() hcl.Traversal { return e.Traversal }

// AsTraversal returns the source's path with these steps added, or nil if the
// source is not a path.
func (e *RelativeTraversalExpr) AsTraversal() hcl.Traversal {
	source, diags := hcl.AbsTraversalForExpr(e.Source)
	if diags.HasErrors() {
		return nil
	}
	return slices.Concat(source, e.Traversal)
}

// AsTraversal returns true, false and null as the words they were written as,
// and nil for any other constant.
func (e *LiteralValueExpr) AsTraversal() hcl.Traversal {
	word := e.keyword()
	if word == "" {
		return nil
	}
	return hcl.Traversal{hcl.TraverseRoot{Name: word, SrcRange: e.SrcRange}}
}

func (e *LiteralValueExpr) keyword() string {
	switch {
	case e.Val.IsNull():
		return "null"
	case e.Val == cty.True:
		return "true"
	case e.Val == cty.False:
		return "false"
	}
	return ""
}

// AsTraversal returns the key as a path, or nil if it is not one or is in
// parentheses.
func (e *ObjectConsKeyExpr) AsTraversal() hcl.Traversal {
	if e.ForceNonLiteral {
		return nil
	}
	path, _ := hcl.AbsTraversalForExpr(e.Wrapped)
	return path
}

// UnwrapExpression returns the wrapped expression. Its result type keeps
// [hcl.UnwrapExpression] from seeing through the key.
func (e *ObjectConsKeyExpr) UnwrapExpression() Expression { return e.Wrapped }

// literalName returns the bare word that the key consists of, or "".
func (e *ObjectConsKeyExpr) literalName() string {
	if word, ok := e.Wrapped.(*ScopeTraversalExpr); ok && len(word.Traversal) == 1 {
		return word.Traversal.RootName()
	}
	return hcl.ExprAsKeyword(e.Wrapped)
}

// IsStringLiteral reports whether the template is one piece of constant text.
func (e *TemplateExpr) IsStringLiteral() bool {
	if len(e.Parts) != 1 {
		return false
	}
	_, isLiteral := e.Parts[0].(*LiteralValueExpr)
	return isLiteral
}
