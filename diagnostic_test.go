package hcl_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/zclconf/go-cty/cty"
)

func TestDiagnosticsAsErrors(t *testing.T) {
	warning := &hcl.Diagnostic{Severity: hcl.DiagWarning, Summary: "Odd", Detail: "Look."}
	failure := &hcl.Diagnostic{Severity: hcl.DiagError, Summary: "Wrong", Detail: "Fix.", Subject: span(0, 1).Ptr()}
	var none hcl.Diagnostics
	one := none.Append(warning)
	two := hcl.Diagnostics{failure}.Extend(one)
	got := fmt.Sprintln(none, "|", one, one.HasErrors(), "|", two, two.HasErrors(), len(two.Errs()))
	if want := "no diagnostics | Odd; Look. false | f:1,1-2: Wrong; Fix., and 1 other diagnostic(s) true 1\n"; got != want {
		t.Errorf("got %swant %s", got, want)
	}
}

type wrappedExtra struct{ inner any }

func (w wrappedExtra) UnwrapDiagnosticExtra() any { return w.inner }

func TestDiagnosticExtraSeesThroughWrappers(t *testing.T) {
	d := &hcl.Diagnostic{Extra: wrappedExtra{wrappedExtra{7}}}
	n, found := hcl.DiagnosticExtra[int](d)
	if _, foundString := hcl.DiagnosticExtra[string](d); n != 7 || !found || foundString {
		t.Errorf("got %d, %t, %t", n, found, foundString)
	}
}

// TestTextWriter reports on the value of the attribute "a" in the first block.
func TestTextWriter(t *testing.T) {
	ctx := &hcl.EvalContext{Variables: map[string]cty.Value{
		"secret": cty.StringVal("hunter2").Mark("sensitive"),
		"later":  cty.DynamicVal,
		"none":   cty.NullVal(cty.String),
		"site":   cty.ObjectVal(map[string]cty.Value{"ports": cty.ListVal([]cty.Value{cty.NumberIntVal(80)})}),
	}}
	testkit.Golden(t, "testdata/text_writer.txtar", func(name string, src []byte) string {
		file, _ := hclsyntax.ParseConfig(src, name, hcl.InitialPos)
		attr := file.Body.(*hclsyntax.Body).Blocks[0].Body.Attributes["a"]
		diags := hcl.Diagnostics{
			{Severity: hcl.DiagError, Summary: "Wrong", Detail: "This detail is long enough to wrap.", Subject: attr.Expr.Range().Ptr(),
				Context: &attr.SrcRange, Expression: attr.Expr, EvalContext: ctx},
			{Severity: hcl.DiagWarning, Summary: "Empty subject", Subject: file.Body.MissingItemRange().Ptr()},
			{Summary: "Unknown file", Subject: span(0, 1).Ptr()},
		}
		var out strings.Builder
		if err := hcl.NewDiagnosticTextWriter(&out, map[string]*hcl.File{name: file}, 20, name == "colour").WriteDiagnostics(diags); err != nil {
			t.Fatal(err)
		}
		return strings.ReplaceAll(out.String(), "\x1b", "␛")
	})
	if hcl.NewDiagnosticTextWriter(nil, nil, 0, false).WriteDiagnostics(hcl.Diagnostics{nil}) == nil {
		t.Error("a nil diagnostic should be an error")
	}
}
