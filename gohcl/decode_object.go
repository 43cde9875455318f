package gohcl

// This file decodes object values, into maps and into structs.

import (
	"fmt"
	"iter"
	"reflect"
	"slices"
	"strconv"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/bind"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/suggest"
	"github.com/zclconf/go-cty/cty"
)

// object decodes some or all of the items of in.
func (d *decoder) object(plan *valuePlan, in input, items []item, dst reflect.Value) {
	if plan.kind == kindStruct {
		d.objectToStruct(plan.fields, in, items, dst)
		return
	}
	if table := d.stringTable(plan, items); table != nil {
		dst.Set(reflect.ValueOf(table))
		return
	}
	before := d.errors
	if fresh := d.newMap(plan, in, items); d.okSince(before) {
		dst.Set(fresh)
	}
}

var stringMapType = reflect.TypeFor[map[string]string]()

// stringTable is the fast path beside newMap, for a map[string]string whose
// values are all quoted text. For anything else it returns nil.
func (d *decoder) stringTable(plan *valuePlan, items []item) map[string]string {
	if plan.typ != stringMapType {
		return nil
	}
	table := make(map[string]string, len(items))
	for i := range items {
		text, ok := quotedText(plan.elem, items[i].expr)
		if !ok {
			return nil
		}
		table[d.detach(items[i].name)] = d.detach(text)
	}
	return table
}

// newMap returns a map of the items that decode. One that is null is absent,
// unless the map can hold it.
func (d *decoder) newMap(plan *valuePlan, in input, items []item) reflect.Value {
	result := reflect.MakeMapWithSize(plan.typ, len(items))
	key, elem := reflect.New(plan.typ.Key()).Elem(), reflect.New(plan.typ.Elem()).Elem()
	before, reported := d.errors, len(d.diags)
	for i := range items {
		it := &items[i]
		if !d.descend(&in, step{name: it.name}, before) {
			break
		}
		if len(d.diags) > reported { // one from Validate may point into elem, so that cannot be reused
			elem, reported = reflect.New(elem.Type()).Elem(), len(d.diags)
		}
		part := in.of(it)
		if d.mapElement(plan.elem, &part, elem) && d.itemKey(plan.key, in, it, key) {
			size := result.Len()
			result.SetMapIndex(key, elem)
			if result.Len() == size {
				d.reject(in.keyOf(it), errSameKey)
			}
		}
		d.pop()
	}
	return result
}

// mapElement decodes in into dst, and reports whether a map should have that entry.
func (d *decoder) mapElement(plan *valuePlan, in *input, dst reflect.Value) bool {
	if !d.read(plan, in) {
		return false
	}
	if in.isNull() && !plan.holdsNull() {
		return false
	}
	dst.SetZero()
	d.store(plan, *in, dst)
	return true
}

// itemKey decodes the name of an item, and reports whether it could.
func (d *decoder) itemKey(plan *valuePlan, in input, it *item, dst reflect.Value) bool {
	if plan.takesAnyString() {
		dst.SetString(d.detach(it.name))
		return true
	}
	before := d.errors
	dst.SetZero()
	d.path[len(d.path)-1].isKey = true
	d.store(plan, in.keyOf(it), dst)
	return d.errors == before
}

// keyOf returns the input for the name of one of in's items.
func (in *input) keyOf(it *item) input {
	name := cty.StringVal(it.name)
	if it.key != nil {
		return input{expr: it.key, state: evaluated, val: name}
	}
	return in.part(name)
}

func (d *decoder) objectToStruct(s *structPlan, in input, items []item, dst reflect.Value) {
	var extra []item
	absent, before := slices.Clone(s.attrs), d.errors
	for i := range items {
		it := &items[i]
		at := slices.IndexFunc(absent, func(m *member) bool { return m.name == it.name })
		if at < 0 {
			extra = append(extra, *it)
			continue
		}
		if !d.descend(&in, step{name: it.name}, before) {
			return
		}
		m := absent[at]
		if m.doc != "" {
			d.warnIfDeprecated(m, in.keyOf(it))
		}
		d.member(m, in.of(it), dst)
		d.pop()
		absent = slices.Delete(absent, at, at+1)
	}
	if s.remain != nil {
		d.object(s.remain.value, in, extra, s.remain.in(dst))
		extra = nil
	}
	d.ignore(in, extra, absent)
	for _, m := range absent {
		if m.required {
			d.missingItem(m, in, extra)
		} else {
			d.absentAttribute(m, in.expr.StartRange(), dst)
		}
	}
	if len(s.ranges) > 0 {
		setObjectRanges(s, in, items, dst)
	}
}

func (d *decoder) warnIfDeprecated(m *member, key input) {
	if _, deprecated := m.doc.Deprecation(); deprecated {
		d.report(bind.Deprecated("attribute", m.name, m.doc, d.culprit(key).Range()))
	}
}

// ignore passes over the items that a struct has no field for, unless decoding is
// strict. One of them may be a misspelling of an absent field's name.
func (d *decoder) ignore(in input, extra []item, absent []*member) {
	before := d.errors
	for i := range extra {
		it := &extra[i]
		if it.expr != nil {
			d.evaluate(&input{expr: it.expr}) // for its errors
		}
		if !d.run.Strict() || !d.descend(&in, step{name: it.name}, before) {
			continue
		}
		at := d.culprit(in.keyOf(it)).Range()
		d.pop()
		if in.marks != nil {
			d.report(errExtraKey.At(at, d.subject(), "a hidden attribute", ""))
		} else {
			name := "an attribute called " + strconv.Quote(diag.Clip(it.name))
			d.report(errExtraKey.At(at, d.subject(), name, suggest.Hint(it.name, namesOf(absent))))
		}
	}
}

// missingItem reports that in lacks m, of whose name one of extra may be a misspelling.
func (d *decoder) missingItem(m *member, in input, extra []item) {
	names := make([]string, len(extra))
	for i := range extra {
		names[i] = extra[i].name
	}
	switch typo := suggest.Name(m.name, slices.Values(names)); {
	case typo == "" || in.marks != nil:
		d.reject(in, errMissingKey, m.name, "")
	case !d.run.Strict(): // a strict run has reported the misspelling already
		d.reject(in, errMissingKey, m.name, fmt.Sprintf(" Is %q a misspelling of it?", typo))
	}
}

// setObjectRanges treats an object as a block, and its items as attributes.
func setObjectRanges(s *structPlan, in input, items []item, dst reflect.Value) {
	for _, m := range s.ranges {
		if m.role == roleDefRange {
			setRange(m, in.expr.Range(), dst)
		}
	}
	for _, it := range items {
		if it.expr == nil { // computed, so the whole is all there is to point at
			it.key, it.expr = in.expr, in.expr
		}
		whole := hcl.RangeBetween(it.key.Range(), it.expr.Range())
		setAttrRanges(s, &hcl.Attribute{Name: it.name, Expr: it.expr, Range: whole, NameRange: it.key.Range()}, dst)
	}
}

func namesOf(members []*member) iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, m := range members {
			if !yield(m.name) {
				return
			}
		}
	}
}
