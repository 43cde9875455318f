package specfile

// This file lists the blocks of a spec file, and what each can hold.

import (
	"strings"

	"github.com/hcl/hcl"
)

var specTypes = []string{
	"object", "array", "attr", "literal", "default", "transform",
	"block", "block_list", "block_set", "block_map", "block_attrs",
	"label", "remain", "source", "use",
}

func specHeaders(labels ...string) []hcl.BlockHeaderSchema {
	headers := make([]hcl.BlockHeaderSchema, len(specTypes))
	for i, typeName := range specTypes {
		headers[i] = hcl.BlockHeaderSchema{Type: typeName, LabelNames: labels}
	}
	return headers
}

// schemaWith returns the schema of a body with the given blocks and the named
// arguments. Those that are required have a "!" after their names.
func schemaWith(blocks []hcl.BlockHeaderSchema, arguments string) *hcl.BodySchema {
	s := &hcl.BodySchema{Blocks: blocks}
	for argument := range strings.FieldsSeq(arguments) {
		name, required := strings.CutSuffix(argument, "!")
		s.Attributes = append(s.Attributes, hcl.AttributeSchema{Name: name, Required: required})
	}
	return s
}

var (
	fileSchema = schemaWith(append(specHeaders(),
		hcl.BlockHeaderSchema{Type: "variables"},
		hcl.BlockHeaderSchema{Type: "language"},
		hcl.BlockHeaderSchema{Type: "define", LabelNames: []string{"name"}},
		hcl.BlockHeaderSchema{Type: "function", LabelNames: []string{"name"}}, // for suggestions: userfunc takes these first
	), "")
	defineSchema   = schemaWith(specHeaders(), "description")
	languageSchema = schemaWith(nil, "functions locals variable_blocks function_blocks dynamic_blocks deferred")
)

// schemas holds the schema of each type of spec block.
var schemas = func() map[string]*hcl.BodySchema {
	const constraints = " enum min max integer pattern nullable"
	nested := specHeaders()
	sequence := schemaWith(nested, "block_type min_items max_items labels open description")
	return map[string]*hcl.BodySchema{
		"object":      schemaWith(specHeaders("key"), "open description"),
		"array":       schemaWith(nested, "open description"),
		"attr":        schemaWith(nil, "name type required description"+constraints),
		"literal":     schemaWith(nil, "value! description"),
		"default":     schemaWith(nested, "description"),
		"transform":   schemaWith(nested, "result! description"),
		"block":       schemaWith(nested, "block_type required labels open description"),
		"block_list":  sequence,
		"block_set":   sequence,
		"block_map":   schemaWith(nested, "block_type labels! open description"),
		"block_attrs": schemaWith(nil, "block_type element_type! required description"+constraints),
		"label":       schemaWith(nil, "name description enum pattern"),
		"remain":      schemaWith(nil, "description"),
		"source":      schemaWith(nil, "name required description"),
		"use":         schemaWith(nil, "name description"),
	}
}()
