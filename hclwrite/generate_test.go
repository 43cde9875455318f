package hclwrite_test

import (
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclwrite"
	"github.com/zclconf/go-cty/cty"
)

func TestTokensFor(t *testing.T) {
	name, val := hclwrite.TokensForIdentifier, hclwrite.TokensForValue
	path := hcl.Traversal{
		hcl.TraverseRoot{Name: "var.a"}, hcl.TraverseAttr{Name: "b"}, hcl.TraverseAttr{Name: "c d"},
		hcl.TraverseIndex{Key: cty.Zero}, hcl.TraverseSplat{Each: hcl.Traversal{hcl.TraverseAttr{Name: "e"}}},
	}
	lines := hclwrite.NewExpressionHeredoc("x\n").BuildTokens(nil)
	for wanted, tokens := range map[string]hclwrite.Tokens{
		`"\u0000\t\r\n\"\\\u00a0é\U000e0001$${a}%%{b}$"`: val(cty.StringVal("\x00\t\r\n\"\\\u00a0é\U000e0001${a}%{b}$")),

		"{\n  \"for\" = \"5m\"\n}":                     val(cty.MapVal(map[string]cty.Value{"for": cty.StringVal("5m")})),
		"{\n  \"a b\" = {}\n  for   = [null, true]\n}": val(cty.ObjectVal(map[string]cty.Value{"a b": cty.EmptyObjectVal, "for": cty.TupleVal([]cty.Value{cty.NullVal(cty.Bool), cty.True})})),
		"[(-1 / 0), -0.1, (1 / 0)]":                    val(cty.SetVal([]cty.Value{cty.PositiveInfinity, cty.NegativeInfinity, cty.NumberFloatVal(-0.1)})),

		"1" + strings.Repeat("0", 22): val(cty.NumberFloatVal(1e22)),
		"99999999999999991611392":     val(cty.NumberFloatVal(1e23)),
		"1e+300":                      val(cty.MustParseNumberVal("1e300")),
		`var.a.b["c d"][0][*].e`:      hclwrite.TokensForTraversal(path),
		".b":                          hclwrite.TokensForTraversal(path[1:2]),
		"[]":                          hclwrite.TokensForTuple(nil),
		"[a, b]":                      hclwrite.TokensForTuple([]hclwrite.Tokens{name("a"), name("b")}),
		"f(<<EOT\nx\nEOT\n, b)":       hclwrite.TokensForFunctionCall("f", lines, name("b")),
		"{}":                          hclwrite.TokensForObject(nil),

		"{\n  \"for\" = a\n  k     = b\n}": hclwrite.TokensForObject([]hclwrite.ObjectAttrTokens{{Name: name("for"), Value: name("a")}, {Name: name("k"), Value: name("b")}}),
	} {
		want(t, "tokens", string(tokens.Bytes()), wanted)
	}
}

func TestHeredoc(t *testing.T) {
	for content, wanted := range map[string]string{
		"":              "<<EOT\nEOT",
		"  ${a}\\n\n":   "<<EOT\n  $${a}\\n\nEOT",
		" EOT\nEOT1\n":  "<<EOT2\n EOT\nEOT1\nEOT2",
		"no\nlast line": "<<EOT\nno\nlast line${\"\"~}\nEOT",
		"bell\a\n":      `"bell\u0007\n"`,
		"ends in $":     `"ends in $"`,
	} {
		want(t, "heredoc", text(hclwrite.NewExpressionHeredoc(content)), wanted)
	}
}

// awkward is what text must be able to hold without becoming syntax.
var awkward = []string{
	"a", "for", "null", "EOT", "0", "-", " ", "\t", "\n", "\r", "\r\n", `"`, `\`, `\n`, "$", "%", "{", "}", "~", "${", "%{",
	"#", "//", "/*", "*/", "=", "é", "e\u0301", "\u0301", "日本", "👍🏽", "\x00", "\ufeff", "\u2028", "\u00a0",
}

func randomText(r *rand.Rand) string {
	var text strings.Builder
	for range r.IntN(6) {
		text.WriteString(awkward[r.IntN(len(awkward))])
	}
	return text.String()
}

func randomNumber(r *rand.Rand) cty.Value {
	switch r.IntN(5) {
	case 0:
		return cty.NumberIntVal(int64(r.Uint64()) >> r.IntN(64))
	case 1:
		if f := math.Float64frombits(r.Uint64()); !math.IsNaN(f) {
			return cty.NumberFloatVal(f)
		}
	case 2:
		third := cty.MustParseNumberVal("1").Divide(cty.MustParseNumberVal("3")).AsBigFloat()
		return cty.NumberVal(new(big.Float).SetMantExp(third, r.IntN(2000)-1000))
	case 3:
		return cty.NumberFloatVal(math.Inf(r.IntN(2) - 1))
	}
	return cty.NumberFloatVal(float64(r.IntN(2000)-1000) / 10)
}

// randomValue returns a value, and the one that its text should give.
func randomValue(r *rand.Rand, depth int) (val, read cty.Value) {
	switch kind := r.IntN(4 + 2*min(depth, 1)); kind {
	case 0:
		return cty.NullVal(cty.String), cty.NullVal(cty.DynamicPseudoType)
	case 1:
		val = cty.BoolVal(r.IntN(2) == 0)
	case 2:
		val = randomNumber(r)
	case 3:
		val = cty.StringVal(randomText(r))
	case 4:
		vals, reads := make([]cty.Value, r.IntN(4)), []cty.Value{}
		for i := range vals {
			vals[i], read = randomValue(r, depth-1)
			reads = append(reads, read)
		}
		if len(vals) > 0 && cty.CanListVal(vals) {
			return cty.ListVal(vals), cty.TupleVal(reads)
		}
		return cty.TupleVal(vals), cty.TupleVal(reads)
	default:
		vals, reads := map[string]cty.Value{}, map[string]cty.Value{}
		for range r.IntN(4) {
			key := cty.NormalizeString(randomText(r))
			vals[key], reads[key] = randomValue(r, depth-1)
		}
		if len(vals) > 0 && cty.CanMapVal(vals) {
			return cty.MapVal(vals), cty.ObjectVal(reads)
		}
		return cty.ObjectVal(vals), cty.ObjectVal(reads)
	}
	return val, val
}

func TestAnyKnownValueReadsBack(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	for range 5000 {
		val, wanted := randomValue(r, 3)
		file := hclwrite.NewEmptyFile()
		if val.Type() == cty.String && !val.IsNull() && r.IntN(2) == 0 {
			file.Body().SetAttributeExpr("a", hclwrite.NewExpressionHeredoc(val.AsString()))
		} else {
			file.Body().SetAttributeValue("a", val)
		}
		if diags := file.Diagnostics(); diags != nil {
			t.Fatalf("%#v: %v", val, diags)
		}
		if got := readValue(t, file.Bytes()); !got.RawEquals(wanted) {
			t.Fatalf("%#v was written as:\n%s\nwhich gives %#v", val, file.Bytes(), got)
		}
	}
}
