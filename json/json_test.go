package json_test

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/hcl/hcl/json"
	"github.com/zclconf/go-cty/cty"
)

func mustParse(t testing.TB, src string) *hcl.File {
	t.Helper()
	file, diags := json.Parse([]byte(src), "f")
	if len(diags) > 0 {
		t.Fatal(diags)
	}
	return file
}

func mustParseExpression(t testing.TB, src string) hcl.Expression {
	t.Helper()
	expr, diags := json.ParseExpression([]byte(src), "f")
	if len(diags) > 0 {
		t.Fatal(diags)
	}
	return expr
}

func wantOnly(t *testing.T, diags hcl.Diagnostics, code hcl.DiagnosticCode) {
	t.Helper()
	if len(diags) != 1 || diags[0].Code != code {
		t.Errorf("want only %d, got:\n%s", code, testkit.Describe(diags))
	}
}

func TestSyntax(t *testing.T) {
	testkit.Golden(t, "testdata/syntax.txtar", func(_ string, src []byte) string {
		checkInvariants(t, src)
		_, diags := json.Parse(src, "f")
		return testkit.Describe(diags)
	})
}

func TestCatalogue(t *testing.T) {
	testkit.Catalogue(t, func(e testkit.Example) (diags hcl.Diagnostics) {
		switch {
		case e.Code == 1508:
			_, diags = json.Parse([]byte("["+strings.Repeat("x, ", 100_001)+"x]"), e.Name)
			return diags
		case e.Code == 1590:
			_, diags = json.ParseFile(filepath.Join(t.TempDir(), e.Name))
		case e.Code == 1591:
			_, diags = json.ParseFile(t.TempDir())
		case e.Code < 2000:
			_, diags = json.Parse(e.Src, e.Name)
		default:
			_, diags = decode(e.Src, e.Name)
		}
		if len(diags) > 1 {
			t.Errorf("%d: one mistake gave:\n%s", e.Code, testkit.Describe(diags))
		}
		return diags
	})
}

func TestPositions(t *testing.T) {
	src := "\ufeff[\"e\u0301👍🏽\", 1,\r\n\t\"\u0301\", 2]"
	expr, diags := json.ParseExpressionWithStartPos([]byte(src), "f", hcl.Pos{Line: 5, Column: 7, Byte: 100})
	elems, _ := hcl.ExprList(expr)
	var got []string
	for _, e := range append(elems, expr) {
		got = append(got, fmt.Sprint(e.Range().Start, e.Range().End))
	}
	want := "{5 8 104} {5 12 117}|{5 14 119} {5 15 120}|{6 2 124} {6 5 128}|{6 7 130} {6 8 131}|{5 7 103} {6 9 132}"
	if got := strings.Join(got, "|"); got != want || len(diags) > 0 {
		t.Errorf("got  %s\nwant %s\n%v", got, want, diags)
	}
}

func TestContextString(t *testing.T) {
	const src, base = `{"a": {"b": [1, {"c": 2}]}, "d": 3}`, 100
	file, _ := json.ParseWithStartPos([]byte(src), "f", hcl.Pos{Line: 1, Column: 1, Byte: base})
	nav := file.Nav.(interface{ ContextString(offset int) string })
	for at, want := range map[string]string{`"a"`: "", `"b"`: "a", "1": "a.b", "2": "a.b[1]", "3": ""} {
		if got := nav.ContextString(base + strings.Index(src, at)); got != want {
			t.Errorf("at %s: got %q, want %q", at, got, want)
		}
	}
}

func TestLimits(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	tests := []struct {
		options      json.Options
		within, past string
		code         hcl.DiagnosticCode
	}{
		{json.Options{MaxBytes: 4}, "[{}]", "[{} ]", 4001},
		{json.Options{MaxDepth: 2}, `[{}, {}]`, `[1 2, {"a": []}]`, 4002},
		{json.Options{}, strings.Repeat("[", 10_000) + strings.Repeat("]", 10_000), strings.Repeat("[", 1_000_000), 4002},
		{json.Options{MaxDigits: 3}, "[123]", "[1234]", 4003},
		{json.Options{}, "[1e9000]", "[1e600000000]", 4003},
		{json.Options{Context: cancelled}, "", "{}", 4004},
	}
	for _, test := range tests {
		if _, diags := test.options.Parse([]byte(test.within), "f"); test.within != "" && len(diags) > 0 {
			t.Errorf("%d: within the limit: %v", test.code, diags)
		}
		file, diags := test.options.Parse([]byte(test.past), "f")
		wantOnly(t, diags, test.code)
		if content, diags := file.Body.Content(schema); len(content.Attributes) > 0 || len(diags) > 0 {
			t.Errorf("%d: a refused file has content %v, %v", test.code, content, diags)
		}
	}
}

// doneAfter is a context that is done once it has been asked a number of times.
type doneAfter struct {
	context.Context
	polls int
}

func (c *doneAfter) Err() error {
	if c.polls--; c.polls < 0 {
		return context.Canceled
	}
	return nil
}

func TestCancellationPartWay(t *testing.T) {
	src := "[" + strings.Repeat("1, ", 100_000) + "1]"
	_, diags := json.Options{Context: &doneAfter{t.Context(), 2}}.Parse([]byte(src), "f")
	wantOnly(t, diags, 4004)
	if at := diags[0].Subject.Start.Byte; at == 0 || at > len(src)/2 {
		t.Errorf("stopped at byte %d of %d", at, len(src))
	}
}

func TestTemplatesKeepLimitsButNotContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	expr, _ := json.Options{Context: ctx, MaxDepth: 5}.ParseExpression([]byte(`["${1}", "${[[[[[[[1]]]]]]]}"]`), "f")
	cancel()
	elems, _ := hcl.ExprList(expr)
	if v, diags := elems[0].Value(scope); len(diags) > 0 || !v.RawEquals(cty.NumberIntVal(1)) {
		t.Errorf("got %#v, %v", v, diags)
	}
	_, diags := expr.Value(scope)
	wantOnly(t, diags, 4002)
}

func TestParseFileReadsUTF16(t *testing.T) {
	path := filepath.Join(t.TempDir(), "in.json")
	if err := os.WriteFile(path, []byte("\xFF\xFE{\x00}\x00"), 0o666); err != nil {
		t.Fatal(err)
	}
	if file, diags := json.ParseFile(path); len(diags) > 0 || string(file.Bytes) != "{}" {
		t.Errorf("got %q, %v", file.Bytes, diags)
	}
}

func TestIsJSON(t *testing.T) {
	if !json.IsJSONBody(mustParse(t, "{}").Body) || json.IsJSONBody(hcl.EmptyBody()) {
		t.Error("IsJSONBody is wrong")
	}
	if !json.IsJSONExpression(mustParseExpression(t, "1")) || json.IsJSONExpression(hcl.StaticExpr(cty.True, hcl.Range{})) {
		t.Error("IsJSONExpression is wrong")
	}
}

func TestDenseInputIsRefused(t *testing.T) {
	src := []byte("[" + strings.Repeat("1,", 4_200_000) + "1]")
	if _, diags := json.ParseExpression(src, "f"); len(diags) != 1 || diags[0].Code != 4005 {
		t.Errorf("got %v", diags)
	}
	if _, diags := (json.Options{MaxBytes: 128 << 20}).ParseExpression(src, "f"); diags != nil {
		t.Errorf("with a higher limit, got %v", diags)
	}
}
