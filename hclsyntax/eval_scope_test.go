package hclsyntax_test

import (
	"errors"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/tryfunc"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
	"github.com/zclconf/go-cty/cty/function/stdlib"
)

// sampleScope is the context of the evaluation tests. Each of its values also
// stands unknown (unknown.text), null (nulls.text) and marked (secret.text).
func sampleScope() *hcl.EvalContext {
	s, n := cty.StringVal, cty.MustParseNumberVal
	host := func(name, port string) cty.Value {
		return cty.ObjectVal(map[string]cty.Value{
			"name": s(name), "port": n(port), "up": cty.True, "tags": cty.ListVal([]cty.Value{s("all"), s(name)}),
		})
	}
	vars := map[string]cty.Value{
		"text":   s("héllo"),
		"two":    n("2"),
		"yes":    cty.True,
		"zones":  cty.ListVal([]cty.Value{s("a"), s("b"), s("c")}),
		"none":   cty.ListValEmpty(host("", "0").Type()),
		"labels": cty.SetVal([]cty.Value{s("y"), s("x")}),
		"pair":   cty.TupleVal([]cty.Value{s("a"), n("1")}),
		"sizes":  cty.MapVal(map[string]cty.Value{"small": n("1"), "large": n("2.5")}),
		"web":    host("web", "80"),
		"hosts":  cty.ListVal([]cty.Value{host("a", "1"), host("b", "2")}),
	}
	unknown, nulls, secret := map[string]cty.Value{}, map[string]cty.Value{}, map[string]cty.Value{}
	for name, v := range vars {
		unknown[name], nulls[name], secret[name] = cty.UnknownVal(v.Type()), cty.NullVal(v.Type()), v.Mark("secret")
	}
	vars["unknown"], vars["nulls"], vars["secret"] = cty.ObjectVal(unknown), cty.ObjectVal(nulls), cty.ObjectVal(secret)
	vars["dyn"] = cty.DynamicVal
	vars["few"] = unknown["hosts"].Refine().NotNull().CollectionLengthLowerBound(1).CollectionLengthUpperBound(5).NewValue()
	return &hcl.EvalContext{Variables: vars, Functions: map[string]function.Function{
		"upper": stdlib.UpperFunc, "str::lower": stdlib.LowerFunc, "length": stdlib.LengthFunc, "max": stdlib.MaxFunc,
		"join": stdlib.JoinFunc, "merge": stdlib.MergeFunc, "parseint": stdlib.ParseIntFunc, "format": stdlib.FormatFunc,
		"try": tryfunc.TryFunc, "can": tryfunc.CanFunc, "fail": failFunc,
	}}
}

var errOnPurpose = errors.New("on purpose")

// failFunc fails in the way that its argument names.
var failFunc = function.New(&function.Spec{
	Params: []function.Parameter{{Name: "how", Type: cty.String}},
	Type:   function.StaticReturnType(cty.String),
	Impl: func(args []cty.Value, _ cty.Type) (cty.Value, error) {
		switch args[0].AsString() {
		case "panic":
			panic(errOnPurpose)
		case "absent":
			return cty.NilVal, function.NewArgError(1, errOnPurpose)
		case "null":
			return cty.NullVal(cty.String), nil // which its refinement forbids
		}
		return cty.NilVal, errOnPurpose
	},
	RefineResult: (*cty.RefinementBuilder).NotNull,
})

func mustExpr(t testing.TB, src string) hclsyntax.Expression {
	t.Helper()
	expr, diags := hclsyntax.ParseExpression([]byte(src), "in.hcl", hcl.InitialPos)
	if diags.HasErrors() {
		t.Fatalf("%.200s: %v", src, diags)
	}
	return expr
}
