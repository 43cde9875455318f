package hclsyntax

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
)

// Value returns the constant.
func (e *LiteralValueExpr) Value(*hcl.EvalContext) (cty.Value, hcl.Diagnostics) { return e.Val, nil }

// Value converts the parts to strings and joins them.
func (e *TemplateExpr) Value(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	if text, ok := e.constantText(); ok {
		return text, nil
	}
	return evaluate(e, ctx)
}

// Value looks the variable up in ctx and follows the path from it.
func (e *ScopeTraversalExpr) Value(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	if eval.Unconstrained(ctx) { // a path alone cannot pass the default limits
		if v, diags := e.Traversal.TraverseAbs(ctx); diags == nil {
			return v, nil
		}
	}
	return evaluate(e, ctx)
}

// Value follows the path from the source's value.
func (e *RelativeTraversalExpr) Value(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return evaluate(e, ctx)
}

// Value returns the element that the key selects; see [hcl.Index].
func (e *IndexExpr) Value(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return evaluate(e, ctx)
}

// Value returns a list if the source is a list or set, and otherwise a tuple.
// A source that is no sequence counts as one element, or as none if it is null.
func (e *SplatExpr) Value(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return evaluate(e, ctx)
}

// Value returns the current element, or [cty.DynamicVal] outside the splat.
func (e *AnonSymbolExpr) Value(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return evaluate(e, ctx)
}

// Value looks the function up in ctx and calls it, with each argument converted
// to its parameter's type.
func (e *FunctionCallExpr) Value(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return evaluate(e, ctx)
}

// Value converts the operand and applies the operator.
func (e *UnaryOpExpr) Value(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return evaluate(e, ctx)
}

// Value converts the operands and applies the operator. Both are always evaluated,
// but && and || drop the errors of one that does not decide the result.
func (e *BinaryOpExpr) Value(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return evaluate(e, ctx)
}

// Value returns the chosen result, converted to a type that suits both. Both are
// evaluated, but only the chosen one's errors are reported.
func (e *ConditionalExpr) Value(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return evaluate(e, ctx)
}

// Value returns a tuple of the elements' values.
func (e *TupleConsExpr) Value(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return evaluate(e, ctx)
}

// Value returns an object. Of two items with one key the later wins, unless
// [hcl.EvalOptions] is strict.
func (e *ObjectConsExpr) Value(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return evaluate(e, ctx)
}

// Value returns a bare word as a string, and otherwise the wrapped value.
func (e *ObjectConsKeyExpr) Value(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return evaluate(e, ctx)
}

// Value visits a list or tuple in order, a map or object in the order of its keys,
// and a set with each element as its own key.
func (e *ForExpr) Value(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return evaluate(e, ctx)
}

// Value returns the wrapped value, unconverted.
func (e *TemplateWrapExpr) Value(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return evaluate(e, ctx)
}

// Value converts the tuple's elements to strings and joins them.
func (e *TemplateJoinExpr) Value(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return evaluate(e, ctx)
}

// Value returns the placeholder, with copies of the parser's diagnostics.
func (e *ExprSyntaxError) Value(*hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	var diags hcl.Diagnostics
	for _, d := range e.ParseDiags {
		copied := *d
		diags = append(diags, &copied)
	}
	return e.Placeholder, diags
}
