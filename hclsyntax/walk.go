package hclsyntax

import "github.com/hcl/hcl"

// Walker is told of each node before and after those below it.
type Walker interface {
	Enter(node Node) hcl.Diagnostics
	Exit(node Node) hcl.Diagnostics
}

// Walk visits node and everything below it, depth first, and returns all that
// the walker reports. A body's attributes come before its blocks, and each
// group is in source order.
func Walk(node Node, w Walker) hcl.Diagnostics {
	var diags hcl.Diagnostics
	var visit func(Node)
	visit = func(node Node) {
		diags = append(diags, w.Enter(node)...)
		node.eachChild(visit)
		diags = append(diags, w.Exit(node)...)
	}
	visit(node)
	return diags
}

// VisitFunc is called by [VisitAll] for each node.
type VisitFunc func(node Node) hcl.Diagnostics

// VisitAll is [Walk] for a caller that needs only to enter nodes.
func VisitAll(node Node, visit VisitFunc) hcl.Diagnostics {
	return Walk(node, enterOnly{visit})
}

type enterOnly struct{ visit VisitFunc }

func (w enterOnly) Enter(node Node) hcl.Diagnostics { return w.visit(node) }
func (w enterOnly) Exit(Node) hcl.Diagnostics       { return nil }

// ChildScope appears in walks, never in trees. It surrounds each clause of a
// "for" in which the loop's variables are bound.
type ChildScope struct {
	LocalNames map[string]struct{}
	Expr       Expression
}

// Range covers the clause.
func (s ChildScope) Range() hcl.Range { return s.Expr.Range() }

func (s ChildScope) eachChild(visit func(Node)) { visit(s.Expr) }

func (b *Body) eachChild(visit func(Node)) {
	visit(b.Attributes)
	visit(b.Blocks)
}

func (attrs Attributes) eachChild(visit func(Node)) { visitEach(visit, attrs.inSourceOrder()...) }
func (blocks Blocks) eachChild(visit func(Node))    { visitEach(visit, blocks...) }
func (a *Attribute) eachChild(visit func(Node))     { visit(a.Expr) }
func (b *Block) eachChild(visit func(Node))         { visit(b.Body) }

func (*LiteralValueExpr) eachChild(func(Node))   {}
func (*ScopeTraversalExpr) eachChild(func(Node)) {}
func (*AnonSymbolExpr) eachChild(func(Node))     {}
func (*ExprSyntaxError) eachChild(func(Node))    {}

func (e *RelativeTraversalExpr) eachChild(visit func(Node)) { visit(e.Source) }
func (e *ParenthesesExpr) eachChild(visit func(Node))       { visit(e.Expression) }
func (e *UnaryOpExpr) eachChild(visit func(Node))           { visit(e.Val) }
func (e *TemplateWrapExpr) eachChild(visit func(Node))      { visit(e.Wrapped) }
func (e *TemplateJoinExpr) eachChild(visit func(Node))      { visit(e.Tuple) }
func (e *IndexExpr) eachChild(visit func(Node))             { visitEach(visit, e.Collection, e.Key) }
func (e *SplatExpr) eachChild(visit func(Node))             { visitEach(visit, e.Source, e.Each) }
func (e *BinaryOpExpr) eachChild(visit func(Node))          { visitEach(visit, e.LHS, e.RHS) }
func (e *FunctionCallExpr) eachChild(visit func(Node))      { visitEach(visit, e.Args...) }
func (e *TupleConsExpr) eachChild(visit func(Node))         { visitEach(visit, e.Exprs...) }
func (e *TemplateExpr) eachChild(visit func(Node))          { visitEach(visit, e.Parts...) }

func (e *ConditionalExpr) eachChild(visit func(Node)) {
	visitEach(visit, e.Condition, e.TrueResult, e.FalseResult)
}

func (e *ObjectConsExpr) eachChild(visit func(Node)) {
	for _, item := range e.Items {
		visitEach(visit, item.KeyExpr, item.ValueExpr)
	}
}

// A bare word is a string, not a reference, so a walk does not see it.
func (e *ObjectConsKeyExpr) eachChild(visit func(Node)) {
	if e.literalName() == "" {
		visit(e.Wrapped)
	}
}

func (e *ForExpr) eachChild(visit func(Node)) {
	visit(e.CollExpr)
	names := map[string]struct{}{e.KeyVar: {}, e.ValVar: {}}
	delete(names, "")
	for _, clause := range [...]Expression{e.KeyExpr, e.ValExpr, e.CondExpr} {
		if clause != nil {
			visit(ChildScope{LocalNames: names, Expr: clause})
		}
	}
}

func visitEach[N Node](visit func(Node), nodes ...N) {
	for _, node := range nodes {
		visit(node)
	}
}
