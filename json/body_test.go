package json_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/hcl/hcl/json"
)

var schema = &hcl.BodySchema{
	Attributes: []hcl.AttributeSchema{{Name: "name", Required: true}, {Name: "port"}},
	Blocks: []hcl.BlockHeaderSchema{
		{Type: "env"},
		{Type: "service", LabelNames: []string{"name"}},
		{Type: "route", LabelNames: []string{"from", "to"}},
	},
}

// decode reads a file by schema, even if it has syntax errors, and lists its content.
func decode(src []byte, filename string) (string, hcl.Diagnostics) {
	var out strings.Builder
	file, diags := json.Parse(src, filename)
	list := func(indent string, attrs hcl.Attributes) {
		for _, name := range slices.Sorted(maps.Keys(attrs)) {
			v, more := attrs[name].Expr.Value(scope)
			diags = append(diags, more...)
			fmt.Fprintf(&out, "%s%s = %s at %v, named at %v\n", indent, name, show(v), attrs[name].Range, attrs[name].NameRange)
		}
	}
	content, more := file.Body.Content(schema)
	diags = append(diags, more...)
	list("", content.Attributes)
	for _, b := range content.Blocks {
		fmt.Fprintf(&out, "%s %q at %v, type %v, labels %v, end %v\n", b.Type, b.Labels, b.DefRange, b.TypeRange, b.LabelRanges, b.Body.MissingItemRange())
		attrs, more := b.Body.JustAttributes()
		diags = append(diags, more...)
		list("  ", attrs)
	}
	return out.String(), diags
}

func TestBodies(t *testing.T) {
	testkit.Golden(t, "testdata/bodies.txtar", func(_ string, src []byte) string {
		content, diags := decode(src, "f")
		return content + testkit.Describe(diags)
	})
}

func TestPartialContentLeavesTheRest(t *testing.T) {
	body := mustParse(t, `{"name": "a", "env": {}, "other": 1, "//": 2}`).Body
	content, rest, diags := body.PartialContent(schema)
	if len(diags) > 0 || len(content.Attributes) != 1 || len(content.Blocks) != 1 {
		t.Fatalf("got %v, %v", content, diags)
	}
	if attrs, diags := rest.JustAttributes(); len(diags) > 0 || len(attrs) != 1 || attrs["other"] == nil {
		t.Errorf("the rest has %v, %v", attrs, diags)
	}
	_, nothing, _ := rest.PartialContent(&hcl.BodySchema{Attributes: []hcl.AttributeSchema{{Name: "other"}, {Name: "//"}}})
	_, diags = nothing.Content(schema)
	wantOnly(t, diags, 2650)
	if attrs, _ := body.JustAttributes(); len(attrs) != 3 {
		t.Errorf("reading changed the body, which now has %v", attrs)
	}
}

func TestBodyAsAnExpression(t *testing.T) {
	content, _ := mustParse(t, `{"name": "a", "env": {"A": "${n}"}}`).Body.Content(schema)
	expr := content.Blocks[0].Body.(interface{ Expression() hcl.Expression }).Expression()
	if v, diags := expr.Value(scope); show(v) != `{"A":5}` {
		t.Errorf("got %s, %v", show(v), diags)
	}
}

func TestOnlyTheFirstExtraneousPropertiesGetSuggestions(t *testing.T) {
	file, _ := json.Parse([]byte("{"+strings.Repeat(`"prot": 1, `, 999)+`"prot": 1}`), "f")
	_, diags := file.Body.Content(&hcl.BodySchema{Attributes: []hcl.AttributeSchema{{Name: "port"}}})
	if len(diags) != 1000 || !strings.Contains(diags[0].Detail, `"port"`) || strings.Contains(diags[999].Detail, `"port"`) {
		t.Errorf("got %d diagnostics: %v", len(diags), diags)
	}
}
