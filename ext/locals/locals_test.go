package locals_test

import (
	"fmt"
	"math/rand/v2"
	"path"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/locals"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/hcl/hcl/internal/values"
	"github.com/hcl/hcl/json"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

func parse(t *testing.T, name, src string) *hcl.File {
	t.Helper()
	file, diags := hclsyntax.ParseConfig([]byte(src), name, hcl.InitialPos)
	if path.Ext(name) == ".json" {
		file, diags = json.Parse([]byte(src), name)
	}
	if diags.HasErrors() {
		t.Fatal(diags)
	}
	return file
}

// evaluate returns the variable "local" that files define.
func evaluate(ctx *hcl.EvalContext, files ...*hcl.File) (cty.Value, hcl.Diagnostics) {
	definitions, _, diags := locals.Read(hcl.MergeFiles(files))
	ctx, more := locals.Evaluate(definitions, ctx)
	return ctx.Variables["local"], append(diags, more...)
}

func TestCases(t *testing.T) {
	ctx := &hcl.EvalContext{Variables: map[string]cty.Value{"region": cty.StringVal("north")}}
	testkit.Golden(t, "testdata/cases.txtar", func(name string, src []byte) string {
		all, diags := evaluate(ctx, parse(t, name, string(src)))
		var out strings.Builder
		for name, v := range values.Entries(all) {
			fmt.Fprintf(&out, "%s = %#v\n", name, v)
		}
		return out.String() + testkit.Describe(diags)
	})
}

func TestDiagnostics(t *testing.T) {
	testkit.Catalogue(t, func(e testkit.Example) hcl.Diagnostics {
		_, diags := evaluate(nil, parse(t, e.Name, string(e.Src)))
		return diags
	})
}

func TestAcrossFiles(t *testing.T) {
	got, diags := evaluate(nil,
		parse(t, "a.hcl", "locals {\n a = local.b + 1\n c = 1\n}"),
		parse(t, "b.json", `{"locals": {"b": "${local.c + 1}"}}`))
	if len(diags) > 0 || !got.GetAttr("a").RawEquals(cty.NumberIntVal(3)) {
		t.Errorf("got %#v, %v", got, diags)
	}
}

func TestNoDefinitionsLeaveTheContextAlone(t *testing.T) {
	if ctx, diags := locals.Evaluate(nil, nil); ctx != nil || diags != nil {
		t.Errorf("got %v, %v", ctx, diags)
	}
}

// A random graph without cycles is written in random order. Each local must be
// evaluated once, and get the sum of those it refers to, plus one.
func TestAnyOrder(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range 100 {
		want, lines, calls := make([]int64, 1+r.IntN(20)), []string{}, 0
		for i := range want {
			line := fmt.Sprintf("v%d = one()", i)
			want[i] = 1
			for range min(i, r.IntN(4)) {
				j := r.IntN(i)
				line, want[i] = fmt.Sprintf("%s + local.v%d", line, j), want[i]+want[j]
			}
			lines = append(lines, "locals { "+line+" }")
		}
		r.Shuffle(len(lines), func(i, j int) { lines[i], lines[j] = lines[j], lines[i] })
		one := function.New(&function.Spec{Type: function.StaticReturnType(cty.Number), Impl: func([]cty.Value, cty.Type) (cty.Value, error) {
			calls++
			return cty.NumberIntVal(1), nil
		}})
		src := strings.Join(lines, "\n")
		got, diags := evaluate(&hcl.EvalContext{Functions: map[string]function.Function{"one": one}}, parse(t, "in.hcl", src))
		for i, n := range want {
			if len(diags) > 0 || calls != len(want) || !got.GetAttr(fmt.Sprint("v", i)).RawEquals(cty.NumberIntVal(n)) {
				t.Fatalf("%s\ngot %#v, %v after %d calls", src, got, diags, calls)
			}
		}
	}
}

// chain defines v0 to vN, each from the next by format, and the last as end.
func chain(t *testing.T, n int, format, end string) *hcl.File {
	src := []byte("locals {\n")
	for i := range n {
		src = fmt.Appendf(src, "v%d = %s\n", i, strings.ReplaceAll(format, "NEXT", fmt.Sprint("local.v", i+1)))
	}
	return parse(t, "in.hcl", fmt.Sprintf("%sv%d = %s\n}", src, n, end))
}

func TestLongChains(t *testing.T) {
	const n = 5000
	if got, diags := evaluate(nil, chain(t, n, "NEXT + 1", "0")); len(diags) > 0 || !got.GetAttr("v0").RawEquals(cty.NumberIntVal(n)) {
		t.Errorf("got %#v, %v", got.GetAttr("v0"), diags)
	}
	_, diags := evaluate(nil, chain(t, n, "NEXT + local.v1", "local.v0"))
	if len(diags) != 1 || !strings.Contains(diags[0].Detail, "local.v11 -> … -> local.v0") {
		t.Errorf("got %v, want one short error about a cycle", diags)
	}
	if _, diags := evaluate(nil, chain(t, 100, "local.nope", "0")); len(diags) != 100 {
		t.Errorf("got %v, want an error for each", diags)
	}
}

func TestOneBudgetCoversAll(t *testing.T) {
	for options, file := range map[hcl.EvalOptions]*hcl.File{
		{MaxSteps: 500}:         chain(t, 1000, "NEXT + 1", "0"),
		{MaxValueSize: 1 << 20}: chain(t, 100, "[NEXT, NEXT]", "0"),
	} {
		if _, diags := evaluate(new(hcl.EvalContext).WithOptions(options), file); len(diags) != 1 || diags[0].Code/1000 != 4 {
			t.Errorf("%+v: got %v, want one error about a limit", options, diags)
		}
	}
}
