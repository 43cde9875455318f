package hcldec

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/bind"
	"github.com/hcl/hcl/internal/constraint"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
)

// Decode makes the value that spec describes from body, whose expressions it
// evaluates in ctx. Anything in body that spec does not read is an error.
//
// The diagnostics are in source order. If there are errors, the value is still
// usable for analysis: the parts at fault are unknown.
//
// The options of ctx apply to the decode as a whole, so all the expressions in
// body share one budget. ctx may be nil.
func Decode(body hcl.Body, spec Spec, ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	s, body := rootScope(body, spec, ctx)
	return s.finish(s.shape.Read(body))
}

// PartialDecode is like [Decode], but leaves whatever spec does not read at the
// top level in the body that it returns. Nested blocks are still read in full.
func PartialDecode(body hcl.Body, spec Spec, ctx *hcl.EvalContext) (cty.Value, hcl.Body, hcl.Diagnostics) {
	s, body := rootScope(body, spec, ctx)
	match, rest := s.readPart(body)
	if s.source != nil {
		rest = WithSource(rest, s.source.files)
	}
	v, diags := s.finish(match)
	return v, rest, diags
}

// A decoder holds the state of one call to Decode.
type decoder struct {
	ctx   *hcl.EvalContext
	run   eval.Run
	diags hcl.Diagnostics

	source *sourcedBody // nil unless the caller has supplied the text
	rules  constraint.Rules

	// types saves working out a nested spec's type again for each spec around it.
	types map[Spec]cty.Type

	// faults counts the times that a value was spoilt by an error. A spec that
	// sees it rise keeps quiet about the consequences.
	faults int
}

// rootScope starts a decode. It returns the body to read in that scope.
func rootScope(body hcl.Body, spec Spec, ctx *hcl.EvalContext) (*scope, hcl.Body) {
	s := &scope{decoder: &decoder{types: map[Spec]cty.Type{}}, spec: spec}
	s.ctx, s.run = eval.Begin(ctx)
	body, s.source = withoutSource(body)
	s.prepare()
	return s, body
}

// finish reads the root scope and ends the decode.
func (s *scope) finish(root *bind.Match) (cty.Value, hcl.Diagnostics) {
	end := root.Body.MissingItemRange()
	v := s.decode(root)
	if s.run.Spent() {
		v = cty.UnknownVal(s.resultType())
	}
	return v, diag.Distinct(diag.Sort(s.run.End(s.diags, end)))
}

// resultTypeOf returns the implied type of spec in the form that a value can
// have, which has no optional attributes.
func (d *decoder) resultTypeOf(spec Spec) cty.Type {
	switch spec.(type) {
	case nil, *AttrSpec, *BlockAttrsSpec:
		return ImpliedType(spec).WithoutOptionalAttributesDeep()
	case *BlockSpec, *BlockListSpec, *BlockSetSpec, *BlockMapSpec, *TransformExprSpec, *TransformFuncSpec:
		if _, known := d.types[spec]; !known {
			d.types[spec] = spec.impliedType(d.resultTypeOf)
		}
		return d.types[spec]
	}
	return spec.impliedType(d.resultTypeOf)
}

// report records diags and tells whether they are free of errors.
func (d *decoder) report(diags ...*hcl.Diagnostic) bool {
	if len(diags) == 0 {
		return true
	}
	d.diags = append(d.diags, diags...)
	if !hcl.Diagnostics(diags).HasErrors() {
		return true
	}
	d.run.Absorb(diags) // a body may enforce limits of its own
	d.faults++
	return false
}

// attempt calls read and tells whether its value is free of errors.
func (d *decoder) attempt(read reader) (cty.Value, bool) {
	before := d.faults
	v := read()
	return v, d.faults == before && !d.run.Spent()
}
