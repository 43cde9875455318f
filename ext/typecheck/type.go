package typecheck

import (
	"math"
	"slices"

	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// A Type is what is known of an expression's value. It can say more than a
// [cty.Type]: that the value is a certain constant, that it has one of several
// types, or that it is a tuple of unknown length. The zero Type is any type.
type Type struct{ s *shape }

func (t Type) shape() *shape {
	if t.s == nil {
		return anyShape
	}
	return t.s
}

// String writes t as a type expression, extended with these forms:
//
//	A | B              a value of either type
//	tuple([T...])      a tuple of unknown length
//	object({... = T})  an object with unknown attribute names
//	sequence(T)        a list, set or tuple
//	mapping(T)         a map or an object
//	null               nothing but null
//	never              the element of something empty
func (t Type) String() string { return t.shape().text(math.MaxInt) }

// Cty returns the closest go-cty type, in which [cty.DynamicPseudoType] stands
// for each part that go-cty cannot express.
func (t Type) Cty() cty.Type { return t.shape().ty }

// Constant returns the value, if there is only one that evaluation can give.
func (t Type) Constant() (cty.Value, bool) { return t.shape().val, t.shape().constant }

// partlyKnown returns a value that has the constants in s, and is otherwise unknown.
func (s *shape) partlyKnown() cty.Value {
	switch {
	case s.constant:
		return s.val
	case s.hasConstant && s.kind.isPositional():
		return s.assemble((*shape).partlyKnown)
	}
	return cty.UnknownVal(s.ty)
}

// Admits reports whether v is of type t. It overlooks marks and unknown parts.
func (t Type) Admits(v cty.Value) bool {
	v, _ = v.UnmarkDeep()
	return t.shape().admits(v)
}

func (s *shape) admits(v cty.Value) bool {
	ty := v.Type()
	switch {
	case s.kind == anyKind || !v.IsKnown():
		return true
	case s.kind == unionKind:
		return slices.ContainsFunc(s.members, func(alt *shape) bool { return alt.admits(v) })
	case s.constant && v.IsWhollyKnown():
		return s.val.RawEquals(v)
	case s.kind == nullKind:
		return v.IsNull()
	case !s.kind.covers(kindOf(ty)):
		return false
	case v.IsNull(), !v.CanIterateElements(), ty.IsCollectionType() && v.LengthInt() == 0: // only its type can tell
		return !s.exact || s.ty.TestConformance(ty) == nil
	case s.kind == tupleKind && ty.Length() != len(s.members),
		s.kind == objectKind && !slices.Equal(s.names, values.AttributeNames(ty)):
		return false
	}
	return s.admitsElements(v)
}

func (s *shape) admitsElements(v cty.Value) bool {
	i := 0
	for it := v.ElementIterator(); it.Next(); {
		if _, elem := it.Element(); !s.members[i].admits(elem) {
			return false
		}
		if s.kind.isPositional() {
			i++
		}
	}
	return true
}
