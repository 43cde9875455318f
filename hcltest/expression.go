package hcltest

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// MockExprLiteral returns an expression that always gives val. A list or a tuple
// also answers [hcl.ExprList], and a map or an object [hcl.ExprMap].
func MockExprLiteral(val cty.Value) hcl.Expression { return literal{val} }

type literal struct{ Val cty.Value }

func (e literal) Value(*hcl.EvalContext) (cty.Value, hcl.Diagnostics) { return e.Val, nil }
func (e literal) Variables() []hcl.Traversal                          { return nil }
func (e literal) Range() hcl.Range                                    { return hcl.Range{Filename: "MockExprLiteral"} }
func (e literal) StartRange() hcl.Range                               { return e.Range() }

func (e literal) ExprList() []hcl.Expression {
	if ty := e.Val.Type(); !values.IsPlain(e.Val) || !ty.IsListType() && !ty.IsTupleType() {
		return nil
	}
	elems := []hcl.Expression{}
	for _, elem := range values.Elements(e.Val) {
		elems = append(elems, literal{elem})
	}
	return elems
}

func (e literal) ExprMap() []hcl.KeyValuePair {
	if !values.IsPlain(e.Val) || !values.IsMapping(e.Val.Type()) {
		return nil
	}
	items := []hcl.KeyValuePair{}
	for key, elem := range values.Entries(e.Val) {
		items = append(items, hcl.KeyValuePair{Key: literal{cty.StringVal(key)}, Value: literal{elem}})
	}
	return items
}

// MockExprVariable returns an expression that gives the value of a variable.
func MockExprVariable(name string) hcl.Expression { return variable(name) }

type variable string

func (e variable) Value(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	for ; ctx != nil; ctx = ctx.Parent() {
		if val, ok := ctx.Variables[string(e)]; ok {
			return val, nil
		}
	}
	return cty.DynamicVal, hcl.Diagnostics{errUndefined.New(string(e))}
}

func (e variable) Variables() []hcl.Traversal { return []hcl.Traversal{e.AsTraversal()} }
func (e variable) Range() hcl.Range           { return hcl.Range{Filename: "MockExprVariable"} }
func (e variable) StartRange() hcl.Range      { return e.Range() }

func (e variable) AsTraversal() hcl.Traversal {
	return hcl.Traversal{hcl.TraverseRoot{Name: string(e), SrcRange: e.Range()}}
}

// MockExprTraversal returns an expression that follows an absolute traversal.
func MockExprTraversal(traversal hcl.Traversal) hcl.Expression { return reference{traversal} }

// MockExprTraversalSrc is [MockExprTraversal] for a traversal in the native
// syntax, such as "a.b[0]". Like regexp.MustCompile it is meant for a constant,
// and panics if src is not valid.
func MockExprTraversalSrc(src string) hcl.Expression {
	traversal, diags := hclsyntax.ParseTraversalAbs([]byte(src), "MockExprTraversal", hcl.Pos{})
	if diags.HasErrors() {
		panic(diags)
	}
	return reference{traversal}
}

type reference struct{ Traversal hcl.Traversal }

func (e reference) Value(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return e.Traversal.TraverseAbs(ctx)
}

func (e reference) Variables() []hcl.Traversal { return []hcl.Traversal{e.Traversal} }
func (e reference) Range() hcl.Range           { return e.Traversal.SourceRange() }
func (e reference) StartRange() hcl.Range      { return e.Range() }
func (e reference) AsTraversal() hcl.Traversal { return e.Traversal }

// MockExprList returns an expression that gives a list of the values of exprs, or
// a tuple if their types differ. It answers [hcl.ExprList] with exprs.
func MockExprList(exprs []hcl.Expression) hcl.Expression { return list{exprs} }

type list struct{ Exprs []hcl.Expression }

func (e list) Value(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	var diags hcl.Diagnostics
	elems := make([]cty.Value, len(e.Exprs))
	for i, expr := range e.Exprs {
		val, more := expr.Value(ctx)
		elems[i], diags = val, append(diags, more...)
	}
	switch {
	case len(elems) == 0:
		return cty.ListValEmpty(cty.DynamicPseudoType), nil
	case cty.CanListVal(elems):
		return cty.ListVal(elems), diags
	}
	return cty.TupleVal(elems), diags
}

func (e list) Variables() (traversals []hcl.Traversal) {
	for _, expr := range e.Exprs {
		traversals = append(traversals, expr.Variables()...)
	}
	return traversals
}

func (e list) Range() hcl.Range           { return hcl.Range{Filename: "MockExprList"} }
func (e list) StartRange() hcl.Range      { return e.Range() }
func (e list) ExprList() []hcl.Expression { return e.Exprs }
