// Package budget holds the library's limits and counts work against them.
package budget

// State is what an hcl.EvalContext carries out of its callers' sight.
type State struct {
	// Meter belongs to the evaluation that made the context, if one did.
	Meter *Meter

	// LiteralOnly marks a context that stands in for nil, under which JSON
	// strings are not templates.
	LiteralOnly bool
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
