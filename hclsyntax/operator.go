package hclsyntax

import (
	"github.com/hcl/hcl"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
	"github.com/zclconf/go-cty/cty/function/stdlib"
)

// Operation is what an operator does.
type Operation struct {
	Impl         function.Function
	Type         cty.Type
	ShortCircuit func(lhs, rhs cty.Value, lhsDiags, rhsDiags hcl.Diagnostics) (cty.Value, hcl.Diagnostics)
}

// The operators.
var (
	OpLogicalOr          = &Operation{Impl: stdlib.OrFunc, Type: cty.Bool}
	OpLogicalAnd         = &Operation{Impl: stdlib.AndFunc, Type: cty.Bool}
	OpLogicalNot         = &Operation{Impl: stdlib.NotFunc, Type: cty.Bool}
	OpEqual              = &Operation{Impl: stdlib.EqualFunc, Type: cty.Bool}
	OpNotEqual           = &Operation{Impl: stdlib.NotEqualFunc, Type: cty.Bool}
	OpGreaterThan        = &Operation{Impl: stdlib.GreaterThanFunc, Type: cty.Bool}
	OpGreaterThanOrEqual = &Operation{Impl: stdlib.GreaterThanOrEqualToFunc, Type: cty.Bool}
	OpLessThan           = &Operation{Impl: stdlib.LessThanFunc, Type: cty.Bool}
	OpLessThanOrEqual    = &Operation{Impl: stdlib.LessThanOrEqualToFunc, Type: cty.Bool}
	OpAdd                = &Operation{Impl: stdlib.AddFunc, Type: cty.Number}
	OpSubtract           = &Operation{Impl: stdlib.SubtractFunc, Type: cty.Number}
	OpMultiply           = &Operation{Impl: stdlib.MultiplyFunc, Type: cty.Number}
	OpDivide             = &Operation{Impl: stdlib.DivideFunc, Type: cty.Number}
	OpModulo             = &Operation{Impl: stdlib.ModuloFunc, Type: cty.Number}
	OpNegate             = &Operation{Impl: stdlib.NegateFunc, Type: cty.Number}
)
