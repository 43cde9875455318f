package eval

// go-cty gives a function nothing but its arguments, so it cannot tell which run
// it serves. The library's own functions are therefore listed in a table, by
// which the evaluator finds a second entry point that takes the run.

import (
	"errors"
	"hash/maphash"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"weak"

	"github.com/hcl/hcl"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

const (
	// nodesPerCall turns the limit on call depth into one on the stack: a body
	// that is nested deeply around its call counts as several calls.
	nodesPerCall = 250

	// maxDirectCalls stops a recursion that passes through the application's
	// code, and so starts a new run at every turn.
	maxDirectCalls = 10_000
)

// Function describes a function that draws on its caller's run.
type Function struct {
	Description string
	Params      []function.Parameter
	VarParam    *function.Parameter

	// Call gets arguments of the right number and types, which may be unknown,
	// marked or null.
	Call func(run Run, args []cty.Value) (cty.Value, error)

	// Home, if set, gives the context whose options apply when the function is
	// called by anything but the evaluator.
	Home func() *hcl.EvalContext
}

type metered struct {
	Function
	public function.Function
	direct atomic.Int32 // calls in progress through public
}

// table maps the hash of a function.Function to a weak.Pointer[metered]. It
// must not keep functions alive, as each configuration loaded defines its own.
var (
	table sync.Map
	seed  = maphash.MakeSeed()
)

// New returns f in the form that an hcl.EvalContext holds.
func (f Function) New() function.Function {
	m := &metered{Function: f}
	spec := &function.Spec{
		Description: f.Description,
		Params:      slices.Clone(f.Params),
		Type:        m.returnType,
		Impl:        func(args []cty.Value, _ cty.Type) (cty.Value, error) { return m.callDirectly(args) },
	}
	for i := range spec.Params {
		letThrough(&spec.Params[i])
	}
	if f.VarParam != nil {
		rest := *f.VarParam
		spec.VarParam = letThrough(&rest)
	}
	m.public = function.New(spec)

	key, entry := maphash.Comparable(seed, m.public), weak.Make(m)
	table.Store(key, entry)
	runtime.AddCleanup(m, func(key uint64) { table.CompareAndDelete(key, entry) }, key)
	return m.public
}

// letThrough stops go-cty from answering for the function.
func letThrough(p *function.Parameter) *function.Parameter {
	p.AllowUnknown, p.AllowDynamicType, p.AllowMarked = true, true, true
	return p
}

func (m *metered) returnType(args []cty.Value) (cty.Type, error) {
	v, err := m.callDirectly(args)
	return v.Type(), err
}

func (m *metered) callDirectly(args []cty.Value) (cty.Value, error) {
	var home *hcl.EvalContext
	if m.Home != nil {
		home = m.Home()
	}
	run := Join(home)
	defer m.direct.Add(-1)
	if m.direct.Add(1) > maxDirectCalls {
		return cty.NilVal, hcl.Diagnostics{errCallDepth.New(maxDirectCalls)}
	}
	v, err := m.Call(run, args)
	if run.Spent() {
		return cty.NilVal, run.report()
	}
	return v, err
}

func meteredForm(f function.Function) *metered {
	if entry, ok := table.Load(maphash.Comparable(seed, f)); ok {
		if m := entry.(weak.Pointer[metered]).Value(); m != nil && m.public == f {
			return m
		}
	}
	return nil
}

// Call calls f, which may be any function, at the run's expense. If the run is
// spent when it returns, the results mean nothing.
func (r Run) Call(f function.Function, args []cty.Value) (v cty.Value, err error) {
	// go-cty recovers most of a function's panics, but not all.
	defer func() {
		if cause := recover(); cause != nil {
			v, err = cty.NilVal, function.PanicError{Value: cause}
		}
	}()
	if v, ok := r.callStock(f, args); ok {
		return v, nil
	}
	if m := meteredForm(f); m != nil {
		v, err = m.Call(r, args)
	} else if r.Visit(args...) {
		if v, err = f.Call(args); err == nil {
			r.Made(v)
		}
	}
	if err != nil {
		var diags hcl.Diagnostics
		if errors.As(err, &diags) {
			r.Absorb(diags)
		}
	}
	return v, err
}

// Visit charges for go-cty's walks over the arguments of a call, and reports
// whether to go on.
func (r Run) Visit(args ...cty.Value) bool {
	const callSteps = 20
	steps := callSteps
	for _, arg := range args {
		extent := r.survey(arg)
		if extent.Irregular {
			steps += len(args) / 4 // to unmark one argument it copies them all
		}
		if steps += extent.Visit; steps > r.options.MaxSteps {
			break
		}
	}
	return r.Step(steps)
}

// Made charges for a value that may be new in all its parts, and reports
// whether to go on.
func (r Run) Made(v cty.Value) bool { return r.Produce(r.survey(v).Size) }

// Below returns the share for work that starts so many expressions deeper.
func (r Run) Below(nodes int) Run {
	r.owner = false
	r.depth.Nodes += int32(nodes)
	return r
}

// Enter returns the share for the body of a function that the configuration
// defines, and reports whether to go on.
func (r Run) Enter() (Run, bool) {
	r.owner = false
	r.depth.Calls++
	if limit := r.options.MaxCallDepth; int(max(r.depth.Calls, r.depth.Nodes/nodesPerCall)) > limit {
		r.stop(errCallDepth.New(limit))
	}
	return r, !r.Spent()
}
