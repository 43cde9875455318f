package template

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/eval"
)

// parsed is what a run keeps of a template, which a loop may render many times.
type parsed struct {
	expr      hclsyntax.Expression
	firstUses []hcl.TraverseRoot // of each variable
	diags     hcl.Diagnostics
}

func (t Template) parseOnce(run eval.Run) parsed {
	type key struct {
		source, filename string
		dotIndex         bool
	}
	run.Charge(budget.Byte, len(t.Source))
	return eval.Once(run, key{t.Source, t.Filename, t.Parser.DotIndex}, func() parsed { return t.parse(run) })
}

// parse asks for room for the densest tree that the source could make, and then
// pays for the one that it did.
func (t Template) parse(run eval.Run) (p parsed) {
	const worstSizePerByte = budget.NodeMemory / 2
	if !run.Room(budget.Times(len(t.Source), worstSizePerByte)) || !run.Charge(budget.Parse, len(t.Source)) {
		return p
	}
	t.Parser.MaxDigits = run.Limit(budget.Digits)
	p.expr, p.diags = t.Parser.ParseTemplate([]byte(t.Source), t.Filename, hcl.InitialPos)
	if p.diags.HasErrors() {
		return parsed{diags: p.diags}
	}
	nodes := 0
	hclsyntax.VisitAll(p.expr, func(hclsyntax.Node) hcl.Diagnostics {
		nodes++
		return nil
	})
	run.Produce(len(t.Source) + budget.Times(nodes, budget.NodeMemory))

	seen := map[string]bool{}
	for _, reference := range p.expr.Variables() {
		if name := reference.RootName(); !seen[name] {
			seen[name] = true
			p.firstUses = append(p.firstUses, hcl.TraverseRoot{Name: name, SrcRange: reference[0].SourceRange()})
		}
	}
	return p
}

// mistakes returns copies of the parser's diagnostics, which the caller may change.
func (p parsed) mistakes() (diags hcl.Diagnostics) {
	for _, d := range p.diags {
		copied := *d
		diags = append(diags, &copied)
	}
	return diags
}
