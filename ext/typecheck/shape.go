package typecheck

// This file builds shapes, from their parts and from go-cty's types and values.

import (
	"maps"
	"slices"

	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// A shape is a set of values: all that an expression can give when it succeeds.
// Unless it has a constant within it, it includes the null of its type.
type shape struct {
	kind kind

	// members are a tuple's elements, an object's attributes in the order of
	// names, or a union's alternatives. Other containers have one, for all
	// their elements.
	members []*shape
	names   []string

	val         cty.Value
	constant    bool // val is the only value; it is wholly known and has no marks
	hasConstant bool // it or a member is constant

	ty    cty.Type // the closest go-cty type
	exact bool     // every value has that very type

	// vague marks a union with alternatives that may never occur, which is
	// therefore no ground for a warning.
	vague bool

	// size is the cost of a walk: one for each node, shared ones each time, and
	// more for long names and strings.
	size int

	widened, element *shape // caches, never set on the shared shapes below
}

var (
	anyShape    = &shape{kind: anyKind, ty: cty.DynamicPseudoType, size: 1}
	neverShape  = &shape{kind: unionKind, ty: cty.DynamicPseudoType, size: 1}
	stringShape = &shape{kind: stringKind, ty: cty.String, exact: true, size: 1}
	numberShape = &shape{kind: numberKind, ty: cty.Number, exact: true, size: 1}
	boolShape   = &shape{kind: boolKind, ty: cty.Bool, exact: true, size: 1}
	someNull    = &shape{kind: nullKind, ty: cty.DynamicPseudoType, size: 1}
	untypedNull = &shape{kind: nullKind, ty: cty.DynamicPseudoType, exact: true, size: 1,
		val: cty.NullVal(cty.DynamicPseudoType), constant: true}
)

// maxSize is the size past which a shape gives way to anyShape. Loops share
// members, so size can double with each few bytes of source.
const maxSize = 1 << 20

func (s *shape) isNull() bool { return s.kind == nullKind || (s.constant && s.val.IsNull()) }

// hasValue reports whether s is a constant other than null.
func (s *shape) hasValue() bool { return s.constant && !s.isNull() }

// isScalar reports whether s is one certain string, number or bool.
func (s *shape) isScalar() bool { return s.hasValue() && s.kind.isPrimitive() }

// hasConcreteType reports whether the type of every part of s is known.
func (s *shape) hasConcreteType() bool { return s.exact && !s.ty.HasDynamicTypes() }

// withValue returns the shape of v, which is a value of shape s.
func (s *shape) withValue(v cty.Value) *shape {
	held := *s
	held.val, held.widened = v, nil
	held.constant, held.hasConstant, held.exact = true, true, true
	return &held
}

// attribute returns the member of an object that has the given name, or nil.
func (s *shape) attribute(name string) *shape {
	if i, ok := slices.BinarySearch(s.names, name); ok {
		return s.members[i]
	}
	return nil
}

// container returns a shape with the given members. It is never constant.
func (p *pass) container(k kind, names []string, members ...*shape) *shape {
	text := namesSize(names)
	s := &shape{kind: k, names: names, members: members, size: 1 + text, exact: k.isCollection() || k.isPositional()}
	for _, member := range members {
		s.size = min(s.size+member.size, maxSize+1)
		s.exact = s.exact && member.exact
		s.hasConstant = s.hasConstant || member.hasConstant
	}
	paid := p.payForShapes(1+len(members)) && p.payForItems(text)
	if !paid || s.size > maxSize {
		return anyShape
	}
	s.ty = s.closestType()
	return s
}

func (s *shape) closestType() cty.Type {
	switch s.kind {
	case listKind:
		return cty.List(s.members[0].ty)
	case setKind:
		return cty.Set(s.members[0].ty)
	case mapKind:
		return cty.Map(s.members[0].ty)
	case tupleKind:
		return cty.Tuple(each(s.members, typeOf))
	case objectKind:
		return cty.Object(byName(s, typeOf))
	}
	return cty.DynamicPseudoType
}

// tupleOrObject returns a tuple or an object, which is constant if its members are.
func (p *pass) tupleOrObject(k kind, names []string, members []*shape) *shape {
	s := p.container(k, names, members...)
	if s == anyShape || !allConstant(members...) {
		return s
	}
	return s.withValue(s.assemble(valueOf))
}

func (p *pass) objectOf(attrs map[string]*shape) *shape {
	names := slices.Sorted(maps.Keys(attrs))
	return p.tupleOrObject(objectKind, names, each(names, func(name string) *shape { return attrs[name] }))
}

// assemble makes a value of a tuple or an object from a value for each member.
func (s *shape) assemble(value func(*shape) cty.Value) cty.Value {
	if s.kind == tupleKind {
		return cty.TupleVal(each(s.members, value))
	}
	return cty.ObjectVal(byName(s, value))
}

func (p *pass) ofType(ty cty.Type) *shape {
	if p.run.Spent() {
		return anyShape
	}
	switch k := kindOf(ty); k {
	case anyKind:
		return anyShape
	case stringKind:
		return stringShape
	case numberKind:
		return numberShape
	case boolKind:
		return boolShape
	case capsuleKind:
		return &shape{kind: k, ty: ty, exact: true, size: 1}
	case tupleKind:
		return p.container(k, nil, each(ty.TupleElementTypes(), p.ofType)...)
	case objectKind:
		names := values.AttributeNames(ty)
		return p.container(k, names, each(each(names, ty.AttributeType), p.ofType)...)
	default:
		return p.container(k, nil, p.ofType(ty.ElementType()))
	}
}

// ofValue returns the shape of v. So that no message can reveal a marked value,
// that is not a constant, and it keeps its type only if that has no names.
func (p *pass) ofValue(v cty.Value) *shape {
	ty := v.Type()
	switch {
	case p.run.Spent(), ty == cty.NilType, hidesNames(v):
		return anyShape
	case v.IsMarked() || !v.IsKnown():
		return p.ofType(ty)
	case ty == cty.DynamicPseudoType:
		return untypedNull
	case ty.IsTupleType() && !v.IsNull():
		return p.tupleOrObject(tupleKind, nil, each(values.Slice(v), p.ofValue))
	case ty.IsObjectType() && !v.IsNull():
		names := values.AttributeNames(ty)
		return p.tupleOrObject(objectKind, names, each(each(names, v.GetAttr), p.ofValue))
	}
	return p.ofWhole(v)
}

// ofWhole returns the shape of a known value whose elements, if it has any, get
// no shapes of their own.
func (p *pass) ofWhole(v cty.Value) *shape {
	s, size := p.ofType(v.Type()), stringSize(stringIn(v))
	if s.kind.isCollection() {
		extent := p.run.MeasureUpTo(v, maxSize*budget.PartSize)
		size = extent.Size / budget.PartSize
		switch {
		case size >= maxSize || !p.payForItems(size):
			return anyShape
		case extent.Marked && somePartHidesNames(v):
			return anyShape
		case extent.Marked || extent.Unknown:
			return s
		}
	}
	if s != anyShape {
		s = s.withValue(v)
		s.size += size
	}
	return s
}

func hidesNames(v cty.Value) bool { return v.IsMarked() && !v.Type().IsPrimitiveType() }

func somePartHidesNames(v cty.Value) (found bool) {
	_ = cty.Walk(v, func(_ cty.Path, part cty.Value) (bool, error) {
		found = found || hidesNames(part)
		return !found, nil
	})
	return found
}

// stringIn returns the text of v if that is a plain string, and otherwise "".
func stringIn(v cty.Value) string {
	if v.Type() != cty.String || !values.IsPlain(v) {
		return ""
	}
	return v.AsString()
}

func typeOf(s *shape) cty.Type   { return s.ty }
func valueOf(s *shape) cty.Value { return s.val }

func allConstant(shapes ...*shape) bool {
	return all(shapes, func(s *shape) bool { return s.constant })
}

func byName[T any](object *shape, f func(*shape) T) map[string]T {
	results := make(map[string]T, len(object.names))
	for i, name := range object.names {
		results[name] = f(object.members[i])
	}
	return results
}
