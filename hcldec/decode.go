package hcldec

import (
	"github.com/hcl/hcl"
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
	d := newDecoder(ctx)
	s := newScope(d, spec)
	s.load(body)
	return d.finish(s)
}

// PartialDecode is like [Decode], but leaves whatever spec does not read at the
// top level in the body that it returns. Nested blocks are still read in full.
func PartialDecode(body hcl.Body, spec Spec, ctx *hcl.EvalContext) (cty.Value, hcl.Body, hcl.Diagnostics) {
	d := newDecoder(ctx)
	s := newScope(d, spec)
	rest := s.loadPart(body)
	v, diags := d.finish(s)
	return v, rest, diags
}

// A decoder holds the state of one call to Decode.
type decoder struct {
	ctx   *hcl.EvalContext
	run   eval.Run
	diags hcl.Diagnostics

	// types saves working out a nested spec's type again for each spec around it.
	types map[Spec]cty.Type

	// faults counts the times that a value was spoilt by an error. A spec that
	// sees it rise keeps quiet about the consequences.
	faults int
}

func newDecoder(ctx *hcl.EvalContext) *decoder {
	d := &decoder{types: map[Spec]cty.Type{}}
	d.ctx, d.run = eval.Begin(ctx)
	return d
}

// finish reads the root scope and ends the decode.
func (d *decoder) finish(root *scope) (cty.Value, hcl.Diagnostics) {
	v := root.read()
	if d.run.Spent() {
		v = cty.UnknownVal(root.resultType())
	}
	return v, distinct(diag.Sort(d.run.End(d.diags, root.body.MissingItemRange())))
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

// attempt calls read and tells whether its value is sound.
func (d *decoder) attempt(read reader) (cty.Value, bool) {
	before := d.faults
	v := read()
	return v, d.faults == before && !d.run.Spent()
}

// distinct drops the repeats that arise when two specs read one attribute, or
// when a dynamic block makes many blocks from one faulty template. diags must be
// in source order.
func distinct(diags hcl.Diagnostics) hcl.Diagnostics {
	type identity struct {
		subject         hcl.Range
		summary, detail string
	}
	together := func(i, j int) bool {
		return i >= 0 && j < len(diags) && diags[i].Subject != nil && diags[j].Subject != nil &&
			diags[i].Subject.Start == diags[j].Subject.Start
	}
	seen := map[identity]bool{}
	var kept hcl.Diagnostics
	for i, d := range diags {
		if together(i-1, i) || together(i, i+1) {
			id := identity{*d.Subject, d.Summary, d.Detail}
			if seen[id] {
				continue
			}
			seen[id] = true
		}
		kept = append(kept, d)
	}
	return kept
}
