package tofufuncs

// The functions that ext/funcs has too, but with other behaviour.

import (
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/params"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// maxRange is the most numbers that range gives.
const maxRange = 1024

// A variant does the work of a standard function in another way. Its arguments
// may be null, unknown or marked.
type variant func(run eval.Run, standard function.Function, args []cty.Value) (cty.Value, error)

func withVariant(standard function.Function, origin budget.Origin, impl variant) function.Function {
	return eval.Function{
		Description: standard.Description(),
		Params:      standard.Params(),
		VarParam:    standard.VarParam(),
		Pure:        true,
		Origin:      origin,
		Call:        func(run eval.Run, args []cty.Value) (cty.Value, error) { return impl(run, standard, args) },
	}.New()
}

func containsNoNull(run eval.Run, contains function.Function, args []cty.Value) (cty.Value, error) {
	if args[1].IsNull() {
		return cty.NilVal, function.NewArgError(1, errNull)
	}
	return run.Call(contains, args)
}

// lookupCheckingDefault wants the default to suit a map even if the key is there.
func lookupCheckingDefault(run eval.Run, lookup function.Function, args []cty.Value) (cty.Value, error) {
	if ty := args[0].Type(); ty.IsMapType() && len(args) == 3 {
		if _, err := run.Convert(args[2], ty.ElementType()); err != nil {
			return cty.NilVal, function.NewArgErrorf(2, unsuitableDefault, values.ErrorText(err))
		}
	}
	return run.Call(lookup, args)
}

// shortRange refuses a long range before it is built. Rounding can move the length
// by one, so near the limit it is the result that decides.
func shortRange(run eval.Run, numberRange function.Function, args []cty.Value) (cty.Value, error) {
	length, isEmpty := rangeLength(args)
	switch {
	case isEmpty:
		return cty.ListValEmpty(cty.Number).WithSameMarks(args...), nil
	case length > 2*maxRange:
		return cty.NilVal, errLongRange
	}
	v, err := run.Call(numberRange, args)
	if built, _ := values.Surface(v); built > maxRange {
		return cty.NilVal, errLongRange
	}
	return v, err
}

// rangeLength returns about how many numbers range would give, or zero if it cannot
// tell. A range from a number to itself is empty whatever the step, even zero.
func rangeLength(args []cty.Value) (length float64, isEmpty bool) {
	var numbers []*big.Float
	for _, arg := range args {
		if arg, _ = arg.Unmark(); !values.IsPlain(arg) {
			return 0, false
		}
		numbers = append(numbers, arg.AsBigFloat())
	}
	if len(numbers) == 1 {
		numbers = slices.Insert(numbers, 0, new(big.Float))
	}
	if len(numbers) == 2 {
		numbers = append(numbers, big.NewFloat(1))
	}
	if len(numbers) != 3 {
		return 0, false
	}
	start, end, step := numbers[0], numbers[1], numbers[2]
	if isEmpty = start.Cmp(end) == 0; isEmpty || step.Sign() == 0 || step.IsInf() {
		return 0, isEmpty
	}
	span := new(big.Float).Sub(end, start)
	length, _ = span.Quo(span, step).Float64()
	return math.Abs(length), false
}

// replaceOrRegex makes a replace that takes text between slashes as a pattern.
func replaceOrRegex(regexReplace function.Function) variant {
	return func(run eval.Run, replace function.Function, args []cty.Value) (cty.Value, error) {
		if old, marks := args[1].Unmark(); values.IsPlain(old) {
			rest, opens := strings.CutPrefix(old.AsString(), "/")
			if pattern, closes := strings.CutSuffix(rest, "/"); opens && closes {
				return run.Call(regexReplace, []cty.Value{args[0], cty.StringVal(pattern).WithMarks(marks), args[2]})
			}
		}
		return run.Call(replace, args)
	}
}

// powFunc gives infinity for a result that is too large.
func powFunc() function.Function {
	return eval.Function{
		Description: "Raises a number to a power, in 64-bit floating point.",
		Params:      params.Of(cty.Number, "num", "power"),
		Returns:     cty.Number,
		Pure:        true,
		Call: func(_ eval.Run, args []cty.Value) (cty.Value, error) {
			var operands [2]float64
			for i, arg := range args {
				if operands[i], _ = arg.AsBigFloat().Float64(); math.IsInf(operands[i], 0) && !arg.AsBigFloat().IsInf() {
					return cty.NilVal, function.NewArgError(i, errBeyondFloat)
				}
			}
			result := math.Pow(operands[0], operands[1])
			if math.IsNaN(result) {
				return cty.NilVal, errNotReal
			}
			return cty.NumberFloatVal(result), nil
		},
	}.New()
}

func coalesceFunc() function.Function {
	return eval.Function{
		Description: "Returns the first argument that is neither null nor an empty string.",
		VarParam:    &function.Parameter{Name: "vals", Type: cty.DynamicPseudoType, AllowNull: true, AllowUnknown: true, AllowDynamicType: true},
		Returns:     cty.DynamicPseudoType,
		Pure:        true,
		Origin:      budget.Regrouped,
		Call:        coalesce,
	}.New()
}

func coalesce(run eval.Run, args []cty.Value) (cty.Value, error) {
	if len(args) == 0 {
		return cty.NilVal, errNothingToCoalesce
	}
	types := make([]cty.Type, len(args))
	for i, arg := range args {
		types[i] = arg.Type()
	}
	ty, ok := run.Unify(types...)
	if !ok {
		return cty.NilVal, errUnlikeArguments
	}
	for i, arg := range args {
		switch v, err := run.Convert(arg, ty); {
		case err != nil:
			return cty.NilVal, function.NewArgErrorf(i, "%s", values.ErrorText(err))
		case !v.IsKnown():
			return cty.UnknownVal(ty), nil
		case !v.IsNull() && (ty != cty.String || v.AsString() != ""):
			return v, nil
		}
	}
	return cty.NilVal, errNothingToCoalesce
}
