package gohcl

// Where go-cty can infer a type for a Go type, the inherited functions decode and
// encode by that one. This file finds the cases in which it makes a difference.

import (
	"reflect"

	"github.com/zclconf/go-cty/cty"
)

// triesUnderlyingFirst reports whether the inherited functions have a result of
// their own to keep for a type that has a text form.
func (p *planner) triesUnderlyingFirst(t reflect.Type) bool {
	return p.rules == inherited && ctyTypeOf(t, map[reflect.Type]bool{}) != cty.NilType
}

// uniformType returns what a collection with cty.Values in it converts to first.
func (p *planner) uniformType(t reflect.Type) cty.Type {
	if p.rules == inherited {
		if ty := ctyTypeOf(t, map[reflect.Type]bool{}); ty != cty.NilType && ty.HasDynamicTypes() {
			return ty
		}
	}
	return cty.NilType
}

// ctyTypeOf returns the type that go-cty infers for t, or cty.NilType. Unlike
// go-cty's own function, it survives a recursive type: open holds those that it
// is inside.
func ctyTypeOf(t reflect.Type, open map[reflect.Type]bool) cty.Type {
	if t == ctyValueType {
		return cty.DynamicPseudoType
	}
	if open[t] {
		return cty.NilType
	}
	open[t] = true
	defer delete(open, t)

	switch kind := structuralKind(t, forDecoding); kind {
	case kindString:
		return cty.String
	case kindBool:
		return cty.Bool
	case kindInt, kindUint, kindFloat:
		return cty.Number
	case kindPointer:
		return ctyTypeOf(t.Elem(), open)
	case kindSlice, kindMap:
		switch elem := ctyTypeOf(t.Elem(), open); {
		case elem == cty.NilType:
		case kind == kindSlice:
			return cty.List(elem)
		case t.Key() == stringType:
			return cty.Map(elem)
		}
	case kindStruct:
		return ctyObjectOf(t, open)
	}
	return cty.NilType
}

func ctyObjectOf(t reflect.Type, open map[reflect.Type]bool) cty.Type {
	attrs := map[string]cty.Type{}
	for _, f := range ctyFields(t, "") {
		attrs[f.name] = ctyTypeOf(f.typ, open)
		if attrs[f.name] == cty.NilType {
			return cty.NilType
		}
	}
	if len(attrs) == 0 {
		return cty.NilType
	}
	return cty.Object(attrs)
}
