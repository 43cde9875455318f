package funcs

// This file has the ways to declare a function, and says who pays for a call.
//
// The evaluator pays for the call itself, for one pass over the arguments and for
// the result, and the run's routines, such as Convert and List, pay for their own
// work. That is enough for most functions. Whatever one costs beyond it is priced
// in the files named cost_*.go, mostly by a guard that runs first.

import (
	"slices"

	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/fastfunc"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// A guard runs before a function, which is not called if the guard fails or spends
// the run. Before one of go-cty's, it may also replace an argument with one that
// gives the same result sooner.
//
// The arguments are of the right number and types, but may be null, unknown or marked.
type guard func(run eval.Run, args []cty.Value) error

// An implementation computes a function's result.
type implementation func(run eval.Run, args []cty.Value) (cty.Value, error)

// guarded returns f, which must be pure, as a function that draws on its caller's run.
func guarded(f function.Function, guards ...guard) function.Function {
	return reimplemented(f, func(run eval.Run, args []cty.Value) (cty.Value, error) { return call(run, f, args, guards...) })
}

// reimplemented returns a pure function with the signature of f. It takes f's fast
// path if there is one, and otherwise calls impl.
func reimplemented(f function.Function, impl implementation) function.Function {
	fast, _ := fastfunc.Of(f)
	return eval.Function{
		Description: f.Description(),
		Params:      f.Params(),
		VarParam:    f.VarParam(),
		Pure:        true,
		Origin:      fast.Origin,
		Control:     eval.ControlOf(f),
		Call: func(run eval.Run, args []cty.Value) (cty.Value, error) {
			if v, ok := fast.Call(run.Metered, args); ok {
				return v, nil
			}
			return impl(run, args)
		},
	}.New()
}

// call calls one of go-cty's functions, after the guards.
func call(run eval.Run, f function.Function, args []cty.Value, guards ...guard) (cty.Value, error) {
	args = slices.Clone(args)
	if err := runGuards(run, args, guards); err != nil {
		return cty.DynamicVal, err
	}
	return run.Call(f, args)
}

// runGuards stops at the first guard that fails or spends the run.
func runGuards(run eval.Run, args []cty.Value, guards []guard) error {
	for _, guard := range guards {
		if err := guard(run, args); err != nil {
			return err
		}
		if run.Spent() {
			return run.Cause()
		}
	}
	return nil
}

// pure declares a function that go-cty lacks. The guards and impl get arguments that
// are known, unmarked and not null, unless a parameter allows otherwise.
func pure(description string, returns cty.Type, takes []function.Parameter, impl implementation, guards ...guard) function.Function {
	return eval.Function{Description: description, Params: takes, Returns: returns, Pure: true, Call: withGuards(impl, guards...)}.New()
}

func withGuards(impl implementation, guards ...guard) implementation {
	return func(run eval.Run, args []cty.Value) (cty.Value, error) {
		if err := runGuards(run, args, guards); err != nil {
			return cty.DynamicVal, err
		}
		return impl(run, args)
	}
}

// partlyKnown lets the first parameter's argument be unknown, in whole or in part.
func partlyKnown(takes []function.Parameter) []function.Parameter {
	takes[0].AllowUnknown = true
	return takes
}

// whenKnown returns a function like f with another implementation, which go-cty
// calls only with arguments that f would accept.
func whenKnown(f function.Function, impl function.ImplFunc) function.Function {
	return function.New(&function.Spec{
		Params:       f.Params(),
		VarParam:     f.VarParam(),
		Type:         f.ReturnTypeForValues,
		RefineResult: (*cty.RefinementBuilder).NotNull,
		Impl:         impl,
	})
}

// bare returns v without its own marks, and whether it is known and not null.
func bare(v cty.Value) (cty.Value, bool) {
	v, _ = v.Unmark()
	return v, values.IsPlain(v)
}

// textOf returns the string in v, or "" if there is none yet.
func textOf(v cty.Value) string {
	if v, ok := bare(v); ok && v.Type() == cty.String {
		return v.AsString()
	}
	return ""
}

// floatOf returns the number in v, and whether there is one yet.
func floatOf(v cty.Value) (float64, bool) {
	v, ok := bare(v)
	if !ok || v.Type() != cty.Number {
		return 0, false
	}
	f, _ := v.AsBigFloat().Float64()
	return f, true
}

// blame makes err, unless it is nil, the error of the ith argument.
func blame(i int, err error) error {
	if err != nil {
		return function.NewArgError(i, err)
	}
	return nil
}
