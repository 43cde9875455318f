package hclsyntax

import (
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/values"
	"github.com/hcl/hcl/internal/verbatim"
	"github.com/zclconf/go-cty/cty"
)

// wrapped evaluates a template that is one interpolation.
func (ev *evaluator) wrapped(e *TemplateWrapExpr) (cty.Value, budget.Bound) {
	start := ev.checkpoint()
	v, bound := ev.result(e.Wrapped)
	if ev.failedSince(start) {
		ev.adviseEscapes(start, e, e.Wrapped)
	}
	return v, bound
}

// adviseEscapes adds, to the errors that a template's parts have given since
// start, the advice for a variable that may be another program's.
func (ev *evaluator) adviseEscapes(start checkpoint, whole Expression, parts ...Expression) {
	diags := ev.takeSince(start)
	ev.fail(func() {
		template := verbatim.Template{Range: whole.Range(), Parts: make([]verbatim.Part, len(parts))}
		length := len(parts)
		for i, part := range parts {
			template.Parts[i].Expr = part
			if literal, ok := part.(*LiteralValueExpr); ok && literal.Val.Type() == cty.String && values.IsPlain(literal.Val) {
				template.Parts[i].Text = literal.Val.AsString()
				length += len(template.Parts[i].Text)
			}
		}
		if diags = ev.written(diags); ev.payToScan(length) {
			ev.diags = append(ev.diags, template.Advise(diags)...)
		}
	})
}
