package specfile

// Two things that a spec file can ask for have no spec type of their own. Each
// becomes a transform of an ordinary spec, so that whatever inspects specs still
// sees which attributes and blocks are read.

import (
	"slices"
	"sync"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/typeexpr"
	"github.com/hcl/hcl/hcldec"
	"github.com/hcl/hcl/hcldec/internal/gotransform"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

func transformed(spec hcldec.Spec, transform gotransform.Expr) hcldec.Spec {
	return &hcldec.TransformExprSpec{Wrapped: spec, VarName: gotransform.Operand, Expr: transform}
}

// withDefaults fills in the optional attributes that the result of spec lacks.
func withDefaults(spec hcldec.Spec, defaults *typeexpr.Defaults, rng hcl.Range) hcldec.Spec {
	if defaults == nil {
		return spec
	}
	transform := gotransform.New(rng, func(run eval.Run, v cty.Value) cty.Value {
		v, _ = defaults.ApplyWithLimits(v, run.Adopt(nil), rng) // a spent run reports itself
		run.Keep(v)                                             // each default now stands in many places
		return v
	})
	transform.Fields = fieldsOf(defaults)
	return transformed(spec, transform)
}

// fieldsOf describes the attributes of the objects that defaults are for.
func fieldsOf(defaults *typeexpr.Defaults) (fields []*hclschema.Attribute) {
	switch {
	case defaults == nil:
		return nil
	case defaults.Type.IsCollectionType():
		return fieldsOf(defaults.Children[""])
	case defaults.Type.IsObjectType():
		for _, name := range values.AttributeNames(defaults.Type) {
			fields = append(fields, &hclschema.Attribute{
				Name: name, Type: defaults.Type.AttributeType(name), Required: !defaults.Type.AttributeOptional(name),
				Default: defaults.DefaultValues[name], Fields: fieldsOf(defaults.Children[name]),
			})
		}
	}
	return fields
}

// forEachElement returns the defaults for a map, given those for its elements.
func forEachElement(defaults *typeexpr.Defaults) *typeexpr.Defaults {
	if defaults == nil {
		return nil
	}
	return &typeexpr.Defaults{Type: cty.Map(defaults.Type), Children: map[string]*typeexpr.Defaults{"": defaults}}
}

// mixedSequence gives a list or set if one can hold the blocks' results.
// Otherwise it gives a tuple.
func mixedSequence(spec *hcldec.BlockTupleSpec, isSet bool, rng hcl.Range) hcldec.Spec {
	collection, empty := cty.List, cty.ListValEmpty
	if isSet {
		collection, empty = cty.Set, cty.SetValEmpty
	}
	elemType := sync.OnceValue(func() cty.Type { return hcldec.ImpliedType(spec.Nested).WithoutOptionalAttributesDeep() })
	return transformed(spec, gotransform.New(rng, func(run eval.Run, tuple cty.Value) cty.Value {
		switch {
		case !tuple.IsKnown():
			return cty.UnknownVal(collection(elemType()))
		case tuple.LengthInt() == 0:
			return empty(elemType())
		case isSet:
			return withoutRepeats(run, listIfAlike(run, tuple))
		}
		return listIfAlike(run, tuple)
	}))
}

// listIfAlike makes a list of tuple if its elements have a type in common. As in
// hashicorp/hcl, 1 then becomes "1" beside "x".
func listIfAlike(run eval.Run, tuple cty.Value) cty.Value {
	if elems := values.Slice(tuple); cty.CanListVal(elems) {
		return cty.ListVal(elems)
	}
	if run.Rules() == hcl.ModelRules {
		return tuple // these would give each object the attributes of all the others
	}
	if list, err := run.Convert(tuple, cty.List(cty.DynamicPseudoType)); err == nil {
		return list
	}
	return tuple
}

// withoutRepeats makes a set of a list. Of a tuple it keeps the first of each value.
func withoutRepeats(run eval.Run, sequence cty.Value) cty.Value {
	if !sequence.IsKnown() {
		return sequence
	}
	elems := values.Slice(sequence)
	if sequence.Type().IsListType() && run.PayForSet(elems) {
		return cty.SetVal(elems)
	}
	if len(elems) < 2 {
		return cty.TupleVal(elems)
	}
	seen := make(map[string]bool, len(elems))
	return cty.TupleVal(slices.DeleteFunc(elems, func(elem cty.Value) bool {
		text := jsonOf(run, elem)
		repeated := text != "" && seen[text]
		seen[text] = true
		return repeated
	}))
}

// jsonOf returns v as JSON whatever its marks, or "" if it has no such form.
func jsonOf(run eval.Run, v cty.Value) string {
	if !run.Visit(v) {
		return ""
	}
	text, err := values.AppendJSON(nil, v, true)
	if err != nil {
		v, _ = v.UnmarkDeep()
		text, _ = values.AppendJSON(nil, v, true)
	}
	return string(text)
}
