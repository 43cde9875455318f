package hcldoc

// This file describes bodies and blocks in JSON Schema. The JSON syntax allows
// an object or an array in most places, and a keyword that does not concern a
// value's type is ignored, so one schema can carry the keywords for both.

import (
	"cmp"
	"encoding/json"
	"slices"
	"strconv"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/bind"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/jsonview"
)

// JSONSchema returns a JSON Schema (draft 2020-12) for the files in the JSON
// syntax that fit schema when they are evaluated in ctx. It is one line of JSON.
// A file may name it in a top-level "$schema" property.
//
// Unless ctx is nil, strings are templates, and one that holds "${" or "%{" is
// allowed whatever type is wanted. The options of ctx choose the conversions
// allowed, and whether an object may have attributes that its type lacks.
//
// A JSON Schema cannot tell what a template will give, whether a value meets its
// constraint once it is converted from another type, whether values of an open
// type have a common one, or whether a name or a set of labels is repeated. Nor
// can it count blocks that have labels or are spread over an array at the root.
// It allows all of those. It is stricter than decoding in one way: each element
// of an array of blocks must be an object.
func JSONSchema(schema *hclschema.Body, ctx *hcl.EvalContext) []byte {
	g := schemaGenerator{
		templates: !eval.LiteralOnly(ctx),
		options:   ctx.Options(),
		defs:      map[string]*jsonSchema{},
		bodies:    map[*hclschema.Body]string{},
		uses:      map[string]int{},
	}
	root := g.file(schema)
	root.Dialect, root.Defs = "https://json-schema.org/draft/2020-12/schema", g.defs
	text, _ := json.Marshal(root) // a tree of plain data and valid JSON
	return text
}

// A jsonSchema has the keywords that the generator uses. The zero value allows
// anything.
type jsonSchema struct {
	Dialect     string          `json:"$schema,omitempty"`
	Ref         string          `json:"$ref,omitempty"`
	Description string          `json:"description,omitempty"`
	Deprecated  bool            `json:"deprecated,omitempty"`
	WriteOnly   bool            `json:"writeOnly,omitempty"`
	Type        []string        `json:"type,omitempty"`
	Default     json.RawMessage `json:"default,omitempty"`
	AllOf       []*jsonSchema   `json:"allOf,omitempty"`
	AnyOf       []*jsonSchema   `json:"anyOf,omitempty"`
	Not         *jsonSchema     `json:"not,omitempty"`

	Enum       []json.RawMessage `json:"enum,omitempty"`
	Minimum    json.RawMessage   `json:"minimum,omitempty"`
	Maximum    json.RawMessage   `json:"maximum,omitempty"`
	MultipleOf int               `json:"multipleOf,omitempty"`
	Pattern    string            `json:"pattern,omitempty"`

	Properties    map[string]*jsonSchema `json:"properties,omitempty"`
	Required      []string               `json:"required,omitempty"`
	Additional    any                    `json:"additionalProperties,omitempty"` // a *jsonSchema, or false
	PropertyNames *jsonSchema            `json:"propertyNames,omitempty"`
	MinProperties int                    `json:"minProperties,omitempty"`

	PrefixItems []*jsonSchema `json:"prefixItems,omitempty"`
	Items       *jsonSchema   `json:"items,omitempty"`
	Contains    *jsonSchema   `json:"contains,omitempty"`
	MinItems    int           `json:"minItems,omitempty"`
	MaxItems    *int          `json:"maxItems,omitempty"`

	Defs map[string]*jsonSchema `json:"$defs,omitempty"`
}

// described adds the notes for an editor to show, and returns s.
func (s *jsonSchema) described(description hclschema.Description) *jsonSchema {
	s.Description, s.Deprecated = string(description), bind.IsDeprecated(description)
	return s
}

// commentName is the property that every body ignores.
const commentName = "//"

type schemaGenerator struct {
	templates bool
	options   hcl.EvalOptions

	defs   map[string]*jsonSchema
	bodies map[*hclschema.Body]string // references to the definitions made so far
	uses   map[string]int             // of each name, to keep those of defs apart
}

// file describes the root body: one object, or an array of objects that each
// hold a part of it.
func (g *schemaGenerator) file(schema *hclschema.Body) *jsonSchema {
	root, part := g.body(schema, true), g.body(schema, false)
	root.Type, part.Type = []string{"object", "array"}, []string{"object"}
	root.Items = part
	for _, s := range []*jsonSchema{root, part} {
		s.Properties[jsonview.SchemaProperty] = cmp.Or(s.Properties[jsonview.SchemaProperty], &jsonSchema{})
	}
	for _, name := range root.Required {
		root.AllOf = append(root.AllOf, &jsonSchema{Contains: &jsonSchema{Required: []string{name}}})
	}
	return root
}

// body describes the properties of a whole body or, if whole is false, of a
// part of one, which need not hold anything.
func (g *schemaGenerator) body(schema *hclschema.Body, whole bool) *jsonSchema {
	s := &jsonSchema{Properties: map[string]*jsonSchema{commentName: {}}, Additional: false}
	for _, block := range schema.Blocks {
		least := block.Min
		if !whole {
			least = 0
		}
		s.addProperty(block.Type, g.blocks(block, least).described(block.Description), least > 0)
	}
	for _, attr := range schema.Attributes { // last, as a property that could be either is an attribute
		s.addProperty(attr.Name, g.attribute(attr), attr.Required && whole)
	}
	if whole {
		s.Description = string(schema.Description)
	}
	slices.Sort(s.Required)
	s.Required = slices.Compact(s.Required)

	if others := schema.OtherAttributes; others != nil {
		s.Additional = g.attribute(others)
	} else if schema.OtherBlocks {
		s.Additional = nil
	}
	return s
}

func (s *jsonSchema) addProperty(name string, property *jsonSchema, required bool) {
	s.Properties[name] = property
	if required {
		s.Required = append(s.Required, name)
	}
}

// blocks describes the property that holds the blocks of one type: a level of
// objects for each label, and then their bodies.
func (g *schemaGenerator) blocks(block *hclschema.Block, least int) *jsonSchema {
	if len(block.Variants) == 0 || len(block.Labels) == 0 {
		return g.labelled(block.Type, block.Labels, block.Body, least, block.Max)
	}
	choice := &jsonSchema{Properties: map[string]*jsonSchema{}, Additional: false}
	for _, variant := range block.Variants {
		s := g.labelled(block.Type+"."+variant.Name, block.Labels[1:], variant.Body, 0, block.Max)
		choice.Properties[variant.Name] = s.described(variant.Description)
	}
	return g.labelLevel(block.Type, block.Labels[0], choice)
}

// labelled describes the levels for labels, and below them one body, an array of
// bodies, or null.
func (g *schemaGenerator) labelled(name string, labels []hclschema.Label, body *hclschema.Body, least, most int) *jsonSchema {
	if len(labels) > 0 {
		least = 0
	}
	s := objectOrArray(g.blockBody(name, body))
	switch {
	case least <= 0:
		s.Type = append(s.Type, "null")
	case least > 1:
		s.Type = []string{"array"}
	}
	s.MinItems = max(least, 0)
	if most > 0 {
		s.MaxItems = &most
	}
	for _, label := range slices.Backward(labels) {
		s = g.labelLevel(name, label, &jsonSchema{Additional: s.described(label.Description), PropertyNames: labelText(label)})
	}
	return s
}

// labelLevel describes the objects whose names are one label. There must be a name.
func (g *schemaGenerator) labelLevel(name string, label hclschema.Label, object *jsonSchema) *jsonSchema {
	s := objectOrArray(g.define(name+"."+label.Name, object))
	s.MinProperties, s.Contains = 1, &jsonSchema{MinProperties: 1}
	return s
}

func objectOrArray(ref string) *jsonSchema {
	return &jsonSchema{Type: []string{"object", "array"}, Ref: ref, Items: &jsonSchema{Type: []string{"object"}, Ref: ref}}
}

// blockBody returns a reference to the description of body. It makes the
// reference first, since a body may contain itself.
func (g *schemaGenerator) blockBody(name string, body *hclschema.Body) string {
	if g.bodies[body] == "" {
		s := new(jsonSchema)
		g.bodies[body] = g.define(name, s)
		*s = *g.body(body, true)
	}
	return g.bodies[body]
}

// define adds s to the definitions, and returns the reference to it. The name
// keeps only characters that need no escape in a URI or a JSON Pointer.
func (g *schemaGenerator) define(name string, s *jsonSchema) string {
	name = strings.Map(func(r rune) rune {
		if isASCIIWord(r) || r == '.' || r == '-' {
			return r
		}
		return '_'
	}, name)
	g.uses[name]++
	if g.uses[name] > 1 {
		name += ":" + strconv.Itoa(g.uses[name])
	}
	g.defs[name] = s
	return "#/$defs/" + name
}
