package gohcl

// This file decodes the content of a file or a block. Package bind has sorted it
// by the schema, whose attributes and blocks are in the order of a plan's members.

import (
	"reflect"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/bind"
	"github.com/hcl/hcl/internal/compact"
	"github.com/zclconf/go-cty/cty"
)

// body decodes body into dst. block is the one that it belongs to, or nil.
func (d *decoder) body(plan *bodyPlan, body hcl.Body, block *bind.Block, dst reflect.Value) {
	for plan.kind == bodyPointer {
		plan, dst = plan.elem, pointee(dst)
	}
	if !d.payForBody(plan.typ) {
		return
	}
	before, hidden := d.errors, len(d.hidden)
	switch plan.kind {
	case bodyBroken:
		d.report(errTarget.New(plan.err))
	case bodyRaw:
		dst.Set(reflect.ValueOf(compact.Tree(body)))
	case bodyAny:
		items := reflect.New(anyMapType).Elem()
		d.bodyToMap(plan.elem, body, items)
		dst.Set(items)
	case bodyMap:
		d.bodyToMap(plan, body, dst)
	case bodyStruct:
		if block != nil && len(plan.fields.variants) > 0 {
			d.variant(plan.fields.variants, block, dst)
		} else {
			d.bodyToStruct(plan, body, block, dst)
		}
	}
	if plan.validates && d.okSince(before) {
		d.reportInvalid(validate(plan.fields, dst), body, block, d.hidden[hidden:])
	}
	if block != nil && d.run.Spent() {
		d.run.Locate(block.Header().TypeRange)
	}
}

// variant decodes block into the struct dst, and into the variant that it picks.
func (d *decoder) variant(variants []*member, block *bind.Block, dst reflect.Value) {
	chosen := variants[block.Variant]
	if chosen.body.kind == bodyBroken {
		d.report(errTarget.New(chosen.body.err))
		return
	}
	for _, m := range variants {
		m.in(dst).SetZero()
	}
	before, hidden := d.errors, len(d.hidden)
	own := pointee(chosen.in(dst))
	d.bodyToStruct(chosen.body, block.Body, block, dst)
	if chosen.body.validates && d.okSince(before) {
		chosen.body.fields.allocateEmbedded(dst)
		d.reportInvalid(callValidate(own), block.Body, block, d.hidden[hidden:])
	}
}

// bodyToMap replaces dst with a map of whatever body holds.
func (d *decoder) bodyToMap(plan *bodyPlan, body hcl.Body, dst reflect.Value) {
	if direct, isCompact := body.(*compact.Body); isCompact && d.storeStringMap(plan.items, direct.Node(), dst) {
		return
	}
	match := plan.shape.Read(compact.Tree(body))
	defer match.Release()
	d.payForParts(len(match.OtherAttributes))
	d.report(match.Diagnostics...)
	items := make([]item, len(match.OtherAttributes))
	for i, attr := range match.OtherAttributes {
		items[i] = item{name: attr.Name, expr: attr.Expr, key: hcl.StaticExpr(cty.NilVal, attr.NameRange)}
	}
	in := input{state: writtenObject}
	if plan.items.elem != nil {
		dst.Set(d.newMap(plan.items, in, items))
		d.blocksToMap(plan.items.key, match, dst)
		return
	}
	// The map takes each *hcl.Attribute as it is.
	dst.Set(reflect.MakeMapWithSize(plan.typ, len(items)))
	key := reflect.New(plan.typ.Key()).Elem()
	for i, attr := range match.OtherAttributes {
		d.push(step{name: attr.Name})
		if d.itemKey(plan.items.key, in, &items[i], key) {
			dst.SetMapIndex(key, reflect.ValueOf(attr))
		}
		d.pop()
	}
}

func (d *decoder) bodyToStruct(plan *bodyPlan, body hcl.Body, block *bind.Block, dst reflect.Value) {
	s := plan.fields
	if block != nil {
		d.header(s, block, dst)
	}
	match, rest := plan.read(body)
	body = match.Body
	d.report(match.Diagnostics...)
	for i, m := range s.attrs {
		switch expr := match.Attribute(i).Expr; {
		case expr == nil:
			d.absentFromBody(m, body, dst)
			continue
		case m.takesAttribute:
			m.in(dst).Set(reflect.ValueOf(match.Whole(i)))
		default:
			d.attribute(m, expr, dst)
		}
		if len(s.ranges) > 0 {
			setAttrRanges(s, match.Whole(i), dst)
		}
	}
	for i, m := range s.blocks {
		d.blocks(m, match, i, dst)
	}
	match.Release()
	if s.remain != nil {
		d.body(s.remain.body, rest, nil, s.remain.in(dst))
	}
	if s.whole != nil {
		d.body(s.whole.body, body, nil, s.whole.in(dst))
	}
}

// read matches body to a struct, and returns what is left for its remain field.
func (b *bodyPlan) read(body hcl.Body) (match *bind.Match, rest hcl.Body) {
	if b.isDirect {
		match = b.shape.ReadCompact(body)
		if match != nil {
			return match, nil
		}
	}
	if b.fields.remain != nil {
		return b.shape.ReadPart(compact.Tree(body))
	}
	return b.shape.Read(compact.Tree(body)), nil
}

// attribute decodes one attribute of a body into its field of the struct parent.
func (d *decoder) attribute(m *member, expr hcl.Expression, parent reflect.Value) {
	if node, isCompact := expr.(*compact.Node); isCompact && node.Kind.IsNonNullLiteral() {
		if d.storeDirect(m.value, node, m.in(parent)) {
			return
		}
	}
	if d.storeLiteral(m, expr, parent) {
		return
	}
	d.push(step{name: m.name})
	d.member(m, input{expr: expr}, parent)
	d.items = d.items[:0]
	d.pop()
	if d.run.Spent() {
		d.run.Locate(expr.Range())
	}
}

// member decodes the input into m's field of the struct parent.
func (d *decoder) member(m *member, in input, parent reflect.Value) {
	if !d.read(m.value, &in) {
		return
	}
	if !m.required {
		d.noticeNull(m.value, &in)
	}
	if in.isNull() && m.nullIsAbsent {
		d.fillAbsent(m, parent)
	} else {
		d.store(m.value, in, m.in(parent))
	}
}

func (d *decoder) absentFromBody(m *member, body hcl.Body, parent reflect.Value) {
	if m.typ.Kind() == reflect.Interface { // the one kind that needs the range
		d.absentAttribute(m, body.MissingItemRange(), parent)
	} else if !m.required {
		d.fillAbsent(m, parent)
	}
}

// absentAttribute is [decoder.fillAbsent], but gives an expression field a null at missing, so
// that it is always safe to evaluate.
func (d *decoder) absentAttribute(m *member, missing hcl.Range, parent reflect.Value) {
	if m.holdsSource() && !m.hasDefault && expressionType.AssignableTo(m.typ) {
		m.in(parent).Set(reflect.ValueOf(hcl.StaticExpr(null, missing)))
	} else {
		d.fillAbsent(m, parent)
	}
}

func setAttrRanges(s *structPlan, attr *hcl.Attribute, parent reflect.Value) {
	for _, m := range s.ranges {
		if m.name != attr.Name {
			continue
		}
		switch m.role {
		case roleAttrRange:
			setRange(m, attr.Range, parent)
		case roleAttrNameRange:
			setRange(m, attr.NameRange, parent)
		case roleAttrValueRange:
			setRange(m, attr.Expr.Range(), parent)
		}
	}
}

func setRange(m *member, rng hcl.Range, parent reflect.Value) {
	dst := m.in(parent)
	if dst.Kind() == reflect.Pointer {
		dst = pointee(dst)
	}
	dst.Set(reflect.ValueOf(rng))
}
