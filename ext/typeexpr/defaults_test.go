package typeexpr_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/typeexpr"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

var ctx = &hcl.EvalContext{
	Variables: map[string]cty.Value{
		"unknown":       cty.UnknownVal(cty.String),
		"dynamic":       cty.DynamicVal,
		"secret_null":   cty.NullVal(cty.Number).Mark("secret"),
		"secret_object": cty.EmptyObjectVal.Mark("secret"),
	},
	Functions: map[string]function.Function{"convert": typeexpr.ConvertFunc},
}

var terse = strings.NewReplacer("cty.", "", "map[string]cty.Value", "", "[]cty.Value", "", "map[string]cty.Type", "")

// The first line of an input is a type, and each other line a value.
func TestApply(t *testing.T) {
	testkit.Golden(t, "testdata/apply.txtar", func(name string, src []byte) (out string) {
		lines := strings.Split(strings.TrimSpace(string(src)), "\n")
		_, defaults, diags := typeexpr.TypeConstraintWithDefaults(parse(t, name, lines[0]))
		for _, line := range lines[1:] {
			v, more := parse(t, name, line).Value(ctx)
			out, diags = out+terse.Replace(fmt.Sprintf("%#v\n", defaults.Apply(v))), append(diags, more...)
		}
		return out + testkit.Describe(diags)
	})
}

func TestConvertFunc(t *testing.T) {
	testkit.Golden(t, "testdata/convert.txtar", func(name string, src []byte) (out string) {
		for line := range strings.Lines(string(src)) {
			v, diags := parse(t, name, strings.TrimSpace(line)).Value(ctx)
			out += terse.Replace(fmt.Sprintf("%#v\n", v)) + testkit.Describe(diags)
		}
		return out
	})
}

func TestRunawayConversionsAreRefused(t *testing.T) {
	var wide, alike string
	for i := range 500 {
		wide, alike = wide+fmt.Sprintf("a%d = optional(bool),", i), alike+fmt.Sprintf("1e15 + %d,", i)
	}
	empties := "[" + strings.Repeat("{},", 500) + "]"
	for _, src := range []string{
		"convert([" + alike + "], set(number))",
		"convert(" + empties + ", list(object({" + wide + "})))",
		"[for e in " + empties + " : convert(null, object({" + wide + "})) == e]",
	} {
		_, diags := parse(t, "in.hcl", src).Value(ctx.WithOptions(hcl.EvalOptions{MaxSteps: 200_000}))
		if len(diags) != 1 || !diag.IsLimit(diags[0]) {
			t.Errorf("%.40s: got %v", src, diags)
		}
	}
}

func TestApplyWithLimits(t *testing.T) {
	_, defaults, _ := typeexpr.TypeConstraintWithDefaults(parse(t, "in.hcl", `list(object({a = optional(number, 1)}))`))
	list, at := cty.ListVal(slices.Repeat([]cty.Value{cty.EmptyObjectVal}, 100)), hcl.Range{Filename: "value"}
	if v, diags := defaults.ApplyWithLimits(list, nil, at); diags != nil || !v.RawEquals(defaults.Apply(list)) {
		t.Errorf("got %#v, %v", v, diags)
	}
	v, diags := defaults.ApplyWithLimits(list, ctx.WithOptions(hcl.EvalOptions{MaxValueSize: 10_000}), at)
	if v != cty.DynamicVal || len(diags) != 1 || !diag.IsLimit(diags[0]) || *diags[0].Subject != at {
		t.Errorf("got %#v, %v", v, diags)
	}
}

// Filled in before they are paid for, these would be 1.6 million objects.
func TestDefaultsWithinADefaultArePaidForAsTheyAreFilledIn(t *testing.T) {
	src := "object({a = optional(number, 1)})"
	for _, length := range []int{40, 40, 1000} {
		src = "object({a = optional(list(" + src + "), [" + strings.Repeat("{},", length) + "])})"
	}
	expr, limited := parse(t, "in.hcl", src), ctx.WithOptions(hcl.EvalOptions{MaxValueSize: 4 << 20})
	var diags hcl.Diagnostics
	allocations := testing.AllocsPerRun(1, func() {
		_, _, diags = typeexpr.TypeConstraintWithDefaults(eval.Within{Expression: expr, Run: eval.Join(limited)})
	})
	if len(diags) != 1 || !diag.IsLimit(diags[0]) || allocations > 1e6 {
		t.Errorf("got %v after %.0f allocations", diags, allocations)
	}
}

func TestConvertToUnknownType(t *testing.T) {
	v, err := typeexpr.ConvertFunc.Call([]cty.Value{cty.True, cty.UnknownVal(typeexpr.TypeConstraintType)})
	if err != nil || v != cty.DynamicVal {
		t.Errorf("got %#v, %v", v, err)
	}
}

func TestTypeConstraintVal(t *testing.T) {
	v := typeexpr.TypeConstraintVal(cty.List(cty.Bool))
	if got := typeexpr.TypeConstraintFromVal(v); !got.Equals(cty.List(cty.Bool)) {
		t.Errorf("it holds %#v", got)
	}
	if !v.RawEquals(typeexpr.TypeConstraintVal(cty.List(cty.Bool))) || v.RawEquals(typeexpr.TypeConstraintVal(cty.Bool)) {
		t.Error("values are not compared by the types they hold")
	}
	if got := fmt.Sprintf("%#v %#v", v, v.Type()); got != "typeexpr.TypeConstraintVal(cty.List(cty.Bool)) typeexpr.TypeConstraintType" {
		t.Errorf("it prints as %s", got)
	}
}

func BenchmarkApply(b *testing.B) {
	_, defaults, _ := typeexpr.TypeConstraintWithDefaults(parse(b, "in.hcl", `list(object({name = string, port = optional(number, 80)}))`))
	for _, n := range []int{1000, 10_000, 100_000} {
		list := cty.ListVal(slices.Repeat([]cty.Value{cty.ObjectVal(map[string]cty.Value{"name": cty.StringVal("a")})}, n))
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			for b.Loop() {
				defaults.Apply(list)
			}
		})
	}
}
