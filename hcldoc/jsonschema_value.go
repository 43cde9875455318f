package hcldoc

// This file describes, in JSON Schema, the JSON values that convert to a type and
// meet a constraint.

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/constraint"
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

// durationPattern matches Go's durations. JSON Schema's format of that name is
// ISO 8601's, and would refuse them all.
const durationPattern = `^[+-]?(0|(([0-9]+\.?[0-9]*|\.[0-9]+)(ns|us|µs|μs|ms|s|m|h))+)$`

// attribute describes the whole value of attr.
func (g *schemaGenerator) attribute(attr *hclschema.Attribute) *jsonSchema {
	if attr.Unevaluated {
		return new(jsonSchema).described(attr.Description)
	}
	s := g.value(attr, typeOf(attr)).described(attr.Description)
	s.WriteOnly, s.Default = attr.Secret, jsonText(shownDefault(attr))
	if g.templates {
		s.Default = bytes.ReplaceAll(bytes.ReplaceAll(s.Default, []byte("${"), []byte("$${")), []byte("%{"), []byte("%%{"))
	}
	if attr.Constraint.NotNull {
		s.refuseNull()
	}
	return s
}

func (s *jsonSchema) refuseNull() {
	s.Type = slices.DeleteFunc(s.Type, func(name string) bool { return name == "null" })
	if s.Type == nil {
		s.Not = &jsonSchema{Type: []string{"null"}}
	}
	for _, choice := range append([]*jsonSchema{s}, s.AnyOf...) { // or an editor would offer it
		choice.Enum = slices.DeleteFunc(choice.Enum, func(text json.RawMessage) bool { return string(text) == "null" })
	}
}

// jsonText returns v as JSON, or nil if it has no such form.
func jsonText(v cty.Value) json.RawMessage {
	if v == cty.NilVal {
		return nil
	}
	if text, err := values.AppendJSON(nil, v, true); err == nil && json.Valid(text) {
		return text
	}
	return nil
}

// value describes a part of the value of attr, which has the given type.
func (g *schemaGenerator) value(attr *hclschema.Attribute, ty cty.Type) *jsonSchema {
	switch {
	case ty.IsPrimitiveType():
		return g.primitive(ty, attr.Constraint)
	case ty.IsListType(), ty.IsSetType():
		return g.typed(&jsonSchema{Items: g.value(attr, ty.ElementType())}, "array")
	case ty.IsMapType():
		return g.typed(&jsonSchema{Additional: g.value(attr, ty.ElementType())}, "object")
	case ty.IsTupleType():
		return g.typed(g.tuple(attr, ty.TupleElementTypes()), "array")
	case ty.IsObjectType():
		return g.typed(g.object(attr, ty), "object")
	case ty == cty.DynamicPseudoType && constraint.LimitsElements(attr.Constraint):
		return g.anyValue(attr)
	}
	return &jsonSchema{} // any type, or a capsule with rules of its own
}

// typed limits s to one JSON type, null, templates, and the strings that match
// one of patterns.
func (g *schemaGenerator) typed(s *jsonSchema, jsonType string, patterns ...string) *jsonSchema {
	s.Type = []string{jsonType, "null"}
	s.Pattern = g.anyOfPatterns(patterns...)
	if s.Pattern != "" {
		s.Type = slices.Insert(s.Type, 1, "string")
	}
	return s
}

// anyOfPatterns matches what one of patterns does, and templates if there can be any.
func (g *schemaGenerator) anyOfPatterns(patterns ...string) string {
	if g.templates {
		patterns = append(patterns, templatePattern)
	}
	return strings.Join(patterns, "|")
}

func (g *schemaGenerator) tuple(attr *hclschema.Attribute, elems []cty.Type) *jsonSchema {
	length := len(elems)
	s := &jsonSchema{MinItems: length, MaxItems: &length}
	for _, elem := range elems {
		s.PrefixItems = append(s.PrefixItems, g.value(attr, elem))
	}
	return s
}

func (g *schemaGenerator) object(attr *hclschema.Attribute, ty cty.Type) *jsonSchema {
	s := &jsonSchema{Properties: map[string]*jsonSchema{}}
	for _, member := range membersOf(attr, ty) {
		required := member.Required && (g.options.Rules != hcl.ModelRules || member.Constraint.NotNull)
		s.addProperty(member.Name, g.attribute(member), required)
	}
	if g.options.Strict {
		s.Additional = false
	}
	return s
}

func (g *schemaGenerator) primitive(ty cty.Type, c hclschema.Constraint) *jsonSchema {
	s := new(jsonSchema)
	if ty == cty.String {
		s.Type = []string{"string", "number", "boolean", "null"}
		g.limitText(s, c)
		return g.limitToEnum(s, c, enumAsOtherTypes(c.Enum))
	}
	jsonType, asText := "boolean", boolPattern
	if ty == cty.Number {
		jsonType, asText = "number", numberPattern
		limitRange(s, c)
		if c.Integer {
			jsonType = "integer"
		}
		if g.options.Rules == hcl.ModelRules {
			asText = plainNumberPattern
		}
	}
	return g.limitToEnum(g.typed(s, jsonType, asText), c, nil, "string")
}

// anyValue describes a value of any type, each part of which meets the
// constraint of attr.
func (g *schemaGenerator) anyValue(attr *hclschema.Attribute) *jsonSchema {
	s, c := new(jsonSchema), attr.Constraint
	self := jsonSchema{Ref: g.define(attr.Name, s)}
	s.Items, s.Additional = &self, &self
	limitRange(s, c)
	if c.Integer {
		s.MultipleOf = 1
	}
	g.limitText(s, c)
	g.limitToEnum(s, c, nil, "array", "object")
	return &jsonSchema{Ref: self.Ref}
}

func limitRange(s *jsonSchema, c hclschema.Constraint) {
	if c.Min.Type() == cty.Number {
		s.Minimum = jsonText(c.Min)
	}
	if c.Max.Type() == cty.Number {
		s.Maximum = jsonText(c.Max)
	}
}

func (g *schemaGenerator) limitText(s *jsonSchema, c hclschema.Constraint) {
	if pattern := portablePattern(c.Pattern); pattern != "" {
		s.Pattern = g.anyOfPatterns(pattern)
	}
	if c.Format == hclschema.Duration {
		s.AllOf = append(s.AllOf, &jsonSchema{Pattern: g.anyOfPatterns(durationPattern)})
	}
}

// limitToEnum limits s to the values that c lists, to those in also, and to null,
// templates and the exempt JSON types. It returns s.
func (g *schemaGenerator) limitToEnum(s *jsonSchema, c hclschema.Constraint, also []cty.Value, exempt ...string) *jsonSchema {
	if len(c.Enum) == 0 {
		return s
	}
	if c.Format == hclschema.Duration { // one duration has many spellings
		exempt = append(exempt, "string", "number")
	}
	listed := &jsonSchema{Enum: enumText(slices.Concat(c.Enum, also, []cty.Value{cty.NullVal(cty.String)}))}
	choices := []*jsonSchema{listed}
	if len(exempt) > 0 {
		choices = append(choices, &jsonSchema{Type: slices.Compact(exempt)})
	}
	if g.templates && !slices.Contains(exempt, "string") {
		choices = append(choices, &jsonSchema{Type: []string{"string"}, Pattern: templatePattern})
	}
	if len(choices) == 1 {
		s.Enum = listed.Enum
	} else {
		s.AnyOf = choices
	}
	return s
}

// enumText returns the distinct JSON forms of allowed.
func enumText(allowed []cty.Value) (texts []json.RawMessage) {
	seen := map[string]bool{}
	for _, v := range allowed {
		if text := jsonText(v); text != nil && !seen[string(text)] {
			seen[string(text)] = true
			texts = append(texts, text)
		}
	}
	return texts
}

// enumAsOtherTypes returns the numbers and bools that convert to a string in enum.
func enumAsOtherTypes(enum []cty.Value) (others []cty.Value) {
	for _, v := range enum {
		text, _ := plainString(v)
		if text == "true" || text == "false" {
			others = append(others, cty.BoolVal(text == "true"))
		} else if n, err := values.ParseNumber(text, len(text)); err == nil && values.NumberText(n) == text {
			others = append(others, n)
		}
	}
	return others
}

// labelText describes the text of a label, which is never a template. It returns
// nil if any will do.
func labelText(label hclschema.Label) *jsonSchema {
	s := &jsonSchema{Pattern: portablePattern(label.Constraint.Pattern)}
	if enum := label.Constraint.Enum; !slices.ContainsFunc(enum, func(v cty.Value) bool { return v.Type() != cty.String }) {
		s.Enum = enumText(enum)
	}
	if s.Pattern == "" && s.Enum == nil {
		return nil
	}
	return s
}
