package hclsyntax

// The evaluator carries out "try" and "can" itself, which spares each argument a
// context of its own, and each error that is dropped its message. Package tryfunc
// has the general path, for calls from Go and from other syntaxes.

import (
	"slices"

	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
)

func (ev *evaluator) try(c *callSite) (cty.Value, budget.Bound) {
	start := ev.checkpoint()
	ends := make([]checkpoint, 0, fewValues) // of each argument's diagnostics
	for _, arg := range c.args {
		before := ev.checkpoint()
		if v, bound := ev.result(arg); !ev.failedSince(before) {
			if ev.dropSince(start); !ev.isWhollyKnown(v) {
				return unknownResult()
			}
			return v, bound
		}
		ends = append(ends, ev.checkpoint()-start)
	}
	ev.allFailed(*c, start, slices.Clone(ends))
	return unknownResult()
}

// allFailed replaces the diagnostics since start with one error for the call.
func (ev *evaluator) allFailed(c callSite, start checkpoint, ends []checkpoint) {
	diags := ev.takeSince(start)
	ev.fail(func() {
		var failures eval.AllFailed
		var from checkpoint
		for _, end := range ends {
			failures, from = append(failures, ev.written(diags[from:end:end])), end
		}
		if !ev.run.Spent() {
			ev.failedCall(&c, nil, failures)
		}
	})
}

func (ev *evaluator) can(arg Expression) (cty.Value, budget.Bound) {
	start := ev.checkpoint()
	v := ev.value(arg)
	failed := ev.failedSince(start)
	if ev.dropSince(start); !failed && !ev.isWhollyKnown(v) {
		return scalar(cty.UnknownVal(cty.Bool))
	}
	return scalar(cty.BoolVal(!failed))
}

func (ev *evaluator) isWhollyKnown(v cty.Value) bool {
	if v.Type().IsPrimitiveType() || v.IsNull() {
		return v.IsKnown()
	}
	return !ev.run.Measure(v).Unknown
}
