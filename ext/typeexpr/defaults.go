package typeexpr

import (
	"context"
	"maps"
	"slices"
	"strconv"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/eval"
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
//
// No limit applies, and a short type can make a short value vast. If a stranger
// wrote either, use [Defaults.ApplyWithLimits].
func (d *Defaults) Apply(val cty.Value) cty.Value {
	var unlimited budget.Meter
	unlimited.Start(context.Background(), budget.Limits{budget.Steps: budget.None, budget.Size: budget.None})
	return d.apply(values.Metered{Meter: &unlimited}, val)
}

// ApplyWithLimits is [Defaults.Apply] under the limits of ctx, which may be nil.
// Its only error is that it passed one or was cancelled, and is blamed on rng.
func (d *Defaults) ApplyWithLimits(val cty.Value, ctx *hcl.EvalContext, rng hcl.Range) (cty.Value, hcl.Diagnostics) {
	run := eval.Join(ctx)
	if val = d.apply(byCtyRules(run), val); run.Spent() {
		val = cty.DynamicVal
	}
	return val, run.End(nil, rng)
}

// byCtyRules returns routines that draw on run, and convert as go-cty does whatever
// the run's own rules.
func byCtyRules(run eval.Run) values.Metered { return values.Metered{Meter: run.Meter} }

func (d *Defaults) apply(m values.Metered, val cty.Value) cty.Value {
	if d.isEmpty() || val.IsNull() || !val.IsKnown() || m.Spent() {
		return val
	}
	val, marks := val.Unmark()
	switch ty := val.Type(); {
	case values.IsSequence(ty):
		val = d.applyToSequence(m, val)
	case values.IsMapping(ty):
		val = d.applyToMapping(m, val)
	}
	return val.WithMarks(marks)
}

func (d *Defaults) applyToSequence(m values.Metered, val cty.Value) cty.Value {
	ty, elems := val.Type(), m.Elements(val)
	if len(elems) == 0 {
		return val
	}
	for i, elem := range elems {
		elems[i] = d.atIndex(i).apply(m, elem)
	}
	if ty.IsTupleType() {
		return m.Tuple(elems)
	}
	switch unified, ok := unify(m, elems); {
	case !ok:
		return m.Tuple(elems)
	case ty.IsSetType():
		return m.Set(unified)
	default:
		return m.List(unified[0].Type(), unified)
	}
}

func (d *Defaults) applyToMapping(m values.Metered, val cty.Value) cty.Value {
	attrs := make(map[string]cty.Value, val.LengthInt()+len(d.DefaultValues))
	m.CopyEntries(attrs, val)
	for name, elem := range attrs {
		attrs[name] = d.atName(name).apply(m, elem)
	}
	for name, fallback := range d.DefaultValues {
		switch given, ok := attrs[name]; {
		case !ok || given.IsNull():
			attrs[m.Name(name)] = d.atName(name).apply(m, fallback)
		case !given.IsKnown() && !fallback.IsNull():
			attrs[name] = given.RefineNotNull() // were it null, the default would replace it
		}
	}
	switch {
	case len(attrs) == 0:
		return val
	case val.Type().IsMapType():
		return mapOrObject(m, attrs)
	}
	return m.Object(attrs)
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

func mapOrObject(m values.Metered, attrs map[string]cty.Value) cty.Value {
	names := slices.Sorted(maps.Keys(attrs))
	elems := make([]cty.Value, len(names))
	for i, name := range names {
		elems[i] = attrs[name]
	}
	unified, ok := unify(m, elems)
	if !ok {
		return m.Object(attrs)
	}
	for i, name := range names {
		attrs[name] = unified[i]
	}
	return m.Map(unified[0].Type(), attrs)
}

// unify converts elems to one type, and reports whether there is one.
func unify(m values.Metered, elems []cty.Value) ([]cty.Value, bool) {
	ty, ok := m.Unify(cty.TupleVal(elems).Type().TupleElementTypes()...)
	if !ok {
		return nil, false
	}
	converted := make([]cty.Value, len(elems))
	for i, elem := range elems {
		var err error
		if converted[i], err = m.Convert(elem, ty); err != nil {
			return nil, false
		}
	}
	return converted, cty.CanListVal(converted)
}
