package varref

import (
	"slices"
	"strconv"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/suggest"
	"github.com/zclconf/go-cty/cty"
)

// A slot identifies a binding: its name, and how many others hide it.
type slot struct {
	name  string
	level int
}

// A frame is a binding that is about to be evaluated, or is being.
type frame struct {
	slot
	bindings []Binding // all those of the name
	secret   bool      // the name was computed from a marked value
}

func (f frame) isBound() bool { return f.level < len(f.bindings) }

// label names the binding for a message.
func (f frame) label() string {
	switch {
	case f.secret:
		return "(hidden)"
	case f.level > 0:
		return nextValue
	}
	return strconv.Quote(diag.Clip(f.name))
}

// progress is what one call knows of one binding.
type progress struct {
	value    cty.Value
	index    int  // in evaluator.active, or -1 once it has a value
	reported bool // as the start of a cycle
}

// variable evaluates a name that the application asked for.
func (ev *evaluator) variable(name string) cty.Value {
	target := ev.find(cty.NormalizeString(name), false)
	if !target.isBound() {
		return ev.fail(errUnbound.New(target.label(), ev.hint(target)))
	}
	v := ev.binding(target, hcl.Range{})
	ev.run.Locate(target.bindings[0].Expr.Range())
	return v
}

// find returns what a name refers to from within the innermost active binding.
func (ev *evaluator) find(name string, secret bool) frame {
	if name == nextValue && len(ev.active) > 0 {
		hidden := ev.active[len(ev.active)-1]
		hidden.level++
		return hidden
	}
	return frame{slot{name: name}, ev.env.lookup(name), secret}
}

func (ev *evaluator) reference(r *reference, within setting) cty.Value {
	outer := ev.begin(r.origin)
	name, marks := ev.name(r).Unmark()
	if !name.IsKnown() {
		return ev.end(outer, r.rule(within, cty.DynamicVal), cty.DynamicVal.WithMarks(marks))
	}
	target := ev.find(ev.run.Name(name.AsString()), len(marks) > 0)
	v := cty.DynamicVal
	switch at := r.name.where().rng; {
	case target.isBound():
		v = ev.binding(target, at)
	case r.fallback != nil:
		inner := ev.begin(r.fallback.where())
		v = ev.end(inner, RefDefault, ev.value(r.fallback, alone))
	case target.level > 0:
		ev.fail(errHidesNothing.At(at, ev.active[len(ev.active)-1].label()))
	default:
		ev.fail(errUnbound.At(at, target.label(), ev.hint(target)))
	}
	if len(marks) > 0 && ev.step != nil {
		ev.step.Steps = nil // they would show the name
	}
	return ev.end(outer, r.rule(within, v), v.WithMarks(marks))
}

// name evaluates a reference's name to a string, or else to an unknown value.
func (ev *evaluator) name(r *reference) cty.Value {
	if written, ok := r.name.(*constant); ok {
		return written.value
	}
	rule, outer := ScalarRefNoDefaultEvalName, ev.begin(r.name.where())
	if r.splices {
		rule = ListRefNoDefaultEvalName
	}
	return ev.end(outer, rule, ev.text(r.name, ev.part(r.name, alone), errNameNotText))
}

// rule says which rule applies to r, once its value is known to be v.
func (r *reference) rule(within setting, v cty.Value) Rule {
	switch {
	case !r.splices:
		return ScalarRefNoDefaultExpand
	case within == alone:
		return ListRefNoDefaultExpand
	case !isList(v):
		return ListRefAsScalar
	case within == inList:
		return ListRefSpliceList
	}
	return ListRefSpliceString
}

// binding returns the value of a binding that is referred to at the given range.
func (ev *evaluator) binding(target frame, at hcl.Range) cty.Value {
	if ev.shared != nil {
		if v, ok := ev.shared.Load(target.slot); ok {
			return v.(cty.Value)
		}
	}
	p := ev.memo[target.slot]
	if p != nil && p.index >= 0 {
		return ev.cycle(p, at)
	}
	outer := ev.beginLookup(target, p != nil)
	if p == nil {
		p = &progress{index: len(ev.active)}
		ev.memo[target.slot] = p
		ev.active = append(ev.active, target)
		p.value = ev.expression(target.bindings[target.level].Expr)
		ev.active, p.index = ev.active[:p.index], -1
	}
	return ev.end(outer, Lookup, p.value)
}

// cycle reports, once, that the active binding p is needed for its own value.
func (ev *evaluator) cycle(p *progress, at hcl.Range) cty.Value {
	if p.reported {
		return cty.DynamicVal
	}
	p.reported = true
	loop := ev.active[p.index:]
	if len(loop) == 1 {
		return ev.fail(errSelfReference.At(at, loop[0].label()))
	}
	const shown = 10 // at each end of a long cycle
	var path []string
	if len(loop) > 2*shown {
		path = slices.Concat(labels(loop[:shown]), []string{"…"}, labels(loop[len(loop)-shown:]))
	} else {
		path = labels(loop)
	}
	return ev.fail(errCycle.At(at, strings.Join(append(path, path[0]), " -> ")))
}

func labels(frames []frame) []string {
	names := make([]string, len(frames))
	for i, f := range frames {
		names[i] = f.label()
	}
	return names
}

func (ev *evaluator) hint(unbound frame) string {
	names, count := ev.env.candidates()
	if unbound.secret || !ev.run.Hint(unbound.name, count) {
		return ""
	}
	if hint := suggest.Hint(unbound.name, names); hint != "" || len(ev.active) == 0 {
		return hint
	}
	return suggest.Hint(unbound.name, slices.Values([]string{nextValue}))
}
