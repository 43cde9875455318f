package hcldec

// The specs in this file read blocks keyed by their labels. They share one
// routine, and differ in how they put the elements together.

import (
	"github.com/hcl/hcl/internal/bind"
	"github.com/zclconf/go-cty/cty"
)

// A BlockMapSpec gives the results of Nested for the blocks of type TypeName,
// keyed by their labels: one level of map for each of LabelNames, of which
// there must be at least one. Two blocks with the same labels are an error.
//
// If Nested leaves the type open and the results differ in type, no map can
// hold them, and that level is an object instead.
type BlockMapSpec struct {
	TypeName   string
	LabelNames []string
	Nested     Spec
}

func (spec *BlockMapSpec) blockShape() blockShape {
	return blockShape{spec.TypeName, spec.LabelNames, spec.Nested}
}

func (spec *BlockMapSpec) impliedType(of typeOf) cty.Type {
	return nestedMaps(len(spec.LabelNames), of(spec.Nested))
}

func (spec *BlockMapSpec) compile(s *scope) reader {
	k := s.newKeyed(spec.blockShape(), mapOrObject)
	return func() cty.Value {
		if len(k.match.Blocks(k.index)) == 0 {
			return cty.MapValEmpty(nestedMaps(k.depth-1, k.nested.resultType()))
		}
		if v, known := k.read(); known {
			return v
		}
		return cty.UnknownVal(nestedMaps(k.depth, k.nested.resultType()))
	}
}

func nestedMaps(depth int, ty cty.Type) cty.Type {
	for range depth {
		ty = cty.Map(ty)
	}
	return ty
}

// mapOrObject makes a map of one or more elements, if their types allow.
func mapOrObject(elems map[string]cty.Value) cty.Value {
	common := cty.DynamicPseudoType
	for _, elem := range elems {
		switch ty := elem.Type(); {
		case common == cty.DynamicPseudoType:
			common = ty
		case ty != cty.DynamicPseudoType && !ty.Equals(common):
			return cty.ObjectVal(elems)
		}
	}
	return cty.MapVal(elems)
}

// A BlockObjectSpec is like [BlockMapSpec], but always gives objects, whose
// attributes may differ in type.
type BlockObjectSpec struct {
	TypeName   string
	LabelNames []string
	Nested     Spec
}

func (spec *BlockObjectSpec) blockShape() blockShape {
	return blockShape{spec.TypeName, spec.LabelNames, spec.Nested}
}

func (spec *BlockObjectSpec) impliedType(typeOf) cty.Type { return cty.DynamicPseudoType }

func (spec *BlockObjectSpec) compile(s *scope) reader {
	k := s.newKeyed(spec.blockShape(), cty.ObjectVal)
	return func() cty.Value {
		if v, known := k.read(); known {
			return v
		}
		return cty.DynamicVal
	}
}

// A keyed reads the blocks of one type into a tree with a level for each label.
type keyed struct {
	*scope
	index  int // of the type of block
	nested *scope
	depth  int
	build  func(map[string]cty.Value) cty.Value // makes one level

	// Kept from one body to the next, to save allocating them.
	entries []entry
	scratch map[string]cty.Value
}

// An entry is a block and its decoded value.
type entry struct {
	*bind.Block
	value cty.Value
}

// key returns a label as cty will store it, so that two spellings of one text
// count as a repeat instead of overwriting each other.
func (e entry) key(level int) string { return normalized(e.Labels[level]) }

func (s *scope) newKeyed(shape blockShape, build func(map[string]cty.Value) cty.Value) *keyed {
	return &keyed{
		scope: s, index: s.layout.blockIndex[shape.typeName], nested: s.nested(shape),
		depth: len(shape.keys), build: build, scratch: map[string]cty.Value{},
	}
}

// read decodes the blocks. It reports false if they cannot be known.
func (k *keyed) read() (cty.Value, bool) {
	blocks := k.match.Blocks(k.index)
	if k.depth == 0 && len(blocks) > 0 {
		first := blocks[0].Header()
		k.report(errNoKeys.At(first.DefRange, first.Type))
		return cty.DynamicVal, false
	}
	k.entries = k.entries[:0]
	for i := range blocks {
		b := &blocks[i]
		v, known := k.nested.decodeElement(b)
		if !known {
			return cty.DynamicVal, false
		}
		k.entries = append(k.entries, entry{b, v})
	}
	return k.group(k.entries, 0), true
}

// group makes one level of the tree, from entries whose earlier labels agree.
func (k *keyed) group(entries []entry, level int) cty.Value {
	if level == k.depth-1 {
		if elems := k.byLastLabel(entries); len(elems) == len(entries) { // none is a repeat
			return k.build(elems)
		}
	}
	groups := make(map[string][]entry)
	var keys []string
	for _, e := range entries {
		key := e.key(level)
		if groups[key] == nil {
			keys = append(keys, key)
		}
		groups[key] = append(groups[key], e)
	}
	elems := make(map[string]cty.Value, len(keys))
	for _, key := range keys {
		if level < k.depth-1 {
			elems[key] = k.group(groups[key], level+1)
		} else {
			elems[key] = k.first(groups[key])
		}
	}
	return k.build(elems)
}

// byLastLabel returns the values of entries in a map that is valid until the
// next call. Only a small map is reused, as a large one stays slow to clear.
func (k *keyed) byLastLabel(entries []entry) map[string]cty.Value {
	const small = 8
	elems := k.scratch
	clear(elems)
	if len(entries) > small {
		elems = make(map[string]cty.Value, len(entries))
	}
	for _, e := range entries {
		elems[e.key(k.depth-1)] = e.value
	}
	return elems
}

// first returns the first value of entries with the same labels, and reports
// the others.
func (k *keyed) first(entries []entry) cty.Value {
	for _, repeat := range entries[1:] {
		k.report(k.match.Repeated(entries[0].Block, repeat.Block, k.depth))
	}
	return entries[0].value
}
