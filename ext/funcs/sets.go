package funcs

import (
	"slices"

	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function/stdlib"
)

// guardSetOperation pays for folding the sets into one, which sorts and hashes
// the result so far at every turn.
func guardSetOperation(run eval.Run, args []cty.Value) error {
	var all []cty.Value
	var steps estimate
	for _, arg := range args {
		if set, ok := bare(arg); ok && set.Type().IsSetType() && !run.Spent() {
			steps += estimate(run.Measure(set).Compare) / 2
			all = append(all, values.Slice(set)...)
		}
	}
	if turns := estimate(max(len(args)-1, 1)); reserve(run, turns*steps, 0) {
		reserve(run, turns*estimate(values.SetCost(all)), 0)
	}
	return nil
}

// setProduct has go-cty multiply lists, and makes the set itself if one is due.
// That way the run pays for unifying and hashing, which can each be quadratic.
func setProduct(run eval.Run, args []cty.Value) (cty.Value, error) {
	lists := slices.Clone(args)
	wantSet := false
	for i, arg := range args {
		v, ok := bare(arg)
		switch ty := v.Type(); {
		case ty.IsTupleType() && ty.Length() > 0:
			if list, err := run.Coerce(arg, cty.List(cty.DynamicPseudoType)); err == nil {
				lists[i] = list
			} else {
				parts := estimate(run.MeasureType(ty).Size / eval.ElementSize)
				reserve(run, parts*parts/4, 0)
			}
		case ty.IsSetType() && ok && v.LengthInt() > 0 && run.Visit(v) && v.Length().IsKnown():
			lists[i], wantSet = cty.ListVal(values.Slice(v)).WithSameMarks(arg), true
		}
	}
	product, err := call(run, stdlib.SetProductFunc, lists, guardProduct)
	if err != nil || !wantSet || !product.Type().IsListType() {
		return product, err
	}
	return run.Coerce(product, cty.Set(product.Type().ElementType()))
}

func guardProduct(run eval.Run, args []cty.Value) error {
	rows, rowSize := estimate(1), estimate(4*eval.SequenceSize)
	for _, arg := range args {
		list, ok := bare(arg)
		if !ok || !list.Type().IsListType() || list.LengthInt() == 0 {
			return nil // the product is unknown, empty or an error
		}
		rows *= estimate(list.LengthInt())
		rowSize += 2*eval.ElementSize + estimate(run.Measure(list).Size)/estimate(list.LengthInt())
	}
	reserve(run, rows*rowSize/64, rows*rowSize)
	return nil
}
