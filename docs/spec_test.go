package docs_test

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/funcs"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/json"
	"github.com/zclconf/go-cty/cty"
)

func specContext() *hcl.EvalContext {
	return &hcl.EvalContext{Functions: funcs.Standard(), Variables: map[string]cty.Value{
		"unknown":      cty.UnknownVal(cty.String),
		"unknown_bool": cty.UnknownVal(cty.Bool).RefineNotNull(),
		"dynamic":      cty.DynamicVal,
	}}
}

func evaluate(src string, ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	expr, diags := hclsyntax.ParseExpression([]byte(src), "example", hcl.InitialPos)
	if diags.HasErrors() {
		return cty.DynamicVal, diags
	}
	return expr.Value(ctx)
}

var definitionOrClaim = regexp.MustCompile(`(?m)^(\w+) = (.*)\n|([^→]*)→ (.*)\n`)

func TestSpecResults(t *testing.T) {
	eachFence(t, "text eval", func(t *testing.T, text string) {
		ctx := specContext()
		for _, m := range definitionOrClaim.FindAllStringSubmatch(text, -1) {
			name, src, result := m[1], m[2]+m[3], m[4]
			got, diags := evaluate(src, ctx)
			switch want, wantDiags := evaluate(result, ctx); {
			case diags.HasErrors() != (result == "error"):
				t.Errorf("%s gives %#v, %v", src, got, diags)
			case name != "":
				ctx.Variables[name] = got
			case result != "error" && (wantDiags.HasErrors() || !got.RawEquals(want)):
				t.Errorf("%s gives %#v, not %s", src, got, result)
			}
		}
	})
}

// A JSON block marked "same" means what the native block after it does.
func TestSpecSyntaxesAgree(t *testing.T) {
	var last *hcl.File
	compared := 0
	for _, f := range fences(t) {
		switch f.info {
		case "json same":
			last, _ = json.Parse([]byte(f.text), f.place)
		case "hcl same":
			file, _ := hclsyntax.ParseConfig([]byte(f.text), f.place, hcl.InitialPos)
			shape := file.Body.(*hclsyntax.Body)
			if got, want := contents(t, last.Body, shape), contents(t, shape, shape); got != want || want == "" {
				t.Errorf("%s: the JSON holds\n%s\nand the native syntax\n%s", f.place, got, want)
			}
			compared++
		}
	}
	if compared == 0 {
		t.Error("nothing to compare")
	}
}

// contents spells out body, read by the schema that shape has.
func contents(t *testing.T, body hcl.Body, shape *hclsyntax.Body) string {
	var schema hcl.BodySchema
	for _, name := range slices.Sorted(maps.Keys(shape.Attributes)) {
		schema.Attributes = append(schema.Attributes, hcl.AttributeSchema{Name: name, Required: true})
	}
	for _, block := range shape.Blocks {
		schema.Blocks = append(schema.Blocks, hcl.BlockHeaderSchema{Type: block.Type, LabelNames: block.Labels})
	}
	content, diags := body.Content(&schema)
	if diags.HasErrors() || len(content.Blocks) != len(shape.Blocks) {
		t.Fatalf("got %d blocks, %v", len(content.Blocks), diags)
	}
	var text strings.Builder
	for _, attr := range schema.Attributes {
		v, _ := content.Attributes[attr.Name].Expr.Value(specContext())
		fmt.Fprintf(&text, "%s = %#v\n", attr.Name, v)
	}
	for i, block := range content.Blocks {
		fmt.Fprintf(&text, "%s %q {\n%s}\n", block.Type, block.Labels, contents(t, block.Body, shape.Blocks[i].Body))
	}
	return text.String()
}
