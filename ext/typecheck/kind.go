package typecheck

import "github.com/zclconf/go-cty/cty"

// A kind is the outermost form of a shape.
type kind uint8

const (
	anyKind   kind = iota
	unionKind      // any one of its members; with none, no value at all
	nullKind       // the keyword null if constant, or else a null of unknown type
	capsuleKind

	stringKind
	numberKind
	boolKind

	listKind
	setKind
	tupleKind
	unsizedTupleKind // a tuple of unknown length
	sequenceKind     // a list, set or tuple

	mapKind
	objectKind
	unkeyedObjectKind // an object with unknown attribute names
	mappingKind       // a map or an object
)

func kindOf(ty cty.Type) kind {
	switch {
	case ty == cty.DynamicPseudoType || ty == cty.NilType:
		return anyKind
	case ty == cty.String:
		return stringKind
	case ty == cty.Number:
		return numberKind
	case ty == cty.Bool:
		return boolKind
	case ty.IsListType():
		return listKind
	case ty.IsSetType():
		return setKind
	case ty.IsTupleType():
		return tupleKind
	case ty.IsMapType():
		return mapKind
	case ty.IsObjectType():
		return objectKind
	}
	return capsuleKind
}

func (k kind) isPrimitive() bool { return stringKind <= k && k <= boolKind }
func (k kind) isSequence() bool  { return listKind <= k && k <= sequenceKind }
func (k kind) isMapping() bool   { return mapKind <= k && k <= mappingKind }

// isCollection reports whether the elements have a type even if there are none.
func (k kind) isCollection() bool { return k == listKind || k == setKind || k == mapKind }

// isPositional reports whether each element has a shape of its own.
func (k kind) isPositional() bool { return k == tupleKind || k == objectKind }

// isUntyped reports whether a value's type could be anything.
func (k kind) isUntyped() bool { return k == anyKind || k == nullKind }

// sameFamily reports whether two kinds are of one family, outside which nothing converts.
func (k kind) sameFamily(other kind) bool {
	switch {
	case k.isPrimitive():
		return other.isPrimitive()
	case k.isSequence():
		return other.isSequence()
	case k.isMapping():
		return other.isMapping()
	}
	return k == other
}

// covers reports whether a value of the other kind can also be of this one.
func (k kind) covers(other kind) bool {
	switch k {
	case unsizedTupleKind:
		return other == unsizedTupleKind || other == tupleKind
	case unkeyedObjectKind:
		return other == unkeyedObjectKind || other == objectKind
	case sequenceKind, mappingKind:
		return k.sameFamily(other)
	}
	return k == other
}

func (k kind) isIndexable() bool { return k != setKind && (k.isMapping() || k.isSequence()) }
