package gohcl

import (
	"encoding"
	"encoding/json"
	"io/fs"
	"math/big"
	"net/url"
	"reflect"
	"slices"
	"time"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/constraint"
	"github.com/zclconf/go-cty/cty"
)

// A valueKind is one way of mapping a Go type to an attribute's value.
type valueKind uint8

const (
	kindBroken valueKind = iota

	// The scalars, which can also be labels and map keys.
	kindString
	kindBool
	kindInt
	kindUint
	kindFloat
	kindDuration
	kindFileMode
	kindText

	kindURL
	kindSecret
	kindBigInt
	kindBigFloat
	kindNumeral // json.Number
	kindJSON    // json.RawMessage
	kindAny     // any
	kindCty

	// The kinds that take an expression unevaluated.
	kindExpression
	kindCustom

	kindPointer
	kindSlice
	kindArray
	kindMap
	kindStruct
)

func (k valueKind) isScalar() bool      { return kindString <= k && k <= kindText }
func (k valueKind) isSequence() bool    { return k == kindSlice || k == kindArray }
func (k valueKind) takesAnyValue() bool { return k == kindAny || k == kindCty }
func (k valueKind) isUnevaluated() bool { return k == kindExpression || k == kindCustom }

// A valuePlan maps a Go type to an attribute's value, or to a part of one.
type valuePlan struct {
	kind valueKind
	typ  reflect.Type
	err  error // why the kind is broken

	elem   *valuePlan  // of a pointer, slice, array or map
	key    *valuePlan  // of a map
	fields *structPlan // of a struct

	validates bool
	isBytes   bool // it is a slice that a string can fill
	isSecret  bool // it is a Secret, or holds nothing else

	// rule is what a tag demands of the value, or nil. A plan that has one, or
	// that leads to one, belongs to a single field.
	rule *constraint.Rule

	// nullGoesInside says that null is stored in what a pointer points to, as
	// go-cty does. Only the inherited dialect sets it.
	nullGoesInside bool

	// underlying is the plan that a text type would have without its methods.
	// It is set only where that plan gets the first try.
	underlying *valuePlan

	// uniform is the collection type to convert to first, which gives all the
	// cty.Values in it one type. Only the inherited dialect sets it.
	uniform cty.Type

	described cty.Type // what a schema gives as its type, once that is known
}

// base returns the plan at the end of any pointers.
func (v *valuePlan) base() *valuePlan {
	for v.kind == kindPointer {
		v = v.elem
	}
	return v
}

// leaf returns the plan at the end of any pointers and collections. For a
// collection of itself, that is one of the collections.
func (v *valuePlan) leaf() *valuePlan {
	var passed []*valuePlan
	for v.elem != nil && !v.isBytes && !slices.Contains(passed, v) {
		passed = append(passed, v)
		v = v.elem
	}
	return v
}

// takesAnyString reports whether a string can be stored with no further look at it.
func (v *valuePlan) takesAnyString() bool { return v.kind == kindString && !v.isChecked() }

// isChecked reports whether a constraint or a Validate method can refuse the value.
func (v *valuePlan) isChecked() bool { return v.validates || v.rule != nil }

// holdsNull reports whether the type has a value that stands for null.
func (v *valuePlan) holdsNull() bool {
	switch v.typ.Kind() {
	case reflect.Pointer, reflect.Slice, reflect.Map, reflect.Interface:
		return true
	}
	return v.kind == kindCty
}

var (
	ctyValueType   = reflect.TypeFor[cty.Value]()
	expressionType = reflect.TypeFor[hcl.Expression]()

	// Each method that takes over a type's mapping, by direction.
	customMethod = [...]reflect.Type{reflect.TypeFor[Unmarshaler](), reflect.TypeFor[Marshaler]()}
	textMethod   = [...]reflect.Type{reflect.TypeFor[encoding.TextUnmarshaler](), reflect.TypeFor[encoding.TextMarshaler]()}

	kindsByType = map[reflect.Type]valueKind{
		ctyValueType:                       kindCty,
		reflect.TypeFor[time.Duration]():   kindDuration,
		reflect.TypeFor[url.URL]():         kindURL,
		reflect.TypeFor[big.Int]():         kindBigInt,
		reflect.TypeFor[big.Float]():       kindBigFloat,
		reflect.TypeFor[json.Number]():     kindNumeral,
		reflect.TypeFor[json.RawMessage](): kindJSON,
		reflect.TypeFor[fs.FileMode]():     kindFileMode,
		reflect.TypeFor[Secret]():          kindSecret,
	}
)

// specialKind returns the kind that t has by name or by its methods, if any.
func specialKind(t reflect.Type, dir direction) (valueKind, bool) {
	if kind, ok := kindsByType[t]; ok {
		return kind, true
	}
	switch methods := reflect.PointerTo(t); {
	case methods.Implements(customMethod[dir]):
		return kindCustom, true
	case methods.Implements(textMethod[dir]):
		return kindText, true
	}
	return kindBroken, false
}

func (p *planner) value(t reflect.Type, goName string) *valuePlan {
	if v := p.values[t]; v != nil {
		return v
	}
	v := &valuePlan{typ: t, validates: p.validates(t)}
	p.values[t] = v
	kind, special := specialKind(t, p.direction)
	if !special {
		p.planByStructure(v, goName)
		v.isBytes = v.kind == kindSlice && t.Elem() == reflect.TypeFor[byte]()
		return v
	}
	v.kind = kind
	if kind != kindCty && kind != kindCustom && p.triesUnderlyingFirst(t) {
		v.underlying = &valuePlan{typ: t}
		p.planByStructure(v.underlying, goName)
	}
	return v
}

// planByStructure fills in v from what its type is made of.
func (p *planner) planByStructure(v *valuePlan, goName string) {
	t := v.typ
	v.kind = structuralKind(t, p.direction)
	switch v.kind {
	case kindBroken:
		v.err = p.fail(typeErrorf(goName, "no HCL value corresponds to %s", t))
	case kindPointer:
		v.elem = p.value(t.Elem(), goName)
		v.nullGoesInside = p.rules == inherited && v.elem.holdsNull() && t.Elem().Kind() != reflect.Interface
	case kindArray:
		v.elem = p.value(t.Elem(), goName)
	case kindSlice:
		v.elem, v.uniform = p.value(t.Elem(), goName), p.uniformType(t)
	case kindMap:
		v.key = p.key(t.Key(), goName)
		v.elem = p.value(t.Elem(), goName)
		v.uniform = p.uniformType(t)
	case kindStruct:
		if v.fields, v.err = p.objectFields(t, goName); v.err != nil {
			v.kind = kindBroken
		}
	}
}

func structuralKind(t reflect.Type, dir direction) valueKind {
	switch t.Kind() {
	case reflect.String:
		return kindString
	case reflect.Bool:
		return kindBool
	case reflect.Int, reflect.Int8, reflect.Int16, reflect.Int32, reflect.Int64:
		return kindInt
	case reflect.Uint, reflect.Uint8, reflect.Uint16, reflect.Uint32, reflect.Uint64:
		return kindUint
	case reflect.Float32, reflect.Float64:
		return kindFloat
	case reflect.Slice:
		return kindSlice
	case reflect.Array:
		return kindArray
	case reflect.Map:
		return kindMap
	case reflect.Struct:
		return kindStruct
	case reflect.Interface:
		return interfaceKind(t, dir)
	case reflect.Pointer:
		if !hasEndlessElem(t) {
			return kindPointer
		}
	}
	return kindBroken
}

func interfaceKind(t reflect.Type, dir direction) valueKind {
	switch {
	case t.NumMethod() == 0:
		return kindAny
	case expressionType.Implements(t) || t.Implements(expressionType):
		return kindExpression
	case dir == forEncoding: // the value inside decides
		return kindAny
	}
	return kindBroken
}

// key plans a type that a label or an object's key must fill.
func (p *planner) key(t reflect.Type, goName string) *valuePlan {
	if _, special := specialKind(t, p.direction); special || structuralKind(t, p.direction).isScalar() {
		if v := p.value(t, goName); v.kind.isScalar() {
			return v
		}
	}
	return p.brokenValue(t, typeErrorf(goName, "%s cannot be made from a label or a key", t))
}

func (p *planner) brokenValue(t reflect.Type, err error) *valuePlan {
	return &valuePlan{typ: t, err: p.fail(err)}
}

// objectFields plans a struct that stands for an object value, by either kind of tag.
func (p *planner) objectFields(t reflect.Type, goName string) (*structPlan, error) {
	owner := ownerName(t, goName)
	fields, err := hclFields(t, owner, p.rules)
	byCty := ctyFields(t, owner)
	lacksHCLTags := len(fields) == 0 && err == nil
	switch {
	case len(byCty) > 0 && (p.rules == inherited || lacksHCLTags):
		return p.ctyObjectFields(byCty), nil
	case err != nil:
		return nil, p.fail(err)
	case len(fields) == 0 && t.NumField() > 0:
		return nil, p.fail(typeErrorf(goName, "%s has no field with an hcl tag", t))
	}
	return p.hclObjectFields(fields)
}

// hclObjectFields plans an object's struct that has hcl tags. An object has
// attributes only, so blocks and labels become attributes too.
func (p *planner) hclObjectFields(fields []field) (*structPlan, error) {
	for i := range fields {
		if f := &fields[i]; f.role == roleBlock || f.role == roleLabel {
			mayBeAbsent := f.role == roleLabel || !mustOccur(f.typ)
			f.role, f.optional = roleAttribute, f.optional || mayBeAbsent
		}
	}
	s := newStructPlan(newMembers(fields))
	if len(s.variants) > 0 {
		return nil, p.fail(typeErrorf(s.variants[0].goName, variantNeedsBlock))
	}
	if m := s.remain; m != nil {
		m.value = p.memberValue(m)
		if m.value.kind != kindMap && m.value.kind != kindStruct {
			return nil, p.fail(typeErrorf(m.goName, "the rest of an object needs a map or a struct, not %s", m.typ))
		}
	}
	for _, m := range s.attrs {
		p.attribute(m)
	}
	p.checkRanges(s)
	return s, nil
}

// ctyObjectFields plans a struct with go-cty's tags, which are all required.
func (p *planner) ctyObjectFields(fields []field) *structPlan {
	s := newStructPlan(newMembers(fields))
	for _, m := range s.attrs {
		m.value, m.required = p.memberValue(m), true
	}
	return s
}
