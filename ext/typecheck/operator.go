package typecheck

import (
	"slices"

	"github.com/hcl/hcl/hclsyntax"
	"github.com/zclconf/go-cty/cty"
)

func (p *pass) unary(e *hclsyntax.UnaryOpExpr) *shape {
	operand := p.operand(e.Val, e.Op, 0, "The operand")
	if !operand.constant {
		return p.ofType(e.Op.Type)
	}
	folded := *e
	folded.Val = literal(operand.val, e.Val)
	return p.evaluate(&folded)
}

func (p *pass) binary(e *hclsyntax.BinaryOpExpr) *shape {
	first := len(p.findings)
	lhs, left := p.test(func() *shape { return p.operand(e.LHS, e.Op, 0, "The left operand") })
	p.adviseJoin(first, e, e.LHS)
	decisive, logical := decisiveValue(e.Op)
	if logical {
		defer p.enter(left, !decisive)()
	}
	rhs, right := p.test(func() *shape { return p.operand(e.RHS, e.Op, 1, "The right operand") })
	p.adviseJoin(first, e, e.RHS)
	switch e.Op {
	case hclsyntax.OpEqual:
		p.comparison(e, lhs, rhs, false)
	case hclsyntax.OpNotEqual:
		p.comparison(e, lhs, rhs, true)
	case hclsyntax.OpModulo:
		if v, ok := p.constantAs(rhs, cty.Number); ok && v.AsBigFloat().Sign() == 0 {
			p.warn(warnModuloZero.At(e.Range()))
		}
	}
	settledByOne := left.rulesOut(!decisive) || right.rulesOut(!decisive)
	switch {
	case lhs.constant && rhs.constant:
		folded := *e
		folded.LHS, folded.RHS = literal(lhs.val, e.LHS), literal(rhs.val, e.RHS)
		return p.evaluate(&folded)
	case logical && settledByOne:
		return boolShape.withValue(cty.BoolVal(decisive))
	}
	return p.ofType(e.Op.Type)
}

// decisiveValue returns the value with which one operand of && or || settles it.
func decisiveValue(op *hclsyntax.Operation) (value, logical bool) {
	return op == hclsyntax.OpLogicalOr, op == hclsyntax.OpLogicalOr || op == hclsyntax.OpLogicalAnd
}

func (p *pass) operand(expr hclsyntax.Expression, op *hclsyntax.Operation, i int, name string) *shape {
	params := op.Impl.Params()
	if i >= len(params) {
		return p.infer(expr)
	}
	r := role{mismatch: errOperand, null: errOperand, name: name}
	if _, logical := decisiveValue(op); logical || params[i].AllowNull {
		r.null = nil
	}
	return p.inferAs(expr, params[i].Type, r)
}

// comparison warns of == or != between types that are never equal, since these
// operators convert nothing.
func (p *pass) comparison(e *hclsyntax.BinaryOpExpr, lhs, rhs *shape, outcome bool) {
	mayMatch := func(a *shape) bool { return slices.ContainsFunc(rhs.alternatives(), a.mayEqual) }
	if lhs.isNull() || rhs.isNull() || slices.ContainsFunc(lhs.alternatives(), mayMatch) {
		return
	}
	advice := ""
	switch {
	case lhs.isEmpty() || rhs.isEmpty():
		advice = adviseLength
	case !lhs.hasConstant && !rhs.hasConstant:
		advice = unlessBothNull
	}
	p.warn(warnNeverEqual.At(e.Range(), lhs.brief(), rhs.brief(), outcome, advice))
}

func (s *shape) mayEqual(other *shape) bool {
	switch {
	case s == anyShape || other == anyShape:
		return true
	case s.kind == nullKind || other.kind == nullKind:
		return s.isNull() && other.isNull()
	}
	return s.kind.covers(other.kind) || other.kind.covers(s.kind)
}
