package hclsyntax

// This file is the fast path for the stock operators on known, unmarked values.
// Calling an operator's function gives the same results at many times the cost.

import (
	"bytes"
	"math/big"

	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
	"github.com/zclconf/go-cty/cty/function/stdlib"
)

// A shortcut computes one operator directly. The zero shortcut computes none.
type shortcut struct {
	operand cty.Type
	unary   func(v cty.Value) cty.Value
	binary  func(lhs, rhs cty.Value) cty.Value
}

var shortcuts = map[function.Function]shortcut{
	stdlib.NotFunc:    {operand: cty.Bool, unary: cty.Value.Not},
	stdlib.NegateFunc: {operand: cty.Number, unary: cty.Value.Negate},

	stdlib.AndFunc: {operand: cty.Bool, binary: cty.Value.And},
	stdlib.OrFunc:  {operand: cty.Bool, binary: cty.Value.Or},

	stdlib.AddFunc:      {operand: cty.Number, binary: cty.Value.Add},
	stdlib.SubtractFunc: {operand: cty.Number, binary: cty.Value.Subtract},
	stdlib.MultiplyFunc: {operand: cty.Number, binary: cty.Value.Multiply},
	stdlib.DivideFunc:   {operand: cty.Number, binary: cty.Value.Divide},
	stdlib.ModuloFunc:   {operand: cty.Number, binary: cty.Value.Modulo},

	stdlib.LessThanFunc:             {operand: cty.Number, binary: cty.Value.LessThan},
	stdlib.GreaterThanFunc:          {operand: cty.Number, binary: cty.Value.GreaterThan},
	stdlib.LessThanOrEqualToFunc:    {operand: cty.Number, binary: orEqual(cty.Value.LessThan)},
	stdlib.GreaterThanOrEqualToFunc: {operand: cty.Number, binary: orEqual(cty.Value.GreaterThan)},

	stdlib.EqualFunc:    {operand: cty.DynamicPseudoType, binary: equalIs(true)},
	stdlib.NotEqualFunc: {operand: cty.DynamicPseudoType, binary: equalIs(false)},
}

// operandType returns the type of op's ith parameter. s is op's shortcut.
func (s shortcut) operandType(op *Operation, i int) cty.Type {
	if s.operand != cty.NilType {
		return s.operand
	}
	if params := op.Impl.Params(); i < len(params) {
		return params[i].Type
	}
	return cty.DynamicPseudoType
}

// takeShortcut applies a binary operator, unless that needs the general path.
func (ev *evaluator) takeShortcut(s shortcut, lhs, rhs cty.Value) (v cty.Value, ok bool) {
	switch {
	case s.binary == nil:
		return cty.NilVal, false
	case s.operand == cty.DynamicPseudoType:
		ok = ev.isRegular(lhs) && ev.isRegular(rhs)
	default:
		ok = isPlain(lhs) && isPlain(rhs)
	}
	if !ok || !ev.step(arithmeticSteps) {
		return cty.NilVal, false
	}
	defer func() {
		if recover() != nil { // as on 0/0, which the general path explains
			ok = false
		}
	}()
	if v = s.binary(lhs, rhs); v.Type() == cty.Number {
		// The copy also sheds the scratch space that the result was computed in.
		f := v.AsBigFloat()
		ev.run.Admit(f)
		v = cty.NumberVal(f)
	}
	return v, true
}

// isRegular reports whether equal can take v, and pays for it to do so.
func (ev *evaluator) isRegular(v cty.Value) bool {
	switch ty := v.Type(); {
	case !v.IsKnown():
		return false
	case v.IsNull() || ty == cty.Number || ty == cty.Bool:
		return true
	case ty == cty.String:
		return ev.step(len(v.AsString()) / 1024)
	}
	extent := ev.run.Measure(v)
	return ev.step(extent.Visit/2) && !extent.Irregular
}

func orEqual(strictly func(lhs, rhs cty.Value) cty.Value) func(lhs, rhs cty.Value) cty.Value {
	return func(lhs, rhs cty.Value) cty.Value {
		return cty.BoolVal(strictly(lhs, rhs) == cty.True || equal(lhs, rhs))
	}
}

func equalIs(want bool) func(lhs, rhs cty.Value) cty.Value {
	return func(lhs, rhs cty.Value) cty.Value {
		if lhs.IsNull() || rhs.IsNull() {
			return cty.BoolVal((lhs.IsNull() == rhs.IsNull()) == want)
		}
		return cty.BoolVal((lhs.Type().Equals(rhs.Type()) && equal(lhs, rhs)) == want)
	}
}

// equal compares two values of one type that have no irregular part.
func equal(a, b cty.Value) bool {
	switch ty := a.Type(); {
	case a.IsNull() || b.IsNull():
		return a.IsNull() == b.IsNull()
	case ty == cty.Number:
		return equalNumbers(a.AsBigFloat(), b.AsBigFloat())
	case ty.IsPrimitiveType():
		return a == b
	case a.LengthInt() != b.LengthInt():
		return false
	}
	for x, y := a.ElementIterator(), b.ElementIterator(); x.Next() && y.Next(); {
		xKey, xElem := x.Element()
		yKey, yElem := y.Element()
		if a.Type().IsMapType() && xKey != yKey || !equal(xElem, yElem) {
			return false
		}
	}
	return true
}

// equalNumbers follows go-cty, to which two fractions are equal if they print
// alike. That differs from comparing them only if their precisions differ.
func equalNumbers(a, b *big.Float) bool {
	if a.Prec() == b.Prec() || a.IsInt() || b.IsInt() {
		return a.Cmp(b) == 0
	}
	return bytes.Equal(values.AppendNumber(nil, a), values.AppendNumber(nil, b))
}
