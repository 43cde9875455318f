package eval

import (
	"maps"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/suggest"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// Blame follows path into expr for as long as that is written out as lists and
// objects, and returns the innermost expression that it reaches.
func Blame(expr hcl.Expression, path cty.Path) hcl.Expression {
	for _, step := range path {
		var key cty.Value
		switch step := step.(type) {
		case cty.GetAttrStep:
			key = cty.StringVal(step.Name)
		case cty.IndexStep:
			key = step.Key
		}
		item, ok := partsOf(expr)[keyText(key)]
		if !ok {
			break
		}
		expr = item.Value
	}
	return expr
}

// partsOf returns the elements or items that expr spells out, by index or key.
func partsOf(expr hcl.Expression) map[string]hcl.KeyValuePair {
	parts := map[string]hcl.KeyValuePair{}
	elems, _ := hcl.ExprList(expr)
	for i, elem := range elems {
		parts[keyText(values.Int(int64(i)))] = hcl.KeyValuePair{Key: elem, Value: elem}
	}
	items, _ := hcl.ExprMap(expr)
	for _, item := range items {
		if key, ok := ConstantText(item.Key); ok {
			parts[key] = item
		}
	}
	return parts
}

func keyText(key cty.Value) string {
	switch {
	case key.IsMarked() || key.IsNull() || !key.IsKnown():
	case key.Type() == cty.String:
		return key.AsString()
	case key.Type() == cty.Number:
		return values.NumberText(key)
	}
	return ""
}

// Dropped reports each attribute, at any depth of v, that converting v to ty
// would discard. v is the value of expr.
func Dropped(expr hcl.Expression, v cty.Value, ty cty.Type) hcl.Diagnostics {
	return diag.Sort(dropped(expr, v, ty, false))
}

// dropped hides the names inside a marked value, which may be secret.
func dropped(expr hcl.Expression, v cty.Value, ty cty.Type, secret bool) (diags hcl.Diagnostics) {
	secret = secret || v.IsMarked()
	if v, _ = v.Unmark(); !values.IsPlain(v) || !v.CanIterateElements() || ty == cty.DynamicPseudoType {
		return nil
	}
	parts := partsOf(expr)
	for i, it := 0, v.ElementIterator(); it.Next(); i++ {
		key, elem := it.Element()
		name := keyText(key)
		part, ok := parts[name]
		if !ok {
			part = hcl.KeyValuePair{Key: expr, Value: hcl.StaticExpr(elem, expr.Range())}
		}
		switch {
		case ty.IsCollectionType():
			diags = append(diags, dropped(part.Value, elem, ty.ElementType(), secret)...)
		case ty.IsTupleType() && i < ty.Length():
			diags = append(diags, dropped(part.Value, elem, ty.TupleElementType(i), secret)...)
		case !ty.IsObjectType() || key.Type() != cty.String:
		case ty.HasAttribute(name):
			diags = append(diags, dropped(part.Value, elem, ty.AttributeType(name), secret)...)
		case secret:
			diags = append(diags, errDropped.At(part.Key.Range(), hiddenName, ""))
		default:
			diags = append(diags, errDropped.At(part.Key.Range(), diag.Clip(name), suggest.Hint(name, maps.Keys(ty.AttributeTypes()))))
		}
	}
	return diags
}
