package hclsyntax_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
	"github.com/zclconf/go-cty/cty/function/stdlib"
	"pgregory.net/rapid"
)

func TestMergingInPlaceAgreesWithGoCty(t *testing.T) {
	earlier := rapid.SampledFrom([]string{
		"{}", "web", "sizes", "nulls", "secret", "unknown", `{ "é" = 1, name = 2 }`, `{ for c in [two, 3] : "k${c}" => c }`,
		"nulls.web", "secret.web", "unknown.sizes", "dyn", "null", "zones", "nope",
	})
	item := rapid.Custom(func(t *rapid.T) string {
		key := rapid.SampledFrom([]string{"name", "small", "other", `"e\u0301"`, "(text)", "(secret.text)", "(unknown.text)", "(nulls.text)", "(zones)"})
		value := rapid.SampledFrom([]string{"1", "zones", "null", "secret.two", "unknown.two", "dyn", "nope"})
		return key.Draw(t, "key") + " = " + value.Draw(t, "value")
	})
	// A copy of the function is one that the evaluator does not recognise.
	copied := map[string]function.Function{"merge": stdlib.MergeFunc.WithNewDescriptions("", nil)}
	testkit.Check(t, 3000, func(r *rapid.T) {
		literal := "{" + strings.Join(rapid.SliceOfN(item, 0, 3).Draw(r, "items"), ", ") + "}"
		src := "merge(" + strings.Join(append(rapid.SliceOfN(earlier, 0, 3).Draw(r, "earlier"), literal), ", ") + ")"
		fast := sampleScope().WithOptions(hcl.EvalOptions{Strict: rapid.Bool().Draw(r, "strict")})
		general := fast.NewChild()
		general.Functions = copied

		got, gotDiags := mustExpr(t, src).Value(fast)
		want, wantDiags := mustExpr(t, src).Value(general)
		if !got.RawEquals(want) || gotDiags.Error() != wantDiags.Error() {
			r.Fatalf("%s: got %#v (%v), want %#v (%v)", src, got, gotDiags, want, wantDiags)
		}
	})
}

func TestMergingInPlaceCannotHideAVastValue(t *testing.T) {
	src := "{ a = 1 }"
	for range 40 {
		src = "[for v in [" + src + "] : merge({ a = v }, { b = v })][0]"
	}
	if _, diags := mustExpr(t, src).Value(sampleScope()); len(diags) != 1 || diags[0].Code != 4011 {
		t.Errorf("got %v, want the code 4011", diags)
	}
}

// Each call in the nest would otherwise hold a copy of the map before any is paid for.
func TestNestedMergesOfALargeMapStopAtTheLimitOnSize(t *testing.T) {
	entries := map[string]cty.Value{}
	for i := range 2000 {
		entries[strconv.Itoa(i)] = cty.True
	}
	ctx := sampleScope().WithOptions(hcl.EvalOptions{MaxValueSize: 1 << 20})
	ctx.Variables["large"] = cty.ObjectVal(entries)
	expr := mustExpr(t, strings.Repeat("merge(large, { a = ", 500)+"1"+strings.Repeat(" })", 500))

	var diags hcl.Diagnostics
	used := testkit.Allocated(func() { _, diags = expr.Value(ctx) })
	if len(diags) != 1 || diags[0].Code != 4011 || used > 20<<20 {
		t.Errorf("got %v after %d bytes, want the code 4011", diags, used)
	}
}
