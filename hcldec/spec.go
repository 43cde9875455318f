package hcldec

import (
	"iter"

	"github.com/hcl/hcl"
	"github.com/zclconf/go-cty/cty"
)

// A Spec describes how to make one value from a body. The types in this
// package whose names end in Spec are its only implementations.
type Spec interface {
	// impliedType returns the spec's type, given a way to find those of the
	// specs within it.
	impliedType(typeOf) cty.Type

	// compile asks s for the attributes and blocks that the spec needs, and
	// returns the function that makes its value from them.
	compile(s *scope) reader
}

type typeOf func(Spec) cty.Type

// A reader makes a spec's value from the body now loaded in the spec's scope.
type reader func() cty.Value

// A composite is a spec made of others that read the same body.
type composite interface {
	parts() []Spec
}

// A blockReader is a spec that reads the blocks of one type.
type blockReader interface {
	blockShape() blockShape
}

// blockShape is what the specs for blocks have in common.
type blockShape struct {
	typeName string
	keys     []string // names of the leading labels, which nested does not see
	nested   Spec
}

// UnknownBody is implemented by a body that stands for an unknown number of
// blocks, such as a dynamic block whose for_each is not yet known. A spec that
// collects blocks gives an unknown value when it meets one.
type UnknownBody interface {
	// Unknown reports whether the body is such a placeholder.
	Unknown() bool
}

// MarkedBody is implemented by a body whose very existence derives from a
// marked value. A spec that collects blocks marks that body's element.
type MarkedBody interface {
	// BodyValueMarks returns the marks for a value decoded from the body.
	BodyValueMarks() cty.ValueMarks
}

// ImpliedType returns the type of the values that spec gives. It holds
// [cty.DynamicPseudoType] wherever the type depends on the input.
func ImpliedType(spec Spec) cty.Type {
	if spec == nil {
		return cty.DynamicPseudoType
	}
	return spec.impliedType(ImpliedType)
}

// ImpliedSchema returns the schema of the body that spec reads. Each name
// appears in it once, however many specs read it.
func ImpliedSchema(spec Spec) *hcl.BodySchema {
	return newScope(nil, spec).schema()
}

// ChildBlockTypes returns, for each type of block that spec reads, the spec
// for the bodies of those blocks.
func ChildBlockTypes(spec Spec) map[string]Spec {
	children := make(map[string]Spec)
	for leaf := range leaves(spec) {
		if r, ok := leaf.(blockReader); ok {
			if shape := r.blockShape(); shape.nested != nil {
				children[shape.typeName] = shape.nested
			}
		}
	}
	return children
}

// leaves yields the specs within spec that read its body directly.
func leaves(spec Spec) iter.Seq[Spec] {
	return func(yield func(Spec) bool) { yieldLeaves(spec, yield) }
}

func yieldLeaves(spec Spec, yield func(Spec) bool) bool {
	c, ok := spec.(composite)
	if !ok {
		return yield(spec)
	}
	for _, part := range c.parts() {
		if !yieldLeaves(part, yield) {
			return false
		}
	}
	return true
}
