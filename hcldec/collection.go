package hcldec

// This file makes lists and sets of results that may differ in type.

import (
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// A collectionKind holds the constructors for lists or for sets.
type collectionKind struct {
	ty    func(elem cty.Type) cty.Type
	empty func(elem cty.Type) cty.Value
	of    func(run eval.Run, elems []cty.Value) cty.Value // of one type
}

var (
	listKind = collectionKind{cty.List, cty.ListValEmpty, listOf}
	setKind  = collectionKind{cty.Set, cty.SetValEmpty, setOf}
)

func listOf(_ eval.Run, elems []cty.Value) cty.Value { return cty.ListVal(elems) }

// ofAlike makes the collection of elements that almost surely have one type, and
// reports whether they do. go-cty compares the types as it builds, and panics if
// they differ; asking it first would be to pay for that twice.
func (kind collectionKind) ofAlike(run eval.Run, elems []cty.Value) (v cty.Value, ok bool) {
	defer func() { ok = recover() == nil }()
	return kind.of(run, elems), true
}

// unify converts elems to one type, and reports whether there is one.
func unify(run eval.Run, elems []cty.Value) ([]cty.Value, bool) {
	if cty.CanListVal(elems) {
		return elems, true
	}
	types := make([]cty.Type, len(elems))
	for i, elem := range elems {
		types[i] = elem.Type()
	}
	common, ok := run.Unify(types...)
	if !ok {
		return nil, false
	}
	if converted, ok := convertAll(run, elems, common); ok {
		return converted, true
	}
	// By go-cty's rules, one null of no type leaves that part of the common type
	// dynamic, and so the elements still differ. By the model's it takes their type.
	if common, ok = (values.Metered{Meter: run.Meter, Model: true}).Unify(types...); !ok {
		return nil, false
	}
	return convertAll(run, elems, common)
}

func convertAll(run eval.Run, elems []cty.Value, ty cty.Type) ([]cty.Value, bool) {
	converted := make([]cty.Value, len(elems))
	for i, elem := range elems {
		var err error
		if converted[i], err = run.Convert(elem, ty); err != nil {
			return nil, false
		}
	}
	return converted, cty.CanListVal(converted)
}
