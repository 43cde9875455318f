package tryfunc_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/customdecode"
	"github.com/hcl/hcl/ext/tryfunc"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

func Example() {
	ctx := &hcl.EvalContext{
		Variables: map[string]cty.Value{"server": cty.ObjectVal(map[string]cty.Value{"name": cty.StringVal("web")})},
		Functions: map[string]function.Function{"try": tryfunc.TryFunc, "can": tryfunc.CanFunc},
	}
	expr, _ := hclsyntax.ParseExpression([]byte(`"${try(server.port, 80)} ${can(server.name)}"`), "in.hcl", hcl.InitialPos)
	v, _ := expr.Value(ctx)
	fmt.Println(v.AsString())
	// Output: 80 true
}

func scope() *hcl.EvalContext {
	return &hcl.EvalContext{
		Variables: map[string]cty.Value{"later": cty.UnknownVal(cty.String), "secret": cty.StringVal("s").Mark("secret")},
		Functions: map[string]function.Function{"try": tryfunc.TryFunc, "can": tryfunc.CanFunc},
	}
}

func parse(t *testing.T, src string) hcl.Expression {
	t.Helper()
	expr, diags := hclsyntax.ParseExpression([]byte(src), "in.hcl", hcl.InitialPos)
	if diags.HasErrors() {
		t.Fatal(diags)
	}
	return expr
}

func TestResults(t *testing.T) {
	testkit.Golden(t, "testdata/results.txtar", func(_ string, src []byte) string {
		return testkit.Results(src, func(line string) (cty.Value, hcl.Diagnostics) { return parse(t, line).Value(scope()) })
	})
}

func TestNestedCallsEvaluateOnce(t *testing.T) {
	calls := 0
	ctx := scope()
	ctx.Functions["count"] = function.New(&function.Spec{
		Type: function.StaticReturnType(cty.Bool),
		Impl: func([]cty.Value, cty.Type) (cty.Value, error) { calls++; return cty.True, nil },
	})
	src := strings.Repeat("try(can(", 20) + "count()" + strings.Repeat("), count())", 20)
	if v, _ := parse(t, src).Value(ctx); v != cty.True || calls != 1 {
		t.Errorf("got %#v after %d calls", v, calls)
	}
}

func TestADirectCallReportsALimit(t *testing.T) {
	closure := customdecode.ExpressionClosureVal(&customdecode.ExpressionClosure{Expression: parse(t, "1e9000 * 1e9000")})
	for _, f := range []function.Function{tryfunc.TryFunc, tryfunc.CanFunc} {
		var diags hcl.Diagnostics
		if _, err := f.Call([]cty.Value{closure}); !errors.As(err, &diags) || diags[0].Code != 4012 {
			t.Errorf("got %v", err)
		}
	}
}
