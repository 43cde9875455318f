package userfunc

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// A definition is a decoded function block.
type definition struct {
	params []function.Parameter
	rest   *function.Parameter // nil unless the function is variadic
	result hcl.Expression
	home   func() *hcl.EvalContext
}

func (d *definition) function() function.Function {
	return eval.Function{Params: d.params, VarParam: d.rest, Origin: budget.Evaluated, Call: d.call, Home: d.home}.New()
}

// call leaves null, unknown and marked arguments to go-cty. That asks first for
// the result's type and then for the result, and one evaluation answers both.
func (d *definition) call(run eval.Run, args []cty.Value) (cty.Value, error) {
	run, ok := run.Enter()
	needsGoCty := slices.ContainsFunc(args, func(arg cty.Value) bool { return arg.IsNull() || !run.Regular(arg) })
	switch {
	case !ok || run.Spent():
		return cty.DynamicVal, nil
	case !needsGoCty:
		return d.evaluate(run, args)
	}
	var result cty.Value
	return run.Call(function.New(&function.Spec{
		Params:   d.params,
		VarParam: d.rest,
		Type: func(args []cty.Value) (_ cty.Type, err error) {
			result, err = d.evaluate(run, args)
			run.PayToCompareTypes(result.Type(), 1)
			return result.Type(), err
		},
		Impl: func([]cty.Value, cty.Type) (cty.Value, error) { return result, nil },
	}), args)
}

func (d *definition) evaluate(run eval.Run, args []cty.Value) (cty.Value, error) {
	result, diags := d.result.Value(run.Adopt(d.bind(run, args)))
	if diags.HasErrors() {
		return cty.DynamicVal, diags
	}
	return result, nil
}

// bind returns the context in which the parameters stand for args.
func (d *definition) bind(run eval.Run, args []cty.Value) *hcl.EvalContext {
	ctx := d.home().NewChild()
	ctx.Variables = make(map[string]cty.Value, len(d.params)+1)
	for i, param := range d.params {
		ctx.Variables[param.Name] = args[i]
	}
	if d.rest != nil {
		ctx.Variables[d.rest.Name] = run.Tuple(args[len(d.params):])
	}
	for _, v := range ctx.Variables {
		run.Remember(v)
	}
	return ctx
}
