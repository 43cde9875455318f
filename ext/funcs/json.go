package funcs

// Known values go through the library's own JSON reader and writer. go-cty's are
// many times slower, quadratic in nesting, and take numbers of any size.

import (
	"sync"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/json"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
	"github.com/zclconf/go-cty/cty/function/stdlib"
)

func jsonEncode(run eval.Run, args []cty.Value) (cty.Value, error) {
	v, extent := args[0], run.Measure(args[0])
	if extent.Unknown {
		return call(run, stdlib.JSONEncodeFunc, args)
	}
	var marks cty.ValueMarks
	if extent.Marked && run.Visit(v) {
		v, marks = v.UnmarkDeep()
	}
	text, err := run.JSON(v)
	if err != nil {
		return cty.NilVal, err
	}
	return run.String(string(text)).WithMarks(marks), nil
}

// unlimited is the context for JSON whose work has been paid for, so that no limit
// can be blamed on a place within the text.
var unlimited = sync.OnceValue(func() *hcl.EvalContext {
	return (*hcl.EvalContext)(nil).WithOptions(hcl.EvalOptions{MaxSteps: hcl.NoLimit, MaxValueSize: hcl.NoLimit})
})

func jsonDecode(run eval.Run, args []cty.Value) (cty.Value, error) {
	if _, known := bare(args[0]); !known {
		return call(run, stdlib.JSONDecodeFunc, args)
	}
	text := textOf(args[0])
	if !payToDecodeJSON(run, text) {
		return cty.DynamicVal, nil
	}
	expr, diags := json.Options{MaxBytes: len(text), MaxDigits: run.Limit(budget.Digits)}.ParseExpression([]byte(text), "")
	if diags.HasErrors() {
		return cty.NilVal, jsonFault(run, diags[0])
	}
	v, diags := expr.Value(unlimited())
	if diags.HasErrors() && payForLaterWins(run, text) {
		v = laterWins(expr)
	}
	return v.WithSameMarks(args[0]), nil
}

// laterWins evaluates JSON in which an object repeats a name. That is the only
// error that literal JSON can have once it has parsed, and go-cty allows it.
func laterWins(expr hcl.Expression) cty.Value {
	if items, diags := hcl.ExprMap(expr); diags == nil {
		attrs := make(map[string]cty.Value, len(items))
		for _, item := range items {
			name, _ := item.Key.Value(unlimited())
			attrs[name.AsString()] = laterWins(item.Value)
		}
		return cty.ObjectVal(attrs)
	}
	if exprs, diags := hcl.ExprList(expr); diags == nil {
		elems := make([]cty.Value, len(exprs))
		for i, elem := range exprs {
			elems[i] = laterWins(elem)
		}
		return cty.TupleVal(elems)
	}
	v, _ := expr.Value(unlimited())
	return v
}

// jsonFault restates d, whose range is in the argument rather than in a file.
func jsonFault(run eval.Run, d *hcl.Diagnostic) error {
	switch d.Code {
	case diag.TooDeep.Code:
		return hcl.Diagnostics{errJSONTooDeep.New(budget.Depth.Default())}
	case diag.NumberTooLong.Code:
		run.Exceed(budget.Digits)
	}
	at := d.Subject.Start
	return function.NewArgErrorf(0, inJSON, at.Line, at.Column, d.Detail)
}
