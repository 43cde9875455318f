// Package eval is what the evaluators and decoders share: the budget of the
// evaluation in progress, and conversion under its options.
package eval

import (
	"sync/atomic"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

var errSpent = diag.Error(4010, "Evaluation limit passed", "Evaluation passed a limit; see EvalOptions.")

// Run is a share in one evaluation's budget.
type Run struct {
	meter     *budget.Meter
	owner     bool
	converter values.Converter
}

// Begin joins the run that ctx belongs to, or starts one. Whatever is
// evaluated in the returned context, which is never nil, draws on that run.
func Begin(ctx *hcl.EvalContext) (*hcl.EvalContext, Run) {
	options := ctx.Options()
	run := Run{converter: values.Converter{Model: options.Rules == hcl.ModelRules, MaxDigits: options.MaxDigits}}
	if ctx != nil {
		if run.meter = budget.StateOf(ctx).Meter; run.meter != nil && !run.meter.Ended.Load() {
			return ctx, run
		}
	}
	run.meter, run.owner = new(budget.Meter), true
	run.meter.Steps.Store(int64(budget.Or(options.MaxSteps, budget.DefaultMaxSteps)))
	run.meter.Size.Store(int64(budget.Or(options.MaxValueSize, budget.DefaultMaxValueSize)))
	run.meter.Blocks.Store(int64(budget.Or(options.MaxDynamicBlocks, budget.DefaultMaxDynamicBlocks)))
	ctx = ctx.WithOptions(options)
	budget.StateOf(ctx).Meter = run.meter
	return ctx, run
}

// End returns diags, or one diagnostic instead if the run passed a limit; rng
// is its subject unless a more exact one is known.
func (r Run) End(diags hcl.Diagnostics, rng hcl.Range) hcl.Diagnostics {
	if r.owner {
		r.meter.Ended.Store(true)
	}
	if r.Spent() {
		return hcl.Diagnostics{errSpent.At(rng)}
	}
	return diags
}

// Spent reports whether the run has passed a limit or been cancelled.
func (r Run) Spent() bool { return r.meter.Spent.Load() }

// Step charges for n units of work, and reports whether to go on.
func (r Run) Step(n int) bool { return r.charge(&r.meter.Steps, n) }

// Produce charges for n bytes of new value, and reports whether to go on.
func (r Run) Produce(n int) bool { return r.charge(&r.meter.Size, n) }

// Keep charges for the whole size of a value that is about to become part of
// another, and reports whether to go on.
func (r Run) Keep(v cty.Value) bool {
	for range cty.DeepValues(v) {
		if !r.Produce(32) {
			return false
		}
	}
	return true
}

// Block charges for one block made by "dynamic", and reports whether to go on.
func (r Run) Block() bool { return r.charge(&r.meter.Blocks, 1) }

func (r Run) charge(left *atomic.Int64, n int) bool {
	if left.Add(-int64(n)) < 0 {
		r.meter.Spent.Store(true)
	}
	return !r.Spent()
}

// Convert converts v under the run's rules. If that passes a limit, the run is spent.
func (r Run) Convert(v cty.Value, ty cty.Type) (cty.Value, error) {
	v, err := r.converter.Convert(v, ty)
	if values.IsLimit(err) {
		r.meter.Spent.Store(true)
	}
	return v, err
}

// LiteralOnly reports whether ctx is nil or stands in for nil.
func LiteralOnly(ctx *hcl.EvalContext) bool {
	return ctx == nil || budget.StateOf(ctx).LiteralOnly
}
