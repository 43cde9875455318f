// Package evalstate is what an hcl.EvalContext carries out of its callers' sight:
// the evaluation that it belongs to, and where in that evaluation it was made.
package evalstate

import (
	"github.com/hcl/hcl/internal/budget"
	"github.com/zclconf/go-cty/cty"
)

// State is the hidden part of a context.
type State struct {
	// Run is the evaluation that made the context, if one did.
	Run Run

	// Depth is how far into that evaluation the context was made.
	Depth Depth

	// Item is the innermost splat element in scope, if there is one.
	Item *Item

	// HasOptions says that some option is set, which is quicker to ask than to compare them.
	HasOptions bool

	// Concealed says that some variable in scope was taken out of a marked
	// collection, so that no message may quote a value.
	Concealed bool

	// Revealing says that the result of an outermost evaluation loses the
	// library's own mark for secrets.
	Revealing bool

	// LiteralOnly marks a context that stands in for nil, under which JSON
	// strings are not templates.
	LiteralOnly bool
}

// Run is one evaluation. Package eval implements it, since the rest of it
// involves diagnostics and this package cannot import those.
type Run interface {
	// Spent reports whether the evaluation has passed a limit or been cancelled.
	Spent() bool
}

// Depth counts the work that is waiting on the stack.
type Depth struct {
	Calls int32 // of functions that the configuration defines
	Nodes int32 // expressions, over all of those calls
}

// Item binds a splat's symbol to its current element.
type Item struct {
	Symbol any // an *hclsyntax.AnonSymbolExpr, which this package cannot name
	Value  cty.Value
	Bound  budget.Bound
	Outer  *Item
}

// Slot is embedded in hcl.EvalContext. It must export no field or method, as
// those would join the context's own.
type Slot struct{ state State }

func (s *Slot) open() *State { return &s.state }

// Of returns the state in a context, which must not be nil.
func Of(ctx interface{ open() *State }) *State { return ctx.open() }

// Inherit returns the slot for a child of the context that has parent.
func Inherit(parent Slot) Slot {
	parent.state.LiteralOnly = false
	return parent
}
