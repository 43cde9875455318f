package input

import (
	"maps"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/varref"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// A Scope gathers variables and functions from several sources. What is added
// later overrides what was added earlier.
type Scope struct {
	Options hcl.EvalOptions
	Types   map[string]cty.Type // of the variables that have no value yet

	functions map[string]function.Function
	values    map[string]cty.Value
	layers    []*varref.Layer
	lazy      bool // some layer has bindings to evaluate
}

// AddFunctions adds functions to the scope.
func (s *Scope) AddFunctions(functions map[string]function.Function) {
	s.functions = overlay(s.functions, functions)
}

// AddValues adds variables to the scope. origin says where they come from.
func (s *Scope) AddValues(origin string, values map[string]cty.Value) {
	s.values = overlay(s.values, values)
	s.layers = append(s.layers, varref.LiteralLayer(origin, values))
}

// AddLayer adds bindings, which may refer to any variable in the scope.
func (s *Scope) AddLayer(layer *varref.Layer) {
	s.layers = append(s.layers, layer)
	s.lazy = true
}

// overlay leaves a nil map nil if there is nothing to add, since in a context
// that means "not allowed" rather than "not found".
func overlay[V any](base, more map[string]V) map[string]V {
	if base == nil && len(more) > 0 {
		base = map[string]V{}
	}
	maps.Copy(base, more)
	return base
}

func (s *Scope) bindings() *varref.Scope { return varref.NewScope(s.layers...).WithOptions(s.Options) }

// Context returns the context in which to evaluate a body. Of the bindings, it
// evaluates only those that the body refers to; refs, if not nil, finds those.
// With no variable and no function, the context leaves JSON strings literal.
func (s *Scope) Context(refs func() []hcl.Traversal) (*hcl.EvalContext, hcl.Diagnostics) {
	variables := s.values
	var diags hcl.Diagnostics
	if s.lazy {
		variables, diags = s.resolve(refs)
	}
	var ctx *hcl.EvalContext
	if variables != nil || s.functions != nil {
		ctx = &hcl.EvalContext{Variables: variables, Functions: s.functions}
	}
	return ctx.WithOptions(s.Options), diags
}

func (s *Scope) resolve(refs func() []hcl.Traversal) (map[string]cty.Value, hcl.Diagnostics) {
	bindings := s.bindings()
	variables := map[string]cty.Value{}
	for _, name := range bindings.Names() {
		if hclsyntax.ValidIdentifier(name) {
			variables[name] = cty.DynamicVal // unused, but worth suggesting for a misspelt name
		}
	}
	if refs == nil {
		return variables, nil
	}
	used, diags := bindings.Variables(refs())
	maps.Copy(variables, used)
	return variables, diags
}

// Explain says, step by step, how the named variable gets its value.
func (s *Scope) Explain(name string) (string, hcl.Diagnostics) {
	step, diags := s.bindings().Explain(name)
	if step == nil {
		return "", diags
	}
	return step.String(), diags
}
