package funcs

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/fastfunc"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
	"github.com/zclconf/go-cty/cty/function/stdlib"
)

// length also takes strings and objects, as Terraform's does.
func length(run eval.Run, args []cty.Value) (cty.Value, error) {
	switch v, marks := args[0].Unmark(); {
	case v.Type() == cty.String:
		strlen, _ := fastfunc.Of(stdlib.StrlenFunc)
		if n, ok := strlen.Call(run.Metered, args); ok {
			return n, nil
		}
		return call(run, stdlib.StrlenFunc, args, scans)
	case v.Type().IsObjectType() && !v.IsNull():
		return values.Count(v.LengthInt()).WithMarks(marks), nil
	}
	return call(run, stdlib.LengthFunc, args)
}

// lookupFunc differs from go-cty's in that the default may be null or absent,
// as in Terraform.
func lookupFunc() function.Function {
	return eval.Function{
		Description: "Returns the element of a map or object that has the given key, or else the default.",
		Params:      []function.Parameter{{Name: "map", Type: cty.DynamicPseudoType}, {Name: "key", Type: cty.String}},
		VarParam:    &function.Parameter{Name: "default", Type: cty.DynamicPseudoType, AllowNull: true},
		Pure:        true,
		Origin:      budget.Picked,
		Call:        lookup,
	}.New()
}

func lookup(run eval.Run, args []cty.Value) (cty.Value, error) {
	mapping, key, defaults := args[0], args[1], args[2:]
	ty := mapping.Type()
	switch {
	case mapping.IsNull() || !values.IsMapping(ty) && ty != cty.DynamicPseudoType:
		return cty.NilVal, function.NewArgError(0, errNotMapping)
	case key.IsNull():
		return cty.NilVal, function.NewArgError(1, errNullKey)
	case len(defaults) > 1:
		return cty.NilVal, function.NewArgError(3, errTwoDefaults)
	}
	v, found := member(run, mapping, key)
	switch {
	case found:
	case len(defaults) == 0:
		return cty.NilVal, function.NewArgErrorf(1, noSuchKey, textOf(key))
	case ty.IsMapType():
		var err error
		if v, err = run.Convert(defaults[0], ty.ElementType()); err != nil {
			return cty.NilVal, function.NewArgErrorf(2, unsuitableDefault, values.ErrorText(err))
		}
	default:
		v = defaults[0]
	}
	return v.WithSameMarks(mapping, key), nil
}

// member is mapping[key], less their marks. If both are known it writes no message
// about a missing key.
func member(run eval.Run, mapping, key cty.Value) (cty.Value, bool) {
	name := run.Name(textOf(key))
	mapping, mappingKnown := bare(mapping)
	key, keyKnown := bare(key)
	if mappingKnown && keyKnown {
		return values.Member(mapping, name)
	}
	v, diags := hcl.Index(mapping, key, nil)
	return v, diags == nil
}

// distinct finds repeats by hashing, where go-cty compares every pair.
func distinct(run eval.Run, args []cty.Value) (cty.Value, error) {
	return call(run, whenKnown(stdlib.DistinctFunc, func(args []cty.Value, ty cty.Type) (cty.Value, error) {
		if !args[0].IsWhollyKnown() {
			return cty.UnknownVal(ty), nil
		}
		var kept []cty.Value
		seen := newValueSet(run)
		for _, elem := range values.Elements(args[0]) {
			if seen.add(elem) {
				kept = append(kept, elem)
			}
		}
		if len(kept) == 0 {
			return args[0], nil
		}
		return cty.ListVal(kept), nil
	}), args, revisits)
}

// guardMerge checks every argument, where go-cty stops at a null with no type.
func guardMerge(_ eval.Run, args []cty.Value) error {
	for i, arg := range args {
		if ty := arg.Type(); ty != cty.DynamicPseudoType && !values.IsMapping(ty) {
			return function.NewArgError(i, errNotMapping)
		}
	}
	return nil
}

func guardZipmap(run eval.Run, args []cty.Value) error {
	if keys, ok := bare(args[0]); ok && slices.ContainsFunc(run.Elements(keys), cty.Value.IsNull) {
		return function.NewArgError(0, errNullKey)
	}
	return nil
}

// setProduct has go-cty multiply lists, and makes the set itself if one is due.
// That way the run pays for unifying and hashing, which can each be quadratic.
func setProduct(run eval.Run, args []cty.Value) (cty.Value, error) {
	lists := slices.Clone(args)
	wantSet := false
	for i, arg := range args {
		v, known := bare(arg)
		switch ty := v.Type(); {
		case ty.IsTupleType() && ty.Length() > 0:
			if list, err := run.Convert(arg, cty.List(cty.DynamicPseudoType)); err == nil {
				lists[i] = list
			} else {
				payForGoCtyToUnify(run, typeParts(run, ty))
			}
		case ty.IsSetType() && known && v.LengthInt() > 0 && !mayShrink(run, v):
			lists[i], wantSet = run.List(ty.ElementType(), run.Elements(v)).WithSameMarks(arg), true
		}
	}
	product, err := call(run, stdlib.SetProductFunc, lists, guardProduct)
	if err != nil || !wantSet || !product.Type().IsListType() {
		return product, err
	}
	return run.Convert(product, cty.Set(product.Type().ElementType()))
}

// mayShrink reports whether a known set has unknown elements that may turn out to
// equal others.
func mayShrink(run eval.Run, set cty.Value) bool {
	return set.LengthInt() > 1 && run.Measure(set).Unknown
}
