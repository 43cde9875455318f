package varref

import (
	"iter"
	"maps"
	"slices"
	"sync"

	"github.com/hcl/hcl"
	"github.com/zclconf/go-cty/cty"
)

// Scope is a stack of layers. It evaluates a binding when that is first needed,
// and remembers the value. Any number of goroutines may share a scope.
type Scope struct {
	bindings map[string][]Binding // each name's, from the top layer down
	ctx      *hcl.EvalContext     // holds only options
	memo     sync.Map             // slot to cty.Value, from evaluations that had no error
}

// NewScope stacks layers, each overriding those before it.
func NewScope(layers ...*Layer) *Scope {
	s := &Scope{bindings: map[string][]Binding{}}
	for _, layer := range slices.Backward(layers) {
		if layer == nil {
			continue
		}
		for _, binding := range layer.bindings {
			name := cty.NormalizeString(binding.Name)
			s.bindings[name] = append(s.bindings[name], binding)
		}
	}
	return s
}

// WithOptions returns a scope of the same layers in which each call of a method
// has the given limits and cancellation.
func (s *Scope) WithOptions(options hcl.EvalOptions) *Scope {
	return &Scope{bindings: s.bindings, ctx: s.ctx.WithOptions(options)}
}

// Names returns the names that are bound, in order.
func (s *Scope) Names() []string { return slices.Sorted(maps.Keys(s.bindings)) }

// Lookup returns the bindings of a name without evaluating them: first the one
// in force, then those that it hides. There are none if the name is unbound.
func (s *Scope) Lookup(name string) []Binding { return slices.Clone(s.lookup(name)) }

// Value returns the value of a name. After an error, that is at least partly unknown.
func (s *Scope) Value(name string) (cty.Value, hcl.Diagnostics) {
	ev := s.evaluator()
	return ev.finish(ev.variable(name))
}

// Expand evaluates an expression that is not one of the scope's bindings.
func (s *Scope) Expand(expr *Expression) (cty.Value, hcl.Diagnostics) {
	return s.evaluator().expand(expr)
}

// Variables evaluates the names that the given references start with, such as
// those that hcldec.Variables finds in a body, for use in an [hcl.EvalContext].
// It leaves out a name that is unbound, which HCL will report where it is used.
func (s *Scope) Variables(references []hcl.Traversal) (map[string]cty.Value, hcl.Diagnostics) {
	ev, variables := s.evaluator(), map[string]cty.Value{}
	for _, reference := range references {
		if !reference.IsRelative() && len(s.lookup(reference.RootName())) > 0 {
			variables[reference.RootName()] = ev.variable(reference.RootName())
		}
	}
	_, diags := ev.finish(cty.DynamicVal)
	return variables, diags
}

// Explain evaluates a name afresh, and returns how it came by its value. The
// step is nil if the name is unbound or a limit was passed.
func (s *Scope) Explain(name string) (*Step, hcl.Diagnostics) {
	ev, top := newEvaluator(s.ctx, s), &Step{}
	ev.step = top
	_, diags := ev.finish(ev.variable(name))
	if len(top.Steps) == 0 || ev.run.Spent() {
		return nil, diags
	}
	return top.Steps[0], diags
}

func (s *Scope) evaluator() *evaluator {
	ev := newEvaluator(s.ctx, s)
	ev.shared = &s.memo
	return ev
}

func (s *Scope) lookup(name string) []Binding { return s.bindings[cty.NormalizeString(name)] }

func (s *Scope) candidates() (iter.Seq[string], int) { return maps.Keys(s.bindings), len(s.bindings) }

// LookupFunc finds the bindings of a name, as [Scope.Lookup] does.
type LookupFunc func(name string) []Binding

// Expand evaluates expr with bindings from any source, under the default limits.
// lookup must give the same answer each time it is asked for a name.
func Expand(expr *Expression, lookup LookupFunc) (cty.Value, hcl.Diagnostics) {
	return newEvaluator(nil, lookup).expand(expr)
}

func (f LookupFunc) lookup(name string) []Binding { return f(name) }

func (LookupFunc) candidates() (iter.Seq[string], int) { return func(func(string) bool) {}, 0 }
