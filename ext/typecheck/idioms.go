package typecheck

// With [Checker.Open] a check runs on configurations of every kind, about which it
// knows little. This file has the idioms that work in them, though they look wrong.

import (
	"strings"

	"github.com/hcl/hcl/hclsyntax"
)

// isAssertion reports whether an arm of a conditional is written in order to fail,
// as in: ok ? value : {}["a message"]. Nobody indexes an empty literal by mistake.
func (p *pass) isAssertion(arm hclsyntax.Expression) bool {
	var indexed hclsyntax.Expression
	switch e := p.unwrap(arm).(type) {
	case *hclsyntax.RelativeTraversalExpr:
		indexed = e.Source
	case *hclsyntax.IndexExpr:
		indexed = e.Collection
	}
	switch e := indexed.(type) {
	case *hclsyntax.TupleConsExpr:
		return p.Open && len(e.Exprs) == 0
	case *hclsyntax.ObjectConsExpr:
		return p.Open && len(e.Items) == 0
	}
	return false
}

// mayHaveNoType reports whether an arm is a loop that, over a null, fails and so
// suits any other arm. That lets x != null ? [for v in x : v] : {} give {}.
func (p *pass) mayHaveNoType(a arm) bool {
	_, isLoop := p.unwrap(a.expr).(*hclsyntax.ForExpr)
	return p.Open && isLoop && !a.shape.constant
}

// catchesErrors reports whether an undeclared function is, by its name, one whose
// arguments may fail. Terraform also has its functions in a namespace.
func catchesErrors(name string) bool {
	name = strings.TrimPrefix(name, "core::")
	return name == "try" || name == "can"
}
