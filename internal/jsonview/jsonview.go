// Package jsonview declares what the bodies and expressions of package json offer
// to the rest of the library, beyond the interfaces of package hcl.
package jsonview

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
)

// SchemaProperty is the property by which a file names its JSON Schema, for editors.
// It is ignored at the top level, unless the application asks for it.
const SchemaProperty = "$schema"

// A Body is a body in the JSON syntax.
type Body interface {
	hcl.Body

	// Expression returns the whole of the body's JSON as a value, for code that
	// looks at a file without a schema.
	Expression() hcl.Expression

	// RewriteTemplates has every template in the body's file go through rewrite
	// once it is parsed. It must be called before the file is shared.
	RewriteTemplates(rewrite Rewriter)
}

// A Rewriter changes the tree of a template in place. text is the template's
// source, and the tree's ranges count its first byte as being at offset.
type Rewriter func(tree hclsyntax.Expression, text []byte, offset int)

// An Expression is an expression in the JSON syntax.
type Expression interface {
	hcl.Expression

	// References is Variables with ranges that allow for the escapes in strings.
	References() []hcl.Traversal

	// ExprList returns the elements of an array, and nil for any other value.
	ExprList() []hcl.Expression

	// ExprMap returns the properties of an object, and nil for any other value.
	ExprMap() []hcl.KeyValuePair

	// Text returns the value of a string that has no escape and no template
	// sequence, and whether the expression is one.
	Text() (string, bool)

	// Numeral returns the source of a number, and whether the expression is one.
	Numeral() (string, bool)

	// Template returns the tree that a string is evaluated as. The tree is nil
	// for any other value, and after an error.
	Template() (hclsyntax.Expression, hcl.Diagnostics)
}

// References returns the references in an expression of any syntax, with the
// ranges that a diagnostic needs.
func References(expr hcl.Expression) []hcl.Traversal {
	if exact, ok := expr.(Expression); ok {
		return exact.References()
	}
	return expr.Variables()
}

// Trees calls visit with each native tree in expr: itself, if it is native, and
// otherwise the templates in its strings.
func Trees(expr hcl.Expression, visit func(hclsyntax.Expression)) {
	switch expr := hcl.UnwrapExpression(expr).(type) {
	case hclsyntax.Expression:
		visit(expr)
	case Expression:
		if tree, _ := expr.Template(); tree != nil {
			visit(tree)
			return
		}
		for _, element := range expr.ExprList() {
			Trees(element, visit)
		}
		for _, item := range expr.ExprMap() {
			Trees(item.Key, visit)
			Trees(item.Value, visit)
		}
	}
}
