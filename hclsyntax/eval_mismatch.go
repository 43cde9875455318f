package hclsyntax

// This file finds the two places that keep a conditional's results from having
// a common type. They may lie deep inside, and both in the same result: to be
// unified with [], all the elements of a tuple must agree.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// A typePlace is a part of one of the results.
type typePlace struct {
	ty     cty.Type
	parent *typePlace // nil for a whole result
	name   string     // the step from the parent, or the name of the result
}

// mismatch says why a and b, the results of e, have no common type.
func (ev *evaluator) mismatch(e *ConditionalExpr, a, b cty.Value) string {
	if ev.concealed || ev.holdsMarked(a) || ev.holdsMarked(b) || ev.readsMarked(e.TrueResult) || ev.readsMarked(e.FalseResult) {
		return fmt.Sprintf(typesDiffer, trueResult, kindName(a.Type()), falseResult, kindName(b.Type()))
	}
	x, y := &typePlace{ty: a.Type(), name: trueResult}, &typePlace{ty: b.Type(), name: falseResult}
	return cmp.Or(findClash([]*typePlace{x, y}), differentTypes(x, y))
}

// holdsMarked reports whether any part of v is marked, or the budget is too small to tell.
func (ev *evaluator) holdsMarked(v cty.Value) bool { return !ev.run.Visit(v) || v.ContainsMarked() }

// readsMarked reports whether expr refers to a value with a marked part. A result
// that is unknown, null or empty has lost such marks, but its type keeps the keys.
func (ev *evaluator) readsMarked(expr Expression) bool {
	return slices.ContainsFunc(expr.Variables(), func(path hcl.Traversal) bool {
		root, _, defined := ev.variable(path.RootName()) // a loop inside expr may define it instead
		if !defined {
			return false
		}
		v, _ := path[1:].TraverseRel(root)
		ev.oweNodes(len(path))
		return ev.holdsMarked(v)
	})
}

func differentTypes(x, y *typePlace) string {
	return fmt.Sprintf(typesDiffer, x, values.TypeName(x.ty), y, values.TypeName(y.ty))
}

// findClash describes two places within the given ones that must have one type
// but cannot. It returns "" if there are none.
func findClash(places []*typePlace) string {
	places = slices.DeleteFunc(places, func(p *typePlace) bool { return p.ty == cty.DynamicPseudoType })
	if len(places) < 2 {
		return ""
	}
	first := places[0]
	if i := slices.IndexFunc(places, func(p *typePlace) bool { return !sameFamily(first.ty, p.ty) }); i >= 0 {
		return differentTypes(first, places[i])
	}
	if first.ty.IsPrimitiveType() {
		return primitiveClash(places)
	}
	for _, group := range partsThatMeet(places) {
		if clash := findClash(group); clash != "" {
			return cmp.Or(absentAttribute(places), clash)
		}
	}
	return ""
}

// absentAttribute describes an attribute that only some of the objects have, if
// all the places are objects. It is then the real cause of a clash inside them:
// such objects can only meet as a map, whose elements must all have one type.
func absentAttribute(places []*typePlace) string {
	if slices.ContainsFunc(places, func(p *typePlace) bool { return !p.ty.IsObjectType() }) {
		return ""
	}
	for i := range places[1:] {
		x, y := places[i], places[i+1]
		if text := cmp.Or(attributeOnlyIn(x, y), attributeOnlyIn(y, x)); text != "" {
			return text
		}
	}
	return ""
}

func attributeOnlyIn(x, y *typePlace) string {
	for _, name := range values.AttributeNames(x.ty) {
		if !y.ty.HasAttribute(name) {
			return fmt.Sprintf(attributeAbsent, x, diag.Clip(name), y)
		}
	}
	return ""
}

func sameFamily(a, b cty.Type) bool {
	return a.IsPrimitiveType() && b.IsPrimitiveType() ||
		values.IsSequence(a) && values.IsSequence(b) ||
		values.IsMapping(a) && values.IsMapping(b) ||
		a.IsCapsuleType() && a.Equals(b)
}

// primitiveClash finds a number and a bool, unless a string reconciles them.
func primitiveClash(places []*typePlace) string {
	other := slices.IndexFunc(places, func(p *typePlace) bool { return p.ty != places[0].ty })
	if other < 0 || slices.ContainsFunc(places, func(p *typePlace) bool { return p.ty == cty.String }) {
		return ""
	}
	return differentTypes(places[0], places[other])
}

// partsThatMeet groups the parts of places by which must share a type: those of
// one name if all the places have the same parts, and otherwise all of them.
func partsThatMeet(places []*typePlace) [][]*typePlace {
	rows := make([][]*typePlace, len(places))
	aligned := true
	for i, place := range places {
		rows[i] = place.parts()
		aligned = aligned && slices.EqualFunc(rows[0], rows[i], func(a, b *typePlace) bool { return a.name == b.name })
	}
	if !aligned {
		return [][]*typePlace{slices.Concat(rows...)}
	}
	columns := make([][]*typePlace, len(rows[0]))
	for _, row := range rows {
		for i, part := range row {
			columns[i] = append(columns[i], part)
		}
	}
	return columns
}

func (p *typePlace) parts() (parts []*typePlace) {
	switch {
	case p.ty.IsCollectionType():
		parts = append(parts, &typePlace{p.ty.ElementType(), p, "[*]"})
	case p.ty.IsTupleType():
		for i, ty := range p.ty.TupleElementTypes() {
			parts = append(parts, &typePlace{ty, p, fmt.Sprintf("[%d]", i)})
		}
	case p.ty.IsObjectType():
		for _, name := range values.AttributeNames(p.ty) {
			parts = append(parts, &typePlace{p.ty.AttributeType(name), p, "." + name})
		}
	}
	return parts
}

// String names the place, as in "[0].id of the true result".
func (p *typePlace) String() string {
	var steps []string
	for ; p.parent != nil; p = p.parent {
		steps = append(steps, diag.Clip(p.name))
	}
	if len(steps) == 0 {
		return p.name
	}
	slices.Reverse(steps)
	return diag.Clip(strings.Join(steps, "")) + " of " + p.name
}

// kindName names a type without the names of any attributes, which may be secret.
func kindName(ty cty.Type) string { return diag.Clip(ty.FriendlyName()) }
