package gohcl

// This file is the direct path: it decodes a file that package compact has read,
// and so has no tree. Blocks, defaults and Validate methods go the same way as
// for any body. The commonest values are copied straight from the source, and the
// general path takes over for one value or one body wherever more is needed.

import (
	"reflect"
	"time"

	"github.com/hcl/hcl/internal/compact"
)

// readsCompact reports whether a struct can be decoded without the ranges of its
// attributes, and without a body to keep.
func (s *structPlan) readsCompact() bool {
	for _, m := range s.ranges {
		if m.role.isAttrRange() {
			return false
		}
	}
	for _, m := range s.attrs {
		if m.takesAttribute {
			return false
		}
	}
	return s.remain == nil && s.whole == nil
}

// storeDirect stores a literal that suits plan as it is, and reports whether it did.
func (d *decoder) storeDirect(plan *valuePlan, node *compact.Node, dst reflect.Value) bool {
	if plan.isChecked() {
		return false
	}
	switch {
	case plan.kind == kindPointer:
		return d.storePointer(plan, node, dst)
	case node.Kind == compact.String && plan.kind == kindString:
		dst.SetString(d.detachBytes(node.Text()))
		return true
	case node.Kind == compact.String && plan.kind == kindDuration:
		return storeDuration(node.Text(), dst)
	case node.Kind == compact.Bool && plan.kind == kindBool:
		dst.SetBool(node.IsTrue())
		return true
	case node.Kind == compact.Number:
		return storeNumeral(plan.kind, string(node.Source()), dst)
	case node.Kind == compact.List:
		return d.storeStrings(plan, node, dst)
	case node.Kind == compact.Object:
		return d.storeStringMap(plan, node, dst)
	}
	return false
}

func (d *decoder) storePointer(plan *valuePlan, node *compact.Node, dst reflect.Value) bool {
	if !dst.IsNil() {
		return false
	}
	fresh := reflect.New(plan.elem.typ)
	stored := d.storeDirect(plan.elem, node, fresh.Elem())
	if stored {
		dst.Set(fresh)
	}
	return stored
}

func storeDuration(text []byte, dst reflect.Value) bool {
	duration, err := time.ParseDuration(string(text))
	if err == nil {
		dst.SetInt(int64(duration))
	}
	return err == nil
}

var stringsType = reflect.TypeFor[[]string]()

func (d *decoder) storeStrings(plan *valuePlan, node *compact.Node, dst reflect.Value) bool {
	if plan.typ != stringsType || !holdsOnlyStrings(plan, node) {
		return false
	}
	if !d.payForSlice(stringType, node.Size()) {
		return false
	}
	list := make([]string, 0, node.Size())
	for part := range node.Parts {
		list = append(list, d.detachBytes(part.Text()))
	}
	*dst.Addr().Interface().(*[]string) = list
	return true
}

// storeStringMap stores an object, or the attributes of a free-form block.
func (d *decoder) storeStringMap(plan *valuePlan, node *compact.Node, dst reflect.Value) bool {
	if plan.typ != stringMapType || !holdsOnlyStrings(plan, node) {
		return false
	}
	table := make(map[string]string, node.Size())
	for part := range node.Parts {
		table[d.detachBytes(part.Name())] = d.detachBytes(part.Text())
	}
	dst.Set(reflect.ValueOf(table))
	return true
}

// holdsOnlyStrings reports whether each part of node is a string that plan takes as it is.
func holdsOnlyStrings(plan *valuePlan, node *compact.Node) bool {
	for part := range node.Parts {
		if part.Kind != compact.String {
			return false
		}
	}
	return plan.elem.takesAnyString()
}

// detachBytes is [decoder.detach] for a part of the source itself.
func (d *decoder) detachBytes(text []byte) string {
	start := d.reserveText(len(text))
	d.texts.Write(text)
	return d.texts.String()[start:]
}

// readDirect is [decoder.read] for a node, if that needs no tree. Otherwise it puts
// the node's tree in its place, and returns false.
func (d *decoder) readDirect(plan *valuePlan, node *compact.Node, in *input) bool {
	plan = plan.base()
	if node.Kind == compact.List && plan.kind.isSequence() {
		start := len(d.items)
		for part := range node.Parts {
			d.items = append(d.items, item{expr: part})
		}
		in.state, in.items = writtenList, d.items[start:]
		return true
	}
	if v, ok := node.Constant(); ok && !plan.kind.isUnevaluated() {
		in.set(v)
		return true
	}
	in.expr = node.Expression()
	return false
}
