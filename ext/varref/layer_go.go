package varref

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// NewLayer makes a layer of Go values: strings, which are expressions, booleans,
// numbers, nil, and slices and string-keyed maps of these. A [cty.Value] at any
// depth is taken as it is, with no reference in it expanded.
//
// The result is never nil. Positions are within each string, and have a path
// such as defaults.flags[1] for their file name.
func NewLayer(name string, bindings map[string]any) (*Layer, hcl.Diagnostics) {
	return Options{}.NewLayer(name, bindings)
}

// NewLayer is the function [NewLayer] under these options.
func (o Options) NewLayer(name string, bindings map[string]any) (*Layer, hcl.Diagnostics) {
	layer, b := &Layer{}, builder{options: o}
	for _, key := range slices.Sorted(maps.Keys(bindings)) {
		path := name + "." + key
		if key == nextValue {
			b.fail(errReservedName.At(startOf(path)))
			continue
		}
		layer.bindings = append(layer.bindings, Binding{Name: key, Expr: b.expression(b.fromGo(bindings[key], path)), Layer: name})
	}
	if b.stopped {
		return &Layer{}, b.diags
	}
	return layer, b.diags
}

// LiteralLayer makes a layer of finished values, such as those from a command
// line. No reference in their strings is expanded.
func LiteralLayer(name string, bindings map[string]cty.Value) *Layer {
	layer := &Layer{}
	for _, key := range slices.Sorted(maps.Keys(bindings)) {
		layer.bindings = append(layer.bindings, literalBinding(name, key, bindings[key]))
	}
	return layer
}

func literalBinding(layer, name string, v cty.Value) Binding {
	root := &constant{origin{rng: startOf(layer + "." + name)}, orNull(v)}
	return Binding{Name: name, Expr: &Expression{root, budget.Depth.Default()}, Layer: layer}
}

// orNull makes the zero cty.Value, whose methods panic, a null.
func orNull(v cty.Value) cty.Value {
	if v.Type() == cty.NilType {
		return cty.NullVal(cty.DynamicPseudoType)
	}
	return v
}

func startOf(path string) hcl.Range {
	return hcl.Range{Filename: path, Start: hcl.InitialPos, End: hcl.InitialPos}
}

func (b *builder) fromGo(value any, path string) node {
	whole := origin{rng: startOf(path)}
	if finished, ok := value.(cty.Value); ok || value == nil {
		return &constant{whole, orNull(finished)}
	}
	switch v := reflect.ValueOf(value); {
	case v.Kind() == reflect.String:
		return b.verbatimString(v.String(), path, hcl.InitialPos)
	case v.Kind() == reflect.Bool:
		return &constant{whole, cty.BoolVal(v.Bool())}
	case v.Kind() == reflect.Slice || v.Kind() == reflect.Array:
		return b.listFromGo(v, path)
	case v.Kind() == reflect.Map && v.Type().Key().Kind() == reflect.String:
		return b.dictFromGo(v, path)
	default:
		if number, err := values.ParseNumber(numberText(v), 0); err == nil {
			return &constant{whole, number}
		}
		return b.fail(errGoValue.At(whole.rng, v.Type()))
	}
}

// numberText spells a number as a file would, so that 0.1 is a tenth rather than
// the nearest float64. It returns "" for anything else.
func numberText(v reflect.Value) string {
	switch {
	case v.CanInt():
		return strconv.FormatInt(v.Int(), 10)
	case v.CanUint():
		return strconv.FormatUint(v.Uint(), 10)
	case v.CanFloat():
		return strconv.FormatFloat(v.Float(), 'e', -1, v.Type().Bits())
	}
	return ""
}

func (b *builder) listFromGo(v reflect.Value, path string) node {
	l := &list{origin: origin{rng: startOf(path)}}
	defer b.leave()
	if b.enter(l.rng) {
		for i := range v.Len() {
			l.elems = append(l.elems, b.fromGo(v.Index(i).Interface(), fmt.Sprintf("%s[%d]", diag.Clip(path), i)))
		}
	}
	return l
}

func (b *builder) dictFromGo(v reflect.Value, path string) node {
	d := &dict{origin: origin{rng: startOf(path)}}
	defer b.leave()
	if b.enter(d.rng) {
		keys := v.MapKeys()
		slices.SortFunc(keys, func(x, y reflect.Value) int { return strings.Compare(x.String(), y.String()) })
		for _, key := range keys {
			inner := diag.Clip(path) + "." + key.String()
			d.entries = append(d.entries, entry{b.fromGo(key.Interface(), inner), b.fromGo(v.MapIndex(key).Interface(), inner)})
		}
	}
	return d
}
