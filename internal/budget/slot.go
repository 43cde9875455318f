// Package budget holds the defaults of the library's limits, and the state by
// which a context carries one evaluation's budget. Package eval does the counting.
package budget

import "github.com/zclconf/go-cty/cty"

// State is what an hcl.EvalContext carries out of its callers' sight.
type State struct {
	// Account belongs to the evaluation that made the context, if one did.
	Account Account

	// Depth is how far into that evaluation the context was made.
	Depth Depth

	// Item is the innermost splat element in scope, if there is one.
	Item *Item

	// Concealed says that some variable in scope was taken out of a marked
	// collection, so that no message may quote a value.
	Concealed bool

	// LiteralOnly marks a context that stands in for nil, under which JSON
	// strings are not templates.
	LiteralOnly bool
}

// Account is one evaluation's budget. Package eval implements it, since the
// rest of it involves diagnostics and this package cannot import those.
type Account interface {
	// Step charges for n units of work, and reports whether to go on.
	Step(n int) bool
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
	Outer  *Item
}

// Slot is embedded in hcl.EvalContext. It must export no field or method, as
// those would join the context's own.
type Slot struct{ state State }

func (s *Slot) open() *State { return &s.state }

// StateOf returns the state in a context, which must not be nil.
func StateOf(ctx interface{ open() *State }) *State { return ctx.open() }

// Inherit returns the slot for a child of the context that has parent.
func Inherit(parent Slot) Slot {
	parent.state.LiteralOnly = false
	return parent
}
