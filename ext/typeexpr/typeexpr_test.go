package typeexpr_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/typeexpr"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/hcl/hcl/json"
	"github.com/zclconf/go-cty/cty"
)

func parse(t testing.TB, name, src string) hcl.Expression {
	t.Helper()
	var expr hcl.Expression
	var diags hcl.Diagnostics
	if strings.HasSuffix(name, ".json") {
		expr, diags = json.ParseExpression([]byte(src), name)
	} else {
		expr, diags = hclsyntax.ParseExpression([]byte(src), name, hcl.InitialPos)
	}
	if diags.HasErrors() {
		t.Fatalf("%s: %v", src, diags)
	}
	return expr
}

// read uses the function that the start of name asks for.
func read(name string, expr hcl.Expression) (ty cty.Type, defaults *typeexpr.Defaults, diags hcl.Diagnostics) {
	switch {
	case strings.HasPrefix(name, "exact"):
		ty, diags = typeexpr.Type(expr)
	case strings.HasPrefix(name, "constraint"):
		ty, diags = typeexpr.TypeConstraint(expr)
	default:
		return typeexpr.TypeConstraintWithDefaults(expr)
	}
	return ty, nil, diags
}

// Each line of an input is one type expression.
func TestRead(t *testing.T) {
	testkit.Golden(t, "testdata/read.txtar", func(name string, src []byte) string {
		var out strings.Builder
		for line := range strings.Lines(string(src)) {
			ty, defaults, diags := read(name, parse(t, name, strings.TrimSpace(line)))
			fmt.Fprintf(&out, "%s\n%s%s", typeexpr.TypeString(ty), describe("", defaults), testkit.Describe(diags))
		}
		return out.String()
	})
}

func describe(path string, d *typeexpr.Defaults) (text string) {
	if d == nil {
		return ""
	}
	text = fmt.Sprintf("  defaults%s in %s\n", path, typeexpr.TypeString(d.Type))
	for _, name := range slices.Sorted(maps.Keys(d.DefaultValues)) {
		text += fmt.Sprintf("    %s = %#v\n", name, d.DefaultValues[name])
	}
	for _, key := range slices.Sorted(maps.Keys(d.Children)) {
		text += describe(fmt.Sprintf("%s[%q]", path, key), d.Children[key])
	}
	return text
}

// An example has a note if it needs one of the stricter functions.
func TestDiagnostics(t *testing.T) {
	testkit.Catalogue(t, func(e testkit.Example) hcl.Diagnostics {
		file, diags := hclsyntax.ParseConfig(e.Src, e.Name, hcl.InitialPos)
		if diags.HasErrors() {
			t.Fatal(diags)
		}
		dialect := map[string]string{"Read by typeexpr.Type.": "exact", "Read by typeexpr.TypeConstraint.": "constraint"}[e.Note]
		_, _, diags = read(dialect, file.Body.(*hclsyntax.Body).Attributes["type"].Expr)
		return diags
	})
}

type wrapper struct{ hcl.Expression }

func (w wrapper) UnwrapExpression() hcl.Expression { return w.Expression }

func TestQuotesAreSeenThroughAWrapper(t *testing.T) {
	if _, diags := typeexpr.Type(wrapper{parse(t, "in.hcl", `"string"`)}); len(diags) != 1 || diags[0].Code != 2201 {
		t.Errorf("got %v", diags)
	}
}

func TestTypeStringReadsBack(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		want := randomType(r, 3)
		text := typeexpr.TypeString(want)
		if got, diags := typeexpr.TypeConstraint(parse(t, "in.hcl", text)); diags != nil || !got.Equals(want) {
			t.Fatalf("%#v is written %s, which reads as %#v, %v", want, text, got, diags)
		}
	}
}

func randomType(r *rand.Rand, depth int) cty.Type {
	names := []string{"a", "b-c", "for", "null", "é", "", "my key", "0", `"\`, "\n\t\r\x00", "${x}", "$${x}", "%{", "50%", "😀"}
	switch n := r.IntN(4 + 2*depth); {
	case n < 4:
		return []cty.Type{cty.String, cty.Number, cty.Bool, cty.DynamicPseudoType}[n]
	case n == 4:
		return []func(cty.Type) cty.Type{cty.List, cty.Set, cty.Map}[r.IntN(3)](randomType(r, depth-1))
	case n == 5:
		return cty.Tuple([]cty.Type{randomType(r, depth-1), randomType(r, depth-1)}[:r.IntN(3)])
	}
	attrs := map[string]cty.Type{}
	var optional []string
	for range r.IntN(4) {
		name := names[r.IntN(len(names))]
		if attrs[name] = randomType(r, depth-1); r.IntN(2) == 0 {
			optional = append(optional, name)
		}
	}
	return cty.ObjectWithOptionalAttrs(attrs, optional)
}

func TestTypeStringOfTypesWithNoSyntax(t *testing.T) {
	if got := typeexpr.TypeString(cty.List(typeexpr.TypeConstraintType)); got != "list(type constraint)" {
		t.Errorf("a capsule gives %s", got)
	}
	if got := typeexpr.TypeString(cty.NilType); got != "any" {
		t.Errorf("the nil type gives %s", got)
	}
}

func TestDefaultsThatMultiplyMeetTheLimit(t *testing.T) {
	src := `object({a = optional(string, "` + strings.Repeat("x", 1<<16) + `")})`
	for range 40 {
		src = "object({a = optional(list(" + src + "), [{}, {}])})"
	}
	ty, defaults, diags := typeexpr.TypeConstraintWithDefaults(parse(t, "in.hcl", src))
	if len(diags) != 1 || !diag.IsLimit(diags[0]) || defaults != nil || ty != cty.DynamicPseudoType {
		t.Errorf("got %v", diags)
	}
}

func FuzzTypeConstraintWithDefaults(f *testing.F) {
	f.Add(`map(object({a = optional(list(object({b = optional(any, [1])})), [{}]), "c d" = tuple([set(bool)])}))`, `{x = {a = [{}, null]}}`)
	f.Add(`set(object({for_ = optional(number, "1")}))`, `true ? [{}, {}] : [{for_ = 2}]`)
	f.Fuzz(func(t *testing.T, typeSrc, valueSrc string) {
		expr, _ := hclsyntax.ParseExpression([]byte(typeSrc), "type", hcl.InitialPos)
		ty, defaults, _ := typeexpr.TypeConstraintWithDefaults(expr)
		if again, diags := typeexpr.TypeConstraint(parse(t, "again", typeexpr.TypeString(ty))); diags != nil || !again.Equals(ty) {
			t.Fatalf("%#v reads back as %#v, %v", ty, again, diags)
		}
		expr, _ = hclsyntax.ParseExpression([]byte(valueSrc), "value", hcl.InitialPos)
		v, _ := expr.Value(nil)
		if got := defaults.Apply(v); got.IsNull() != v.IsNull() {
			t.Fatalf("%#v became %#v", v, got)
		}
	})
}
