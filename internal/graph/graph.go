// Package graph computes named values that refer to each other in any order.
// Locals, variables, functions and the attributes of blocks are all its nodes.
//
// A [Node] is either one value or a group of nodes, such as all the locals or one
// block. A reference starts at a root and goes down through groups for as long as
// its steps are constant, so target.base.tags needs that one attribute, and a bare
// target needs every block. Each node is computed when first needed, once, and
// sees only what it refers to. So the cost is in proportion to the references,
// not to the square of the definitions.
//
// walk.go finds the order, cycle.go deals with nodes that need each other, and
// view.go builds the variables that a node sees. A node that fails is unknown,
// and so causes no error in those that use it.
package graph

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
)

// A Graph holds the roots of the names. Goroutines may not share one.
type Graph struct {
	// Checking says that values are expected to be unknown, because the
	// configuration is being checked without its inputs.
	Checking bool

	roots  map[string]*Node
	failed bool // some node has an error

	// The state of one call of Resolve.
	ctx     *hcl.EvalContext
	run     eval.Run
	path    []*Node // each is waiting for the next
	pending []*Node // visited and not done, in the order of their visits
}

// A Node is a value that is computed when it is first needed.
type Node struct {
	// Name is how a reference to it is written, as in local.region.
	Name string

	// Range is where it is defined.
	Range hcl.Range

	// References are those that Compute may look up, and Needs are further nodes
	// that must come first.
	References []hcl.Traversal
	Needs      []*Node

	// OwnRoot, unless nil, takes the place of the graph's root of the same name in
	// this node's references.
	OwnRoot *Node

	// Compute returns the value, given a context in which References work. It may
	// be called again if it gave an unknown value.
	Compute func(*hcl.EvalContext) (cty.Value, hcl.Diagnostics)

	// Recursive lets the node need itself, as a function may, directly or through
	// other such nodes.
	Recursive bool

	// Echoed says that a decoder will meet the node's errors too, and report them.
	Echoed bool

	*members // nil unless the node is a group

	parent *Node
	key    string // in parent, or among the roots

	value     cty.Value
	diags     hcl.Diagnostics
	hasFaults bool // it, or something that it needs, has diagnostics
	progress
}

// members are the content of a group.
type members struct {
	named   map[string]*Node
	ordered []*Node
	isList  bool

	// lister, if not nil, adds the members, and so must be computed first.
	lister *Node
}

// NewGroup returns a node whose value is an object of its members.
func NewGroup(name string) *Node {
	return &Node{Name: name, members: &members{named: map[string]*Node{}}}
}

// NewList returns a node whose value is a tuple of its members.
func NewList(name string) *Node {
	list := NewGroup(name)
	list.isList = true
	return list
}

// Constant returns a node that has the value v.
func Constant(v cty.Value) *Node { return &Node{value: v, progress: progress{state: done}} }

// Failing returns a Compute function for a node whose declaration has errors.
func Failing(diags hcl.Diagnostics) func(*hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return func(*hcl.EvalContext) (cty.Value, hcl.Diagnostics) { return cty.DynamicVal, diags }
}

func (n *Node) isGroup() bool { return n.members != nil }

// Add makes member a part of the group n. In a list, key must be its index.
func (n *Node) Add(key string, member *Node) {
	member.parent, member.key = n, key
	n.named[key] = member
	n.ordered = append(n.ordered, member)
}

// Member returns the member of the group n that has the given key, or nil.
func (n *Node) Member(key string) *Node { return n.named[key] }

// ListLater has the group n wait for lister, whose Compute must call [Node.Become]
// unless it fails or gives an unknown value. In that case n is unknown too.
func (n *Node) ListLater(lister *Node) { n.lister = lister }

// Become gives the group n the members of other, or its value if it is no group.
func (n *Node) Become(other *Node) {
	if !other.isGroup() {
		n.members, n.Needs = nil, []*Node{other}
		n.Compute = func(*hcl.EvalContext) (cty.Value, hcl.Diagnostics) { return other.Value(), nil }
		return
	}
	n.isList = other.isList
	for _, member := range other.ordered {
		n.Add(member.key, member)
	}
}

// Value returns the value of a node that has been resolved, and otherwise an
// unknown one.
func (n *Node) Value() cty.Value {
	if n.state != done {
		return cty.DynamicVal
	}
	return n.value
}

// AsRoot gives n the name by which references start at it, and returns it.
func (n *Node) AsRoot(name string) *Node {
	n.key = name
	return n
}

// Define adds a root, which [Node.AsRoot] has named.
func (g *Graph) Define(root *Node) {
	if g.roots == nil {
		g.roots = map[string]*Node{}
	}
	g.roots[root.key] = root
}

// Values returns the value of each root by name: unknown, until it is resolved.
func (g *Graph) Values() map[string]cty.Value {
	values := make(map[string]cty.Value, len(g.roots))
	for name, root := range g.roots {
		values[name] = root.Value()
	}
	return values
}

// Faults are the diagnostics of some nodes.
type Faults struct {
	Own    hcl.Diagnostics // which nothing else will report
	Echoed hcl.Diagnostics // which a decoder will report, if one runs
}

// Resolve computes n and all that it needs, in children of ctx, which must belong
// to a run. It returns their diagnostics, whenever they were computed. If the run
// is spent, the graph must not be used again.
func (g *Graph) Resolve(ctx *hcl.EvalContext, n *Node) Faults {
	g.ctx, g.run = ctx, eval.Join(ctx)
	g.walk(n)
	return faultsFrom(n)
}

// faultsFrom gathers the diagnostics of start, and of all that it needs.
func faultsFrom(start *Node) (faults Faults) {
	seen := map[*Node]bool{start: true}
	for queue := []*Node{start}; len(queue) > 0; queue = queue[1:] {
		n := queue[0]
		if n.Echoed {
			faults.Echoed = append(faults.Echoed, n.diags...)
		} else {
			faults.Own = append(faults.Own, n.diags...)
		}
		for _, e := range n.edges {
			if e.to.hasFaults && !seen[e.to] {
				seen[e.to] = true
				queue = append(queue, e.to)
			}
		}
	}
	return faults
}
