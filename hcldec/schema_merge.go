package hcldec

// Several specs may read one attribute or one type of block. This file makes one
// entry of a schema from what two of them demand. Where an entry cannot say it
// all, it says less, so that it never rules out a body that decodes.

import (
	"cmp"
	"maps"
	"slices"

	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// mergeAttribute adds the demands of b to a, which may be nil, and returns the result.
func mergeAttribute(a, b *hclschema.Attribute) *hclschema.Attribute {
	if a == nil {
		return b
	}
	if !b.Unevaluated {
		narrowValue(a, b)
	}
	a.Required = a.Required || b.Required
	a.Description = cmp.Or(a.Description, b.Description)
	if a.Fields == nil {
		a.Fields = b.Fields
	}
	if b.Default != cty.NilVal {
		a.Default = b.Default
	}
	return a
}

// narrowValue adds to a what b demands of the attribute's value.
func narrowValue(a, b *hclschema.Attribute) {
	switch {
	case a.Unevaluated:
		a.Type, a.Constraint, a.Unevaluated = b.Type, b.Constraint, false
	case a.Type.Equals(b.Type):
		a.Constraint = tighter(a.Constraint, b.Constraint)
	default: // each constraint is on a value of its own type
		ty := narrower(a.Type, b.Type)
		a.Type, a.Constraint = ty, tighter(constraintAs(a, ty), constraintAs(b, ty))
	}
}

// constraintAs returns what is sure to hold of attr once it is converted to ty.
func constraintAs(attr *hclschema.Attribute, ty cty.Type) hclschema.Constraint {
	if attr.Type.Equals(ty) {
		return attr.Constraint
	}
	return hclschema.Constraint{NotNull: attr.Constraint.NotNull}
}

// tighter adds to a each kind of demand that only b makes.
func tighter(a, b hclschema.Constraint) hclschema.Constraint {
	if len(a.Enum) == 0 {
		a.Enum = b.Enum
	}
	if unbounded := a.Min == cty.NilVal && a.Max == cty.NilVal; unbounded && a.Format == "" { // the format says what kind the bounds are
		a.Min, a.Max, a.Format = b.Min, b.Max, b.Format
	}
	a.Pattern = cmp.Or(a.Pattern, b.Pattern)
	a.Integer = a.Integer || b.Integer
	a.NotNull = a.NotNull || b.NotNull
	return a
}

// narrower returns a type for the values that convert both to a and to b.
func narrower(a, b cty.Type) cty.Type {
	switch {
	case a == cty.DynamicPseudoType, a == cty.String && b.IsPrimitiveType():
		return b
	case a.IsListType() && b.IsCollectionType():
		return cty.List(narrower(a.ElementType(), b.ElementType()))
	case a.IsSetType() && b.IsCollectionType():
		return cty.Set(narrower(a.ElementType(), b.ElementType()))
	case a.IsMapType() && b.IsMapType():
		return cty.Map(narrower(a.ElementType(), b.ElementType()))
	case a.IsObjectType() && b.IsObjectType():
		return narrowerObject(a, b)
	}
	return a
}

func narrowerObject(a, b cty.Type) cty.Type {
	types := map[string]cty.Type{}
	maps.Copy(types, b.AttributeTypes())
	for name, ty := range a.AttributeTypes() {
		types[name] = narrower(ty, values.OrAny(types[name]))
	}
	requires := func(ty cty.Type, name string) bool { return ty.HasAttribute(name) && !ty.AttributeOptional(name) }
	optional := slices.DeleteFunc(slices.Collect(maps.Keys(types)), func(name string) bool {
		return requires(a, name) || requires(b, name)
	})
	return cty.ObjectWithOptionalAttrs(types, optional)
}

// longerLabels returns the header that has more labels, or the later of two
// that have as many. A label is a key if it is one in either.
func longerLabels(earlier, later []hclschema.Label) []hclschema.Label {
	short, long := earlier, later
	if len(short) > len(long) {
		short, long = long, short
	}
	for i, label := range short {
		long[i].Key = long[i].Key || label.Key
		usage{description: label.Description, constraint: &label.Constraint}.annotate(&long[i])
	}
	return long
}
