package load

// This file gives an attribute of a referable block the value that its field gets.

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/typeexpr"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/graph"
	"github.com/hcl/hcl/internal/redact"
	"github.com/hcl/hcl/internal/secret"
	"github.com/zclconf/go-cty/cty"
)

// attribute returns the node for attr, which is nil if the named block lacks it.
func (s *scope) attribute(block string, want *hclschema.Attribute, attr *hcl.Attribute, fixed *fixedValues) *graph.Node {
	if s.checker != nil && redact.HoldsSecret(want) {
		s.hasSecrets = true
	}
	if attr == nil {
		return graph.Constant(unset(want))
	}
	n := s.node(attr.Expr)
	n.Name, n.Echoed = memberName(block, attr.Name), true
	evaluate, isImpure := n.Compute, fixed != nil && s.isImpure(attr.Expr)
	n.Compute = func(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
		v, diags := evaluate(ctx)
		if diags.HasErrors() {
			return v, diags
		}
		if isImpure && v.IsWhollyKnown() {
			fixed.set(attr.Name, v)
		}
		return s.conform(want, attr, v, eval.Join(ctx))
	}
	return n
}

// isImpure reports whether expr may give another value when evaluated again. A
// function block may call anything, so it counts as impure.
func (s *scope) isImpure(expr hcl.Expression) bool {
	for name := range calls(expr) {
		if _, impure := s.Impure[name]; impure || s.functions[name] != nil {
			return true
		}
	}
	return false
}

// unset returns the value of an attribute that is absent or null. A collection is
// empty, so that a loop over many blocks need not test each one.
func unset(want *hclschema.Attribute) cty.Value {
	switch {
	case want.Required:
		return cty.DynamicVal // the decoder reports it
	case want.Default != cty.NilVal && want.Secret:
		return secret.Seal(want.Default)
	case want.Default != cty.NilVal:
		return want.Default
	case want.Type == cty.NilType:
		return cty.NullVal(cty.DynamicPseudoType)
	}
	switch ty := want.Type.WithoutOptionalAttributesDeep(); {
	case ty.IsListType():
		return cty.ListValEmpty(ty.ElementType())
	case ty.IsSetType():
		return cty.SetValEmpty(ty.ElementType())
	case ty.IsMapType():
		return cty.MapValEmpty(ty.ElementType())
	default:
		return cty.NullVal(ty)
	}
}

// conform holds v to the schema. If it does not fit, the attribute fails here too,
// so that the mistake is not found again in each one that copies it.
func (s *scope) conform(want *hclschema.Attribute, attr *hcl.Attribute, v cty.Value, run eval.Run) (cty.Value, hcl.Diagnostics) {
	if v.IsNull() && !want.Required {
		return unset(want), nil
	}
	if want.Type != cty.NilType {
		if len(want.Fields) > 0 {
			v, _ = defaultsOf(want.Type, want.Fields).ApplyWithLimits(v, run.Adopt(nil), attr.Expr.Range()) // a spent run reports itself
		}
		var err error
		if v, err = run.Convert(v, want.Type); err != nil {
			return v, hcl.Diagnostics{errReferredType.At(attr.Expr.Range(), attr.Name, want.Type.FriendlyNameForConstraint())}
		}
	}
	if want.Secret {
		v = secret.Seal(v)
	} else if redact.HoldsSecret(want) && run.Visit(v) {
		v = sealFields(v, want)
	}
	rule, _ := s.rules.Of(&want.Constraint) // whatever made the schema has checked it
	return v, rule.Check(run, attr.Name, attr.Expr, v)
}

// sealFields seals the attributes in v that want, at any depth, calls secret.
func sealFields(v cty.Value, want *hclschema.Attribute) cty.Value {
	v, _ = cty.Transform(v, func(path cty.Path, part cty.Value) (cty.Value, error) {
		if fieldAt(want, path).Secret {
			part = secret.Seal(part)
		}
		return part, nil
	})
	return v
}

// fieldAt returns the innermost field that path names. Its other steps are keys
// and indexes of collections.
func fieldAt(attr *hclschema.Attribute, path cty.Path) *hclschema.Attribute {
	for _, step := range path {
		step, isAttr := step.(cty.GetAttrStep)
		if !isAttr {
			continue
		}
		if i := slices.IndexFunc(attr.Fields, func(f *hclschema.Attribute) bool { return f.Name == step.Name }); i >= 0 {
			attr = attr.Fields[i]
		}
	}
	return attr
}

// defaultsOf returns the defaults of the objects in ty, which have the given fields.
func defaultsOf(ty cty.Type, fields []*hclschema.Attribute) *typeexpr.Defaults {
	d := &typeexpr.Defaults{Type: ty, DefaultValues: map[string]cty.Value{}, Children: map[string]*typeexpr.Defaults{}}
	if ty.IsCollectionType() {
		d.Children[""] = defaultsOf(ty.ElementType(), fields)
	}
	for _, field := range fields {
		if !ty.IsObjectType() || !ty.HasAttribute(field.Name) {
			continue
		}
		if field.Default != cty.NilVal {
			d.DefaultValues[field.Name] = field.Default
		}
		if len(field.Fields) > 0 {
			d.Children[field.Name] = defaultsOf(ty.AttributeType(field.Name), field.Fields)
		}
	}
	return d
}
