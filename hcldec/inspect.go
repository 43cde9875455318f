package hcldec

// The functions in this file follow a spec through a body without evaluating
// anything. They pass over mistakes, which are for Decode to report.

import (
	"cmp"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/schema"
)

// Variables returns the references to variables that decoding body with spec
// may evaluate, so that a caller can supply just those. Repeats are kept.
func Variables(body hcl.Body, spec Spec) []hcl.Traversal {
	s := newScope(nil, spec)
	s.inspect(body)
	return s.appendVariables(nil, spec)
}

// SourceRange returns the place in body that the value of spec comes from, for
// a caller that finds fault with that value. For something absent it is where
// the item could be added, and for several blocks it lies in the first.
func SourceRange(body hcl.Body, spec Spec) hcl.Range {
	s := newScope(nil, spec)
	s.inspect(body)
	return s.locate(spec)
}

// inspect fills the slots with whatever body has for them.
func (s *scope) inspect(body hcl.Body) {
	content, _, _ := body.PartialContent(s.schema())
	s.fill(body, content)
}

// appendVariables appends the references of spec, which is part of the scope's.
func (s *scope) appendVariables(refs []hcl.Traversal, spec Spec) []hcl.Traversal {
	switch spec := spec.(type) {
	case *AttrSpec:
		if expr := s.attrNamed[spec.Name].expr; expr != nil {
			refs = append(refs, expr.Variables()...)
		}
	case *ExprSpec:
		refs = append(refs, spec.Expr.Variables()...)
	case blockReader:
		refs = s.appendBlockVariables(refs, spec)
	case composite:
		start := len(refs)
		for _, part := range spec.parts() {
			refs = s.appendVariables(refs, part)
		}
		if _, unordered := spec.(ObjectSpec); unordered {
			slices.SortStableFunc(refs[start:], func(a, b hcl.Traversal) int {
				return compareRanges(a.SourceRange(), b.SourceRange())
			})
		}
	}
	return refs
}

func (s *scope) appendBlockVariables(refs []hcl.Traversal, spec blockReader) []hcl.Traversal {
	shape := spec.blockShape()
	blocks := s.blockNamed[shape.typeName].found
	if len(blocks) == 0 {
		return refs
	}
	switch spec.(type) {
	case *BlockAttrsSpec:
		attrs, _ := blocks[0].body.JustAttributes()
		for _, attr := range schema.InSourceOrder(attrs) {
			refs = append(refs, attr.Expr.Variables()...)
		}
		return refs
	case *BlockSpec:
		blocks = blocks[:1]
	}
	nested := s.nested(shape)
	for _, b := range blocks {
		nested.inspect(b.body)
		refs = nested.appendVariables(refs, shape.nested)
	}
	return refs
}

// nowhere is the source of a value that does not come from the body.
var nowhere = hcl.Range{Filename: "<unknown>"}

// locate returns the source range of spec, which is part of the scope's.
func (s *scope) locate(spec Spec) hcl.Range {
	switch spec := spec.(type) {
	case *AttrSpec:
		if expr := s.attrNamed[spec.Name].expr; expr != nil {
			return expr.Range()
		}
	case *LiteralSpec:
		return nowhere
	case *ExprSpec:
		return spec.Expr.Range()
	case *BlockLabelSpec:
		if i, ok := s.labelIndex(spec); ok && i < len(s.owner.header().LabelRanges) {
			return s.owner.header().LabelRanges[i]
		}
	case blockReader:
		if blocks := s.blockNamed[spec.blockShape().typeName].found; len(blocks) > 0 {
			return s.locateInBlock(spec, blocks[0])
		}
	case ObjectSpec, TupleSpec:
		// They draw on the whole body.
	case composite:
		return s.locate(spec.parts()[0])
	}
	return s.body.MissingItemRange()
}

func (s *scope) locateInBlock(spec blockReader, b block) hcl.Range {
	if _, ok := spec.(*BlockAttrsSpec); ok {
		return b.header().DefRange
	}
	nested := s.nested(spec.blockShape())
	nested.owner = b
	nested.inspect(b.body)
	return nested.locate(nested.spec)
}

func compareRanges(a, b hcl.Range) int {
	return cmp.Or(cmp.Compare(a.Filename, b.Filename), cmp.Compare(a.Start.Byte, b.Start.Byte))
}
