package varref_test

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/varref"
	"github.com/hcl/hcl/internal/jsonstr"
	"github.com/zclconf/go-cty/cty"
)

func FuzzParseExpression(f *testing.F) {
	for _, seed := range []string{"", `a\${b}$@\`, "${l}-@{l}\n${n}", "${${s}|@{x|[]}}", "@{é|${d}}", "${", "${|}", "${v}", "${next-value}é"} {
		f.Add(seed)
	}
	base, _ := varref.ParseLayer([]byte(`{"s": "n", "n": 1, "l": ["a", ["b"]], "d": {}, "v": 0}`), "base")
	options := hcl.EvalOptions{MaxSteps: 20_000}
	f.Fuzz(func(t *testing.T, text string) {
		if !utf8.ValidString(text) || strings.Contains(text, "\x00") {
			t.Skip("JSON cannot hold it, or it may pass for UTF-16")
		}
		checkEscaping(t, text)

		// The text must mean the same by itself and inside a JSON string.
		expr, diags := varref.ParseExpression([]byte(text), "f", hcl.InitialPos)
		src := []byte(`{"v": "` + jsonstr.Escaped(text) + `"}`)
		layer, layerDiags := varref.ParseLayer(src, "f")
		if len(diags) > 1 || len(diags) != len(layerDiags) {
			t.Fatalf("alone: %v; in JSON: %v", diags, layerDiags)
		}
		scope := varref.NewScope(base, layer).WithOptions(options)
		plain, quoted := expr.Variables(), scope.Lookup("v")[0].Expr.Variables()
		if !slices.EqualFunc(plain, quoted, func(a, b hcl.Traversal) bool {
			return string(a.SourceRange().SliceBytes([]byte(text))) == jsonstr.Unescape(string(b.SourceRange().SliceBytes(src)))
		}) {
			t.Errorf("alone: %v; in JSON: %v", plain, quoted)
		}
		if rng := expr.Range(); len(diags) == 0 && (rng.Start.Byte != 0 || rng.End.Byte != len(text)) {
			t.Errorf("the range is %#v", rng)
		}

		// Explaining must not change the result.
		v, diags := scope.Value("v")
		if step, explained := scope.Explain("v"); step != nil && (!step.Value.RawEquals(v) || len(explained) != len(diags)) {
			t.Errorf("got %#v, %v, but the explanation is:\n%v%v", v, diags, step, explained)
		}
		if len(diags)+len(layerDiags) == 0 && !v.IsWhollyKnown() {
			t.Errorf("got %#v with no error", v)
		}
		for _, d := range append(diags, layerDiags...) {
			if d.Subject.Filename == "f" && !d.Subject.CanSliceBytes(src) {
				t.Errorf("%v is outside the source", d)
			}
		}
	})
}

// checkEscaping checks that any text, once escaped, gives itself.
func checkEscaping(t *testing.T, text string) {
	escaped := strings.NewReplacer("$", `\$`, "@", `\@`, "}", `\}`).Replace(text)
	if v, diags := mustParse(t, escaped).Value(nil); len(diags) > 0 || !v.RawEquals(cty.StringVal(text)) {
		t.Errorf("%q gives %#v, %v", escaped, v, diags)
	}
}
