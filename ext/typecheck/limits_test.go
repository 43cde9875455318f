package typecheck_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
)

func numbered(n int, format string) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format, i)
	}
	return text.String()
}

// doubling makes a value of 2^n copies of seed.
func doubling(n int, seed, result string) string {
	return "[for x in [" + seed + "] : " + strings.Repeat("[for x in [[x, x]] : ", n) + result + strings.Repeat("]", n+1)
}

// large returns expressions whose length is in proportion to n.
func large(n int) map[string]string {
	return map[string]string{
		"constants":    "[" + numbered(n, `"s%d",`) + "][n]",
		"objects":      "[for x in [" + numbered(n, "{a = n, b = %d},") + "] : x.a]",
		"unlike":       "[" + numbered(n, "{a%d = n},") + "][n].a",
		"sum":          "1" + strings.Repeat(" + 1", n/10),
		"choices":      numbered(n/10, `n == %[1]d ? "s%[1]d" : `) + "s",
		"decided":      numbered(n/10, `debug == (%[1]d > 0) ? "s%[1]d" : `) + "sizes.small",
		"nested loops": strings.Repeat("[for x in servers : ", n/10) + "x.port" + strings.Repeat("]", n/10),
		"nested tries": strings.Repeat("try(", n/10) + "1" + strings.Repeat(")", n/10),
		"doubling":     doubling(n/20, "n", "on ? x : [x]"),
	}
}

func TestWorkIsInProportionToTheInput(t *testing.T) {
	const n = 4000
	for name, src := range large(n) {
		checker := newChecker(t, "")
		checker.Context = checker.Context.WithOptions(hcl.EvalOptions{MaxSteps: 200 * n})
		if _, diags := checker.Expr(parse(t, src)); diags.HasErrors() {
			t.Errorf("%s: %.300s", name, diags.Error())
		}
	}
}

func TestLimitsStopTheCheck(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	small := hcl.EvalOptions{MaxSteps: 500_000, MaxValueSize: 1 << 20}
	ten := "[for x in [0, 1, 2, 3, 4, 5, 6, 7, 8, 9] : "
	for name, test := range map[string]struct {
		src     string
		options hcl.EvalOptions
	}{
		"folding":   {strings.Repeat(ten, 12) + "x + 1" + strings.Repeat("]", 12), small},
		"in try":    {"try(" + doubling(60, `"x"`, "jsonencode(x)") + ", 1)", small},
		"a number":  {`n + "1e999999999"`, small},
		"messages":  {"[" + numbered(5000, "font.a%d,") + "]", small},
		"cancelled": {large(4000)["objects"], hcl.EvalOptions{Context: cancelled}},
	} {
		checker := newChecker(t, "")
		checker.Context = checker.Context.WithOptions(test.options)
		if ty, diags := checker.Expr(parse(t, test.src)); len(diags) != 1 || !diag.IsLimit(diags[0]) || ty.String() != "any" {
			t.Errorf("%s: got %.100s and %.300s", name, ty, diags.Error())
		}
	}
}

func BenchmarkLarge(b *testing.B) {
	checker := newChecker(b, "")
	for _, n := range []int{4000, 40_000} {
		for name, src := range large(n) {
			expr := parse(b, src)
			b.Run(fmt.Sprint(name, "/", n), func(b *testing.B) {
				for b.Loop() {
					checker.Expr(expr)
				}
			})
		}
	}
}
