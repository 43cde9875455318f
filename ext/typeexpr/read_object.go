package typeexpr

import (
	"errors"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// An attribute is the right-hand side of one item in an object type.
type attribute struct {
	ty       cty.Type
	within   *Defaults
	optional bool
	fallback *cty.Value
}

func (r *reader) object(arg hcl.Expression, whole hcl.Range) (cty.Type, *Defaults) {
	items, diags := hcl.ExprMap(arg)
	if diags.HasErrors() {
		return r.fail(diag.Within(errArgumentShape.At(arg.Range(), "object", "braces", usage["object"]), whole))
	}
	var defaults Defaults
	var optional []string
	types := make(map[string]cty.Type, len(items))
	for _, item := range items {
		name, d := attributeName(item.Key)
		if name = r.run.Name(name); r.run.Spent() {
			break
		}
		if _, taken := types[name]; taken && d == nil {
			d = errRepeatedName.At(item.Key.Range(), diag.Clip(name))
		}
		if d != nil {
			r.report(diag.Within(d, whole))
			continue
		}
		attr := r.attribute(item.Value)
		if attr.ty == cty.NilType {
			continue
		}
		types[name] = attr.ty
		if attr.optional {
			optional = append(optional, name)
		}
		defaults.addValue(name, attr.fallback)
		defaults.addChild(name, attr.within)
	}
	return defaults.of(cty.ObjectWithOptionalAttrs(types, optional))
}

func attributeName(key hcl.Expression) (string, *hcl.Diagnostic) {
	if word := hcl.ExprAsKeyword(key); word != "" {
		return word, nil
	}
	text, ok := quotedText(key)
	switch {
	case !ok:
		return "", errComputedName.At(key.Range())
	case !needsQuotes(text, true):
		return "", diag.Replace(errQuotedName.At(key.Range(), diag.Clip(text)), key.Range(), text)
	}
	return text, nil
}

// quotedText returns the text of a native string that has no interpolation.
func quotedText(expr hcl.Expression) (string, bool) {
	expr = hcl.UnwrapExpression(expr)
	if key, ok := expr.(*hclsyntax.ObjectConsKeyExpr); ok {
		expr = key.Wrapped
	}
	template, ok := expr.(*hclsyntax.TemplateExpr)
	if !ok || !template.IsStringLiteral() {
		return "", false
	}
	text, _ := template.Parts[0].Value(nil)
	if text.Type() != cty.String || !values.IsPlain(text) {
		return "", false
	}
	return text.AsString(), true
}

// attribute reads T, optional(T) or optional(T, default). An optional() with no
// argument gives no type at all, so the object goes without the attribute.
func (r *reader) attribute(expr hcl.Expression) (attr attribute) {
	call, _ := hcl.ExprCall(expr)
	if call == nil || call.Name != "optional" {
		attr.ty, attr.within = r.typeExpr(expr)
		return attr
	}
	args := call.Arguments
	if len(args) > 0 {
		attr.ty, attr.within = r.typeExpr(args[0])
	}
	if d := r.misusedOptional(call); d != nil {
		r.report(diag.Within(d, expr.Range()))
		return attr
	}
	attr.optional = true
	if len(args) == 2 {
		attr.fallback = r.defaultValue(args[1], attr)
	}
	return attr
}

func (r *reader) misusedOptional(call *hcl.StaticCall) *hcl.Diagnostic {
	switch n := len(call.Arguments); {
	case n > 0 && r.dialect == exact:
		return errOptionalInExact.At(call.NameRange)
	case n > 1 && r.dialect == constraint:
		return errNoDefaults.At(call.ArgsRange)
	case n == 0 || n > 2:
		return errOptionalArguments.At(call.ArgsRange)
	}
	return nil
}

func (r *reader) defaultValue(expr hcl.Expression, attr attribute) *cty.Value {
	v, diags := expr.Value(r.ctx)
	r.diags = append(r.diags, diags...)
	// Converting and applying a default each pass over its type several times, which
	// is most of the work when the default itself is small.
	const passesOverType = 16
	if diags.HasErrors() || !r.run.PayToCompareTypes(attr.ty, passesOverType) {
		return nil
	}
	v, err := r.run.Convert(v, attr.ty)
	if err != nil {
		var at cty.PathError
		errors.As(err, &at)
		r.report(errBadDefault.At(eval.Blame(expr, at.Path).Range(), values.ErrorText(err)))
		return nil
	}
	// Defaults within a default multiply, so a short type could otherwise stand
	// for a value of any size.
	if r.run.Spent() || !r.run.Keep(attr.within.apply(byCtyRules(r.run), v)) {
		return nil
	}
	return &v
}
