package module

// This file gives values to the names beside var and local.

import (
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/load"
	"github.com/hcl/hcl/internal/suggest"
	"github.com/zclconf/go-cty/cty"
)

const (
	envPrefix     = "TF_VAR_"
	variablesRoot = "var"
	localsRoot    = "local"
)

func (e *evaluation) builtInNames(module string) map[string]cty.Value {
	working, _ := os.Getwd()
	tool := cty.ObjectVal(map[string]cty.Value{"workspace": cty.StringVal(e.workspace())})
	return map[string]cty.Value{
		"path": cty.ObjectVal(map[string]cty.Value{
			"module": cty.StringVal(module),
			"root":   cty.StringVal(module),
			"cwd":    cty.StringVal(filepath.ToSlash(working)),
		}),
		"terraform": tool,
		"tofu":      tool,
	}
}

// needsModule reports whether only a module could give a name its value.
func needsModule(name string, given []load.Input) bool {
	return name != "path" && !slices.ContainsFunc(given, func(in load.Input) bool { return in.Name == name })
}

// bindNames lets the expression use a variable or an input by its bare name, as
// templates do. Any other name is unknown, as a resource is before it is created.
func (e *evaluation) bindNames() {
	strongest := map[string]load.Input{}
	for _, input := range e.inputs {
		strongest[input.Name] = input
	}
	names := e.ctx.Variables
	if len(e.declared) == 0 {
		names[variablesRoot] = e.inputsObject(strongest)
	}
	for _, ref := range e.definitions.References() {
		if _, ok := names[ref.RootName()]; !ok && !isBlockRoot(ref.RootName()) {
			names[ref.RootName()] = cty.DynamicVal
		}
	}
	used := map[string]bool{}
	for _, ref := range e.expr.Variables() {
		if name := ref.RootName(); !used[name] {
			used[name] = true
			e.bindName(ref, strongest)
		}
	}
	e.reportUndeclared(used)
}

func isBlockRoot(name string) bool { return name == variablesRoot || name == localsRoot }

// bindName gives a value to the name that starts one of the expression's references.
func (e *evaluation) bindName(ref hcl.Traversal, inputs map[string]load.Input) {
	name, names := ref.RootName(), e.ctx.Variables
	input, isGiven := inputs[name]
	hasModule, hasSteps := len(e.definitions) > 0, len(ref) > 1
	switch bound, isBound := names[name]; {
	case isBlockRoot(name) && (hasModule || !isGiven): // only a lone template may have an input called var or local
	case isBound && hasSteps && hasAttribute(bound, ref[1]): // path.module, despite a variable "path"
	case e.declares(name):
		names[name] = e.value(variableNamed(ref))
	case isGiven:
		names[name] = e.valueOf(input)
	case isBound && bound.IsKnown(): // a built-in name
	case hasSteps && hasModule: // a resource, say
		names[name] = cty.DynamicVal
	default:
		e.note(errNoValue.At(ref[0].SourceRange(), diag.Clip(name), e.hint(name, slices.Collect(maps.Keys(inputs))...)))
	}
}

func hasAttribute(v cty.Value, step hcl.Traverser) bool {
	attr, ok := step.(hcl.TraverseAttr)
	return ok && v.Type().IsObjectType() && v.Type().HasAttribute(attr.Name)
}

// variableNamed returns var.NAME, for a reference that starts with NAME.
func variableNamed(ref hcl.Traversal) hcl.Expression {
	at := ref[0].SourceRange()
	return &hclsyntax.ScopeTraversalExpr{
		Traversal: hcl.Traversal{hcl.TraverseRoot{Name: variablesRoot, SrcRange: at}, hcl.TraverseAttr{Name: ref.RootName(), SrcRange: at}},
		SrcRange:  at,
	}
}

// valueOf returns the value of an input that no block gives a type.
func (e *evaluation) valueOf(input load.Input) cty.Value {
	if input.Attribute == nil {
		return input.Value
	}
	v, diags := input.Attribute.Expr.Value((*hcl.EvalContext)(nil).WithOptions(e.Eval))
	e.note(diags...)
	return v
}

// inputsObject stands for var where no block declares a variable.
func (e *evaluation) inputsObject(inputs map[string]load.Input) cty.Value {
	attrs := map[string]cty.Value{}
	for _, name := range slices.Sorted(maps.Keys(inputs)) {
		attrs[name] = e.valueOf(inputs[name])
	}
	return cty.ObjectVal(attrs)
}

// reportUndeclared reports the inputs that the module does not declare and the
// expression does not use. As in Terraform, one in a file is only a warning, since
// modules may share the file.
func (e *evaluation) reportUndeclared(used map[string]bool) {
	if len(e.declared) == 0 {
		return
	}
	for _, input := range e.inputs {
		if used[input.Name] || e.declares(input.Name) {
			continue
		}
		name, hint := diag.Clip(input.Name), e.hint(input.Name)
		if input.Attribute == nil {
			e.note(errUndeclared.New(name, hint))
		} else {
			e.note(warnUndeclared.At(input.Attribute.NameRange, name, hint))
		}
	}
}

func (e *evaluation) declares(name string) bool {
	_, found := slices.BinarySearch(e.declared, name)
	return found
}

// hint suggests a variable, or one of the others, for the first few errors only, as
// it compares them all.
func (e *evaluation) hint(name string, others ...string) string {
	if len(e.diags) >= suggest.MaxHints {
		return ""
	}
	return suggest.Hint(name, slices.Values(append(others, e.declared...)))
}
