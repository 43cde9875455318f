package hcldec

// This file describes, in JSON Schema, the JSON values that convert to a type.

import (
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// The strings that can stand for a value of another type.
const (
	templatePattern    = `[$%]\{`
	boolPattern        = `^(true|false|1|0)$`
	numberPattern      = `^[+-]?(([0-9]+\.?[0-9]*|\.[0-9]+)([eEpP][+-]?[0-9]+)?|[Ii]nf)$`
	plainNumberPattern = `^-?[0-9]+(\.[0-9]+)?$`
)

func (g *schemaGenerator) value(ty cty.Type) *jsonSchema {
	switch ty = orAny(ty); {
	case ty == cty.String:
		return &jsonSchema{Type: []string{"string", "number", "boolean", "null"}}
	case ty == cty.Bool:
		return g.typed(&jsonSchema{}, "boolean", boolPattern)
	case ty == cty.Number && g.options.Rules == hcl.ModelRules:
		return g.typed(&jsonSchema{}, "number", plainNumberPattern)
	case ty == cty.Number:
		return g.typed(&jsonSchema{}, "number", numberPattern)
	case ty.IsListType(), ty.IsSetType():
		return g.typed(&jsonSchema{Items: g.value(ty.ElementType())}, "array")
	case ty.IsMapType():
		return g.typed(&jsonSchema{Additional: g.value(ty.ElementType())}, "object")
	case ty.IsTupleType():
		return g.typed(g.tuple(ty.TupleElementTypes()), "array")
	case ty.IsObjectType():
		return g.typed(g.object(ty), "object")
	}
	return &jsonSchema{} // any type, or a capsule with rules of its own
}

// typed limits s to one JSON type, null, templates, and the strings that match
// one of patterns.
func (g *schemaGenerator) typed(s *jsonSchema, jsonType string, patterns ...string) *jsonSchema {
	if g.templates {
		patterns = append(patterns, templatePattern)
	}
	s.Type = []string{jsonType, "null"}
	if len(patterns) > 0 {
		s.Type, s.Pattern = slices.Insert(s.Type, 1, "string"), strings.Join(patterns, "|")
	}
	return s
}

func (g *schemaGenerator) tuple(elems []cty.Type) *jsonSchema {
	length := len(elems)
	s := &jsonSchema{MinItems: length, MaxItems: &length}
	for _, elem := range elems {
		s.PrefixItems = append(s.PrefixItems, g.value(elem))
	}
	return s
}

func (g *schemaGenerator) object(ty cty.Type) *jsonSchema {
	s := &jsonSchema{Properties: map[string]*jsonSchema{}}
	for _, name := range values.AttributeNames(ty) {
		required := !ty.AttributeOptional(name) && g.options.Rules != hcl.ModelRules
		s.addProperty(name, g.value(ty.AttributeType(name)), required)
	}
	if g.options.Strict {
		s.Additional = false
	}
	return s
}
