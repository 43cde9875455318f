package funcs

// The functions that reduce a collection to one answer, or rearrange it.

import (
	"slices"

	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/params"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

func allTrueFunc() function.Function {
	return pure("Tells whether every element of a list is true.", cty.Bool, partlyKnown(params.Of(cty.List(cty.Bool), "list")),
		func(run eval.Run, args []cty.Value) (cty.Value, error) {
			if !args[0].IsKnown() {
				return cty.DynamicVal, nil
			}
			for _, elem := range run.Elements(args[0]) {
				if !elem.IsKnown() {
					return cty.DynamicVal, nil
				}
				if elem != cty.True {
					return cty.False, nil
				}
			}
			return cty.True, nil
		})
}

func anyTrueFunc() function.Function {
	return pure("Tells whether some element of a list is true.", cty.Bool, partlyKnown(params.Of(cty.List(cty.Bool), "list")),
		func(run eval.Run, args []cty.Value) (cty.Value, error) {
			switch list := args[0]; {
			case list.IsKnown() && slices.Contains(run.Elements(list), cty.True):
				return cty.True, nil
			case !list.IsWhollyKnown():
				return cty.DynamicVal, nil
			}
			return cty.False, nil
		})
}

func oneFunc() function.Function {
	return pure("Returns the only element of a list or set, or null if it is empty.",
		cty.DynamicPseudoType, partlyKnown(params.Of(cty.DynamicPseudoType, "list")), one)
}

func one(run eval.Run, args []cty.Value) (cty.Value, error) {
	list, ty, elem := args[0], args[0].Type(), cty.DynamicPseudoType
	switch {
	case ty.IsListType() || ty.IsSetType():
		elem = ty.ElementType()
	case !ty.IsTupleType():
		return cty.NilVal, function.NewArgError(0, errNotSequence)
	case ty.Length() == 1:
		elem = ty.TupleElementType(0)
	}
	switch {
	case ty.IsTupleType() && ty.Length() > 1: // too many, even if it is unknown
	case !list.IsKnown(), ty.IsSetType() && mayShrink(run, list):
		return cty.UnknownVal(elem), nil
	case list.LengthInt() == 0:
		return cty.NullVal(elem), nil
	case list.LengthInt() == 1:
		return values.Slice(list)[0], nil
	}
	return cty.NilVal, function.NewArgErrorf(0, moreThanOne, list.LengthInt())
}

func sumFunc() function.Function {
	return pure("Adds the numbers in a list or set.", cty.Number, params.Of(cty.DynamicPseudoType, "list"), sum)
}

func sum(run eval.Run, args []cty.Value) (cty.Value, error) {
	switch {
	case !values.IsSequence(args[0].Type()):
		return cty.NilVal, function.NewArgError(0, errNotSequence)
	case args[0].LengthInt() == 0:
		return cty.NilVal, function.NewArgError(0, errEmptySum)
	}
	total := cty.Zero
	for i, elem := range run.Elements(args[0]) {
		n, err := run.Convert(elem, cty.Number)
		switch {
		case run.Spent():
			return cty.DynamicVal, nil
		case err != nil || n.IsNull():
			return cty.NilVal, function.NewArgErrorf(0, elementNotNumber, i)
		case i == 0:
			total = n // a zero would lend its own precision
		case areOppositeInfinities(total, n):
			return cty.NilVal, function.NewArgError(0, errOppositeInfinities)
		case run.Arithmetic(total.AsBigFloat()) && run.Arithmetic(n.AsBigFloat()):
			total = total.Add(n)
		}
	}
	run.Admit(total.AsBigFloat())
	return total, nil
}

func areOppositeInfinities(a, b cty.Value) bool {
	x, y := a.AsBigFloat(), b.AsBigFloat()
	return x.IsInf() && y.IsInf() && x.Sign() != y.Sign()
}

func indexFunc() function.Function {
	return pure("Returns the position of the first element of a list that equals the value.",
		cty.Number, partlyKnown(params.Of(cty.DynamicPseudoType, "list", "value")), indexOf)
}

func indexOf(run eval.Run, args []cty.Value) (cty.Value, error) {
	list, wanted := args[0], args[1]
	switch ty := list.Type(); {
	case !ty.IsListType() && !ty.IsTupleType():
		return cty.NilVal, function.NewArgError(0, errNotList)
	case !list.IsKnown():
		return cty.DynamicVal, nil
	}
	for i, elem := range run.Elements(list) {
		switch {
		case !elem.IsWhollyKnown():
			return cty.DynamicVal, nil
		case run.Equal(elem, wanted):
			return cty.NumberIntVal(int64(i)), nil
		}
	}
	return cty.NilVal, function.NewArgError(1, errNotInList)
}

func matchKeysFunc() function.Function {
	return pure("Returns the values whose keys, at the same positions in a second list, are in a third.",
		cty.DynamicPseudoType, params.Of(cty.List(cty.DynamicPseudoType), "values", "keys", "searchset"), matchKeys, revisits)
}

func matchKeys(run eval.Run, args []cty.Value) (cty.Value, error) {
	if args[0].LengthInt() != args[1].LengthInt() {
		return cty.NilVal, function.NewArgErrorf(1, unequalLengths, args[1].LengthInt(), args[0].LengthInt())
	}
	ty, ok := run.Unify(args[1].Type(), args[2].Type())
	if !ok {
		return cty.NilVal, function.NewArgError(2, errUnlikeKeys)
	}
	keys, keysErr := run.Convert(args[1], ty)
	search, searchErr := run.Convert(args[2], ty)
	if keysErr != nil || searchErr != nil || run.Spent() {
		return cty.NilVal, function.NewArgError(2, errUnlikeKeys)
	}
	wanted := newValueSet(run)
	for _, key := range run.Elements(search) {
		wanted.add(key)
	}
	candidates := values.Slice(args[0])
	var matched []cty.Value
	for i, key := range run.Elements(keys) {
		if _, found := wanted.find(key); found {
			matched = append(matched, candidates[i])
		}
	}
	return run.List(args[0].Type().ElementType(), matched), nil
}

func transposeFunc() function.Function {
	lists := cty.Map(cty.List(cty.String))
	return pure("Swaps the keys of a map with the strings in its lists.", lists, params.Of(lists, "values"), transpose)
}

func transpose(run eval.Run, args []cty.Value) (cty.Value, error) {
	keysOf := map[string][]cty.Value{}
	for key, list := range values.Entries(args[0]) {
		if list.IsNull() {
			return cty.NilVal, function.NewArgErrorf(0, nullList, key)
		}
		shared := cty.StringVal(key)
		for _, elem := range run.Elements(list) {
			if elem.IsNull() {
				return cty.NilVal, function.NewArgErrorf(0, nullInList, key)
			}
			keysOf[elem.AsString()] = append(keysOf[elem.AsString()], shared)
		}
	}
	lists := make(map[string]cty.Value, len(keysOf))
	for name, keys := range keysOf {
		lists[name] = run.List(cty.String, keys)
	}
	return run.Map(cty.List(cty.String), lists), nil
}
