// Package eval is what the evaluators, decoders and functions share: the budget
// of the evaluation in progress, the prices of values, and conversion under the
// evaluation's options.
package eval

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/diag"
)

// Run is a share in one evaluation's budget.
type Run struct {
	*account
	depth budget.Depth
	owner bool
}

// Begin joins the run that ctx belongs to, or starts one. Whatever is
// evaluated in the returned context, which is never nil, draws on that run.
func Begin(ctx *hcl.EvalContext) (*hcl.EvalContext, Run) {
	run := Join(ctx)
	if run.owner {
		ctx = run.Adopt(ctx)
	}
	return ctx, run
}

// Join is [Begin] for a caller that may never need the context.
func Join(ctx *hcl.EvalContext) Run {
	if ctx != nil {
		state := budget.StateOf(ctx)
		if shared, ok := state.Account.(*account); ok && !shared.ended.Load() {
			return Run{account: shared, depth: state.Depth}
		}
	}
	return Run{account: newAccount(ctx.Options()), owner: true}
}

// Adopt returns a copy of ctx, which may be nil or belong to another run, that
// draws on this run and has its options.
func (r Run) Adopt(ctx *hcl.EvalContext) *hcl.EvalContext {
	ctx = ctx.WithOptions(*r.options)
	state := budget.StateOf(ctx)
	state.Account, state.Depth = r.account, r.depth
	return ctx
}

// End returns diags, or one diagnostic instead if the run passed a limit; rng
// is its subject unless a more exact one is known.
func (r Run) End(diags hcl.Diagnostics, rng hcl.Range) hcl.Diagnostics {
	if r.owner {
		r.ended.Store(true)
	}
	if !r.Spent() {
		return diags
	}
	r.Locate(rng)
	return r.report()
}

// Locate gives a spent run's diagnostic its subject, unless it has one.
func (r Run) Locate(rng hcl.Range) {
	if cause := r.cause.Load(); cause != nil && cause.Subject == nil {
		located := *cause
		located.Subject = rng.Ptr()
		r.cause.CompareAndSwap(cause, &located)
	}
}

// Absorb spends the run if diags say that some other run, or a parser, passed
// a limit. That makes the news as hard to discard as the run's own.
func (r Run) Absorb(diags hcl.Diagnostics) {
	if i := slices.IndexFunc(diags, diag.IsLimit); i >= 0 {
		cause := *diags[i]
		r.stop(&cause)
	}
}

// report returns a spent run's diagnostic, as a copy that the caller may change.
func (r Run) report() hcl.Diagnostics {
	d := *r.cause.Load()
	if d.Subject != nil {
		d.Subject = d.Subject.Ptr()
	}
	return hcl.Diagnostics{&d}
}

// Rules returns the rules by which the run converts values.
func (r Run) Rules() hcl.ConversionRules { return r.options.Rules }

// Strict reports whether the options ask for errors where data would be lost.
func (r Run) Strict() bool { return r.options.Strict }

// Unconstrained reports whether ctx has the default options and belongs to no run.
func Unconstrained(ctx *hcl.EvalContext) bool {
	return ctx == nil || budget.StateOf(ctx).Account == nil && ctx.Options() == hcl.EvalOptions{}
}

// LiteralOnly reports whether ctx is nil or stands in for nil.
func LiteralOnly(ctx *hcl.EvalContext) bool {
	return ctx == nil || budget.StateOf(ctx).LiteralOnly
}
