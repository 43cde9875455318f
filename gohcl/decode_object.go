package gohcl

// This file decodes object values, into maps and into structs.

import (
	"fmt"
	"iter"
	"reflect"
	"slices"
	"strconv"

	"github.com/hcl/hcl"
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
	mark := d.errors
	if fresh := d.newMap(plan, in, items); d.okSince(mark) {
		dst.Set(fresh)
	}
}

// newMap returns a map of the items that decode. One that is null is absent,
// unless the map can hold it.
func (d *decoder) newMap(plan *valuePlan, in input, items []item) reflect.Value {
	result := reflect.MakeMapWithSize(plan.typ, len(items))
	key, elem := reflect.New(plan.typ.Key()).Elem(), reflect.New(plan.typ.Elem()).Elem()
	mark := d.errors
	for i := range items {
		it := &items[i]
		if !d.enter(&in, step{name: it.name}, mark) {
			break
		}
		elem.SetZero()
		if part := in.of(it); d.read(plan.elem, &part) && (!part.isNull() || plan.elem.holdsNull()) {
			d.store(plan.elem, part, elem)
			if d.itemKey(plan.key, in, it, key) {
				size := result.Len()
				if result.SetMapIndex(key, elem); result.Len() == size {
					d.reject(in.keyOf(it), errSameKey)
				}
			}
		}
		d.pop()
	}
	return result
}

// itemKey decodes the name of an item, and reports whether it could.
func (d *decoder) itemKey(plan *valuePlan, in input, it *item, dst reflect.Value) bool {
	if plan.kind == kindString && !plan.validates {
		dst.SetString(it.name)
		return true
	}
	mark := d.errors
	dst.SetZero()
	d.path[len(d.path)-1].isKey = true
	d.store(plan, in.keyOf(it), dst)
	return d.errors == mark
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
	var given []*member
	mark := d.errors
	for i := range items {
		it := &items[i]
		m := findMember(s.attrs, it.name)
		if m == nil {
			extra = append(extra, *it)
			continue
		}
		if !d.enter(&in, step{name: it.name}, mark) {
			return
		}
		given = append(given, m)
		d.member(m, in.of(it), dst)
		d.pop()
		if it.expr != nil && len(s.ranges) > 0 {
			setAttrRanges(s, &hcl.Attribute{Name: it.name, Expr: it.expr, NameRange: it.key.Range(),
				Range: hcl.RangeBetween(it.key.Range(), it.expr.Range())}, dst)
		}
	}
	absent := slices.DeleteFunc(slices.Clone(s.attrs), func(m *member) bool { return slices.Contains(given, m) })
	d.absentItems(absent, in, d.extraItems(s, absent, in, extra, dst), dst)
	for _, m := range s.ranges {
		if m.role == roleDefRange {
			setRange(m, in.expr.Range(), dst)
		}
	}
}

// extraItems deals with the items that no attribute of s takes. It returns those
// that look like a misspelling of an absent one, by the name that was meant.
func (d *decoder) extraItems(s *structPlan, absent []*member, in input, extra []item, dst reflect.Value) map[string]string {
	if s.remain != nil {
		d.object(s.remain.value, in, extra, s.remain.in(dst))
		return nil
	}
	var misspelt map[string]string
	mark := d.errors
	for i := range extra {
		it := &extra[i]
		if !d.enter(&in, step{name: it.name}, mark) {
			break
		}
		if it.expr != nil {
			d.evaluate(&input{expr: it.expr}) // for its errors
		}
		name, hint := "a hidden attribute", ""
		if in.marks == nil {
			name, hint = "an attribute called "+strconv.Quote(diag.Clip(it.name)), suggest.Hint(it.name, namesOf(absent))
			if meant := suggest.Name(it.name, namesOf(absent)); meant != "" {
				if misspelt == nil {
					misspelt = map[string]string{}
				}
				misspelt[meant] = it.name
			}
		}
		at := d.culprit(in.keyOf(it)).Range()
		if d.pop(); d.run.Strict() {
			d.report(errExtraKey.At(at, d.subject(), name, hint))
		}
	}
	return misspelt
}

func (d *decoder) absentItems(absent []*member, in input, misspelt map[string]string, dst reflect.Value) {
	for _, m := range absent {
		switch typo, isMisspelt := misspelt[m.name]; {
		case !m.required:
			d.absentAttribute(m, in.expr.StartRange(), dst)
		case !isMisspelt:
			d.reject(in, errMissingKey, m.name, "")
		case !d.run.Strict(): // or else the misspelling has been reported
			d.reject(in, errMissingKey, m.name, fmt.Sprintf(" Is %q a misspelling of it?", typo))
		}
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
