package bind

// This file fills a match, and reports what the body has too much or too little of.

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/bodies"
	"github.com/hcl/hcl/internal/diag"
)

// Read matches the whole of body to the schema.
func (s *Shape) Read(body hcl.Body) *Match {
	m := newMatch(s, body)
	switch {
	case m.readNative():
	case s.takesOnlyAttributes():
		attrs, diags := body.JustAttributes()
		m.judge(itemsOf(&hcl.BodyContent{Attributes: attrs}, diags))
	case isForeign(body):
		m.place(collectForeign(body, s, s.strict()))
	default:
		m.judge(Collect(body, s))
	}
	m.warnOfDeprecated()
	return m
}

// ReadPart matches the items that the schema lists, and returns the others as a
// body, which is never nil.
func (s *Shape) ReadPart(body hcl.Body) (*Match, hcl.Body) {
	m := newMatch(s, body)
	wanted, fill := s.relaxed(), m.judge
	if isForeign(body) {
		wanted, fill = s.strict(), m.place
	}
	content, rest, diags := body.PartialContent(wanted)
	items := itemsOf(content, diags)
	if s.whole != nil && !isForeign(body) && s.lacksRequired(items) {
		items.Strays, rest = s.takeSlips(rest, items.Attributes)
	}
	fill(items)
	m.warnOfDeprecated()
	if rest == nil {
		rest = hcl.EmptyBody()
	}
	return m, rest
}

// readNative is the fast path, for a native body with no mistake and no item
// that the schema does not list. For any other it leaves m empty.
func (m *Match) readNative() bool {
	body, isNative := m.Body.(*hclsyntax.Body)
	if !isNative || !bodies.Untouched(body) {
		return false
	}
	if m.placeNativeAttributes(body.Attributes) && m.placeNativeBlocks(body.Blocks) {
		return true
	}
	m.forget()
	return false
}

func (m *Match) placeNativeAttributes(attrs hclsyntax.Attributes) bool {
	unread := len(attrs)
	for i, want := range m.Shape.Schema.Attributes {
		if attr := attrs[want.Name]; attr != nil {
			m.attributes[i] = Attribute{attr.Expr, &attr.SrcRange, &attr.NameRange}
			unread--
		} else if want.Required {
			return false
		}
	}
	return unread == 0
}

func (m *Match) placeNativeBlocks(blocks hclsyntax.Blocks) bool {
	for _, block := range blocks {
		i, listed := m.Shape.BlockIndex(block.Type)
		if !listed {
			return false
		}
		want := m.Shape.Schema.Blocks[i]
		variant, fits := variantOf(want, block.Labels)
		if !fits || len(block.Labels) != len(want.Labels) {
			return false
		}
		m.blocks[i] = append(m.blocks[i], Block{Labels: block.Labels, Body: block.Body, Variant: variant, native: block})
	}
	return true
}

// variantOf returns the index of the variant that labels pick, or -1. It is ok to
// pick none only if the type of block has no variants.
func variantOf(want *hclschema.Block, labels []string) (index int, ok bool) {
	for i, variant := range want.Variants {
		if len(labels) > 0 && variant.Name == labels[0] {
			return i, true
		}
	}
	return -1, len(want.Variants) == 0
}

// judge places the items, and reports the required attributes that are not among them.
func (m *Match) judge(items Items) {
	m.place(items)
	var missing []hcl.AttributeSchema
	for i, want := range m.Shape.Schema.Attributes {
		if want.Required && m.attributes[i].Expr == nil && !m.damaged && !m.excused[want.Name] {
			missing = append(missing, hcl.AttributeSchema{Name: want.Name, Required: true})
		}
	}
	if len(missing) > 0 {
		m.Diagnostics = diag.Sort(append(m.Shape.codes.missingAttributes(m, missing), m.Diagnostics...))
	}
}

// place puts each item where it belongs, and reports those that belong nowhere.
func (m *Match) place(items Items) {
	m.Diagnostics, m.damaged, m.opaque = items.Diagnostics, items.Damaged, items.opaque
	for i, want := range m.Shape.Schema.Attributes {
		if attr := items.Attributes[want.Name]; attr != nil {
			m.attributes[i] = AttributeOf(attr)
		}
	}
	if m.Shape.Schema.OtherAttributes != nil {
		m.OtherAttributes = slices.DeleteFunc(bodies.InSourceOrder(items.Attributes), func(attr *hcl.Attribute) bool {
			return m.Shape.Lists(attr.Name)
		})
	}
	for _, block := range items.Blocks {
		m.placeBlock(block)
	}
	for _, typeName := range items.Withheld {
		m.Excuse(typeName)
	}
	m.explainStrays(items)
	m.Diagnostics = diag.Sort(m.Diagnostics)
}

func (m *Match) placeBlock(block *hcl.Block) {
	i, listed := m.Shape.BlockIndex(block.Type)
	if !listed {
		if m.Shape.Schema.OtherBlocks {
			m.OtherBlocks = append(m.OtherBlocks, block)
		}
		return
	}
	want := m.Shape.Schema.Blocks[i]
	switch variant, fits := variantOf(want, block.Labels); {
	case len(block.Labels) < len(want.Labels): // only a foreign body gives such a block
		m.refuse(block, bodies.WrongLabels(HeaderOf(want), block, block.DefRange))
	case !fits:
		m.refuse(block, unknownVariant(want, block))
	default:
		m.blocks[i] = append(m.blocks[i], Block{Labels: block.Labels, Body: block.Body, Variant: variant, general: block})
	}
}

func (m *Match) refuse(block *hcl.Block, why *hcl.Diagnostic) {
	m.Diagnostics = append(m.Diagnostics, why)
	m.Excuse(block.Type)
}

func (m *Match) explainStrays(items Items) {
	if len(items.Strays) == 0 {
		return
	}
	shape := m.Shape
	if items.Dynamic {
		shape = shape.WithDynamic()
	}
	diags, meant := bodies.Explain(items.Strays, shape.relaxed(), items.Attributes)
	m.Diagnostics = append(m.Diagnostics, diags...)
	for _, name := range meant {
		m.Excuse(name)
	}
}

// Excuse keeps m from reporting items of this name as missing or too few, because
// another error accounts for that.
func (m *Match) Excuse(name string) {
	if m.excused == nil {
		m.excused = map[string]bool{}
	}
	m.excused[name] = true
}
