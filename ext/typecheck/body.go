package typecheck

// A body is checked in two stages. The first reads it by the spec's schemas,
// checks each expression, and makes a copy in which each is replaced by what is
// known of its value. The second decodes that copy, so that hcldec's own rules
// count the blocks and run the transforms and validations.

import (
	"fmt"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/customdecode"
	"github.com/hcl/hcl/hcldec"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/schema"
	"github.com/zclconf/go-cty/cty"
)

func (p *pass) decode(body *checkedBody, spec hcldec.Spec) {
	_, diags := hcldec.Decode(body, spec, p.ctx)
	for _, d := range diags {
		p.fail(d)
	}
}

// newBody starts the copy of body, whose reading gave diags.
func (p *pass) newBody(body hcl.Body, diags hcl.Diagnostics) *checkedBody {
	p.adopt(diags)
	content := hcl.BodyContent{Attributes: hcl.Attributes{}, MissingItemRange: body.MissingItemRange()}
	return &checkedBody{content: content, diags: diags}
}

func (p *pass) body(body hcl.Body, l *layout) *checkedBody {
	l.prepare()
	content, diags := body.Content(p.withDynamic(l.schema))
	checked := p.newBody(body, diags)
	if content == nil || !p.run.Step(nodeCost+len(l.schema.Attributes)+len(l.schema.Blocks)) {
		return checked
	}
	for _, attr := range schema.InSourceOrder(content.Attributes) {
		checked.content.Attributes[attr.Name] = p.attribute(attr, l.attrs[attr.Name]...)
	}
	var dynamic hcl.Blocks
	for _, block := range content.Blocks {
		if p.DynamicBlocks && block.Type == dynamicType {
			dynamic = append(dynamic, block)
			continue
		}
		copied := *block
		copied.Body = p.blockBody(block.Body, l.blocks[block.Type])
		checked.content.Blocks = append(checked.content.Blocks, &copied)
	}
	p.dynamicBlocks(checked, dynamic, l)
	return checked
}

func (p *pass) blockBody(body hcl.Body, l *blockLayout) *checkedBody {
	switch {
	case l == nil: // its spec is of the application's own type
		return &checkedBody{unknown: true}
	case l.layout != nil:
		return p.body(body, l.layout)
	}
	attrs, diags := body.JustAttributes()
	checked := p.newBody(body, diags)
	for _, attr := range schema.InSourceOrder(attrs) {
		checked.content.Attributes[attr.Name] = p.attribute(attr, l.element)
	}
	return checked
}

// attribute checks attr against each of the types wanted, and returns its copy.
func (p *pass) attribute(attr *hcl.Attribute, wants ...cty.Type) *hcl.Attribute {
	if slices.ContainsFunc(wants, func(want cty.Type) bool { return customdecode.CustomExpressionDecoderForType(want) != nil }) {
		return attr
	}
	r := role{mismatch: errAttribute, name: fmt.Sprintf("%q", diag.Clip(attr.Name))}
	s, open := anyShape, false
	for i, want := range wants {
		if open = open || want.HasDynamicTypes(); i == 0 {
			s = p.inferAs(attr.Expr, want, r)
		} else {
			s = p.expect(p.bare(attr.Expr), s, want, r)
		}
	}
	if open && !s.exact || !p.run.Step(s.size) { // the known parts alone might not unify
		s = anyShape
	}
	copied := *attr
	copied.Expr = checkedExpr{attr.Expr, p.standIn(s)}
	return &copied
}

// standIn returns the value of s if it is constant, or else an unknown. A strict
// decoder looks for attributes that it would drop, so it is shown those too.
func (p *pass) standIn(s *shape) cty.Value {
	switch {
	case s.constant:
		return s.val
	case s.kind.isPositional() && p.run.Strict():
		return s.assemble(p.standIn)
	case s.exact:
		return cty.UnknownVal(s.ty)
	}
	return cty.DynamicVal
}
