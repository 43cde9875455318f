package bind

import (
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/diag"
)

func deprecatesAny(schema *hclschema.Body) bool {
	attribute := func(a *hclschema.Attribute) bool { return IsDeprecated(a.Description) }
	variant := func(v *hclschema.Variant) bool { return IsDeprecated(v.Description) }
	block := func(b *hclschema.Block) bool {
		return IsDeprecated(b.Description) || slices.ContainsFunc(b.Variants, variant)
	}
	return slices.ContainsFunc(schema.Attributes, attribute) || slices.ContainsFunc(schema.Blocks, block)
}

// warnOfDeprecated adds a warning for each deprecated item that the body has.
func (m *Match) warnOfDeprecated() {
	if !m.Shape.deprecates {
		return
	}
	for i, want := range m.Shape.Schema.Attributes {
		if attr := m.attributes[i]; attr.Expr != nil {
			m.warn(Deprecated("argument", want.Name, want.Description, *attr.NameRange))
		}
	}
	for i, want := range m.Shape.Schema.Blocks {
		for _, block := range m.blocks[i] {
			header := block.Header()
			m.warn(Deprecated("block", want.Type, want.Description, header.TypeRange))
			if block.Variant >= 0 {
				variant := want.Variants[block.Variant]
				m.warn(Deprecated("variant", variant.Name, variant.Description, LabelRange(&header, 0)))
			}
		}
	}
	m.Diagnostics = diag.Sort(m.Diagnostics)
}

// warn adds d unless it is nil, or repeats the last, as the blocks that one
// dynamic block makes would.
func (m *Match) warn(d *hcl.Diagnostic) {
	if d == nil {
		return
	}
	recent := m.Diagnostics[max(len(m.Diagnostics)-2, 0):] // a block can get two
	if !slices.ContainsFunc(recent, func(e *hcl.Diagnostic) bool { return e.Code == d.Code && *e.Subject == *d.Subject }) {
		m.Diagnostics = append(m.Diagnostics, d)
	}
}

// Deprecated returns the warning for using an item of the given kind, such as
// "argument", or nil if its description does not deprecate it.
func Deprecated(kind, name string, description hclschema.Description, at hcl.Range) *hcl.Diagnostic {
	advice, deprecated := description.Deprecation()
	if !deprecated {
		return nil
	}
	if advice != "" {
		advice = ": " + strings.TrimSuffix(advice, ".")
	}
	return warnDeprecated.At(at, kind, name, advice)
}

// IsDeprecated reports whether an item's description makes using it a warning.
func IsDeprecated(description hclschema.Description) bool {
	_, deprecated := description.Deprecation()
	return deprecated
}
