package load

import (
	"maps"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/graph"
	"github.com/hcl/hcl/internal/suggest"
)

// nameUndeclared rewords the errors about var.NAME where no block declares NAME. To
// the evaluator and the checker, that is only an object without some attribute.
func (s *scope) nameUndeclared(diags hcl.Diagnostics) hcl.Diagnostics {
	if !s.VariableBlocks || !slices.ContainsFunc(diags, isAboutMissingAttribute) {
		return diags
	}
	undeclared := map[hcl.Range]hcl.Traversal{} // by the place of NAME
	for _, ref := range s.files.References() {
		isVariable := len(ref) > 1 && ref.RootName() == variablesRoot
		if isVariable && s.variables[graph.Keys(ref)[1]] == nil {
			undeclared[ref[1].SourceRange()] = ref[:2]
		}
	}
	diags = slices.Clone(diags)
	for i, d := range diags {
		if !isAboutMissingAttribute(d) || undeclared[*d.Subject] == nil {
			continue
		}
		ref, hint := undeclared[*d.Subject], ""
		name := graph.Keys(ref)[1]
		if i < suggest.MaxHints {
			hint = suggest.Hint(name, maps.Keys(s.variables))
		}
		diags[i] = errUndeclaredVariable.At(ref.SourceRange(), diag.Clip(name), hint)
	}
	return diags
}

func isAboutMissingAttribute(d *hcl.Diagnostic) bool {
	return (d.Code == diag.CodeAbsentInCheck || d.Code == diag.CodeMissingAttribute) && d.Subject != nil
}
