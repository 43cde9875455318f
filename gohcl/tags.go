package gohcl

import (
	"errors"
	"fmt"
	"reflect"
	"strings"
)

// A role is what a field stands for: the kind in its tag.
type role uint8

const (
	roleAttribute role = iota
	roleBlock
	roleLabel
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
func (r role) isAttrRange() bool { return r >= roleAttrRange }

// isNamed reports whether a struct may have one such field for each name,
// rather than one in all.
func (r role) isNamed() bool { return r.isItem() || r == roleLabel || r >= roleLabelRange }

// A tag is what a field's tags say.
type tag struct {
	name        string
	role        role
	optional    bool
	omitEmpty   bool
	hasDefault  bool
	defaultText string
}

func parseTag(tags reflect.StructTag, rules dialect) (tag, error) {
	words := strings.Split(tags.Get("hcl"), ",")
	t := tag{name: words[0]}
	for i, word := range words[1:] {
		switch role, isRole := roles[word]; {
		case isRole && i == 0:
			t.role = role
		case word == "optional" && t.role.isItem():
			t.optional = true
		case word == "omitempty" && t.role.isItem():
			t.optional, t.omitEmpty = true, true
		default:
			return t, fmt.Errorf("%q has no meaning at that place in an hcl tag", word)
		}
	}
	if rules == inherited {
		return t, nil
	}
	t.defaultText, t.hasDefault = tags.Lookup("default")
	switch {
	case t.name == "" && t.role.isItem():
		return t, errors.New("its hcl tag needs a name")
	case t.hasDefault && t.role != roleAttribute:
		return t, errors.New("only an attribute can have a default")
	}
	return t, nil
}
