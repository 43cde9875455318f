package eval

// go-cty gives a function nothing but its arguments, so it cannot tell which run
// it serves. The library's own functions are therefore listed in a table, by
// which the evaluator finds a second entry point that takes the run.

import (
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

// maxDirectCalls stops a recursion that passes through the application's code,
// and so starts a new run at every turn.
const maxDirectCalls = 10_000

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
