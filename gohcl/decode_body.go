package gohcl

import (
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/schema"
	"github.com/zclconf/go-cty/cty"
)

// body decodes body into dst. header is the block that it belongs to, or nil.
func (d *decoder) body(plan *bodyPlan, body hcl.Body, header *hcl.Block, dst reflect.Value) {
	if !d.run.Step(1) || !d.run.Produce(int(plan.typ.Size())) {
		return
	}
	mark := d.errors
	switch plan.kind {
	case bodyBroken:
		d.report(errTarget.New(plan.err))
	case bodyRaw:
		dst.Set(reflect.ValueOf(body))
	case bodyPointer:
		d.body(plan.elem, body, header, pointee(dst))
	case bodyPlain:
		attrs := reflect.New(plainMapType).Elem()
		d.body(plan.elem, body, header, attrs)
		dst.Set(attrs)
	case bodyMap:
		d.bodyToMap(plan.items, body, dst)
	case bodyStruct:
		if header != nil {
			d.header(plan.fields, header, dst)
		}
		if !d.nativeBodyToStruct(plan.fields, body, dst) {
			d.bodyToStruct(plan.fields, body, dst)
		}
	}
	if plan.validates && d.okSince(mark) {
		d.invalidBody(validate(plan.fields, dst), body, header)
	}
	if header != nil && d.run.Spent() {
		d.run.Locate(header.TypeRange)
	}
}

func (d *decoder) invalidBody(errs []error, body hcl.Body, header *hcl.Block) {
	switch {
	case len(errs) == 0:
	case header == nil:
		d.relay(errs, errInvalid, body.MissingItemRange(), "The configuration")
	default:
		d.relay(errs, errInvalid, header.DefRange, "The block "+headerText(header.Type, header.Labels))
	}
}

func (d *decoder) bodyToMap(plan *valuePlan, body hcl.Body, dst reflect.Value) {
	attrs, diags := body.JustAttributes()
	d.run.Step(schemaSteps + 2*len(attrs))
	d.report(diags...)
	items := make([]item, 0, len(attrs))
	for _, attr := range schema.InSourceOrder(attrs) {
		items = append(items, item{name: attr.Name, expr: attr.Expr, key: hcl.StaticExpr(cty.NilVal, attr.NameRange)})
	}
	in := input{state: writtenObject}
	if plan.elem != nil {
		dst.Set(d.newMap(plan, in, items))
		return
	}
	dst.Set(reflect.MakeMapWithSize(plan.typ, len(items)))
	key := reflect.New(plan.typ.Key()).Elem()
	for _, it := range items {
		d.push(step{name: it.name})
		if d.itemKey(plan.key, in, &it, key) {
			dst.SetMapIndex(key, reflect.ValueOf(attrs[it.name]))
		}
		d.pop()
	}
}

// bodyToStruct is the general path, which reads any kind of body by schema.
func (d *decoder) bodyToStruct(s *structPlan, body hcl.Body, dst reflect.Value) {
	content, rest, faults := readContent(s, body)
	if d.report(faults...); content == nil || !d.run.Step(schemaSteps+len(content.Attributes)) {
		return
	}
	for _, m := range s.attrs {
		attr := content.Attributes[m.name]
		switch {
		case attr == nil:
			if m.required && !mentions(faults, m.name) {
				d.report(schema.MissingAttribute(m.name, body.MissingItemRange()))
			}
			d.absentFromBody(m, body, dst)
			continue
		case m.captures:
			m.in(dst).Set(reflect.ValueOf(attr))
		default:
			d.attribute(m, attr.Expr, dst)
		}
		setAttrRanges(s, attr, dst)
	}
	for _, m := range s.blocks {
		blocks := content.Blocks
		if len(s.blocks) > 1 {
			blocks = blocks.OfType(m.name)
		}
		if len(blocks) > 0 || !hasFaultyBlock(m, body, faults) {
			d.blocks(m, blocks, body, dst)
		}
	}
	if s.remain != nil {
		d.body(s.remain.body, rest, nil, s.remain.in(dst))
	}
	if s.whole != nil {
		d.body(s.whole.body, body, nil, s.whole.in(dst))
	}
}

func readContent(s *structPlan, body hcl.Body) (*hcl.BodyContent, hcl.Body, hcl.Diagnostics) {
	if s.remain == nil {
		content, diags := body.Content(&s.schema)
		return content, nil, diags
	}
	content, rest, diags := body.PartialContent(&s.schema)
	if rest == nil {
		rest = hcl.EmptyBody()
	}
	return content, rest, diags
}

// mentions reports whether one of a body's faults quotes name: as what a
// misspelling may have meant, or as a block written like an attribute or the
// reverse. That the item is missing is then no second mistake.
func mentions(faults hcl.Diagnostics, name string) bool {
	return slices.ContainsFunc(faults, func(d *hcl.Diagnostic) bool {
		return d.Severity == hcl.DiagError && strings.Contains(d.Detail, strconv.Quote(name))
	})
}

// hasFaultyBlock reports whether a required block was written, but wrongly.
func hasFaultyBlock(m *member, body hcl.Body, faults hcl.Diagnostics) bool {
	if !m.required || !faults.HasErrors() {
		return false
	}
	_, _, diags := body.PartialContent(&hcl.BodySchema{Blocks: []hcl.BlockHeaderSchema{{Type: m.name, LabelNames: m.labelNames}}})
	return diags.HasErrors() || mentions(faults, m.name)
}

// attribute decodes one attribute of a body into its field of the struct parent.
func (d *decoder) attribute(m *member, expr hcl.Expression, parent reflect.Value) {
	d.push(step{name: m.name})
	d.member(m, input{expr: expr}, parent)
	d.items = d.items[:0]
	if d.pop(); d.run.Spent() {
		d.run.Locate(expr.Range())
	}
}

// member decodes in into m's field of the struct parent.
func (d *decoder) member(m *member, in input, parent reflect.Value) {
	if !d.read(m.value, &in) {
		return
	}
	if !m.required {
		d.noticeNull(m.value, &in)
	}
	if in.isNull() && d.nullIsAbsent(m) {
		d.absent(m, parent)
	} else {
		d.store(m.value, in, m.in(parent))
	}
}

func (d *decoder) nullIsAbsent(m *member) bool {
	switch {
	case m.required:
		return false
	case d.rules == inherited:
		return !m.value.holdsNull()
	}
	return m.hasDefault || m.value.kind != kindCty && m.value.kind != kindExpression
}

func (d *decoder) absentFromBody(m *member, body hcl.Body, parent reflect.Value) {
	if m.typ.Kind() == reflect.Interface { // the one kind that needs the range
		d.absentAttribute(m, body.MissingItemRange(), parent)
	} else if !m.required {
		d.absent(m, parent)
	}
}

// absentAttribute is absent, but gives an expression field a null at missing, so
// that it is always safe to evaluate.
func (d *decoder) absentAttribute(m *member, missing hcl.Range, parent reflect.Value) {
	takesExpression := m.captures || m.value.kind == kindExpression
	if takesExpression && !m.hasDefault && expressionType.AssignableTo(m.typ) {
		m.in(parent).Set(reflect.ValueOf(hcl.StaticExpr(null, missing)))
	} else {
		d.absent(m, parent)
	}
}

func setAttrRanges(s *structPlan, attr *hcl.Attribute, parent reflect.Value) {
	for _, m := range s.ranges {
		switch {
		case m.name != attr.Name:
		case m.role == roleAttrRange:
			setRange(m, attr.Range, parent)
		case m.role == roleAttrNameRange:
			setRange(m, attr.NameRange, parent)
		case m.role == roleAttrValueRange:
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
