package varref_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/varref"
	"github.com/hcl/hcl/internal/diag"
)

// chain binds v0 to first, and each of v1 to vN to link, with # for the one before.
func chain(first, link string, n int) string {
	var src strings.Builder
	src.WriteString(`{"v0": ` + first)
	for i := range n {
		fmt.Fprintf(&src, `, "v%d": %s`, i+1, strings.ReplaceAll(link, "#", fmt.Sprint("v", i)))
	}
	return src.String() + "}"
}

func TestEachBindingIsEvaluatedOnce(t *testing.T) {
	scope := mustLoad(t, chain(`""`, `"${#}${#}"`, 100)).WithOptions(hcl.EvalOptions{MaxSteps: 2000})
	wantValue(t, `""`)(scope.Value("v100"))
	if step, diags := scope.Explain("v100"); len(diags) > 0 || strings.Count(step.String(), "as above") != 100 {
		t.Errorf("got %v, %v", step, diags)
	}
}

func TestScopeRemembersBetweenCalls(t *testing.T) {
	scope := mustLoad(t, chain("1", `"${#}"`, 1000)).WithOptions(hcl.EvalOptions{MaxSteps: 500})
	if _, diags := scope.Value("v1000"); !diags.HasErrors() {
		t.Fatal("one call could afford the whole chain")
	}
	for i := 100; i <= 1000; i += 100 {
		wantValue(t, "1")(scope.Value(fmt.Sprint("v", i)))
	}
}

func TestEvaluationLimits(t *testing.T) {
	for name, test := range map[string]struct {
		first, link string
		n           int
	}{
		"long chain":       {`1`, `"${#}"`, 10_001},
		"doubling string":  {`"ab"`, `"${#}${#}"`, 60},
		"doubling splice":  {`[1]`, `["@{#}", "@{#}"]`, 60},
		"doubling list":    {`1`, `["${#}", "${#}"]`, 60},
		"doubling dict":    {`1`, `{"a": "${#}", "b": "${#|x}"}`, 60},
		"squaring product": {`[1, 2]`, `"${#}${#}"`, 10},
		"wide product":     {`[1, 2]`, `"` + strings.Repeat("${#}", 200) + `"`, 1},
	} {
		t.Run(name, func(t *testing.T) {
			scope := mustLoad(t, chain(test.first, test.link, test.n)).WithOptions(hcl.EvalOptions{MaxValueSize: 1 << 20})
			v, diags := scope.Value(fmt.Sprint("v", test.n))
			if len(diags) != 1 || !diag.IsLimit(diags[0]) || diags[0].Subject.Filename != "layer1" || v.IsKnown() {
				t.Errorf("got %v", diags)
			}
			if step, _ := scope.Explain(fmt.Sprint("v", test.n)); step != nil {
				t.Error("Explain was not stopped")
			}
		})
	}
}

func TestLongCycleHasAShortMessage(t *testing.T) {
	_, diags := mustLoad(t, chain(`"${v999}"`, `"${#}"`, 999)).Value("v999")
	wantOnly(t, diags, 3502)
	if got := diags[0].Detail; len(got) > 400 || !strings.Contains(got, `"v990" -> … -> "v9"`) {
		t.Errorf("got %s", got)
	}
}

func TestParsingLimits(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	tests := []struct {
		options varref.Options
		src     string
		code    hcl.DiagnosticCode
	}{
		{varref.Options{MaxBytes: 3}, "${a}", 4001},
		{varref.Options{}, strings.Repeat("${", 1_000_000), 4002},
		{varref.Options{Context: cancelled}, "${a}", 4004},
	}
	for _, test := range tests {
		_, diags := test.options.ParseExpression([]byte(test.src), "f", hcl.InitialPos)
		wantOnly(t, diags, test.code)
		_, diags = test.options.ParseLayer([]byte(`{"a": "${", "v": ["`+test.src+`"]}`), "f")
		wantOnly(t, diags, test.code)
	}
	_, diags := varref.ParseExpression([]byte("\xFF\xFEa\x00"), "f", hcl.InitialPos)
	wantOnly(t, diags, 1401)

	cyclic := map[string]any{}
	cyclic["a"], cyclic["b"] = cyclic, []any{cyclic}
	_, diags = varref.NewLayer("cyclic", cyclic)
	wantOnly(t, diags, 4002)
}

func TestCancellation(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	_, diags := mustLoad(t, chain("1", `"${#}"`, 5000)).WithOptions(hcl.EvalOptions{Context: cancelled}).Value("v5000")
	if len(diags) != 1 || !diag.IsLimit(diags[0]) {
		t.Errorf("got %v", diags)
	}
}

func TestDenseInputIsRefused(t *testing.T) {
	_, diags := varref.ParseExpression([]byte(strings.Repeat("${x}", 1_500_000)), "f", hcl.InitialPos)
	if len(diags) != 1 || diags[0].Code != 4005 {
		t.Errorf("got %v", diags)
	}
}
