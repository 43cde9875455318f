package locals

// The values are evaluated in a depth-first walk of their references. The walk
// keeps its own stack, as a chain of references can be as long as the input.

import (
	"maps"
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/suggest"
	"github.com/zclconf/go-cty/cty"
)

type evaluator struct {
	ctx    *hcl.EvalContext
	run    eval.Run
	locals map[string]*local
	stack  []*local // each is waiting for the next
	diags  hcl.Diagnostics
}

type local struct {
	name  string
	expr  hcl.Expression
	value cty.Value

	state    state
	position int // in the stack, while waiting
	refs     []reference
	followed int  // how many of refs the walk has taken
	faulty   bool // an error has been reported, so expr is not to be evaluated
	inCycle  bool
}

type state uint8

const (
	unvisited state = iota
	waiting
	done
)

type reference struct {
	target *local
	rng    hcl.Range
}

// resolve evaluates root and all that it needs.
func (e *evaluator) resolve(root *local) {
	if root.state == unvisited {
		e.visit(root)
	}
	for len(e.stack) > 0 && e.run.Step(1) {
		top := e.stack[len(e.stack)-1]
		if top.followed == len(top.refs) {
			e.stack = e.stack[:len(e.stack)-1]
			e.evaluate(top)
			continue
		}
		ref := top.refs[top.followed]
		top.followed++
		switch ref.target.state {
		case unvisited:
			e.visit(ref.target)
		case waiting:
			e.cycle(e.stack[ref.target.position:])
		}
	}
}

func (e *evaluator) visit(l *local) {
	l.state, l.position = waiting, len(e.stack)
	e.stack = append(e.stack, l)
	for _, path := range referencesIn(l.expr) {
		if path.RootName() != variable || e.run.Spent() {
			continue
		}
		if ref, d := e.follow(path); d != nil {
			l.faulty, e.diags = true, append(e.diags, d)
		} else {
			l.refs = append(l.refs, ref)
		}
	}
}

// referencesIn prefers the references whose ranges allow for a JSON string's escapes.
func referencesIn(expr hcl.Expression) []hcl.Traversal {
	if exact, ok := expr.(interface{ References() []hcl.Traversal }); ok {
		return exact.References()
	}
	return expr.Variables()
}

// follow finds the local that path starts with.
func (e *evaluator) follow(path hcl.Traversal) (reference, *hcl.Diagnostic) {
	name, ok := nameIn(path)
	if !ok {
		return reference{}, errNoName.At(path.SourceRange())
	}
	ref := reference{e.locals[name], path[:2].SourceRange()}
	if ref.target == nil {
		return ref, errUndefined.At(ref.rng, diag.Clip(name), e.hint(name))
	}
	return ref, nil
}

// hint suggests a name for the first few errors only, as it compares them all.
func (e *evaluator) hint(name string) string {
	const maxHints = 20
	if len(e.diags) >= maxHints {
		return ""
	}
	return suggest.Hint(name, maps.Keys(e.locals))
}

func nameIn(path hcl.Traversal) (string, bool) {
	if len(path) > 1 {
		switch step := path[1].(type) {
		case hcl.TraverseAttr:
			return step.Name, true
		case hcl.TraverseIndex:
			if key := step.Key; key.Type() == cty.String && eval.IsPlain(key) {
				return key.AsString(), true
			}
		}
	}
	return "", false
}

// evaluate shows l only the locals that it refers to, so that the work is in
// proportion to the references rather than to the square of the definitions.
func (e *evaluator) evaluate(l *local) {
	if l.state = done; l.faulty {
		return
	}
	needed := make(map[string]cty.Value, len(l.refs))
	for _, ref := range l.refs {
		needed[ref.target.name] = ref.target.value
	}
	value, diags := l.expr.Value(withLocals(e.ctx, needed))
	if e.diags = append(e.diags, diags...); !diags.HasErrors() {
		l.value = value
	}
}

// cycle reports members, the last of which refers to the first, unless they
// touch a cycle that is already reported.
func (e *evaluator) cycle(members []*local) {
	last := members[len(members)-1]
	last.faulty = true
	if last.inCycle {
		return
	}
	if i := slices.IndexFunc(members, func(l *local) bool { return l.inCycle }); i >= 0 {
		e.run.Step(i) // many references can each repeat this search
		return
	}
	for _, l := range members {
		l.inCycle, l.faulty = true, true
	}
	first := members[0]
	e.diags = append(e.diags, errCycle.At(first.refs[first.followed-1].rng, cycleText(members)))
}

func cycleText(members []*local) string {
	const maxNames = 12
	var names []string
	for _, l := range members[:min(len(members), maxNames)] {
		names = append(names, variable+"."+diag.Clip(l.name))
	}
	if len(members) > maxNames {
		names = append(names, "…")
	}
	return strings.Join(append(names, names[0]), " -> ")
}
