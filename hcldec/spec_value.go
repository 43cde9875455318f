package hcldec

// The specs in this file read nothing from the body themselves.

import (
	"maps"
	"slices"

	"github.com/hcl/hcl"
	"github.com/zclconf/go-cty/cty"
)

// An ObjectSpec gives an object with an attribute for each of its specs, all of
// which read the same body.
type ObjectSpec map[string]Spec

func (spec ObjectSpec) names() []string {
	names := slices.AppendSeq(make([]string, 0, len(spec)), maps.Keys(spec))
	slices.Sort(names)
	return names
}

func (spec ObjectSpec) parts() []Spec {
	parts := make([]Spec, len(spec))
	for i, name := range spec.names() {
		parts[i] = spec[name]
	}
	return parts
}

func (spec ObjectSpec) impliedType(of typeOf) cty.Type {
	types := make(map[string]cty.Type, len(spec))
	for name, part := range spec {
		types[name] = of(part)
	}
	return cty.Object(types)
}

func (spec ObjectSpec) compile(s *scope) reader {
	names := spec.names()
	readers := make([]reader, len(names))
	for i, name := range names {
		readers[i] = s.compile(spec[name])
	}
	attrs := make(map[string]cty.Value, len(names)) // reused: ObjectVal copies it
	return func() cty.Value {
		for i, read := range readers {
			attrs[names[i]] = read()
		}
		return cty.ObjectVal(attrs)
	}
}

// A TupleSpec gives a tuple with an element for each of its specs, all of which
// read the same body.
type TupleSpec []Spec

func (spec TupleSpec) parts() []Spec { return spec }

func (spec TupleSpec) impliedType(of typeOf) cty.Type {
	types := make([]cty.Type, len(spec))
	for i, part := range spec {
		types[i] = of(part)
	}
	return cty.Tuple(types)
}

func (spec TupleSpec) compile(s *scope) reader {
	readers := make([]reader, len(spec))
	for i, part := range spec {
		readers[i] = s.compile(part)
	}
	elems := make([]cty.Value, len(spec)) // reused: TupleVal copies it
	return func() cty.Value {
		for i, read := range readers {
			elems[i] = read()
		}
		return cty.TupleVal(elems)
	}
}

// A LiteralSpec gives a fixed value.
type LiteralSpec struct {
	Value cty.Value
}

func (spec *LiteralSpec) impliedType(typeOf) cty.Type { return spec.Value.Type() }

func (spec *LiteralSpec) compile(s *scope) reader {
	return func() cty.Value { return s.keep(spec.Value) }
}

// An ExprSpec gives the value of an expression of the caller's, evaluated in
// the context passed to [Decode].
type ExprSpec struct {
	Expr hcl.Expression
}

func (spec *ExprSpec) impliedType(typeOf) cty.Type { return cty.DynamicPseudoType }

func (spec *ExprSpec) compile(s *scope) reader {
	return func() cty.Value {
		v, _ := s.evaluate(spec.Expr, s.ctx)
		return v
	}
}
