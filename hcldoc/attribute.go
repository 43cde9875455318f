package hcldoc

// This file answers the questions about an attribute that every document asks.

import (
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/constraint"
	"github.com/hcl/hcl/internal/redact"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

func typeOf(attr *hclschema.Attribute) cty.Type {
	if attr.Type == cty.NilType {
		return cty.DynamicPseudoType
	}
	return attr.Type
}

// shownDefault returns the default of attr if a document may show it, and
// otherwise cty.NilVal.
func shownDefault(attr *hclschema.Attribute) cty.Value {
	if attr.Default == cty.NilVal || attr.Default.ContainsMarked() || redact.HoldsSecret(attr) {
		return cty.NilVal
	}
	return attr.Default
}

// membersOf describes each attribute of an object, of type ty, that lies within
// the value of attr. They are in the order of their names.
func membersOf(attr *hclschema.Attribute, ty cty.Type) []*hclschema.Attribute {
	fields := make(map[string]hclschema.Attribute, len(attr.Fields))
	for _, field := range attr.Fields {
		fields[field.Name] = *field
	}
	var members []*hclschema.Attribute
	for _, name := range values.AttributeNames(ty) {
		member := fields[name]
		member.Name, member.Type, member.Required = name, ty.AttributeType(name), !ty.AttributeOptional(name)
		member.Secret = member.Secret || attr.Secret
		if !constraint.LimitsElements(member.Constraint) {
			notNull := member.Constraint.NotNull
			member.Constraint = attr.Constraint
			member.Constraint.NotNull = notNull
		}
		members = append(members, &member)
	}
	return members
}

// plainString returns the text of v, if it is a string with no mark.
func plainString(v cty.Value) (string, bool) {
	if v.Type() != cty.String || !values.IsPlain(v) {
		return "", false
	}
	return v.AsString(), true
}
