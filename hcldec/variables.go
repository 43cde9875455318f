package hcldec

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
)

// Variables returns the references to variables that decoding body with spec
// may evaluate, so that a caller can supply just those. It passes over mistakes.
// Repeats are kept, but an attribute counts at most four times, however many specs
// read it.
func Variables(body hcl.Body, spec Spec) []hcl.Traversal {
	body, _ = withoutSource(body)
	return (&scope{spec: spec}).variablesIn(nil, body, history{})
}

// maxReadings keeps the number of references in proportion to the body. Without
// it, two specs for one recursive type of block would double it at each level.
const maxReadings = 4

// A history records how often the parts of one body have been read.
type history map[part]*readings

// A part is an attribute or a block, or a block as one spec reads it.
type part struct {
	name   string
	nth    int // of the blocks of its type, from 1; zero for an attribute
	reader Spec
}

type readings struct {
	count  int
	inside history // of a block
}

func (h history) of(p part) *readings {
	if h[p] == nil {
		h[p] = new(readings)
	}
	return h[p]
}

// admits counts one more reading of p, and reports whether to make it.
func (h history) admits(p part) bool {
	h.of(p).count++
	return h[p].count <= maxReadings
}

// variablesIn appends the references that the scope's spec reads in body.
func (s *scope) variablesIn(refs []hcl.Traversal, body hcl.Body, h history) []hcl.Traversal {
	s.match, _ = s.readPart(body)
	defer s.match.Release()
	search := variableSearch{s, h, refs}
	search.add(s.spec)
	return search.refs
}

// A variableSearch collects the references in one body.
type variableSearch struct {
	*scope
	history
	refs []hcl.Traversal
}

// add appends the references of spec, which is part of the scope's.
func (s *variableSearch) add(spec Spec) {
	switch spec := spec.(type) {
	case *AttrSpec:
		s.addAttribute(spec.Name, s.match.Attribute(s.layout.attrIndex[spec.Name]).Expr)
	case *ExprSpec:
		s.refs = append(s.refs, spec.Expr.Variables()...)
	case *RemainSpec:
		s.addRemainder(spec)
	case blockReader:
		s.addBlocks(spec)
	case composite:
		start := len(s.refs)
		for _, part := range spec.parts() {
			s.add(part)
		}
		if _, unordered := spec.(ObjectSpec); unordered {
			slices.SortStableFunc(s.refs[start:], func(a, b hcl.Traversal) int {
				return diag.CompareRanges(a.SourceRange(), b.SourceRange())
			})
		}
	}
}

func (s *variableSearch) addAttribute(name string, expr hcl.Expression) {
	if expr != nil && s.admits(part{name: name}) {
		s.refs = append(s.refs, expr.Variables()...)
	}
}

func (s *variableSearch) addRemainder(spec *RemainSpec) {
	for _, attr := range s.match.OtherAttributes {
		s.addAttribute(attr.Name, attr.Expr)
	}
	nested, seen := s.nested(blockShape{nested: spec}), map[string]int{}
	for _, b := range s.match.OtherBlocks {
		seen[b.Type]++
		s.addBlock(part{b.Type, seen[b.Type], spec}, b.Body, nested)
	}
}

func (s *variableSearch) addBlocks(spec blockReader) {
	blocks, shape := s.blocksOf(spec), spec.blockShape()
	switch spec.(type) {
	case *BlockAttrsSpec:
		blocks, shape.nested = blocks[:min(len(blocks), 1)], &RemainSpec{}
	case *BlockSpec:
		blocks = blocks[:min(len(blocks), 1)]
	}
	nested := s.nested(shape)
	for i, b := range blocks {
		s.addBlock(part{shape.typeName, i + 1, spec}, b.Body, nested)
	}
}

func (s *variableSearch) addBlock(reading part, body hcl.Body, nested *scope) {
	if !s.admits(reading) {
		return
	}
	block := s.of(part{name: reading.name, nth: reading.nth})
	if block.inside == nil {
		block.inside = history{}
	}
	s.refs = nested.variablesIn(s.refs, body, block.inside)
}
