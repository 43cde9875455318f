// Package template renders a template that a function was given, as text or as a
// file, at the expense of the evaluation that called the function.
//
// A template sees the variables that it is passed and no others. It sees the
// functions of its caller, so that it cannot reach one that the application has
// left out.
package template

import (
	"maps"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/suggest"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// Params returns the parameters of a function that renders a template: first the
// named one, which gives the template, and then the variables. Marks stay on both,
// so that the messages about a template can leave out just what is secret.
func Params(first string) []function.Parameter {
	return []function.Parameter{
		{Name: first, Type: cty.String, AllowMarked: true},
		{Name: "vars", Type: cty.DynamicPseudoType, AllowMarked: true, AllowUnknown: true},
	}
}

// A Template is source text, and how to parse it.
type Template struct {
	Source   string
	Filename string
	Parser   hclsyntax.Options
}

// Render returns the template's value, given the second of [Params]. Mistakes in
// the template are diagnostics, and one in vars is the error of that argument.
func (t Template) Render(run eval.Run, vars cty.Value) (cty.Value, hcl.Diagnostics, error) {
	vars, marks := vars.Unmark()
	if !values.IsMapping(vars.Type()) {
		return cty.NilVal, nil, function.NewArgErrorf(1, varsNotMapping)
	}
	ctx, scopes := functionsOf(run.Caller())
	run, ok := run.Enter()
	length, _ := values.Surface(vars)
	paid := ok && run.Charge(budget.Scope, scopes+length)
	if !paid || !vars.IsKnown() {
		return cty.DynamicVal.WithMarks(marks), nil, nil
	}
	ctx.Variables = make(map[string]cty.Value, vars.LengthInt())
	for name, v := range values.Entries(vars) {
		if !hclsyntax.ValidIdentifier(name) {
			return cty.NilVal, nil, function.NewArgErrorf(1, varsBadName, diag.Clip(name))
		}
		run.Remember(v)
		ctx.Variables[name] = v.WithMarks(marks)
	}
	v, diags := t.evaluate(run, ctx, len(marks) > 0)
	return v.WithMarks(marks), diags, nil
}

// functionsOf returns a context with the functions of caller and none of its
// variables, and the number of contexts that it passed through or made.
func functionsOf(caller *hcl.EvalContext) (ctx *hcl.EvalContext, scopes int) {
	var tables []map[string]function.Function
	for ; caller != nil; caller = caller.Parent() {
		scopes++
		if caller.Functions != nil {
			tables = append(tables, caller.Functions)
		}
	}
	for _, table := range slices.Backward(tables) {
		ctx = ctx.NewChild()
		ctx.Functions = table
	}
	return ctx.NewChild(), scopes + len(tables) + 1
}

func (t Template) evaluate(run eval.Run, ctx *hcl.EvalContext, secretNames bool) (cty.Value, hcl.Diagnostics) {
	p := t.parseOnce(run)
	diags := p.mistakes()
	// A missing variable is an error even where "try" or a condition would skip it,
	// as it is in Terraform.
	for _, use := range p.firstUses {
		if _, ok := ctx.Variables[use.Name]; !ok {
			hint := ""
			if !secretNames && run.Hint(use.Name, len(ctx.Variables)) {
				hint = suggest.Hint(use.Name, maps.Keys(ctx.Variables))
			}
			diags = append(diags, errMissingVariable.At(use.SrcRange, diag.Clip(use.Name), hint))
		}
	}
	paid := run.Pay(budget.Node.For(len(p.firstUses)) + budget.Diagnostic.For(len(diags)))
	if !paid || diags.HasErrors() {
		return cty.DynamicVal, diags
	}
	return p.expr.Value(run.Adopt(ctx))
}
