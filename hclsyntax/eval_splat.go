package hclsyntax

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/evalstate"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

func (ev *evaluator) splat(e *SplatExpr) (cty.Value, budget.Bound) {
	start := ev.checkpoint()
	source, bound := ev.result(e.Source)
	if ev.failedSince(start) {
		return unknownResult()
	}
	s := splatState{SplatExpr: e, item: &evalstate.Item{Symbol: e.Item, Bound: bound, Outer: ev.item}}
	if values.IsSequence(source.Type()) {
		s.item.Bound = bound.Inner()
	}
	v := ev.splatOver(&s, source)
	return ev.built(v, s.bound)
}

// A splatState is a splat in progress.
type splatState struct {
	*SplatExpr
	item  *evalstate.Item
	bound budget.Bound // of the result so far
}

func (ev *evaluator) splatOver(e *splatState, source cty.Value) cty.Value {
	var marks markSet
	source = marks.strip(source)
	isSequence := values.IsSequence(source.Type())
	switch {
	case source.IsNull() && isSequence:
		at := e.Source.Range()
		ev.report(diag.Within(errSplatOfNull.At(at), hcl.RangeBetween(at, e.MarkerRange)), e.Source)
		return cty.DynamicVal
	case source.IsNull():
		return marks.apply(cty.EmptyTupleVal)
	case source.Type() == cty.DynamicPseudoType:
		return marks.apply(cty.DynamicVal)
	}

	item, concealed := ev.item, ev.concealed
	ev.item, ev.concealed = e.item, concealed || !marks.isEmpty()
	var result cty.Value
	switch {
	case !isSequence:
		result = ev.splatKnown(e, cty.TupleVal([]cty.Value{marks.apply(source)}))
		if !source.IsKnown() && source.Range().CouldBeNull() {
			result = cty.DynamicVal // a tuple of one element or of none
		}
	case source.IsKnown():
		result = ev.splatKnown(e, source)
	default:
		result = ev.splatUnknown(e, source)
	}
	ev.item, ev.concealed = item, concealed
	return marks.apply(result)
}

func (ev *evaluator) splatKnown(e *splatState, source cty.Value) cty.Value {
	start := ev.checkpoint()
	results := ev.run.Elements(source)
	if ev.run.Spent() {
		return cty.DynamicVal
	}
	repeats := repeatFilter{next: start}
	for i, elem := range results {
		if results[i] = ev.each(e, elem); !ev.goOn() {
			return cty.DynamicVal
		}
		repeats.drop(ev)
	}
	switch {
	case ev.failedSince(start):
		reported := ev.checkpoint()
		ty := ev.splatType(e, source.Type())
		ev.diags = ev.diags[:reported]
		return cty.UnknownVal(ty)
	case source.Type().IsTupleType():
		return ev.run.Tuple(results)
	case len(results) == 0:
		return cty.ListValEmpty(ev.splatType(e, source.Type()).ElementType())
	case !ev.run.PayToCompareTypes(results[0].Type(), len(results)):
		return cty.DynamicVal
	case !cty.CanListVal(results):
		ev.report(diag.Within(errNestedSplats.At(e.Each.Range()), e.Range()), e.SplatExpr)
		return cty.DynamicVal
	}
	return ev.run.List(results[0].Type(), results)
}

func (ev *evaluator) splatUnknown(e *splatState, source cty.Value) cty.Value {
	result := cty.UnknownVal(ev.splatType(e, source.Type())).Refine().NotNull()
	if source.Type().IsCollectionType() {
		lengths := source.Range()
		return ev.withLengths(result, lengths.LengthLowerBound(), lengths.LengthUpperBound())
	}
	return result.NewValue()
}

// splatType finds the type of the result by trying unknown elements.
func (ev *evaluator) splatType(e *splatState, source cty.Type) cty.Type {
	if !source.IsTupleType() {
		return cty.List(ev.each(e, cty.UnknownVal(source.ElementType())).Type())
	}
	types := make([]cty.Type, source.Length())
	repeats := repeatFilter{next: ev.checkpoint()}
	for i, elem := range source.TupleElementTypes() {
		types[i] = ev.each(e, cty.UnknownVal(elem)).Type()
		repeats.drop(ev)
	}
	return cty.Tuple(types)
}

// each evaluates the splat's steps for one element.
func (ev *evaluator) each(e *splatState, elem cty.Value) cty.Value {
	ev.item.Value = elem
	v, bound := ev.result(e.Each)
	e.bound.Add(eval.AsElement(v, bound), 0)
	ev.oweTurn()
	return v
}

func (ev *evaluator) splatItem(symbol *AnonSymbolExpr) (cty.Value, budget.Bound) {
	for item := ev.item; item != nil; item = item.Outer {
		if item.Symbol == symbol {
			return item.Value, item.Bound
		}
	}
	return unknownResult()
}
