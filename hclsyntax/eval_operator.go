package hclsyntax

import (
	"slices"

	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
)

func (ev *evaluator) unary(e *UnaryOpExpr) cty.Value {
	start := ev.checkpoint()
	shortcut := shortcuts[e.Op.Impl]
	operand := ev.operand(ev.value(e.Val), shortcut.operandType(e.Op, 0), e.Val, e)
	if ev.failedSince(start) {
		return cty.UnknownVal(e.Op.Type)
	}
	if shortcut.unary != nil && eval.IsPlain(operand) {
		ev.steps += arithmeticSteps / 2
		return shortcut.unary(operand)
	}
	return ev.operate(e, e.Op, operand)
}

func (ev *evaluator) binary(e *BinaryOpExpr) cty.Value {
	lhs, lhsDiags := ev.aside(e.LHS)
	rhs, rhsDiags := ev.aside(e.RHS)

	start := ev.checkpoint()
	shortcut := shortcuts[e.Op.Impl]
	bothText := lhs.Type() == cty.String && rhs.Type() == cty.String
	var marks markSet
	lhs = marks.strip(ev.operand(lhs, shortcut.operandType(e.Op, 0), e.LHS, e))
	rhs = marks.strip(ev.operand(rhs, shortcut.operandType(e.Op, 1), e.RHS, e))
	if ev.failedSince(start) {
		if e.Op == OpAdd && bothText {
			ev.diags = ev.diags[:start+1] // adding strings is one mistake
		}
		ev.include(lhsDiags, rhsDiags)
		return cty.UnknownVal(e.Op.Type)
	}
	if e.Op.ShortCircuit != nil {
		if v, diags := e.Op.ShortCircuit(lhs, rhs, lhsDiags, rhsDiags); v.Type() != cty.NilType {
			ev.include(diags)
			return marks.apply(v)
		}
	}
	if ev.include(lhsDiags, rhsDiags); ev.failedSince(start) {
		return marks.apply(cty.UnknownVal(e.Op.Type))
	}
	v, ok := ev.takeShortcut(shortcut, lhs, rhs)
	if !ok {
		if v = ev.operate(e, e.Op, lhs, rhs); ev.failedSince(start) {
			return v
		}
	}
	return marks.apply(v)
}

// operand converts v, the value of part, or reports that it cannot.
func (ev *evaluator) operand(v cty.Value, ty cty.Type, part, whole Expression) cty.Value {
	converted, err := ev.convert(v, ty)
	if err != nil {
		ev.reject(errOperandType, part, whole, err, operandAdvice(v, whole))
		return cty.DynamicVal
	}
	return converted
}

func operandAdvice(v cty.Value, whole Expression) string {
	if sum, ok := whole.(*BinaryOpExpr); ok && sum.Op == OpAdd && v.Type() == cty.String {
		return joinByTemplate
	}
	return ""
}

// operate is the general path: it calls the operator's function.
func (ev *evaluator) operate(e Expression, op *Operation, operands ...cty.Value) cty.Value {
	steps := unknownSteps
	for _, operand := range operands {
		steps += ev.run.Measure(operand).Compare
	}
	if !ev.step(steps) {
		return cty.DynamicVal
	}
	v, err := ev.run.Below(ev.depth).Call(op.Impl, slices.Clone(operands))
	if err != nil {
		ev.report(errOperation.At(e.Range(), operationFault(err, operands)), e)
		return cty.UnknownVal(op.Type)
	}
	if v.Type() == cty.Number && eval.IsPlain(v) {
		ev.run.Admit(v.AsBigFloat())
	}
	return v
}

func operationFault(err error, operands []cty.Value) string {
	if i, ok := faultyArgument(err, operands); ok && operands[i].IsNull() {
		return nullOperand
	}
	return errorText(err)
}
