package typecheck

// This file checks the "dynamic" blocks that package dynblock expands.

import (
	"cmp"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/dynblock"
	"github.com/hcl/hcl/hcldec"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/bind"
	"github.com/zclconf/go-cty/cty"
)

var dynamicSchema = &hcl.BodySchema{
	Attributes: []hcl.AttributeSchema{{Name: "for_each"}, {Name: "iterator"}, {Name: "labels"}},
	Blocks:     []hcl.BlockHeaderSchema{{Type: "content"}},
}

func (p *pass) isDynamic(block *hcl.Block) bool {
	return p.DynamicBlocks && block.Type == bind.DynamicType && len(block.Labels) == 1
}

// shapeFor returns the shape to read a body by.
func (p *bodyCheck) shapeFor(want *hclschema.Body) *bind.Shape {
	if p.DynamicBlocks {
		return p.shapes.Of(want).Unexpanded()
	}
	return p.shapes.Of(want)
}

// dynamicIn returns the dynamic blocks that a body has, given its schema.
func (p *bodyCheck) dynamicIn(m *bind.Match, want *hclschema.Body) (blocks hcl.Blocks) {
	if m.Shape.Schema == want {
		return slices.DeleteFunc(slices.Clone(m.OtherBlocks), func(b *hcl.Block) bool { return !p.isDynamic(b) })
	}
	for _, block := range m.Blocks(len(want.Blocks)) {
		header := block.Header()
		blocks = append(blocks, &header)
	}
	return blocks
}

// dynamicBlocks checks the dynamic blocks of one body, and adds to its copy a
// block that stands for whatever each makes. These come last, because a decoder
// stops at the first.
func (p *bodyCheck) dynamicBlocks(parent *checkedBody, m *bind.Match, want *hclschema.Body) {
	blocks := p.dynamicIn(m, want)
	if len(blocks) == 0 {
		return
	}
	present := map[string]bool{}
	for _, block := range parent.content.Blocks {
		present[block.Type] = true
	}
	for _, block := range blocks {
		wanted := p.wantedBy(block, want)
		ignored := wanted == nil && want.OtherBlocks
		if ignored || p.run.Spent() {
			continue
		}
		made := p.madeBy(block, wanted, want)
		m.Excuse(made.Type)
		if wanted == nil {
			continue
		}
		parent.dynamic = append(parent.dynamic, madeBlock{made, bind.HeaderOf(wanted).LabelNames})
		if single := wanted.Max == 1 && bind.Keys(wanted) == 0; single && present[made.Type] {
			continue // it may make none, so it is not one block too many
		}
		parent.content.Blocks = append(parent.content.Blocks, made)
		present[made.Type] = true
	}
}

// wantedBy describes the blocks that a dynamic block makes, if parent has any use
// for them.
func (p *bodyCheck) wantedBy(block *hcl.Block, parent *hclschema.Body) *hclschema.Block {
	if i, listed := p.shapes.Of(parent).BlockIndex(block.Labels[0]); listed {
		return parent.Blocks[i]
	}
	if others := p.shapes.Of(parent).OtherBlocks(); others != nil {
		return &hclschema.Block{Type: block.Labels[0], Body: others}
	}
	return nil
}

// madeBy checks one dynamic block, and returns the block that stands for those it
// makes. wanted is nil if parent allows no such blocks.
func (p *bodyCheck) madeBy(block *hcl.Block, wanted *hclschema.Block, parent *hclschema.Body) *hcl.Block {
	made := &hcl.Block{Type: block.Labels[0], DefRange: block.DefRange, TypeRange: bind.LabelRange(block, 0)}
	if wanted != nil {
		made.Labels = bind.HeaderOf(wanted).LabelNames
		made.LabelRanges = slices.Repeat([]hcl.Range{block.DefRange}, len(made.Labels))
	}
	body := newCheckedBody(block.Body)
	body.diags = p.malformed(block, wanted, parent)
	if body.diags.HasErrors() || wanted == nil {
		p.adopt(body.diags)
	} else {
		p.dynamicBlock(block, func(labels []knownLabel, content hcl.Body) {
			body = p.body(content, p.bodyFor(made, labels, wanted))
		})
	}
	body.unknown, made.Body = true, body
	return made
}

// A madeBlock stands for all the blocks that one dynamic block makes.
type madeBlock struct {
	*hcl.Block
	labelNames []string
}

// A knownLabel is a label of a dynamic block whose text is constant.
type knownLabel struct {
	index int
	text  string
	at    hcl.Range
}

// bodyFor gives made the labels that are known, and checks them. It returns the
// schema of its body.
func (p *bodyCheck) bodyFor(made *hcl.Block, known []knownLabel, wanted *hclschema.Block) *hclschema.Body {
	for _, label := range known {
		if label.index < len(wanted.Labels) {
			made.Labels[label.index], made.LabelRanges[label.index] = label.text, label.at
			block := bind.BlockOf(made)
			p.label(&block, label.index, &wanted.Labels[label.index])
		}
	}
	judged := *wanted
	if len(known) == 0 || known[0].index > 0 {
		judged.Variants = nil
	}
	p.adopt(shapeOfOne(&judged).Read(bodyWithOnly(made)).Diagnostics)
	if body := judged.BodyFor(made.Labels); body != wanted.Body || len(wanted.Variants) == 0 {
		return body
	}
	anyVariant := *wanted.Body
	anyVariant.OtherAttributes = cmp.Or(anyVariant.OtherAttributes, &hclschema.Attribute{Unevaluated: true})
	anyVariant.OtherBlocks = true
	return &anyVariant
}

// decodeDynamic decodes the content of each dynamic block within body by itself,
// since a decoder stops at the first that it meets.
func (p *bodyCheck) decodeDynamic(body *checkedBody, spec hcldec.Spec) {
	if len(body.content.Blocks) == 0 || spec == nil {
		return
	}
	nested := hcldec.ChildBlockTypes(spec)
	for _, block := range body.content.Blocks {
		if inner := block.Body.(*checkedBody); !inner.unknown {
			p.decodeDynamic(inner, nested[block.Type])
		}
	}
	for _, made := range body.dynamic {
		if inner := nested[made.Type]; inner != nil {
			labelled := &hcldec.BodySpec{Wrapped: inner, LabelNames: made.labelNames}
			p.decode(bodyWithOnly(made.Block), &hcldec.BlockSpec{TypeName: made.Type, Nested: labelled})
			p.decodeDynamic(made.Body.(*checkedBody), inner)
		}
	}
}

// malformed lets dynblock judge how a dynamic block is written, by expanding it
// over no elements.
func (p *bodyCheck) malformed(block *hcl.Block, wanted *hclschema.Block, parent *hclschema.Body) hcl.Diagnostics {
	emptied := *block
	emptied.Body = emptiedBody{block.Body}
	shape := p.shapes.Of(parent)
	if _, listed := shape.BlockIndex(block.Labels[0]); listed { // the others matter only for a suggestion
		shape = shapeOfOne(wanted)
	}
	if !p.payForSchema(shape.Schema) {
		return nil
	}
	return shape.Read(dynblock.Expand(bodyWithOnly(&emptied), p.ctx)).Diagnostics
}

func shapeOfOne(block *hclschema.Block) *bind.Shape {
	return bind.NewShape(&hclschema.Body{Blocks: []*hclschema.Block{block}}, bind.SpecCodes)
}

// An emptiedBody is the body of a dynamic block, with an empty for_each.
type emptiedBody struct{ hcl.Body }

func (b emptiedBody) Content(s *hcl.BodySchema) (*hcl.BodyContent, hcl.Diagnostics) {
	content, diags := b.Body.Content(s)
	if attr := content.Attributes["for_each"]; attr != nil {
		content.Attributes["for_each"] = &hcl.Attribute{Name: attr.Name, Expr: checkedExpr{attr.Expr, cty.EmptyTupleVal}}
	}
	return content, diags
}

// dynamicBlock checks the expressions that drive a dynamic block, and calls check
// for its content with the iterator in scope.
func (p *pass) dynamicBlock(block *hcl.Block, check func(labels []knownLabel, content hcl.Body)) {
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
	defer declare(&p.scope, p.locals, name, p.objectOf(map[string]*shape{"key": key, "value": value}))()
	var known []knownLabel
	if attr := parts.Attributes["labels"]; attr != nil {
		labels, _ := hcl.ExprList(attr.Expr)
		for i, label := range labels {
			if text, ok := p.constantAs(p.inferAs(label, cty.String, dynamicLabel), cty.String); ok {
				known = append(known, knownLabel{i, text.AsString(), label.Range()})
			}
		}
	}
	for _, content := range parts.Blocks {
		check(known, content.Body)
	}
}
