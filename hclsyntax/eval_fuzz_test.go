package hclsyntax_test

import (
	"maps"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/zclconf/go-cty/cty"
)

func FuzzValue(f *testing.F) {
	archives, _ := filepath.Glob("testdata/eval/*.txtar")
	for _, path := range archives {
		text, _ := os.ReadFile(path)
		for line := range strings.Lines(string(text)) {
			if src, _, ok := strings.Cut(line, "  →  "); ok {
				f.Add(src)
			}
		}
	}
	ctx := sampleScope().WithOptions(hcl.EvalOptions{MaxSteps: 100_000, MaxValueSize: 1 << 20})
	// The limits do not cover what an application's own functions do inside.
	delete(ctx.Functions, "format")
	const password = "hunter2"
	secret := ctx.Variables["secret"].AsValueMap()
	secret["text"] = cty.StringVal(password).Mark("secret")
	secret["zones"] = cty.ListVal([]cty.Value{cty.StringVal(password)}).Mark("secret")
	secret["sizes"] = cty.MapVal(map[string]cty.Value{password: cty.Zero}).Mark("secret")
	ctx.Variables["secret"] = cty.ObjectVal(secret)

	f.Fuzz(func(t *testing.T, src string) {
		expr, diags := hclsyntax.ParseExpression([]byte(src), "in.hcl", hcl.InitialPos)
		if diags.HasErrors() {
			expr.Value(ctx) // an editor evaluates partial trees
			return
		}
		v, diags := expr.Value(ctx)
		for _, d := range diags {
			checkRange(t, []byte(src), *d.Subject)
		}
		if text := testkit.Describe(diags); strings.Contains(text, password) && !strings.Contains(src, "hunt") {
			t.Fatalf("a marked value is shown: %s", text)
		}
		if slices.ContainsFunc(diags, diag.IsLimit) {
			if len(diags) != 1 || v != cty.DynamicVal {
				t.Fatalf("a limit came with %#v and %v", v, diags)
			}
			return
		}
		if fresh := mustExpr(t, src); sketch(reflect.ValueOf(fresh)) != sketch(reflect.ValueOf(expr)) {
			t.Fatal("evaluation changed the tree")
		}

		// Only the variables that the expression declares can matter.
		narrow := ctx.WithOptions(ctx.Options())
		narrow.Variables = maps.Clone(ctx.Variables)
		maps.DeleteFunc(narrow.Variables, func(name string, _ cty.Value) bool {
			return !slices.ContainsFunc(expr.Variables(), func(path hcl.Traversal) bool { return path.RootName() == name })
		})
		if again, more := expr.Value(narrow); !slices.ContainsFunc(more, diag.IsLimit) && (!again.RawEquals(v) || more.HasErrors() != diags.HasErrors()) {
			t.Fatalf("got %#v (%v), then %#v (%v)", v, diags, again, more)
		}
	})
}
