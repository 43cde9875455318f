package load

// This file makes the variables and functions that an application's options ask for.

import (
	"maps"
	"path"
	"path/filepath"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/filefuncs"
	"github.com/hcl/hcl/ext/funcs"
	"github.com/hcl/hcl/gohcl"
	"github.com/hcl/hcl/internal/graph"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// functions returns the application's, and those that read the files beside files.
func (o Options) functions(files Files) map[string]function.Function {
	own := map[string]function.Function{}
	if o.FileFunctions {
		own = o.readable(files).Functions()
	}
	maps.Copy(own, o.Functions)
	return own
}

// readable returns where the file functions read, which is nowhere if there are no files.
func (o Options) readable(files Files) filefuncs.Options {
	options := filefuncs.Options{Parser: o.Reader().Parser}
	switch {
	case len(files) == 0:
	case o.FS != nil:
		options.FS, options.Dir = o.FS, path.Dir(files[0].Name)
	default:
		options.Root = filepath.Dir(files[0].Name)
	}
	return options
}

// withEnv adds env to own, unless the application has its own. With nothing
// allowed, env is still there to say so.
func (o Options) withEnv(own map[string]function.Function, lookup envLookup) map[string]function.Function {
	isWanted := !o.NoStandardFunctions || len(o.Env) > 0
	if _, replaced := own["env"]; isWanted && !replaced {
		own["env"] = envFunction(o.Env, lookup)
	}
	return own
}

func (o Options) context(own map[string]function.Function) (*hcl.EvalContext, hcl.Diagnostics) {
	ctx := &hcl.EvalContext{Variables: make(map[string]cty.Value, len(o.Variables)), Functions: own}
	if !o.NoStandardFunctions {
		ctx.Functions = funcs.Standard()
		maps.Copy(ctx.Functions, own)
	}
	var diags hcl.Diagnostics
	for _, name := range slices.Sorted(maps.Keys(o.Variables)) {
		v, err := gohcl.ValueOf(o.Variables[name])
		ctx.Variables[name] = v
		switch {
		case err != nil:
			diags = append(diags, errVariable.New(name, err))
		case name == graph.LocalsRoot && !o.NoLocals:
			diags = append(diags, errVariable.New(name, hiddenByLocals))
		case name == variablesRoot && o.VariableBlocks:
			diags = append(diags, errVariable.New(name, hiddenByVariables))
		}
	}
	return ctx.WithOptions(o.evalOptions()), diags
}

func (o Options) evalOptions() hcl.EvalOptions {
	return hcl.EvalOptions{
		Context:          o.Context,
		Rules:            o.Rules,
		Strict:           o.Strict,
		MaxSteps:         o.MaxSteps,
		MaxValueSize:     o.MaxValueSize,
		MaxDigits:        o.MaxDigits,
		MaxCallDepth:     o.MaxCallDepth,
		MaxDynamicBlocks: o.MaxDynamicBlocks,
	}
}

// inert returns a function that takes what f takes, and gives an unknown value.
// Even f's own way of working out its type could have effects, so that is not used.
func inert(f function.Function) function.Function {
	return function.New(&function.Spec{
		Description: f.Description(),
		Params:      f.Params(),
		VarParam:    f.VarParam(),
		Type:        function.StaticReturnType(cty.DynamicPseudoType),
		Impl:        func([]cty.Value, cty.Type) (cty.Value, error) { return cty.DynamicVal, nil },
	})
}
