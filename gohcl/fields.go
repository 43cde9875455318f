package gohcl

// This file finds the tagged fields of a struct, and of those that it embeds.

import (
	"reflect"
	"slices"
)

// A field is a tagged field of a struct, or of a struct embedded in it.
type field struct {
	tag
	typ      reflect.Type
	index    []int  // as for reflect.Value.FieldByIndex
	goName   string // such as "Config.Port"
	exported bool
}

// in returns the field within the struct v, allocating any embedded pointer on
// the way to it.
func (f *field) in(v reflect.Value) reflect.Value {
	v = v.Field(f.index[0])
	for _, i := range f.index[1:] {
		if v.Kind() == reflect.Pointer {
			v = pointee(v)
		}
		v = v.Field(i)
	}
	return v
}

// pointee returns what pointer points to, allocating that if need be.
func pointee(pointer reflect.Value) reflect.Value {
	if pointer.IsNil() {
		pointer.Set(reflect.New(pointer.Type().Elem()))
	}
	return pointer.Elem()
}

// A tagError says why a tag cannot be read.
type tagError struct{ error }

// hclFields returns the fields of t that have hcl tags, in order.
func hclFields(t reflect.Type, owner string, rules dialect) ([]field, error) {
	fields, err := declaredFields([]reflect.Type{t}, owner, rules)
	if err != nil {
		return nil, err
	}
	return visibleFields(fields, rules)
}

// declaredFields lists the fields of the last struct in chain, in which each is
// embedded in the one before.
func declaredFields(chain []reflect.Type, owner string, rules dialect) ([]field, error) {
	var fields []field
	t := chain[len(chain)-1]
	for i := range t.NumField() {
		decl := t.Field(i)
		goName := owner + "." + decl.Name
		switch tagged := isTagged(decl.Tag); {
		case !tagged && decl.Anonymous && rules == modern:
			promoted, err := promotedFields(chain, decl, goName)
			if err != nil {
				return nil, err
			}
			fields = append(fields, promoted...)
		case tagged && decl.Tag.Get("hcl") != "-":
			tag, err := parseTag(decl.Tag, rules)
			if err != nil {
				return nil, &typeError{goName, &tagError{err}}
			}
			// An embedded struct's fields can be set even if its type is unexported.
			reachable := decl.Anonymous && decl.Type.Kind() == reflect.Struct && tag.role == roleRemain
			fields = append(fields, field{tag, decl.Type, decl.Index, goName, decl.IsExported() || reachable})
		}
	}
	return fields, nil
}

func promotedFields(chain []reflect.Type, embedded reflect.StructField, goName string) ([]field, error) {
	t := embedded.Type
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if t.Kind() != reflect.Struct || slices.Contains(chain, t) {
		return nil, nil
	}
	fields, err := declaredFields(append(slices.Clip(chain), t), goName, modern)
	isUnexportedPointer := t != embedded.Type && !embedded.IsExported()
	if isUnexportedPointer && len(fields) > 0 {
		return nil, typeErrorf(goName, "an embedded pointer to an unexported struct cannot be set")
	}
	for i := range fields {
		fields[i].index = slices.Concat(embedded.Index, fields[i].index)
	}
	return fields, err
}

// A claim is the part of a body that a field takes.
type claim struct {
	role role
	name string
}

func (t tag) claim() claim {
	if t.role.isNamed() {
		return claim{t.role, t.name}
	}
	return claim{role: t.role}
}

const sameItem = "its tag claims the same item as %s"

// visibleFields settles which field serves where several claim the same item.
// As in Go, the least deeply embedded one hides the others.
func visibleFields(fields []field, rules dialect) ([]field, error) {
	byDepth := slices.SortedStableFunc(slices.Values(fields), func(a, b field) int { return len(a.index) - len(b.index) })
	winners := map[claim]field{}
	for _, f := range byDepth {
		lastOneWins := rules == inherited && f.role.isNamed()
		switch rival, claimed := winners[f.claim()]; {
		case !claimed || lastOneWins:
			winners[f.claim()] = f
		case len(rival.index) == len(f.index) && f.role != roleLabel:
			return nil, typeErrorf(f.goName, sameItem, rival.goName)
		}
	}
	return slices.DeleteFunc(fields, func(f field) bool {
		return f.role != roleLabel && !slices.Equal(f.index, winners[f.claim()].index)
	}), nil
}

// ctyFields returns the fields of t that have go-cty's tags, as attributes.
func ctyFields(t reflect.Type, owner string) []field {
	var fields []field
	for i := range t.NumField() {
		decl := t.Field(i)
		if name := decl.Tag.Get("cty"); name != "" {
			fields = append(fields, field{tag{name: name}, decl.Type, decl.Index, owner + "." + decl.Name, decl.IsExported()})
		}
	}
	return fields
}
