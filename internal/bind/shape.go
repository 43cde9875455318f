// Package bind matches a body to a schema. It is the only code that decides what
// is missing, extra or repeated, so the two decoders, the checker and the loader
// all give the same errors for the same mistake.
//
// A [Shape] is a schema made ready for reading. [Shape.Read] sorts the items of
// one body into a [Match], where each is found by its index in the schema. It
// takes two steps: [Collect] lists what the body holds, whatever kind of body
// it is, and the match then judges that list. A native body with no mistake in
// it skips the list.
//
// One mistake gives one error. If "prot" is a slip for "port", then "port" is
// not also missing; nor is a block that is there but has the wrong labels.
package bind

import (
	"cmp"
	"slices"
	"sync"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclschema"
)

// DynamicType is the type of the block that makes other blocks from a collection.
const DynamicType = "dynamic"

// fewNames is how many names are quicker to go through than to hash.
const fewNames = 8

// A Shape reads bodies by one schema. It is cheap to make, and goroutines may share it.
type Shape struct {
	Schema *hclschema.Body

	codes      *Codes
	deprecates bool           // some attribute, block or variant is deprecated
	blockIndex map[string]int // nil if there are few types of block
	whole      *Shape         // see PartOf; it may be nil

	indexOnce  sync.Once
	attributes map[string]*hclschema.Attribute
	headers    hcl.BodySchema // with nothing required

	othersOnce sync.Once
	others     *hclschema.Body

	dynamicOnce  sync.Once
	withDynamic  *Shape
	keepsDynamic bool // see KeepsDynamic
}

// NewShape returns the shape of schema, which reports mistakes with codes.
func NewShape(schema *hclschema.Body, codes *Codes) *Shape {
	s := &Shape{Schema: schema, codes: codes, deprecates: deprecatesAny(schema)}
	if len(schema.Blocks) > fewNames {
		s.blockIndex = make(map[string]int, len(schema.Blocks))
		for i, block := range schema.Blocks {
			s.blockIndex[block.Type] = i
		}
	}
	return s
}

// BlockIndex returns the place in the schema of a type of block. If the schema
// lists the type more than once, the last counts.
func (s *Shape) BlockIndex(typeName string) (int, bool) {
	if s.blockIndex != nil {
		i, ok := s.blockIndex[typeName]
		return i, ok
	}
	for i, block := range slices.Backward(s.Schema.Blocks) {
		if block.Type == typeName {
			return i, true
		}
	}
	return 0, false
}

// Header returns the type and the names of the labels of a block that the schema lists.
func (s *Shape) Header(typeName string) (hcl.BlockHeaderSchema, bool) {
	if i, ok := s.BlockIndex(typeName); ok {
		return s.relaxed().Blocks[i], true
	}
	return hcl.BlockHeaderSchema{}, false
}

// Lists reports whether the schema has an attribute of the given name.
func (s *Shape) Lists(attribute string) bool {
	s.indexOnce.Do(s.index)
	return s.attributes[attribute] != nil
}

// AttributeFor returns what the schema says of an attribute, whether or not it lists
// it, or nil if it allows none of that name.
func (s *Shape) AttributeFor(name string) *hclschema.Attribute {
	s.indexOnce.Do(s.index)
	return cmp.Or(s.attributes[name], s.Schema.OtherAttributes)
}

// OtherBlocks returns the schema of the blocks that s allows without listing them.
// It is nil if there are none, or if nothing in them is evaluated.
func (s *Shape) OtherBlocks() *hclschema.Body {
	switch b := s.Schema; {
	case !b.OtherBlocks || b.OtherAttributes != nil && b.OtherAttributes.Unevaluated:
		return nil
	case len(b.Attributes) == 0 && len(b.Blocks) == 0:
		return b
	}
	s.othersOnce.Do(func() { s.others = &hclschema.Body{OtherAttributes: s.Schema.OtherAttributes, OtherBlocks: true} })
	return s.others
}

// relaxed returns the schema as a body's methods take it, with nothing required.
func (s *Shape) relaxed() *hcl.BodySchema {
	s.indexOnce.Do(s.index)
	return &s.headers
}

// strict is [Shape.relaxed], but requires what the schema does.
func (s *Shape) strict() *hcl.BodySchema {
	attrs := slices.Clone(s.relaxed().Attributes)
	for i, attr := range s.Schema.Attributes {
		attrs[i].Required = attr.Required
	}
	return &hcl.BodySchema{Attributes: attrs, Blocks: s.headers.Blocks}
}

func (s *Shape) index() {
	s.attributes = make(map[string]*hclschema.Attribute, len(s.Schema.Attributes))
	for _, attr := range s.Schema.Attributes {
		s.attributes[attr.Name] = attr
		s.headers.Attributes = append(s.headers.Attributes, hcl.AttributeSchema{Name: attr.Name})
	}
	for _, block := range s.Schema.Blocks {
		s.headers.Blocks = append(s.headers.Blocks, HeaderOf(block))
	}
}

// HeaderOf returns the type of block and the names of its labels.
func HeaderOf(block *hclschema.Block) hcl.BlockHeaderSchema {
	header := hcl.BlockHeaderSchema{Type: block.Type}
	for _, label := range block.Labels {
		header.LabelNames = append(header.LabelNames, label.Name)
	}
	return header
}

// WithDynamic returns a shape that also takes dynamic blocks, unexpanded, as its
// last type of block. Everything else keeps its index.
func (s *Shape) WithDynamic() *Shape {
	s.dynamicOnce.Do(func() {
		schema := *s.Schema
		dynamic := &hclschema.Block{Type: DynamicType, Labels: []hclschema.Label{{Name: "type"}}, Body: &hclschema.Body{}}
		schema.Blocks = append(slices.Clip(schema.Blocks), dynamic)
		s.withDynamic = NewShape(&schema, s.codes)
		s.withDynamic.keepsDynamic = true
	})
	return s.withDynamic
}

// KeepsDynamic reports whether s came from [Shape.WithDynamic]. A body that would
// expand its dynamic blocks must then give them as they are written.
func (s *Shape) KeepsDynamic() bool { return s.keepsDynamic }

// Unexpanded returns the shape for a body that may have dynamic blocks. That is
// [Shape.WithDynamic], unless the schema takes any attribute and lists no blocks:
// then a JSON property called "dynamic" is just an attribute.
func (s *Shape) Unexpanded() *Shape {
	if s.keepsDynamic || s.Schema.OtherAttributes != nil && len(s.Schema.Blocks) == 0 {
		return s
	}
	return s.WithDynamic()
}

// isOpen reports whether the schema allows items that it does not list.
func (s *Shape) isOpen() bool { return s.Schema.OtherAttributes != nil || s.Schema.OtherBlocks }

// takesOnlyAttributes reports whether the schema asks what JustAttributes gives.
func (s *Shape) takesOnlyAttributes() bool {
	b := s.Schema
	return b.OtherAttributes != nil && !b.OtherBlocks && len(b.Attributes) == 0 && len(b.Blocks) == 0
}

// Shapes makes each shape once, for code that walks a whole schema. Goroutines
// may not share it.
type Shapes struct {
	Codes *Codes
	made  map[*hclschema.Body]*Shape
}

// Of returns the shape of schema.
func (c *Shapes) Of(schema *hclschema.Body) *Shape {
	if c.made[schema] == nil {
		if c.made == nil {
			c.made = map[*hclschema.Body]*Shape{}
		}
		c.made[schema] = NewShape(schema, c.Codes)
	}
	return c.made[schema]
}
