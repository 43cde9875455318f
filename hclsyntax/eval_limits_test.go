package hclsyntax_test

import (
	"context"
	"slices"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// nest puts core in the place of template's @, and that again, so many times.
func nest(template, core string, times int) string {
	before, after, _ := strings.Cut(template, "@")
	return strings.Repeat(before, times) + core + strings.Repeat(after, times)
}

// endless evaluates body ten thousand million times, and keeps nothing.
func endless(body string) string {
	return nest("[for x in [0, 1, 2, 3, 4, 5, 6, 7, 8, 9] : 0 if @ == null]", body, 10)
}

const (
	tooMuchWork   = 4010
	tooLarge      = 4011
	numberTooWide = 4012
	cancelled     = 4015
)

func TestRunawayExpressionsAreStopped(t *testing.T) {
	ctx := sampleScope().WithOptions(hcl.EvalOptions{MaxSteps: 200_000, MaxValueSize: 1 << 20})
	for src, want := range map[string]hcl.DiagnosticCode{
		endless("x"):                         tooMuchWork,
		endless("try(nope, x)"):              tooMuchWork,
		endless("(dyn ? 1e-9000 : 2e-9000)"): tooMuchWork,
		nest("[@]", "dyn", 2000) + " == " + nest("[@]", "1", 2000):         tooMuchWork,
		nest(`[for s in [@] : "${s}${s}"][0]`, `"ab"`, 40):                 tooLarge,
		nest("[for t in [@] : [t, t]][0]", "1", 40):                        tooLarge,
		nest("[for t in [@] : { a = t, b = t }][0]", "1", 40):              tooLarge,
		nest("[for t in [@] : yes ? null : [t, t]][0]", "1", 40):           tooLarge,
		nest("[for x in [0, 1, 2, 3, 4, 5, 6, 7, 8, 9] : @]", "1e9000", 3): tooLarge,
		nest("[for x in [@] : x * x][0]", "1e9000", 15):                    numberTooWide,
		"1e-9000 / 1e9000":             numberTooWide,
		"secret.two * 1e9000 * 1e9000": numberTooWide,
		`"1e600000000" + 1`:            numberTooWide,
		`zones["1e600000000"]`:         numberTooWide,
	} {
		if d := onlyError(t, src, ctx); d.Code != want || !strings.Contains(d.Detail, "limit") || d.Subject.Empty() {
			t.Errorf("%.60s: got %d %v, want %d", src, d.Code, d, want)
		}
	}
}

func TestNothingSwallowsALimit(t *testing.T) {
	for _, template := range []string{
		"try(@, 1)", "can(@)", "try(try(@, 1), 2)", "false && @ > 0", "@ > 0 || true", "yes ? 1 : @", "dyn ? @ : 1",
		"[nope, @, nope]", "[for x in [] : x if @ > 0]", "none[*].tags[@]",
	} {
		src := nest(template, "1e9000 * 1e9000", 1)
		v, diags := mustExpr(t, src).Value(sampleScope())
		if v != cty.DynamicVal || len(diags) != 1 || diags[0].Code != numberTooWide || string(diags[0].Subject.SliceBytes([]byte(src))) != "1e9000 * 1e9000" {
			t.Errorf("%s: got %#v and %s", src, v, testkit.Describe(diags))
		}
	}
}

func TestLimitsNeedNoSetUp(t *testing.T) {
	if d := onlyError(t, nest("[for t in [@] : { a = t, b = t }][0]", "1", 40), nil); d.Code != tooLarge {
		t.Error(d)
	}
}

func TestLimitsCanBeRaisedAndStartAfreshEachTime(t *testing.T) {
	ctx := sampleScope().WithOptions(hcl.EvalOptions{MaxDigits: 20_000, MaxSteps: 1000})
	expr := mustExpr(t, "1e9000 * 1e9000 > 1")
	for range 100 {
		wantValue(t, expr, ctx.NewChild(), "true")
	}
}

func TestCancellingStopsEvaluationMidway(t *testing.T) {
	cancellable, cancel := context.WithCancel(t.Context())
	ctx := sampleScope().WithOptions(hcl.EvalOptions{Context: cancellable})
	calls := 0
	ctx.Functions["tick"] = function.New(&function.Spec{
		Type: function.StaticReturnType(cty.Bool),
		Impl: func([]cty.Value, cty.Type) (cty.Value, error) {
			if calls++; calls == 100 {
				cancel()
			}
			return cty.True, nil
		},
	})
	if d := onlyError(t, endless("can(tick())"), ctx); d.Code != cancelled || calls != 100 {
		t.Errorf("after %d calls: %v", calls, d)
	}
}

func TestALoopOfLiteralsStopsAtTheLimit(t *testing.T) {
	const length = 100_000
	scope := hcl.EvalContext{Variables: map[string]cty.Value{"long": cty.ListVal(slices.Repeat([]cty.Value{cty.True}, length))}}
	ctx, run := eval.Begin(scope.WithOptions(hcl.EvalOptions{MaxSteps: 100}))
	if d := onlyError(t, "[for x in long : 1 if false]", ctx); d.Code != tooMuchWork || run.Used() > budget.Turn.For(length/10) {
		t.Errorf("after work of %.0f: %v", run.Used(), d)
	}
}

// Steps stand in for time: work that grew faster than these inputs would pass a
// limit that is a fixed multiple of their size.
func TestWorkGrowsLinearly(t *testing.T) {
	const n, stepsEach = 3000, 250
	ctx := sampleScope().WithOptions(hcl.EvalOptions{MaxSteps: n * stepsEach})
	many := "[" + strings.Repeat(`"s", `, n) + "]"
	for _, src := range []string{
		"yes ? " + many + " : []",
		many + " == " + many,
		"[for all in [" + many + "] : [for i, s in all : all[length(all) - 1 - i]]]",
		"[for s in " + many + " : try(web.nmae, s)]",
		nest("[@]", "1", n),
		nest("{ a = (@) }", "1", n),
		nest("try(@)", "1", n),
		nest("1 + @", "1", n),
	} {
		if _, diags := mustExpr(t, src).Value(ctx); diags != nil {
			t.Errorf("%.60s: %v", src, diags)
		}
	}
}
