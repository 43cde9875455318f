package values_test

import (
	"math/rand/v2"

	"github.com/zclconf/go-cty/cty"
)

// A generator makes small random types and values, from so few names and leaves
// that they often convert to one another.
type generator struct {
	*rand.Rand
	plain bool // no unknown or marked parts
}

func newGenerator(seed uint64) generator { return generator{Rand: rand.New(rand.NewPCG(seed, 0))} }

func pick[T any](g generator, from ...T) T { return from[g.IntN(len(from))] }

func (g generator) leafType() cty.Type {
	return pick(g, cty.String, cty.String, cty.Number, cty.Number, cty.Bool, cty.DynamicPseudoType)
}

func (g generator) names() (names []string) {
	for _, name := range []string{"a", "b", "c"} {
		if g.IntN(3) > 0 {
			names = append(names, name)
		}
	}
	return names
}

// typeLike returns a type whose levels are of the given families: 's' for a
// sequence and 'm' for a mapping. Now and then it strays from them.
func (g generator) typeLike(shape string, optional bool) cty.Type {
	if g.IntN(25) == 0 {
		shape = g.shape()[:len(shape)/2]
	}
	if shape == "" || g.IntN(12) == 0 && optional {
		return g.leafType()
	}
	member := func() cty.Type { return g.typeLike(shape[1:], optional) }
	switch kind := g.IntN(4); {
	case g.IntN(20) == 0:
		return cty.DynamicPseudoType
	case shape[0] == 's' && kind == 0:
		return cty.List(member())
	case shape[0] == 's' && kind == 1:
		return cty.Set(member())
	case shape[0] == 's':
		elems := make([]cty.Type, pick(g, 0, 1, 2, 2, 2, 3))
		for i := range elems {
			elems[i] = member()
		}
		return cty.Tuple(elems)
	case kind < 2:
		return cty.Map(member())
	}
	attrs, optionals := map[string]cty.Type{}, []string(nil)
	for _, name := range g.names() {
		attrs[name] = member()
		if optional && g.IntN(2) == 0 {
			optionals = append(optionals, name)
		}
	}
	return cty.ObjectWithOptionalAttrs(attrs, optionals)
}

func (g generator) shape() string {
	return pick(g, "s", "m") + pick(g, "s", "m") + pick(g, "s", "m")
}

func (g generator) someShape() string { return g.shape()[:g.IntN(4)] }

func (g generator) value(ty cty.Type) cty.Value {
	switch n := g.IntN(24); {
	case n == 0 && !g.plain:
		return g.value(ty).Mark("secret")
	case n == 1 && !g.plain:
		return cty.UnknownVal(ty)
	case n == 2 && !g.plain:
		return cty.UnknownVal(ty).RefineNotNull()
	case n == 3 && !g.plain && ty.IsCollectionType():
		return cty.UnknownVal(ty).Refine().CollectionLengthLowerBound(2).CollectionLengthUpperBound(5).NewValue()
	case n == 4 || ty == cty.DynamicPseudoType:
		return cty.NullVal(ty)
	case ty == cty.String:
		return cty.StringVal(pick(g, "1", "0", "1", "0", "true", "1.5e3", "x<\n\u2028é"))
	case ty == cty.Number:
		return cty.MustParseNumberVal(pick(g, "0", "1", "-2.5", "1e30"))
	case ty == cty.Bool:
		return cty.BoolVal(n%2 == 0)
	case ty.IsTupleType():
		var elems []cty.Value
		for _, elem := range ty.TupleElementTypes() {
			elems = append(elems, g.value(elem))
		}
		return cty.TupleVal(elems)
	case ty.IsObjectType():
		attrs := map[string]cty.Value{}
		for _, name := range []string{"a", "b", "c"} {
			if ty.HasAttribute(name) {
				attrs[name] = g.value(ty.AttributeType(name))
			}
		}
		return cty.ObjectVal(attrs)
	}
	return g.collection(ty)
}

func (g generator) collection(ty cty.Type) cty.Value {
	var elems []cty.Value
	entries := map[string]cty.Value{}
	for _, name := range g.names() {
		entries[name] = g.value(ty.ElementType())
		elems = append(elems, entries[name])
	}
	switch {
	case ty.IsListType() && elems == nil:
		return cty.ListValEmpty(ty.ElementType())
	case ty.IsListType():
		return cty.ListVal(elems)
	case ty.IsSetType() && elems == nil:
		return cty.SetValEmpty(ty.ElementType())
	case ty.IsSetType():
		return cty.SetVal(elems)
	case elems == nil:
		return cty.MapValEmpty(ty.ElementType())
	}
	return cty.MapVal(entries)
}
