package hclsyntax

import (
	"github.com/hcl/hcl"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
	"github.com/zclconf/go-cty/cty/function/stdlib"
)

// Operation is what an operator does.
type Operation struct {
	// Impl computes the result. Operands are converted to its parameters' types.
	Impl function.Function

	// Type is the type of the result.
	Type cty.Type

	// ShortCircuit, if set, sees a binary operator's operands before Impl does,
	// converted and unmarked, with the diagnostics of each. It returns the result
	// and the diagnostics to keep, or [cty.NilVal] to leave the matter to Impl.
	ShortCircuit func(lhs, rhs cty.Value, lhsDiags, rhsDiags hcl.Diagnostics) (cty.Value, hcl.Diagnostics)
}

// The operators. The parser uses these very pointers, so they can be compared.
var (
	OpLogicalOr  = &Operation{Impl: stdlib.OrFunc, Type: cty.Bool, ShortCircuit: decidedBy(cty.True)}
	OpLogicalAnd = &Operation{Impl: stdlib.AndFunc, Type: cty.Bool, ShortCircuit: decidedBy(cty.False)}
	OpLogicalNot = &Operation{Impl: stdlib.NotFunc, Type: cty.Bool}

	OpEqual              = &Operation{Impl: stdlib.EqualFunc, Type: cty.Bool}
	OpNotEqual           = &Operation{Impl: stdlib.NotEqualFunc, Type: cty.Bool}
	OpGreaterThan        = &Operation{Impl: stdlib.GreaterThanFunc, Type: cty.Bool}
	OpGreaterThanOrEqual = &Operation{Impl: stdlib.GreaterThanOrEqualToFunc, Type: cty.Bool}
	OpLessThan           = &Operation{Impl: stdlib.LessThanFunc, Type: cty.Bool}
	OpLessThanOrEqual    = &Operation{Impl: stdlib.LessThanOrEqualToFunc, Type: cty.Bool}

	OpAdd      = &Operation{Impl: stdlib.AddFunc, Type: cty.Number}
	OpSubtract = &Operation{Impl: stdlib.SubtractFunc, Type: cty.Number}
	OpMultiply = &Operation{Impl: stdlib.MultiplyFunc, Type: cty.Number}
	OpDivide   = &Operation{Impl: stdlib.DivideFunc, Type: cty.Number}
	OpModulo   = &Operation{Impl: stdlib.ModuloFunc, Type: cty.Number}
	OpNegate   = &Operation{Impl: stdlib.NegateFunc, Type: cty.Number}
)

var unknownBool = cty.UnknownVal(cty.Bool).RefineNotNull()

// decidedBy returns the short circuit of a logical operator, which gives decisive
// as soon as either operand has that value. Null counts as false here.
func decidedBy(decisive cty.Value) func(lhs, rhs cty.Value, lhsDiags, rhsDiags hcl.Diagnostics) (cty.Value, hcl.Diagnostics) {
	decides := func(v cty.Value) bool { return v.IsKnown() && (v == cty.True) == (decisive == cty.True) }
	return func(lhs, rhs cty.Value, lhsDiags, rhsDiags hcl.Diagnostics) (cty.Value, hcl.Diagnostics) {
		switch {
		case decides(lhs):
			return decisive, lhsDiags
		case decides(rhs):
			return decisive, rhsDiags
		case !lhs.IsKnown() && (rhs.IsKnown() || !lhsDiags.HasErrors()):
			return unknownBool, lhsDiags // it may yet decide, and so excuse the other
		case lhs.IsKnown() && !rhs.IsKnown():
			return unknownBool, rhsDiags
		}
		return cty.NilVal, nil
	}
}
