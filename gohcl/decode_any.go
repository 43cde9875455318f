package gohcl

// This file decodes into the types that take any value.

import (
	"encoding/json"
	"math/big"
	"reflect"
	"strconv"

	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// The plans by which a field of type any holds collections.
var (
	anyPlan     = &valuePlan{kind: kindAny, typ: reflect.TypeFor[any]()}
	anyListPlan = &valuePlan{kind: kindSlice, typ: reflect.TypeFor[[]any](), elem: anyPlan}
	anyMapPlan  = &valuePlan{kind: kindMap, typ: anyMapType, elem: anyPlan, key: &valuePlan{kind: kindString, typ: stringType}}
)

// anyValue stores a known value in an empty interface, as the Go value nearest to it.
func (d *decoder) anyValue(in input, dst reflect.Value) {
	switch v, ty := in.val, in.val.Type(); {
	case ty == cty.String:
		d.noteHidden(&in)
		dst.Set(reflect.ValueOf(d.detach(v.AsString())))
	case ty == cty.Bool:
		dst.Set(reflect.ValueOf(v == cty.True))
	case ty == cty.Number:
		dst.Set(reflect.ValueOf(d.anyNumber(v)))
	case ty.IsCapsuleType():
		dst.Set(reflect.ValueOf(v.EncapsulatedValue()))
	case values.IsSequence(ty):
		d.anyCollection(anyListPlan, in, dst)
	default:
		d.anyCollection(anyMapPlan, in, dst)
	}
}

// rawJSON stores a known value as JSON text.
func (d *decoder) rawJSON(in input, dst reflect.Value) {
	v, _ := in.val.UnmarkDeep()
	if !v.IsWhollyKnown() {
		d.reject(in, errUnknown)
		return
	}
	text, err := values.AppendJSON(nil, v, true)
	if err != nil {
		d.reportErrors(in, errRefused, err)
	} else if d.payForText(len(text)) {
		dst.SetBytes(text)
	}
}

func (d *decoder) anyCollection(plan *valuePlan, in input, dst reflect.Value) {
	collection := reflect.New(plan.typ).Elem()
	d.storeKnown(plan, in, collection)
	if !collection.IsNil() {
		dst.Set(collection)
	}
}

// anyNumber returns an int for a whole number and a float64 for any other,
// unless that would lose digits; then it returns them all as a json.Number.
func (d *decoder) anyNumber(v cty.Value) any {
	f := v.AsBigFloat()
	if n, accuracy := f.Int64(); accuracy == big.Exact && n == int64(int(n)) {
		return int(n)
	}
	x, _ := f.Float64()
	text := d.numeral(v)
	isExactFraction := !f.IsInt() && strconv.FormatFloat(x, 'f', -1, 64) == text
	if isExactFraction || f.IsInf() {
		return x
	}
	return json.Number(text)
}

// detachValue is [decoder.detach] for the strings in a value, as far as literals
// can have put them there.
func (d *decoder) detachValue(v cty.Value) cty.Value {
	if d.sharesSource || !values.IsPlain(v) {
		return v
	}
	switch ty := v.Type(); {
	case ty == cty.String:
		return cty.StringVal(d.detach(v.AsString()))
	case ty.IsTupleType():
		elems := make([]cty.Value, 0, ty.Length())
		for _, elem := range values.Elements(v) {
			elems = append(elems, d.detachValue(elem))
		}
		return cty.TupleVal(elems)
	case ty.IsObjectType():
		attrs := make(map[string]cty.Value, v.LengthInt())
		for name, attr := range values.Entries(v) {
			attrs[d.detach(name)] = d.detachValue(attr)
		}
		return cty.ObjectVal(attrs)
	}
	return v
}
