package load

// A value from a gohcl.Secret may go only into another, which the decoder enforces
// by its marks. The checker works on types and drops marks. So a check that has met
// a secret also evaluates expressions, with the inputs unknown, to see where it goes.

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/secret"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// suppliesSecret reports whether any of the application's variables holds a secret.
func suppliesSecret(ctx *hcl.EvalContext) bool {
	for ; ctx != nil; ctx = ctx.Parent() {
		for _, v := range ctx.Variables {
			if secret.HoldsSealed(v) {
				return true
			}
		}
	}
	return false
}

// standIn checks expr, and returns what the rest of a check sees as its value.
func (s *scope) standIn(expr hcl.Expression, ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	v, diags := s.checkerIn(ctx).StandIn(expr)
	if marked, ok := s.secretValue(expr, ctx); ok {
		v = marked
	}
	return v, diags
}

// secretValue returns the value of expr, if a secret is part of it.
func (s *scope) secretValue(expr hcl.Expression, ctx *hcl.EvalContext) (cty.Value, bool) {
	if !s.hasSecrets {
		return cty.NilVal, false
	}
	v, diags := expr.Value(ctx)
	return v, !diags.HasErrors() && s.run.Visit(v) && secret.HoldsSealed(v)
}

// exposedSecrets reports the attributes in body, at any depth, that would keep a
// secret as an ordinary value. It passes over the content of dynamic blocks.
func (s *scope) exposedSecrets(body hcl.Body, schema *hclschema.Body, ctx *hcl.EvalContext) (diags hcl.Diagnostics) {
	if !s.hasSecrets || schema == nil || s.run.Spent() {
		return nil
	}
	m := s.shapes.Of(schema).Unexpanded().Read(body)
	defer m.Release()
	check := func(attr *hcl.Attribute, want *hclschema.Attribute) {
		if attr == nil || !wouldExpose(want) {
			return
		}
		if _, isSecret := s.secretValue(attr.Expr, ctx); isSecret {
			diags = append(diags, errExposedSecret.At(attr.Expr.Range(), diag.Clip(attr.Name)))
		}
	}
	for i, want := range schema.Attributes {
		check(m.Whole(i), want)
	}
	for _, attr := range m.OtherAttributes {
		check(attr, schema.OtherAttributes)
	}
	for i, want := range schema.Blocks {
		for _, block := range m.Blocks(i) {
			diags = append(diags, s.exposedSecrets(block.Body, want.BodyFor(block.Labels), ctx)...)
		}
	}
	return diags
}

// wouldExpose reports whether the decoder refuses a secret in any part of such an
// attribute. It allows one in a bool, and a struct may have a field for it.
func wouldExpose(want *hclschema.Attribute) bool {
	if want.Secret || want.Unevaluated || len(want.Fields) > 0 {
		return false
	}
	ty := values.OrAny(want.Type)
	for ty.IsCollectionType() {
		ty = ty.ElementType()
	}
	return ty != cty.Bool
}
