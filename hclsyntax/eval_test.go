package hclsyntax_test

import (
	"errors"
	"fmt"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/customdecode"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
	"github.com/zclconf/go-cty/cty/function/stdlib"
)

func TestValues(t *testing.T) {
	testkit.Golden(t, "testdata/eval/*.txtar", func(name string, src []byte) string {
		options := hcl.EvalOptions{Strict: strings.HasPrefix(name, "strict-")}
		if strings.HasPrefix(name, "model-") {
			options.Rules = hcl.ModelRules
		}
		ctx := sampleScope().WithOptions(options)
		return testkit.Results(src, func(line string) (cty.Value, hcl.Diagnostics) { return mustExpr(t, line).Value(ctx) })
	})
}

func TestEvaluationCatalogue(t *testing.T) {
	testkit.CatalogueIn(t, "testdata/eval_diagnostics.txtar", func(e testkit.Example) hcl.Diagnostics {
		ctx := sampleScope().WithOptions(hcl.EvalOptions{Strict: true})
		if e.Code == 3060 {
			ctx = nil
		}
		_, diags := mustExpr(t, strings.TrimPrefix(string(e.Src), "a = ")).Value(ctx)
		return diags
	})
}

func onlyError(t *testing.T, src string, ctx *hcl.EvalContext) *hcl.Diagnostic {
	t.Helper()
	_, diags := mustExpr(t, src).Value(ctx)
	if len(diags) != 1 {
		t.Fatalf("%.100s: want one error, got:\n%s", src, testkit.Describe(diags))
	}
	return diags[0]
}

func wantValue(t *testing.T, expr hcl.Expression, ctx *hcl.EvalContext, want string) {
	t.Helper()
	if v, diags := expr.Value(ctx); diags != nil || testkit.Spell(v) != want {
		t.Errorf("got %s (%v), want %s", testkit.Spell(v), diags, want)
	}
}

func TestNilTablesForbidAndEmptyOnesLack(t *testing.T) {
	empty := &hcl.EvalContext{Variables: map[string]cty.Value{}, Functions: map[string]function.Function{}}
	for _, test := range []struct {
		src  string
		ctx  *hcl.EvalContext
		want string
	}{
		{"x", nil, "Variables not allowed"},
		{"x", new(hcl.EvalContext).NewChild(), "Variables not allowed"},
		{"[1][*][x]", nil, "Variables not allowed"},
		{"x", empty.NewChild(), "Unknown variable"},
		{"[for y in [1] : x]", nil, "Unknown variable"},
		{"f()", nil, "Function calls not allowed"},
		{"f()", empty.NewChild(), "Call to unknown function"},
	} {
		if got := onlyError(t, test.src, test.ctx).Summary; got != test.want {
			t.Errorf("%s: got %q, want %q", test.src, got, test.want)
		}
	}
}

func TestLiteralsHaveFullPrecision(t *testing.T) {
	v, _ := mustExpr(t, `"${1 / 3} "`).Value(nil)
	if digits := strings.Count(v.AsString(), "3"); digits < 150 {
		t.Errorf("a third has %d digits", digits)
	}
}

func TestConstantsCostNothing(t *testing.T) {
	ctx := sampleScope()
	for _, src := range []string{"8080", "true", `"text"`, `""`} {
		expr := mustExpr(t, src)
		if n := testing.AllocsPerRun(10, func() { expr.Value(ctx) }); n != 0 {
			t.Errorf("%s allocates %v times", src, n)
		}
	}
}

func TestOrderOfEvaluation(t *testing.T) {
	var seen []string
	ctx := &hcl.EvalContext{Functions: map[string]function.Function{"see": function.New(&function.Spec{
		Params: []function.Parameter{{Name: "v", Type: cty.DynamicPseudoType, AllowUnknown: true, AllowDynamicType: true}},
		Type:   func(args []cty.Value) (cty.Type, error) { return args[0].Type(), nil },
		Impl: func(args []cty.Value, _ cty.Type) (cty.Value, error) {
			seen = append(seen, testkit.Spell(args[0]))
			return args[0], nil
		},
	})}}
	for src, want := range map[string]string{
		"see(true) ? see(1) : see(2)":            "1 2 true",
		"see(false) && see(true)":                "false true",
		"[for x in [true, false] : 0 if see(x)]": "unknown(any) true false",
	} {
		seen = nil
		mustExpr(t, src).Value(ctx)
		if got := strings.Join(seen, " "); got != want {
			t.Errorf("%s saw %s, want %s", src, got, want)
		}
	}
}

func TestDiagnosticsKeepTheirContext(t *testing.T) {
	ctx := sampleScope()
	for _, src := range []string{"web.nope", "hosts[*].nope"} {
		if d := onlyError(t, src, ctx); d.EvalContext != ctx || d.Expression == nil {
			t.Errorf("%s: got context %p and expression %v", src, d.EvalContext, d.Expression)
		}
	}

	_, diags := mustExpr(t, "[for i, n in [5, 6] : [for z in secret.zones : zones[n]]]").Value(ctx)
	var got []string
	for _, d := range diags {
		inner, outer := d.EvalContext, d.EvalContext.Parent()
		got = append(got, fmt.Sprint(testkit.Spell(cty.ObjectVal(inner.Variables)), testkit.Spell(cty.ObjectVal(outer.Variables)), outer.Parent() == ctx))
	}
	// With the index hidden the errors read alike, so only the first remains.
	if diff := cmp.Diff([]string{`{z: marked("a")}{i: 0, n: 5}true`}, got); diff != "" {
		t.Error(diff)
	}

	_, diags = mustExpr(t, "[for n in [5, 6] : zones[n]]").Value(ctx)
	if len(diags) != 2 || !diags[0].EvalContext.Variables["n"].RawEquals(cty.NumberIntVal(5)) || !diags[1].EvalContext.Variables["n"].RawEquals(cty.NumberIntVal(6)) {
		t.Errorf("each iteration must keep its own variables: %v", diags)
	}
}

func TestDiagnosticsAreNeverShared(t *testing.T) {
	unfinished, _ := hclsyntax.ParseExpression([]byte("web."), "in.hcl", hcl.InitialPos)
	for _, expr := range []hcl.Expression{mustExpr(t, "nope"), mustExpr(t, "1e9000 * 1e9000"), unfinished} {
		_, first := expr.Value(sampleScope())
		want := first[0].Detail
		first[0].Detail += " changed"
		if _, second := expr.Value(sampleScope()); second[0].Detail != want {
			t.Errorf("got %q", second[0].Detail)
		}
	}
}

func TestExtraIsSetOnCallErrorsOnly(t *testing.T) {
	ctx := sampleScope()
	call, ok := hcl.DiagnosticExtra[hclsyntax.FunctionCallDiagExtra](onlyError(t, `fail("error")`, ctx))
	if !ok || call.CalledFunctionName() != "fail" || !errors.Is(call.FunctionCallError(), errOnPurpose) {
		t.Errorf("failed call: got %#v", call)
	}
	call, ok = hcl.DiagnosticExtra[hclsyntax.FunctionCallDiagExtra](onlyError(t, "str::lower()", ctx))
	if !ok || call.CalledFunctionName() != "str::lower" || call.FunctionCallError() != nil {
		t.Errorf("refused call: got %#v", call)
	}
	for src, want := range map[string]string{"a::b::c()": "a::b:: c", "c()": " c"} {
		unknown, ok := hcl.DiagnosticExtra[hclsyntax.FunctionCallUnknownDiagExtra](onlyError(t, src, ctx))
		if !ok || unknown.CalledFunctionNamespace()+" "+unknown.CalledFunctionName() != want {
			t.Errorf("%s: got %#v", src, unknown)
		}
	}
	for _, src := range []string{"nope", "upper(nope)", "0 / 0", "1e9000 * 1e9000", "[for x in 1 : x]"} {
		if extra := onlyError(t, src, ctx).Extra; extra != nil {
			t.Errorf("%s: got %#v", src, extra)
		}
	}
}

func TestCustomDecodersGetTheExpression(t *testing.T) {
	ctx := sampleScope()
	var kept []*customdecode.ExpressionClosure
	ctx.Functions["later"] = function.New(&function.Spec{
		Params: []function.Parameter{{Name: "expr", Type: customdecode.ExpressionClosureType}},
		Type:   function.StaticReturnType(cty.Bool),
		Impl: func(args []cty.Value, _ cty.Type) (cty.Value, error) {
			kept = append(kept, customdecode.ExpressionClosureFromVal(args[0]))
			return cty.True, nil
		},
	})
	wantValue(t, mustExpr(t, "[for z in zones : later(upper(z))]"), ctx, "[true, true, true]")
	for i, want := range []string{`"A"`, `"B"`, `"C"`} {
		wantValue(t, kept[i].Expression, kept[i].EvalContext, want)
	}
}

// shouting is an application's node, which evaluates another by itself.
type shouting struct{ hclsyntax.Expression }

func (s shouting) Value(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	v, diags := s.Expression.Value(ctx)
	loud, _ := ctx.Functions["upper"].Call([]cty.Value{v})
	return loud, diags
}

func TestHandBuiltNodes(t *testing.T) {
	ctx := sampleScope()
	literal := func(v cty.Value) hclsyntax.Expression { return &hclsyntax.LiteralValueExpr{Val: v} }
	item := &hclsyntax.AnonSymbolExpr{}
	power := &hclsyntax.Operation{Impl: stdlib.PowFunc, Type: cty.Number}
	for _, test := range []struct {
		expr hclsyntax.Expression
		want string
	}{
		{item, "unknown(any)"},
		{&hclsyntax.SplatExpr{Source: mustExpr(t, "zones"), Each: shouting{item}, Item: item}, `list["A", "B", "C"]`},
		{&hclsyntax.BinaryOpExpr{LHS: mustExpr(t, `"2"`), Op: power, RHS: mustExpr(t, "10")}, "1024"},
		{&hclsyntax.TemplateExpr{}, `""`},
		{&hclsyntax.TemplateExpr{Parts: []hclsyntax.Expression{literal(cty.True)}}, `"true"`},
		{&hclsyntax.TemplateJoinExpr{Tuple: mustExpr(t, "secret.pair")}, `marked("a1")`},
		{&hclsyntax.TemplateJoinExpr{Tuple: mustExpr(t, "dyn")}, "unknown(string)"},
		{&hclsyntax.TemplateJoinExpr{Tuple: mustExpr(t, "two")}, `"2"`},
		{&hclsyntax.ObjectConsKeyExpr{Wrapped: mustExpr(t, "text")}, `"text"`},
		{&hclsyntax.ObjectConsExpr{Items: []hclsyntax.ObjectConsItem{{KeyExpr: literal(cty.Zero), ValueExpr: item}}}, "{0: unknown(any)}"},
		{&hclsyntax.ScopeTraversalExpr{Traversal: hcl.Traversal{hcl.TraverseRoot{Name: "web"}, &hcl.TraverseAttr{Name: "port"}}}, "80"},
	} {
		wantValue(t, test.expr, ctx, test.want)
	}
	for _, expr := range []hclsyntax.Expression{
		&hclsyntax.ScopeTraversalExpr{},
		&hclsyntax.FunctionCallExpr{Name: "upper", ExpandFinal: true},
		&hclsyntax.UnaryOpExpr{Op: power, Val: literal(cty.Zero)},
	} {
		if _, diags := expr.Value(ctx); len(diags) != 1 {
			t.Errorf("%#v: got %v", expr, diags)
		}
	}
}

func TestGoroutinesShareTreeAndContext(t *testing.T) {
	ctx := sampleScope()
	expr := mustExpr(t, `[hosts[*].tags[*], { for h in hosts : h.name => try(h.nope, "${h.port}!") }]`)
	const want = `[list[list["all", "a"], list["all", "b"]], {a: "1!", b: "2!"}]`
	var group sync.WaitGroup
	for range 8 {
		group.Go(func() {
			for range 50 {
				wantValue(t, expr, ctx, want)
			}
		})
	}
	group.Wait()
}
