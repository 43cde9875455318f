package budget_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/customdecode"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/budget"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

func TestOptionsBecomeLimits(t *testing.T) {
	got := []int{
		budget.Depth.Or(0), budget.Depth.Or(-1), budget.Depth.Or(5), budget.Depth.Or(budget.None),
		budget.MaxTokens(0), budget.MaxTokens(100), budget.MaxTokens(128 << 20),
	}
	if want := []int{10_000, 10_000, 5, 100_000, 4 << 20, 4 << 20, 8 << 20}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// setDefaults puts the two sources of defaults in force for the rest of a test.
func setDefaults(t *testing.T, environment string, program hcl.Limits) {
	t.Cleanup(func() { hcl.SetDefaultLimits(hcl.Limits{}) }) // after the variable is put back
	t.Setenv(budget.Variable, environment)
	hcl.SetDefaultLimits(program)
}

func TestWhoSetsALimit(t *testing.T) {
	const loop = "[for a in [1, 2, 3, 4, 5, 6, 7, 8] : [for b in [1, 2, 3, 4, 5, 6, 7, 8] : a * b]]"
	for name, test := range map[string]struct {
		option, program int
		environment     string
		src, want       string
	}{
		"nobody":                      {src: loop},
		"the program":                 {program: 50, src: loop, want: "50 steps. To raise it, set the environment variable HCL_LIMITS to steps=N."},
		"the environment":             {environment: "size=off, steps=60", program: hcl.NoLimit, src: loop, want: "60 steps. To raise it, set the env"},
		"the environment lifts it":    {environment: "off", program: 50, src: loop},
		"a later setting":             {environment: "off,steps=60", src: loop, want: "60 steps"},
		"an option":                   {option: 70, environment: "off", src: loop, want: "70 steps. The application chose it, with the option MaxSteps."},
		"an option lifts it":          {option: hcl.NoLimit, environment: "steps=1", src: loop},
		"a parser's limit":            {environment: "depth=2", src: "[[[[1]]]]", want: "HCL_LIMITS to depth=N"},
		"a limit that does not exist": {environment: "step=1", src: loop, want: `"step" is not one of the limits`},
		"a value that is no number":   {environment: "steps=1e9", src: loop, want: `in "steps=1e9", the value must be`},
		"zero":                        {environment: "steps=0", src: loop, want: "1 or more"},
	} {
		t.Run(name, func(t *testing.T) {
			setDefaults(t, test.environment, hcl.Limits{MaxSteps: test.program})
			expr, diags := hclsyntax.ParseExpression([]byte(test.src), "in.hcl", hcl.InitialPos)
			if !diags.HasErrors() {
				_, diags = expr.Value(new(hcl.EvalContext).WithOptions(hcl.EvalOptions{MaxSteps: test.option}))
			}
			if diags.HasErrors() != (test.want != "") || !strings.Contains(diags.Error(), test.want) {
				t.Errorf("got %v, want %q", diags, test.want)
			}
		})
	}
}

// An evaluation may reuse the account of the one before.
func TestEachEvaluationStartsAfresh(t *testing.T) {
	expr, _ := hclsyntax.ParseExpression([]byte("[for a in [1, 2, 3, 4] : [a, a]]"), "in.hcl", hcl.InitialPos)
	for _, steps := range []int{500, 5, 500} {
		setDefaults(t, "", hcl.Limits{MaxSteps: steps, MaxValueSize: 5000})
		for i := range 100 {
			if _, diags := expr.Value(nil); diags.HasErrors() != (steps == 5) {
				t.Fatalf("evaluation %d within %d steps: got %v", i, steps, diags)
			}
		}
	}
}

func TestAContextThatOutlivesItsEvaluationJoinsNoLaterOne(t *testing.T) {
	setDefaults(t, "", hcl.Limits{MaxSteps: 500})
	var kept *customdecode.ExpressionClosure
	keep := function.New(&function.Spec{
		Params: []function.Parameter{{Type: customdecode.ExpressionClosureType}},
		Type:   function.StaticReturnType(cty.Bool),
		Impl: func(args []cty.Value, _ cty.Type) (cty.Value, error) {
			kept = customdecode.ExpressionClosureFromVal(args[0])
			return cty.True, nil
		},
	})
	again := function.New(&function.Spec{
		Type: function.StaticReturnType(cty.Bool),
		Impl: func([]cty.Value, cty.Type) (cty.Value, error) {
			for range 100 {
				if _, diags := kept.Value(); diags.HasErrors() {
					return cty.NilVal, diags
				}
			}
			return cty.True, nil
		},
	})
	ctx := &hcl.EvalContext{Functions: map[string]function.Function{"keep": keep, "again": again}}
	for _, src := range []string{"keep([for a in [1, 2, 3, 4] : [a, a]])", "again()"} {
		expr, _ := hclsyntax.ParseExpression([]byte(src), "in.hcl", hcl.InitialPos)
		if _, diags := expr.Value(ctx); diags.HasErrors() {
			t.Errorf("%s: %v", src, diags)
		}
	}
}

func TestSetDefaultLimitsReturnsWhatItReplaces(t *testing.T) {
	all := hcl.Limits{MaxBytes: 1, MaxDepth: 2, MaxDigits: 3, MaxSteps: 4, MaxValueSize: 5, MaxCallDepth: 6, MaxDynamicBlocks: 7}
	setDefaults(t, "", all)
	for l := budget.Bytes; l <= budget.Blocks; l++ {
		if l.Default() != int(l)+1 {
			t.Errorf("limit %d is %d", l, l.Default())
		}
	}
	if got := hcl.SetDefaultLimits(hcl.Limits{}); got != all {
		t.Errorf("got %+v", got)
	}
}
