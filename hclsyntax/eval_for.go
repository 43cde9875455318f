package hclsyntax

import (
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// A loopResult is what a "for" has gathered so far.
type loopResult struct {
	elems  []cty.Value            // for a tuple
	groups map[string][]cty.Value // for an object with "..."
	bound  budget.Bound

	marks   markSet
	unknown bool // some condition or key was unknown or invalid
}

func (ev *evaluator) forExpr(e *ForExpr) (cty.Value, budget.Bound) {
	source, bound := ev.result(e.CollExpr)
	length := 0
	if e.KeyExpr != nil && e.CondExpr == nil && !e.Group {
		length, _ = values.Surface(source)
	}
	attrs := make(map[string]cty.Value, length) // apart from result, so that a small one stays on the stack
	result := ev.runLoop(e, source, bound, attrs)
	switch {
	case result.unknown:
		return result.marks.apply(cty.DynamicVal), budget.Bound{}
	case e.KeyExpr == nil:
		return ev.built(result.marks.apply(ev.run.Tuple(result.elems)), result.bound)
	}
	longest := 1
	for key, group := range result.groups {
		attrs[key], longest = ev.run.Tuple(group), max(longest, len(group))
	}
	result.bound.Element = min(result.bound.Element*float64(longest), result.bound.Whole)
	return ev.built(result.marks.apply(ev.run.Object(attrs)), result.bound)
}

func (ev *evaluator) runLoop(e *ForExpr, source cty.Value, bound budget.Bound, attrs map[string]cty.Value) loopResult {
	var marks markSet
	collection := marks.strip(source)
	switch ty := collection.Type(); {
	case collection.IsNull():
		ev.reject(errLoopOverNull, e.CollExpr, e)
		return loopResult{unknown: true}
	case ty == cty.DynamicPseudoType:
		return loopResult{unknown: true}
	case !collection.CanIterateElements():
		ev.reject(errNotIterable, e.CollExpr, e, ty.FriendlyName())
		return loopResult{unknown: true}
	}
	concealed := ev.concealed
	ev.openScope(e, bound.Inner(), marks)
	ev.concealed = concealed || !marks.isEmpty()
	result := ev.iterate(e, collection, attrs)
	ev.closeScope()
	ev.concealed = concealed
	return result
}

// iterate runs the loop whose scope is ev.loop. An object's items go in attrs.
func (ev *evaluator) iterate(e *ForExpr, collection cty.Value, attrs map[string]cty.Value) (result loopResult) {
	cond, ok := ev.tryCondition(e)
	if !ok {
		return loopResult{unknown: true}
	}
	result.marks.strip(ev.loop.source.apply(collection))
	if !collection.IsKnown() {
		result.marks.strip(cond)
		result.unknown = true
		return result
	}
	ev.oweNodes(loopNodes)
	result.prepare(e, collection.LengthInt())
	repeats := repeatFilter{next: ev.checkpoint()}
	ev.visit(collection, e.KeyVar != "", func(key, elem cty.Value) bool {
		ev.loop.bind(key, elem)
		ev.iteration(e, &result, attrs)
		repeats.drop(ev)
		ev.oweTurn()
		return ev.goOn()
	})
	return result
}

// visit calls yield with each key and element, for as long as it returns true.
// Indexes are costly to make, so they are left out unless they are wanted.
func (ev *evaluator) visit(collection cty.Value, wantIndex bool, yield func(key, elem cty.Value) bool) {
	switch ty := collection.Type(); {
	case values.IsMapping(ty):
		ev.run.Entries(collection, yield)
	case ty.IsSetType():
		for _, elem := range ev.run.Elements(collection) {
			if !yield(elem, elem) {
				return
			}
		}
	default:
		for i, elem := range values.Elements(collection) {
			var index cty.Value
			if wantIndex {
				index = values.Count(i)
			}
			if !yield(index, elem) {
				return
			}
		}
	}
}

func (r *loopResult) prepare(e *ForExpr, length int) {
	switch {
	case e.KeyExpr != nil && e.Group:
		r.groups = map[string][]cty.Value{}
	case e.KeyExpr == nil && e.CondExpr == nil:
		r.elems = make([]cty.Value, 0, length)
	}
}

// tryCondition evaluates the condition, if there is one, with the variables
// unknown. That finds its mistakes even when there is nothing to iterate over.
func (ev *evaluator) tryCondition(e *ForExpr) (cond cty.Value, ok bool) {
	if e.CondExpr == nil {
		return cty.True, true
	}
	start := ev.checkpoint()
	ev.loop.bind(cty.DynamicVal, cty.DynamicVal)
	if cond = ev.value(e.CondExpr); cond.IsNull() {
		ev.reject(errAlwaysNullFilter, e.CondExpr, e)
	} else if cond.Type() != cty.DynamicPseudoType {
		if _, err := ev.convert(cond, cty.Bool); err != nil {
			ev.reject(errFilterType, e.CondExpr, e, err)
		}
	}
	ev.writeDrafts(start) // while the variables are as they were
	return cond, !ev.failedSince(start)
}

// iteration adds to result whatever the current element gives.
func (ev *evaluator) iteration(e *ForExpr, result *loopResult, attrs map[string]cty.Value) {
	switch {
	case e.CondExpr != nil && !ev.passes(e, result):
	case e.KeyExpr == nil:
		elem, bound := ev.result(e.ValExpr)
		result.elems = append(result.elems, elem)
		result.bound.Add(eval.AsElement(elem, bound), 0)
	default:
		ev.addItem(e, result, attrs)
	}
}

// passes reports whether the condition is known to hold for this element.
func (ev *evaluator) passes(e *ForExpr, result *loopResult) bool {
	cond := ev.value(e.CondExpr)
	if cond.IsNull() {
		ev.abandon(result, errNullFilter, e.CondExpr, e)
		return false
	}
	if cond = result.marks.strip(cond); !cond.IsKnown() && e.KeyExpr == nil { // only the object form judges an unknown's type
		result.unknown = true
		return false
	}
	cond, err := ev.convert(cond, cty.Bool)
	if err != nil {
		ev.abandon(result, errFilterType, e.CondExpr, e, err)
		return false
	}
	result.unknown = result.unknown || !cond.IsKnown()
	return cond == cty.True
}

func (ev *evaluator) addItem(e *ForExpr, result *loopResult, attrs map[string]cty.Value) {
	start := ev.checkpoint()
	name, ok := ev.loopKey(e, result)
	keyFailed := ev.failedSince(start)
	if !ok {
		return
	}
	name = ev.run.Name(name)
	v, bound := ev.result(e.ValExpr)
	result.bound.Add(eval.AsElement(v, bound), len(name))
	switch _, repeated := attrs[name]; {
	case e.Group:
		result.groups[name] = append(result.groups[name], v)
	case !repeated:
		attrs[name] = v
	case !keyFailed:
		ev.reject(errRepeatedLoopKey, e.KeyExpr, e, ev.quote(name, result.marks))
	}
}

// loopKey evaluates the key, and reports whether it is known and valid.
func (ev *evaluator) loopKey(e *ForExpr, result *loopResult) (string, bool) {
	key := ev.value(e.KeyExpr)
	if key.IsNull() {
		ev.abandon(result, errNullLoopKey, e.KeyExpr, e)
		return "", false
	}
	if key = result.marks.strip(key); key.IsKnown() {
		var err error
		if key, err = ev.convert(key, cty.String); err != nil {
			ev.abandon(result, errLoopKeyType, e.KeyExpr, e, err)
			return "", false
		}
	}
	if !key.IsKnown() {
		result.unknown = true
		return "", false
	}
	return key.AsString(), true
}

// abandon makes the result unknown, and reports why unless it already was.
func (ev *evaluator) abandon(result *loopResult, m *diag.Message, part, whole Expression, args ...any) {
	if !result.unknown {
		ev.reject(m, part, whole, args...)
	}
	result.unknown = true
}
