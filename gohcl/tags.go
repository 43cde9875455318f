package gohcl

import (
	"errors"
	"fmt"
	"reflect"
	"strings"

	"github.com/hcl/hcl/hclschema"
	"github.com/zclconf/go-cty/cty"
)

// A role is what a field stands for: the kind in its tag.
type role uint8

const (
	roleAttribute role = iota
	roleBlock
	roleLabel
	roleVariant
	roleRemain
	roleBody
	roleDefRange
	roleTypeRange
	roleLabelRange
	roleAttrRange
	roleAttrNameRange
	roleAttrValueRange
)

var roles = map[string]role{
	"attr":             roleAttribute,
	"block":            roleBlock,
	"label":            roleLabel,
	"variant":          roleVariant,
	"remain":           roleRemain,
	"body":             roleBody,
	"def_range":        roleDefRange,
	"type_range":       roleTypeRange,
	"label_range":      roleLabelRange,
	"attr_range":       roleAttrRange,
	"attr_name_range":  roleAttrNameRange,
	"attr_value_range": roleAttrValueRange,
}

func (r role) isItem() bool      { return r == roleAttribute || r == roleBlock }
func (r role) isValue() bool     { return r == roleAttribute || r == roleLabel }
func (r role) isAttrRange() bool { return r >= roleAttrRange }

// isNamed reports whether a struct may have one such field for each name,
// rather than one in all.
func (r role) isNamed() bool {
	return r.isItem() || r == roleLabel || r == roleVariant || r >= roleLabelRange
}

// A tag is what a field's tags say.
type tag struct {
	name        string
	role        role
	optional    bool
	omitEmpty   bool
	referable   bool
	hasDefault  bool
	defaultText string
	doc         hclschema.Description

	// constraint holds its values as strings, until the field's type is planned.
	constraint hclschema.Constraint
}

// isTagged reports whether a field is meant to have an hcl tag. Package reflect
// does not find a tag that has a stray backslash, as one with a pattern easily does.
func isTagged(tags reflect.StructTag) bool {
	hasPattern := strings.Contains(string(tags), `hcl:"`) && strings.Contains(string(tags), ",match=")
	return tags.Get("hcl") != "" || hasPattern
}

func parseTag(tags reflect.StructTag, rules dialect) (tag, error) {
	text, readable := tags.Lookup("hcl")
	if !readable {
		return tag{}, errors.New("its hcl tag is malformed; double each backslash in it")
	}
	words := splitTag(text)
	t := tag{name: words[0]}
	for i, word := range words[1:] {
		if role, isRole := roles[word]; isRole && i == 0 {
			t.role = role
		} else if !t.setOption(word) {
			return t, fmt.Errorf("%q has no meaning at that place in an hcl tag", word)
		}
	}
	if rules == inherited {
		return t, nil
	}
	t.doc = hclschema.Description(tags.Get("doc"))
	t.defaultText, t.hasDefault = tags.Lookup("default")
	switch {
	case t.name == "" && (t.role.isItem() || t.role == roleVariant):
		return t, errors.New("its hcl tag needs a name")
	case t.hasDefault && t.role != roleAttribute:
		return t, errors.New("only an attribute can have a default")
	}
	return t, nil
}

// splitTag splits at commas, except in a pattern, which runs to the end.
func splitTag(text string) []string {
	if before, pattern, found := strings.Cut(text, ",match="); found {
		return append(strings.Split(before, ","), "match="+pattern)
	}
	return strings.Split(text, ",")
}

// setOption applies one option, and reports whether it suits the tag's role.
func (t *tag) setOption(word string) bool {
	option, argument, _ := strings.Cut(word, "=")
	switch {
	case word == "optional":
		t.optional = true
		return t.role.isItem()
	case word == "omitempty":
		t.optional, t.omitEmpty = true, true
		return t.role.isItem()
	case word == "ref":
		t.referable = true
		return t.role == roleBlock
	case option == "enum":
		for choice := range strings.SplitSeq(argument, "|") {
			t.constraint.Enum = append(t.constraint.Enum, cty.StringVal(choice))
		}
	case option == "min":
		t.constraint.Min = cty.StringVal(argument)
	case option == "max":
		t.constraint.Max = cty.StringVal(argument)
	case option == "match":
		t.constraint.Pattern = argument
	default:
		return false
	}
	return argument != "" && t.role.isValue()
}
