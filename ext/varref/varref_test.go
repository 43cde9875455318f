package varref_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/varref"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// load makes a layer of each line.
func load(src string) (*varref.Scope, hcl.Diagnostics) {
	var layers []*varref.Layer
	var diags hcl.Diagnostics
	for line := range strings.Lines(src) {
		layer, more := varref.ParseLayer([]byte(line), fmt.Sprint("layer", len(layers)+1))
		layers, diags = append(layers, layer), append(diags, more...)
	}
	return varref.NewScope(layers...), diags
}

func mustLoad(t *testing.T, src string) *varref.Scope {
	t.Helper()
	scope, diags := load(src)
	if len(diags) > 0 {
		t.Fatal(diags)
	}
	return scope
}

func mustParse(t *testing.T, src string) *varref.Expression {
	t.Helper()
	expr, diags := varref.ParseExpression([]byte(src), "f", hcl.InitialPos)
	if len(diags) > 0 {
		t.Fatal(diags)
	}
	return expr
}

func show(v cty.Value) string {
	if text, err := values.AppendJSON(nil, v, true); err == nil {
		return strings.NewReplacer(`\u003c`, "<", `\u003e`, ">").Replace(string(text))
	}
	return v.GoString()
}

// wantValue returns a check of an evaluation's two results.
func wantValue(t *testing.T, want string) func(cty.Value, hcl.Diagnostics) {
	return func(v cty.Value, diags hcl.Diagnostics) {
		t.Helper()
		if show(v) != want || len(diags) > 0 {
			t.Errorf("got %s, want %s\n%s", show(v), want, testkit.Describe(diags))
		}
	}
}

func wantOnly(t *testing.T, diags hcl.Diagnostics, code hcl.DiagnosticCode) {
	t.Helper()
	if len(diags) != 1 || diags[0].Code != code {
		t.Fatalf("want only %d, got:\n%s", code, testkit.Describe(diags))
	}
}

func TestRules(t *testing.T) {
	testkit.Golden(t, "testdata/rules.txtar", func(name string, src []byte) (explanation string) {
		scope := mustLoad(t, string(src))
		step, _ := scope.Explain("v")
		t.Run(name, func(t *testing.T) { wantValue(t, show(step.Value))(scope.Value("v")) })
		return step.String()
	})
}

func TestValues(t *testing.T) {
	testkit.Golden(t, "testdata/values.txtar", func(_ string, src []byte) string {
		scope, diags := load(string(src))
		if len(diags) > 0 {
			return testkit.Describe(diags)
		}
		scope.Value("v") // what the scope remembers must not change the result
		v, diags := scope.Value("v")
		if len(diags) > 0 {
			return testkit.Describe(diags)
		}
		return show(v) + "\n"
	})
}

func TestCatalogue(t *testing.T) {
	testkit.Catalogue(t, func(e testkit.Example) hcl.Diagnostics {
		layer, diags := varref.ParseLayer(e.Src, e.Name)
		switch e.Code {
		case 1703:
			layer, diags = varref.NewLayer("in", map[string]any{"v": make(chan int)})
		case 4050:
			layer, diags = varref.Options{MaxDepth: 3}.ParseLayer(e.Src, e.Name)
		}
		_, more := varref.NewScope(layer).Value("v")
		return append(diags, more...)
	})
}
