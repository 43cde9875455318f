package hclsyntax

import (
	"github.com/hcl/hcl"
	"github.com/zclconf/go-cty/cty"
)

// Value returns the constant.
func (e *LiteralValueExpr) Value(*hcl.EvalContext) (cty.Value, hcl.Diagnostics) { return e.Val, nil }

// Value is unknown.
func (e *ScopeTraversalExpr) Value(*hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return cty.DynamicVal, nil
}

// Value is unknown.
func (e *RelativeTraversalExpr) Value(*hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return cty.DynamicVal, nil
}

// Value is unknown.
func (e *IndexExpr) Value(*hcl.EvalContext) (cty.Value, hcl.Diagnostics) { return cty.DynamicVal, nil }

// Value is unknown.
func (e *SplatExpr) Value(*hcl.EvalContext) (cty.Value, hcl.Diagnostics) { return cty.DynamicVal, nil }

// Value is unknown.
func (e *AnonSymbolExpr) Value(*hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return cty.DynamicVal, nil
}

// Value is unknown.
func (e *FunctionCallExpr) Value(*hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return cty.DynamicVal, nil
}

// Value is unknown.
func (e *UnaryOpExpr) Value(*hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return cty.DynamicVal, nil
}

// Value is unknown.
func (e *BinaryOpExpr) Value(*hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return cty.DynamicVal, nil
}

// Value is unknown.
func (e *ConditionalExpr) Value(*hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return cty.DynamicVal, nil
}

// Value is unknown.
func (e *TupleConsExpr) Value(*hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return cty.DynamicVal, nil
}

// Value is unknown.
func (e *ObjectConsExpr) Value(*hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return cty.DynamicVal, nil
}

// Value is unknown.
func (e *ObjectConsKeyExpr) Value(*hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return cty.DynamicVal, nil
}

// Value is unknown.
func (e *ForExpr) Value(*hcl.EvalContext) (cty.Value, hcl.Diagnostics) { return cty.DynamicVal, nil }

// Value is unknown.
func (e *TemplateExpr) Value(*hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return cty.DynamicVal, nil
}

// Value is unknown.
func (e *TemplateWrapExpr) Value(*hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return cty.DynamicVal, nil
}

// Value is unknown.
func (e *TemplateJoinExpr) Value(*hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return cty.DynamicVal, nil
}

// Value is unknown.
func (e *ExprSyntaxError) Value(*hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return cty.DynamicVal, nil
}
