package hcldec

// The specs in this file concern a body as a whole, rather than items that they name.

import (
	"github.com/zclconf/go-cty/cty"
)

// A BodySpec gives the result of Wrapped, and says more about the body it reads.
type BodySpec struct {
	Wrapped Spec

	// LabelNames are labels that the body's block must have, after any that a
	// [BlockMapSpec] or [BlockObjectSpec] takes. A [LabelSpec] reads one.
	LabelNames []string

	// Open allows attributes and blocks that no spec reads. They are not evaluated.
	Open bool
}

func (spec *BodySpec) parts() []Spec { return []Spec{spec.Wrapped} }

func (spec *BodySpec) impliedType(of typeOf) cty.Type { return of(spec.Wrapped) }

func (spec *BodySpec) compile(s *scope) reader { return s.compile(spec.Wrapped) }

// A RecursiveSpec gives the result of Wrapped, and leaves its type to the input.
// That lets the spec for a block's body refer to a spec around it, whose type would
// otherwise have no end. There must be a spec for blocks between the two.
type RecursiveSpec struct {
	Wrapped Spec
}

func (spec *RecursiveSpec) parts() []Spec { return []Spec{spec.Wrapped} }

func (spec *RecursiveSpec) impliedType(typeOf) cty.Type { return cty.DynamicPseudoType }

// compile charges for the compiled form, as the input decides how many are made.
func (spec *RecursiveSpec) compile(s *scope) reader {
	before := s.cost.specs
	read := s.compile(spec.Wrapped)
	s.payForCompiled(s.cost.specs - before)
	return read
}
