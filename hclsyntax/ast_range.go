package hclsyntax

import "github.com/hcl/hcl"

// Range covers the whole expression.
func (e *LiteralValueExpr) Range() hcl.Range { return e.SrcRange }

// StartRange covers the whole expression.
func (e *LiteralValueExpr) StartRange() hcl.Range { return e.SrcRange }

// Range covers the whole expression.
func (e *ScopeTraversalExpr) Range() hcl.Range { return e.SrcRange }

// StartRange covers the whole expression.
func (e *ScopeTraversalExpr) StartRange() hcl.Range { return e.SrcRange }

// Range covers the whole expression.
func (e *RelativeTraversalExpr) Range() hcl.Range { return e.SrcRange }

// StartRange covers the whole expression.
func (e *RelativeTraversalExpr) StartRange() hcl.Range { return e.SrcRange }

// Range covers the whole expression.
func (e *IndexExpr) Range() hcl.Range { return e.SrcRange }

// StartRange covers the opening bracket.
func (e *IndexExpr) StartRange() hcl.Range { return e.OpenRange }

// Range covers the whole expression.
func (e *SplatExpr) Range() hcl.Range { return e.SrcRange }

// StartRange covers the splat's marker.
func (e *SplatExpr) StartRange() hcl.Range { return e.MarkerRange }

// Range covers the whole expression.
func (e *AnonSymbolExpr) Range() hcl.Range { return e.SrcRange }

// StartRange covers the whole expression.
func (e *AnonSymbolExpr) StartRange() hcl.Range { return e.SrcRange }

// Range covers the whole expression.
func (e *FunctionCallExpr) Range() hcl.Range { return hcl.RangeBetween(e.NameRange, e.CloseParenRange) }

// StartRange covers the name and the opening parenthesis.
func (e *FunctionCallExpr) StartRange() hcl.Range {
	return hcl.RangeBetween(e.NameRange, e.OpenParenRange)
}

// Range covers the whole expression.
func (e *UnaryOpExpr) Range() hcl.Range { return e.SrcRange }

// StartRange covers the operator.
func (e *UnaryOpExpr) StartRange() hcl.Range { return e.SymbolRange }

// Range covers the whole expression.
func (e *BinaryOpExpr) Range() hcl.Range { return e.SrcRange }

// StartRange is that of the left operand.
func (e *BinaryOpExpr) StartRange() hcl.Range { return e.LHS.StartRange() }

// Range covers the whole expression.
func (e *ConditionalExpr) Range() hcl.Range { return e.SrcRange }

// StartRange is that of the condition.
func (e *ConditionalExpr) StartRange() hcl.Range { return e.Condition.StartRange() }

// Range covers the whole expression.
func (e *TupleConsExpr) Range() hcl.Range { return e.SrcRange }

// StartRange covers the opening bracket.
func (e *TupleConsExpr) StartRange() hcl.Range { return e.OpenRange }

// Range covers the whole expression.
func (e *ObjectConsExpr) Range() hcl.Range { return e.SrcRange }

// StartRange covers the opening brace.
func (e *ObjectConsExpr) StartRange() hcl.Range { return e.OpenRange }

// Range covers the whole expression.
func (e *ObjectConsKeyExpr) Range() hcl.Range { return e.Wrapped.Range() }

// StartRange is that of the wrapped expression.
func (e *ObjectConsKeyExpr) StartRange() hcl.Range { return e.Wrapped.StartRange() }

// Range covers the whole expression.
func (e *ForExpr) Range() hcl.Range { return e.SrcRange }

// StartRange covers the opening bracket or brace.
func (e *ForExpr) StartRange() hcl.Range { return e.OpenRange }

// Range covers the whole expression.
func (e *TemplateExpr) Range() hcl.Range { return e.SrcRange }

// StartRange is that of the first part.
func (e *TemplateExpr) StartRange() hcl.Range {
	if len(e.Parts) == 0 {
		return e.SrcRange
	}
	return e.Parts[0].StartRange()
}

// Range covers the whole expression.
func (e *TemplateWrapExpr) Range() hcl.Range { return e.SrcRange }

// StartRange covers the whole expression.
func (e *TemplateWrapExpr) StartRange() hcl.Range { return e.SrcRange }

// Range covers the whole expression.
func (e *TemplateJoinExpr) Range() hcl.Range { return e.Tuple.Range() }

// StartRange is that of the tuple.
func (e *TemplateJoinExpr) StartRange() hcl.Range { return e.Tuple.StartRange() }

// Range covers the whole expression.
func (e *ExprSyntaxError) Range() hcl.Range { return e.SrcRange }

// StartRange covers the whole expression.
func (e *ExprSyntaxError) StartRange() hcl.Range { return e.SrcRange }

// Range covers the expression with its parentheses.
func (e *ParenthesesExpr) Range() hcl.Range { return e.SrcRange }
