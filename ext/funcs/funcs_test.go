package funcs_test

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/funcs"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
	"github.com/zclconf/go-cty/cty/function/stdlib"
)

func Example() {
	functions := funcs.Standard()
	functions["shout"] = functions["upper"]
	delete(functions, "regex")
	ctx := &hcl.EvalContext{Functions: functions}

	expr, _ := hclsyntax.ParseExpression([]byte(`shout(join(", ", formatlist("node-%02d", range(1, 4))))`), "in.hcl", hcl.InitialPos)
	v, _ := expr.Value(ctx)
	fmt.Println(v.AsString())
	// Output: NODE-01, NODE-02, NODE-03
}

func scope() *hcl.EvalContext {
	return &hcl.EvalContext{Functions: funcs.Standard(), Variables: map[string]cty.Value{
		"later":  cty.UnknownVal(cty.String),
		"dyn":    cty.DynamicVal,
		"secret": cty.StringVal("s").Mark("secret"),
	}}
}

func evaluate(t testing.TB, src string, ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	t.Helper()
	expr, diags := hclsyntax.ParseExpression([]byte(src), "in.hcl", hcl.InitialPos)
	if diags.HasErrors() {
		t.Fatalf("%s: %v", src, diags)
	}
	return expr.Value(ctx)
}

func TestResults(t *testing.T) {
	testkit.Golden(t, "testdata/results.txtar", func(_ string, src []byte) string {
		return testkit.Results(src, func(line string) (cty.Value, hcl.Diagnostics) { return evaluate(t, line, scope()) })
	})
}

func TestCatalogue(t *testing.T) {
	testkit.Catalogue(t, func(e testkit.Example) hcl.Diagnostics {
		_, diags := evaluate(t, strings.TrimPrefix(string(e.Src), "a = "), scope())
		return diags
	})
}

func TestEveryFunctionIsTestedAndDocumented(t *testing.T) {
	manual, _ := os.ReadFile("../../docs/functions.md")
	cases, _ := os.ReadFile("testdata/results.txtar")
	for name, f := range funcs.Standard() {
		if !strings.Contains(string(manual), "`"+name+"(") || !strings.Contains(string(cases), "\n"+name+"(") || f.Description() == "" {
			t.Errorf("%s lacks an entry in the manual, a case or a description", name)
		}
	}
}

func TestEachTableIsNew(t *testing.T) {
	clear(funcs.Standard())
	if len(funcs.Standard()) == 0 {
		t.Error("the tables share a map")
	}
}

func TestRunawayCallsAreRefused(t *testing.T) {
	ctx := scope().WithOptions(hcl.EvalOptions{MaxSteps: 500_000, MaxValueSize: 8 << 20})
	ctx.Variables["text"] = cty.StringVal(strings.Repeat("a", 20_000))
	ctx.Variables["wide"] = cty.StringVal(strings.Repeat("é", 20_000))
	for _, src := range []string{
		`range(1e12)`,
		`range(1e300, 2e300)`,
		`setproduct(range(100), range(100), range(100), range(100))`,
		`setproduct(toset([for i in range(30) : 1e15 + i]), [for i in range(30) : 1e15 + i], [1e15, 1e15 + 1])`,
		`toset([for i in range(2000) : 1e15 + i])`,
		`toset([for i in range(2000) : later])`,
		`setunion([for i in range(1000) : [i]]...)`,
		`coalesce(secret, range(3000)...)`,
		`concat(tolist([1]), [for i in range(2000) : tolist(["n${i}"])]...)`,
		`distinct([for i in range(1000) : 1 + i * 1e-30])`,
		`matchkeys(range(1000), [for i in range(1000) : 1 + i * 1e-30], [for i in range(1000) : 1 - i * 1e-30])`,
		`contains([for i in range(4000) : i / 7], dyn)`,
		`format("%9999999999999999999999s", "")`,
		`format("%.99999999f", 1)`,
		`format("%d", "1e600000000")`,
		`format(replace(text, "a", "%[1]s"), text)`,
		`formatlist("%s%s", range(1000), text)`,
		`formatlist("%f", ["1", "1e600000000"])`,
		`indent(1e10, "a\nb")`,
		`replace(text, "", text)`,
		`replace(text, "a", "${secret}${text}")`,
		`join(text, range(1000))`,
		`split("", "${text}${text}${text}${text}${text}")`,
		`trim(wide, wide)`,
		`regex("(a?){1000}", text)`,
		`regexall("a*b|a", text)`,
		`regexall("^a|a*b|a", text)`,
		`regexall("(?P<a>)", text)`,
		`regexall("(?i)[é-\\x{1E943}][é-\\x{1E943}][é-\\x{1E943}]", "")`,
		`regexreplace(text, ".+", replace(text, "a", "$0"))`,
		`jsondecode(replace(text, "a", "["))`,
		`jsondecode("1e600000000")`,
		`jsondecode("[${replace(text, "a", "{},")}0]")`,
		strings.Repeat("jsonencode(", 40) + `"\""` + strings.Repeat(")", 40),
		strings.Repeat("base64encode(", 100) + `"a"` + strings.Repeat(")", 100),
		`csvdecode("${text}\n${replace(text, "a", "a\n")}")`,
		`pow(10, 1e9)`,
		`parseint(text, 16)`,
		`tonumber("1e600000000")`,
	} {
		_, diags := evaluate(t, "try("+src+", 0)", ctx)
		if len(diags) != 1 || diags[0].Code/1000 != 4 || !strings.Contains(diags[0].Detail, "limit") {
			t.Errorf("%.80s: got %v", src, diags)
		}
	}
}

// Steps stand in for time: quadratic work would pass this limit.
func TestLargeInputsTakeLinearWork(t *testing.T) {
	const n, stepsEach = 3000, 400
	ctx := scope().WithOptions(hcl.EvalOptions{MaxSteps: n * stepsEach})
	ctx.Variables["names"], _ = evaluate(t, fmt.Sprintf(`[for i in range(%d) : "n${i}"]`, n), ctx)
	ctx.Variables["table"], _ = evaluate(t, "zipmap(names, names)", ctx)
	for _, src := range []string{
		"distinct(concat(names, names))",
		"coalesce(names, [])",
		"setproduct(names, [1])",
		"matchkeys(names, names, names)",
		"[for i, _ in names : element(names, i % length(names))]",
		"[for name in names : lookup(table, name, null)]",
		`regexall("n[0-9]+", join(" ", names))`,
		"jsondecode(jsonencode(names))",
	} {
		if v, diags := evaluate(t, src, ctx); diags != nil || v.LengthInt() != n {
			t.Errorf("%s: %v", src, diags)
		}
	}
}

func TestACallFromGoIsGuardedToo(t *testing.T) {
	indent := funcs.Standard()["indent"]
	if v, err := indent.Call([]cty.Value{cty.NumberIntVal(1), cty.StringVal("a\nb")}); err != nil || v != cty.StringVal("a\n b") {
		t.Errorf("got %#v, %v", v, err)
	}
	var diags hcl.Diagnostics
	if _, err := indent.Call([]cty.Value{cty.NumberIntVal(1e12), cty.StringVal("a\nb")}); !errors.As(err, &diags) || diags[0].Code != 4011 {
		t.Errorf("got %v", err)
	}
}

// Where this package has its own way to a result, go-cty must agree.
func TestOwnImplementationsAgreeWithGoCty(t *testing.T) {
	ours, theirs := scope(), scope()
	theirs.Functions = map[string]function.Function{}
	for name, f := range map[string]function.Function{
		"coalesce": stdlib.CoalesceFunc, "concat": stdlib.ConcatFunc, "distinct": stdlib.DistinctFunc, "range": stdlib.RangeFunc,
		"jsondecode": stdlib.JSONDecodeFunc, "jsonencode": stdlib.JSONEncodeFunc, "lookup": stdlib.LookupFunc,
		"setproduct": stdlib.SetProductFunc, "setunion": stdlib.SetUnionFunc, "setsubtract": stdlib.SetSubtractFunc,
	} {
		theirs.Functions[name] = f
	}
	var args []string
	for i, src := range []string{
		"0", "3", "-2", "0.5", `"a"`, "later", "secret", `"{\"a\": [1.5, null, {}]}"`, `"[{\"a\": [1], \"a\": [2]}, {}, []]"`, "[]", `[1, "1", 2]`, "[0, -0, 0.1, pow(0.1, 1)]",
		"[later]", `tolist(["a", secret, "a"])`, "tolist([1, 2])", "toset([2, 1])", `toset(["a", later])`, "[{ a = [1] }, { a = [1] }]",
		`{ a = "<" }`, "tomap({ a = 1 })",
	} {
		args = append(args, fmt.Sprint("v", i))
		v, _ := evaluate(t, src, ours)
		ours.Variables[args[i]], theirs.Variables[args[i]] = v, v
	}
	var lists []string
	for _, a := range args {
		lists = append(lists, a)
		for _, b := range args {
			lists = append(lists, a+","+b, a+","+b+",v3")
		}
	}
	for _, name := range slices.Sorted(maps.Keys(theirs.Functions)) {
		for _, list := range lists {
			src := name + "(" + list + ")"
			want, wantDiags := evaluate(t, src, theirs)
			got, gotDiags := evaluate(t, src, ours)
			if name == "lookup" && (wantDiags != nil || !want.IsKnown()) {
				continue // ours takes more, and knows more
			}
			if gotDiags.HasErrors() != wantDiags.HasErrors() || !got.RawEquals(want) {
				t.Errorf("%s: got %s (%v), want %s (%v)", src, testkit.Spell(got), gotDiags, testkit.Spell(want), wantDiags)
			}
		}
	}
}

func FuzzCalls(f *testing.F) {
	cases, _ := os.ReadFile("testdata/results.txtar")
	for line := range strings.Lines(string(cases)) {
		if src, _, ok := strings.Cut(line, "  →  "); ok {
			f.Add(src)
		}
	}
	const maxSize = 1 << 20
	ctx := scope().WithOptions(hcl.EvalOptions{MaxSteps: 200_000, MaxValueSize: maxSize})
	f.Fuzz(func(t *testing.T, src string) {
		expr, diags := hclsyntax.ParseExpression([]byte(src), "in.hcl", hcl.InitialPos)
		if diags.HasErrors() {
			return
		}
		v, diags := expr.Value(ctx)
		if text := testkit.Describe(diags); strings.Contains(text, "runtime error") {
			t.Fatal(text)
		}
		if size := len(testkit.Spell(v)); size > 16*maxSize {
			t.Fatalf("the result takes %d bytes to write", size)
		}
	})
}
