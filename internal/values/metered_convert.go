package values

import (
	"slices"

	"github.com/hcl/hcl/internal/budget"
	"github.com/zclconf/go-cty/cty"
)

// Convert is [Converter.Convert] at the meter's expense, and under its limit on digits.
func (m Metered) Convert(v cty.Value, ty cty.Type) (cty.Value, error) {
	if Fits(v.Type(), ty) {
		return v, nil
	}
	switch from := v.Type(); {
	case from == cty.DynamicPseudoType && !v.IsMarked() && v.IsNull() && ty.IsPrimitiveType():
		return cty.NullVal(ty), nil
	case ty.IsListType() && IsPlain(v) && IsTupleOf(from, ty.ElementType()):
		// A list in all but name, as arguments and the results of conditionals mostly are.
		return m.List(ty.ElementType(), m.Elements(v)), nil
	case !from.IsPrimitiveType() && !m.Pay(m.MeasureType(from).Compare):
		return cty.NilVal, errSpent
	}
	job := m.conversion()
	return job.convert(v, ty)
}

// Fits is the quick test that a value of type from needs no conversion.
func Fits(from, to cty.Type) bool {
	if to.IsPrimitiveType() {
		return from == to
	}
	return to == cty.DynamicPseudoType && from != cty.NilType
}

// Unify is [Converter.Unify] at the meter's expense.
func (m Metered) Unify(types ...cty.Type) (cty.Type, bool) {
	for _, ty := range types {
		if !ty.IsPrimitiveType() && !m.Pay(m.MeasureType(ty).Compare) {
			return cty.NilType, false
		}
	}
	job := m.conversion()
	return job.unifyAll(types)
}

func (m Metered) conversion() conversion {
	return conversion{Converter: Converter{Model: m.Model, MaxDigits: m.Limit(budget.Digits)}, payer: m}
}

// IsTupleOf reports whether elem is primitive and ty is a tuple of nothing else.
func IsTupleOf(ty, elem cty.Type) bool {
	return elem.IsPrimitiveType() && ty.IsTupleType() &&
		!slices.ContainsFunc(ty.TupleElementTypes(), func(other cty.Type) bool { return other != elem })
}
