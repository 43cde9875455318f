package gohcl

// The type of a block field is read from the outside in: a map for each label
// that is a key, then a slice or array if the block repeats, then its body.

import (
	"reflect"
	"slices"
)

func (p *planner) block(m *member) {
	t := m.typ
	for isKeyedByLabel(t) {
		m.keys = append(m.keys, p.key(t.Key(), m.goName))
		t = t.Elem()
	}
	isOutermostArray := t.Kind() == reflect.Array && m.keys == nil
	if t.Kind() == reflect.Slice || isOutermostArray {
		m.sequence, t = t, t.Elem()
	}
	isMapOfValues := t.Kind() == reflect.Map && t.Elem() != attributeType
	if isMapOfValues && m.exported {
		m.body = p.freeForm(t, m.goName) // an any in it takes a value, in either dialect
	} else {
		m.body = p.memberBody(m, t)
	}
	m.required = !m.optional && mustOccur(m.typ)
	m.startsAfresh = p.rules == modern
}

const variantNeedsBlock = "a variant must be in the struct for a block, whose first label picks it"

// variant plans the struct owner as it is when a label has picked m: with the
// members in common, and the fields of m's struct as if that were embedded.
func (p *planner) variant(m *member, common []*member, owner reflect.Type) *bodyPlan {
	if !m.exported || m.typ.Kind() != reflect.Pointer || m.typ.Elem().Kind() != reflect.Struct {
		return p.brokenBody(owner, typeErrorf(m.goName, "a variant needs an exported field that points to a struct"))
	}
	fields, err := hclFields(m.typ.Elem(), m.goName, p.rules)
	if err != nil {
		return p.brokenBody(owner, err)
	}
	for i, f := range fields {
		if f.role == roleLabel || f.role == roleVariant {
			return p.brokenBody(owner, typeErrorf(f.goName, "labels belong in the struct that holds the variants"))
		}
		if at := slices.IndexFunc(common, func(c *member) bool { return c.claim() == f.claim() }); at >= 0 {
			return p.brokenBody(owner, typeErrorf(f.goName, sameItem, common[at].goName))
		}
		fields[i].index = slices.Concat(m.index, f.index)
	}
	own := newMembers(fields)
	all := newStructPlan(slices.Concat(common, own))
	all.variants = nil
	b := p.newBody(bodyPlan{kind: bodyStruct, typ: owner, fields: all, validates: p.validates(m.typ.Elem())})
	p.planMembers(b, own)
	return b
}

// mustOccur reports whether a block field of type t cannot show that it is absent.
func mustOccur(t reflect.Type) bool {
	return t.Kind() == reflect.Struct || t.Kind() == reflect.Array && t.Len() > 0
}

// isKeyedByLabel tells a map of blocks from the map that is one free-form block.
func isKeyedByLabel(t reflect.Type) bool {
	if t.Kind() != reflect.Map || hasEndlessElem(t) || t.Elem() == attributeType {
		return false
	}
	elem := t.Elem()
	if elem.Kind() == reflect.Map && !isValueOnly(elem) {
		return true
	}
	if elem.Kind() == reflect.Slice && !isValueOnly(elem) {
		elem = elem.Elem()
	}
	if elem.Kind() == reflect.Pointer {
		elem = elem.Elem()
	}
	return elem == bodyType || elem.Kind() == reflect.Struct && !isValueOnly(elem)
}

// isValueOnly reports whether t, for all its structure, is written as a value.
func isValueOnly(t reflect.Type) bool {
	if t.Kind() == reflect.Struct {
		if fields, err := hclFields(t, "", modern); len(fields) > 0 || err != nil {
			return false
		}
		if len(ctyFields(t, "")) > 0 {
			return true
		}
	}
	_, decodes := specialKind(t, forDecoding)
	_, encodes := specialKind(t, forEncoding)
	return decodes || encodes
}

// firstKey returns the index of the first label that can be the key of a map. A
// label that picks a variant comes before it.
func (m *member) firstKey() int { return min(len(m.body.variants()), 1) }
