package dynblock

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/zclconf/go-cty/cty"
)

// An iterator is the variable of one dynamic block, linked to those of the
// blocks around it. A nil *iterator is the scope outside them all.
type iterator struct {
	name  string
	value cty.Value
	marks cty.ValueMarks // of the collection, which value does not carry
	outer *iterator

	anyMarks bool // this or an outer one has marks
}

// push returns the scope inside it, in which name stands for an element.
func (it *iterator) push(name string, key, value cty.Value, marks cty.ValueMarks) *iterator {
	return &iterator{
		name:     name,
		value:    cty.ObjectVal(map[string]cty.Value{"key": key, "value": value}),
		marks:    marks,
		outer:    it,
		anyMarks: len(marks) > 0 || (it != nil && it.anyMarks),
	}
}

// find returns the innermost iterator of the given name, or nil.
func (it *iterator) find(name string) *iterator {
	for it != nil && it.name != name {
		it = it.outer
	}
	return it
}

// free returns the references in expr that are not to iterators.
func (it *iterator) free(expr hcl.Expression) []hcl.Traversal {
	return slices.DeleteFunc(slices.Clone(expr.Variables()), func(ref hcl.Traversal) bool {
		return it.find(ref.RootName()) != nil
	})
}

// context returns a child of parent that holds the iterators.
func (it *iterator) context(parent *hcl.EvalContext, marked bool) *hcl.EvalContext {
	ctx := parent.NewChild()
	ctx.Variables = map[string]cty.Value{}
	for ; it != nil; it = it.outer {
		if _, hidden := ctx.Variables[it.name]; hidden {
			continue
		}
		ctx.Variables[it.name] = it.value
		if marked {
			ctx.Variables[it.name] = it.value.WithMarks(it.marks)
		}
	}
	return ctx
}

// evaluate returns the value of expr, without the marks of the collections.
func (it *iterator) evaluate(expr hcl.Expression, ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	v, diags := expr.Value(it.context(ctx, false))
	if len(diags) > 0 && it.anyMarks {
		// These diagnostics may quote an element, and hold its context.
		return expr.Value(it.context(ctx, true))
	}
	return v, diags
}

// bind returns expr with the iterators in scope, and with marks on its value.
func (it *iterator) bind(expr hcl.Expression, marks cty.ValueMarks) hcl.Expression {
	if it == nil {
		return expr
	}
	return &boundExpr{expr, it, marks}
}

// A boundExpr is an expression within the content of a dynamic block.
type boundExpr struct {
	hcl.Expression
	iterators *iterator
	marks     cty.ValueMarks
}

func (e *boundExpr) Value(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	v, diags := e.iterators.evaluate(e.Expression, ctx)
	if !e.iterators.anyMarks {
		return v, diags
	}
	for _, ref := range e.Expression.Variables() {
		if used := e.iterators.find(ref.RootName()); used != nil {
			v = v.WithMarks(used.marks)
		}
	}
	return v.WithMarks(e.marks), diags
}

func (e *boundExpr) Variables() []hcl.Traversal { return e.iterators.free(e.Expression) }

// UnwrapExpression lets static analysis see the expression as it was written.
func (e *boundExpr) UnwrapExpression() hcl.Expression { return e.Expression }

// BindPart gives an element or key of the unwrapped expression the same iterators
// and marks. Package gohcl looks for it, to decode a collection part by part.
func (e *boundExpr) BindPart(part hcl.Expression) hcl.Expression {
	return e.iterators.bind(part, e.marks)
}
