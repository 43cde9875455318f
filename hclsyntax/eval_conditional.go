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
		ev.owe(budget.Node, a.Length())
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

// either returns all that can be said of a value of type ty that is a or b.
func (ev *evaluator) either(a, b cty.Value, ty cty.Type) cty.Value {
	if a.IsNull() && b.IsNull() {
		return cty.NullVal(ty)
	}
	if ty == cty.DynamicPseudoType || !ev.payToBound(a) || !ev.payToBound(b) {
		return cty.DynamicVal
	}
	x, y := a.Range(), b.Range()
	result := cty.UnknownVal(ty).Refine()
	if x.DefinitelyNotNull() && y.DefinitelyNotNull() {
		result = result.NotNull()
	}
	switch {
	case a.Type() == cty.Number && b.Type() == cty.Number:
		low := outerBound(boundOf(x.NumberLowerBound()), boundOf(y.NumberLowerBound()), -1)
		high := outerBound(boundOf(x.NumberUpperBound()), boundOf(y.NumberUpperBound()), +1)
		result = result.NumberRangeLowerBound(low.val, low.inclusive).NumberRangeUpperBound(high.val, high.inclusive)
	case ty.IsCollectionType() && a.Type().Equals(b.Type()):
		return ev.withLengths(result, min(x.LengthLowerBound(), y.LengthLowerBound()), max(x.LengthUpperBound(), y.LengthUpperBound()))
	}
	return result.NewValue()
}

// payToBound charges for go-cty's work on the range of v.
func (ev *evaluator) payToBound(v cty.Value) bool {
	const comparisons = 4
	if ty := v.Type(); ty == cty.Number || ty.IsSetType() {
		return ev.run.Pay(budget.Refinement.For(1) + comparisons*ev.run.Measure(v).Compare)
	}
	return ev.run.PayToCompareTypes(v.Type(), comparisons)
}

// A bound is one end of a range of numbers.
type bound struct {
	val       cty.Value
	inclusive bool
}

func boundOf(val cty.Value, inclusive bool) bound { return bound{val, inclusive} }

// outerBound returns the bound that lies further in the direction of sign.
func outerBound(a, b bound, sign int) bound {
	switch a.val.AsBigFloat().Cmp(b.val.AsBigFloat()) * sign {
	case +1:
		return a
	case -1:
		return b
	}
	return bound{b.val, a.inclusive || b.inclusive}
}

// withLengths finishes an unknown collection. go-cty makes one of exact length
// into a list of that many unknowns.
func (ev *evaluator) withLengths(result *cty.RefinementBuilder, shortest, longest int) cty.Value {
	if shortest == longest && !ev.run.Charge(budget.Element, shortest) {
		return cty.DynamicVal
	}
	return result.CollectionLengthLowerBound(shortest).CollectionLengthUpperBound(longest).NewValue()
}
