package bind

// A body may be read in parts, as for a struct whose remain field is another
// struct. A misspelt name then passes on to the last part, and is a second error
// there if the first has reported the right name as missing.

import (
	"maps"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/bodies"
)

// PartOf gives s the schema of all the parts together, so that [Shape.ReadPart] can
// tell a misspelt name from a later part's. It returns s, which must not have been used.
func (s *Shape) PartOf(whole *hclschema.Body) *Shape {
	s.whole = NewShape(whole, s.codes)
	return s
}

// lacksRequired reports whether items are without an attribute or a block that s requires.
func (s *Shape) lacksRequired(items Items) bool {
	absent := func(want *hclschema.Attribute) bool { return want.Required && items.Attributes[want.Name] == nil }
	tooFew := func(want *hclschema.Block) bool {
		return want.Min > 0 && len(items.Blocks.OfType(want.Type)) < want.Min
	}
	return slices.ContainsFunc(s.Schema.Attributes, absent) || slices.ContainsFunc(s.Schema.Blocks, tooFew)
}

// takeSlips returns the strays in rest that were meant for items of s, and rest
// without them. present holds the attributes that s has found.
func (s *Shape) takeSlips(rest hcl.Body, present hcl.Attributes) (slips []bodies.Stray, others hcl.Body) {
	left := Collect(rest, s.whole)
	all := hcl.Attributes{}
	maps.Copy(all, left.Attributes)
	maps.Copy(all, present)

	var taken hcl.BodySchema
	for _, stray := range left.Strays[:min(len(left.Strays), bodies.MaxSuggestions)] {
		_, meant := bodies.Explain([]bodies.Stray{stray}, s.whole.relaxed(), all)
		if len(meant) == 0 || !s.Lists(meant[0]) && s.Schema.Block(meant[0]) == nil {
			continue
		}
		slips = append(slips, stray)
		if stray.Kind == bodies.StrayBlock {
			taken.Blocks = append(taken.Blocks, hcl.BlockHeaderSchema{Type: stray.Name})
		} else {
			taken.Attributes = append(taken.Attributes, hcl.AttributeSchema{Name: stray.Name})
		}
	}
	_, others, _ = rest.PartialContent(&taken) // a slip's labels are no further mistake
	return slips, others
}
