package hcldec

// The specs in this file read a sequence of blocks. They share one routine, and
// differ in how they put the elements together.

import (
	"sort"
	"sync"

	"github.com/hcl/hcl/internal/bind"
	"github.com/zclconf/go-cty/cty"
)

// A BlockListSpec gives a list of the results of Nested for the blocks of type
// TypeName, in source order.
//
// Results that differ in type are converted to a common one, and it is an error
// if there is none. [BlockTupleSpec] keeps each as it is.
type BlockListSpec struct {
	TypeName string
	Nested   Spec
	MinItems int
	MaxItems int // zero means no maximum
}

func (spec *BlockListSpec) blockShape() blockShape {
	return blockShape{typeName: spec.TypeName, nested: spec.Nested}
}

func (spec *BlockListSpec) impliedType(of typeOf) cty.Type { return cty.List(of(spec.Nested)) }

func (spec *BlockListSpec) compile(s *scope) reader {
	seq := s.newSequence(spec.blockShape(), spec.MinItems, spec.MaxItems)
	return func() cty.Value { return seq.collection(listKind) }
}

// A BlockSetSpec is like [BlockListSpec], but gives a set. MinItems and
// MaxItems count the blocks, not the distinct results.
type BlockSetSpec struct {
	TypeName string
	Nested   Spec
	MinItems int
	MaxItems int // zero means no maximum
}

func (spec *BlockSetSpec) blockShape() blockShape {
	return blockShape{typeName: spec.TypeName, nested: spec.Nested}
}

func (spec *BlockSetSpec) impliedType(of typeOf) cty.Type { return cty.Set(of(spec.Nested)) }

func (spec *BlockSetSpec) compile(s *scope) reader {
	seq := s.newSequence(spec.blockShape(), spec.MinItems, spec.MaxItems)
	return func() cty.Value { return seq.collection(setKind) }
}

// A BlockTupleSpec is like [BlockListSpec], but gives a tuple, whose elements
// may differ in type.
type BlockTupleSpec struct {
	TypeName string
	Nested   Spec
	MinItems int
	MaxItems int // zero means no maximum
}

func (spec *BlockTupleSpec) blockShape() blockShape {
	return blockShape{typeName: spec.TypeName, nested: spec.Nested}
}

func (spec *BlockTupleSpec) impliedType(typeOf) cty.Type { return cty.DynamicPseudoType }

func (spec *BlockTupleSpec) compile(s *scope) reader {
	seq := s.newSequence(spec.blockShape(), spec.MinItems, spec.MaxItems)
	return func() cty.Value {
		if elems, known := seq.elements(); known {
			return cty.TupleVal(elems)
		}
		return cty.DynamicVal
	}
}

// A sequence reads the blocks of one type in order.
type sequence struct {
	*scope
	index       int // of the type of block
	nested      *scope
	least, most int
	typeIsFixed func() bool // nested leaves no part of its type to the input
}

func (s *scope) newSequence(shape blockShape, least, most int) *sequence {
	nested := s.nested(shape)
	typeIsFixed := sync.OnceValue(func() bool { return !nested.resultType().HasDynamicTypes() })
	return &sequence{s, s.layout.blockIndex[shape.typeName], nested, least, most, typeIsFixed}
}

// elements decodes the blocks. It reports false if their number is unknown.
func (seq *sequence) elements() ([]cty.Value, bool) {
	blocks := seq.match.Blocks(seq.index)
	elems := make([]cty.Value, len(blocks))
	for i := range blocks {
		var known bool
		if elems[i], known = seq.nested.decodeElement(&blocks[i]); !known {
			return nil, false
		}
	}
	seq.reportCount(seq.index, seq.least, seq.match.Several(seq.index, seq.least, seq.most))
	return elems, true
}

// collection decodes the blocks into a list or a set.
func (seq *sequence) collection(kind collectionKind) cty.Value {
	faults := seq.faults
	elems, known := seq.elements()
	switch {
	case !known:
		return cty.UnknownVal(kind.ty(seq.nested.resultType()))
	case len(elems) == 0:
		return kind.empty(seq.nested.resultType())
	}
	if seq.typeIsFixed() {
		if v, ok := kind.ofAlike(seq.run, elems); ok {
			return v
		}
	}
	if unified, ok := unify(seq.run, elems); ok {
		return kind.of(seq.run, unified)
	}
	if seq.faults == faults {
		misfit := seq.match.Blocks(seq.index)[seq.misfit(elems)].Header()
		seq.report(errMixedBlocks.At(misfit.DefRange, misfit.Type))
	}
	return cty.DynamicVal
}

// misfit returns the index of an element that has no type in common with those
// before it, given that elems as a whole have none.
func (seq *sequence) misfit(elems []cty.Value) int {
	return sort.Search(len(elems)-1, func(i int) bool {
		_, ok := unify(seq.run, elems[:i+1])
		return !ok
	})
}

// decodeElement decodes one of a collection of blocks. It reports false if the
// collection as a whole cannot be known.
func (s *scope) decodeElement(b *bind.Block) (cty.Value, bool) {
	v := s.decodeBlock(b)
	if isUnknown(b.Body) || s.run.Spent() {
		return cty.DynamicVal, false
	}
	if body, ok := b.Body.(MarkedBody); ok {
		v = v.WithMarks(body.BodyValueMarks())
	}
	return v, true
}
