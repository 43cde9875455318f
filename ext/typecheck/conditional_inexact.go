package typecheck

// The arms of a conditional are converted to one type, which can be worked out only
// if their types are exact. Often they are not: whether a tuple becomes a list
// depends on its length. This file finds a shape that is sure to include the result
// whichever way that goes.

import "slices"

// afterUnifying returns a shape that includes all that a value of s can become when
// it is unified with a value of any alternative of peers, which include s.
// outermost says that they are whole arms, rather than members of the arms.
func (p *pass) afterUnifying(s, peers *shape, outermost bool) *shape {
	switch {
	case s == anyShape || !p.payForShapes(1):
		return anyShape
	case s.kind == nullKind:
		return someNull
	case s.kind == unionKind:
		return p.union(each(s.members, func(alt *shape) *shape { return p.afterUnifying(alt, peers, outermost) })...).asVague()
	}
	family, incomplete := s.sameFamilyAmong(peers)
	alike := !incomplete && all(family, s.sameOutline)
	switch {
	case s.kind == capsuleKind && alike, s.kind.isPrimitive() && alike, s.kind == stringKind && outermost:
		return s
	case s.kind == capsuleKind:
		return anyShape
	case s.kind == stringKind: // a member may take the element type of a peer that is a collection
		return p.union(s, numberShape, boolShape).asVague()
	case s.kind.isPrimitive():
		return p.union(s, stringShape).asVague()
	case s.kind.isPositional() && alike:
		return p.unifiedByPosition(s, family)
	}
	return p.unifiedElements(s, family, incomplete, alike)
}

// sameFamilyAmong returns the alternatives of peers that s can unify with, and
// whether there may be others that are not known.
func (s *shape) sameFamilyAmong(peers *shape) (family []*shape, incomplete bool) {
	for _, peer := range peers.alternatives() {
		mayBeAnything := peer == anyShape || peer == someNull
		mayConvert := peer.kind == capsuleKind && s.kind != capsuleKind // by rules of its own
		incomplete = incomplete || mayBeAnything || mayConvert
		if s.kind.sameFamily(peer.kind) {
			family = append(family, peer)
		}
	}
	return family, incomplete
}

// sameOutline reports whether s and other unify member by member.
func (s *shape) sameOutline(other *shape) bool {
	switch {
	case s.kind != other.kind:
		return false
	case s.kind == capsuleKind:
		return s.ty.Equals(other.ty)
	}
	return len(s.members) == len(other.members) && slices.Equal(s.names, other.names)
}

// unifiedByPosition is for a tuple or an object whose family all have its outline,
// so that each member is unified with those in the same place.
func (p *pass) unifiedByPosition(s *shape, family []*shape) *shape {
	members := make([]*shape, len(s.members))
	for i, member := range s.members {
		column := p.union(each(family, func(peer *shape) *shape { return peer.members[i] })...)
		members[i] = p.afterUnifying(member, column, false)
	}
	return p.container(s.kind, s.names, members...)
}

// unifiedElements is for any other container, each of whose elements may be
// unified with any element of its family.
func (p *pass) unifiedElements(s *shape, family []*shape, incomplete, alike bool) *shape {
	// A peer of which only the family is known may be an empty collection, whose
	// element type is not that of any element.
	peers := anyShape
	if !incomplete && !slices.ContainsFunc(family, (*shape).isAnyCollection) {
		peers = p.union(each(family, p.elementOf)...)
	}
	elem := p.afterUnifying(p.elementOf(s), peers, false)
	switch {
	case s.kind.isCollection() && alike:
		return p.container(s.kind, nil, elem)
	case s.kind.isSequence():
		return p.container(sequenceKind, nil, elem)
	case p.modelRules(): // the object gains its peers' attributes, as nulls
		elem = p.union(elem, someNull)
	}
	return p.container(mappingKind, nil, elem)
}
