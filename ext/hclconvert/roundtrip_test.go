package hclconvert_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/hclconvert"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/zclconf/go-cty/cty"
	"pgregory.net/rapid"
)

func joined(pieces ...string) *rapid.Generator[string] {
	return rapid.Map(rapid.SliceOfN(rapid.SampledFrom(pieces), 0, 5), func(s []string) string { return strings.Join(s, "") })
}

// awkward is text that one of the three formats could take for something else.
var awkward = joined("a", " ", "\n", "\r", "\t", `"`, `\`, "$", "%", "{", "}", "${", "%{", "#", ": ", "- ", "'", "|", "~", "<<",
	"EOT", "for", "null", "no", "true", "1", "0x", ".", "e3", "2001-01-01", "é", "\u0085", "\u2028", "\ufeff", "\x00", "//")

func data(t *rapid.T, depth int) any {
	switch rapid.IntRange(0, 2+2*min(depth, 1)).Draw(t, "kind") {
	case 0:
		return rapid.SampledFrom([]any{nil, true, false, 0.0, -7.0, 0.125, 1e30}).Draw(t, "word")
	case 1, 2:
		return awkward.Draw(t, "text")
	case 3:
		list := []any{}
		for range rapid.IntRange(0, 3).Draw(t, "length") {
			list = append(list, data(t, depth-1))
		}
		return list
	}
	object := map[string]any{}
	for range rapid.IntRange(0, 3).Draw(t, "length") {
		object[awkward.Draw(t, "key")] = data(t, depth-1)
	}
	return object
}

type method func([]byte, string) ([]byte, hcl.Diagnostics)

func must(t *rapid.T, convert method, src []byte, name string) []byte {
	text, diags := convert(src, name)
	if diags.HasErrors() {
		t.Fatalf("%v in:\n%s", diags, src)
	}
	t.Logf("from %s:\n%s", name, text)
	return text
}

func TestDataSurvivesEveryFormat(t *testing.T) {
	o := hclconvert.Options{Data: true}
	testkit.Check(t, 1000, func(t *rapid.T) {
		want := map[string]any{"a": data(t, 3), "for": data(t, 1)}
		text, _ := json.Marshal(want)
		text = must(t, o.ToHCL, text, "f.json")
		text = must(t, o.ToYAML, text, "f.hcl")
		text = must(t, o.ToJSON, text, "f.yaml")
		var got map[string]any
		if err := json.Unmarshal(text, &got); err != nil || !cmp.Equal(want, got) {
			t.Fatal(err, cmp.Diff(want, got))
		}
	})
}

func TestYAMLInPiecesAgreesWithYAMLWhole(t *testing.T) {
	testkit.Check(t, 1000, func(t *rapid.T) {
		v := data(t, 4)
		for range rapid.SampledFrom([]int{0, 1, 2, 30}).Draw(t, "nesting") {
			key := rapid.SampledFrom([]string{"k", "two\nlines\n\n", strings.Repeat("long ", 30)}).Draw(t, "key")
			v = rapid.SampledFrom([]any{[]any{v}, map[string]any{key: v, "z": "kept\n\n"}}).Draw(t, "wrapped")
		}
		text, _ := json.Marshal(v)
		whole, inPieces := hclconvert.YAMLInPieces(text, rapid.IntRange(1, 6).Draw(t, "piece"))
		if whole == "" || inPieces != whole {
			t.Fatalf("got\n%s\nwant\n%s", inPieces, whole)
		}
	})
}

var template = joined("a", " ", `\n`, `\"`, `\\`, "$${", "%%{", "$ ", "${x}", "${~ x ~}", `${"$"}`, "${xs[0]}",
	"%{ if on }y%{ else ~} n%{ endif }", `%{ for e in xs }${e}\n%{ endfor }`)

func expression(t *rapid.T, depth int) string {
	inner := func() string { return expression(t, depth-1) }
	switch rapid.IntRange(0, 1+5*min(depth, 1)).Draw(t, "kind") {
	case 0:
		return rapid.SampledFrom([]string{"1", "-2.5", "null", "x", "xs[*]", "(for)", "1 + 2", "(<<-E\n  a\n  ${x}\n  E\n)"}).Draw(t, "leaf")
	case 1:
		return `"` + template.Draw(t, "template") + `"`
	case 2:
		return fmt.Sprintf("[%s, %s]", inner(), inner())
	case 3:
		return fmt.Sprintf("{ %s = %s, k = %s }", rapid.SampledFrom([]string{"a", `"for"`, "(x)", `"$${a} b"`, `"p${x}"`}).Draw(t, "key"), inner(), inner())
	case 4:
		return fmt.Sprintf("(on # why\n? [%s][0]\n: null)", inner())
	case 5:
		return fmt.Sprintf("[for e in xs : %s]", inner())
	}
	return fmt.Sprintf(`"${%s}"`, inner())
}

func body(t *rapid.T, depth int) string {
	text := "v = " + expression(t, 2) + "\n"
	for range rapid.IntRange(0, 3*min(depth, 1)).Draw(t, "services") {
		text += fmt.Sprintf("service %s {\n%s}\n", rapid.SampledFrom([]string{"a", `"b c"`, `"$${}"`}).Draw(t, "label"), body(t, depth-1))
	}
	for range rapid.IntRange(0, 2*min(depth, 1)).Draw(t, "rules") {
		text += "rule {\n" + body(t, depth-1) + "}\n"
	}
	return text
}

var variables = &hcl.EvalContext{Variables: map[string]cty.Value{
	"x": cty.NumberIntVal(5), "for": cty.Zero, "on": cty.True, "xs": cty.ListVal([]cty.Value{cty.StringVal("p"), cty.StringVal("q")}),
}}

// meaning lists the blocks of a native file in order, with their values.
func meaning(t *rapid.T, src []byte) (lines []string) {
	file, diags := hclsyntax.ParseConfig(src, "f.hcl", hcl.InitialPos)
	diags = append(diags, hclsyntax.VisitAll(file.Body.(*hclsyntax.Body), func(node hclsyntax.Node) (diags hcl.Diagnostics) {
		switch node := node.(type) {
		case *hclsyntax.Block:
			lines = append(lines, fmt.Sprintf("%s %q, with %d", node.Type, node.Labels, len(node.Body.Blocks)))
		case *hclsyntax.Attribute:
			var v cty.Value
			v, diags = node.Expr.Value(variables)
			lines = append(lines, v.GoString())
		}
		return diags
	})...)
	if diags.HasErrors() {
		t.Fatalf("%v in:\n%s", diags, src)
	}
	return lines
}

func TestConfigurationSurvivesEveryFormat(t *testing.T) {
	o := hclconvert.Options{Schema: services, KeepOrder: true}
	testkit.Check(t, 300, func(t *rapid.T) {
		src := []byte(body(t, 2))
		text := must(t, o.ToJSON, src, "f.hcl")
		text = must(t, o.ToYAML, text, "f.json")
		text = must(t, o.ToHCL, text, "f.yaml")
		if diff := cmp.Diff(meaning(t, src), meaning(t, text)); diff != "" {
			t.Fatalf("%s\n%s", src, diff)
		}
	})
}
