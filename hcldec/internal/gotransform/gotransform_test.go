package gotransform_test

import (
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hcldec/internal/gotransform"
	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
)

func TestValueDrawsOnTheBudget(t *testing.T) {
	not := gotransform.New(hcl.Range{Filename: "spec"}, func(run eval.Run, v cty.Value) cty.Value {
		run.Step(10)
		return v.Not()
	})
	ctx := &hcl.EvalContext{Variables: map[string]cty.Value{gotransform.Operand: cty.True}}
	if v, diags := not.Value(ctx); v != cty.False || len(diags) > 0 {
		t.Errorf("got %#v, %v", v, diags)
	}
	if _, diags := not.Value(ctx.WithOptions(hcl.EvalOptions{MaxSteps: 9})); len(diags) != 1 || diags[0].Subject.Filename != "spec" {
		t.Errorf("past the limit: %v", diags)
	}
}
