package typecheck

// This file has all that a check pays for. Converting, unifying, measuring and
// evaluating pay for themselves.
//
// A check visits each expression once. But shapes share their members, and a
// variable can be read any number of times, so work on a shape is not bounded by
// the length of the source. Each method reports whether to go on.

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/values"
)

// payForShapes pays for working out n shapes, of expressions or of members.
func (p *pass) payForShapes(n int) bool { return p.run.Charge(budget.Convert, n) }

// payForItems pays for one pass over a list of n things.
func (p *pass) payForItems(n int) bool { return p.run.Step(n) }

// payToWalk pays for one pass over every part of s.
func (p *pass) payToWalk(s *shape) bool { return p.payForItems(s.size) }

// payForSchema pays for matching one body to want.
func (p *pass) payForSchema(want *hclschema.Body) bool {
	return p.payForShapes(1) && p.payForItems(len(want.Attributes)+len(want.Blocks))
}

// payForMessage pays for writing d and for keeping it.
func (p *pass) payForMessage(d *hcl.Diagnostic) bool {
	return p.run.Charge(budget.Diagnostic, 1) && p.run.Produce(budget.DiagnosticMemory+len(d.Detail))
}

// namesSize returns what the names of attributes add to the size of a shape.
func namesSize(names []string) (size int) {
	for _, name := range names {
		size += int(values.TextCost(name) / budget.Step.For(1))
	}
	return size
}

// stringSize returns what a constant string adds to the size of its shape.
func stringSize(text string) int { return int(budget.Byte.For(len(text)) / budget.Step.For(1)) }
