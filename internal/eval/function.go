package eval

// go-cty gives a function nothing but its arguments, so it cannot tell which run
// it serves. The library's own functions therefore have a second entry point that
// takes the run. The evaluator finds it by asking the function for its result's
// type with one particular slice of arguments, which also works on a copy of the
// function that has new descriptions.

import (
	"reflect"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// maxDirectCalls stops a recursion that passes through the application's code,
// and so starts a new run at every turn.
const maxDirectCalls = 10_000

// Function describes a function that draws on its caller's run. Its result is
// paid for when it returns.
type Function struct {
	Description string
	Params      []function.Parameter
	VarParam    *function.Parameter

	// Returns, if set, is the type of the result, and leaves to the library what
	// go-cty would do: Call gets only wholly known, unmarked arguments that are not
	// null, unless their parameters allow otherwise, and one pass over them is paid for.
	Returns cty.Type

	// Pure says that the same arguments always give the same result.
	Pure bool

	// Origin says where the parts of the result come from.
	Origin budget.Origin

	// Control is set for try, can and merge.
	Control Control

	// Call gets arguments of the right number and types. If the run is spent when
	// it returns, its results are ignored.
	Call func(run Run, args []cty.Value) (cty.Value, error)

	// Home, if set, gives the context whose options apply when the function is
	// called by anything but the evaluator.
	Home func() *hcl.EvalContext
}

// A libraryFunction is a Function that has been given to go-cty.
type libraryFunction struct {
	Function
	direct atomic.Int32 // calls in progress through go-cty
}

// New returns f in the form that an hcl.EvalContext holds.
func (f Function) New() function.Function {
	o := &libraryFunction{Function: f}
	spec := &function.Spec{Description: f.Description, Params: slices.Clone(f.Params), Type: o.returnType, Impl: o.callDirectly}
	for i := range spec.Params {
		letThrough(&spec.Params[i])
	}
	if f.VarParam != nil {
		rest := *f.VarParam
		spec.VarParam = letThrough(&rest)
	}
	return function.New(spec)
}

// letThrough stops go-cty from answering for the function.
func letThrough(p *function.Parameter) *function.Parameter {
	p.AllowUnknown, p.AllowDynamicType, p.AllowMarked = true, true, true
	return p
}

func (o *libraryFunction) returnType(args []cty.Value) (cty.Type, error) {
	if cap(args) > 0 && &args[:1][0] == &question()[0] {
		return cty.NilType, answer{o}
	}
	if o.Returns != cty.NilType {
		return o.Returns, nil
	}
	v, err := o.callDirectly(args, cty.NilType)
	return v.Type(), err
}

func (o *libraryFunction) callDirectly(args []cty.Value, _ cty.Type) (cty.Value, error) {
	var home *hcl.EvalContext
	if o.Home != nil {
		home = o.Home()
	}
	run := Join(home).From(home)
	defer o.direct.Add(-1)
	if o.direct.Add(1) > maxDirectCalls {
		return cty.NilVal, hcl.Diagnostics{errExcess[budget.Calls].New(maxDirectCalls)}
	}
	v, err := o.call(run, args)
	if run.Spent() {
		return cty.NilVal, run.report()
	}
	return v, err
}

func (o *libraryFunction) call(run Run, args []cty.Value) (cty.Value, error) {
	if o.Returns == cty.NilType {
		return o.Call(run, args)
	}
	for _, arg := range args {
		extent := run.Measure(arg)
		if !run.Charge(budget.Byte, extent.Size) {
			return cty.DynamicVal, nil
		}
		if extent.Marked || extent.Unknown || arg.IsNull() {
			return o.callByGoCty(run, args)
		}
	}
	return o.Call(run, args)
}

// callByGoCty has go-cty deal with marked, unknown and null arguments.
func (o *libraryFunction) callByGoCty(run Run, args []cty.Value) (cty.Value, error) {
	if !run.Charge(budget.GoCall, 1) || !run.Visit(args...) {
		return cty.DynamicVal, nil
	}
	v, err := function.New(&function.Spec{
		Params:   o.Params,
		VarParam: o.VarParam,
		Type:     function.StaticReturnType(cty.DynamicPseudoType),
		Impl: func(args []cty.Value, _ cty.Type) (cty.Value, error) {
			for i, arg := range args {
				if !parameter(o.Params, o.VarParam, i).AllowUnknown && !arg.IsWhollyKnown() {
					return cty.DynamicVal, nil
				}
			}
			return o.Call(run, args)
		},
	}).Call(args)
	if err == nil && !v.IsKnown() && v.Type() == cty.DynamicPseudoType && o.Returns != cty.DynamicPseudoType {
		v = cty.UnknownVal(o.Returns).RefineNotNull().WithSameMarks(v)
	}
	return v, err
}

// parameter returns the parameter that takes the ith argument, or nil.
func parameter(params []function.Parameter, rest *function.Parameter, i int) *function.Parameter {
	if 0 <= i && i < len(params) {
		return &params[i]
	}
	return rest
}

// question returns the arguments that ask one of the library's functions for
// itself. A function with more parameters is called like any other.
var question = sync.OnceValue(func() []cty.Value { return slices.Repeat([]cty.Value{cty.DynamicVal}, 256) })

// An answer is the error by which a function replies to the question.
type answer struct{ *libraryFunction }

func (answer) Error() string { return "the function was asked for itself" }

// libraryCode is where the implementation of each of the library's functions starts.
var libraryCode = reflect.ValueOf(new(libraryFunction).callDirectly).Pointer()

// implField is the place of Impl in a function.Spec.
var implField = sync.OnceValue(func() int {
	field, _ := reflect.TypeFor[function.Spec]().FieldByName("Impl")
	return field.Index[0]
})

func specOf(f function.Function) reflect.Value { return reflect.ValueOf(f).Field(0) }

// ownForm returns the library's function that f is or is a copy of, or nil. It
// first reads which code f runs, so that no other function is ever asked.
func ownForm(f function.Function) *libraryFunction {
	spec := specOf(f)
	if spec.Type() != reflect.TypeFor[*function.Spec]() || spec.IsNil() || spec.Elem().Field(implField()).Pointer() != libraryCode {
		return nil
	}
	_, err := f.ReturnTypeForValues(question()[:min(len(f.Params()), len(question()))])
	found, _ := err.(answer)
	return found.libraryFunction
}
