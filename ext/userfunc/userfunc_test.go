package userfunc_test

import (
	"errors"
	"fmt"
	"maps"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/tryfunc"
	"github.com/hcl/hcl/ext/userfunc"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/hcl/hcl/json"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

func Example() {
	file, _ := hclsyntax.ParseConfig([]byte(`
function "url" {
  params = [host]
  result = "https://${host}.${domain}"
}

home = url("www")
`), "site.hcl", hcl.InitialPos)

	ctx := &hcl.EvalContext{Variables: map[string]cty.Value{"domain": cty.StringVal("example.com")}}
	functions, rest, _ := userfunc.DecodeUserFunctions(file.Body, "function", func() *hcl.EvalContext { return ctx })
	ctx.Functions = functions

	attrs, _ := rest.JustAttributes()
	home, _ := attrs["home"].Expr.Value(ctx)
	fmt.Println(home.AsString())
	// Output: https://www.example.com
}

const library = `
function "pair" {
  params = [a]
  result = [a, a + 1]
}
function "rest" {
  params         = [first]
  variadic_param = others
  result         = others
}
function "outer" {
  params = [a]
  result = pair(a)
}
function "sum" {
  params = [n]
  result = [for go in [n > 0] : n + try(sum(n - 1), 0) if go][0]
}
function "forever" {
  params = []
  result = try(forever(), 1)
}
function "tree" {
  params = [n]
  result = [for side in [0, 1] : 0 if [for go in [n > 0] : tree(n - 1) if go] == null]
}
function "twice" {
  params = []
  result = { k = 1, k = 2 }
}
`

func load(t *testing.T, src string) *hcl.EvalContext {
	t.Helper()
	file, diags := hclsyntax.ParseConfig([]byte(src), "library.hcl", hcl.InitialPos)
	ctx := &hcl.EvalContext{
		Variables: map[string]cty.Value{"later": cty.UnknownVal(cty.Number), "secret": cty.NumberIntVal(1).Mark("secret")},
		Functions: map[string]function.Function{"try": tryfunc.TryFunc},
	}
	functions, _, more := userfunc.DecodeUserFunctions(file.Body, "function", func() *hcl.EvalContext { return ctx })
	if diags = append(diags, more...); diags != nil {
		t.Fatal(diags)
	}
	maps.Copy(ctx.Functions, functions)
	return ctx
}

func evaluate(src string, ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	expr, _ := hclsyntax.ParseExpression([]byte(src), "in.hcl", hcl.InitialPos)
	return expr.Value(ctx)
}

func TestCalls(t *testing.T) {
	ctx := load(t, library).WithOptions(hcl.EvalOptions{MaxSteps: 100_000, MaxCallDepth: 40, Strict: true})
	testkit.Golden(t, "testdata/calls.txtar", func(_ string, src []byte) string {
		return testkit.Results(src, func(line string) (cty.Value, hcl.Diagnostics) {
			v, diags := evaluate(line, ctx)
			if diags != nil && diags[0].Code == 4010 {
				diags[0].Subject = nil // which moves whenever a price does
			}
			return v, diags
		})
	})
}

func TestCatalogue(t *testing.T) {
	testkit.Catalogue(t, func(e testkit.Example) hcl.Diagnostics {
		file, _ := hclsyntax.ParseConfig(e.Src, e.Name, hcl.InitialPos)
		_, _, diags := userfunc.DecodeUserFunctions(file.Body, "function", nil)
		return diags
	})
}

func TestBrokenBlocksDefineNothing(t *testing.T) {
	for src, want := range map[string]string{
		"function {}":                                   "Missing name for function",
		"function \"f\" { params = [] }":                "Missing required argument",
		"function \"f\" {\n params = 1\n result = 1\n}": "Invalid expression",
	} {
		file, _ := hclsyntax.ParseConfig([]byte(src), "in.hcl", hcl.InitialPos)
		if functions, _, diags := userfunc.DecodeUserFunctions(file.Body, "function", nil); len(functions) != 0 || len(diags) != 1 || diags[0].Summary != want {
			t.Errorf("%s: got %v, %v", src, functions, diags)
		}
	}
}

func TestJSONAndACallFromGo(t *testing.T) {
	file, _ := json.Parse([]byte(`{"def": {"next": {"params": ["n"], "result": "${n + 1}"}}}`), "in.json")
	functions, _, _ := userfunc.DecodeUserFunctions(file.Body, "def", nil)
	if v, err := functions["next"].Call([]cty.Value{cty.Zero}); err != nil || testkit.Spell(v) != "1" {
		t.Errorf("got %#v, %v", v, err)
	}
	if ty, err := functions["next"].ReturnType([]cty.Type{cty.Number}); err != nil || ty != cty.Number {
		t.Errorf("got %#v, %v", ty, err)
	}
}

func TestADeepBodyCountsAsSeveralCalls(t *testing.T) {
	ctx := load(t, "function \"f\" {\n params = []\n result = "+strings.Repeat("[", 5000)+"f()"+strings.Repeat("]", 5000)+"\n}")
	// Two hundred of these bodies would take a million levels of stack, and the
	// steps would run out after twenty.
	if _, diags := evaluate("f()", ctx.WithOptions(hcl.EvalOptions{MaxSteps: 100_000})); len(diags) != 1 || diags[0].Code != 4013 {
		t.Errorf("got %v", diags)
	}
}

func TestRecursionThroughTheApplicationIsStopped(t *testing.T) {
	ctx := load(t, library)
	ctx.Functions["forever"] = ctx.Functions["forever"].WithNewDescriptions("a copy that hides the caller", nil)
	var diags hcl.Diagnostics
	if _, err := ctx.Functions["forever"].Call(nil); !errors.As(err, &diags) || len(diags) != 1 || diags[0].Code != 4013 {
		t.Errorf("got %.200v", err)
	}
}
