package gohcl

import (
	"reflect"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/bind"
	"github.com/hcl/hcl/internal/secret"
	"github.com/zclconf/go-cty/cty"
)

// blocks decodes the blocks of the match's ith type into m's field of the struct parent.
func (d *decoder) blocks(m *member, match *bind.Match, i int, parent reflect.Value) {
	switch blocks := match.Blocks(i); {
	case len(blocks) == 0 && !m.required:
		d.fillAbsent(m, parent)
	case m.body.kind == bodyBroken:
		d.report(errTarget.New(m.body.err))
	case m.keys != nil:
		d.keyedBlocks(m, match, blocks, m.in(parent))
	case m.sequence == nil:
		d.report(match.Single(i, m.required)...)
		if len(blocks) > 0 {
			d.body(m.body, blocks[0].Body, &blocks[0], m.prepare(parent, 1))
		}
	case m.sequence.Kind() == reflect.Slice || m.sequence.Len() == len(blocks):
		dst := m.prepare(parent, len(blocks))
		for j := range blocks {
			d.body(m.body, blocks[j].Body, &blocks[j], dst.Index(j))
		}
	case len(blocks) < m.sequence.Len():
		d.report(match.Several(i, m.sequence.Len(), 0)...)
	default:
		most := m.sequence.Len()
		d.report(bind.StructCodes.TooMany(m.name, most, len(blocks), blocks[most].Header().DefRange))
	}
}

// prepare returns m's field of the struct parent, ready to take count blocks.
func (m *member) prepare(parent reflect.Value, count int) reflect.Value {
	dst := m.in(parent)
	if m.startsAfresh {
		dst.SetZero()
	}
	if dst.Kind() == reflect.Slice {
		resize(dst, count)
	}
	return dst
}

// resize keeps the elements that fit in length, and adds zero ones.
func resize(slice reflect.Value, length int) {
	had, room := slice.Len(), slice.Cap()
	slice.Grow(max(length-had, 0))
	slice.SetLen(length)
	for i := had; i < min(length, room); i++ {
		slice.Index(i).SetZero()
	}
}

// A keyChain is a sequence of map keys that is itself comparable.
type keyChain struct{ outer, key any }

// keyedBlocks replaces the map dst with one that holds the blocks by label.
func (d *decoder) keyedBlocks(m *member, match *bind.Match, blocks []bind.Block, dst reflect.Value) {
	dst.Set(reflect.MakeMapWithSize(m.typ, len(blocks)/len(m.keys)))
	first := make(map[keyChain]*bind.Block, len(blocks))
	for i := range blocks {
		block := &blocks[i]
		inner, key, chain, ok := d.followLabels(m, block, dst)
		if !ok {
			continue
		}
		elem := reflect.New(inner.Type().Elem()).Elem()
		switch earlier := first[chain]; {
		case earlier == nil:
			first[chain] = block
		case m.sequence != nil:
			elem.Set(inner.MapIndex(key))
		default:
			d.report(match.Repeated(earlier, block, m.firstKey()+len(m.keys)))
			d.body(m.body, block.Body, block, elem) // for its errors
			continue
		}
		slot := elem
		if m.sequence != nil {
			resize(elem, elem.Len()+1)
			slot = elem.Index(elem.Len() - 1)
		}
		d.body(m.body, block.Body, block, slot)
		inner.SetMapIndex(key, elem)
	}
}

// followLabels leads from the outermost map to the one that is to hold block,
// making those on the way, and returns it with the block's key.
func (d *decoder) followLabels(m *member, block *bind.Block, outer reflect.Value) (inner, key reflect.Value, chain keyChain, ok bool) {
	inner = outer
	before := d.errors
	for i, plan := range m.keys {
		if i > 0 {
			if !inner.MapIndex(key).IsValid() {
				inner.SetMapIndex(key, reflect.MakeMap(inner.Type().Elem()))
			}
			inner = inner.MapIndex(key)
			chain = keyChain{outer: chain}
		}
		key = reflect.New(plan.typ).Elem()
		d.label(plan, block, m.firstKey()+i, key)
		if !d.okSince(before) {
			return inner, key, chain, false
		}
		chain.key = key.Interface()
	}
	return inner, key, chain, true
}

// header fills the fields of a struct that come from the header of its block.
func (d *decoder) header(s *structPlan, block *bind.Block, dst reflect.Value) {
	skipped := len(block.Labels) - len(s.labels) // the fields take the last labels
	for i, m := range s.labels {
		if m.value.kind == kindBroken {
			d.report(errTarget.New(m.value.err))
		} else {
			d.label(m.value, block, skipped+i, m.in(dst))
		}
	}
	for _, m := range s.ranges {
		switch header := block.Header(); m.role {
		case roleDefRange:
			setRange(m, header.DefRange, dst)
		case roleTypeRange:
			setRange(m, header.TypeRange, dst)
		case roleLabelRange:
			for i, label := range s.labels {
				if label.name == m.name {
					setRange(m, bind.LabelRange(&header, skipped+i), dst)
				}
			}
		}
	}
}

func (d *decoder) label(plan *valuePlan, block *bind.Block, i int, dst reflect.Value) {
	if plan.takesAnyString() {
		dst.SetString(d.detach(block.Labels[i]))
		return
	}
	header, text := block.Header(), cty.StringVal(block.Labels[i])
	if bind.HidesLabels(&header) {
		text = text.Mark(secret.Mark)
	}
	d.push(step{name: header.Type, isKey: true})
	d.value(plan, input{expr: hcl.StaticExpr(text, bind.LabelRange(&header, i))}, dst)
	d.pop()
}
