package typecheck

import "slices"

// maxAlternatives bounds a union. Past it, constants give way to their types,
// and then the union to anyShape.
const maxAlternatives = 32

// alternatives returns the members of a union, or else s alone.
func (s *shape) alternatives() []*shape {
	if s.kind == unionKind {
		return s.members
	}
	return []*shape{s}
}

// union returns a shape that has all the values of the given ones.
func (p *pass) union(shapes ...*shape) *shape {
	if len(shapes) == 1 {
		return shapes[0]
	}
	var alts []*shape
	vague := false
	for _, s := range shapes {
		if s == anyShape {
			return anyShape
		}
		alts = append(alts, s.alternatives()...)
		vague = vague || s.vague
	}
	kept, ok := p.distinct(alts)
	if !ok {
		kept, ok = p.distinct(each(alts, p.widen))
	}
	if !ok {
		return anyShape
	}
	return p.unionOf(p.withoutSubsumed(kept), vague)
}

func (p *pass) unionOf(alts []*shape, vague bool) *shape {
	switch len(alts) {
	case 0:
		return neverShape
	case 1:
		return alts[0]
	}
	s := p.container(unionKind, nil, alts...)
	if s == anyShape {
		return s
	}
	s.vague = vague
	typed := slices.DeleteFunc(slices.Clone(alts), func(alt *shape) bool { return alt.kind == nullKind })
	if len(typed) == 0 || !p.payToWalk(s) {
		return s
	}
	if all(typed, func(alt *shape) bool { return alt.ty.Equals(typed[0].ty) }) {
		s.ty = typed[0].ty
		s.exact = len(typed) == len(alts) && all(alts, func(alt *shape) bool { return alt.exact })
	}
	return s
}

// asVague returns s, marked as vague if it is a union.
func (s *shape) asVague() *shape {
	if s.kind != unionKind || s.vague || s == neverShape {
		return s
	}
	vague := *s
	vague.vague, vague.widened = true, nil
	return &vague
}

// distinct returns the first of each group of equal shapes, unless they are too many.
func (p *pass) distinct(shapes []*shape) (kept []*shape, ok bool) {
	for _, s := range shapes {
		if slices.ContainsFunc(kept, func(other *shape) bool { return p.equal(s, other) }) {
			continue
		}
		if len(kept) == maxAlternatives || s == anyShape {
			return nil, false
		}
		kept = append(kept, s)
	}
	return kept, true
}

// withoutSubsumed drops the constants and empty containers that add no value to alts.
func (p *pass) withoutSubsumed(alts []*shape) []*shape {
	return slices.DeleteFunc(slices.Clone(alts), func(s *shape) bool {
		return slices.ContainsFunc(alts, func(other *shape) bool { return p.subsumes(other, s) })
	})
}

// subsumes reports whether wide is the type of the constants in s, or is of the
// same kind as an s that is empty.
func (p *pass) subsumes(wide, s *shape) bool {
	if s.isAnyCollection() && s.members[0] == neverShape {
		return wide != s && wide.kind == s.kind
	}
	return s.hasConstant && !wide.hasConstant && p.equal(p.widen(s), wide)
}

// isAnyCollection reports whether only the family of a container is known.
func (s *shape) isAnyCollection() bool { return s.kind == sequenceKind || s.kind == mappingKind }

func (p *pass) equal(a, b *shape) bool {
	byMembers := a.kind.isPositional() && !a.isNull() && !b.isNull()
	switch {
	case a == b:
		return true
	case a.kind != b.kind, a.size != b.size, a.constant != b.constant, a.vague != b.vague:
		return false
	case a.constant && !byMembers:
		return p.payToWalk(a) && sameConstant(a, b)
	case a.kind == capsuleKind:
		return a.ty.Equals(b.ty)
	case !p.payForItems(1 + len(a.members)):
		return false
	}
	return slices.Equal(a.names, b.names) && slices.EqualFunc(a.members, b.members, p.equal)
}

// sameConstant compares two constants of one kind where that is quick; go-cty
// compares fractions by printing them. A union loses nothing by a repeat.
func sameConstant(a, b *shape) bool {
	switch {
	case a.isNull() || b.isNull():
		return a.isNull() == b.isNull() && a.ty.Equals(b.ty)
	case a.kind == numberKind:
		return a.val.AsBigFloat().Cmp(b.val.AsBigFloat()) == 0
	case a.kind.isPrimitive():
		return a.val == b.val
	}
	return a.isEmpty() && b.isEmpty() && a.ty.Equals(b.ty)
}

// widen returns s with each constant replaced by its type. The keyword null has
// none, and stays.
func (p *pass) widen(s *shape) *shape {
	switch {
	case !s.hasConstant:
		return s
	case s.widened != nil:
		return s.widened
	case s.kind == unionKind:
		s.widened = p.union(each(s.members, p.widen)...)
		if s.vague {
			s.widened = s.widened.asVague()
		}
	case s.kind.isSequence() || s.kind.isMapping():
		s.widened = p.container(s.kind, s.names, each(s.members, p.widen)...)
	default:
		s.widened = p.ofType(s.ty)
	}
	return s.widened
}

// elementOf returns the shape that covers all the elements of a container.
func (p *pass) elementOf(s *shape) *shape {
	if !s.kind.isPositional() {
		return s.members[0]
	}
	if s.element == nil {
		s.element = p.union(s.members...)
	}
	return s.element
}
