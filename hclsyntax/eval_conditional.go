package hclsyntax

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// An arm is one of a conditional's two results.
type arm struct {
	expr  Expression
	val   cty.Value
	bound budget.Bound
	diags hcl.Diagnostics
}

func (ev *evaluator) conditional(e *ConditionalExpr) (cty.Value, budget.Bound) {
	yes, no := arm{expr: e.TrueResult}, arm{expr: e.FalseResult}
	yes.val, yes.bound, yes.diags = ev.aside(yes.expr)
	no.val, no.bound, no.diags = ev.aside(no.expr)
	v := ev.decide(e, &yes, &no)
	if v.Type().IsPrimitiveType() {
		return scalar(v)
	}
	return ev.built(v, yes.bound.Plus(no.bound)) // either may have given it its type
}

func (ev *evaluator) decide(e *ConditionalExpr, yes, no *arm) cty.Value {
	ty, ok := ev.commonType(yes.val, no.val)
	if !ok {
		ev.rejectArms(e, yes.val, no.val)
		return cty.DynamicVal
	}

	var marks markSet
	cond := marks.strip(ev.value(e.Condition))
	yes.val, no.val = marks.strip(yes.val), marks.strip(no.val)
	if cond.IsNull() {
		ev.reject(errNullCondition, e.Condition, e)
		return cty.UnknownVal(ty)
	}
	if !cond.IsKnown() {
		return marks.apply(ev.either(yes.val, no.val, ty))
	}
	cond, err := ev.convert(cond, cty.Bool)
	if err != nil {
		ev.reject(errConditionType, e.Condition, e, err)
		return cty.UnknownVal(ty)
	}
	if cond == cty.True {
		return ev.choose(yes, ty, marks, e)
	}
	return ev.choose(no, ty, marks, e)
}

func (ev *evaluator) rejectArms(e *ConditionalExpr, yes, no cty.Value) {
	ev.fail(func() {
		subject := hcl.RangeBetween(e.TrueResult.Range(), e.FalseResult.Range())
		ev.report(diag.Within(errArmTypes.At(subject, ev.mismatch(e, yes, no)), e.SrcRange), e)
	})
}

// commonType returns the type of a conditional with these results. Under go-cty's
// rules it is dynamic, and nothing is converted, if either type is still unknown.
func (ev *evaluator) commonType(yes, no cty.Value) (cty.Type, bool) {
	switch a, b := yes.Type(), no.Type(); {
	case isUntypedNull(yes):
		return b, true
	case isUntypedNull(no), a.IsPrimitiveType() && a == b:
		return a, true
	case (a == cty.DynamicPseudoType || b == cty.DynamicPseudoType) && ev.run.Rules() == hcl.CtyRules:
		return cty.DynamicPseudoType, true
	case isOptionalList(a, b):
		ev.oweNodes(a.Length())
		return cty.List(a.TupleElementType(0)), true
	default:
		return ev.run.Unify(a, b)
	}
}

// isOptionalList finds the commonest pair of all, as in on ? ["a", "b"] : [].
func isOptionalList(a, b cty.Type) bool {
	return b.IsTupleType() && b.Length() == 0 && a.IsTupleType() && a.Length() > 0 && values.IsTupleOf(a, a.TupleElementType(0))
}

func isUntypedNull(v cty.Value) bool {
	return v.Type() == cty.DynamicPseudoType && !v.IsMarked() && v.IsNull()
}

func (ev *evaluator) choose(chosen *arm, ty cty.Type, marks markSet, e *ConditionalExpr) cty.Value {
	ev.include(chosen.diags)
	v, err := ev.convert(chosen.val, ty)
	if err != nil {
		ev.reject(errArmValue, chosen.expr, e, ev.conversionFault(err, !marks.isEmpty()))
		v = cty.UnknownVal(ty)
	}
	return marks.apply(v)
}
