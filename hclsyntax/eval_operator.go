package hclsyntax

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

func (ev *evaluator) unary(e *UnaryOpExpr) (cty.Value, budget.Bound) {
	start := ev.checkpoint()
	shortcut := shortcutFor(e.Op)
	operand := ev.operand(ev.value(e.Val), shortcut.operandType(e.Op, 0), e.Val, e)
	if ev.failedSince(start) {
		return scalar(cty.UnknownVal(e.Op.Type))
	}
	if shortcut.unary != nil && values.IsPlain(operand) {
		ev.oweNodes(operatorNodes)
		return scalar(shortcut.unary(operand))
	}
	return ev.operate(e, e.Op, operand)
}

func (ev *evaluator) binary(e *BinaryOpExpr) (cty.Value, budget.Bound) {
	lhs, _, lhsDiags := ev.aside(e.LHS)
	rhs, _, rhsDiags := ev.aside(e.RHS)
	shortcut := shortcutFor(e.Op)
	isSimple := lhsDiags == nil && rhsDiags == nil && e.Op.ShortCircuit == nil
	if isSimple && shortcut.takesAsItIs(lhs) && shortcut.takesAsItIs(rhs) {
		if v, ok := ev.takeShortcut(shortcut, lhs, rhs); ok {
			return scalar(v)
		}
	}
	return ev.convertAndOperate(e, shortcut, lhs, rhs, lhsDiags, rhsDiags)
}

// convertAndOperate finishes a binary operation, given the value and the diagnostics
// of each operand. Those may be marked, unknown, or of other types than it takes.
func (ev *evaluator) convertAndOperate(e *BinaryOpExpr, shortcut *shortcut, lhs, rhs cty.Value, lhsDiags, rhsDiags hcl.Diagnostics) (cty.Value, budget.Bound) {
	start := ev.checkpoint()
	bothText := lhs.Type() == cty.String && rhs.Type() == cty.String
	var marks markSet
	lhs = marks.strip(ev.operand(lhs, shortcut.operandType(e.Op, 0), e.LHS, e))
	rhs = marks.strip(ev.operand(rhs, shortcut.operandType(e.Op, 1), e.RHS, e))
	if ev.failedSince(start) {
		if e.Op == OpAdd && bothText {
			ev.diags = ev.diags[:start+1] // adding strings is one mistake
		}
		ev.include(lhsDiags, rhsDiags)
		return scalar(cty.UnknownVal(e.Op.Type))
	}
	if e.Op.ShortCircuit != nil {
		if e.Op != OpLogicalAnd && e.Op != OpLogicalOr { // the application's code is to see them
			lhsDiags, rhsDiags = ev.written(lhsDiags), ev.written(rhsDiags)
			ev.effects++
		}
		if v, diags := e.Op.ShortCircuit(lhs, rhs, lhsDiags, rhsDiags); v.Type() != cty.NilType {
			ev.include(diags)
			return marks.apply(v), ev.run.BoundOf(v)
		}
	}
	if ev.include(lhsDiags, rhsDiags); ev.failedSince(start) {
		return scalar(marks.apply(cty.UnknownVal(e.Op.Type)))
	}
	if v, ok := ev.takeShortcut(shortcut, lhs, rhs); ok {
		return scalar(marks.apply(v))
	}
	v, bound := ev.operate(e, e.Op, lhs, rhs)
	if !ev.failedSince(start) {
		v = marks.apply(v)
	}
	return v, bound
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
func (ev *evaluator) operate(e Expression, op *Operation, operands ...cty.Value) (cty.Value, budget.Bound) {
	args := slices.Clone(operands)
	if !ev.payToOperate(args) {
		return unknownResult()
	}
	v, bound, err := ev.invoke(ev.scratch.Callee(op.Impl), args, make([]budget.Bound, len(args))) // they are paid for in full
	if err != nil {
		ev.fail(func() { ev.report(errOperation.At(e.Range(), operationFault(err, args)), e) })
		return scalar(cty.UnknownVal(op.Type))
	}
	if v.Type() == cty.Number && values.IsPlain(v) {
		ev.run.Admit(v.AsBigFloat())
	}
	return v, bound
}

func operationFault(err error, operands []cty.Value) string {
	if i, ok := faultyArgument(err, operands); ok && operands[i].IsNull() {
		return nullOperand
	}
	return errorText(err)
}
