package eval

import (
	"context"
	"math/big"
	"sync/atomic"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// maxHintSteps is what a run may spend on suggestions. A loop can miss a name
// millions of times, and "try" discards every one of those errors.
const maxHintSteps = 1_000_000

// An account is what one evaluation has used. Goroutines may share it.
//
// A step stands for about a tenth of a microsecond of work, so that the limit on
// steps bounds time. Sizes are estimates of bytes, so that theirs bounds memory.
type account struct {
	options *hcl.EvalOptions // with every limit set

	steps  counter
	made   counter // size of new values
	shared counter // size of existing values, each time one is put into another
	blocks counter
	hints  counter

	cause atomic.Pointer[hcl.Diagnostic] // why the evaluation was stopped
	ended atomic.Bool                    // a context that outlives its run starts another
}

type counter struct{ used atomic.Int64 }

// take counts n more, and reports whether the sum is within limit.
func (c *counter) take(n, limit int) bool {
	// The first test refuses an estimate so large that the sum would wrap.
	return n <= limit && c.used.Add(int64(n)) <= int64(limit)
}

var defaults = withDefaults(hcl.EvalOptions{})

func newAccount(options hcl.EvalOptions) *account {
	if options == (hcl.EvalOptions{}) {
		return &account{options: defaults}
	}
	a := &account{options: withDefaults(options)}
	a.watch()
	return a
}

func withDefaults(options hcl.EvalOptions) *hcl.EvalOptions {
	options.MaxSteps = budget.Or(options.MaxSteps, budget.DefaultMaxSteps)
	options.MaxValueSize = budget.Or(options.MaxValueSize, budget.DefaultMaxValueSize)
	options.MaxDigits = budget.Or(options.MaxDigits, values.DefaultMaxDigits)
	options.MaxCallDepth = budget.Or(options.MaxCallDepth, budget.DefaultMaxCallDepth)
	options.MaxDynamicBlocks = budget.Or(options.MaxDynamicBlocks, budget.DefaultMaxDynamicBlocks)
	return &options
}

// Spent reports whether the run has passed a limit or been cancelled.
func (a *account) Spent() bool { return a.cause.Load() != nil }

// Step charges for n units of work, and reports whether to go on.
func (a *account) Step(n int) bool {
	a.watch()
	return a.charge(&a.steps, n, a.options.MaxSteps, errSteps)
}

// Produce charges for n bytes of new value, and reports whether to go on.
func (a *account) Produce(n int) bool {
	return a.charge(&a.made, n, a.options.MaxValueSize, errSize)
}

// Room reports whether n bytes of new value would be within the limit, and
// spends the run if not. It is for what will be charged once it is built.
func (a *account) Room(n int) bool {
	if int64(n) > int64(a.options.MaxValueSize)-a.made.used.Load() {
		a.stop(errSize.New(a.options.MaxValueSize))
	}
	return !a.Spent()
}

// Keep charges for the whole size of a value that is about to become part of
// another, and reports whether to go on.
func (a *account) Keep(v cty.Value) bool {
	size := ElementSize
	if v.Type() == cty.String && IsPlain(v) {
		size += len(v.AsString())
	} else {
		size = a.survey(v).Size
	}
	return a.charge(&a.shared, size, a.options.MaxValueSize, errSize)
}

// Block charges for one block made by "dynamic", and reports whether to go on.
func (a *account) Block() bool {
	a.watch()
	return a.charge(&a.blocks, 1, a.options.MaxDynamicBlocks, errBlocks)
}

// Hint reports whether the run can afford to look among count names for one
// that is close to name. Refusing is no error.
func (a *account) Hint(name string, count int) bool {
	return a.hints.take(HintSteps(name, count), maxHintSteps)
}

// HintSteps is the most that it costs to look among count names for one that
// is close to name.
func HintSteps(name string, count int) int {
	length := min(len(name), 100)
	return count * (2 + length*length/16)
}

// Admit spends the run if f is out of range, and reports whether to go on.
func (a *account) Admit(f *big.Float) bool {
	if !values.FloatInRange(f, a.options.MaxDigits) {
		a.Overflow()
	}
	return !a.Spent()
}

// MaxDigits returns the limit on a number's digits and decimal exponent.
func (a *account) MaxDigits() int { return a.options.MaxDigits }

// Overflow spends the run because a number is past [account.MaxDigits].
func (a *account) Overflow() { a.stop(errDigits.New(a.options.MaxDigits)) }

func (a *account) charge(c *counter, n, limit int, passed *diag.Message) bool {
	if a.Spent() {
		return false
	}
	if !c.take(n, limit) {
		a.stop(passed.New(limit))
		return false
	}
	return true
}

// watch spends the run if the application has cancelled it.
func (a *account) watch() {
	if ctx := a.options.Context; ctx != nil && ctx.Err() != nil && !a.Spent() {
		a.stop(errCancelled.New(context.Cause(ctx)))
	}
}

// stop spends the run. The first cause is the one reported.
func (a *account) stop(cause *hcl.Diagnostic) { a.cause.CompareAndSwap(nil, cause) }
