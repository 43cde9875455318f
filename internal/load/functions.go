package load

// A function block is a node too: it stands for the names that the function's
// result refers to, and whatever calls the function needs it.

import (
	"errors"
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/userfunc"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/graph"
	"github.com/hcl/hcl/internal/jsonview"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

func (s *scope) declareFunctions(blocks []hcl.Block) {
	s.functions = make(map[string]*graph.Node, len(blocks))
	s.anyFunction, s.parameters = graph.NewGroup("a template"), map[string]bool{}
	for _, block := range blocks {
		n := &graph.Node{Name: block.Labels[0] + "()", Range: block.DefRange, Recursive: true}
		s.functions[block.Labels[0]] = n
		s.everything.Needs = append(s.everything.Needs, n)
		s.anyFunction.Add(block.Labels[0], n)
	}
	for _, block := range blocks {
		s.declareFunction(s.functions[block.Labels[0]], &block)
	}
}

func (s *scope) declareFunction(n *graph.Node, block *hcl.Block) {
	name := block.Labels[0]
	home := s.ctx.NewChild() // gets the names that the result refers to, once they are computed
	home.Variables = map[string]cty.Value{}
	f, result, diags := s.readFunction(block, home)
	if diags.HasErrors() {
		s.ctx.Functions[name] = inert(anyArguments)
		n.Compute = graph.Failing(diags)
		return
	}
	s.ctx.Functions[name] = f
	params := map[string]cty.Value{}
	for _, param := range parametersOf(f) {
		params[param], s.parameters[param] = cty.DynamicVal, true
	}
	s.addNeeds(n, result, parametersOf(f)...)
	n.Compute = func(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
		maps.Copy(home.Variables, ctx.Variables)
		if s.checker == nil {
			return cty.True, nil
		}
		ctx = ctx.NewChild()
		ctx.Variables = params
		_, diags := s.checkerIn(ctx).Expr(result)
		return cty.True, diags
	}
}

// readFunction returns the function that block defines, whose result is evaluated
// in a child of home.
func (s *scope) readFunction(block *hcl.Block, home *hcl.EvalContext) (f function.Function, result hcl.Expression, diags hcl.Diagnostics) {
	m := s.shapes.Of(functionBlock.Body).Read(block.Body)
	defer m.Release()
	if m.Diagnostics.HasErrors() {
		return f, nil, m.Diagnostics
	}
	alone := editedBody{hcl.EmptyBody(), func(content *hcl.BodyContent) { content.Blocks = hcl.Blocks{block} }}
	defined, _, diags := userfunc.DecodeUserFunctions(alone, block.Type, func() *hcl.EvalContext { return home })
	return defined[block.Labels[0]], m.Attribute(functionResult).Expr, diags
}

func parametersOf(f function.Function) (names []string) {
	for _, param := range f.Params() {
		names = append(names, param.Name)
	}
	if rest := f.VarParam(); rest != nil {
		names = append(names, rest.Name)
	}
	return names
}

// anyArguments has the parameters of a function whose block is faulty.
var anyArguments = function.New(&function.Spec{
	VarParam: &function.Parameter{Type: cty.DynamicPseudoType, AllowNull: true, AllowDynamicType: true},
})

// calledBy returns the nodes of the function blocks that expr calls. A template
// that is read while evaluating may call any. They are then needed as a group, so
// that there is a cycle only if the template really calls one that leads back.
func (s *scope) calledBy(expr hcl.Expression) (nodes []*graph.Node) {
	if len(s.functions) == 0 {
		return nil
	}
	for name := range calls(expr) {
		if n := s.functions[name]; n != nil {
			nodes = append(nodes, n)
		} else if rendersTemplate(name) {
			nodes = append(nodes, s.anyFunction)
		}
	}
	return nodes
}

func rendersTemplate(function string) bool {
	function = strings.TrimPrefix(function, "core::")
	return function == "templatefile" || function == "templatestring"
}

// withoutRepeatedCalls leaves one error for a mistake in a function's result that
// has nothing to do with its arguments, however often the function is called.
func (s *scope) withoutRepeatedCalls(diags hcl.Diagnostics) hcl.Diagnostics {
	if len(s.functions) == 0 {
		return diags
	}
	reported := map[hcl.Range]bool{}
	for _, d := range diags {
		if d.Subject != nil && d.Severity == hcl.DiagError {
			reported[*d.Subject] = true
		}
	}
	return slices.DeleteFunc(diags, func(d *hcl.Diagnostic) bool {
		cause := causeOf(d)
		if cause == d || cause.Subject == nil {
			return false
		}
		if cause.Expression == nil || s.usesParameter(cause.Expression) {
			return false // it may depend on the arguments
		}
		isRepeat := reported[*cause.Subject]
		reported[*cause.Subject] = true
		return isRepeat
	})
}

// causeOf returns the innermost error behind a failed call, or else d.
func causeOf(d *hcl.Diagnostic) *hcl.Diagnostic {
	var inner hcl.Diagnostics
	call, ok := hcl.DiagnosticExtra[hclsyntax.FunctionCallDiagExtra](d)
	if ok && errors.As(call.FunctionCallError(), &inner) && len(inner) > 0 {
		return causeOf(inner[0])
	}
	return d
}

func (s *scope) usesParameter(expr hcl.Expression) bool {
	return slices.ContainsFunc(expr.Variables(), func(ref hcl.Traversal) bool { return s.parameters[ref.RootName()] })
}

// calls yields the name of each function that expr calls.
func calls(expr hcl.Expression) iter.Seq[string] {
	return func(yield func(string) bool) {
		more := true
		jsonview.Trees(expr, func(tree hclsyntax.Expression) {
			hclsyntax.VisitAll(tree, func(node hclsyntax.Node) hcl.Diagnostics {
				if call, ok := node.(*hclsyntax.FunctionCallExpr); ok && more {
					more = yield(call.Name)
				}
				return nil
			})
		})
	}
}
