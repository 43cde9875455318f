package typecheck

// Unification needs exact types. This file bounds its result where there are
// none, as for a tuple whose length decides whether it turns into a list.

import "slices"

// blend returns a shape that covers what a value of s can become by unifying with
// values of any of the alternatives of peers, which include s. outermost says
// that they are whole arms rather than members.
func (p *pass) blend(s, peers *shape, outermost bool) *shape {
	switch {
	case s == anyShape || !p.run.Step(nodeCost):
		return anyShape
	case s.kind == nullKind:
		return someNull
	case s.kind == unionKind:
		return p.union(each(s.members, func(alt *shape) *shape { return p.blend(alt, peers, outermost) })...).blurred()
	}
	kin, open := s.kinAmong(peers)
	alike := !open && all(kin, s.sameOutline)
	switch {
	case s.kind == capsuleKind && alike, s.kind.isPrimitive() && alike, s.kind == stringKind && outermost:
		return s
	case s.kind == capsuleKind:
		return anyShape
	case s.kind == stringKind: // a tuple or object may yield to a collection of either
		return p.union(s, numberShape, boolShape).blurred()
	case s.kind.isPrimitive():
		return p.union(s, stringShape).blurred()
	case s.kind.isPositional() && alike:
		return p.blendByPosition(s, kin)
	}
	return p.blendElements(s, kin, open, alike)
}

// kinAmong returns the alternatives of peers that s can unify with, and whether
// there may be others that are not known.
func (s *shape) kinAmong(peers *shape) (kin []*shape, open bool) {
	for _, peer := range peers.alternatives() {
		open = open || peer == anyShape || peer == someNull || peer.kind == capsuleKind && s.kind != capsuleKind
		if s.kind.isKin(peer.kind) {
			kin = append(kin, peer)
		}
	}
	return kin, open
}

// sameOutline reports whether s and other unify member by member.
func (s *shape) sameOutline(other *shape) bool {
	return s.kind == other.kind && len(s.members) == len(other.members) && slices.Equal(s.names, other.names) &&
		(s.kind != capsuleKind || s.ty.Equals(other.ty))
}

func (p *pass) blendByPosition(s *shape, kin []*shape) *shape {
	members := make([]*shape, len(s.members))
	for i, member := range s.members {
		column := p.union(each(kin, func(peer *shape) *shape { return peer.members[i] })...)
		members[i] = p.blend(member, column, false)
	}
	return p.container(s.kind, s.names, members...)
}

func (p *pass) blendElements(s *shape, kin []*shape, open, alike bool) *shape {
	// One of these may be an empty collection, whose element type is not that of
	// any element.
	untold := func(peer *shape) bool { return peer.kind == sequenceKind || peer.kind == mappingKind }
	peers := anyShape
	if !open && !slices.ContainsFunc(kin, untold) {
		peers = p.union(each(kin, p.elementOf)...)
	}
	elem := p.blend(p.elementOf(s), peers, false)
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
