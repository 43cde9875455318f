package yamlvalue

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/testkit"
	yaml "github.com/zclconf/go-cty-yaml"
	"github.com/zclconf/go-cty/cty"
	yamlv3 "go.yaml.in/yaml/v3"
	"pgregory.net/rapid"
)

func newRun() eval.Run {
	return eval.Join(new(hcl.EvalContext).WithOptions(hcl.EvalOptions{MaxSteps: 2_000_000, MaxValueSize: 16 << 20}))
}

func checkAgreement(t rapid.TB, text string) {
	t.Helper()
	got, gotErr := Decode(newRun(), text)
	want, wantErr := yaml.YAMLDecodeFunc.Call([]cty.Value{cty.StringVal(text)})
	if (gotErr == nil) != (wantErr == nil) || gotErr == nil && !got.RawEquals(want) {
		t.Errorf("%q: got %#v (%v), want %#v (%v)", text, got, gotErr, want, wantErr)
	}
}

var scalars = []string{
	"a", "a b", "é", "~", "null", "NULL", "nULL", "y", "N", "on", "Off", "TRUE", "tRUE", `"yes"`, `'1'`, `""`, `"a\tb"`,
	"0", "-0", "+1", "017", "0o17", "0o8", "0x1F", "-0x1F", "0X1F", "0xFFFFFFFFFFFFFFFF", "0x1FFFFFFFFFFFFFFFF", "0b11", "1_000", "1:30",
	"1.", ".5", "-.5", "1.50", "1.2.3", "1e3", "1E-3", "1e", "e1", ".e1", "+", "0.1", "123456789012345678901234567890",
	".inf", "-.Inf", "+.INF", "inf", ".nan", "-.nan", "2026-03-01", "2026-3-1", "2026-13-01", "2026-03-01T07:05:00.5+02:00",
	"2026-03-01t7:5:0Z", "2026-03-01T07:05:00", "2026-03-01 07:05:00", "2026-03-01 07:05:00 +2", "<<",
	"!!str 1", "!!str ~", "!!int 1_0", "!!int 0b11", "!!int x", `!!int "5"`, "!!float 1", "!!bool yes", "!!bool x", "!!null x",
	"!!binary aGk=", "!!binary a", "!!timestamp 2026-03-01", "!!timestamp x", "!custom x", "!!seq x",
}

func TestScalarsAgreeWithGoCtyYAML(t *testing.T) {
	for _, scalar := range scalars {
		for _, form := range []string{"%s", "- %s", "%s: 1", "k: [%s]", "k: |-\n  %s", "k: >\n  %s\n"} {
			checkAgreement(t, fmt.Sprintf(form, scalar))
		}
	}
}

func TestAnAnchorUsedTwiceAgreesWithGoCtyYAML(t *testing.T) {
	for _, text := range []string{"[&x 1, &x 2, *x]", "[&x [&x 1], *x]", "[&x 1, &x [*x]]", "[&x [&x 1], &x 2, *x]"} {
		checkAgreement(t, text)
	}
}

func TestDocumentsAgreeWithGoCtyYAML(t *testing.T) {
	for _, text := range []string{"", "# c", "---", "--- 1\n...\n", "1\n---\n", "a: [", "&a [*a]", "*a", "? [a]\n: 1", "\ufeffa: 1\r\nb: 2\r\n"} {
		checkAgreement(t, text)
	}
	testkit.Check(t, 300, func(t *rapid.T) {
		var text strings.Builder
		for _, name := range []string{"a", "b", "c"} {
			fmt.Fprintf(&text, "%s: &%[1]s\n  %s\n", name, rapid.SampledFrom([]string{"k: ", "- ", "<<: ", "k: 1\n  <<: "}).Draw(t, "lead")+flow(t, name, 2))
		}
		checkAgreement(t, text.String())
	})
}

// flow draws a node that may refer to the anchors before the given one.
func flow(t *rapid.T, anchor string, depth int) string {
	switch kind := rapid.IntRange(0, 1+2*min(depth, 1)).Draw(t, "kind"); {
	case kind == 0 && anchor != "a":
		return "*" + string(rapid.ByteRange('a', anchor[0]-1).Draw(t, "alias")) + " "
	case kind == 2:
		return "[" + flow(t, anchor, depth-1) + ", " + flow(t, anchor, depth-1) + "]"
	case kind == 3:
		key := rapid.SampledFrom([]string{"k", "l", "<<", "1.0"})
		return fmt.Sprintf("{%s: %s, %s: %s}", key.Draw(t, "key"), flow(t, anchor, depth-1), key.Draw(t, "key"), flow(t, anchor, depth-1))
	}
	return rapid.SampledFrom(scalars[:24]).Draw(t, "scalar")
}

func TestEncodingStaysWithinItsEstimate(t *testing.T) {
	testkit.Check(t, 300, func(t *rapid.T) {
		piece := rapid.SampledFrom([]string{"a", " ", "a ", "a\n", "\n", "\x01", `"`, "é", "\u2028a", "😀", "\ufeff", "a  "})
		text := strings.Repeat(piece.Draw(t, "first")+piece.Draw(t, "second"), rapid.IntRange(0, 200).Draw(t, "length"))
		v := cty.TupleVal([]cty.Value{cty.StringVal(text), cty.MapVal(map[string]cty.Value{text: cty.NumberIntVal(1).Divide(cty.MustParseNumberVal("3e50"))})})
		for range rapid.IntRange(0, 60).Draw(t, "depth") {
			v = cty.ObjectVal(map[string]cty.Value{"k": v})
		}
		encoded, err := Encode(newRun(), v)
		if most := mostBytes(newRun(), v, 0); err != nil || encoded == "" || len(encoded) > most {
			t.Fatalf("wrote %d bytes (%v), and expected at most %d", len(encoded), err, most)
		}
	})
}

// go-cty-yaml ignores an anchor on a key.
func TestAKeyMayHaveAnAnchor(t *testing.T) {
	got, err := Decode(newRun(), "&x a: *x")
	if err != nil || !got.RawEquals(cty.ObjectVal(map[string]cty.Value{"a": cty.StringVal("a")})) {
		t.Errorf("got %#v (%v)", got, err)
	}
}

func hasAnchoredKey(n *yamlv3.Node) bool {
	for i, inner := range n.Content {
		isKey := n.Kind == yamlv3.MappingNode && i%2 == 0
		if isKey && inner.Anchor != "" || hasAnchoredKey(inner) {
			return true
		}
	}
	return false
}

func FuzzDecode(f *testing.F) {
	for _, scalar := range scalars {
		f.Add("a: &x {k: " + scalar + "}\nb:\n- <<: *x\n")
	}
	f.Add("a: &x 1\n&x b: *x")
	// go-cty-yaml gives tags and odd exponents meanings that no document relies on.
	obscure := regexp.MustCompile(`!|\.[0-9]+[pP]`)
	f.Fuzz(func(t *testing.T, text string) {
		run := newRun()
		got, err := Decode(run, cty.NormalizeString(text))
		if err != nil || run.Spent() || obscure.MatchString(text) {
			return
		}
		if root, err := parse(text); err == nil && hasAnchoredKey(root) {
			return
		}
		if want, err := yaml.YAMLDecodeFunc.Call([]cty.Value{cty.StringVal(text)}); err == nil && !got.RawEquals(want) {
			t.Errorf("got %#v, want %#v", got, want)
		}
	})
}
