package values

import (
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/convert"
)

// A Converter converts values and unifies types.
type Converter struct {
	Model     bool  // follow the information model's rules, not go-cty's
	MaxDigits int   // bounds numbers read from strings; 0 is DefaultMaxDigits
	Meter     Meter // is charged for unusually costly work; may be nil
}

// A Meter is a budget of evaluation steps.
type Meter interface {
	// Step charges n steps and reports whether to go on.
	Step(n int) bool
}

// Safety classes the conversion between two types.
type Safety uint8

// The classes of conversion, from worst to best.
const (
	Impossible Safety = iota // there is no conversion
	Unsafe                   // it may fail or lose information
	Safe                     // it succeeds for every value
)

// Convert converts v to ty. An error is a [cty.PathError].
func (c Converter) Convert(v cty.Value, ty cty.Type) (cty.Value, error) {
	v, err := convert.Convert(v, ty)
	if err != nil {
		return cty.NilVal, faultf("%w", err).pathError()
	}
	return v, nil
}

// Unify returns the type to which all the given types convert, if there is one.
func (c Converter) Unify(types ...cty.Type) (cty.Type, bool) {
	ty, _ := convert.UnifyUnsafe(types)
	return ty, ty != cty.NilType
}

// Classify tells whether from converts to to, and how safely.
func (c Converter) Classify(from, to cty.Type) Safety {
	switch {
	case from.Equals(to) || convert.GetConversion(from, to) != nil:
		return Safe
	case convert.GetConversionUnsafe(from, to) != nil:
		return Unsafe
	}
	return Impossible
}
