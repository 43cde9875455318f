package gohcl

import (
	"reflect"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/bind"
)

// A bodyKind is one way of mapping a Go type to a body.
type bodyKind uint8

const (
	bodyBroken bodyKind = iota
	bodyStruct
	bodyMap // any attributes, by name
	bodyAny // any, which receives a map[string]any
	bodyRaw // the hcl.Body itself
	bodyPointer
)

// A bodyPlan maps a Go type to the content of a file or a block. A variant's plan is
// for the struct that holds the variant, with the variant's fields added.
type bodyPlan struct {
	kind bodyKind
	typ  reflect.Type
	err  error // why the kind is broken

	elem   *bodyPlan   // of a pointer or any
	fields *structPlan // of a struct
	items  *valuePlan  // of a map; it has no elem if the map holds *hcl.Attributes

	validates bool // the type has a Validate method; for a variant, the variant's own type

	// These are set if the plan is for decoding.
	schema   *hclschema.Body
	shape    *bind.Shape // it leaves out what a remain field takes
	isDirect bool        // it is a struct that can be read from a compact body
}

// base returns the plan at the end of any pointers.
func (b *bodyPlan) base() *bodyPlan {
	for b.kind == bodyPointer {
		b = b.elem
	}
	return b
}

// variants returns the fields that the first label of a block chooses among.
func (b *bodyPlan) variants() []*member {
	if s := b.base().fields; s != nil {
		return s.variants
	}
	return nil
}

// labels returns the fields that take the labels of a block with this body.
func (b *bodyPlan) labels() []*member {
	if s := b.base().fields; s != nil {
		return s.labels
	}
	return nil
}

var (
	stringType    = reflect.TypeFor[string]()
	anyMapType    = reflect.TypeFor[map[string]any]()
	attributeType = reflect.TypeFor[*hcl.Attribute]()
	bodyType      = reflect.TypeFor[hcl.Body]()
	rangeType     = reflect.TypeFor[hcl.Range]()
)

// root plans a body that is in no block, and so has no labels.
func (p *planner) root(t reflect.Type, goName string) *bodyPlan {
	b := p.body(t, goName)
	if variants := b.variants(); len(variants) > 0 && p.direction == forDecoding {
		return p.brokenBody(t, typeErrorf(variants[0].goName, variantNeedsBlock))
	}
	return b
}

func (p *planner) body(t reflect.Type, goName string) *bodyPlan {
	if b := p.bodies[t]; b != nil {
		return b
	}
	if t.Kind() == reflect.Pointer && !hasEndlessElem(t) {
		return &bodyPlan{kind: bodyPointer, typ: t, elem: p.body(t.Elem(), goName)}
	}
	b := p.newBody(bodyPlan{typ: t, validates: p.validates(t)})
	p.bodies[t] = b
	isUnmarshal := p.rules == modern && p.direction == forDecoding
	switch kind := t.Kind(); {
	case kind == reflect.Struct && isUnmarshal && isValueOnly(t):
		// Only a block in the source makes this a fault: without one, nothing is lost.
		b.err = typeErrorf(goName, "%s is decoded from an attribute, and has no fields for a body to fill", t)
	case kind == reflect.Struct:
		p.planStructBody(b, ownerName(t, goName))
	case kind == reflect.Map && p.takesAttribute(t.Elem()):
		b.kind, b.items = bodyMap, &valuePlan{kind: kindMap, typ: t, key: p.key(t.Key(), goName)}
	case kind == reflect.Map:
		*b = *p.freeForm(t, goName)
	case kind == reflect.Interface && t.NumMethod() == 0:
		b.kind, b.elem = bodyAny, p.freeForm(anyMapType, goName)
	case bodyType.AssignableTo(t):
		b.kind = bodyRaw
	default:
		b.err = p.fail(typeErrorf(goName, "a body needs a struct or a map, not %s", t))
	}
	return b
}

// freeForm plans a map that holds the values of a body's attributes.
func (p *planner) freeForm(t reflect.Type, goName string) *bodyPlan {
	items := &valuePlan{kind: kindMap, typ: t, key: p.key(t.Key(), goName), elem: p.value(t.Elem(), goName)}
	return p.newBody(bodyPlan{kind: bodyMap, typ: t, items: items, validates: p.validates(t)})
}

// newBody returns a plan like b, which will get its schema when all are complete.
func (p *planner) newBody(b bodyPlan) *bodyPlan {
	p.allBodies = append(p.allBodies, &b)
	return &b
}

func (p *planner) validates(t reflect.Type) bool { return p.rules == modern && hasValidate(t) }

// takesAttribute reports whether a Go value of type t receives a whole attribute.
func (p *planner) takesAttribute(t reflect.Type) bool {
	return t == attributeType || p.rules == inherited && attributeType.AssignableTo(t)
}

func (p *planner) brokenBody(t reflect.Type, err error) *bodyPlan {
	return &bodyPlan{typ: t, err: p.fail(err)}
}
