package outline

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// Text returns the text of a string or a key that is written out, in either syntax.
// It evaluates nothing that could take long.
func Text(expr hcl.Expression) (string, bool) {
	if key, ok := expr.(*hclsyntax.ObjectConsKeyExpr); ok {
		if word := hcl.ExprAsKeyword(key); word != "" {
			return word, true
		}
		expr = key.Wrapped
	}
	if native, ok := expr.(hclsyntax.Expression); ok && isComputed(native) {
		return "", false
	}
	v, diags := expr.Value(nil)
	if diags.HasErrors() || v.Type() != cty.String || !values.IsPlain(v) {
		return "", false
	}
	return v.AsString(), true
}

func isComputed(expr hclsyntax.Expression) bool {
	if template, ok := expr.(*hclsyntax.TemplateExpr); ok {
		return slices.ContainsFunc(template.Parts, isComputed)
	}
	_, isLiteral := expr.(*hclsyntax.LiteralValueExpr)
	return !isLiteral
}
