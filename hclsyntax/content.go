package hclsyntax

import (
	"maps"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/schema"
)

// maxSuggestions is how many unsupported attributes one body may have and still
// get suggestions, each of which costs a pass over the schema.
const maxSuggestions = 200

// Content reads the body by schema, and reports anything the schema lacks.
func (b *Body) Content(s *hcl.BodySchema) (*hcl.BodyContent, hcl.Diagnostics) {
	content, diags := b.read(s)
	if extra := len(b.Attributes) - len(content.Attributes); extra > 0 {
		s := s
		if extra-len(b.taken) > maxSuggestions {
			s = &hcl.BodySchema{Blocks: s.Blocks}
		}
		for name, attr := range b.Attributes {
			if content.Attributes[name] == nil && !b.tookAttribute(name) {
				diags = append(diags, schema.UnsupportedAttribute(s, content.Attributes, name, attr.NameRange))
			}
		}
	}
	if len(content.Blocks) < len(b.Blocks) {
		for _, block := range b.Blocks {
			if _, known := schema.FindBlock(s, block.Type); !known && !b.tookBlocks(block.Type) {
				diags = append(diags, schema.UnsupportedBlock(s, block.Type, block.TypeRange))
			}
		}
	}
	return content, diag.Sort(diags)
}

// PartialContent reads what the schema names, and returns the rest as a *Body.
// That body's methods skip what was read, but its fields still list it.
func (b *Body) PartialContent(s *hcl.BodySchema) (*hcl.BodyContent, hcl.Body, hcl.Diagnostics) {
	content, diags := b.read(s)
	rest := *b
	rest.taken = make(taken, len(b.taken)+len(content.Attributes)+len(s.Blocks))
	maps.Copy(rest.taken, b.taken)
	for name := range content.Attributes {
		rest.taken[schema.Item{Name: name}] = true
	}
	for _, header := range s.Blocks {
		rest.taken[schema.Item{Name: header.Type, IsBlock: true}] = true
	}
	return content, &rest, diags
}

// JustAttributes returns all the attributes, and reports each block.
func (b *Body) JustAttributes() (hcl.Attributes, hcl.Diagnostics) {
	attrs := make(hcl.Attributes, len(b.Attributes))
	for name, attr := range b.Attributes {
		if !b.tookAttribute(name) {
			attrs[name] = attr.AsHCLAttribute()
		}
	}
	var diags hcl.Diagnostics
	for _, block := range b.Blocks {
		if !b.tookBlocks(block.Type) {
			diags = append(diags, schema.UnexpectedBlock(block.Type, block.TypeRange))
		}
	}
	return attrs, diags
}

// MissingItemRange is the empty range at the start of the body.
func (b *Body) MissingItemRange() hcl.Range { return diag.StartOf(b.SrcRange) }

func (b *Body) tookAttribute(name string) bool { return b.taken[schema.Item{Name: name}] }
func (b *Body) tookBlocks(name string) bool    { return b.taken[schema.Item{Name: name, IsBlock: true}] }

// read returns the items that s names, and ignores the others.
func (b *Body) read(s *hcl.BodySchema) (*hcl.BodyContent, hcl.Diagnostics) {
	content := &hcl.BodyContent{
		Attributes:       make(hcl.Attributes, min(len(b.Attributes), len(s.Attributes))),
		MissingItemRange: b.MissingItemRange(),
	}
	var diags hcl.Diagnostics
	for _, want := range s.Attributes {
		if attr := b.Attributes[want.Name]; attr != nil && !b.tookAttribute(want.Name) {
			content.Attributes[want.Name] = attr.AsHCLAttribute()
		} else if want.Required {
			diags = append(diags, schema.MissingAttribute(want.Name, content.MissingItemRange))
		}
	}
	for _, block := range b.Blocks {
		switch header, wanted := schema.FindBlock(s, block.Type); {
		case !wanted || b.tookBlocks(block.Type):
		case len(block.Labels) != len(header.LabelNames):
			diags = append(diags, block.wrongLabels(header))
		default:
			content.Blocks = append(content.Blocks, block.AsHCLBlock())
		}
	}
	return content, diags
}

func (b *Block) wrongLabels(header hcl.BlockHeaderSchema) *hcl.Diagnostic {
	context := hcl.RangeBetween(b.TypeRange, b.OpenBraceRange)
	have, want := len(b.Labels), len(header.LabelNames)
	if have < want {
		return diag.Within(schema.MissingLabel(header, have, b.OpenBraceRange), context)
	}
	subject := b.TypeRange // a block built by hand may lack label ranges
	if want < len(b.LabelRanges) {
		subject = b.LabelRanges[want]
	}
	return diag.Within(schema.ExtraLabel(header, subject), context)
}
