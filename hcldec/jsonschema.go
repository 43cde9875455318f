package hcldec

// This file describes bodies and blocks in JSON Schema. The JSON syntax allows
// an object or an array in most places, and a keyword that does not concern a
// value's type is ignored, so one schema can carry the keywords for both.

import (
	"encoding/json"
	"regexp"
	"slices"
	"strconv"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/values"
)

// JSONSchema returns a JSON Schema (draft 2020-12) for the files in the JSON
// syntax that [Decode] accepts with spec and ctx. It is one line of JSON.
//
// Unless ctx is nil, strings are templates, and one that holds "${" or "%{" is
// allowed whatever type is wanted. The options of ctx choose the conversions
// allowed, and whether an object may have attributes that its type lacks.
//
// A schema cannot tell what a template, a transform or a validation will give,
// whether values of an open type have a common one, or whether a name or a set
// of labels is repeated, and it cannot count blocks that have labels or are
// spread over an array at the root. It allows all of those. It is stricter than
// decoding in two ways: it checks what a fallback reads even if that would go
// unused, and each element of an array of blocks must be an object.
func JSONSchema(spec Spec, ctx *hcl.EvalContext) []byte {
	g := schemaGenerator{
		templates: !eval.LiteralOnly(ctx),
		options:   ctx.Options(),
		defs:      map[string]*jsonSchema{},
		bodies:    map[blockReader]string{},
		uses:      map[string]int{},
	}
	root := g.file(spec)
	root.Dialect, root.Defs = "https://json-schema.org/draft/2020-12/schema", g.defs
	text, _ := json.Marshal(root) // a tree of plain data and valid JSON
	return text
}

// A jsonSchema has the keywords that the generator uses. The zero value allows
// anything.
type jsonSchema struct {
	Dialect string          `json:"$schema,omitempty"`
	Ref     string          `json:"$ref,omitempty"`
	Type    []string        `json:"type,omitempty"`
	Default json.RawMessage `json:"default,omitempty"`
	AllOf   []*jsonSchema   `json:"allOf,omitempty"`
	Pattern string          `json:"pattern,omitempty"`

	Properties    map[string]*jsonSchema `json:"properties,omitempty"`
	Required      []string               `json:"required,omitempty"`
	Additional    any                    `json:"additionalProperties,omitempty"` // a *jsonSchema, or false
	MinProperties int                    `json:"minProperties,omitempty"`

	PrefixItems []*jsonSchema `json:"prefixItems,omitempty"`
	Items       *jsonSchema   `json:"items,omitempty"`
	Contains    *jsonSchema   `json:"contains,omitempty"`
	MinItems    int           `json:"minItems,omitempty"`
	MaxItems    *int          `json:"maxItems,omitempty"`

	Defs map[string]*jsonSchema `json:"$defs,omitempty"`
}

// commentName is the property that a body ignores.
const commentName = "//"

type schemaGenerator struct {
	templates bool
	options   hcl.EvalOptions

	defs   map[string]*jsonSchema
	bodies map[blockReader]string // references to the definitions made so far
	uses   map[string]int         // of each name, to keep those of defs apart
}

// file describes the root body: one object, or an array of objects that each
// hold a part of it.
func (g *schemaGenerator) file(spec Spec) *jsonSchema {
	root := g.body(spec, true)
	root.Type = []string{"object", "array"}
	root.Items = g.body(spec, false)
	root.Items.Type = []string{"object"}
	for _, name := range root.Required {
		root.AllOf = append(root.AllOf, &jsonSchema{Contains: &jsonSchema{Required: []string{name}}})
	}
	return root
}

// body describes the properties of a whole body or, if whole is false, of a
// part of one, which need not hold anything.
func (g *schemaGenerator) body(spec Spec, whole bool) *jsonSchema {
	s := &jsonSchema{Properties: map[string]*jsonSchema{commentName: {}}, Additional: false}
	for leaf := range leaves(spec) {
		switch leaf := leaf.(type) {
		case *AttrSpec:
			s.addProperty(leaf.Name, g.value(leaf.Type), leaf.Required && whole)
		case blockReader:
			least, most := blockCount(leaf)
			if !whole {
				least = 0
			}
			s.addProperty(leaf.blockShape().typeName, g.blocks(leaf, least, most), least > 0)
		}
	}
	noteDefaults(s, spec)
	return s
}

func (s *jsonSchema) addProperty(name string, property *jsonSchema, required bool) {
	if earlier := s.Properties[name]; earlier != nil {
		earlier.AllOf = append(earlier.AllOf, property)
	} else {
		s.Properties[name] = property
	}
	if i, listed := slices.BinarySearch(s.Required, name); required && !listed {
		s.Required = slices.Insert(s.Required, i, name)
	}
}

// noteDefaults records, for editors to offer, the literals that stand in for
// absent attributes.
func noteDefaults(body *jsonSchema, spec Spec) {
	if d, ok := spec.(*DefaultSpec); ok {
		attr, isAttr := d.Primary.(*AttrSpec)
		if literal, isLiteral := d.Default.(*LiteralSpec); isAttr && isLiteral {
			if text, err := values.AppendJSON(nil, literal.Value, true); err == nil && json.Valid(text) {
				body.Properties[attr.Name].Default = text
			}
		}
	}
	if c, ok := spec.(composite); ok {
		for _, part := range c.parts() {
			noteDefaults(body, part)
		}
	}
}

// blockCount returns how many blocks with the same labels spec allows. A most
// of zero means any number.
func blockCount(spec blockReader) (least, most int) {
	required := false
	switch spec := spec.(type) {
	case *BlockListSpec:
		return spec.MinItems, spec.MaxItems
	case *BlockSetSpec:
		return spec.MinItems, spec.MaxItems
	case *BlockTupleSpec:
		return spec.MinItems, spec.MaxItems
	case *BlockSpec:
		required = spec.Required
	case *BlockAttrsSpec:
		required = spec.Required
	}
	if required {
		return 1, 1
	}
	return 0, 1
}

// blocks describes the property that holds the blocks that spec reads: a level
// of objects for each label, and then one body, an array of them, or null.
func (g *schemaGenerator) blocks(spec blockReader, least, most int) *jsonSchema {
	shape := spec.blockShape()
	labels := shape.labelNames()
	if len(labels) > 0 {
		least = 0
	}
	s := objectOrArray(g.blockBody(spec))
	switch {
	case least <= 0:
		s.Type = append(s.Type, "null")
	case least > 1:
		s.Type = []string{"array"}
	}
	if s.MinItems = max(least, 0); most > 0 {
		s.MaxItems = &most
	}
	for _, label := range slices.Backward(labels) {
		s = objectOrArray(g.define(shape.typeName+"."+label, &jsonSchema{Additional: s}))
		s.MinProperties, s.Contains = 1, &jsonSchema{MinProperties: 1}
	}
	return s
}

func objectOrArray(ref string) *jsonSchema {
	return &jsonSchema{Type: []string{"object", "array"}, Ref: ref, Items: &jsonSchema{Type: []string{"object"}, Ref: ref}}
}

// blockBody returns a reference to the description of the blocks' bodies. It
// makes the reference first, since a spec may contain itself.
func (g *schemaGenerator) blockBody(spec blockReader) string {
	if ref, ok := g.bodies[spec]; ok {
		return ref
	}
	s := new(jsonSchema)
	ref := g.define(spec.blockShape().typeName, s)
	g.bodies[spec] = ref
	if attrs, ok := spec.(*BlockAttrsSpec); ok {
		*s = jsonSchema{Properties: map[string]*jsonSchema{commentName: {}}, Additional: g.value(attrs.ElementType)}
	} else {
		*s = *g.body(spec.blockShape().nested, true)
	}
	return ref
}

var needsEscape = regexp.MustCompile(`[^A-Za-z0-9_.-]`)

// define adds s to the definitions, and returns the reference to it.
func (g *schemaGenerator) define(name string, s *jsonSchema) string {
	name = needsEscape.ReplaceAllString(name, "_")
	if g.uses[name]++; g.uses[name] > 1 {
		name += ":" + strconv.Itoa(g.uses[name])
	}
	g.defs[name] = s
	return "#/$defs/" + name
}
