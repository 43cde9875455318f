package graph

import (
	"github.com/hcl/hcl"
	"github.com/zclconf/go-cty/cty"
)

// maxNames is the size of the largest group whose names are shown to a node that
// asks for one it lacks. They serve only for a suggestion.
const maxNames = 500

// A view is the part of the graph that one node refers to. The members of its entry
// for nil are the roots.
type view map[*Node]*part

// A part is how much of one node is in a view.
type part struct {
	whole   bool
	missed  bool // a member that it lacks was asked for
	members []*Node
}

// view returns a context whose variables have just what n refers to.
func (g *Graph) view(n *Node) *hcl.EvalContext {
	v := view{}
	for _, e := range n.edges {
		if e.reached != nil {
			v.include(e.reached).whole = true
		}
	}
	for _, group := range n.misses {
		v.include(group).missed = true
	}
	if len(v) == 0 {
		return g.ctx
	}
	ctx := g.ctx.NewChild()
	ctx.Variables = g.membersIn(v, v[nil])
	return ctx
}

// include adds n to v, with the groups around it, and returns its part.
func (v view) include(n *Node) *part {
	if p := v[n]; p != nil {
		return p
	}
	p := new(part)
	v[n] = p
	if n != nil {
		outer := v.include(n.parent)
		outer.members = append(outer.members, n)
	}
	return p
}

func (g *Graph) membersIn(v view, p *part) map[string]cty.Value {
	values := make(map[string]cty.Value, len(p.members))
	for _, member := range p.members {
		values[member.key] = g.valueIn(v, member)
	}
	return values
}

// valueIn returns as much of n as v has. Part of a list is an object, keyed by
// index, which a reference cannot tell from the list.
func (g *Graph) valueIn(v view, n *Node) cty.Value {
	p := v[n]
	if p.whole {
		return g.soFar(n)
	}
	values := g.membersIn(v, p)
	needsNames := p.missed && len(n.named) <= maxNames
	if needsNames && g.run.Step(len(n.named)) {
		for key := range n.named {
			if _, shown := values[key]; !shown {
				values[key] = cty.DynamicVal
			}
		}
	}
	return cty.ObjectVal(values)
}

// soFar returns n's value, with unknowns for whatever is still to be computed.
func (g *Graph) soFar(n *Node) cty.Value {
	if n.state != visited || !n.isGroup() {
		return n.Value()
	}
	if n.draft == cty.NilVal {
		n.draft = g.assemble(n)
	}
	return n.draft
}

// assemble makes the value of a group from those that its members have so far.
func (g *Graph) assemble(group *Node) cty.Value {
	if !group.isListed() || !g.run.Step(len(group.ordered)) {
		return cty.DynamicVal
	}
	if group.isList {
		elements := make([]cty.Value, len(group.ordered))
		for i, member := range group.ordered {
			elements[i] = g.soFar(member)
		}
		return cty.TupleVal(elements)
	}
	attrs := make(map[string]cty.Value, len(group.ordered))
	for _, member := range group.ordered {
		attrs[member.key] = g.soFar(member)
	}
	return cty.ObjectVal(attrs)
}
