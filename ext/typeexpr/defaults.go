package typeexpr

import (
	"maps"
	"slices"
	"strconv"

	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// Defaults holds the defaults of the optional attributes in a type. It is a
// tree with the type's shape, less the branches that have no default.
type Defaults struct {
	// Type is the part of the type that this node describes.
	Type cty.Type

	// DefaultValues holds, for an object type, the defaults by attribute name.
	DefaultValues map[string]cty.Value

	// Children holds the defaults within Type's members: by name for an object,
	// by decimal index for a tuple, and under "" for a collection's elements.
	Children map[string]*Defaults
}

const elementKey = ""

func (d *Defaults) addValue(name string, v *cty.Value) {
	if v == nil {
		return
	}
	if d.DefaultValues == nil {
		d.DefaultValues = map[string]cty.Value{}
	}
	d.DefaultValues[name] = *v
}

func (d *Defaults) addChild(key string, child *Defaults) {
	if child == nil {
		return
	}
	if d.Children == nil {
		d.Children = map[string]*Defaults{}
	}
	d.Children[key] = child
}

// of completes d with its type, and returns both; d is nil if it is empty.
func (d *Defaults) of(ty cty.Type) (cty.Type, *Defaults) {
	if d.isEmpty() {
		return ty, nil
	}
	d.Type = ty
	return ty, d
}

func (d *Defaults) isEmpty() bool {
	return d == nil || len(d.DefaultValues)+len(d.Children) == 0
}

// Apply returns val with the default in place of each attribute that is absent
// or null, at any depth. A nil Defaults changes nothing.
//
// Apply does not convert val to the type and never fails: it leaves whatever has
// the wrong shape for the conversion to report. A collection whose elements no
// longer have a common type comes back as a tuple or an object.
func (d *Defaults) Apply(val cty.Value) cty.Value {
	if d.isEmpty() || val.IsNull() || !val.IsKnown() {
		return val
	}
	val, marks := val.Unmark()
	switch ty := val.Type(); {
	case values.IsSequence(ty):
		val = d.applyToSequence(val)
	case values.IsMapping(ty):
		val = d.applyToMapping(val)
	}
	return val.WithMarks(marks)
}

func (d *Defaults) applyToSequence(val cty.Value) cty.Value {
	ty, elems := val.Type(), values.Slice(val)
	if len(elems) == 0 {
		return val
	}
	for i, elem := range elems {
		elems[i] = d.atIndex(i).Apply(elem)
	}
	if ty.IsTupleType() {
		return cty.TupleVal(elems)
	}
	switch unified, ok := unify(elems); {
	case !ok:
		return cty.TupleVal(elems)
	case ty.IsSetType():
		return cty.SetVal(unified)
	default:
		return cty.ListVal(unified)
	}
}

func (d *Defaults) applyToMapping(val cty.Value) cty.Value {
	attrs := make(map[string]cty.Value, val.LengthInt()+len(d.DefaultValues))
	for name, elem := range values.Entries(val) {
		attrs[name] = d.atName(name).Apply(elem)
	}
	for name, fallback := range d.DefaultValues {
		switch given, ok := attrs[name]; {
		case !ok || given.IsNull():
			attrs[name] = d.atName(name).Apply(fallback)
		case !given.IsKnown() && !fallback.IsNull():
			attrs[name] = given.RefineNotNull() // were it null, the default would replace it
		}
	}
	switch {
	case len(attrs) == 0:
		return val
	case val.Type().IsMapType():
		return mapOrObject(attrs)
	}
	return cty.ObjectVal(attrs)
}

func (d *Defaults) atIndex(i int) *Defaults {
	if d.Type.IsTupleType() {
		return d.Children[strconv.Itoa(i)]
	}
	return d.Children[elementKey]
}

func (d *Defaults) atName(name string) *Defaults {
	if d.Type.IsObjectType() {
		return d.Children[name]
	}
	return d.Children[elementKey]
}

func mapOrObject(attrs map[string]cty.Value) cty.Value {
	names := slices.Sorted(maps.Keys(attrs))
	elems := make([]cty.Value, len(names))
	for i, name := range names {
		elems[i] = attrs[name]
	}
	unified, ok := unify(elems)
	if !ok {
		return cty.ObjectVal(attrs)
	}
	for i, name := range names {
		attrs[name] = unified[i]
	}
	return cty.MapVal(attrs)
}

// unify converts elems to one type, and reports whether there is one.
func unify(elems []cty.Value) ([]cty.Value, bool) {
	var converter values.Converter
	ty, ok := converter.Unify(cty.TupleVal(elems).Type().TupleElementTypes()...)
	if !ok {
		return nil, false
	}
	converted := make([]cty.Value, len(elems))
	for i, elem := range elems {
		var err error
		if converted[i], err = converter.Convert(elem, ty); err != nil {
			return nil, false
		}
	}
	return converted, cty.CanListVal(converted)
}
