package userfunc

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// callSteps is the cost of setting up a call's context.
const callSteps = 16

// A definition is a decoded function block.
type definition struct {
	params []function.Parameter
	rest   *function.Parameter // nil unless the function is variadic
	result hcl.Expression
	home   func() *hcl.EvalContext
}

func (d *definition) function() function.Function {
	return eval.Function{Params: d.params, VarParam: d.rest, Call: d.call, Home: d.home}.New()
}

// call leaves null, unknown and marked arguments to go-cty. That asks first for
// the result's type and then for the result, and one evaluation answers both.
func (d *definition) call(run eval.Run, args []cty.Value) (cty.Value, error) {
	run, ok := run.Enter()
	if !ok || !run.Step(callSteps) || !run.Visit(args...) {
		return cty.DynamicVal, nil
	}
	var result cty.Value
	return function.New(&function.Spec{
		Params:   d.params,
		VarParam: d.rest,
		Type: func(args []cty.Value) (cty.Type, error) {
			var diags hcl.Diagnostics
			if result, diags = d.result.Value(run.Adopt(d.bind(args))); diags.HasErrors() {
				return cty.NilType, diags
			}
			if !run.Keep(result) {
				result = cty.DynamicVal
			}
			return result.Type(), nil
		},
		Impl: func([]cty.Value, cty.Type) (cty.Value, error) { return result, nil },
	}).Call(args)
}

// bind returns the context in which the parameters stand for args.
func (d *definition) bind(args []cty.Value) *hcl.EvalContext {
	ctx := d.home().NewChild()
	ctx.Variables = make(map[string]cty.Value, len(d.params)+1)
	for i, param := range d.params {
		ctx.Variables[param.Name] = args[i]
	}
	if d.rest != nil {
		ctx.Variables[d.rest.Name] = cty.TupleVal(args[len(d.params):])
	}
	return ctx
}
