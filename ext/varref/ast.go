package varref

import (
	"github.com/hcl/hcl"
	"github.com/zclconf/go-cty/cty"
)

// A node is a *constant, *reference, *concat, *list or *dict.
type node interface {
	where() origin
	eachReference(visit func(*reference))
}

// An origin says where a node came from.
type origin struct {
	rng  hcl.Range
	text string // as written; empty for what is not part of a string
}

func (o origin) where() origin { return o }

// A constant is text without references, or any other finished value.
type constant struct {
	origin
	value cty.Value
}

// A reference is ${name|fallback}, or @{name|fallback} if it splices.
type reference struct {
	origin
	name     node
	fallback node // nil if there is none
	splices  bool
}

// A concat is a string of two or more parts.
type concat struct {
	origin
	parts []node
}

type list struct {
	origin
	elems []node
}

type dict struct {
	origin
	entries []entry
}

type entry struct{ key, value node }

func (*constant) eachReference(func(*reference)) {}

func (r *reference) eachReference(visit func(*reference)) {
	visit(r)
	r.name.eachReference(visit)
	if r.fallback != nil {
		r.fallback.eachReference(visit)
	}
}

func (c *concat) eachReference(visit func(*reference)) { visitAll(visit, c.parts...) }
func (l *list) eachReference(visit func(*reference))   { visitAll(visit, l.elems...) }

func (d *dict) eachReference(visit func(*reference)) {
	for _, e := range d.entries {
		visitAll(visit, e.key, e.value)
	}
}

func visitAll(visit func(*reference), nodes ...node) {
	for _, n := range nodes {
		n.eachReference(visit)
	}
}

// splices reports whether n is an @{...} reference.
func splices(n node) bool {
	r, ok := n.(*reference)
	return ok && r.splices
}
