package specfile

// This file reads the arguments that narrow a type: enum, min and the like.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/hcl/hcl/hcldec"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/constraint"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// constrained applies the constraints in c to spec, whose values have type ty.
func (l *loader) constrained(spec hcldec.Spec, c content, ty cty.Type) hcldec.Spec {
	leaves := leafTypes(nil, ty)
	want := hclschema.Constraint{
		Enum:    l.enum(c, leaves),
		Min:     l.bound(c, "min"),
		Max:     l.bound(c, "max"),
		Integer: l.flag(c, "integer"),
		Pattern: l.pattern(c),
		NotNull: l.argument(c, "nullable", cty.Bool) == cty.False,
	}
	l.needs(c, leaves, cty.Number, "min", "max", "integer")
	l.needs(c, leaves, cty.String, "pattern")
	switch rule, err := constraint.NewRule(want); {
	case err != nil: // all else has been checked
		l.report(errConstraint.At(c.placeOf("max"), "max", err))
	case rule != nil:
		return &hcldec.ConstrainedSpec{Wrapped: spec, Constraint: want}
	}
	return spec
}

// leafTypes adds to found, once each, the types within ty that have no parts.
func leafTypes(found []cty.Type, ty cty.Type) []cty.Type {
	switch {
	case ty.IsCollectionType():
		return leafTypes(found, ty.ElementType())
	case ty.IsTupleType():
		for _, elem := range ty.TupleElementTypes() {
			found = leafTypes(found, elem)
		}
	case ty.IsObjectType():
		for _, attr := range ty.AttributeTypes() {
			found = leafTypes(found, attr)
		}
	case !slices.Contains(found, ty):
		return append(found, ty)
	}
	return found
}

// needs reports the arguments that could have no effect, because they concern a
// type that is not among leaves.
func (l *loader) needs(c content, leaves []cty.Type, ty cty.Type, arguments ...string) {
	if slices.Contains(leaves, ty) || slices.Contains(leaves, cty.DynamicPseudoType) {
		return
	}
	for _, name := range arguments {
		if attr := c.attrs[name]; attr != nil {
			l.report(errConstraint.At(attr.NameRange, name, fmt.Sprintf(onlyFor, ty.FriendlyName())))
		}
	}
}

// pattern returns a regular expression that compiles, or "". It charges for the
// compiled form, which a short pattern can make large.
func (l *loader) pattern(c content) string {
	text := l.text(c, "pattern")
	if text == "" {
		return ""
	}
	size, err := constraint.PatternSize(text)
	if err != nil {
		l.report(errConstraint.At(c.placeOf("pattern"), "pattern", diag.Clip(strings.TrimPrefix(err.Error(), "error parsing regexp: "))))
		return ""
	}
	if !l.run.Charge(budget.Compile, size) {
		return ""
	}
	return text
}

// bound returns the number in an argument, or cty.NilVal if there is none.
func (l *loader) bound(c content, name string) cty.Value {
	if v := l.argument(c, name, cty.Number); values.IsPlain(v) {
		return v
	}
	return cty.NilVal
}

// enum returns the values that are allowed. If there is one type in leaves, they
// are converted to it, as the values that they are compared with will be.
func (l *loader) enum(c content, leaves []cty.Type) []cty.Value {
	ty := cty.DynamicPseudoType
	if len(leaves) == 1 && leaves[0].IsPrimitiveType() {
		ty = cty.List(leaves[0])
	}
	list := l.argument(c, "enum", ty)
	if !values.IsPlain(list) {
		return nil
	}
	var allowed []cty.Value
	if values.IsSequence(list.Type()) {
		allowed = slices.DeleteFunc(values.Slice(list), cty.Value.IsNull) // "nullable" decides on null
	}
	if len(allowed) == 0 || slices.ContainsFunc(allowed, func(v cty.Value) bool { return !v.Type().IsPrimitiveType() }) {
		l.report(errConstraint.At(c.placeOf("enum"), "enum", notChoices))
		return nil
	}
	return allowed
}
