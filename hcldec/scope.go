package hcldec

// A decode compiles each spec once, however many bodies it is applied to. The
// compiled form is a scope: a slot for each attribute and block type that the
// spec names, and a reader that makes the value from those slots. Decoding a
// body loads it into the slots and calls the reader.
//
// Scopes form a tree that mirrors the nesting of blocks, so none is loaded
// again while it is being read.

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
)

// specSteps is what applying one spec counts for in the limit on steps.
const specSteps = 2

// A scope applies one spec to one body after another.
type scope struct {
	*decoder // nil when the body is only being inspected

	spec       Spec
	read       reader
	attrs      []*attrSlot
	blocks     []*blockSlot
	attrNamed  map[string]*attrSlot
	blockNamed map[string]*blockSlot

	// What each body costs, apart from its expressions.
	steps, size int

	cachedSchema *hcl.BodySchema
	cachedType   cty.Type

	body   hcl.Body
	faulty bool  // body does not fit the schema
	owner  block // the block that body belongs to; zero at the top level
	keys   int   // how many leading labels of owner the parent spec has taken
}

// An attrSlot receives one attribute of the loaded body.
type attrSlot struct {
	hcl.AttributeSchema
	attribute // zero if the body lacks it
}

type attribute struct {
	expr  hcl.Expression
	whole *hcl.Range // from the name to the end of the value
}

// A blockSlot receives the loaded body's blocks of one type, in source order.
type blockSlot struct {
	hcl.BlockHeaderSchema
	found []block
}

// A block is the part of an [hcl.Block] that a faultless decode needs.
type block struct {
	labels []string
	body   hcl.Body
	source interface{ AsHCLBlock() *hcl.Block }
}

// header returns the block with its ranges.
func (b block) header() *hcl.Block { return b.source.AsHCLBlock() }

// contentBlock is the source of a block that came from [hcl.Body.Content].
type contentBlock hcl.Block

func (b *contentBlock) AsHCLBlock() *hcl.Block { return (*hcl.Block)(b) }

// newScope returns the scope for spec. It is compiled on first use, which lets
// a spec for nested blocks contain itself.
func newScope(d *decoder, spec Spec) *scope {
	return &scope{decoder: d, spec: spec}
}

func (s *scope) prepare() {
	if s.read == nil {
		s.attrNamed = make(map[string]*attrSlot)
		s.blockNamed = make(map[string]*blockSlot)
		s.read = s.compile(s.spec)
	}
}

func (s *scope) compile(spec Spec) reader {
	s.steps += specSteps
	s.size += eval.ElementSize
	if spec == nil {
		return func() cty.Value {
			s.report(errNilSpec.At(s.body.MissingItemRange()))
			return cty.DynamicVal
		}
	}
	return spec.compile(s)
}

// wantAttribute returns the slot for an attribute, adding it to the schema.
func (s *scope) wantAttribute(name string, required bool) *attrSlot {
	slot := s.attrNamed[name]
	if slot == nil {
		slot = &attrSlot{AttributeSchema: hcl.AttributeSchema{Name: name}}
		s.attrNamed[name], s.attrs = slot, append(s.attrs, slot)
	}
	slot.Required = slot.Required || required
	return slot
}

// wantBlocks returns the slot for a block type, adding it to the schema. Of
// several specs for one type, that with the most labels sets the header.
func (s *scope) wantBlocks(shape blockShape) *blockSlot {
	slot := s.blockNamed[shape.typeName]
	if slot == nil {
		slot = &blockSlot{BlockHeaderSchema: hcl.BlockHeaderSchema{Type: shape.typeName}}
		s.blockNamed[shape.typeName], s.blocks = slot, append(s.blocks, slot)
	}
	if names := shape.labelNames(); len(names) >= len(slot.LabelNames) {
		slot.LabelNames = names
	}
	return slot
}

// nested returns the scope for the bodies of the blocks that shape describes.
func (s *scope) nested(shape blockShape) *scope {
	child := newScope(s.decoder, shape.nested)
	child.keys = len(shape.keys)
	return child
}

func (s *scope) schema() *hcl.BodySchema {
	if s.cachedSchema == nil {
		s.prepare()
		s.cachedSchema = new(hcl.BodySchema)
		for _, slot := range s.attrs {
			s.cachedSchema.Attributes = append(s.cachedSchema.Attributes, slot.AttributeSchema)
		}
		for _, slot := range s.blocks {
			s.cachedSchema.Blocks = append(s.cachedSchema.Blocks, slot.BlockHeaderSchema)
		}
	}
	return s.cachedSchema
}

func (s *scope) resultType() cty.Type {
	if s.cachedType == cty.NilType {
		s.cachedType = s.resultTypeOf(s.spec)
	}
	return s.cachedType
}

// decodeBlock applies the scope's spec to the body of b.
func (s *scope) decodeBlock(b block) cty.Value {
	s.prepare()
	if !s.run.Step(s.steps) || !s.run.Produce(s.size) {
		s.run.Locate(b.header().DefRange)
		return cty.DynamicVal
	}
	s.owner = b
	s.load(b.body)
	return s.read()
}

// load fills the slots from body, and reports whatever else it holds.
func (s *scope) load(body hcl.Body) {
	s.prepare()
	if !s.loadNative(body) {
		content, diags := body.Content(s.schema())
		s.fill(body, content)
		s.faulty = !s.report(diags...)
	}
}

// loadPart fills the slots from body, and returns whatever else it holds.
func (s *scope) loadPart(body hcl.Body) hcl.Body {
	content, rest, diags := body.PartialContent(s.schema())
	s.fill(body, content)
	s.faulty = !s.report(diags...)
	return rest
}

func (s *scope) fill(body hcl.Body, content *hcl.BodyContent) {
	s.reset(body)
	if content == nil {
		return
	}
	for _, slot := range s.attrs {
		if attr := content.Attributes[slot.Name]; attr != nil {
			slot.attribute = attribute{attr.Expr, &attr.Range}
		}
	}
	for _, b := range content.Blocks {
		if slot := s.blockNamed[b.Type]; slot != nil && len(b.Labels) >= len(slot.LabelNames) {
			slot.found = append(slot.found, block{b.Labels, b.Body, (*contentBlock)(b)})
		}
	}
}

func (s *scope) reset(body hcl.Body) {
	s.body, s.faulty = body, false
	for _, slot := range s.attrs {
		slot.attribute = attribute{}
	}
	for _, slot := range s.blocks {
		slot.found = slot.found[:0]
	}
}
