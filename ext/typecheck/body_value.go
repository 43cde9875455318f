package typecheck

// This file holds attributes and labels to what a schema says of their values.

import (
	"strconv"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/bind"
	"github.com/hcl/hcl/internal/constraint"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/redact"
	"github.com/hcl/hcl/internal/secret"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// attribute checks attr, and returns its copy.
func (p *bodyCheck) attribute(attr *hcl.Attribute, want *hclschema.Attribute) *hcl.Attribute {
	if want.Unevaluated {
		return attr
	}
	first, name := len(p.findings), strconv.Quote(diag.Clip(attr.Name))
	s := p.inferAs(attr.Expr, want.Type, role{mismatch: errAttribute, name: name})
	if len(p.findings) > first && redact.HoldsSecret(want) {
		withhold(p.findings[first:])
	}
	if !p.payToWalk(s) {
		s = anyShape
	}
	if rule, _ := p.rules.Of(&want.Constraint); rule != nil || len(want.Fields) > 0 {
		check := valueCheck{bodyCheck: p, expr: attr.Expr, first: len(p.findings)}
		check.value(name, nil, s.partlyKnown(), want, false)
	}
	if values.OrAny(want.Type).HasDynamicTypes() && !s.exact { // the known parts alone might not unify
		s = anyShape
	}
	copied := *attr
	copied.Expr = checkedExpr{attr.Expr, p.standIn(s)}
	return &copied
}

// withhold takes out of findings whatever could quote the expression that they are
// about. A mismatch and a missing member speak only of types and names.
func withhold(findings []finding) {
	for _, f := range findings {
		f.Expression, f.EvalContext, f.Edits = nil, nil, nil
		quotesNoValue := f.Code == errAttribute.Code || f.Code == errAbsent.Code
		if !quotesNoValue && !diag.IsLimit(f.Diagnostic) {
			f.Detail = withheldDetail
		}
	}
}

// standIn returns the value of s if it is constant, or else an unknown. A strict
// decoder looks for attributes that it would drop, so it is shown those too.
func (p *pass) standIn(s *shape) cty.Value {
	switch {
	case s.constant:
		return s.val
	case s.kind.isPositional() && p.run.Strict():
		return s.assemble(p.standIn)
	case s.exact:
		return cty.UnknownVal(s.ty)
	}
	return cty.DynamicVal
}

// A valueCheck holds what is known of one expression's value to constraints.
type valueCheck struct {
	*bodyCheck
	expr  hcl.Expression
	first int // the index of its first finding
}

// maxFindings bounds those about one value, as placing each takes a pass over
// its expression.
const maxFindings = 20

// value checks v, which lies at path within the expression's value.
func (c *valueCheck) value(name string, path cty.Path, v cty.Value, want *hclschema.Attribute, isSecret bool) {
	isSecret = isSecret || want.Secret
	if rule, _ := c.rules.Of(&want.Constraint); rule != nil { // a faulty one is for the decoder to report
		if converted, err := c.run.Convert(v, values.OrAny(want.Type)); err == nil {
			c.holdTo(rule, name, path, converted, isSecret)
		}
	}
	if len(want.Fields) > 0 {
		c.objectsIn(path, v, values.OrAny(want.Type), want.Fields, isSecret)
	}
}

// holdTo reports how v breaks rule. Finding where v is written takes a pass over
// the expression, so it first asks whether there is anything to report.
func (c *valueCheck) holdTo(rule *constraint.Rule, name string, path cty.Path, v cty.Value, isSecret bool) {
	if isSecret {
		v = v.Mark(secret.Mark)
	}
	if rule.Check(c.run, name, hcl.StaticExpr(v, hcl.Range{}), v) != nil {
		c.adopt(rule.Check(c.run, name, eval.Blame(c.expr, path), v))
	}
}

// objectsIn checks the fields of each object within v that ty says is one. Where
// ty is any, an object may as well be a map, and is passed over.
func (c *valueCheck) objectsIn(path cty.Path, v cty.Value, ty cty.Type, fields []*hclschema.Attribute, isSecret bool) {
	if len(c.findings) >= c.first+maxFindings {
		return
	}
	if !values.IsPlain(v) || !c.payForItems(1+len(fields)) {
		return
	}
	switch {
	case ty.IsCollectionType() && v.CanIterateElements():
		for it := v.ElementIterator(); it.Next(); {
			key, elem := it.Element()
			c.objectsIn(append(path, cty.IndexStep{Key: key}), elem, ty.ElementType(), fields, isSecret)
		}
	case ty.IsObjectType() && values.IsMapping(v.Type()):
		attrs := v.AsValueMap()
		for _, field := range fields {
			if attr, isSet := attrs[field.Name]; isSet {
				c.field(append(path, cty.GetAttrStep{Name: field.Name}), attr, field, isSecret)
			}
		}
	}
}

func (c *valueCheck) field(path cty.Path, v cty.Value, want *hclschema.Attribute, isSecret bool) {
	if _, deprecated := want.Description.Deprecation(); deprecated && !v.IsNull() {
		c.warn(bind.Deprecated("attribute", want.Name, want.Description, eval.Blame(c.expr, path).Range()))
	}
	c.value(strconv.Quote(want.Name), path, v, want, isSecret)
}

// labels holds each label of block to its constraint.
func (p *bodyCheck) labels(block *bind.Block, want *hclschema.Block) {
	for i := range want.Labels {
		p.label(block, i, &want.Labels[i])
	}
}

func (p *bodyCheck) label(block *bind.Block, i int, want *hclschema.Label) {
	rule, _ := p.rules.Of(&want.Constraint)
	if rule == nil {
		return
	}
	v, err := p.run.Convert(cty.StringVal(block.Labels[i]), constraint.TypeFor(want.Constraint))
	if err != nil {
		header := block.Header()
		p.fail(errLabelType.At(bind.LabelRange(&header, i), want.Name, values.ErrorText(err)))
		return
	}
	p.adopt(block.CheckLabel(p.run, rule, want.Name, i, v))
}
