package gohcl

import (
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// A Marshaler supplies the value that stands for it in HCL. It is the
// counterpart of [Unmarshaler].
type Marshaler interface {
	MarshalHCL() (cty.Value, error)
}

// ValueOf returns the value that [Marshal] would write for an attribute holding
// v. It turns plain Go values into the variables of an [hcl.EvalContext].
// A [Secret] gives its text, marked so that no message shows it.
func ValueOf(v any) (cty.Value, error) {
	if v == nil {
		return null, nil
	}
	e := newEncoder(reflect.TypeOf(v), modern)
	e.marksSecrets = true
	value := e.dynamic(reflect.ValueOf(v))
	if e.err != nil {
		return cty.NilVal, fromPackage(e.err)
	}
	return value, nil
}

// An encoder follows plans for one call. It stops at the first error.
type encoder struct {
	rules  dialect
	goName string // of the field that is being encoded
	depth  int
	err    error

	marksSecrets bool // rather than putting a placeholder for each
}

func newEncoder(root reflect.Type, rules dialect) *encoder {
	return &encoder{rules: rules, goName: rootName(root)}
}

func fromPackage(err error) error { return fmt.Errorf("gohcl: %w", err) }

// fail blames the current field for err, and returns a null to go on with.
func (e *encoder) fail(err error) cty.Value {
	if _, named := err.(*typeError); !named {
		err = &typeError{e.goName, err}
	}
	e.err = cmp.Or(e.err, err)
	return null
}

// descend goes one level deeper, and reports whether to go on. The caller must
// then ascend.
func (e *encoder) descend() bool {
	e.depth++
	if e.depth > budget.Depth.Default() {
		e.fail(fmt.Errorf("nesting passes the limit of %d levels; the value may contain itself", budget.Depth.Default()))
	}
	return e.err == nil
}

func (e *encoder) ascend() { e.depth-- }

// dynamic encodes a value whose type was not known when planning.
func (e *encoder) dynamic(src reflect.Value) cty.Value {
	plan, err := valuePlanFor(planKey{src.Type(), e.rules, forEncoding})
	if fault, ok := err.(*typeError); ok && fault.goName == rootName(src.Type()) {
		return e.fail(fault.reason) // the field's name says more than the type's
	}
	if err != nil {
		return e.fail(err)
	}
	return e.value(plan, src)
}

func (e *encoder) value(plan *valuePlan, src reflect.Value) cty.Value {
	defer e.ascend()
	switch {
	case !e.descend():
		return null
	case plan.kind == kindBroken:
		return e.fail(plan.err)
	case plan.holdsNull() && src.IsZero() && plan.kind != kindCustom:
		return null
	case plan.underlying != nil:
		return e.value(plan.underlying, src)
	}
	switch plan.kind {
	case kindCty:
		return src.Interface().(cty.Value)
	case kindAny:
		return e.dynamic(src.Elem())
	case kindExpression:
		return e.constant(src.Interface())
	case kindPointer:
		return e.value(plan.elem, src.Elem())
	case kindSlice, kindArray:
		elems := make([]cty.Value, src.Len())
		for i := range elems {
			elems[i] = e.value(plan.elem, src.Index(i))
		}
		return cty.TupleVal(elems)
	case kindMap, kindStruct:
		attrs := map[string]cty.Value{}
		e.addItems(attrs, plan, src)
		return cty.ObjectVal(attrs)
	}
	return e.scalar(plan.kind, src)
}

func (e *encoder) addItems(attrs map[string]cty.Value, plan *valuePlan, src reflect.Value) {
	add := func(name string, v cty.Value) {
		if _, taken := attrs[cty.NormalizeString(name)]; taken {
			e.fail(fmt.Errorf("two items would be called %q", name))
		}
		attrs[cty.NormalizeString(name)] = v
	}
	if plan.kind == kindMap {
		for _, entry := range e.entries(plan.key, src) {
			add(entry.name, e.value(plan.elem, entry.value))
		}
		return
	}
	defer e.restore(e.goName)
	for _, m := range plan.fields.attrs {
		if v, ok := e.attribute(m, e.field(m, src)); ok {
			add(m.name, v)
		}
	}
	if m := plan.fields.remain; m != nil {
		e.addItems(attrs, m.value, e.field(m, src))
	}
}

// field returns m's value in the struct parent, and has errors name m from now on.
func (e *encoder) field(m *member, parent reflect.Value) reflect.Value {
	e.goName = m.goName
	if v, err := parent.FieldByIndexErr(m.index); err == nil {
		return v
	}
	return reflect.Zero(m.typ) // it is in an embedded struct that is nil
}

func (e *encoder) restore(goName string) { e.goName = goName }

// attribute returns the value to write for m, and whether to write one.
func (e *encoder) attribute(m *member, src reflect.Value) (cty.Value, bool) {
	if isOmitted(m, src) {
		return null, false
	}
	switch v := e.value(m.value, src); {
	case !v.IsNull() || m.required:
		return v, true
	case m.hasDefault && m.value.kind == kindSlice: // null would bring in the default
		return cty.EmptyTupleVal, true
	case m.hasDefault && m.value.kind == kindMap:
		return cty.EmptyObjectVal, true
	default: // only a cty.Value can tell a null from being absent
		return v, m.value.kind == kindCty && !src.IsZero()
	}
}

// isOmitted reports whether omitempty leaves src out, as it may unless a default
// would take its place.
func isOmitted(m *member, src reflect.Value) bool {
	return m.omitEmpty && isEmpty(src) && !m.hasDefaults()
}

func isEmpty(v reflect.Value) bool {
	if v.Kind() == reflect.Slice || v.Kind() == reflect.Map {
		return v.Len() == 0
	}
	return v.IsZero()
}

type entry struct {
	name  string
	value reflect.Value
}

// entries returns the entries of a map, in the order of their keys as text.
func (e *encoder) entries(key *valuePlan, src reflect.Value) []entry {
	entries := make([]entry, 0, src.Len())
	for k, v := range src.Seq2() {
		entries = append(entries, entry{e.name(key, k), v})
	}
	slices.SortFunc(entries, func(a, b entry) int { return strings.Compare(a.name, b.name) })
	return entries
}

// name encodes a label or a map's key.
func (e *encoder) name(plan *valuePlan, src reflect.Value) string {
	if plan.kind == kindString && needsNoEscape(src.String()) {
		return src.String()
	}
	v, err := values.Converter{}.Convert(e.value(plan, src), cty.String)
	if err != nil || !isPlainOfType(v, cty.String) {
		e.fail(errors.New("a label or a key must have a value that can be text"))
		return ""
	}
	return v.AsString()
}

// constant encodes an expression, whose source is not at hand, by its value.
func (e *encoder) constant(held any) cty.Value {
	if expr, ok := held.(hcl.Expression); ok && len(expr.Variables()) == 0 {
		if v, diags := expr.Value(nil); !diags.HasErrors() {
			return v
		}
	}
	return e.fail(errors.New("only a constant expression can be written"))
}
