package gohcl

import (
	"errors"
	"fmt"
	"reflect"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/bodies"
	"github.com/zclconf/go-cty/cty"
)

// A bodyWriter takes the items of a body in order. Marshal's makes text, and that
// of the inherited functions makes tokens.
type bodyWriter interface {
	// startField says that the blocks of another field come next.
	startField()

	attribute(name string, v cty.Value)

	// literal may write an attribute straight from src, and reports whether it did.
	literal(name string, plan *valuePlan, src reflect.Value) bool

	// The items between these two calls belong to a block.
	openBlock(typeName string, labels []string)
	closeBlock()
}

func (e *encoder) body(plan *bodyPlan, src reflect.Value, w bodyWriter) {
	defer e.ascend()
	if !e.descend() {
		return
	}
	if isNil(src) && plan.kind != bodyBroken {
		return
	}
	switch plan.kind {
	case bodyBroken:
		e.fail(plan.err)
	case bodyPointer:
		e.body(plan.elem, src.Elem(), w)
	case bodyStruct:
		if variants := plan.variants(); len(variants) > 0 {
			e.fail(typeErrorf(variants[0].goName, variantNeedsBlock))
		}
		e.structToBody(plan.fields, src, w)
	case bodyMap:
		for _, entry := range e.entries(plan.items.key, src) {
			if elem := plan.items.elem; elem == nil || !w.literal(entry.name, elem, entry.value) {
				e.write(w, entry.name, e.item(elem, entry.value))
			}
		}
	default:
		e.interfaceToBody(src.Elem(), w)
	}
}

func isNil(v reflect.Value) bool {
	switch v.Kind() {
	case reflect.Pointer, reflect.Map, reflect.Interface:
		return v.IsNil()
	}
	return false
}

func isNilPointer(v reflect.Value) bool { return v.Kind() == reflect.Pointer && v.IsNil() }

// item encodes an attribute by plan, or an *hcl.Attribute if plan is nil.
func (e *encoder) item(plan *valuePlan, src reflect.Value) cty.Value {
	if plan != nil {
		return e.value(plan, src)
	}
	if attr, ok := src.Interface().(*hcl.Attribute); ok && attr != nil {
		return e.constant(attr.Expr)
	}
	return e.dynamic(src)
}

func (e *encoder) interfaceToBody(held reflect.Value, w bodyWriter) {
	body, isBody := held.Interface().(hcl.Body)
	if !isBody {
		plan, _ := bodyPlanFor(planKey{held.Type(), e.rules, forEncoding})
		e.body(plan, held, w)
		return
	}
	attrs, diags := body.JustAttributes()
	if diags.HasErrors() {
		e.fail(errors.New("an hcl.Body can be written only if it holds nothing but attributes"))
	}
	for _, attr := range bodies.InSourceOrder(attrs) {
		e.write(w, attr.Name, e.constant(attr.Expr))
	}
}

func (e *encoder) structToBody(s *structPlan, src reflect.Value, w bodyWriter) {
	defer e.restore(e.goName)
	for _, m := range s.items {
		switch field := e.field(m, src); {
		case e.rules == inherited && isSkipped(m, field):
		case m.role == roleBlock:
			w.startField()
			if !isOmitted(m, field) {
				e.blocks(m, nil, field, w)
			}
		case m.takesAttribute:
			if !field.IsNil() {
				e.write(w, m.name, e.item(nil, field))
			}
		case e.rules == inherited:
			e.write(w, m.name, e.value(m.value, field))
		case isOmitted(m, field):
		case w.literal(m.name, m.value, field): // which has written it
		default:
			if v, ok := e.attribute(m, field); ok {
				e.write(w, m.name, v)
			}
		}
	}
	if s.remain != nil && e.rules == modern {
		e.body(s.remain.body, e.field(s.remain, src), w)
	}
}

// isSkipped reports whether the inherited functions pass over a field, as being
// nil or as a holder of undecoded source.
func isSkipped(m *member, src reflect.Value) bool {
	if m.role == roleBlock {
		return bodyType.AssignableTo(m.typ) || reflect.TypeFor[hcl.Attributes]().AssignableTo(m.typ)
	}
	if src.Kind() == reflect.Pointer {
		src = src.Elem()
	}
	if m.holdsSource() || !src.IsValid() || isNilPointer(src) {
		return true
	}
	return m.typ.Kind() != reflect.Pointer && isOmitted(m, src)
}

func (e *encoder) write(w bodyWriter, name string, v cty.Value) {
	if e.err == nil {
		w.attribute(name, v)
	}
}

// blocks writes the blocks in src, which keys have led to within m's field.
func (e *encoder) blocks(m *member, keys []string, src reflect.Value, w bodyWriter) {
	switch {
	case len(keys) < len(m.keys):
		for _, entry := range e.entries(m.keys[len(keys)], src) {
			e.blocks(m, append(slices.Clip(keys), entry.name), entry.value, w)
		}
	case m.sequence != nil:
		for i := range src.Len() {
			e.appendBlock(m, keys, src.Index(i), w)
		}
	case keys != nil || !isNil(src):
		e.appendBlock(m, keys, src, w)
	}
}

func (e *encoder) appendBlock(m *member, keys []string, src reflect.Value, w bodyWriter) {
	if isNilPointer(src) {
		if e.rules == modern {
			e.fail(errors.New("a nil element cannot be a block"))
		}
		return
	}
	e.block(m.name, keys, m.body, src, w)
}

// block encodes one block, to which keys have led.
func (e *encoder) block(typeName string, keys []string, plan *bodyPlan, src reflect.Value, w bodyWriter) {
	for plan.kind == bodyPointer {
		plan, src = plan.elem, src.Elem()
		if !src.IsValid() {
			src = reflect.Zero(plan.typ)
		}
	}
	labels := e.labels(keys, plan.labels(), src)
	if chosen := e.variant(plan.variants(), src); chosen != nil {
		plan, labels = chosen.body, slices.Concat([]string{chosen.name}, labels)
	}
	w.openBlock(typeName, labels)
	e.body(plan, src, w)
	w.closeBlock()
}

// variant returns the one of variants that is set in the struct src, if it has any.
func (e *encoder) variant(variants []*member, src reflect.Value) *member {
	if len(variants) == 0 {
		return nil
	}
	defer e.restore(e.goName)
	owner := e.goName
	set := slices.DeleteFunc(slices.Clone(variants), func(m *member) bool { return e.field(m, src).IsZero() })
	if len(set) == 1 {
		return set[0]
	}
	e.fail(typeErrorf(owner, "exactly one variant must be set, not %d", len(set)))
	return nil
}

// labels returns the labels of the block for the struct src. The keys are the
// first and the fields the last, so one label may be both.
func (e *encoder) labels(keys []string, fields []*member, src reflect.Value) []string {
	defer e.restore(e.goName)
	labels, skipped := slices.Clip(keys), max(len(keys)-len(fields), 0)
	for i, m := range fields {
		switch field := e.field(m, src); {
		case skipped+i >= len(keys):
			labels = append(labels, e.name(m.value, field))
		case e.rules == modern && !field.IsZero():
			e.checkLabel(m.value, field, keys[skipped+i])
		}
	}
	return labels
}

// checkLabel fails unless a label field gets its value back from key. That may be
// spelled otherwise, as "60s" is for a minute.
func (e *encoder) checkLabel(plan *valuePlan, field reflect.Value, key string) {
	label := e.name(plan, field)
	if label == key {
		return
	}
	read := reflect.New(plan.typ).Elem()
	diags := UnmarshalExpression(hcl.StaticExpr(cty.StringVal(key), hcl.Range{}), nil, read.Addr().Interface())
	if diags.HasErrors() || e.name(plan, read) != label {
		e.fail(fmt.Errorf("the label is %q, but its block is under the key %q; make them agree, or leave the field empty", label, key))
	}
}
