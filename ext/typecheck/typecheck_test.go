package typecheck_test

import (
	"fmt"
	"strings"
	"sync"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/tryfunc"
	"github.com/hcl/hcl/ext/typecheck"
	"github.com/hcl/hcl/ext/typeexpr"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/hcl/hcl/internal/values"
	"github.com/hcl/hcl/json"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
	"github.com/zclconf/go-cty/cty/function/stdlib"
)

var functions = map[string]function.Function{
	"try": tryfunc.TryFunc, "can": tryfunc.CanFunc, "convert": typeexpr.ConvertFunc,
	"upper": stdlib.UpperFunc, "length": stdlib.LengthFunc, "max": stdlib.MaxFunc, "join": stdlib.JoinFunc,
	"concat": stdlib.ConcatFunc, "coalesce": stdlib.CoalesceFunc, "keys": stdlib.KeysFunc, "values": stdlib.ValuesFunc,
	"element": stdlib.ElementFunc, "distinct": stdlib.DistinctFunc, "jsonencode": stdlib.JSONEncodeFunc,
}

func parse(t testing.TB, src string) hclsyntax.Expression {
	t.Helper()
	expr, diags := hclsyntax.ParseExpression([]byte(src), "in.hcl", hcl.InitialPos)
	if diags.HasErrors() {
		t.Fatalf("%s: %v", src, diags)
	}
	return expr
}

var declarations = map[string]string{
	"n": "number", "s": "string", "on": "bool", "anything": "any",
	"names":   "list(string)",
	"zones":   "set(string)",
	"pair":    "tuple([number, string])",
	"font":    "object({ size = number, style = string, weight = optional(number) })",
	"servers": "list(object({ host = string, port = number }))",
	"ports":   "map(number)",
	"shapes":  "tuple([object({ x = number }), object({ x = string, y = bool })])",
}

// newChecker returns the checker for the test data. Words in name turn options on.
func newChecker(t testing.TB, name string) typecheck.Checker {
	types := map[string]cty.Type{}
	for variable, text := range declarations {
		types[variable], _ = typeexpr.TypeConstraint(parse(t, text))
	}
	options := hcl.EvalOptions{Strict: strings.Contains(name, "strict")}
	if strings.Contains(name, "model") {
		options.Rules = hcl.ModelRules
	}
	ctx := &hcl.EvalContext{Functions: functions, Variables: map[string]cty.Value{
		"nothing": cty.NullVal(cty.DynamicPseudoType),
		"no_list": cty.NullVal(cty.List(cty.String)),
		"none":    cty.ListValEmpty(cty.String),
		"debug":   cty.False,
		"sizes":   cty.MapVal(map[string]cty.Value{"small": cty.NumberIntVal(1), "large": cty.NumberIntVal(8)}),
		"site":    cty.ObjectVal(map[string]cty.Value{"port": cty.NumberIntVal(80)}),
		"later":   cty.UnknownVal(cty.List(cty.Bool)),
		"token":   cty.StringVal("hunter2").Mark("secret"),
		"vault":   cty.ObjectVal(map[string]cty.Value{"hunter2": cty.True}).Mark("secret"),
		"tokens":  cty.ListVal([]cty.Value{cty.StringVal("hunter2").Mark("secret")}),
	}}
	return typecheck.Checker{Types: types, Context: ctx.WithOptions(options), Open: strings.Contains(name, "open"), DynamicBlocks: true}
}

// Each line of an input is an expression.
func TestExpr(t *testing.T) {
	testkit.Golden(t, "testdata/expr_*.txtar", func(name string, src []byte) string {
		var out strings.Builder
		checker := newChecker(t, name)
		for line := range strings.Lines(string(src)) {
			line = strings.TrimSpace(line)
			ty, diags := checker.Expr(parseAs(t, name, line))
			fmt.Fprintf(&out, "%s\n  %v", line, ty)
			if v, ok := ty.Constant(); ok {
				text, _ := values.AppendJSON(nil, v, true)
				fmt.Fprintf(&out, " = %s", text)
			}
			out.WriteString("\n")
			for _, d := range diags {
				severity := map[hcl.DiagnosticSeverity]string{hcl.DiagError: "error", hcl.DiagWarning: "warning"}[d.Severity]
				fmt.Fprintf(&out, "  %s %d at `%s`: %s\n", severity, d.Code, d.Subject.SliceBytes([]byte(line)), d.Detail)
			}
		}
		return out.String()
	})
}

func parseAs(t testing.TB, name, src string) hcl.Expression {
	if !strings.HasSuffix(name, ".json") {
		return parse(t, src)
	}
	expr, diags := json.ParseExpression([]byte(src), name)
	if diags.HasErrors() {
		t.Fatalf("%s: %v", src, diags)
	}
	return expr
}

// Each line of an input is a type, a colon and an expression.
func TestExprAs(t *testing.T) {
	testkit.Golden(t, "testdata/as.txtar", func(name string, src []byte) (out string) {
		for line := range strings.Lines(string(src)) {
			typeText, text, _ := strings.Cut(strings.TrimSpace(line), ": ")
			want, _ := typeexpr.TypeConstraint(parse(t, typeText))
			out += line + testkit.Describe(newChecker(t, name).ExprAs(parseAs(t, name, text), want))
		}
		return out
	})
}

func TestJSONStringsStayLiteralWithNoContext(t *testing.T) {
	ty, diags := typecheck.Checker{}.Expr(parseAs(t, "in.json", `["${nope}"]`))
	if v, _ := ty.Constant(); diags != nil || !v.RawEquals(cty.TupleVal([]cty.Value{cty.StringVal("${nope}")})) {
		t.Errorf("got %#v, %v", v, diags)
	}
}

func TestAdmits(t *testing.T) {
	checker := newChecker(t, "")
	for _, test := range []struct{ expr, yes, no string }{
		{`n`, `convert(null, number)`, `"1"`},
		{`n`, `1`, `convert(null, bool)`},
		{`on ? "a" : "b"`, `"b"`, `"c"`},
		{`pair[n]`, `token`, `true`},
		{`pair`, `[1, "a"]`, `[1]`},
		{`names`, `none`, `["a"]`},
		{`font`, `{size = 1, style = "a", weight = 2}`, `{size = 1, style = "a", w = 2}`},
		{`[for x in names : x]`, `["a", "b"]`, `["a", 1]`},
		{`{for x in names : x => n}`, `{a = 1}`, `sizes`},
		{`on ? null : [for x in names : x]`, `no_list`, `1`},
		{`[later]`, `[later]`, `[none]`},
	} {
		ty, _ := checker.Expr(parse(t, test.expr))
		yes, _ := parse(t, test.yes).Value(checker.Context)
		no, _ := parse(t, test.no).Value(checker.Context)
		if !ty.Admits(yes) || ty.Admits(no) {
			t.Errorf("%s, of type %v, must admit %s and not %s", test.expr, ty, test.yes, test.no)
		}
	}
}

func TestCty(t *testing.T) {
	for src, want := range map[string]string{
		`servers[*].port`:            "list(number)",
		`on ? "a" : "b"`:             "string",
		`on ? font.size : null`:      "number",
		`{a = pair[n], b = s}`:       "object({a=any,b=string})",
		`[for x in names : x if on]`: "any",
	} {
		if ty, _ := newChecker(t, "").Expr(parse(t, src)); typeexpr.TypeString(ty.Cty()) != want {
			t.Errorf("%s gives %#v, want %s", src, ty.Cty(), want)
		}
	}
	if zero := (typecheck.Type{}); zero.Cty() != cty.DynamicPseudoType || zero.String() != "any" {
		t.Errorf("the zero Type is %v", zero)
	}
}

func TestFunctionsThatMustNotRun(t *testing.T) {
	calls := 0
	now := function.New(&function.Spec{
		Params: []function.Parameter{{Type: cty.String}},
		Type:   function.StaticReturnType(cty.Number),
		Impl:   func([]cty.Value, cty.Type) (cty.Value, error) { calls++; return cty.Zero, nil },
	})
	naive := function.New(&function.Spec{
		Params: []function.Parameter{{Type: cty.String}},
		Type:   func(args []cty.Value) (cty.Type, error) { _ = args[0].AsString(); return cty.Bool, nil },
	})
	checker := newChecker(t, "")
	checker.Context = &hcl.EvalContext{Functions: map[string]function.Function{
		"now": now, "later": function.Unpredictable(now), "naive": naive,
	}}
	ty, diags := checker.Expr(parse(t, `[now(s), later("utc"), naive(s)]`))
	if diags != nil || calls != 0 || ty.String() != "tuple([number, number, any])" {
		t.Errorf("got %v and %v after %d calls", ty, diags, calls)
	}
}

// A wrapped expression may give its variables other meanings.
type wrapped struct{ hcl.Expression }

func TestForeignAndBrokenExpressions(t *testing.T) {
	broken, _ := hclsyntax.ParseExpression([]byte("font."), "in.hcl", hcl.InitialPos)
	for want, exprs := range map[string][]hcl.Expression{
		"bool":   {hcl.StaticExpr(cty.True, hcl.Range{})},
		"number": {wrapped{parse(t, "1 + 1")}},
		"any":    {wrapped{parse(t, "font.nope")}, broken, &hclsyntax.AnonSymbolExpr{}},
	} {
		for _, expr := range exprs {
			if ty, diags := newChecker(t, "").Expr(expr); diags != nil || ty.String() != want {
				t.Errorf("%#v gives %v, %v; want %s", expr, ty, diags, want)
			}
		}
	}
}

func TestGoroutinesShareAChecker(t *testing.T) {
	checker, expr := newChecker(t, ""), parse(t, `[for x in (on ? [null, s] : []) : shapes[n].x]`)
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			if ty, _ := checker.Expr(expr); ty.String() != "tuple([number | string...])" {
				t.Errorf("got %v", ty)
			}
		})
	}
	group.Wait()
}

func FuzzExpr(f *testing.F) {
	w := newWorld(1, hcl.CtyRules, true)
	contexts := []*hcl.EvalContext{w.context(), w.context(), w.context()}
	for range 30 {
		f.Add(w.form(contexts[0], 3))
	}
	checker := w.checker
	checker.Context = checker.Context.WithOptions(hcl.EvalOptions{MaxSteps: 200_000, MaxValueSize: 1 << 20})
	f.Fuzz(func(t *testing.T, src string) {
		expr, syntax := hclsyntax.ParseExpression([]byte(src), "in.hcl", hcl.InitialPos)
		ty, _ := checker.Expr(expr)
		if syntax.HasErrors() {
			return
		}
		for _, ctx := range contexts {
			if v, diags := expr.Value(ctx.WithOptions(checker.Context.Options())); !diags.HasErrors() && !ty.Admits(v) {
				t.Fatalf("inferred %v, but got %#v", ty, v)
			}
		}
	})
}
