// Package hcl is the information model that every HCL syntax maps to: files,
// bodies, expressions, positions and diagnostics.
//
// A parser (package hclsyntax or json) turns bytes into a [File]. Its [Body] is
// opaque until a [BodySchema] says which attributes and blocks to expect, since
// JSON cannot tell the two apart. Each attribute holds an [Expression], which
// gives a go-cty value when evaluated in an [EvalContext].
//
// Most programs leave those steps to package hclsimple, gohcl or hcldec.
//
// Evaluation never writes to a file or a context, so any number of goroutines
// may share both.
package hcl

import "github.com/zclconf/go-cty/cty"

// File is one parsed source file.
type File struct {
	Body  Body
	Bytes []byte

	// Nav lets package hcled describe a position in the file. Its type belongs
	// to the parser, and it may be nil.
	Nav any
}

// Body is a set of attributes and a sequence of blocks. Its methods return
// whatever they could read even when they also return errors.
type Body interface {
	// Content reads the body by schema, and reports anything the schema lacks.
	Content(schema *BodySchema) (*BodyContent, Diagnostics)

	// PartialContent reads what schema names, and returns the rest as a body.
	PartialContent(schema *BodySchema) (*BodyContent, Body, Diagnostics)

	// JustAttributes reads every item as an attribute, whatever its name.
	JustAttributes() (Attributes, Diagnostics)

	// MissingItemRange is where to report that something is absent.
	MissingItemRange() Range
}

// BodyContent is what a schema found in a body.
type BodyContent struct {
	Attributes Attributes
	Blocks     Blocks

	MissingItemRange Range
}

// Attribute is a name with an expression.
type Attribute struct {
	Name string
	Expr Expression

	Range     Range
	NameRange Range
}

// Attributes holds attributes by name.
type Attributes map[string]*Attribute

// Block is a nested body with a type name and any number of labels.
type Block struct {
	Type   string
	Labels []string
	Body   Body

	DefRange    Range // the header: type name and labels
	TypeRange   Range
	LabelRanges []Range
}

// Blocks is a sequence of blocks in source order.
type Blocks []*Block

// OfType returns the blocks with the given type name, in order.
func (blocks Blocks) OfType(typeName string) Blocks {
	matches := Blocks{}
	for _, block := range blocks {
		if block.Type == typeName {
			matches = append(matches, block)
		}
	}
	return matches
}

// ByType groups the blocks by type name, keeping their order within each group.
func (blocks Blocks) ByType() map[string]Blocks {
	groups := map[string]Blocks{}
	for _, block := range blocks {
		groups[block.Type] = append(groups[block.Type], block)
	}
	return groups
}

// Expression is a literal or a computation, in any syntax.
type Expression interface {
	// Value evaluates the expression. A nil context allows no variables or
	// functions. After an error the value is a placeholder, often unknown.
	Value(ctx *EvalContext) (cty.Value, Diagnostics)

	// Variables lists the references that Value would look up in its context.
	Variables() []Traversal

	// Range covers the whole expression.
	Range() Range

	// StartRange covers a short leading part, such as an opening bracket.
	StartRange() Range
}
