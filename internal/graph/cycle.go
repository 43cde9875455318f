package graph

// Nodes that need each other are not always a mistake. An attribute that loops
// over all the blocks of its own type refers to itself, along with everything
// else, though it may read only their names. So in a component with a group in it,
// each value is tried with the others unknown. One that comes out known did not
// need them, and the search then starts on the rest again.

import (
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/zclconf/go-cty/cty"
)

// resolveComponent finishes nodes that all need each other, or as many of them as it can.
// It leaves the rest unvisited.
func (g *Graph) resolveComponent(component []*Node) {
	for _, n := range component {
		if n.Recursive {
			n.value = g.attempt(n).value
		}
	}
	if !slices.ContainsFunc(component, (*Node).isValue) {
		g.finishAll(component, nil) // functions may call each other
		return
	}
	if slices.ContainsFunc(component, (*Node).isGroup) && g.finishIndependent(component) {
		return
	}
	g.finishAll(component, g.cycleIn(component))
}

// isValue reports whether n is neither a group nor a function, and so may not need itself.
func (n *Node) isValue() bool { return !n.isGroup() && !n.Recursive }

// finishIndependent finishes the values that turn out not to need the rest of
// component. If there are any, it leaves the rest unvisited and returns true.
func (g *Graph) finishIndependent(component []*Node) (found bool) {
	for _, n := range slices.Backward(component) {
		if !n.isValue() {
			continue
		}
		o := g.attempt(n)
		if o.diags.HasErrors() || g.isWhollyKnown(o.value) {
			g.finish(n, o)
			found = true
		}
	}
	for _, n := range component {
		if found && n.state != done {
			n.progress = progress{}
		}
	}
	return found
}

func (g *Graph) isWhollyKnown(v cty.Value) bool { return g.run.Visit(v) && v.IsWhollyKnown() }

// finishAll makes each value in component unknown, and gives the component an error, if
// there is one.
func (g *Graph) finishAll(component []*Node, cycle *hcl.Diagnostic) {
	values := make([]cty.Value, len(component))
	for i, n := range component {
		values[i] = n.value
		if !n.Recursive {
			values[i] = g.soFar(n)
		}
	}
	hasFaults := cycle != nil
	for i, n := range component {
		g.finish(n, outcome{value: values[i]})
		hasFaults = hasFaults || n.hasFaults
	}
	for _, n := range component {
		n.hasFaults = hasFaults
	}
	if first := component[0]; cycle != nil {
		first.diags = hcl.Diagnostics{cycle}
		first.Echoed = false // no decoder will find the cycle
		g.failed = true
	}
}

// cycleIn reports one cycle among the nodes of component. Where values are unknown
// for other reasons, a path through a group proves nothing, and there may be none.
func (g *Graph) cycleIn(component []*Node) *hcl.Diagnostic {
	const maxStarts = 20 // each costs a pass over the component
	starts := slices.DeleteFunc(slices.Clone(component), func(n *Node) bool { return !n.isValue() })
	starts = starts[:min(len(starts), maxStarts)]
	for _, start := range starts {
		if path := g.shortestCycle(start, false); path != nil {
			return cycleError(start, path)
		}
	}
	if g.failed || g.Checking {
		return nil
	}
	return cycleError(starts[0], g.shortestCycle(starts[0], true))
}

// shortestCycle returns the edges that lead from start back to it, or nil.
func (g *Graph) shortestCycle(start *Node, throughGroups bool) (path []edge) {
	type arrival struct {
		from *Node
		by   edge
	}
	reached := map[*Node]arrival{}
	for queue := []*Node{start}; len(queue) > 0 && reached[start].from == nil; queue = queue[1:] {
		for _, e := range queue[0].edges {
			isInComponent, mayPass := e.to.state == visited, throughGroups || !e.to.isGroup()
			if isInComponent && mayPass && reached[e.to].from == nil {
				reached[e.to] = arrival{queue[0], e}
				queue = append(queue, e.to)
			}
		}
	}
	for at := reached[start]; at.from != nil; at = reached[at.from] {
		path = append(path, at.by)
		if at.from == start {
			break
		}
	}
	slices.Reverse(path)
	return path
}

func cycleError(start *Node, path []edge) *hcl.Diagnostic {
	const maxNames = 12
	names, message := []string{diag.Clip(start.Name)}, errLocalCycle
	for _, e := range path {
		names = append(names, diag.Clip(e.to.Name))
		if !e.to.isLocal() {
			message = errCycle
		}
	}
	// Two nodes may have one name, as a group and its lister do.
	names = slices.Compact(names)
	if len(names) == 1 {
		names = append(names, names[0])
	}
	if len(names) > maxNames+1 {
		names = append(names[:maxNames], "…", names[0])
	}
	subject := start.Range
	if i := slices.IndexFunc(path, func(e edge) bool { return e.ref != nil }); i >= 0 {
		subject = path[i].ref.SourceRange()
	}
	return message.At(subject, strings.Join(names, " -> "))
}
