package eval

import (
	"errors"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/fastfunc"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// A Callee is any function, made ready to be called at a run's expense. Its
// fields are shared, and not to be changed.
type Callee struct {
	Params   []function.Parameter
	VarParam *function.Parameter // nil unless the function is variadic
	Pure     bool
	Control  Control

	public function.Function
	own    *libraryFunction  // for the library's functions
	fast   fastfunc.Function // for some of go-cty's
	origin budget.Origin
}

func newCallee(f function.Function) *Callee {
	c := &Callee{public: f, own: ownForm(f)}
	if o := c.own; o != nil {
		c.Params, c.VarParam, c.Pure, c.Control, c.origin = o.Params, o.VarParam, o.Pure, o.Control, o.Origin
	} else {
		c.Params, c.VarParam = f.Params(), f.VarParam()
		c.fast, c.Pure = fastfunc.Of(f)
		c.Control, c.origin = ControlOf(f), c.fast.Origin
	}
	return c
}

// Param returns the parameter that takes the ith argument, or nil.
func (c *Callee) Param(i int) *function.Parameter { return parameter(c.Params, c.VarParam, i) }

// Call calls f, which may be any function, at the run's expense, with arguments
// that the configuration may have built. If the run is spent when it returns, the
// results mean nothing.
func (r Run) Call(f function.Function, args []cty.Value) (v cty.Value, err error) {
	defer recoverInto(&err)
	if o := ownForm(f); o != nil {
		v, err = o.call(r, args)
	} else if r.Charge(budget.GoCall, 1) && r.Visit(args...) {
		v, err = f.Call(args)
	}
	r.absorbError(err)
	return v, err
}

// Call is how the evaluator calls a function. The arguments have the number and
// the types that it asks for, and come with their bounds. The result is paid for.
func (c *Callee) Call(r Run, args []cty.Value, bounds []budget.Bound) (v cty.Value, bound budget.Bound, err error) {
	defer recoverInto(&err)
	madeBefore := r.Made()
	if !r.Charge(budget.Call, 1) {
		return v, bound, nil
	}
	v, done := c.fast.Call(r.Metered, args)
	switch {
	case done:
	case c.own != nil:
		v, err = c.own.call(r, args)
	case r.payForBuilt(args, bounds):
		v, err = c.public.Call(args)
	}
	if r.absorbError(err); err != nil || r.Spent() {
		return cty.NilVal, bound, err
	}
	return v, c.payForResult(r, v, bounds, r.Made()-madeBefore), nil
}

// recoverInto is for the panics of a function that go-cty does not recover.
func recoverInto(err *error) {
	if cause := recover(); cause != nil {
		*err = function.PanicError{Value: cause}
	}
}

func (r Run) absorbError(err error) {
	if err != nil {
		var diags hcl.Diagnostics
		if errors.As(err, &diags) {
			r.Absorb(diags)
		}
	}
}

// notWorthMeasuring is the largest bound that is paid for as it stands.
const notWorthMeasuring = 16 * budget.PartSize

// payForBuilt pays for go-cty to pass to an application's function as much of the
// arguments as the configuration built.
func (r Run) payForBuilt(args []cty.Value, bounds []budget.Bound) bool {
	cost := budget.GoCall.For(1)
	for i, arg := range args {
		switch {
		case bounds[i] == (budget.Bound{}) || r.Unlimited() || r.Spent():
		case arg.Type() == cty.String && values.IsPlain(arg):
			cost += budget.Visit.For(1) + budget.Byte.For(len(arg.AsString()))
		case !arg.Type().IsPrimitiveType() && bounds[i].Size() <= notWorthMeasuring && len(args) <= notWorthMeasuring:
			cost += budget.Visit.For(bounds[i].Size() / budget.PartSize)
		default:
			r.PayToVisit(r.MeasureUpTo(arg, bounds[i].Size()), len(args))
		}
	}
	return r.Pay(cost)
}

// payForResult finds the bound of v, and pays for whatever memory it takes beyond
// the bytes that the function has paid for.
func (c *Callee) payForResult(r Run, v cty.Value, args []budget.Bound, paid int) budget.Bound {
	if ty := v.Type(); ty.IsPrimitiveType() || r.Unlimited() {
		if bare, _ := v.Unmark(); ty == cty.String && paid == 0 && c.origin == budget.Fresh && values.IsPlain(bare) {
			r.PayForString(bare.AsString())
		}
		return budget.Scalar
	}
	switch c.origin {
	case budget.Evaluated:
		return r.BoundOf(v)
	case budget.Picked:
		return r.Checked(v, c.origin.Of(args, 0))
	}
	length, memory := values.Surface(v)
	if c.origin == budget.Regrouped {
		r.Produce(max(memory-paid, 0))
		return r.Checked(v, c.origin.Of(args, length))
	}
	extent := r.measureWithin(v)
	if c.own != nil { // an application's function may well return parts of its variables
		memory = extent.Memory
	}
	r.Produce(max(memory-paid, 0))
	return extent.Bound()
}

// Caller returns the context of the call in progress, for a function that
// evaluates expressions. It has the caller's functions, and may be nil.
func (r Run) Caller() *hcl.EvalContext { return r.caller }

// From returns the handle for a call that is made in ctx.
func (r Run) From(ctx *hcl.EvalContext) Run {
	r.caller = ctx
	return r
}

// Elsewhere is a function's error that the evaluator reports as it is, rather than
// at the call, since it points into a file of its own.
type Elsewhere struct{ hcl.Diagnostics }

// Unwrap returns the diagnostics.
func (e Elsewhere) Unwrap() error { return e.Diagnostics }
