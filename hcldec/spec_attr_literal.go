package hcldec

// Most attributes are a number, a bool, a quoted string, or a list or map of
// strings. This file is the fast path of [decoder.converted] for those: it makes the
// value in its final type, instead of making a tuple or object and converting that.

import (
	"unicode/utf8"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// literal returns the value of expr as ty, if expr has one of those forms.
func (d *decoder) literal(expr hcl.Expression, ty cty.Type) (cty.Value, bool) {
	v, size := literalAs(expr, ty)
	return v, size > 0 && d.keepSize(size)
}

// literalAs and the functions below it return a value with its size, as the budget
// counts that. The size is zero if the expression does not have the form.
func literalAs(expr hcl.Expression, ty cty.Type) (v cty.Value, size int) {
	switch expr := expr.(type) {
	case *hclsyntax.LiteralValueExpr:
		if ty == cty.Number && holds(expr, ty) {
			return expr.Val, values.ScalarSize(expr.Val)
		}
		if ty == cty.Bool && holds(expr, ty) {
			return expr.Val, budget.PartSize
		}
	case *hclsyntax.TemplateExpr:
		if ty == cty.String {
			return literalString(expr)
		}
	case *hclsyntax.TupleConsExpr:
		if ty.IsListType() && ty.ElementType() == cty.String {
			return literalList(expr.Exprs)
		}
	case *hclsyntax.ObjectConsExpr:
		if ty.IsMapType() && ty.ElementType() == cty.String {
			return literalMap(expr.Items)
		}
	}
	return cty.NilVal, 0
}

func holds(expr *hclsyntax.LiteralValueExpr, ty cty.Type) bool {
	return expr.Val.Type() == ty && values.IsPlain(expr.Val)
}

// literalString is for a quoted string with nothing to evaluate.
func literalString(expr hclsyntax.Expression) (v cty.Value, size int) {
	if template, ok := expr.(*hclsyntax.TemplateExpr); ok && len(template.Parts) == 1 {
		if text, ok := template.Parts[0].(*hclsyntax.LiteralValueExpr); ok && holds(text, cty.String) {
			return text.Val, budget.PartSize + len(text.Val.AsString())
		}
	}
	return cty.NilVal, 0
}

func literalList(exprs []hclsyntax.Expression) (cty.Value, int) {
	if len(exprs) == 0 {
		return cty.NilVal, 0
	}
	elems, total := make([]cty.Value, len(exprs)), 0
	for i, expr := range exprs {
		v, size := literalString(expr)
		if size == 0 {
			return cty.NilVal, 0
		}
		elems[i] = v
		total += size
	}
	return cty.ListVal(elems), total
}

func literalMap(items []hclsyntax.ObjectConsItem) (cty.Value, int) {
	elems, total := make(map[string]cty.Value, len(items)), budget.MappingMemory(len(items))
	for _, item := range items {
		name, isWord := bareWord(item.KeyExpr)
		v, size := literalString(item.ValueExpr)
		if !isWord || size == 0 {
			return cty.NilVal, 0
		}
		elems[name] = v
		total += len(name) + size
	}
	if hasRepeat := len(elems) < len(items); hasRepeat || len(items) == 0 {
		return cty.NilVal, 0
	}
	return cty.MapVal(elems), total
}

func bareWord(expr hclsyntax.Expression) (string, bool) {
	if key, ok := expr.(*hclsyntax.ObjectConsKeyExpr); ok && !key.ForceNonLiteral {
		if word, ok := key.Wrapped.(*hclsyntax.ScopeTraversalExpr); ok && len(word.Traversal) == 1 {
			return normalized(word.Traversal.RootName()), true
		}
	}
	return "", false
}

// normalized is [cty.NormalizeString], which is slow to find that ASCII needs no change.
func normalized(text string) string {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return cty.NormalizeString(text)
		}
	}
	return text
}
