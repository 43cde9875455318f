package hcl

import "github.com/zclconf/go-cty/cty"

// Static analysis reads an expression's shape without evaluating it. An
// expression opts in to each analysis by having one method, which returns nil
// if this expression has the wrong shape.
type (
	staticList      interface{ ExprList() []Expression }
	staticMap       interface{ ExprMap() []KeyValuePair }
	staticCall      interface{ ExprCall() *StaticCall }
	staticTraversal interface{ AsTraversal() Traversal }
	wrapper         interface{ UnwrapExpression() Expression }
)

// KeyValuePair is one item of a static map.
type KeyValuePair struct {
	Key   Expression
	Value Expression
}

// StaticCall is a function call that has not been made.
type StaticCall struct {
	Name      string
	NameRange Range
	Arguments []Expression
	ArgsRange Range
}

// ExprList returns the elements of an expression written as a list.
// An expression supports it with a method ExprList() []Expression.
func ExprList(expr Expression) ([]Expression, Diagnostics) {
	if list, ok := unwrapTo[staticList](expr); ok {
		if elems := list.ExprList(); elems != nil {
			return elems, nil
		}
	}
	return nil, Diagnostics{errNotStaticList.at(expr.StartRange().Ptr())}
}

// ExprMap returns the items of an expression written as an object.
// An expression supports it with a method ExprMap() []KeyValuePair.
func ExprMap(expr Expression) ([]KeyValuePair, Diagnostics) {
	if object, ok := unwrapTo[staticMap](expr); ok {
		if items := object.ExprMap(); items != nil {
			return items, nil
		}
	}
	return nil, Diagnostics{errNotStaticMap.at(expr.StartRange().Ptr())}
}

// ExprCall returns the name and arguments of an expression written as a call.
// An expression supports it with a method ExprCall() *StaticCall.
func ExprCall(expr Expression) (*StaticCall, Diagnostics) {
	if caller, ok := unwrapTo[staticCall](expr); ok {
		if call := caller.ExprCall(); call != nil {
			return call, nil
		}
	}
	return nil, Diagnostics{errNotStaticCall.at(expr.StartRange().Ptr())}
}

// AbsTraversalForExpr returns the path of an expression written as a name
// followed by attributes and constant keys.
// An expression supports it with a method AsTraversal() Traversal.
func AbsTraversalForExpr(expr Expression) (Traversal, Diagnostics) {
	if path := traversalOf(expr); path != nil {
		return path, nil
	}
	return nil, Diagnostics{errNotStaticTraversal.at(expr.Range().Ptr())}
}

// RelTraversalForExpr is like [AbsTraversalForExpr], but takes the leading
// name for an attribute of some value that the caller will supply.
func RelTraversalForExpr(expr Expression) (Traversal, Diagnostics) {
	path, diags := AbsTraversalForExpr(expr)
	if path.IsRelative() {
		return path, diags
	}
	first := TraverseAttr{Name: path.RootName(), SrcRange: path[0].SourceRange()}
	return append(Traversal{first}, path[1:]...), diags
}

// ExprAsKeyword returns the word that expr consists of, or "" if it is
// anything more or other than one word.
func ExprAsKeyword(expr Expression) string {
	if path := traversalOf(expr); len(path) == 1 {
		return path.RootName()
	}
	return ""
}

func traversalOf(expr Expression) Traversal {
	if reference, ok := unwrapTo[staticTraversal](expr); ok {
		return reference.AsTraversal()
	}
	return nil
}

// UnwrapExpression returns the innermost expression that expr wraps, or expr
// itself. A wrapper is an expression with a method UnwrapExpression()
// Expression; static analysis sees through it.
func UnwrapExpression(expr Expression) Expression {
	for inner := unwrapOnce(expr); inner != nil; inner = unwrapOnce(expr) {
		expr = inner
	}
	return expr
}

// UnwrapExpressionUntil returns the outermost of expr and the expressions it
// wraps that satisfies found, or nil if none does.
func UnwrapExpressionUntil(expr Expression, found func(Expression) bool) Expression {
	for expr != nil && !found(expr) {
		expr = unwrapOnce(expr)
	}
	return expr
}

func unwrapOnce(expr Expression) Expression {
	if w, ok := expr.(wrapper); ok {
		return w.UnwrapExpression()
	}
	return nil
}

// unwrapTo returns the outermost of expr and the expressions it wraps that is a T.
func unwrapTo[T any](expr Expression) (T, bool) {
	for {
		found, ok := expr.(T)
		if ok || expr == nil {
			return found, ok
		}
		expr = unwrapOnce(expr)
	}
}

// StaticExpr returns an expression that always gives val, and claims to have
// been written at rng.
func StaticExpr(val cty.Value, rng Range) Expression { return constant{val, rng} }

type constant struct {
	val cty.Value
	rng Range
}

func (c constant) Value(*EvalContext) (cty.Value, Diagnostics) { return c.val, nil }
func (c constant) Variables() []Traversal                      { return nil }
func (c constant) Range() Range                                { return c.rng }
func (c constant) StartRange() Range                           { return c.rng }
