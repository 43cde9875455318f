package eval

// Inside the evaluator a value travels with its bound. A context's variables are
// bare values, though, and count as the application's. So whoever puts a built
// value in a context has the run remember it, by its place in memory.

import (
	"sync"
	"sync/atomic"

	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// Bounded is a value with the bound on its size.
type Bounded struct {
	cty.Value
	Bound budget.Bound
}

// AsElement returns the bound that v, which came with the given one, counts for
// as an element of another value.
func AsElement(v cty.Value, bound budget.Bound) budget.Bound {
	if bound != (budget.Bound{}) && v.Type().IsPrimitiveType() {
		return budget.Exactly(values.ScalarSize(v))
	}
	return bound
}

type builtValues struct {
	inUse atomic.Bool // some value has been remembered

	lock       sync.Mutex
	remembered map[values.Identity]Bounded // holding the value keeps its identity from being reused
	latest     Bounded                     // the result of the last evaluation
}

// Checked returns the bound of v, a new value. If the given one passes the limit on
// size it measures v, and spends the run if v itself does.
func (a *account) Checked(v cty.Value, bound budget.Bound) budget.Bound {
	if a.Admits(bound) {
		return bound
	}
	return a.measureWithin(v).Bound()
}

// measureWithin measures v, and spends the run if v passes the limit on size.
func (a *account) measureWithin(v cty.Value) values.Extent {
	extent := a.MeasureUpTo(v, a.Limit(budget.Size))
	if extent.Size > a.Limit(budget.Size) {
		a.Exceed(budget.Size)
	}
	return extent
}

// Evaluated notes the result of an evaluation, for [Run.BoundOf] to find.
func (r Run) Evaluated(v cty.Value, bound budget.Bound) {
	if !r.owner && !v.Type().IsPrimitiveType() {
		r.built.lock.Lock()
		defer r.built.lock.Unlock()
		r.built.latest = Bounded{v, bound}
	}
}

// BoundOf returns a bound for v, which the configuration may have built. It takes
// no walk if v is the result of the run's last evaluation, or has been remembered.
func (r Run) BoundOf(v cty.Value) budget.Bound {
	if v.Type().IsPrimitiveType() || r.Unlimited() {
		return budget.Scalar
	}
	if id, ok := values.IdentityOf(v); ok {
		if bound, known := r.built.find(id); known {
			return bound
		}
	}
	return r.measureWithin(v).Bound()
}

// Remember says that the configuration built v, which expressions will now read
// from a context, at any depth of a variable.
func (r Run) Remember(v cty.Value) { r.RememberBounded(v, r.BoundOf(v)) }

// RememberBounded is [Run.Remember] for a value whose bound is at hand.
func (r Run) RememberBounded(v cty.Value, bound budget.Bound) {
	if bound == (budget.Bound{}) || r.Unlimited() {
		return
	}
	r.entangled.Store(true)
	r.built.inUse.Store(true)
	if id, ok := values.IdentityOf(v); ok && r.Charge(budget.Entry, 1) {
		r.built.lock.Lock()
		defer r.built.lock.Unlock()
		if r.built.remembered == nil {
			r.built.remembered = map[values.Identity]Bounded{}
		}
		r.built.remembered[id] = Bounded{v, bound}
	}
}

func (b *builtValues) find(id values.Identity) (budget.Bound, bool) {
	b.lock.Lock()
	defer b.lock.Unlock()
	if v, ok := b.remembered[id]; ok {
		return v.Bound, true
	}
	latest, ok := values.IdentityOf(b.latest.Value)
	return b.latest.Bound, ok && latest == id
}

// Recall returns the bound of v, which was read from a context. outer is the
// bound of the value that it was taken from, if any.
func (a *account) Recall(v cty.Value, outer budget.Bound) budget.Bound {
	if !a.built.inUse.Load() {
		return outer.Inner()
	}
	if v.Type().IsPrimitiveType() {
		return budget.Scalar // it has no identity, and may well have been built
	}
	id, ok := values.IdentityOf(v)
	if !ok {
		return a.measureWithin(v).Bound() // null, unknown or empty: only its type can be large
	}
	if bound, ok := a.built.find(id); ok {
		return bound
	}
	return outer.Inner()
}

// Keep pays for a value that is about to be copied, converted or printed into the
// result of a decode, and reports whether to go on.
func (r Run) Keep(v cty.Value) bool {
	if v.Type().IsPrimitiveType() {
		return r.Retain(values.ScalarSize(v))
	}
	if r.Unlimited() {
		return !r.Spent()
	}
	extent := r.measureWithin(v)
	return r.Retain(extent.Size) && r.Pay(extent.Visit/2) // one of the two walks of a visit
}

// Convert converts v under the run's rules. If that passes a limit, the run is spent.
func (r Run) Convert(v cty.Value, ty cty.Type) (cty.Value, error) {
	m := r.Metered
	m.ForResult = r.depth.Nodes == 0 // no expression is in progress, so this is a decoder
	return m.Convert(v, ty)
}
