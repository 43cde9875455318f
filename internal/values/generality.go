package values

// This file orders types as go-cty does when it must choose one of them.

import "github.com/zclconf/go-cty/cty"

// byGenerality sorts types topologically, each before the less general ones.
func byGenerality(types []cty.Type) []cty.Type {
	above := make([]int, len(types)) // how many more general types are still unplaced
	var order []cty.Type
	for i, ty := range types {
		for _, other := range types {
			if generality(other, ty) > 0 {
				above[i]++
			}
		}
		if above[i] == 0 {
			order = append(order, ty)
		}
	}
	for next := 0; next < len(order); next++ {
		for i, ty := range types {
			if generality(order[next], ty) > 0 {
				if above[i]--; above[i] == 0 {
					order = append(order, ty)
				}
			}
		}
	}
	if len(order) < len(types) { // the order has a cycle; go-cty then tries the first
		order = append(order, types[0])
	}
	return order
}

// generality is positive if a is more general than b, negative if it is less,
// and zero if neither is.
func generality(a, b cty.Type) int {
	switch {
	case a == cty.DynamicPseudoType || b == cty.DynamicPseudoType:
		return rank(a) - rank(b)
	case a.IsPrimitiveType() && b.IsPrimitiveType():
		return rank(a) - rank(b)
	case IsSequence(a) && IsSequence(b), IsMapping(a) && IsMapping(b):
		if rank(a) != rank(b) {
			return rank(a) - rank(b)
		}
		if !a.IsObjectType() || sameAttributeNames([]cty.Type{a, b}) {
			return memberGenerality(memberTypes(a), memberTypes(b))
		}
	}
	return 0
}

// rank orders the kinds within a family.
func rank(ty cty.Type) int {
	switch {
	case ty == cty.DynamicPseudoType:
		return 0
	case ty == cty.String, ty.IsListType(), ty.IsMapType():
		return 3
	case ty.IsTupleType():
		return 2
	}
	return 1
}

// memberGenerality prefers a side only if no pair of members prefers the other.
func memberGenerality(as, bs []cty.Type) int {
	if len(as) != len(bs) {
		return 0
	}
	more, less := 0, 0
	for i := range as {
		if g := generality(as[i], bs[i]); g > 0 {
			more = 1
		} else if g < 0 {
			less = 1
		}
	}
	return more - less
}
