// Package schema reports the ways in which a body can fail its schema, in the
// same words for every kind of body.
package schema

import (
	"fmt"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/describe"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/suggest"
)

// MissingAttribute reports that a required attribute is absent.
func MissingAttribute(name string, at hcl.Range) *hcl.Diagnostic {
	return errMissingAttribute.At(at, name)
}

// UnsupportedAttribute reports an attribute that s lacks. It suggests no name
// that is among those present.
func UnsupportedAttribute(s *hcl.BodySchema, present hcl.Attributes, name string, at hcl.Range) *hcl.Diagnostic {
	if _, isBlock := FindBlock(s, name); isBlock {
		return errBlockAsAttribute.At(at, name)
	}
	unset := func(yield func(string) bool) {
		for _, attr := range s.Attributes {
			if present[attr.Name] == nil && !yield(attr.Name) {
				return
			}
		}
	}
	return errUnsupportedAttribute.At(at, diag.Clip(name), suggest.Hint(name, unset))
}

// UnsupportedBlock reports a type of block that s lacks.
func UnsupportedBlock(s *hcl.BodySchema, typeName string, at hcl.Range) *hcl.Diagnostic {
	if HasAttribute(s, typeName) {
		return errAttributeAsBlock.At(at, typeName)
	}
	types := func(yield func(string) bool) {
		for _, block := range s.Blocks {
			if !yield(block.Type) {
				return
			}
		}
	}
	return errUnsupportedBlock.At(at, diag.Clip(typeName), suggest.Hint(typeName, types))
}

// UnexpectedBlock reports a block in a body that is read as attributes only.
func UnexpectedBlock(typeName string, at hcl.Range) *hcl.Diagnostic {
	return errUnexpectedBlock.At(at, diag.Clip(typeName))
}

// MissingLabel reports a block that has only the first have of its labels.
func MissingLabel(header hcl.BlockHeaderSchema, have int, at hcl.Range) *hcl.Diagnostic {
	return errMissingLabel.At(at, header.Type, header.LabelNames[have], labelCount(header), sample(header))
}

// ExtraLabel reports the first label too many.
func ExtraLabel(header hcl.BlockHeaderSchema, at hcl.Range) *hcl.Diagnostic {
	return errExtraLabel.At(at, header.Type, labelCount(header), sample(header))
}

func labelCount(header hcl.BlockHeaderSchema) string {
	if len(header.LabelNames) == 0 {
		return "no labels"
	}
	return describe.Count(len(header.LabelNames), "label")
}

func sample(header hcl.BlockHeaderSchema) string {
	text := header.Type
	for _, name := range header.LabelNames {
		text += fmt.Sprintf(" %q", name)
	}
	return text + " { ... }"
}

// HasAttribute reports whether s has an attribute of the given name.
func HasAttribute(s *hcl.BodySchema, name string) bool {
	return slices.ContainsFunc(s.Attributes, func(attr hcl.AttributeSchema) bool { return attr.Name == name })
}

// FindBlock returns what s says of a type of block. If it lists the type more
// than once, the last entry counts.
func FindBlock(s *hcl.BodySchema, typeName string) (hcl.BlockHeaderSchema, bool) {
	for _, header := range slices.Backward(s.Blocks) {
		if header.Type == typeName {
			return header, true
		}
	}
	return hcl.BlockHeaderSchema{}, false
}
