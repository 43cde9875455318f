package render_test

import (
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/render"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/zclconf/go-cty/cty"
)

var scope = &hcl.EvalContext{Variables: map[string]cty.Value{
	"secret": cty.StringVal("hunter2").Mark("sensitive"),
	"site":   cty.ObjectVal(map[string]cty.Value{"names": cty.ListVal([]cty.Value{cty.StringVal("\x1b[2Jwww")})}),
}}

// diagnose parses src and evaluates its attribute "a".
func diagnose(name string, src []byte) (map[string]*hcl.File, hcl.Diagnostics) {
	file, diags := hclsyntax.ParseConfig(src, name, hcl.InitialPos)
	if diags == nil {
		_, diags = file.Body.(*hclsyntax.Body).Attributes["a"].Expr.Value(scope)
	}
	return map[string]*hcl.File{name: file}, diags
}

// TestLayout leaves out the evaluator's wording, which is not its subject.
func TestLayout(t *testing.T) {
	testkit.Golden(t, "testdata/layout.txtar", func(name string, src []byte) string {
		files, diags := diagnose(name, src)
		for _, d := range diags {
			if d.Code >= 3000 {
				d.Detail = ""
			}
		}
		var out strings.Builder
		write := func() error { return render.Text{Files: files, Max: 2, Color: name == "colour"}.Write(&out, diags) }
		if name == "json" {
			write = func() error { return render.JSON(&out, diags) }
		}
		if err := write(); err != nil {
			t.Fatal(err)
		}
		return strings.ReplaceAll(out.String(), "\x1b", "␛")
	})
}

func TestWithoutSource(t *testing.T) {
	diags := hcl.Diagnostics{
		{Severity: hcl.DiagWarning, Summary: "Careful\a", Detail: strings.Repeat("long ", 1000)},
		{Severity: hcl.DiagError, Summary: "Lost", Subject: &hcl.Range{Filename: "gone", Start: hcl.InitialPos}, Edits: []hcl.Edit{{}}},
		{Severity: hcl.DiagWarning},
	}
	var out strings.Builder
	if err := (render.Text{Max: 2}).Write(&out, diags); err != nil {
		t.Fatal(err)
	}
	got := out.String()
	if !strings.HasPrefix(got, "warning: Careful<U+0007>\n") || len(got) > 1500 ||
		!strings.HasSuffix(got, "…\n\nerror: Lost\n --> gone:1:1\n\n... and 1 more warning.\n") {
		t.Errorf("got:\n%s", got)
	}
}

func TestJSONOfNothingIsNothing(t *testing.T) {
	var out strings.Builder
	if err := render.JSON(&out, nil); err != nil || out.Len() > 0 {
		t.Errorf("got %q, %v", out.String(), err)
	}
}

func TestWantsColor(t *testing.T) {
	with := func(name, value string) func(string) string {
		return func(asked string) string { return map[string]string{name: value}[asked] }
	}
	if !render.WantsColor(true, with("TERM", "xterm")) || render.WantsColor(false, with("TERM", "xterm")) ||
		render.WantsColor(true, with("NO_COLOR", "1")) || render.WantsColor(true, with("TERM", "dumb")) {
		t.Error("colour is for a capable terminal, unless NO_COLOR is set")
	}
}
