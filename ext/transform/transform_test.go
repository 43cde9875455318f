package transform_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/transform"
	"github.com/hcl/hcl/hclsyntax"
)

func parse(src string) hcl.Body {
	file, _ := hclsyntax.ParseConfig([]byte(src), "app.hcl", hcl.InitialPos)
	return file.Body
}

// hide takes an attribute away before the decoder can see it.
func hide(name string) transform.Transformer {
	return transform.TransformerFunc(func(body hcl.Body) hcl.Body {
		_, rest, diags := body.PartialContent(&hcl.BodySchema{Attributes: []hcl.AttributeSchema{{Name: name}}})
		return transform.BodyWithDiagnostics(rest, diags)
	})
}

var services = &hcl.BodySchema{Blocks: []hcl.BlockHeaderSchema{{Type: "service"}}}

// Any body may have a note, although no schema mentions one.
func ExampleDeep() {
	body := transform.Deep(parse(`
note = "for production"
service {
  note = "ask before changing"
  port = 80
}
`), hide("note"))

	content, diags := body.Content(services)
	fmt.Println(diags)
	attrs, _ := content.Blocks[0].Body.JustAttributes()
	for name := range attrs {
		fmt.Println(name)
	}
	// Output:
	// no diagnostics
	// port
}

func TestShallowLeavesBlocksAlone(t *testing.T) {
	both := transform.Chain([]transform.Transformer{hide("a"), hide("b")})
	content, diags := transform.Shallow(parse("a = 1\nb = 2\nservice { a = 3 }"), both).Content(services)
	if attrs, _ := content.Blocks[0].Body.JustAttributes(); diags != nil || attrs["a"] == nil {
		t.Errorf("the block has %v, and the body gave %v", attrs, diags)
	}
}

func TestDeepReachesBlocksThatPartialContentLeaves(t *testing.T) {
	_, rest, _ := transform.Deep(parse("service { a = 3 }"), hide("a")).PartialContent(&hcl.BodySchema{})
	content, _ := rest.Content(services)
	if attrs, diags := content.Blocks[0].Body.JustAttributes(); diags != nil || len(attrs) > 0 {
		t.Errorf("the block has %v, and gave %v", attrs, diags)
	}
}

// readEveryWay returns what each method of body gives: a count of attributes, and summaries.
func readEveryWay(body hcl.Body) (results []string) {
	note := func(attrs hcl.Attributes, diags hcl.Diagnostics) {
		result := fmt.Sprint(len(attrs))
		for _, d := range diags {
			result += " " + d.Summary
			d.Summary = "changed by the caller"
		}
		results = append(results, result)
	}
	schema := &hcl.BodySchema{Attributes: []hcl.AttributeSchema{{Name: "a"}}}
	content, diags := body.Content(schema)
	note(content.Attributes, diags)
	content, rest, diags := body.PartialContent(schema)
	note(content.Attributes, diags)
	note(rest.JustAttributes())
	note(body.JustAttributes())
	return results
}

func TestBodiesWithDiagnostics(t *testing.T) {
	body := parse("a = 1\nb = 2\n")
	failure := hcl.Diagnostics{{Severity: hcl.DiagError, Summary: "Failure"}}
	warning := hcl.Diagnostics{{Severity: hcl.DiagWarning, Summary: "Warning"}}
	for name, test := range map[string]struct {
		body hcl.Body
		want []string
	}{
		"none":    {transform.BodyWithDiagnostics(body, nil), []string{"1 Unsupported argument", "1", "1", "2"}},
		"warning": {transform.BodyWithDiagnostics(body, warning), []string{"1 Warning Unsupported argument", "1 Warning", "1", "2 Warning"}},
		"error":   {transform.BodyWithDiagnostics(body, failure), []string{"0 Failure", "0 Failure", "2", "0 Failure"}},
		"no body": {transform.NewErrorBody(failure), []string{"0 Failure", "0 Failure", "0", "0 Failure"}},
	} {
		if got := readEveryWay(test.body); !slices.Equal(got, test.want) {
			t.Errorf("%s: got %q, want %q", name, got, test.want)
		}
	}
}
