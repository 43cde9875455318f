package constraint_test

import (
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/bodies"
	"github.com/hcl/hcl/internal/constraint"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/zclconf/go-cty/cty"
)

var constraints = map[string]hclschema.Constraint{
	"mode":    {Enum: []cty.Value{cty.StringVal("read"), cty.StringVal("write")}},
	"port":    {Min: cty.NumberIntVal(1), Max: cty.NumberIntVal(65535), Integer: true},
	"host":    {Pattern: "^[a-z]+$", NotNull: true},
	"timeout": {Format: hclschema.Duration, Min: cty.StringVal("1s")},
	"period":  {Format: hclschema.Duration, Enum: []cty.Value{cty.StringVal("1m")}},
	"free":    {},
}

// check holds each attribute to the constraint that its name starts with.
func check(name string, src []byte) (diags hcl.Diagnostics) {
	file, _ := hclsyntax.ParseConfig(src, name, hcl.InitialPos)
	attrs, _ := file.Body.JustAttributes()
	ctx := &hcl.EvalContext{Variables: map[string]cty.Value{
		"later": cty.DynamicVal, "hidden": cty.ListVal([]cty.Value{cty.StringVal("raed")}).Mark("secret"),
	}}
	for _, attr := range bodies.InSourceOrder(attrs) {
		kind, _, _ := strings.Cut(attr.Name, "_")
		rule, _ := constraint.NewRule(constraints[kind])
		v, _ := attr.Expr.Value(ctx)
		diags = append(diags, rule.Check(eval.Join(nil), attr.Name, attr.Expr, v)...)
	}
	return diags
}

func TestCheck(t *testing.T) {
	testkit.Golden(t, "testdata/check.txtar", func(name string, src []byte) string { return testkit.Describe(check(name, src)) })
}

func TestCatalogue(t *testing.T) {
	testkit.Catalogue(t, func(e testkit.Example) hcl.Diagnostics { return check(e.Name, e.Src) })
}

func TestFaultyConstraints(t *testing.T) {
	for want, c := range map[string]hclschema.Constraint{
		"missing closing )": {Pattern: "("},
		"cannot be a bound": {Min: cty.StringVal("1s")},
		"above the maximum": {Min: cty.NumberIntVal(2), Max: cty.NumberIntVal(1)},
	} {
		if _, err := constraint.NewRule(c); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestEachFormatAllowsItsExample(t *testing.T) {
	for _, f := range []hclschema.Format{
		hclschema.Duration, hclschema.Time, hclschema.URL, hclschema.IP, hclschema.IPPort, hclschema.IPPrefix, hclschema.Regexp,
	} {
		rule, _ := constraint.NewRule(hclschema.Constraint{Format: f})
		if !rule.Allows(cty.StringVal(constraint.Example(f))) || rule.Allows(cty.StringVal("(%")) {
			t.Errorf("%s allows the wrong text", f)
		}
	}
}

func TestAPatternCostsWhatItCompilesTo(t *testing.T) {
	text := cty.StringVal(strings.Repeat("a", 10_000))
	for pattern, wantSpent := range map[string]bool{"^(a?){9}b": false, "(a?){999}b": true} {
		rule, _ := constraint.NewRule(hclschema.Constraint{Pattern: pattern})
		run := eval.Join((&hcl.EvalContext{}).WithOptions(hcl.EvalOptions{MaxSteps: 100_000}))
		rule.Check(run, "a", hcl.StaticExpr(text, hcl.Range{}), text)
		if run.Spent() != wantSpent {
			t.Errorf("%s: spent is %t", pattern, run.Spent())
		}
	}
}
