package hcldec

// This file follows a spec through a body to the place that its value comes from.
// It evaluates nothing, and passes over mistakes, which are for Decode to report.

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/bind"
)

// SourceRange returns the place in body that the value of spec comes from, for
// a caller that finds fault with that value. For something absent it is where
// the item could be added, and for several blocks it lies in the first.
func SourceRange(body hcl.Body, spec Spec) hcl.Range {
	return (&scope{spec: spec}).locateIn(body)
}

func (s *scope) blocksOf(spec blockReader) []bind.Block {
	return s.match.Blocks(s.layout.blockIndex[spec.blockShape().typeName])
}

// nowhere is the source of a value that does not come from the body.
var nowhere = hcl.Range{Filename: "<unknown>"}

// locateIn returns the source range of the scope's spec in body.
func (s *scope) locateIn(body hcl.Body) hcl.Range {
	s.match, _ = s.readPart(body)
	defer s.match.Release()
	return s.locate(s.spec)
}

// locate returns the source range of spec, which is part of the scope's.
func (s *scope) locate(spec Spec) hcl.Range {
	switch spec := spec.(type) {
	case *AttrSpec:
		return s.locateAttribute(spec.Name)
	case *SourceSpec:
		return s.locateAttribute(spec.Name)
	case *LiteralSpec:
		return nowhere
	case *ExprSpec:
		return spec.Expr.Range()
	case labelReader:
		return s.locateLabel(spec.position(s))
	case blockReader:
		if blocks := s.blocksOf(spec); len(blocks) > 0 {
			return locateInBlock(spec, &blocks[0])
		}
	case ObjectSpec, TupleSpec:
		// They draw on the whole body.
	case composite:
		return s.locate(spec.parts()[0])
	}
	return s.missing()
}

func (s *scope) locateAttribute(name string) hcl.Range {
	if expr := s.match.Attribute(s.layout.attrIndex[name]).Expr; expr != nil {
		return expr.Range()
	}
	return s.missing()
}

func (s *scope) locateLabel(i int) hcl.Range {
	if s.hasLabel(i) {
		if ranges := s.owner.Header().LabelRanges; i < len(ranges) { // a block built by hand may lack them
			return ranges[i]
		}
	}
	return s.missing()
}

func locateInBlock(spec blockReader, b *bind.Block) hcl.Range {
	if _, ok := spec.(*BlockAttrsSpec); ok {
		return b.Header().DefRange
	}
	shape := spec.blockShape()
	return (&scope{spec: shape.nested, parent: shape, owner: b}).locateIn(b.Body)
}
