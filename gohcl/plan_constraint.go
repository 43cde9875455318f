package gohcl

// This file works out which values a field allows, from its tag and its type.

import (
	"cmp"
	"fmt"
	"reflect"
	"time"

	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/constraint"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// formats knows types by name, so that no program has to link their packages.
var formats = map[string]hclschema.Format{
	"time.Duration":      hclschema.Duration,
	"time.Time":          hclschema.Time,
	"net/url.URL":        hclschema.URL,
	"net.IP":             hclschema.IP,
	"net/netip.Addr":     hclschema.IP,
	"net/netip.AddrPort": hclschema.IPPort,
	"net/netip.Prefix":   hclschema.IPPrefix,
	"regexp.Regexp":      hclschema.Regexp,
}

const cannotConstrain = "enum, min, max and match cannot apply to %s"

func (t *tag) isConstrained() bool {
	c := t.constraint
	return c.Enum != nil || hasBounds(c) || c.Pattern != ""
}

func hasBounds(c hclschema.Constraint) bool { return c.Min != cty.NilVal || c.Max != cty.NilVal }

// planConstraint makes m's plan enforce the constraint in its tag.
func (p *planner) planConstraint(m *member) {
	if !m.isConstrained() || m.value.kind == kindBroken {
		return
	}
	var rule *constraint.Rule
	err := convertConstraint(&m.constraint, m.value.leaf())
	if err == nil {
		rule, err = constraint.NewRule(m.constraint)
	}
	if err != nil {
		m.value = p.brokenValue(m.typ, &typeError{m.goName, err})
	} else {
		m.value = m.value.withRule(rule)
	}
}

// withRule returns a copy of v that holds each single value in it to rule.
func (v *valuePlan) withRule(rule *constraint.Rule) *valuePlan {
	narrowed := *v
	narrowed.underlying = nil
	if v.elem != nil {
		narrowed.elem = v.elem.withRule(rule)
	} else {
		narrowed.rule = rule
	}
	return &narrowed
}

// convertConstraint gives the values in c the type of what they apply to.
func convertConstraint(c *hclschema.Constraint, leaf *valuePlan) error {
	ty, isDuration := leaf.kind.primitiveType(), leaf.kind == kindDuration
	switch {
	case leaf.kind.takesAnyValue() && hasBounds(*c):
		ty = cty.Number
	case leaf.kind.takesAnyValue():
		ty = cty.String
	case ty == cty.DynamicPseudoType:
		return fmt.Errorf(cannotConstrain, leaf.typ)
	}
	switch {
	case hasBounds(*c) && ty != cty.Number && !isDuration:
		return fmt.Errorf("min and max need a number or a duration, not %s", leaf.typ)
	case ty != cty.String && c.Pattern != "":
		return fmt.Errorf("match needs a string, not %s", leaf.typ)
	case isDuration:
		c.Format = hclschema.Duration
	}
	err := cmp.Or(convertOption(&c.Min, ty, isDuration), convertOption(&c.Max, ty, isDuration))
	for i := range c.Enum {
		err = cmp.Or(err, convertOption(&c.Enum[i], ty, isDuration))
	}
	return err
}

// convertOption converts the text of an option, if there is one, to ty.
func convertOption(option *cty.Value, ty cty.Type, isDuration bool) (err error) {
	if *option == cty.NilVal {
		return nil
	}
	text := option.AsString()
	if isDuration {
		_, err = time.ParseDuration(text)
	} else if *option, err = (values.Converter{}).Convert(*option, ty); err != nil {
		err = fmt.Errorf("%q in its tag is not a %s", text, ty.FriendlyName())
	}
	return err
}

// withImplied returns c with what else a value must satisfy to fit the type of leaf.
func withImplied(c hclschema.Constraint, leaf *valuePlan) hclschema.Constraint {
	c.Format = formats[leaf.typ.PkgPath()+"."+leaf.typ.Name()]
	c.Integer = leaf.kind == kindInt || leaf.kind == kindUint || leaf.kind == kindBigInt
	var least, most cty.Value
	switch leaf.typ.Kind() {
	case reflect.Int8, reflect.Int16, reflect.Int32:
		half := int64(1) << (leaf.typ.Bits() - 1)
		least, most = values.Int(-half), values.Int(half-1)
	case reflect.Uint8, reflect.Uint16, reflect.Uint32:
		least, most = cty.Zero, values.Int(1<<leaf.typ.Bits()-1)
	case reflect.Uint, reflect.Uint64: // their greatest would only be noise in a manual
		least = cty.Zero
	}
	if c.Integer {
		c.Min, c.Max = cmp.Or(c.Min, least), cmp.Or(c.Max, most)
	}
	return c
}
