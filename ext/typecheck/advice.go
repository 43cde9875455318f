package typecheck

// This file gives the advice that the evaluator gives for the same mistakes.

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/verbatim"
)

// adviseEscapes adds, to the findings of a template's parts from index first on,
// the advice for a variable that may be another program's.
func (p *pass) adviseEscapes(first int, whole hclsyntax.Expression, parts ...hclsyntax.Expression) {
	found := p.findings[first:]
	if len(found) == 0 || !p.payForItems(len(found)) {
		return
	}
	template := verbatim.Template{Range: whole.Range(), Parts: make([]verbatim.Part, len(parts))}
	for i, part := range parts {
		template.Parts[i].Expr = part
		if text, ok := part.(*hclsyntax.LiteralValueExpr); ok {
			template.Parts[i].Text = stringIn(text.Val)
		}
	}
	diags := each(found, func(f finding) *hcl.Diagnostic { return f.Diagnostic })
	kept := map[*hcl.Diagnostic]bool{}
	for _, d := range template.Advise(diags) {
		kept[d] = true
	}
	p.retract(first, func(f finding) bool { return !kept[f.Diagnostic] })
}

// adviseJoin follows the check of an operand of +, whose sum's findings start at
// index first. If the operand is a string that is no number, it says how to join
// strings, unless the sum has an error already: adding strings is one mistake.
func (p *pass) adviseJoin(first int, sum *hclsyntax.BinaryOpExpr, operand hclsyntax.Expression) {
	if _, isString := operand.(*hclsyntax.TemplateExpr); !isString || sum.Op != hclsyntax.OpAdd {
		return
	}
	last := len(p.findings) - 1
	isOperandError := func(i int) bool { return i >= first && p.findings[i].Code == errOperand.Code }
	if !isOperandError(last) || *p.findings[last].Subject != operand.Range() {
		return
	}
	if isOperandError(last - 1) {
		p.findings = p.findings[:last]
	} else {
		p.findings[last].Detail += adviseTemplate
	}
}
