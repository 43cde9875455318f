package editor

// This file makes the symbols for referable blocks, in the shape that package load
// gives their values: by type, then by each label, then by what is in the body.

import (
	"slices"
	"sync"

	"github.com/hcl/hcl/hclschema"
	"github.com/zclconf/go-cty/cty"
)

// blockSymbol stands for all the blocks of one type.
func (s *scope) blockSymbol(schema *hclschema.Block, blocks []declaration) *symbol {
	all := s.labelSymbol(schema, blocks, 0)
	all.name = schema.Type
	for _, block := range blocks {
		all.places = append(all.places, block.file.nameIn(block.TypeRange))
	}
	if isList := len(schema.Labels) == 0 && schema.Max != 1; isList {
		all.members, all.element = nil, func() *symbol { return s.labelSymbol(schema, nil, 0) }
	}
	return all
}

// labelSymbol stands for blocks that agree in their first depth labels.
func (s *scope) labelSymbol(schema *hclschema.Block, blocks []declaration, depth int) *symbol {
	labelled := &symbol{kind: Block, describe: func() Doc { return describeBlock(schema) }}
	if depth == len(schema.Labels) {
		labelled.members = func() []*symbol { return s.bodySymbols(schema, blocks) }
		return labelled
	}
	labelled.element = func() *symbol { return s.labelSymbol(schema, nil, depth+1) }
	labelled.members = sync.OnceValue(func() []*symbol { return s.nextLabels(schema, blocks, depth) })
	return labelled
}

func (s *scope) nextLabels(schema *hclschema.Block, blocks []declaration, depth int) []*symbol {
	byLabel := map[string][]declaration{}
	for _, block := range blocks {
		byLabel[block.Labels[depth]] = append(byLabel[block.Labels[depth]], block)
	}
	var labels symbolList
	for _, block := range blocks {
		name := block.Labels[depth]
		labels.declare(name, block.label(depth), func() *symbol {
			member := s.labelSymbol(schema, byLabel[name], depth+1)
			member.name, member.renamable = name, depth > 0 || len(schema.Variants) == 0
			return member
		})
	}
	return labels.all
}

// bodySymbols lists what can be read from one block, which overrides may have
// split into several.
func (s *scope) bodySymbols(schema *hclschema.Block, blocks []declaration) []*symbol {
	body := schema.Body
	if len(blocks) > 0 {
		body = schema.BodyFor(blocks[0].Labels)
	}
	members := s.attributeSymbols(body, blocks)
	for _, inner := range body.Blocks {
		var nested []declaration
		for _, block := range blocks {
			nested = append(nested, blocksIn(block.file, block.Body, inner.Type, len(inner.Labels))...)
		}
		members = append(members, s.blockSymbol(inner, nested))
	}
	for _, label := range schema.Labels {
		if label.Name != "" {
			members = append(members, typedSymbol(&hclschema.Attribute{Name: label.Name, Description: label.Description, Type: cty.String}, Attribute))
		}
	}
	return members
}

func (s *scope) attributeSymbols(body *hclschema.Body, blocks []declaration) []*symbol {
	var list symbolList
	for _, attr := range body.Attributes {
		if !attr.Unevaluated {
			list.add(typedSymbol(attr, Attribute))
		}
	}
	for _, block := range blocks {
		for _, attr := range attributesOf(block.Body) {
			value := attributeSchema(body, attr.Name)
			if value == nil || value.Unevaluated || body.Block(attr.Name) != nil {
				continue
			}
			list.declare(attr.Name, block.file.nameIn(attr.NameRange), func() *symbol {
				if typeOf(value) == cty.DynamicPseudoType && !value.Secret {
					return s.writtenSymbol(attr.Name, Attribute, block.file, attr.Expr)
				}
				return typedSymbol(value, Attribute)
			})
		}
	}
	return list.all
}

// unreadTypes are the types of block that expressions cannot read, in the formats that have them.
var unreadTypes = []string{"output", "provider"}

// addGuessedBlocks makes the top-level blocks with labels referable. A resource
// is named by its labels alone, as it is in Terraform.
func (s *scope) addGuessedBlocks() {
	byType := map[string][]declaration{}
	for _, f := range s.Files {
		for _, written := range f.native().Blocks {
			block := written.AsHCLBlock()
			if block.Type == "resource" && len(block.Labels) == 2 {
				block.Type, block.TypeRange = block.Labels[0], block.LabelRanges[0]
				block.Labels, block.LabelRanges = block.Labels[1:], block.LabelRanges[1:]
			}
			alike := byType[block.Type]
			matchesFirst := alike == nil || len(block.Labels) == len(alike[0].Labels)
			if len(block.Labels) > 0 && matchesFirst {
				byType[block.Type] = append(alike, declaration{block, f})
			}
		}
	}
	anything := &hclschema.Body{OtherAttributes: new(hclschema.Attribute)}
	for _, name := range sortedKeys(byType) {
		if blocks := byType[name]; !s.Language.declaresNames(name) && !slices.Contains(unreadTypes, name) {
			schema := &hclschema.Block{Type: name, Labels: make([]hclschema.Label, len(blocks[0].Labels)), Body: anything}
			s.roots = append(s.roots, s.blockSymbol(schema, blocks))
		}
	}
}
