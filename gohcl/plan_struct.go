package gohcl

// This file plans the fields of a struct. Those for blocks are in plan_block.go.

import (
	"reflect"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclschema"
)

// A structPlan holds the members of a struct by role, each in declared order.
type structPlan struct {
	items    []*member // the attributes and blocks together
	attrs    []*member
	blocks   []*member
	labels   []*member
	variants []*member
	ranges   []*member
	remain   *member
	whole    *member
}

// A member is a field with its plan.
type member struct {
	field
	required bool

	// For an attribute or a label.
	value          *valuePlan
	takesAttribute bool           // it receives the *hcl.Attribute, and value is nil
	defaultExpr    hcl.Expression // the default, or nil
	decodedDefault reflect.Value  // set if the default can simply be copied
	nullIsAbsent   bool

	// For a block, a variant, the remainder or the whole body.
	body         *bodyPlan
	keys         []*valuePlan // one for each level of map that a label indexes
	sequence     reflect.Type // the slice or array inside any maps, or nil
	startsAfresh bool         // what the field holds is dropped rather than decoded over

	// What the schema says of an attribute or a block.
	attrSchema  *hclschema.Attribute
	blockSchema *hclschema.Block
}

// holdsSource reports whether the attribute m is kept unevaluated.
func (m *member) holdsSource() bool { return m.takesAttribute || m.value.kind == kindExpression }

func newMembers(fields []field) []*member {
	members := make([]*member, len(fields))
	for i, f := range fields {
		members[i] = &member{field: f}
	}
	return members
}

func newStructPlan(members []*member) *structPlan {
	s := new(structPlan)
	for _, m := range members {
		switch m.role {
		case roleVariant:
			s.variants = append(s.variants, m)
		case roleAttribute:
			s.items = append(s.items, m)
			s.attrs = append(s.attrs, m)
		case roleBlock:
			s.items = append(s.items, m)
			s.blocks = append(s.blocks, m)
		case roleLabel:
			s.labels = append(s.labels, m)
		case roleRemain:
			s.remain = m
		case roleBody:
			s.whole = m
		default:
			s.ranges = append(s.ranges, m)
		}
	}
	return s
}

func hasMember(members []*member, name string) bool {
	return slices.ContainsFunc(members, func(m *member) bool { return m.name == name })
}

func (p *planner) planStructBody(b *bodyPlan, owner string) {
	fields, err := hclFields(b.typ, owner, p.rules)
	if err != nil {
		b.err = p.fail(err)
		return
	}
	members := newMembers(fields)
	b.kind, b.fields = bodyStruct, newStructPlan(members) // before any block that recurs asks for its labels
	p.planMembers(b, members)
	for _, m := range b.fields.variants {
		m.body = p.variant(m, members, b.typ)
	}
}

// planMembers plans the given members of the struct b.
func (p *planner) planMembers(b *bodyPlan, members []*member) {
	for _, m := range members {
		switch m.role {
		case roleAttribute:
			p.bodyAttribute(m)
		case roleBlock:
			p.block(m)
		case roleLabel:
			p.label(m)
		case roleRemain, roleBody:
			m.body = p.sharedBody(m, b)
		}
	}
	p.checkRanges(b.fields)
}

// unexported returns an error, and records it, if m cannot be set.
func (p *planner) unexported(m *member) error {
	if m.exported {
		return nil
	}
	return p.fail(typeErrorf(m.goName, "a field with a tag must be exported"))
}

func (p *planner) memberValue(m *member) *valuePlan {
	if err := p.unexported(m); err != nil {
		return p.brokenValue(m.typ, err)
	}
	return p.value(m.typ, m.goName)
}

func (p *planner) memberBody(m *member, t reflect.Type) *bodyPlan {
	if err := p.unexported(m); err != nil {
		return &bodyPlan{typ: t, err: err}
	}
	return p.body(t, m.goName)
}

// sharedBody plans a member that reads the same body as the struct it is in,
// and so must not lead back to that struct.
func (p *planner) sharedBody(m *member, owner *bodyPlan) *bodyPlan {
	if p.rules == inherited && m.exported && bodyType.AssignableTo(m.typ) {
		return &bodyPlan{kind: bodyRaw, typ: m.typ} // even for any
	}
	b := p.memberBody(m, m.typ)
	switch {
	case b.leadsTo(owner):
		return p.brokenBody(m.typ, typeErrorf(m.goName, "it would hold itself without end"))
	case len(b.variants()) > 0:
		return p.brokenBody(m.typ, typeErrorf(b.variants()[0].goName, variantNeedsBlock))
	}
	return b
}

// leadsTo reports whether b is other, or hands its own body on to other.
func (b *bodyPlan) leadsTo(other *bodyPlan) bool {
	via := func(m *member) bool { return m != nil && m.body != nil && m.body.leadsTo(other) }
	switch {
	case b == other:
		return true
	case b.kind == bodyPointer:
		return b.elem.leadsTo(other)
	case b.kind == bodyStruct:
		return via(b.fields.remain) || via(b.fields.whole)
	}
	return false
}

func (p *planner) bodyAttribute(m *member) {
	m.takesAttribute = m.exported && p.takesAttribute(m.typ)
	if m.takesAttribute {
		m.required = isRequired(m)
		if m.isConstrained() {
			p.fail(typeErrorf(m.goName, cannotConstrain, m.typ))
		}
	} else {
		p.attribute(m)
	}
}

func (p *planner) attribute(m *member) {
	m.value, m.required = p.memberValue(m), isRequired(m)
	switch {
	case m.required:
	case p.rules == inherited:
		m.nullIsAbsent = !m.value.holdsNull()
	default:
		keepsNull := m.value.kind == kindCty || m.value.kind == kindExpression
		m.nullIsAbsent = m.hasDefault || !keepsNull
	}
	p.valueMembers = append(p.valueMembers, m)
}

func isRequired(attr *member) bool {
	if attr.optional || attr.hasDefault {
		return false
	}
	return attr.typ.Kind() != reflect.Pointer && !attr.typ.Implements(expressionType)
}

func (p *planner) label(m *member) {
	if m.exported && !stringType.AssignableTo(m.typ) {
		m.value = p.key(m.typ, m.goName)
	} else {
		m.value = p.memberValue(m)
	}
	p.valueMembers = append(p.valueMembers, m)
}

// checkRanges checks the fields of s that are tagged to hold a range, and drops
// those that cannot hold one.
func (p *planner) checkRanges(s *structPlan) {
	s.ranges = slices.DeleteFunc(s.ranges, func(m *member) bool {
		if !rangeType.AssignableTo(m.typ) && m.typ != reflect.PointerTo(rangeType) {
			p.fail(typeErrorf(m.goName, "a range needs an hcl.Range, not %s", m.typ))
			return true
		}
		isTaken := hasMember(s.attrs, m.name) || hasMember(s.labels, m.name)
		if m.role.isNamed() && !isTaken {
			p.fail(typeErrorf(m.goName, "no field takes the %q whose range it is to hold", m.name))
		}
		return p.unexported(m) != nil
	})
}
