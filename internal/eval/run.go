// Package eval is what the evaluators, decoders and functions share: the run that
// an evaluation belongs to, with its budget and its options, and the calling of
// functions at that run's expense.
package eval

import (
	"slices"
	"sync"
	"sync/atomic"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/evalstate"
	"github.com/hcl/hcl/internal/values"
)

// nodesPerCall turns the limit on call depth into one on the stack: a body that
// is nested deeply around its call counts as several calls.
const nodesPerCall = 250

// maxNodes keeps the expressions in progress within Go's stack, whatever the limit.
const maxNodes = 100_000

// A Run is one caller's handle on an evaluation: the account that all its handles
// have in common, and how deep into the evaluation this caller is. It has the methods
// of a [budget.Meter] and of [values.Metered]. A run is spent once it has passed a
// limit or been cancelled.
type Run struct {
	*account
	depth  evalstate.Depth
	owner  bool // this caller began the run, and so ends it
	caller *hcl.EvalContext
}

// An account is the state of a whole run. Goroutines may share it.
type account struct {
	values.Metered
	meter    budget.Meter // what Metered points to
	options  hcl.EvalOptions
	built    builtValues
	computed sync.Map // for Once

	culprit   atomic.Pointer[hcl.Range] // where the run was spent
	entangled atomic.Bool               // a context refers to it, or it holds something computed
	ended     atomic.Bool               // a context that outlives its run starts another
}

var _ evalstate.Run = (*account)(nil)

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
		state := evalstate.Of(ctx)
		if shared, ok := state.Run.(*account); ok && !shared.ended.Load() {
			return Run{account: shared, depth: state.Depth}
		}
	}
	return Run{account: newAccount(ctx.Options()), owner: true}
}

func newAccount(options hcl.EvalOptions) *account {
	a := &account{options: options}
	a.Metered = values.Metered{Meter: &a.meter, Model: options.Rules == hcl.ModelRules}
	a.Start(options.Context, budget.Limits{
		budget.Digits: options.MaxDigits,
		budget.Steps:  options.MaxSteps,
		budget.Size:   options.MaxValueSize,
		budget.Calls:  options.MaxCallDepth,
		budget.Blocks: options.MaxDynamicBlocks,
	})
	if err := budget.EnvironmentError(); err != nil {
		a.Stop(errEnvironment.New(err))
	}
	return a
}

// Adopt returns a copy of ctx, which may be nil or belong to another run, that
// draws on this run and has its options.
func (r Run) Adopt(ctx *hcl.EvalContext) *hcl.EvalContext {
	r.entangled.Store(true)
	ctx = ctx.WithOptions(r.options)
	state := evalstate.Of(ctx)
	state.Run, state.Depth = r.account, r.depth
	return ctx
}

// Below returns the handle for work that starts so many expressions deeper.
func (r Run) Below(nodes int) Run {
	r.owner = false
	r.depth.Nodes += int32(nodes)
	return r
}

// Enter returns the handle for the body of a function that the configuration
// defines, or for a template that it renders, and reports whether to go on.
func (r Run) Enter() (Run, bool) {
	r = r.Below(1)
	r.depth.Calls++
	if int(max(r.depth.Calls, r.depth.Nodes/nodesPerCall)) > r.Limit(budget.Calls) || r.depth.Nodes > maxNodes {
		r.Exceed(budget.Calls)
	}
	return r, r.Charge(budget.Scope, 2)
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
	if r.Spent() && r.culprit.Load() == nil {
		r.culprit.CompareAndSwap(nil, rng.Ptr())
	}
}

// ForgetLocation undoes [Run.Locate] for a place in text that no file holds, so that
// the expression which evaluated that text is blamed instead.
func (r Run) ForgetLocation(filename string) {
	if culprit := r.culprit.Load(); culprit != nil && culprit.Filename == filename {
		r.culprit.CompareAndSwap(culprit, nil)
	}
}

// Absorb spends the run if diags say that some other run, or a parser, passed
// a limit. Then "try" and "can" cannot discard that error either.
func (r Run) Absorb(diags hcl.Diagnostics) {
	if i := slices.IndexFunc(diags, diag.IsLimit); i >= 0 && !r.Spent() {
		cause := *diags[i]
		r.Stop(&cause)
	}
}

// report returns a spent run's diagnostic, which the caller may change.
func (r Run) report() hcl.Diagnostics {
	var d hcl.Diagnostic
	switch cause := r.Cause().(type) {
	case *hcl.Diagnostic:
		d = *cause
	case budget.Excess:
		d = *errExcess[cause.Limit].New(cause.Value)
	default:
		d = *errCancelled.New(cause)
	}
	if d.Subject == nil {
		d.Subject = r.culprit.Load()
	}
	if d.Subject != nil {
		d.Subject = d.Subject.Ptr()
	}
	return hcl.Diagnostics{&d}
}

// Shared reports whether the run began before this caller joined it.
func (r Run) Shared() bool { return !r.owner }

// Rules returns the rules by which the run converts values.
func (r Run) Rules() hcl.ConversionRules { return r.options.Rules }

// Strict reports whether the options ask for errors where data would be lost.
func (r Run) Strict() bool { return r.options.Strict }

// Once returns what build gave for key earlier in the run, or else calls it. A
// package keeps its keys apart from others' by giving them a type of their own.
func Once[K comparable, V any](r Run, key K, build func() V) V {
	if v, ok := r.computed.Load(key); ok {
		return v.(V)
	}
	v := build()
	r.entangled.Store(true)
	r.computed.Store(key, v)
	return v
}
