package values

// This file holds the questions about types that conversion and unification
// both ask.

import (
	"hash/maphash"
	"slices"

	"github.com/zclconf/go-cty/cty"
)

// memberTypes returns the type of each attribute, in name order, or of each
// tuple element, or a collection's element type. The caller must not change it.
func memberTypes(ty cty.Type) []cty.Type {
	switch {
	case ty.IsTupleType():
		return ty.TupleElementTypes()
	case ty.IsCollectionType():
		return []cty.Type{ty.ElementType()}
	}
	attrs := ty.AttributeTypes()
	members := make([]cty.Type, len(attrs))
	for i, name := range AttributeNames(ty) {
		members[i] = attrs[name]
	}
	return members
}

func isOptional(object cty.Type, name string) bool {
	_, optional := object.OptionalAttributes()[name]
	return optional
}

func hasAttributes(object cty.Type, names map[string]cty.Type) bool {
	attrs := object.AttributeTypes()
	for name := range names {
		if _, ok := attrs[name]; !ok {
			return false
		}
	}
	return true
}

// sameButOptional is a.Equals(b.WithoutOptionalAttributesDeep()) with no copy.
func sameButOptional(a, b cty.Type) bool {
	switch {
	case a.IsListType() && b.IsListType(), a.IsSetType() && b.IsSetType(), a.IsMapType() && b.IsMapType():
		return sameButOptional(a.ElementType(), b.ElementType())
	case a.IsTupleType() && b.IsTupleType():
		return slices.EqualFunc(a.TupleElementTypes(), b.TupleElementTypes(), sameButOptional)
	case a.IsObjectType() && b.IsObjectType():
		as, bs := a.AttributeTypes(), b.AttributeTypes()
		if len(as) != len(bs) {
			return false
		}
		for name, attr := range as {
			if other, ok := bs[name]; !ok || !sameButOptional(attr, other) {
				return false
			}
		}
		return true
	}
	return a.Equals(b)
}

// typeSize counts the types that make up ty, itself included.
func typeSize(ty cty.Type) int {
	size := 1
	switch {
	case ty.IsCollectionType():
		size += typeSize(ty.ElementType())
	case ty.IsTupleType():
		for _, elem := range ty.TupleElementTypes() {
			size += typeSize(elem)
		}
	case ty.IsObjectType():
		for _, attr := range ty.AttributeTypes() {
			size += typeSize(attr)
		}
	}
	return size
}

// kinds counts types by their kind.
type kinds struct {
	dynamic, primitive, capsule, list, set, tuple, maps, object int
}

func countKinds(types []cty.Type) (n kinds) {
	for _, ty := range types {
		switch {
		case ty == cty.DynamicPseudoType:
			n.dynamic++
		case ty.IsPrimitiveType():
			n.primitive++
		case ty.IsListType():
			n.list++
		case ty.IsSetType():
			n.set++
		case ty.IsTupleType():
			n.tuple++
		case ty.IsMapType():
			n.maps++
		case ty.IsObjectType():
			n.object++
		default:
			n.capsule++
		}
	}
	return n
}

// families counts which of primitives, sequences and mappings are present. No
// conversion leads from one family to another.
func (n kinds) families() int {
	return min(n.primitive, 1) + min(n.list+n.set+n.tuple, 1) + min(n.maps+n.object, 1)
}

// distinctTypes returns the first of each group of equal types, in their order.
func distinctTypes(types []cty.Type) []cty.Type {
	const few = 8 // comparing with this many is cheaper than hashing
	var kept []cty.Type
	for _, ty := range types {
		if slices.ContainsFunc(kept, ty.Equals) {
			continue
		}
		if len(kept) == few {
			return distinctByHash(types)
		}
		kept = append(kept, ty)
	}
	return kept
}

func distinctByHash(types []cty.Type) []cty.Type {
	var kept []cty.Type
	seed := maphash.MakeSeed()
	seen := map[uint64][]cty.Type{}
	for _, ty := range types {
		if hash := hashType(seed, ty); !slices.ContainsFunc(seen[hash], ty.Equals) {
			seen[hash] = append(seen[hash], ty)
			kept = append(kept, ty)
		}
	}
	return kept
}

func hashType(seed maphash.Seed, ty cty.Type) uint64 {
	type part struct {
		name        string
		rest, child uint64
	}
	var hash uint64
	switch {
	case ty.IsObjectType():
		for name, attr := range ty.AttributeTypes() { // a sum, since order varies
			hash += maphash.Comparable(seed, part{name, 0, hashType(seed, attr)})
		}
	case ty.IsTupleType():
		hash = 1
		for _, elem := range ty.TupleElementTypes() {
			hash = maphash.Comparable(seed, part{"", hash, hashType(seed, elem)})
		}
	case ty.IsCollectionType():
		hash = maphash.Comparable(seed, part{KindName(ty), 2, hashType(seed, ty.ElementType())})
	default:
		hash = maphash.Comparable(seed, ty)
	}
	return hash
}
