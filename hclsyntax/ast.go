package hclsyntax

import (
	"github.com/hcl/hcl"
	"github.com/zclconf/go-cty/cty"
)

// Node is any part of a syntax tree. Trees are plain data: a node built by
// hand works as well as a parsed one.
type Node interface {
	// Range covers the node's source.
	Range() hcl.Range

	// eachChild visits the nodes directly below this one, in source order.
	eachChild(visit func(Node))
}

// Expression is a node that is also an [hcl.Expression].
type Expression interface {
	Node
	Value(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics)
	Variables() []hcl.Traversal
	StartRange() hcl.Range
}

// LiteralValueExpr is a constant: a number, a keyword, or text within a template.
type LiteralValueExpr struct {
	Val      cty.Value
	SrcRange hcl.Range
}

// ScopeTraversalExpr is a variable followed by attributes and constant keys: a.b[0].
type ScopeTraversalExpr struct {
	Traversal hcl.Traversal
	SrcRange  hcl.Range
}

// RelativeTraversalExpr applies attributes and constant keys to another expression: f().b[0].
type RelativeTraversalExpr struct {
	Source    Expression
	Traversal hcl.Traversal
	SrcRange  hcl.Range
}

// IndexExpr is Collection[Key], where the key has to be computed.
type IndexExpr struct {
	Collection Expression
	Key        Expression

	SrcRange     hcl.Range
	OpenRange    hcl.Range
	BracketRange hcl.Range // both brackets and the key
}

// SplatExpr evaluates Each for every element of Source: a[*].b or a.*.b.
type SplatExpr struct {
	Source Expression
	Each   Expression
	Item   *AnonSymbolExpr // stands for the element, somewhere within Each

	SrcRange    hcl.Range
	MarkerRange hcl.Range // the [*] or .*
}

// AnonSymbolExpr stands for the current element of a splat. Outside its
// splat it is unknown.
type AnonSymbolExpr struct {
	SrcRange hcl.Range
}

// FunctionCallExpr is a call: f(a, b) or f(list...).
type FunctionCallExpr struct {
	Name        string // with any namespaces: a::b
	Args        []Expression
	ExpandFinal bool // "..." follows the last argument

	NameRange       hcl.Range
	OpenParenRange  hcl.Range
	CloseParenRange hcl.Range
}

// UnaryOpExpr is -Val or !Val.
type UnaryOpExpr struct {
	Op  *Operation
	Val Expression

	SrcRange    hcl.Range
	SymbolRange hcl.Range
}

// BinaryOpExpr is an operator between two operands.
type BinaryOpExpr struct {
	LHS Expression
	Op  *Operation
	RHS Expression

	SrcRange hcl.Range
}

// ConditionalExpr is Condition ? TrueResult : FalseResult, or a template's
// "if" directive.
type ConditionalExpr struct {
	Condition   Expression
	TrueResult  Expression
	FalseResult Expression

	SrcRange hcl.Range
}

// TupleConsExpr builds a tuple: [a, b].
type TupleConsExpr struct {
	Exprs []Expression

	SrcRange  hcl.Range
	OpenRange hcl.Range
}

// ObjectConsExpr builds an object: {a = 1}.
type ObjectConsExpr struct {
	Items []ObjectConsItem

	SrcRange  hcl.Range
	OpenRange hcl.Range
}

// ObjectConsItem is one key and value of an object.
type ObjectConsItem struct {
	KeyExpr   Expression
	ValueExpr Expression
}

// ObjectConsKeyExpr wraps each key of an object, and makes a bare word mean
// itself rather than a variable.
type ObjectConsKeyExpr struct {
	Wrapped         Expression
	ForceNonLiteral bool // the key starts with a parenthesis
}

// ForExpr builds a tuple or an object from a collection:
//
//	[for KeyVar, ValVar in CollExpr : ValExpr if CondExpr]
//	{for KeyVar, ValVar in CollExpr : KeyExpr => ValExpr... if CondExpr}
type ForExpr struct {
	KeyVar string // empty if absent
	ValVar string

	CollExpr Expression
	KeyExpr  Expression // nil when building a tuple
	ValExpr  Expression
	CondExpr Expression // nil if absent

	Group bool // "..." gathers the values that share a key

	SrcRange   hcl.Range
	OpenRange  hcl.Range
	CloseRange hcl.Range
}

// TemplateExpr joins its parts into a string. Every quoted string is one.
type TemplateExpr struct {
	Parts []Expression

	SrcRange hcl.Range
}

// TemplateWrapExpr is a template of exactly one interpolation, "${a}", whose
// value keeps its type.
type TemplateWrapExpr struct {
	Wrapped Expression

	SrcRange hcl.Range
}

// TemplateJoinExpr joins the elements of a tuple into a string. It is how a
// template's "for" directive is represented.
type TemplateJoinExpr struct {
	Tuple Expression
}

// ExprSyntaxError stands where an unfinished expression was, such as "a.".
// It evaluates to Placeholder with ParseDiags.
type ExprSyntaxError struct {
	Placeholder cty.Value
	ParseDiags  hcl.Diagnostics
	SrcRange    hcl.Range
}

// ParenthesesExpr is an expression in parentheses. It has the inner
// expression's value, but hides its shape from static analysis.
type ParenthesesExpr struct {
	Expression
	SrcRange hcl.Range
}
