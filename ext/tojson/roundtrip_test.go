package tojson_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/tojson"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
	"github.com/zclconf/go-cty/cty/function/stdlib"
)

// grammar expands a letter to one of its forms: B is a body, K blocks, L a label,
// E an expression and T template text. The leaves come first, and expand no further.
var grammar = map[rune]struct {
	leaves int
	forms  []string
}{
	'B': {1, []string{"", "p = E\nK", "q = E\nK"}},
	'K': {1, []string{"", "none {\nB}\nK", "one L {\nB}\nK", "two L L {\nB}\nKK"}},
	'L': {3, []string{`a`, `"b"`, `"$${é}\n"`}},
	'E': {10, []string{
		"1", "0.1", "1e180", "1e-30", "true", "null", "n", "s", "l", "o",
		`"T"`, `"TT"`, `"TTT"`, "(<<-end\n  TT\n   T\n  end\n)", "(c ? s : <<end\nT\nend\n)", "(E)", "[E, E]", "[E /* } */]",
		"{k = E, \"T\" = E}", "{(s) = E,\n text = E}", "upper(\"T\")", "(n / 3)", "-(1 / 3)", "(c ? \"T\" : s)",
		"[for x in l : E]", "l[*]", "o.*.k[0]", "o.k", "l[n - 2]",
	}},
	'T': {14, []string{
		"", "a", " ", "$", "%", "{", "}", "$${", "%%{", "~", `\n`, `\r`, `\\`, "\ufeff",
		"TT", "${s}", "${~ n ~}", "${E}", `${"T"}`, "%{if c}T%{endif}", "%{~ if !c}T%{else ~}T%{endif}", "%{for i, x in l}T${x}T%{~ endfor}",
	}},
}

func generate(r *rand.Rand, form string, depth int) string {
	var out strings.Builder
	for _, c := range form {
		rule, ok := grammar[c]
		switch {
		case !ok:
			out.WriteRune(c)
		case depth <= 0:
			out.WriteString(rule.forms[r.IntN(rule.leaves)])
		default:
			out.WriteString(generate(r, rule.forms[r.IntN(len(rule.forms))], depth-1))
		}
	}
	return out.String()
}

var (
	schema = &hcl.BodySchema{
		Attributes: []hcl.AttributeSchema{{Name: "p"}, {Name: "q"}},
		Blocks:     []hcl.BlockHeaderSchema{{Type: "none"}, {Type: "one", LabelNames: []string{"1"}}, {Type: "two", LabelNames: []string{"1", "2"}}},
	}
	scope = &hcl.EvalContext{
		Variables: map[string]cty.Value{
			"n": values.Int(3), "s": cty.StringVal("text"), "c": cty.False,
			"l": cty.TupleVal([]cty.Value{cty.True, cty.StringVal("${x}")}),
			"o": cty.ObjectVal(map[string]cty.Value{"k": cty.Zero}),
		},
		Functions: map[string]function.Function{"upper": stdlib.UpperFunc},
	}
)

// decode lists a body's values, and its blocks of each type in order.
func decode(t *testing.T, body hcl.Body) (lines []string) {
	content, diags := body.Content(schema)
	if len(diags) > 0 {
		t.Fatal(diags)
	}
	for _, name := range slices.Sorted(maps.Keys(content.Attributes)) {
		v, diags := content.Attributes[name].Expr.Value(scope)
		text, _ := values.AppendJSON(nil, v, true)
		if diags.HasErrors() {
			text = []byte("error")
		}
		lines = append(lines, name+" = "+string(text))
	}
	for _, header := range schema.Blocks {
		for _, block := range content.Blocks.OfType(header.Type) {
			lines = append(lines, fmt.Sprintf("%s %q %q", block.Type, block.Labels, decode(t, block.Body)))
		}
	}
	return lines
}

func TestJSONDecodesAsTheOriginalDoes(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	const trials = 1500
	valid := 0
	for range trials {
		src := generate(r, "p = E\nq = \"TTT\"\nKK", 4)
		file, diags := hclsyntax.ParseConfig([]byte(src), "f.hcl", hcl.InitialPos)
		if diags.HasErrors() {
			continue // pieces of text can join to open a sequence
		}
		valid++
		out, diags := tojson.File(file)
		if len(diags) > 0 {
			t.Fatalf("%v in:\n%s", diags, src)
		}
		if diff := cmp.Diff(decode(t, file.Body), decode(t, mustParse(t, "f.json", string(out)).Body)); diff != "" {
			t.Fatalf("%s\n%s\n-native +JSON:\n%s", src, out, diff)
		}
	}
	if valid < trials*3/4 {
		t.Errorf("only %d of %d files were valid", valid, trials)
	}
}

func TestEveryShortTextReadsBack(t *testing.T) {
	var check func(text string)
	check = func(text string) {
		quoted := strings.NewReplacer("$", `\u0024`, "%", `\u0025`).Replace(text)
		file := mustParse(t, "f.hcl", fmt.Sprintf(`p = ["%[1]s", "%[1]s${s}", "${s}%[1]s%%{if !c}%[1]s%%{endif}"]`, quoted))
		out, _ := tojson.File(file)
		if want, got := decode(t, file.Body), decode(t, mustParse(t, "f.json", string(out)).Body); !slices.Equal(want, got) {
			t.Fatalf("%s gives %s, not %s", out, got, want)
		}
		for _, c := range "$%{~a" {
			if len(text) < 4 {
				check(text + string(c))
			}
		}
	}
	check("")
}
