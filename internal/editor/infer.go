package editor

import (
	"maps"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/typecheck"
	"github.com/zclconf/go-cty/cty"
)

// A type is only a convenience here, so little is spent on one.
const (
	maxInferredSymbols = 100
	maxTypeSize        = 2000
	maxSteps           = 20_000
)

// typeOf returns the declared or inferred type of a symbol, or any type.
func (s *scope) typeOf(sym *symbol) cty.Type {
	switch ty, isKnown := s.types[sym]; {
	case isKnown:
		return ty
	case sym != nil && sym.variable != nil:
		return typeOf(variableSchema(*sym.variable))
	case sym == nil || sym.expr == nil || len(s.types) >= maxInferredSymbols:
		return cty.DynamicPseudoType
	}
	s.types[sym] = cty.DynamicPseudoType // what a cycle finds
	ctx := (&hcl.EvalContext{Functions: s.Language.functions}).WithOptions(hcl.EvalOptions{MaxSteps: maxSteps})
	checker := typecheck.Checker{Types: s.typesUsedBy(sym.expr), Context: ctx, Open: true}
	if inferred, _ := checker.Expr(sym.expr); roomAfter(inferred.Cty(), maxTypeSize) >= 0 {
		s.types[sym] = inferred.Cty()
	}
	return s.types[sym]
}

// roomAfter subtracts the parts of a type from room, until that is negative. A
// type can be vastly larger than its source, where one part is used many times.
func roomAfter(ty cty.Type, room int) int {
	room--
	switch {
	case room < 0:
	case ty.IsCollectionType():
		room = roomAfter(ty.ElementType(), room)
	case ty.IsTupleType():
		for _, element := range ty.TupleElementTypes() {
			room = roomAfter(element, room)
		}
	case ty.IsObjectType():
		for _, attribute := range ty.AttributeTypes() {
			room = roomAfter(attribute, room)
		}
	}
	return room
}

// typesUsedBy declares the application's variables, and the local values and
// variable blocks that expr names.
func (s *scope) typesUsedBy(expr hcl.Expression) map[string]cty.Type {
	types := maps.Clone(s.Language.variables)
	used := map[string]map[string]cty.Type{"local": {}, "var": {}}
	for _, traversal := range expr.Variables() {
		path := pathOf(traversal)
		if members := used[path[0]]; members != nil && len(path) > 1 && len(members) < maxInferredSymbols {
			members[path[1]] = s.typeOf(resolve(s.roots, path[:2])).WithoutOptionalAttributesDeep()
		}
	}
	for _, root := range s.roots {
		if members := used[root.name]; root.kind == Namespace && len(members) > 0 {
			types[root.name] = cty.Object(members)
		}
	}
	return types
}
