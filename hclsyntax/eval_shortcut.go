package hclsyntax

// This file is the fast path for the stock operators on known, unmarked values.
// Calling an operator's function gives the same results at many times the cost.

import (
	"cmp"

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
	integer func(a, b int64) int64 // if set, what binary does to small whole numbers
	ifEqual cty.Value              // if set, the result for equal operands

	divides bool // its cost follows its operands, however small the result
}

var shortcuts = map[function.Function]*shortcut{
	stdlib.NotFunc:    {operand: cty.Bool, unary: not},
	stdlib.NegateFunc: {operand: cty.Number, unary: cty.Value.Negate},

	stdlib.AndFunc: {operand: cty.Bool, binary: and},
	stdlib.OrFunc:  {operand: cty.Bool, binary: or},

	stdlib.AddFunc:      {operand: cty.Number, binary: cty.Value.Add, integer: add},
	stdlib.SubtractFunc: {operand: cty.Number, binary: cty.Value.Subtract, integer: subtract},
	stdlib.MultiplyFunc: {operand: cty.Number, binary: cty.Value.Multiply, integer: multiply},
	stdlib.DivideFunc:   {operand: cty.Number, binary: cty.Value.Divide, divides: true},
	stdlib.ModuloFunc:   {operand: cty.Number, binary: cty.Value.Modulo, divides: true},

	stdlib.LessThanFunc:             {operand: cty.Number, binary: cty.Value.LessThan},
	stdlib.GreaterThanFunc:          {operand: cty.Number, binary: cty.Value.GreaterThan},
	stdlib.LessThanOrEqualToFunc:    {operand: cty.Number, binary: cty.Value.LessThan, ifEqual: cty.True},
	stdlib.GreaterThanOrEqualToFunc: {operand: cty.Number, binary: cty.Value.GreaterThan, ifEqual: cty.True},

	stdlib.EqualFunc:    {operand: cty.DynamicPseudoType, binary: always(cty.False), ifEqual: cty.True},
	stdlib.NotEqualFunc: {operand: cty.DynamicPseudoType, binary: always(cty.True), ifEqual: cty.False},
}

var noShortcut shortcut

func shortcutFor(op *Operation) *shortcut { return cmp.Or(shortcuts[op.Impl], &noShortcut) }

// operandType returns the type of op's ith parameter. s is op's shortcut.
func (s *shortcut) operandType(op *Operation, i int) cty.Type {
	if s.operand != cty.NilType {
		return s.operand
	}
	if params := op.Impl.Params(); i < len(params) {
		return params[i].Type
	}
	return cty.DynamicPseudoType
}

// takesAsItIs reports whether v is a string, number or bool that needs no converting.
func (s *shortcut) takesAsItIs(v cty.Value) bool {
	return v.Type().IsPrimitiveType() && values.Fits(v.Type(), s.operand)
}

// takeShortcut applies a binary operator, unless that needs the general path.
func (ev *evaluator) takeShortcut(s *shortcut, lhs, rhs cty.Value) (v cty.Value, ok bool) {
	switch {
	case s.binary == nil:
		return cty.NilVal, false
	case s.operand == cty.DynamicPseudoType:
		ok = ev.run.Regular(lhs) && ev.run.Regular(rhs)
	default:
		ok = values.IsPlain(lhs) && values.IsPlain(rhs)
	}
	ev.oweNodes(operatorNodes)
	if !ok || ev.run.Spent() {
		return cty.NilVal, false
	}
	if s.integer != nil {
		if v, ok := ev.run.Calculate(s.integer, lhs, rhs); ok {
			ev.oweNodes(operatorNodes) // in place of the price of arithmetic
			return v, true
		}
	}
	return ev.applyShortcut(s, lhs, rhs)
}

// applyShortcut has go-cty's methods apply a binary operator to operands that suit them.
func (ev *evaluator) applyShortcut(s *shortcut, lhs, rhs cty.Value) (v cty.Value, ok bool) {
	defer func() {
		if recover() != nil { // as on 0/0, which the general path explains
			ok = false
		}
	}()
	switch v = s.binary(lhs, rhs); {
	case s.ifEqual != cty.NilVal && v != s.ifEqual && ev.run.Equal(lhs, rhs):
		v = s.ifEqual
	case v.Type() == cty.Number:
		// The copy also sheds the scratch space that the result was computed in.
		f := v.AsBigFloat()
		ev.run.Admit(f)
		ev.run.Arithmetic(f)
		if s.divides {
			ev.run.Arithmetic(lhs.AsBigFloat())
			ev.run.Arithmetic(rhs.AsBigFloat())
		}
		v = cty.NumberVal(f)
	}
	return v, true
}

func not(v cty.Value) cty.Value        { return cty.BoolVal(v != cty.True) }
func and(lhs, rhs cty.Value) cty.Value { return cty.BoolVal(lhs == cty.True && rhs == cty.True) }
func or(lhs, rhs cty.Value) cty.Value  { return cty.BoolVal(lhs == cty.True || rhs == cty.True) }

func add(a, b int64) int64      { return a + b }
func subtract(a, b int64) int64 { return a - b }
func multiply(a, b int64) int64 { return a * b }

func always(v cty.Value) func(lhs, rhs cty.Value) cty.Value {
	return func(_, _ cty.Value) cty.Value { return v }
}
