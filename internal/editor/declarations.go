package editor

// This file makes symbols of the local values and variables, in either syntax.

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/typeexpr"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/bodies"
	"github.com/hcl/hcl/internal/outline"
)

// A declaration is a block with the file that it is in.
type declaration struct {
	*hcl.Block
	file *File
}

func (d declaration) label(i int) Place { return d.file.nameIn(d.LabelRanges[i]) }

// attribute returns one of the block's attributes, or nil.
func (d declaration) attribute(name string) *hcl.Attribute {
	content, _, _ := d.Body.PartialContent(&hcl.BodySchema{Attributes: []hcl.AttributeSchema{{Name: name}}})
	return content.Attributes[name]
}

// attributesOf returns all the attributes of body, in source order.
func attributesOf(body hcl.Body) []*hcl.Attribute {
	attrs, _ := body.JustAttributes()
	return bodies.InSourceOrder(attrs)
}

// blocksIn returns the blocks in body that have the type and so many labels.
func blocksIn(f *File, body hcl.Body, blockType string, labels int) (found []declaration) {
	header := hcl.BlockHeaderSchema{Type: blockType, LabelNames: make([]string, labels)}
	content, _, _ := body.PartialContent(&hcl.BodySchema{Blocks: []hcl.BlockHeaderSchema{header}})
	for _, block := range content.Blocks {
		found = append(found, declaration{block, f})
	}
	return found
}

// blocks is blocksIn for the top level of every file.
func (s *scope) blocks(blockType string, labels int) (found []declaration) {
	for _, f := range s.Files {
		if !f.setsVariables() {
			found = append(found, blocksIn(f, f.body(), blockType, labels)...)
		}
	}
	return found
}

func (s *scope) locals() []*symbol {
	var locals symbolList
	for _, block := range s.blocks("locals", 0) {
		for _, attr := range attributesOf(block.Body) {
			locals.declare(attr.Name, block.file.nameIn(attr.NameRange), func() *symbol {
				local := s.writtenSymbol(attr.Name, Variable, block.file, attr.Expr)
				local.renamable = true
				return local
			})
		}
	}
	return locals.all
}

func (s *scope) variables() []*symbol {
	var variables symbolList
	for _, block := range s.blocks("variable", 1) {
		variables.declare(block.Labels[0], block.label(0), func() *symbol { return variableSymbol(block) })
	}
	return variables.all
}

// variableSymbol puts off reading the block until more than its name is wanted.
func variableSymbol(block declaration) *symbol {
	typed := func() *symbol { return typedSymbol(variableSchema(block), Variable) }
	v := &symbol{name: block.Labels[0], kind: Variable, renamable: true, variable: &block}
	v.members = func() []*symbol { return typed().members() }
	v.element = func() *symbol { return typed().element() }
	v.describe = func() Doc { return typed().describe() }
	return v
}

func variableSchema(block declaration) *hclschema.Attribute {
	schema := &hclschema.Attribute{Name: block.Labels[0], Required: block.attribute("default") == nil}
	if attr := block.attribute("type"); attr != nil {
		schema.Type, _, _ = typeexpr.TypeConstraintWithDefaults(attr.Expr)
	}
	if attr := block.attribute("description"); attr != nil {
		text, _ := outline.Text(attr.Expr)
		schema.Description = hclschema.Description(text)
	}
	if attr := block.attribute("sensitive"); attr != nil {
		schema.Secret = block.file.text(SpanOf(attr.Expr.Range())) != "false"
	}
	return schema
}
