package hcldec

import (
	"strconv"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/customdecode"
	"github.com/hcl/hcl/hcldec/internal/gotransform"
	"github.com/hcl/hcl/internal/bind"
	"github.com/hcl/hcl/internal/constraint"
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

func (spec *AttrSpec) impliedType(typeOf) cty.Type { return values.OrAny(spec.Type) }

func (spec *AttrSpec) compile(s *scope) reader { return spec.compileUnder(s, nil) }

func (spec *AttrSpec) compileUnder(s *scope, rule *constraint.Rule) reader {
	i, want := s.layout.attrIndex[spec.Name], newDemand(spec.Type, rule, errAttributeType)
	absent := cty.NullVal(want.result)
	return func() cty.Value {
		if attr := s.match.Attribute(i); attr.Expr != nil {
			return s.attributeValue(spec.Name, attr, want)
		}
		if spec.Required {
			s.faults++ // the binder has reported it
		}
		return absent
	}
}

// A demand is what the value of an attribute must be.
type demand struct {
	ty       cty.Type
	result   cty.Type // ty without its notes of optional attributes
	rule     *constraint.Rule
	custom   customdecode.CustomExpressionDecoderFunc
	mismatch *diag.Message
}

func newDemand(ty cty.Type, rule *constraint.Rule, mismatch *diag.Message) *demand {
	ty = values.OrAny(ty)
	return &demand{ty, ty.WithoutOptionalAttributesDeep(), rule, customdecode.CustomExpressionDecoderForType(ty), mismatch}
}

// attributeValue evaluates an attribute and holds it to what is wanted.
func (d *decoder) attributeValue(name string, attr bind.Attribute, want *demand) cty.Value {
	faults := d.faults
	v := d.converted(name, attr, want)
	if want.rule != nil && d.faults == faults {
		d.report(want.rule.Check(d.run, strconv.Quote(diag.Clip(name)), attr.Expr, v)...)
	}
	return v
}

// converted evaluates an attribute and converts it to the type wanted.
func (d *decoder) converted(name string, attr bind.Attribute, want *demand) cty.Value {
	if v, ok := d.literal(attr.Expr, want.ty); ok {
		return v
	}
	if want.custom != nil {
		v, diags := want.custom(attr.Expr, d.ctx)
		d.report(diags...)
		if v == cty.NilVal {
			return cty.UnknownVal(want.result)
		}
		return v
	}
	v, sound := d.evaluate(attr.Expr, d.ctx)
	converted, err := d.run.Convert(v, want.ty)
	if d.run.Spent() {
		d.run.Locate(attr.Expr.Range())
		return cty.DynamicVal
	}
	if err != nil {
		if sound {
			d.report(d.mismatch(name, attr, want, err))
		}
		return cty.UnknownVal(want.result)
	}
	if d.run.Strict() {
		d.report(eval.Dropped(attr.Expr, v, want.ty)...)
	}
	return converted
}

// mismatch blames the part of an attribute's value that would not convert.
func (d *decoder) mismatch(name string, attr bind.Attribute, want *demand, err error) *hcl.Diagnostic {
	culprit := attr.Expr
	if pathErr, ok := err.(cty.PathError); ok {
		culprit = eval.Blame(attr.Expr, pathErr.Path)
	}
	problem := want.mismatch.At(culprit.Range(), diag.Clip(name), values.ErrorText(err))
	problem.Expression, problem.EvalContext = culprit, d.ctx
	return diag.Within(problem, *attr.Range)
}

// evaluate returns the value of expr and whether it is free of errors.
func (d *decoder) evaluate(expr hcl.Expression, ctx *hcl.EvalContext) (cty.Value, bool) {
	v, diags := expr.Value(ctx)
	sound := d.report(diags...)
	if v == cty.NilVal {
		v = cty.DynamicVal
	}
	if _, paysForItself := expr.(gotransform.Expr); !paysForItself {
		v = d.keep(v)
	}
	return v, sound
}
