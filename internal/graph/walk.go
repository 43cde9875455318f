package graph

// This file is Tarjan's depth-first search for strongly connected components: sets
// of nodes that all need each other. It finishes a component only after all that
// the component needs, which is the order to compute in. Nearly every component is
// a single node. The search keeps its own stack, because a chain of references can
// be as long as the input.

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
)

// progress is how far the search has come with one node.
type progress struct {
	state  state
	edges  []edge
	misses []*Node // groups that lack a member which the node refers to
	taken  int     // how many of the node's references, needs and members are dealt with

	draft cty.Value // of a group in a component; see soFar

	position int // in Graph.pending
	earliest int // the least position that can be reached from here
}

type state uint8

const (
	unvisited state = iota
	visited
	done
)

// An edge leads to a node that is needed.
type edge struct {
	to *Node // nil for a reference to something that the graph does not have

	// For a reference: the last node that its steps reach, and those steps. That node
	// differs from to if it is a group that is not listed yet, or lacks the next member.
	reached *Node
	ref     hcl.Traversal
}

func (g *Graph) walk(start *Node) {
	if start.state == unvisited {
		g.enter(start)
	}
	for len(g.path) > 0 && g.run.Step(1) {
		n := g.path[len(g.path)-1]
		switch e, ok := g.nextEdge(n); {
		case !ok:
			g.leave(n)
		case e.to == nil:
			n.taken++
			if e.reached != nil {
				n.misses = append(n.misses, e.reached)
			}
		case e.to.state == unvisited:
			g.enter(e.to) // and then ask again, since it may list a group on the way
		default:
			n.taken = n.taken + 1
			n.edges = append(n.edges, e)
			if e.to.state == visited {
				n.earliest = min(n.earliest, e.to.earliest)
			}
		}
	}
}

func (g *Graph) enter(n *Node) {
	n.progress = progress{state: visited, position: len(g.pending), earliest: len(g.pending)}
	g.path = append(g.path, n)
	g.pending = append(g.pending, n)
}

// leave is called when all of n's edges have been followed.
func (g *Graph) leave(n *Node) {
	g.path = g.path[:len(g.path)-1]
	if n.earliest < n.position {
		return // it belongs to the component of an earlier node
	}
	component := g.pending[n.position:]
	if len(component) == 1 && !n.needsItself() {
		g.finish(n, g.attempt(n))
	} else {
		g.resolveComponent(component)
	}
	g.pending = g.pending[:len(g.pending)-len(component)]
	if n.state == unvisited {
		g.enter(n) // only some of the component was finished, so search the rest again
	}
}

// nextEdge returns the first edge of n that has not been taken. Its references come
// first, then its needs, and for a group then its lister and its members.
func (g *Graph) nextEdge(n *Node) (e edge, ok bool) {
	i := n.taken
	if i < len(n.References) {
		return g.follow(n, n.References[i]), true
	}
	i -= len(n.References)
	if i < len(n.Needs) {
		return edge{to: n.Needs[i]}, true
	}
	i -= len(n.Needs)
	switch {
	case !n.isGroup():
	case i == 0:
		return edge{to: n.lister}, true
	case i <= len(n.ordered):
		return edge{to: n.ordered[i-1]}, true
	}
	return edge{}, false
}

// follow returns the edge for one of n's references.
func (g *Graph) follow(n *Node, ref hcl.Traversal) edge {
	at := g.roots[ref.RootName()]
	if at != nil && n.OwnRoot != nil && n.OwnRoot.key == at.key {
		at = n.OwnRoot
	}
	steps := 1
	for ; at != nil && at.isGroup() && steps < len(ref); steps++ {
		if !at.isListed() {
			return edge{to: at.lister, reached: at, ref: ref[:steps]}
		}
		member := at.named[keyOf(ref[steps])]
		if member == nil && !at.isList {
			return edge{reached: at}
		}
		if member == nil {
			break // only the whole list can give the right error for this index
		}
		at = member
	}
	return edge{to: at, reached: at, ref: ref[:steps]}
}

// isListed reports whether the members of the group n are known.
func (n *Node) isListed() bool { return n.lister == nil || n.lister.Value().IsKnown() }

func (n *Node) needsItself() bool {
	return slices.ContainsFunc(n.edges, func(e edge) bool { return e.to == n })
}

// An outcome is what computing a node gave.
type outcome struct {
	value cty.Value
	diags hcl.Diagnostics
}

// attempt computes n from what is known now.
func (g *Graph) attempt(n *Node) outcome {
	if n.isGroup() {
		return outcome{value: g.assemble(n)}
	}
	value, diags := n.Compute(g.view(n))
	return outcome{value, diags}
}

func (g *Graph) finish(n *Node, o outcome) {
	n.state, n.value, n.diags = done, o.value, o.diags
	n.hasFaults = len(o.diags) > 0
	if o.diags.HasErrors() {
		n.value, g.failed = cty.DynamicVal, true
	}
	g.remember(n)
	for _, e := range n.edges {
		n.hasFaults = n.hasFaults || e.to.hasFaults
	}
}

// remember tells the run that n's value was built, so that its size counts in
// whatever is built from it. A group's is the sum of its members'.
func (g *Graph) remember(n *Node) {
	if !n.isGroup() {
		g.run.Remember(n.value)
		return
	}
	var bound budget.Bound
	for _, member := range n.ordered {
		v := member.Value()
		bound.Add(eval.AsElement(v, g.run.BoundOf(v)), len(member.key))
	}
	g.run.RememberBounded(n.value, bound)
}
