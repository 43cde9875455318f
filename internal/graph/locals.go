package graph

// Local values are here, not in the loader, because package locals offers them too.

import (
	"maps"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/bodies"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/jsonview"
	"github.com/hcl/hcl/internal/suggest"
	"github.com/zclconf/go-cty/cty"
)

// LocalsRoot is the variable that holds the local values.
const LocalsRoot = "local"

// ForExpression returns a node that evaluates expr.
func ForExpression(expr hcl.Expression) *Node {
	return &Node{Range: expr.Range(), References: jsonview.References(expr), Compute: expr.Value}
}

// Locals returns the root for the given local values, with a member that newNode
// makes for each.
func Locals(definitions hcl.Attributes, newNode func(hcl.Expression) *Node) *Node {
	root := NewGroup(LocalsRoot).AsRoot(LocalsRoot)
	check := localsCheck{definitions: definitions}
	for _, attr := range bodies.InSourceOrder(definitions) {
		n := newNode(attr.Expr)
		n.Name = LocalsRoot + "." + attr.Name
		if diags := check.references(n); diags != nil {
			n.Compute = Failing(diags)
		}
		root.Add(attr.Name, n)
	}
	return root
}

func (n *Node) isLocal() bool {
	return n.parent != nil && n.parent.Name == LocalsRoot && n.parent.parent == nil
}

// A localsCheck finds the references to local values that cannot be right,
// whether or not they would be evaluated.
type localsCheck struct {
	definitions hcl.Attributes
	faults      int
}

// references reports the bad references of n, and takes them out of it.
func (c *localsCheck) references(n *Node) (diags hcl.Diagnostics) {
	var kept []hcl.Traversal
	for _, ref := range n.References {
		if d := c.reference(ref); d != nil {
			diags = append(diags, d)
		} else {
			kept = append(kept, ref)
		}
	}
	n.References = kept
	return diags
}

func (c *localsCheck) reference(ref hcl.Traversal) *hcl.Diagnostic {
	if ref.RootName() != LocalsRoot {
		return nil
	}
	if len(ref) < 2 || !isName(ref[1]) {
		return errNoName.At(ref.SourceRange())
	}
	if name := keyOf(ref[1]); c.definitions[name] == nil {
		return errUndefined.At(ref[:2].SourceRange(), diag.Clip(name), c.hint(name))
	}
	return nil
}

func isName(step hcl.Traverser) bool {
	index, isIndex := step.(hcl.TraverseIndex)
	return !isIndex || index.Key.Type() == cty.String
}

// hint suggests a name for the first few errors only, as it compares them all.
func (c *localsCheck) hint(name string) string {
	c.faults++
	if c.faults > suggest.MaxHints {
		return ""
	}
	return suggest.Hint(name, maps.Keys(c.definitions))
}
