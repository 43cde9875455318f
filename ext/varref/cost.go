package varref

// This file has what an evaluation pays for, apart from the metered routines that
// build its tuples, objects and strings. Each method reports whether to go on.

import (
	"github.com/hcl/hcl/internal/budget"
	"github.com/zclconf/go-cty/cty"
)

// payForNodes pays for handling n nodes, or n pieces of a string.
func (ev *evaluator) payForNodes(n int) bool { return ev.run.Charge(budget.Node, n) }

// payForShared pays for v becoming part of another value. A reference shares its
// value rather than making it, so a few bindings could otherwise stand for any size.
func (ev *evaluator) payForShared(v cty.Value) bool { return ev.run.Keep(v) }

// payForChoices pays for the n results of a string that has lists in it, before
// any is made. Apart from its text, each takes about as much as an entry of a map.
func (ev *evaluator) payForChoices(n int) bool { return ev.run.Charge(budget.Entry, n) }

// payForMessage pays for writing a diagnostic and for keeping it.
func (ev *evaluator) payForMessage() bool {
	return ev.run.Charge(budget.Diagnostic, 1) && ev.run.Produce(budget.DiagnosticMemory)
}

// payForStep pays for keeping one [Step] of an explanation.
func (ev *evaluator) payForStep() bool {
	return ev.run.Produce(2 * budget.NodeMemory) // with its line of text
}
