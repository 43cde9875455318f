package gohcl

// Everything that a Go type implies is worked out once, as a plan: plain data
// that the decoder and the encoder follow without looking at a tag again. A type
// has one plan as a value (plan_value.go) and another as a body (plan_body.go).

import (
	"cmp"
	"fmt"
	"reflect"
	"sync"
)

// A dialect decides the cases in which the inherited functions must keep a
// result that the new ones improve on.
type dialect uint8

const (
	modern    dialect = iota // Unmarshal, Marshal and their kin
	inherited                // DecodeBody, EncodeIntoBody and their kin
)

// A direction decides which of a type's methods matter.
type direction uint8

const (
	forDecoding direction = iota
	forEncoding
)

type planKey struct {
	typ       reflect.Type
	rules     dialect
	direction direction
}

// A cached plan comes with the first fault in any type that it reaches. The plan
// serves all the same, up to the part at fault.
type cached[P any] struct {
	plan P
	err  error
}

var bodyPlans, valuePlans sync.Map // of planKey to cached

func bodyPlanFor(key planKey) (*bodyPlan, error) {
	return planFor(&bodyPlans, key, (*planner).root)
}

func valuePlanFor(key planKey) (*valuePlan, error) {
	return planFor(&valuePlans, key, (*planner).value)
}

func planFor[P any](cache *sync.Map, key planKey, build func(*planner, reflect.Type, string) P) (P, error) {
	entry, ok := cache.Load(key)
	if !ok {
		p := &planner{
			rules:     key.rules,
			direction: key.direction,
			values:    map[reflect.Type]*valuePlan{},
			bodies:    map[reflect.Type]*bodyPlan{},
		}
		plan := build(p, key.typ, rootName(key.typ))
		p.finish()
		entry, _ = cache.LoadOrStore(key, cached[P]{plan, p.err})
	}
	found := entry.(cached[P])
	return found.plan, found.err
}

// A planner makes the plans for one type and all that it reaches. Its methods
// take the name of the Go field that they work for, to put in errors.
type planner struct {
	rules     dialect
	direction direction

	// A plan is entered here before it is complete, so that types may recur.
	values map[reflect.Type]*valuePlan
	bodies map[reflect.Type]*bodyPlan

	allBodies    []*bodyPlan // with those of variants and free-form blocks
	valueMembers []*member   // the attributes and labels
	err          error
}

// finish does the work that needs every plan to be complete.
func (p *planner) finish() {
	if p.direction == forEncoding {
		return
	}
	for _, v := range p.values {
		v.isSecret = v.leaf().kind == kindSecret
	}
	for _, m := range p.valueMembers {
		p.planConstraint(m)
	}
	p.checkDefaults()
	for _, b := range p.allBodies {
		b.describe()
	}
	for _, b := range p.allBodies {
		b.shape = b.newShape()
		b.isDirect = b.kind == bodyStruct && b.fields.readsCompact()
	}
}

// A typeError says why a Go type cannot be mapped to HCL.
type typeError struct {
	goName string
	reason error
}

func (e *typeError) Error() string { return e.goName + ": " + e.reason.Error() }
func (e *typeError) Unwrap() error { return e.reason }

func typeErrorf(goName, format string, args ...any) error {
	return &typeError{goName, fmt.Errorf(format, args...)}
}

// fail records err, and returns it.
func (p *planner) fail(err error) error {
	p.err = cmp.Or(p.err, err)
	return err
}

// ownerName returns what to call t in errors: its name, or else goName.
func ownerName(t reflect.Type, goName string) string { return cmp.Or(t.Name(), goName) }

// rootName is ownerName for a type that is in no field.
func rootName(t reflect.Type) string {
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if t.Kind() == reflect.Struct {
		return ownerName(t, "struct")
	}
	return ownerName(t, t.String())
}

// hasEndlessElem reports whether t is its own element at some depth, as in
// "type P *P", by way of types of its own kind only.
func hasEndlessElem(t reflect.Type) bool {
	seen := map[reflect.Type]bool{}
	for kind := t.Kind(); t.Kind() == kind; t = t.Elem() {
		if seen[t] {
			return true
		}
		seen[t] = true
	}
	return false
}
