package typecheck

// This file decides whether a shape can convert to a type. It takes containers
// apart, and puts each simple question to the real converter.

import (
	"errors"
	"slices"

	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// A misfit is a reason why a conversion fails.
type misfit struct {
	reason  string
	path    cty.Path // innermost step first
	partial bool     // some alternative does convert
	loops   int      // how many containers on the path would convert if they were empty
}

func (m *misfit) certain() bool { return m != nil && !m.partial && m.loops == 0 }

// everyElement is the step into a container whose elements share one shape.
var everyElement = cty.IndexStep{Key: cty.DynamicVal}

func isEveryElement(step cty.PathStep) bool {
	index, ok := step.(cty.IndexStep)
	return ok && !index.Key.IsKnown()
}

func (p *pass) mayConvert(s *shape, want cty.Type) bool { return !p.fit(s, want).certain() }

// fit returns the reason why s does not convert to want, or nil if it may.
func (p *pass) fit(s *shape, want cty.Type) *misfit {
	switch {
	case want == cty.DynamicPseudoType || s.kind.isUntyped():
		return nil
	case want.IsPrimitiveType() && s.ty == want:
		return nil
	case !p.payForShapes(1 + len(s.members)):
		return nil
	case s.kind == unionKind:
		return p.fitUnion(s, want)
	case s.constant:
		return p.fitValue(s.val, want)
	case s.exact && !s.hasConstant:
		return p.fitValue(cty.UnknownVal(s.ty), want)
	case want.IsCapsuleType(): // its own code decides
		return nil
	}
	if m := p.fitValue(cty.UnknownVal(s.outline(want)), want); m != nil {
		return m
	}
	if m := p.fitMembers(s, want); m != nil {
		return m
	}
	if s.exact && want.IsCollectionType() { // the members may have to unify
		return p.fitValue(cty.UnknownVal(s.ty), want)
	}
	return nil
}

func (p *pass) fitValue(v cty.Value, want cty.Type) *misfit {
	_, err := p.run.Convert(v, want)
	if err == nil {
		return nil
	}
	var at cty.PathError
	errors.As(err, &at)
	m := &misfit{reason: err.Error(), path: slices.Clone(at.Path)}
	slices.Reverse(m.path)
	return m
}

// outline returns the type of a container with members of any type. Where its
// size or names are unknown, they are taken to be what want needs.
func (s *shape) outline(want cty.Type) cty.Type {
	outline := shape{kind: s.kind, names: s.names, members: slices.Repeat([]*shape{anyShape}, len(s.members))}
	switch {
	case s.kind.isCollection() || s.kind.isPositional():
		return outline.closestType()
	case s.kind.sameFamily(kindOf(want)):
		return cty.DynamicPseudoType
	case s.kind.isSequence():
		return cty.EmptyTuple
	}
	return cty.EmptyObject
}

func (p *pass) fitUnion(s *shape, want cty.Type) *misfit {
	misfits := each(s.members, func(alt *shape) *misfit { return p.fit(alt, want) })
	first := slices.IndexFunc(misfits, func(m *misfit) bool { return m != nil })
	switch {
	case first < 0:
		return nil
	case all(misfits, (*misfit).certain):
		return misfits[0]
	case s.vague:
		return nil
	}
	misfits[first].partial = true
	return misfits[first]
}

// fitMembers returns the first certain misfit in a container, or else the first.
func (p *pass) fitMembers(s *shape, want cty.Type) (found *misfit) {
	for _, part := range p.demands(s, want) {
		m := p.fit(part.shape, part.want)
		if m == nil {
			continue
		}
		m.path = append(m.path, part.step)
		if isEveryElement(part.step) && !s.kind.isCollection() {
			m.loops++
		}
		if m.certain() {
			return m
		}
		if found == nil {
			found = m
		}
	}
	return found
}

// A demand is what converting a container asks of one member.
type demand struct {
	step  cty.PathStep
	shape *shape
	want  cty.Type
}

func (p *pass) demands(s *shape, want cty.Type) (demands []demand) {
	switch {
	case s.kind.isPositional():
		for i, member := range s.members {
			demands = append(demands, demand{s.stepTo(i), member, s.target(i, want)})
		}
	case want.IsCollectionType():
		demands = append(demands, demand{everyElement, s.members[0], want.ElementType()})
	case want.IsTupleType():
		for i, elem := range want.TupleElementTypes() {
			demands = append(demands, demand{indexStep(i), s.members[0], elem})
		}
	case s.kind == mapKind || !p.modelRules(): // the model lets an object lack any attribute
		for _, name := range values.AttributeNames(want) {
			if !want.AttributeOptional(name) {
				demands = append(demands, demand{cty.GetAttrStep{Name: name}, s.members[0].asVague(), want.AttributeType(name)})
			}
		}
	}
	return demands
}

func (s *shape) stepTo(i int) cty.PathStep {
	if s.kind == objectKind {
		return cty.GetAttrStep{Name: s.names[i]}
	}
	return indexStep(i)
}

func indexStep(i int) cty.PathStep { return cty.IndexStep{Key: values.Int(int64(i))} }

// target returns what member i of s converts to when s converts to ty.
func (s *shape) target(i int, ty cty.Type) cty.Type {
	switch {
	case ty.IsCollectionType():
		return ty.ElementType()
	case s.kind == tupleKind && ty.IsTupleType() && i < ty.Length():
		return ty.TupleElementType(i)
	case s.kind == objectKind && ty.IsObjectType() && ty.HasAttribute(s.names[i]):
		return ty.AttributeType(s.names[i])
	}
	return cty.DynamicPseudoType
}
