package hclsyntax

// Evaluation is one walk of the tree by an evaluator, which collects the
// diagnostics, holds the variables of loops and pays for each node. Each family
// of constructs has a file eval_*.go.
//
// An error does not stop the walk. The expression at fault gives a placeholder,
// usually unknown, on which the enclosing ones raise no further error. Errors are
// listed as they are met, so that a cause comes before its effects. Passing a
// limit does stop the walk, and replaces whatever else was reported.
//
// A value travels with a bound on its size, so that none has to be measured in
// the usual case. Package budget gives the reasons. The two are separate results
// because Go keeps a struct of their size in memory, which slows every node.

import (
	"sync"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/evalstate"
	"github.com/zclconf/go-cty/cty"
)

type evaluator struct {
	walkState

	// These are kept from one walk to the next.
	scratch eval.Scratch
	scopes  *loopScope // not in use, and linked by their outer fields
}

type walkState struct {
	ctx   *hcl.EvalContext // the caller's, which may be nil
	loop  *loopScope       // the innermost "for" in progress
	item  *evalstate.Item  // the innermost splat's element
	diags hcl.Diagnostics  // some may be drafts; see eval_report.go
	spare *draft           // one that was dropped, for the next error to use

	// concealed is set while an element of a marked collection is in scope. The
	// element has lost the marks, so any value may be a secret.
	concealed bool

	run     eval.Run
	owed    budget.Cost // see eval_cost.go
	depth   int         // expressions in progress
	effects int         // calls so far of code that may not give the same result twice
}

// unknownResult is the placeholder for an expression that failed.
func unknownResult() (cty.Value, budget.Bound) { return cty.DynamicVal, budget.Bound{} }

// scalar returns a string, number or bool that an expression made.
func scalar(v cty.Value) (cty.Value, budget.Bound) { return v, budget.Scalar }

// built returns a collection that an expression made.
func (ev *evaluator) built(v cty.Value, bound budget.Bound) (cty.Value, budget.Bound) {
	return v, ev.run.Checked(v, bound)
}

// idleEvaluators spares a short expression the cost of setting up. It is a pool so
// that a program which stops evaluating lets its functions go.
var idleEvaluators = sync.Pool{New: func() any { return new(evaluator) }}

func evaluate(expr Expression, ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	ev := idleEvaluators.Get().(*evaluator)
	ev.ctx, ev.run = ctx, ev.scratch.Join(ctx)
	if ctx != nil {
		state := evalstate.Of(ctx)
		ev.item, ev.concealed = state.Item, state.Concealed
	}
	v, diags := ev.outermost(expr)
	ev.walkState = walkState{}
	ev.scratch.Tidy()
	idleEvaluators.Put(ev)
	return v, diags
}

// outermost evaluates the expression that the caller asked for, and ends the walk.
func (ev *evaluator) outermost(expr Expression) (cty.Value, hcl.Diagnostics) {
	v, bound := ev.result(expr)
	v = ev.run.Release(v, ev.ctx)
	if len(ev.diags) > 0 {
		ev.writeDrafts(0)
	}
	if !ev.settle() {
		return cty.DynamicVal, ev.run.End(nil, expr.Range())
	}
	if len(ev.diags) == 0 {
		ev.diags = nil
	}
	ev.run.Evaluated(v, bound)
	return v, ev.run.End(ev.diags, hcl.Range{})
}

// value evaluates an expression whose value will be part of no other.
func (ev *evaluator) value(expr Expression) cty.Value {
	v, _ := ev.result(expr)
	return v
}

func (ev *evaluator) result(expr Expression) (v cty.Value, bound budget.Bound) {
	ev.oweNodes(1)
	if literal, ok := expr.(*LiteralValueExpr); ok {
		return scalar(literal.Val)
	}
	if ev.owed >= batch { // as goOn does, which is too large to be inlined
		ev.settle()
	}
	if ev.run.Spent() {
		return unknownResult()
	}
	ev.depth++
	if ev.loop != nil && mayBeCostly(expr) {
		v, bound = ev.oncePerLoop(expr)
	} else {
		v, bound = ev.dispatch(expr)
	}
	ev.depth--
	ev.oweForMarks(v)
	if ev.run.Spent() {
		ev.run.Locate(expr.Range())
		return unknownResult()
	}
	return v, bound
}

func (ev *evaluator) convert(v cty.Value, ty cty.Type) (cty.Value, error) {
	return ev.run.Metered.Convert(v, ty)
}

func (ev *evaluator) dispatch(expr Expression) (cty.Value, budget.Bound) {
	switch e := expr.(type) {
	case *ScopeTraversalExpr:
		return ev.reference(e)
	case *RelativeTraversalExpr:
		v, bound := ev.result(e.Source)
		return ev.traverse(e, v, bound, e.Traversal)
	case *IndexExpr:
		return ev.index(e)
	case *SplatExpr:
		return ev.splat(e)
	case *AnonSymbolExpr:
		return ev.splatItem(e)
	case *FunctionCallExpr:
		return ev.call(e)
	case *UnaryOpExpr:
		return ev.unary(e)
	case *BinaryOpExpr:
		return ev.binary(e)
	case *ConditionalExpr:
		return ev.conditional(e)
	case *TupleConsExpr:
		return ev.tuple(e)
	case *ObjectConsExpr:
		return ev.object(e)
	case *ObjectConsKeyExpr:
		return ev.objectKey(e)
	case *ForExpr:
		return ev.forExpr(e)
	case *TemplateExpr:
		return scalar(ev.template(e))
	case *TemplateJoinExpr:
		return scalar(ev.join(e))
	case *TemplateWrapExpr:
		return ev.wrapped(e)
	case *ParenthesesExpr:
		return ev.result(e.Expression)
	}
	// A syntax error, or an application's type that embeds one of ours.
	v, diags := expr.Value(ev.delegate())
	ev.include(diags)
	return v, ev.run.BoundOf(v)
}
