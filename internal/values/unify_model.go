package values

// This file unifies types by the information model's rules.

import "github.com/zclconf/go-cty/cty"

// unifyByModel unifies two or more distinct types.
func (c *conversion) unifyByModel(types []cty.Type) (cty.Type, bool) {
	switch n := countKinds(types); {
	case n.dynamic > 0:
		return c.unify(filter(types, func(ty cty.Type) bool { return ty != cty.DynamicPseudoType }))
	case n.capsule > 0 || n.primitive == len(types):
		return c.unifyByPreference(types)
	case n.families() > 1:
		return cty.NilType, false
	case n.object > 0:
		return c.unifyAsObject(types)
	case n.maps > 0:
		return c.unifyInto(cty.Map, types)
	case n.tuple > 0 && sameLength(filter(types, cty.Type.IsTupleType)):
		return c.unifyByPosition(types, filter(types, cty.Type.IsTupleType)[0].Length())
	case n.set > 0 && n.list == 0:
		return c.unifyInto(cty.Set, types)
	}
	// The model has no rule for tuples of different lengths, so they become a
	// collection, as in go-cty.
	return c.unifyInto(cty.List, types)
}

func (c *conversion) unifyAsObject(types []cty.Type) (cty.Type, bool) {
	var mapElems []cty.Type
	for _, ty := range filter(types, cty.Type.IsMapType) {
		mapElems = append(mapElems, ty.ElementType())
	}
	return c.unifyByName(filter(types, cty.Type.IsObjectType), mapElems)
}
