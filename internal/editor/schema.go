package editor

// This file finds the part of the schema that applies at the cursor.

import (
	"slices"

	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/scan"
	"github.com/zclconf/go-cty/cty"
)

// bodySchema describes the body that the cursor is in. It is empty if that is not known.
func (c *Config) bodySchema(at *cursor) *hclschema.Body {
	body := c.Language.schema
	if at.file.setsVariables() {
		body = c.scope().inputSchema()
	}
	for _, block := range at.blocks {
		schema := c.Language.blockSchema(body, block.Type)
		if schema == nil {
			return new(hclschema.Body)
		}
		body = schema.BodyFor(block.Labels)
	}
	return body
}

// inputSchema describes a file that gives values to the variable blocks.
func (s *scope) inputSchema() *hclschema.Body {
	body := new(hclschema.Body)
	for _, v := range s.variables() {
		body.Attributes = append(body.Attributes, variableSchema(*v.variable))
	}
	return body
}

// blockSchema describes the blocks of a type within body, or is nil.
func (l *Language) blockSchema(body *hclschema.Body, blockType string) *hclschema.Block {
	if block := body.Block(blockType); block != nil || blockType != "dynamic" {
		return block
	}
	return l.dynamicSchema(body)
}

// dynamicSchema describes the blocks that make other blocks within body, or is nil
// if there can be none.
func (l *Language) dynamicSchema(body *hclschema.Body) *hclschema.Block {
	isDynamicItself := body.Block("content") != nil && body.Attribute("for_each") != nil
	if !l.features.DynamicBlocks || isDynamicItself || body.Block("dynamic") != nil {
		return nil
	}
	dynamic := &hclschema.Block{
		Type:        "dynamic",
		Description: "Makes one block for each element of a collection.",
		Labels:      []hclschema.Label{{Name: "type", Description: "The type of the blocks to make."}},
		Body:        dynamicBody(new(hclschema.Body)),
	}
	for _, block := range body.Blocks {
		if body != l.schema || !l.declaresNames(block.Type) {
			variant := &hclschema.Variant{Name: block.Type, Description: block.Description, Body: dynamicBody(block.Body)}
			dynamic.Variants = append(dynamic.Variants, variant)
		}
	}
	if len(dynamic.Variants) == 0 {
		return nil
	}
	return dynamic
}

func dynamicBody(content *hclschema.Body) *hclschema.Body {
	return &hclschema.Body{
		Attributes: []*hclschema.Attribute{
			{Name: "for_each", Required: true, Description: "The collection to go through."},
			{Name: "iterator", Unevaluated: true, Description: "The name of the current element, if not the type of the blocks."},
			{Name: "labels", Type: cty.List(cty.String), Description: "The labels of each block."},
		},
		Blocks: []*hclschema.Block{{Type: "content", Min: 1, Max: 1, Body: content, Description: "The body of each block."}},
	}
}

// attributeSchema describes an attribute of body, or is nil.
func attributeSchema(body *hclschema.Body, name string) *hclschema.Attribute {
	if attr := body.Attribute(name); attr != nil || body.OtherAttributes == nil {
		return attr
	}
	other := *body.OtherAttributes
	other.Name = name
	return &other
}

// wanted describes the innermost part of the attribute's value that the cursor
// is in: at the key of an object, that object. It is nil if nothing is known.
func (c *cursor) wanted(body *hclschema.Body) *hclschema.Attribute {
	if len(c.header) != 1 {
		return nil
	}
	value := attributeSchema(body, c.header[0])
	for _, g := range c.groups {
		switch {
		case value == nil || g.isComputation():
			return nil
		case g.opener == scan.OBrack:
			value = elementOf(value)
		case g.opener == scan.OBrace && !g.atKey:
			value = fieldOf(value, g.key)
		}
	}
	return value
}

func typeOf(value *hclschema.Attribute) cty.Type {
	if value.Type == cty.NilType {
		return cty.DynamicPseudoType
	}
	return value.Type
}

// elementOf describes each element of a collection, or is nil for anything else.
func elementOf(value *hclschema.Attribute) *hclschema.Attribute {
	element := &hclschema.Attribute{Name: value.Name, Constraint: value.Constraint, Fields: value.Fields, Secret: value.Secret}
	switch ty := typeOf(value); {
	case ty.IsCollectionType():
		element.Type = ty.ElementType()
	case ty.IsTupleType() && ty.Length() > 0:
		element.Type = ty.TupleElementType(0)
	case ty != cty.DynamicPseudoType:
		return nil
	}
	return element
}

// fieldOf describes one item of an object or a map, or is nil.
func fieldOf(value *hclschema.Attribute, key string) *hclschema.Attribute {
	fields := fieldsOf(value)
	if i := slices.IndexFunc(fields, func(field *hclschema.Attribute) bool { return field.Name == key }); i >= 0 {
		return fields[i]
	}
	if typeOf(value).IsMapType() {
		return elementOf(value)
	}
	return nil
}

// fieldsOf describes the attributes of an object. Those of a secret are secret.
func fieldsOf(value *hclschema.Attribute) (fields []*hclschema.Attribute) {
	ty := typeOf(value)
	if !ty.IsObjectType() && ty != cty.DynamicPseudoType {
		return nil
	}
	isListed := map[string]bool{}
	for _, listed := range value.Fields {
		field := *listed
		field.Secret = field.Secret || value.Secret
		fields = append(fields, &field)
		isListed[field.Name] = true
	}
	if !ty.IsObjectType() {
		return fields
	}
	for _, name := range sortedKeys(ty.AttributeTypes()) {
		if !isListed[name] {
			fields = append(fields, &hclschema.Attribute{Name: name, Type: ty.AttributeType(name), Secret: value.Secret})
		}
	}
	return fields
}
