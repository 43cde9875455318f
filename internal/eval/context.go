package eval

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/evalstate"
	"github.com/hcl/hcl/internal/secret"
	"github.com/zclconf/go-cty/cty"
)

// Unconstrained reports whether ctx has the default options, belongs to no run,
// and leaves results as they are.
func Unconstrained(ctx *hcl.EvalContext) bool {
	if ctx == nil {
		return true
	}
	state := evalstate.Of(ctx)
	return state.Run == nil && !state.Revealing && !state.HasOptions
}

// LiteralOnly reports whether ctx is nil or stands in for nil.
func LiteralOnly(ctx *hcl.EvalContext) bool {
	return ctx == nil || evalstate.Of(ctx).LiteralOnly
}

// Revealing returns a copy of ctx in which, as in its children, the result of an
// outermost evaluation has lost [secret.Mark]. Within the evaluation the mark
// still keeps values out of messages.
func Revealing(ctx *hcl.EvalContext) *hcl.EvalContext {
	if ctx == nil {
		return nil // with no variables or functions, nothing can be marked
	}
	copied := *ctx
	evalstate.Of(&copied).Revealing = true
	return &copied
}

// Concealing undoes [Revealing], for a decoder that is given such a context.
func Concealing(ctx *hcl.EvalContext) *hcl.EvalContext {
	if ctx == nil || !evalstate.Of(ctx).Revealing {
		return ctx
	}
	copied := *ctx
	evalstate.Of(&copied).Revealing = false
	return &copied
}

// Release returns v, the value of an expression in ctx, as the caller is to get it.
func (r Run) Release(v cty.Value, ctx *hcl.EvalContext) cty.Value {
	if ctx == nil || !evalstate.Of(ctx).Revealing || r.depth.Nodes > 0 {
		return v
	}
	if extent := r.Measure(v); extent.Marked && r.Pay(extent.Visit) {
		return secret.Reveal(v)
	}
	return v
}

// Within is an expression for a public function that takes no context, such as
// those of package typeexpr. It has that function draw on Run, not start its own.
type Within struct {
	hcl.Expression
	Run Run
}
