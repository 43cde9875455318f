package gohcl

// The type of a block field is read from the outside in: a map for each label
// that is a key, then a slice or array if the block repeats, then its body.

import "reflect"

func (p *planner) block(m *member) {
	t := m.typ
	for isKeyedByLabel(t) {
		m.keys = append(m.keys, p.key(t.Key(), m.goName))
		t = t.Elem()
	}
	if t.Kind() == reflect.Slice || t.Kind() == reflect.Array && m.keys == nil {
		m.sequence, t = t, t.Elem()
	}
	if t.Kind() == reflect.Map && t.Elem() != attributeType && m.exported {
		m.body = p.freeForm(t, m.goName) // plain values for any, in either dialect
	} else {
		m.body = p.memberBody(m, t)
	}
	m.required = !m.optional && mustOccur(m.typ)
	m.labelNames = labelNames(len(m.keys), m.body.labels())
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

// labelNames names a block's labels. Maps are keyed by the first labels and
// fields take the last, so one label may serve as both.
func labelNames(keys int, fields []*member) []string {
	var names []string
	for range keys - len(fields) {
		names = append(names, "name")
	}
	for _, m := range fields {
		names = append(names, m.name)
	}
	return names
}
