package hcldec

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/customdecode"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// An AttrSpec gives the value of the attribute Name, converted to Type, or a
// null of that type if the attribute is absent.
//
// [cty.DynamicPseudoType] accepts any value as it is. If Type has a custom
// decoder (package customdecode), that receives the expression unevaluated.
type AttrSpec struct {
	Name     string
	Type     cty.Type
	Required bool // an absent attribute is an error; an explicit null is not
}

func (spec *AttrSpec) impliedType(typeOf) cty.Type { return orAny(spec.Type) }

func (spec *AttrSpec) compile(s *scope) reader {
	slot := s.wantAttribute(spec.Name, spec.Required)
	want := newConstraint(spec.Type, errAttributeType)
	absent := cty.NullVal(want.result)
	return func() cty.Value {
		if slot.expr != nil {
			return s.attributeValue(spec.Name, slot.attribute, want)
		}
		if spec.Required {
			s.faults++ // the body has reported it
		}
		return absent
	}
}

// orAny lets a type that the spec leaves unset accept anything.
func orAny(ty cty.Type) cty.Type {
	if ty == cty.NilType {
		return cty.DynamicPseudoType
	}
	return ty
}

// A constraint is the type that an attribute must have.
type constraint struct {
	ty       cty.Type
	result   cty.Type // ty without its notes of optional attributes
	custom   customdecode.CustomExpressionDecoderFunc
	mismatch *diag.Message
}

func newConstraint(ty cty.Type, mismatch *diag.Message) *constraint {
	ty = orAny(ty)
	return &constraint{ty, ty.WithoutOptionalAttributesDeep(), customdecode.CustomExpressionDecoderForType(ty), mismatch}
}

// attributeValue evaluates an attribute and converts it to the type wanted.
func (d *decoder) attributeValue(name string, attr attribute, want *constraint) cty.Value {
	if v, ok := d.literalStrings(attr.expr, want.ty); ok {
		return v
	}
	if want.custom != nil {
		v, diags := want.custom(attr.expr, d.ctx)
		if d.report(diags...); v == cty.NilVal {
			return cty.UnknownVal(want.result)
		}
		return v
	}
	v, sound := d.evaluate(attr.expr, d.ctx)
	converted, err := d.run.Convert(v, want.ty)
	if d.run.Spent() {
		d.run.Locate(attr.expr.Range())
		return cty.DynamicVal
	}
	if err != nil {
		if sound {
			d.report(d.mismatch(name, attr, want, err))
		}
		return cty.UnknownVal(want.result)
	}
	if d.run.Strict() {
		d.report(eval.Dropped(attr.expr, v, want.ty)...)
	}
	return converted
}

// mismatch blames the part of an attribute's value that would not convert.
func (d *decoder) mismatch(name string, attr attribute, want *constraint, err error) *hcl.Diagnostic {
	culprit := attr.expr
	if pathErr, ok := err.(cty.PathError); ok {
		culprit = eval.Blame(attr.expr, pathErr.Path)
	}
	problem := want.mismatch.At(culprit.Range(), diag.Clip(name), values.ErrorText(err))
	problem.Expression, problem.EvalContext = culprit, d.ctx
	return diag.Within(problem, *attr.whole)
}

// evaluate returns the value of expr and whether it is free of errors.
func (d *decoder) evaluate(expr hcl.Expression, ctx *hcl.EvalContext) (cty.Value, bool) {
	v, diags := expr.Value(ctx)
	sound := d.report(diags...)
	if v == cty.NilVal {
		v = cty.DynamicVal
	}
	if !paysForItself(expr) {
		v = d.keep(v)
	}
	return v, sound
}

// keep charges the budget for a value that becomes part of the result.
func (d *decoder) keep(v cty.Value) cty.Value {
	if !d.run.Keep(v) {
		return cty.DynamicVal
	}
	return v
}
