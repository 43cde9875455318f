package hclsimple

// This file builds what a configuration's expressions can see.

import (
	"maps"
	"os"
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/funcs"
	"github.com/hcl/hcl/gohcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

func (l Loader) evalContext() (*hcl.EvalContext, hcl.Diagnostics) {
	ctx := &hcl.EvalContext{Variables: map[string]cty.Value{}, Functions: l.functions()}
	var diags hcl.Diagnostics
	if _, taken := l.Variables["local"]; taken && !l.NoLocals {
		diags = append(diags, errVariable.New("local", variableHidden))
	}
	for _, name := range slices.Sorted(maps.Keys(l.Variables)) {
		v, err := gohcl.ValueOf(l.Variables[name])
		if ctx.Variables[name] = v; err != nil {
			diags = append(diags, errVariable.New(name, err))
		}
	}
	return ctx.WithOptions(hcl.EvalOptions{
		Context:          l.Context,
		Rules:            l.Rules,
		Strict:           l.Strict,
		MaxSteps:         l.MaxSteps,
		MaxValueSize:     l.MaxValueSize,
		MaxDigits:        l.MaxDigits,
		MaxDynamicBlocks: l.MaxDynamicBlocks,
	}), diags
}

func (l Loader) functions() map[string]function.Function {
	table := map[string]function.Function{}
	if !l.NoStandardFunctions {
		table = funcs.Standard()
	}
	// With nothing allowed, env is still there to say so.
	if !l.NoStandardFunctions || len(l.Env) > 0 {
		table["env"] = envFunction(l.Env)
	}
	maps.Copy(table, l.Functions)
	return table
}

func envFunction(allowed []string) function.Function {
	return function.New(&function.Spec{
		Description: "Returns the value of an environment variable, or the fallback if it is not set.",
		Params:      []function.Parameter{{Name: "name", Type: cty.String}},
		VarParam:    &function.Parameter{Name: "fallback", Type: cty.String, AllowNull: true},
		Type:        function.StaticReturnType(cty.String),
		Impl: func(args []cty.Value, _ cty.Type) (cty.Value, error) {
			name := args[0].AsString()
			if len(args) > 2 {
				return cty.NilVal, function.NewArgErrorf(2, envTooMany)
			}
			if !slices.ContainsFunc(allowed, func(entry string) bool { return permits(entry, name) }) {
				return cty.NilVal, function.NewArgErrorf(0, envNotAllowed, diag.Clip(name))
			}
			if value, isSet := os.LookupEnv(name); isSet {
				return cty.StringVal(value), nil
			}
			if len(args) == 1 {
				return cty.NilVal, function.NewArgErrorf(0, envNotSet, diag.Clip(name))
			}
			return args[1], nil
		},
	})
}

func permits(entry, name string) bool {
	prefix, isPrefix := strings.CutSuffix(entry, "*")
	return name == entry || isPrefix && strings.HasPrefix(name, prefix)
}
