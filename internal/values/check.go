package values

// This file decides from two types alone whether one converts to the other.

import (
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/convert"
)

// check returns the reason why from does not convert to to, or nil if it may.
func (c *conversion) check(from, to cty.Type) *fault {
	switch {
	case c.spent:
		return &fault{err: errSpent}
	case to == cty.DynamicPseudoType:
		return nil
	case from == cty.DynamicPseudoType:
		return allow(c.Model || !c.safeOnly, from, to)
	case from.IsPrimitiveType() && to.IsPrimitiveType():
		return allow(from == to || to == cty.String || from == cty.String && !c.safeOnly, from, to)
	case IsSequence(from) && IsSequence(to):
		return c.checkSequence(from, to)
	case IsMapping(from) && IsMapping(to):
		return c.checkMapping(from, to)
	case from.IsCapsuleType() || to.IsCapsuleType():
		return allow(from.Equals(to) || !c.safeOnly && convert.GetConversionUnsafe(from, to) != nil, from, to)
	}
	return mismatch(from, to)
}

func allow(allowed bool, from, to cty.Type) *fault {
	if allowed {
		return nil
	}
	return mismatch(from, to)
}

func (c *conversion) checkSequence(from, to cty.Type) *fault {
	// A set loses repeated elements, though go-cty calls that safe for a tuple.
	losesRepeats := to.IsSetType() && (from.IsListType() || from.IsTupleType() && c.Model)
	switch {
	case losesRepeats && c.safeOnly:
		return mismatch(from, to)
	case from.IsTupleType():
		return c.checkTuple(from, to)
	case !to.IsTupleType():
		return c.checkElements(from.ElementType(), to.ElementType())
	case !c.Model || c.safeOnly:
		return mismatch(from, to)
	}
	for i, want := range to.TupleElementTypes() {
		if f := c.check(from.ElementType(), want); f != nil {
			return f.atIndex(i)
		}
	}
	return nil
}

func (c *conversion) checkTuple(from, to cty.Type) *fault {
	wants, f := c.elementTargets(from, from.Length(), to)
	if f != nil {
		return f
	}
	for i, have := range from.TupleElementTypes() {
		if f := c.check(have, wants.at(i)); f != nil {
			return f.atIndex(i)
		}
	}
	return nil
}

// checkElements checks two collections, where no one element is to blame.
func (c *conversion) checkElements(from, to cty.Type) *fault {
	if f := c.check(from, to); f != nil {
		return &fault{err: elementsError{f}}
	}
	return nil
}

func (c *conversion) checkMapping(from, to cty.Type) *fault {
	switch {
	case from.IsMapType() && to.IsMapType():
		return c.checkElements(from.ElementType(), to.ElementType())
	case from.IsMapType():
		return c.checkMapToObject(from, to)
	case to.IsObjectType():
		return c.checkObjects(from, to)
	}
	want, f := c.elementTarget(from, to)
	if f != nil {
		return f
	}
	return firstFault(from, from, func(_ string, have cty.Type) *fault { return c.check(have, want) })
}

func (c *conversion) checkMapToObject(from, to cty.Type) *fault {
	if c.safeOnly {
		return mismatch(from, to)
	}
	return firstFault(to, from, func(name string, want cty.Type) *fault {
		if isOptional(to, name) { // the map may lack the key
			return nil
		}
		return c.check(from.ElementType(), want)
	})
}

func (c *conversion) checkObjects(from, to cty.Type) *fault {
	haves := from.AttributeTypes()
	if c.Model && c.safeOnly && !hasAttributes(to, haves) {
		return mismatch(from, to) // dropping an attribute loses information
	}
	if f := requireAttributes(to, haves); f != nil && !c.Model {
		return f
	}
	return firstFault(from, from, func(name string, have cty.Type) *fault {
		if want, ok := to.AttributeTypes()[name]; ok {
			return c.check(have, want)
		}
		return nil
	})
}

// requireAttributes fails unless given has every required attribute of object.
func requireAttributes[T any](object cty.Type, given map[string]T) *fault {
	var missing missingError
	for name := range object.AttributeTypes() {
		if _, ok := given[name]; !ok && !isOptional(object, name) {
			missing = append(missing, name)
		}
	}
	if missing != nil {
		return &fault{err: missing}
	}
	return nil
}

// firstFault checks the attributes of object and returns the fault of the one
// that is first by name, placed within a value of type parent.
func firstFault(object, parent cty.Type, check func(name string, ty cty.Type) *fault) *fault {
	var first *fault
	var firstName string
	for name, ty := range object.AttributeTypes() {
		if first != nil && name > firstName {
			continue
		}
		if f := check(name, ty); f != nil {
			first, firstName = f, name
		}
	}
	if first == nil {
		return nil
	}
	return first.atName(parent, firstName)
}

// targets holds the types to which a sequence's elements convert.
type targets struct {
	each []cty.Type // for a tuple
	all  cty.Type   // for a list or set
}

func (t targets) at(i int) cty.Type {
	if t.each != nil {
		return t.each[i]
	}
	return t.all
}

func (c *conversion) elementTargets(from cty.Type, length int, to cty.Type) (targets, *fault) {
	if !to.IsTupleType() {
		all, f := c.elementTarget(from, to)
		return targets{all: all}, f
	}
	if length != to.Length() {
		return targets{}, &fault{err: lengthError{have: length, want: to.Length()}}
	}
	return targets{each: to.TupleElementTypes()}, nil
}

// elementTarget returns the element type of the collection type to. Where that
// is dynamic, the members of a tuple or object decide it by unifying.
func (c *conversion) elementTarget(from, to cty.Type) (cty.Type, *fault) {
	want := to.ElementType()
	if want != cty.DynamicPseudoType || from.IsCollectionType() {
		return want, nil
	}
	members := memberTypes(from)
	if len(members) == 0 {
		return want, nil
	}
	want, ok := c.unify(members)
	if ok && want == cty.DynamicPseudoType && from.IsTupleType() {
		ok = countKinds(members).dynamic == len(members)
	}
	if !ok {
		return cty.NilType, c.mixed(from)
	}
	return want, nil
}

// mixed reports that the members of a tuple or object type do not unify,
// blaming the first member that does not unify with the first typed one.
func (c *conversion) mixed(ty cty.Type) *fault {
	var first cty.Type
	for i, member := range memberTypes(ty) {
		if first == cty.NilType || first == cty.DynamicPseudoType {
			first = member
		} else if kinds := countKinds([]cty.Type{first, member}); kinds.families() > 1 {
			f := &fault{err: mixedError{first, member}}
			if ty.IsTupleType() {
				return f.atIndex(i)
			}
			return f.atName(ty, AttributeNames(ty)[i])
		}
	}
	return &fault{err: errMixed}
}
