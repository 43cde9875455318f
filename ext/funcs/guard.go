package funcs

import (
	"math"
	"slices"

	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// A guard runs before a function of go-cty's, and charges for whatever that will
// do beyond visiting its arguments and building a result of like size. It may
// replace an argument with one that gives the same result sooner.
//
// The arguments are of the right number and types, but may be null, unknown or marked.
type guard func(run eval.Run, args []cty.Value) error

// An implementation is a function that pays its own way.
type implementation func(run eval.Run, args []cty.Value) (cty.Value, error)

func guarded(f function.Function, guards ...guard) function.Function {
	return like(f, func(run eval.Run, args []cty.Value) (cty.Value, error) { return call(run, f, args, guards...) })
}

// like returns a function with the signature of f.
func like(f function.Function, impl implementation) function.Function {
	return eval.Function{Description: f.Description(), Params: f.Params(), VarParam: f.VarParam(), Call: impl}.New()
}

func call(run eval.Run, f function.Function, args []cty.Value, guards ...guard) (cty.Value, error) {
	args = slices.Clone(args)
	for _, guard := range guards {
		if err := guard(run, args); err != nil || run.Spent() {
			return cty.DynamicVal, err
		}
	}
	return run.Call(f, args)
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

// revisits is the guard of a function that passes over its arguments many times.
func revisits(run eval.Run, args []cty.Value) error {
	run.Visit(args...)
	return nil
}

// bare returns v without its own marks, and whether it is known and not null.
func bare(v cty.Value) (cty.Value, bool) {
	v, _ = v.Unmark()
	return v, eval.IsPlain(v)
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

// An estimate is a count of steps or bytes. It is a float so that no product
// of an input's numbers can wrap it.
type estimate float64

func (e estimate) int() int { return int(min(max(e, 0), math.MaxInt/2)) }

// reserve charges steps, and spends the run unless size bytes would fit in it.
func reserve(run eval.Run, steps, size estimate) bool {
	return run.Room(size.int()) && run.Step(steps.int())
}
