package hclsyntax

// A loop's variables live in a loopScope that every iteration overwrites. They
// are put into an hcl.EvalContext only when one has to leave the evaluator.

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/evalstate"
	"github.com/zclconf/go-cty/cty"
)

type loopScope struct {
	outer    *loopScope
	expr     *ForExpr
	key, val cty.Value
	bound    budget.Bound // of either
	source   markSet      // the collection's marks

	reads      int                         // how many times an expression has read a variable
	invariants map[Expression]eval.Bounded // see eval_invariant.go

	// The contexts made for this iteration, if any.
	bare, marked *hcl.EvalContext
	remembered   bool // the run has been told the bound of val
}

func (s *loopScope) bind(key, val cty.Value) {
	s.key, s.val, s.bare, s.marked, s.remembered = key, val, nil, nil, false
}

// openScope begins the scope of a loop, given the bound of any one of its elements
// and the marks of its collection.
func (ev *evaluator) openScope(e *ForExpr, bound budget.Bound, marks markSet) {
	s := ev.scopes
	if s == nil {
		s = new(loopScope)
	}
	ev.scopes = s.outer
	s.outer, s.expr, s.bound, s.source = ev.loop, e, bound, marks
	ev.loop = s
}

func (ev *evaluator) closeScope() {
	s := ev.loop
	ev.loop = s.outer
	*s = loopScope{outer: ev.scopes}
	ev.scopes = s
}

// variable returns the value of a name, and whether there is one.
func (ev *evaluator) variable(name string) (cty.Value, budget.Bound, bool) {
	if name == "" { // the path is relative, and so would match a loop with no key
		return cty.NilVal, budget.Bound{}, false
	}
	hops := 0
	for s := ev.loop; s != nil; s, hops = s.outer, hops+1 {
		if name == s.expr.ValVar || name == s.expr.KeyVar {
			ev.oweForSearch(name, hops)
			if s.reads++; name == s.expr.ValVar {
				return s.val, s.bound, true
			}
			return s.key, s.bound, true
		}
	}
	var v cty.Value
	var ok bool
	for ctx := ev.ctx; ctx != nil && !ok; ctx, hops = ctx.Parent(), hops+1 {
		v, ok = ctx.Variables[name]
	}
	if ev.oweForSearch(name, hops); !ok {
		return cty.NilVal, budget.Bound{}, false
	}
	return v, ev.run.Recall(v, budget.Bound{}), true
}

// undefined reports the variable that e starts from.
func (ev *evaluator) undefined(e *ScopeTraversalExpr) {
	ctx, names := ev.shownContext(), 0
	for scope := ctx; scope != nil; scope = scope.Parent() {
		names += 1 + len(scope.Variables)
	}
	if ev.payToSuggest(e.Traversal.RootName(), names) {
		_, diags := e.Traversal.TraverseAbs(ctx)
		for _, d := range diags {
			ev.report(d, e)
		}
	}
}

// shownContext returns the context for a diagnostic to keep. Printers show its
// variables, so a loop's have the marks of their collection.
func (ev *evaluator) shownContext() *hcl.EvalContext { return ev.contextOf(ev.loop, ev.concealed) }

// delegate returns the context for other code to evaluate in on the
// evaluator's behalf, and at its expense.
func (ev *evaluator) delegate() *hcl.EvalContext {
	ev.effects++
	ev.oweContext()
	for s := ev.loop; s != nil && !s.remembered; s = s.outer {
		s.remembered = true
		ev.run.RememberBounded(s.val, s.bound)
	}
	ctx := ev.run.Below(ev.depth).Adopt(ev.contextOf(ev.loop, false))
	state := evalstate.Of(ctx)
	state.Item, state.Concealed = ev.snapshot(ev.item), ev.concealed
	return ctx
}

func (ev *evaluator) contextOf(s *loopScope, withMarks bool) *hcl.EvalContext {
	if s == nil {
		return ev.ctx
	}
	made, marks := &s.bare, markSet{}
	if withMarks {
		made, marks = &s.marked, s.source
	}
	if *made == nil {
		ctx := ev.contextOf(s.outer, withMarks).NewChild()
		ctx.Variables = map[string]cty.Value{}
		if s.expr.KeyVar != "" {
			ctx.Variables[s.expr.KeyVar] = marks.apply(s.key)
		}
		ctx.Variables[s.expr.ValVar] = marks.apply(s.val)
		ev.oweContext()
		*made = ctx
	}
	return *made
}

// snapshot copies the splats' bindings, which their next iterations overwrite.
func (ev *evaluator) snapshot(item *evalstate.Item) *evalstate.Item {
	if item == nil {
		return nil
	}
	ev.oweNodes(1)
	return &evalstate.Item{Symbol: item.Symbol, Value: item.Value, Bound: item.Bound, Outer: ev.snapshot(item.Outer)}
}
