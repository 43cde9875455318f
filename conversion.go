package hcl

import (
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// ConversionSafety classes the conversion from one type to another.
type ConversionSafety int

// The classes of conversion, from worst to best.
const (
	NoConversion     ConversionSafety = iota
	UnsafeConversion                  // it may fail, or lose information
	SafeConversion                    // it succeeds for every value
)

// String returns "none", "unsafe" or "safe".
func (s ConversionSafety) String() string {
	switch s {
	case UnsafeConversion:
		return "unsafe"
	case SafeConversion:
		return "safe"
	}
	return "none"
}

// Safety tells whether values of one type convert to another under r.
func (r ConversionRules) Safety(from, to cty.Type) ConversionSafety {
	return ConversionSafety(r.converter().Classify(from, to))
}

// Convert converts v to ty under r, safely or not. An error is a
// [cty.PathError] that leads to the element at fault.
func (r ConversionRules) Convert(v cty.Value, ty cty.Type) (cty.Value, error) {
	return r.converter().Convert(v, ty)
}

// Unify returns the type that r chooses for values of the given types to share,
// and whether there is one.
func (r ConversionRules) Unify(types ...cty.Type) (cty.Type, bool) {
	return r.converter().Unify(types...)
}

func (r ConversionRules) converter() values.Converter {
	return values.Converter{Model: r == ModelRules}
}
