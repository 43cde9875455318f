package module

// A resource is an unknown value, not an error. So a result that does not depend on
// it stands, and try(aws_vpc.main.id, "none") does not give a wrong answer. Only if
// the result is unknown is the reference an error.

import (
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/graph"
	"github.com/hcl/hcl/internal/jsonview"
	"github.com/hcl/hcl/internal/suggest"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// reportUnknown reports each name that is unknown, and that the expression refers to
// directly or through local values that are unknown too.
func (e *evaluation) reportUnknown() {
	seen := map[string]bool{}
	for queue := e.expr.Variables(); len(queue) > 0; queue = queue[1:] {
		ref := queue[0]
		keys := graph.Keys(ref)
		name := address(keys)
		if seen[name] {
			continue
		}
		seen[name] = true
		if v, ok := e.ctx.Variables[ref.RootName()]; ok && !v.IsKnown() {
			hint := suggest.Hint(ref.RootName(), slices.Values([]string{localsRoot, variablesRoot, "path"}))
			e.note(errUnknown.At(ref.SourceRange(), diag.Clip(name), hint))
		} else if ref.RootName() == localsRoot {
			queue = append(queue, e.referencesOfLocal(ref)...)
		}
	}
	if !e.diags.HasErrors() {
		e.note(errUnknown.At(e.expr.Range(), "The result", ""))
	}
}

// referencesOfLocal returns the references in the definitions of the unknown local values
// that ref reads: the one that it names, or else all of them.
func (e *evaluation) referencesOfLocal(ref hcl.Traversal) (refs []hcl.Traversal) {
	ref = ref[:min(len(ref), 2)]
	v, _ := e.doc.Value(&hclsyntax.ScopeTraversalExpr{Traversal: ref, SrcRange: ref.SourceRange()})
	if len(ref) == 2 {
		v = cty.ObjectVal(map[string]cty.Value{graph.Keys(ref)[1]: v})
	}
	if !v.IsKnown() {
		return nil
	}
	for name, local := range values.Entries(v) {
		if definition := e.doc.Local(name); definition != nil && !isWhollyKnown(local) {
			refs = append(refs, jsonview.References(definition.Expr)...)
		}
	}
	return refs
}

// address returns the part of a reference that names a block or a local value.
func address(keys []string) string {
	length := 2
	if keys[0] == "data" || keys[0] == "ephemeral" {
		length = 3
	}
	return strings.Join(keys[:min(length, len(keys))], ".")
}

// isWhollyKnown is many times quicker than the method of that name.
func isWhollyKnown(v cty.Value) bool { return !values.Metered{}.Measure(v).Unknown }
