package hcl

// BodySchema says which attributes and blocks a body may hold.
type BodySchema struct {
	Attributes []AttributeSchema
	Blocks     []BlockHeaderSchema
}

// AttributeSchema describes one attribute of a body.
type AttributeSchema struct {
	Name     string
	Required bool
}

// BlockHeaderSchema describes one type of block. Each block must have as many
// labels as there are LabelNames; the names themselves serve only in messages.
type BlockHeaderSchema struct {
	Type       string
	LabelNames []string
}

// Validate reports each attribute that the schema names twice, and each block
// type that is also an attribute's name. Bodies accept such schemas, but JSON
// could not express what they ask for.
func (s *BodySchema) Validate() Diagnostics {
	if s == nil {
		return nil
	}
	var diags Diagnostics
	isAttribute := make(map[string]bool, len(s.Attributes))
	for _, attr := range s.Attributes {
		if isAttribute[attr.Name] {
			diags = append(diags, errSchemaRepeat.at(nil, attr.Name))
		}
		isAttribute[attr.Name] = true
	}
	for _, block := range s.Blocks {
		if isAttribute[block.Type] {
			diags = append(diags, errSchemaClash.at(nil, block.Type))
		}
	}
	return diags
}
