package hclsimple

import (
	"fmt"
	"maps"
	"slices"

	"github.com/hcl/hcl"
)

// overlay returns a body in which each of layers overrides those before it.
func overlay(layers []hcl.Body) hcl.Body {
	body := layers[0]
	for _, top := range layers[1:] {
		body = overridden{body, top}
	}
	return body
}

// overridden is the body base, as changed by top.
type overridden struct{ base, top hcl.Body }

func (o overridden) Content(schema *hcl.BodySchema) (*hcl.BodyContent, hcl.Diagnostics) {
	top, topDiags := o.top.Content(waive(schema, nil))
	base, diags := o.base.Content(waive(schema, top))
	return override(base, top), append(diags, topDiags...)
}

func (o overridden) PartialContent(schema *hcl.BodySchema) (*hcl.BodyContent, hcl.Body, hcl.Diagnostics) {
	top, topRest, topDiags := o.top.PartialContent(waive(schema, nil))
	base, baseRest, diags := o.base.PartialContent(waive(schema, top))
	return override(base, top), overridden{baseRest, topRest}, append(diags, topDiags...)
}

func (o overridden) JustAttributes() (hcl.Attributes, hcl.Diagnostics) {
	base, diags := o.base.JustAttributes()
	top, topDiags := o.top.JustAttributes()
	return overrideAttributes(base, top), append(diags, topDiags...)
}

func (o overridden) MissingItemRange() hcl.Range { return o.base.MissingItemRange() }

// waive returns a schema that no longer requires what supplied has, or anything
// at all if supplied is nil.
func waive(schema *hcl.BodySchema, supplied *hcl.BodyContent) *hcl.BodySchema {
	attrs := slices.Clone(schema.Attributes)
	for i, attr := range attrs {
		attrs[i].Required = attr.Required && supplied != nil && supplied.Attributes[attr.Name] == nil
	}
	return &hcl.BodySchema{Attributes: attrs, Blocks: schema.Blocks}
}

func override(base, top *hcl.BodyContent) *hcl.BodyContent {
	return &hcl.BodyContent{
		Attributes:       overrideAttributes(base.Attributes, top.Attributes),
		Blocks:           overrideBlocks(base.Blocks, top.Blocks),
		MissingItemRange: base.MissingItemRange,
	}
}

func overrideAttributes(base, top hcl.Attributes) hcl.Attributes {
	attrs := make(hcl.Attributes, len(base)+len(top))
	maps.Copy(attrs, base)
	maps.Copy(attrs, top)
	return attrs
}

// overrideBlocks keeps the order of base, and adds the blocks that only top has.
func overrideBlocks(base, top hcl.Blocks) hcl.Blocks {
	below, above := byHeader(base), byHeader(top)
	var blocks hcl.Blocks
	for _, block := range base {
		switch key := headerOf(block); {
		case above[key] == nil:
			blocks = append(blocks, block)
		case len(below[key]) == 1 && len(above[key]) == 1:
			merged := *block
			merged.Body = overridden{block.Body, above[key][0].Body}
			blocks = append(blocks, &merged)
		case block == below[key][0]:
			blocks = append(blocks, above[key]...)
		}
	}
	for _, block := range top {
		if below[headerOf(block)] == nil {
			blocks = append(blocks, block)
		}
	}
	return blocks
}

func byHeader(blocks hcl.Blocks) map[string]hcl.Blocks {
	groups := map[string]hcl.Blocks{}
	for _, block := range blocks {
		key := headerOf(block)
		groups[key] = append(groups[key], block)
	}
	return groups
}

func headerOf(block *hcl.Block) string { return fmt.Sprintf("%q%q", block.Type, block.Labels) }
