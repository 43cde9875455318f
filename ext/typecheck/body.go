package typecheck

// A body is checked against a schema by reading it with the binder and checking
// each expression. That also makes a copy of it, in which each expression is
// replaced by what is known of its value. If the schema came from a spec, the copy
// is then decoded, so that hcldec runs the transforms and validations, and counts
// the blocks by rules that a schema cannot state.

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hcldec"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/bind"
	"github.com/hcl/hcl/internal/constraint"
)

// A bodyCheck is a pass over a body that has a schema.
type bodyCheck struct {
	*pass
	shapes bind.Shapes
	rules  constraint.Rules

	countBlocks bool // report too few or too many blocks, since no decoder will
}

func newBodyCheck(c Checker) *bodyCheck {
	return &bodyCheck{pass: newPass(c), shapes: bind.Shapes{Codes: bind.SpecCodes}, countBlocks: true}
}

// body checks body, and returns its copy.
func (p *bodyCheck) body(body hcl.Body, want *hclschema.Body) *checkedBody {
	checked := newCheckedBody(body)
	if !p.payForSchema(want) {
		return checked
	}
	m := p.shapeFor(want).Read(body)
	defer m.Release()
	p.adopt(m.Diagnostics)
	checked.diags = m.Diagnostics

	for i, wanted := range want.Attributes {
		if attr := m.Whole(i); attr != nil {
			checked.content.Attributes[attr.Name] = p.attribute(attr, wanted)
		}
	}
	for _, attr := range m.OtherAttributes {
		checked.content.Attributes[attr.Name] = p.attribute(attr, want.OtherAttributes)
	}
	for i, wanted := range want.Blocks {
		for _, block := range m.Blocks(i) {
			p.labels(&block, wanted)
			checked.add(block.Header(), p.body(block.Body, wanted.BodyFor(block.Labels)))
		}
	}
	for _, block := range m.OtherBlocks {
		if others := m.Shape.OtherBlocks(); others != nil && !p.isDynamic(block) {
			checked.add(*block, p.body(block.Body, others))
		}
	}
	p.dynamicBlocks(checked, m, want)
	if p.countBlocks {
		p.adopt(m.Counts())
	}
	return checked
}

// decode reports what decoding the copy of a body finds.
func (p *bodyCheck) decode(body *checkedBody, spec hcldec.Spec) {
	_, diags := hcldec.Decode(hcldec.WithSource(body, nil), spec, p.ctx)
	for _, d := range diags {
		p.fail(d)
	}
}
