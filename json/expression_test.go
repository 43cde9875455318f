package json_test

import (
	"fmt"
	"reflect"
	"strings"
	"sync"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/hcl/hcl/internal/values"
	"github.com/hcl/hcl/json"
	"github.com/zclconf/go-cty/cty"
)

var scope = &hcl.EvalContext{Variables: map[string]cty.Value{
	"n":       cty.NumberIntVal(5),
	"s":       cty.StringVal("text"),
	"secret":  cty.StringVal("hunter2").Mark("secret"),
	"unknown": cty.UnknownVal(cty.Number),
}}

// templated is how tools reach the tree inside a string.
type templated interface {
	Template() (hclsyntax.Expression, hcl.Diagnostics)
	References() []hcl.Traversal
}

func show(v cty.Value) string {
	if text, err := values.AppendJSON(nil, v, true); err == nil {
		return string(text)
	}
	return v.GoString()
}

func TestValues(t *testing.T) {
	testkit.Golden(t, "testdata/values.txtar", func(_ string, src []byte) string {
		var out strings.Builder
		point := func(label string, r hcl.Range) { fmt.Fprintf(&out, "%s %v: %s\n", label, r, r.SliceBytes(src)) }
		expr, _ := json.ParseExpression(src, "f")
		for _, ctx := range []*hcl.EvalContext{nil, scope} {
			v, diags := expr.Value(ctx)
			fmt.Fprintf(&out, "%s\n%s", show(v), testkit.Describe(diags))
			for _, d := range diags {
				point("  at", *d.Subject)
			}
		}
		for _, reference := range expr.(templated).References() {
			point("variable", reference.SourceRange())
		}
		if path, diags := hcl.AbsTraversalForExpr(expr); !diags.HasErrors() {
			point("traversal", path.SourceRange())
		}
		if call, diags := hcl.ExprCall(expr); !diags.HasErrors() {
			point("call of "+call.Name, call.ArgsRange)
		}
		return out.String()
	})
}

func TestVariablesCountAnEscapeAsItsCharacter(t *testing.T) {
	found := mustParseExpression(t, `"${a[\"k\"]}"`).Variables()
	if len(found) != 1 || found[0].SourceRange().String() != "f:1,4-10" {
		t.Errorf("got %v", found)
	}
}

func TestStaticFormsSuitTheirKind(t *testing.T) {
	for src, want := range map[string]string{`[]`: "list", `{}`: "map", `"a"`: "template", `1`: ""} {
		expr, got := mustParseExpression(t, src), ""
		if _, diags := hcl.ExprList(expr); len(diags) == 0 {
			got += "list"
		}
		if _, diags := hcl.ExprMap(expr); len(diags) == 0 {
			got += "map"
		}
		if tree, _ := expr.(templated).Template(); tree != nil {
			got += "template"
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", src, got, want)
		}
	}
}

// An escape before a template must shift every range in its tree, and each once.
func TestEveryRangeInATemplateAllowsForEscapes(t *testing.T) {
	const template = `${[-a.b[0], f(x).y, c[d], e[*].f[*].g, h.*.i, (1 + 2), {k = 1, true = 2, (l) = 3, m.n = 4}, ` +
		`p ? q : r, {for k, v in s : k => v if t}]}%{if u}v%{endif}%{for w in x}${w}%{endfor}`
	ranges := func(prefix string) []hcl.Range {
		tree, diags := mustParseExpression(t, `"`+prefix+template+`"`).(templated).Template()
		if len(diags) > 0 {
			t.Fatal(diags)
		}
		return rangesIn(reflect.ValueOf(tree))
	}
	plain, escaped := ranges("xxxxxx"), ranges(`\u0078`)
	if len(plain) < 70 || !reflect.DeepEqual(plain, escaped) {
		t.Errorf("without escapes: %v\nwith: %v", plain, escaped)
	}
}

func rangesIn(v reflect.Value) (found []hcl.Range) {
	switch v.Kind() {
	case reflect.Pointer, reflect.Interface:
		return rangesIn(v.Elem())
	case reflect.Slice:
		for i := range v.Len() {
			found = append(found, rangesIn(v.Index(i))...)
		}
	case reflect.Struct:
		if r, ok := v.Interface().(hcl.Range); ok {
			return []hcl.Range{r}
		}
		for i := range v.NumField() {
			if v.Type().Field(i).IsExported() {
				found = append(found, rangesIn(v.Field(i))...)
			}
		}
	}
	return found
}

func TestTemplatesInOneValueShareABudget(t *testing.T) {
	const element = `"${[for x in [1, 2, 3] : x]}"`
	ctx := scope.WithOptions(hcl.EvalOptions{MaxSteps: 1000})
	if _, diags := mustParseExpression(t, "["+element+"]").Value(ctx); len(diags) > 0 {
		t.Fatal(diags)
	}
	v, diags := mustParseExpression(t, "["+strings.Repeat(element+",", 500)+"0]").Value(ctx)
	if len(diags) != 1 || !diag.IsLimit(diags[0]) || v.IsKnown() {
		t.Errorf("got %s with:\n%s", show(v), testkit.Describe(diags))
	}
}

func TestOptionsAloneLeaveStringsLiteral(t *testing.T) {
	ctx := (*hcl.EvalContext)(nil).WithOptions(hcl.EvalOptions{MaxSteps: 1000})
	if v, _ := mustParseExpression(t, `["${n}"]`).Value(ctx); show(v) != `["${n}"]` {
		t.Errorf("got %s", show(v))
	}
}

func TestGoroutinesShareAFile(t *testing.T) {
	body := mustParse(t, `{"name": {"${s}": ["\t${n}"]}}`).Body
	var group sync.WaitGroup
	for range 8 {
		group.Go(func() {
			content, _ := body.Content(schema)
			if v, diags := content.Attributes["name"].Expr.Value(scope); show(v) != `{"text":["\t5"]}` {
				t.Errorf("got %s, %v", show(v), diags)
			}
		})
	}
	group.Wait()
}

func TestEvaluationOfALargeLiteralIsCancelled(t *testing.T) {
	expr := mustParseExpression(t, "["+strings.Repeat("true, ", 100_000)+"true]")
	v, diags := expr.Value(scope.WithOptions(hcl.EvalOptions{Context: &doneAfter{t.Context(), 2}}))
	if len(diags) != 1 || !diag.IsLimit(diags[0]) || v.IsKnown() {
		t.Errorf("got %v", diags)
	}
}
