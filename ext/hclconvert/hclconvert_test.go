package hclconvert_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/hclconvert"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/testkit"
)

// services is the format: service "NAME" { rule { ... } }, at any depth.
var services = func() *hclschema.Body {
	body := &hclschema.Body{}
	body.Blocks = []*hclschema.Block{{Type: "service", Labels: make([]hclschema.Label, 1), Body: body}, {Type: "rule", Body: body}}
	return body
}()

// convert takes the target and the options from words such as "hcl" and "data".
func convert(words []string, name string, src []byte) ([]byte, hcl.Diagnostics) {
	var o hclconvert.Options
	method := hclconvert.Options.ToJSON
	for _, word := range words {
		switch strings.Trim(word, "`-") {
		case "hcl":
			method = hclconvert.Options.ToHCL
		case "yaml":
			method = hclconvert.Options.ToYAML
		case "data":
			o.Data = true
		case "ordered":
			o.KeepOrder = true
		case "spec":
			o.Schema = services
		}
	}
	return method(o, src, name)
}

// A case is named for its target, its options and its file, as in hcl/data/a.yaml.
func TestCases(t *testing.T) {
	testkit.Golden(t, "testdata/cases.txtar", func(name string, src []byte) string {
		words := strings.Split(name, "/")
		text, diags := convert(words, words[len(words)-1], src)
		for _, d := range diags {
			text = fmt.Appendf(append(text, '\n'), "%d %v", d.Code, d)
		}
		return strings.TrimSpace(string(text)) + "\n"
	})
}

func TestCatalogue(t *testing.T) {
	testkit.Catalogue(t, func(e testkit.Example) hcl.Diagnostics {
		_, diags := convert(strings.Fields(e.Note), e.Name, e.Src)
		return diags
	})
}

func TestAliasesCannotExplode(t *testing.T) {
	src := "a0: &a0 [x, x]\n"
	for i := range 60 {
		src += fmt.Sprintf("a%d: &a%[1]d [*a%d, *a%[2]d]\n", i+1, i)
	}
	if text, diags := (hclconvert.Options{}).ToJSON([]byte(src), "f.yaml"); text != nil || len(diags) != 1 {
		t.Errorf("got %d bytes and %v", len(text), diags)
	}
}

func TestALongYAMLFileIsNotTakenForAnExplosion(t *testing.T) {
	const elements = 300_000 // more than aliases may add
	text, diags := hclconvert.Options{}.ToJSON([]byte(strings.Repeat("- 1\n", elements)), "f.yaml")
	if len(text) != 2*elements+1 {
		t.Errorf("got %d bytes and %v", len(text), diags)
	}
}

func TestYAMLIsHeldToTheLimitOnSize(t *testing.T) {
	o := hclconvert.Options{Eval: hcl.EvalOptions{MaxValueSize: 10_000}}
	src := "a: &a " + strings.Repeat("x", 1000) + "\nb: [" + strings.Repeat("*a,", 20) + "]"
	if text, diags := o.ToYAML([]byte(src), "f.yaml"); text != nil || len(diags) != 1 || diags[0].Code != 4011 {
		t.Errorf("got %d bytes and %v", len(text), diags)
	}
}

// Whatever converts to the native syntax converts back.
func FuzzToHCL(f *testing.F) {
	f.Add([]byte(`{"a": ["${x}", "-${y ~} %{ if z }\n%{ endif }"], "service": {"s": {"${k}": 1}}}`), false)
	f.Add([]byte("a: &x {b: 0x10, c: |\n    t\n}\nd: {<<: *x}\n"), true)
	f.Fuzz(func(t *testing.T, src []byte, isYAML bool) {
		o, name := hclconvert.Options{Schema: services}, "f.json"
		if isYAML {
			name = "f.yaml"
		}
		text, diags := o.ToHCL(src, name)
		if diags.HasErrors() {
			if d := diags[0]; d.Code == 2886 && !strings.Contains(d.Detail, "umber") {
				t.Fatal(diags)
			}
			return
		}
		if _, diags := o.ToJSON(text, "f.hcl"); diags.HasErrors() && diags[0].Code < 4000 {
			t.Fatalf("%v in:\n%s", diags, text)
		}
	})
}
