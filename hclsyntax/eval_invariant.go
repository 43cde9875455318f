package hclsyntax

// A part of a loop's body that reads none of the loop's variables has the same
// value on every turn, as keys(m) has in [for k in l : contains(keys(m), k)].
// Computing it once makes many ordinary loops linear that are written as
// quadratic. Nothing is analysed beforehand: the evaluator notices, having
// evaluated a part, that it read no such variable and called only pure functions.

import (
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
)

// worthKeeping is how many nodes' worth of work a part must cost, to be looked up
// on later turns rather than computed again.
const worthKeeping = 25

func mayBeCostly(expr Expression) bool {
	switch expr.(type) {
	case *FunctionCallExpr, *ForExpr, *SplatExpr, *BinaryOpExpr, *ConditionalExpr, *ObjectConsExpr:
		return true
	}
	return false
}

// oncePerLoop evaluates expr, unless an earlier turn of the innermost loop found
// that its value does not change.
func (ev *evaluator) oncePerLoop(expr Expression) (cty.Value, budget.Bound) {
	loop := ev.loop
	if loop.invariants != nil {
		if kept, ok := loop.invariants[expr]; ok {
			return kept.Value, kept.Bound
		}
	}
	reads, effects, start, used := loop.reads, ev.effects, ev.checkpoint(), ev.used()
	v, bound := ev.dispatch(expr)
	unchanging := loop.reads == reads && ev.effects == effects && ev.item == nil
	if unchanging && ev.checkpoint() == start && ev.used()-used >= budget.Node.For(worthKeeping) {
		if loop.invariants == nil {
			loop.invariants = map[Expression]eval.Bounded{}
		}
		loop.invariants[expr] = eval.Bounded{Value: v, Bound: bound}
	}
	return v, bound
}
