package eval

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// Constant returns the value of an expression that needs no variable or function, if
// it is known and not null. It is for code that looks at keys and names outside any run.
// A file can have many of those, so each may take only work in proportion to its length.
func Constant(expr hcl.Expression) (cty.Value, bool) {
	const stepsPerByte, stepsToStart = 20, 100
	at := expr.Range()
	steps := stepsToStart + stepsPerByte*max(at.End.Byte-at.Start.Byte, 0)
	v, diags := expr.Value((*hcl.EvalContext)(nil).WithOptions(hcl.EvalOptions{MaxSteps: steps}))
	return v, !diags.HasErrors() && values.IsPlain(v)
}

// ConstantText is [Constant] for a string, or for a number or bool as a key spells it.
func ConstantText(expr hcl.Expression) (string, bool) {
	v, ok := Constant(expr)
	if !ok || !v.Type().IsPrimitiveType() {
		return "", false
	}
	text, _ := values.Converter{}.Convert(v, cty.String) // no primitive fails to
	return text.AsString(), true
}
