package typecheck

// This file checks the "dynamic" blocks that package dynblock expands.

import (
	"cmp"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/dynblock"
	"github.com/hcl/hcl/hcldec"
	"github.com/hcl/hcl/internal/schema"
	"github.com/zclconf/go-cty/cty"
)

const dynamicType = "dynamic"

var dynamicSchema = &hcl.BodySchema{
	Attributes: []hcl.AttributeSchema{{Name: "for_each"}, {Name: "iterator"}, {Name: "labels"}},
	Blocks:     []hcl.BlockHeaderSchema{{Type: "content"}},
}

func (p *pass) withDynamic(s *hcl.BodySchema) *hcl.BodySchema {
	if !p.DynamicBlocks {
		return s
	}
	header := hcl.BlockHeaderSchema{Type: dynamicType, LabelNames: []string{"type"}}
	return &hcl.BodySchema{Attributes: s.Attributes, Blocks: append(slices.Clip(s.Blocks), header)}
}

// dynamicBlocks checks the dynamic blocks of one body, and adds to its copy a
// block that stands for whatever each makes. These come last, because a decoder
// stops at the first.
func (p *pass) dynamicBlocks(parent *checkedBody, blocks hcl.Blocks, l *layout) {
	if len(blocks) == 0 {
		return
	}
	present := map[string]bool{}
	for _, block := range parent.content.Blocks {
		present[block.Type] = true
	}
	for _, block := range blocks {
		made, wanted := p.madeBy(block, l)
		if wanted != nil && !(wanted.single && present[made.Type]) {
			parent.content.Blocks, present[made.Type] = append(parent.content.Blocks, made), true
		}
	}
}

// madeBy checks one dynamic block. It returns the block that stands for those it
// makes, and their layout, which is nil if the spec has no such blocks.
func (p *pass) madeBy(block *hcl.Block, l *layout) (*hcl.Block, *blockLayout) {
	header, _ := schema.FindBlock(l.schema, block.Labels[0])
	wanted := l.blocks[header.Type]
	made := &hcl.Block{
		Type: header.Type, Labels: header.LabelNames,
		DefRange: block.DefRange, TypeRange: block.TypeRange,
		LabelRanges: slices.Repeat([]hcl.Range{block.DefRange}, len(header.LabelNames)),
	}
	if diags := p.malformed(block, l.schema); diags.HasErrors() || wanted == nil {
		made.Body = p.newBody(block.Body, diags).standingForMany()
		return made, wanted
	}
	p.dynamicBlock(block, func(content hcl.Body) {
		made.Body = p.blockBody(content, wanted).standingForMany()
		if wanted.layout != nil {
			alone := &checkedBody{content: hcl.BodyContent{Blocks: hcl.Blocks{made}}}
			p.decode(alone, &hcldec.BlockSpec{TypeName: made.Type, Nested: wanted.spec})
		}
	})
	return made, wanted
}

// malformed lets dynblock judge how a dynamic block is written, by expanding it
// over no elements.
func (p *pass) malformed(block *hcl.Block, s *hcl.BodySchema) hcl.Diagnostics {
	idle := *block
	idle.Body = idleBody{block.Body}
	_, diags := dynblock.Expand(&checkedBody{content: hcl.BodyContent{Blocks: hcl.Blocks{&idle}}}, p.ctx).Content(s)
	return diags
}

// An idleBody is the body of a dynamic block, with an empty for_each.
type idleBody struct{ hcl.Body }

func (b idleBody) Content(s *hcl.BodySchema) (*hcl.BodyContent, hcl.Diagnostics) {
	content, diags := b.Body.Content(s)
	if attr := content.Attributes["for_each"]; attr != nil {
		content.Attributes["for_each"] = &hcl.Attribute{Name: attr.Name, Expr: checkedExpr{attr.Expr, cty.EmptyTupleVal}}
	}
	return content, diags
}

// dynamicBlock checks the expressions that drive a dynamic block, and calls check
// for its content with the iterator in scope.
func (p *pass) dynamicBlock(block *hcl.Block, check func(content hcl.Body)) {
	parts, _, _ := block.Body.PartialContent(dynamicSchema)
	key, value, reached := anyShape, anyShape, guard{}
	if attr := parts.Attributes["for_each"]; attr != nil {
		key, value, reached = p.iterate(p.infer(attr.Expr), attr.Expr.Range(), errForEach, errNullForEach)
	}
	name := block.Labels[0]
	if attr := parts.Attributes["iterator"]; attr != nil {
		name = cmp.Or(hcl.ExprAsKeyword(attr.Expr), name)
	}
	defer p.enter(reached, true)()
	defer bind(&p.scope, p.locals, name, p.objectOf(map[string]*shape{"key": key, "value": value}))()
	if attr := parts.Attributes["labels"]; attr != nil {
		labels, _ := hcl.ExprList(attr.Expr)
		for _, label := range labels {
			p.inferAs(label, cty.String, dynamicLabel)
		}
	}
	for _, content := range parts.Blocks {
		check(content.Body)
	}
}
