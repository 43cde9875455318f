package varref

// This file evaluates lists and dictionaries. resolve.go follows references, and
// concat.go joins strings. An error gives an unknown value, which everything
// else passes on in silence, so that one mistake is reported once.

import (
	"iter"
	"sync"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// An environment is where an evaluator finds bindings.
type environment interface {
	lookup(name string) []Binding
	candidates() (names iter.Seq[string], count int) // for suggestions
}

// An evaluator holds the state of one call of the package's API.
type evaluator struct {
	env   environment
	run   eval.Run
	diags hcl.Diagnostics

	memo   map[slot]*progress
	shared *sync.Map // the scope's memo, or nil
	active []frame   // the bindings being evaluated, outermost first

	depth, maxDepth int
	step            *Step // the step in progress, or nil unless explaining
}

func newEvaluator(ctx *hcl.EvalContext, env environment) *evaluator {
	return &evaluator{env: env, run: eval.Join(ctx), memo: map[slot]*progress{}}
}

func (ev *evaluator) expand(expr *Expression) (cty.Value, hcl.Diagnostics) {
	return ev.finish(ev.expression(expr))
}

// finish ends the call, and keeps what it learned unless there was an error.
func (ev *evaluator) finish(v cty.Value) (cty.Value, hcl.Diagnostics) {
	diags := ev.run.End(diag.Sort(ev.diags), hcl.Range{})
	if ev.run.Spent() {
		return cty.DynamicVal, diags
	}
	if ev.shared != nil && len(diags) == 0 {
		for at, p := range ev.memo {
			ev.shared.Store(at, p.value)
		}
	}
	return v, diags
}

func (ev *evaluator) fail(d *hcl.Diagnostic) cty.Value {
	if ev.payForMessage() {
		ev.diags = append(ev.diags, d)
	}
	return cty.DynamicVal
}

func (ev *evaluator) expression(expr *Expression) cty.Value {
	if ev.depth == 0 {
		ev.maxDepth = expr.maxDepth
	}
	return ev.value(expr.root, alone)
}

// A setting is what a node is part of, which decides what splicing means.
type setting uint8

const (
	alone setting = iota
	inList
	inString
)

func (ev *evaluator) value(n node, within setting) cty.Value {
	v := cty.DynamicVal
	ev.depth++
	if _, isLeaf := n.(*constant); !isLeaf && ev.depth > ev.maxDepth {
		ev.run.Absorb(hcl.Diagnostics{errTooDeep.At(n.where().rng, ev.maxDepth)})
	}
	if ev.payForNodes(1) {
		switch n := n.(type) {
		case *constant:
			v = n.value
		case *reference:
			v = ev.reference(n, within)
		case *concat:
			v = ev.concat(n)
		case *list:
			v = ev.list(n)
		case *dict:
			v = ev.dict(n)
		}
	}
	ev.depth--
	if ev.run.Spent() {
		ev.run.Locate(n.where().rng)
		return cty.DynamicVal
	}
	return v
}

// part evaluates a node whose value becomes part of another.
func (ev *evaluator) part(n node, within setting) cty.Value {
	v := ev.value(n, within)
	if _, isShared := n.(*reference); isShared && !ev.payForShared(v) {
		return cty.DynamicVal
	}
	return v
}

func (ev *evaluator) list(l *list) cty.Value {
	outer := ev.begin(l.origin)
	return ev.end(outer, ListEvalParts, ev.parts(l.elems, inList, nil))
}

// parts evaluates nodes into a tuple, with each @{list} spliced. That is unknown
// if its length is. accept, unless nil, may replace the value of each node.
func (ev *evaluator) parts(nodes []node, within setting, accept func(node, cty.Value) cty.Value) cty.Value {
	elems := make([]cty.Value, 0, len(nodes))
	var marks []cty.ValueMarks
	known := true
	for _, n := range nodes {
		v := ev.part(n, within)
		if accept != nil {
			v = accept(n, v)
		}
		unmarked, own := v.Unmark()
		isSequence := isList(unmarked) || mayBeList(unmarked)
		if !splices(n) || !isSequence {
			elems = append(elems, v)
			continue
		}
		marks = appendMarks(marks, own)
		known = known && unmarked.IsKnown()
		if known && ev.run.RoomForElements(len(elems)+unmarked.LengthInt()) {
			elems = append(elems, values.Slice(unmarked)...)
		}
	}
	if !known {
		return cty.DynamicVal.WithMarks(marks...)
	}
	return ev.run.Tuple(elems).WithMarks(marks...)
}

func (ev *evaluator) dict(d *dict) cty.Value {
	outer := ev.begin(d.origin)
	attrs := make(map[string]cty.Value, len(d.entries))
	var marks []cty.ValueMarks
	known := true
	for _, e := range d.entries {
		key, own := ev.text(e.key, ev.part(e.key, alone), errKeyNotText).Unmark()
		v := ev.part(e.value, alone)
		marks = appendMarks(marks, own)
		if !key.IsKnown() {
			known = false
		} else if _, repeated := attrs[key.AsString()]; repeated {
			ev.fail(errRepeatedKey.At(e.key.where().rng, preview(key.WithMarks(marks...))))
		} else {
			attrs[key.AsString()] = v
		}
	}
	if !known {
		return ev.end(outer, DictEvalParts, cty.DynamicVal.WithMarks(marks...))
	}
	return ev.end(outer, DictEvalParts, ev.run.Object(attrs).WithMarks(marks...))
}

// text converts the value of n to a string, or reports that it is not atomic.
func (ev *evaluator) text(n node, v cty.Value, notText *diag.Message) cty.Value {
	if !v.IsNull() {
		if text, err := ev.run.Convert(v, cty.String); err == nil {
			return text
		}
	}
	return ev.fail(notText.At(n.where().rng, kindOf(v)))
}

func isList(v cty.Value) bool { return v.IsKnown() && !v.IsNull() && values.IsSequence(v.Type()) }

// mayBeList reports whether v is unknown, and could turn out to be a list.
func mayBeList(v cty.Value) bool {
	return !v.IsKnown() && (v.Type() == cty.DynamicPseudoType || values.IsSequence(v.Type()))
}

func appendMarks(all []cty.ValueMarks, marks cty.ValueMarks) []cty.ValueMarks {
	if len(marks) == 0 {
		return all
	}
	return append(all, marks)
}
