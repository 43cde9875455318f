package gohcl

// This file turns plans into the public description of a format.

import (
	"errors"
	"reflect"

	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/bind"
	"github.com/zclconf/go-cty/cty"
)

// SchemaOf describes what [Unmarshal] accepts for v, which is a struct or a map,
// or a pointer to one; only its type matters. The type checker, JSON Schemas,
// reference pages and the language server all work from the result, which is
// shared between calls and must not be changed.
//
// The error names the field whose type or tag cannot work.
func SchemaOf(v any) (*hclschema.Body, error) {
	t := reflect.TypeOf(v)
	if t == nil {
		return nil, errors.New("gohcl: nil has no schema")
	}
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	plan, err := bodyPlanFor(planKey{t, modern, forDecoding})
	if err != nil {
		return nil, fromPackage(err)
	}
	return plan.base().schema, nil
}

// describe returns b's schema, and makes it on the first call. Like a plan, it is
// recorded before it is complete, so that types may recur.
func (b *bodyPlan) describe() *hclschema.Body {
	b = b.base()
	if b.schema == nil {
		b.schema = new(hclschema.Body)
		b.addTo(b.schema)
	}
	return b.schema
}

// newShape returns the shape by which b reads a body. A remain field has its own.
func (b *bodyPlan) newShape() *bind.Shape {
	s, whole := b.fields, b.schema
	if s == nil || s.remain == nil {
		return bind.NewShape(whole, bind.StructCodes)
	}
	own := &hclschema.Body{Attributes: whole.Attributes[:len(s.attrs)], Blocks: whole.Blocks[:len(s.blocks)]}
	return bind.NewShape(own, bind.StructCodes).PartOf(whole)
}

// addTo adds to schema all that b accepts, in its remainder too. A name that is
// listed already never reaches a remainder.
func (b *bodyPlan) addTo(schema *hclschema.Body) {
	switch b.kind {
	case bodyPointer, bodyAny:
		b.elem.addTo(schema)
	case bodyRaw:
		schema.OtherAttributes = describeValue(new(hclschema.Attribute), nil)
		schema.OtherBlocks = true
	case bodyMap:
		schema.OtherAttributes = describeValue(new(hclschema.Attribute), b.items.elem)
		schema.OtherBlocks = b.takesBlocks()
	case bodyStruct:
		for _, m := range b.fields.attrs {
			if attr := m.describeAttribute(); schema.Attribute(m.name) == nil {
				schema.Attributes = append(schema.Attributes, attr)
			}
		}
		for _, m := range b.fields.blocks {
			if block := m.describeBlock(); schema.Block(m.name) == nil {
				schema.Blocks = append(schema.Blocks, block)
			}
		}
		if m := b.fields.remain; m != nil {
			m.body.addTo(schema)
		}
	}
}

// takesBlocks reports whether b is a map of any values, which blocks can fill too.
func (b *bodyPlan) takesBlocks() bool {
	return b.kind == bodyMap && b.items.elem != nil && b.items.elem.kind == kindAny
}

func (m *member) describeAttribute() *hclschema.Attribute {
	if m.attrSchema != nil {
		return m.attrSchema
	}
	attr := &hclschema.Attribute{Name: m.name, Description: m.doc, Required: m.required, Constraint: m.constraint}
	m.attrSchema = attr
	describeValue(attr, m.value)
	attr.Constraint.NotNull = m.required && !attr.Unevaluated && !m.value.holdsNull()
	attr.Default = m.defaultValue(attr.Type)
	return attr
}

// describeValue fills in what follows from an attribute's plan, which is nil if
// the field takes the whole attribute. It returns attr.
func describeValue(attr *hclschema.Attribute, plan *valuePlan) *hclschema.Attribute {
	if plan == nil {
		attr.Type, attr.Unevaluated = cty.DynamicPseudoType, true
		return attr
	}
	leaf := plan.leaf()
	attr.Type, attr.Constraint = plan.describe(), withImplied(attr.Constraint, leaf)
	attr.Unevaluated, attr.Secret = leaf.kind.isUnevaluated(), leaf.kind == kindSecret
	if leaf.kind == kindStruct {
		for _, m := range leaf.fields.attrs {
			attr.Fields = append(attr.Fields, m.describeAttribute())
		}
	}
	return attr
}

func (m *member) describeBlock() *hclschema.Block {
	if m.blockSchema != nil {
		return m.blockSchema
	}
	block := &hclschema.Block{Type: m.name, Description: m.doc, Labels: m.describeLabels(), Referable: m.referable}
	m.blockSchema = block
	switch {
	case m.sequence == nil:
		block.Max = 1
	case m.sequence.Kind() == reflect.Array:
		block.Max = m.sequence.Len()
	}
	if m.required {
		block.Min = block.Max
	}
	block.Body = m.body.describe()
	for _, v := range m.body.variants() {
		block.Variants = append(block.Variants, &hclschema.Variant{Name: v.name, Description: v.doc, Body: v.body.describe()})
	}
	return block
}

// describeLabels lists a block's labels. After any that picks a variant, maps are
// keyed by the first and fields take the last, so one label may serve as both.
func (m *member) describeLabels() []hclschema.Label {
	var labels []hclschema.Label
	if len(m.body.variants()) > 0 {
		labels = append(labels, hclschema.Label{Name: "kind"})
	}
	fields := m.body.labels()
	for range len(m.keys) - len(fields) {
		labels = append(labels, hclschema.Label{Name: "name"})
	}
	for _, f := range fields {
		labels = append(labels, hclschema.Label{Name: f.name, Description: f.doc, Constraint: withImplied(f.constraint, f.value)})
	}
	for i, key := range m.keys {
		label := &labels[m.firstKey()+i]
		label.Key, label.Constraint = true, withImplied(label.Constraint, key)
	}
	return labels
}

// describe returns the type to which a value must convert to suit v. Where no type
// says just that, it is the dynamic one, so that a checker refuses nothing valid.
func (v *valuePlan) describe() cty.Type {
	if v.described == cty.NilType {
		v.described = cty.DynamicPseudoType // for any part that leads back to v
		v.described = v.impliedType()
	}
	return v.described
}

func (v *valuePlan) impliedType() cty.Type {
	switch {
	case v.kind == kindPointer:
		return v.elem.describe()
	case v.kind == kindStruct && v.fields.remain == nil:
		return v.fields.objectType()
	case v.elem == nil:
		return v.kind.primitiveType()
	case v.isBytes || v.elem.describe().HasDynamicTypes(): // a collection type would make the elements alike
		return cty.DynamicPseudoType
	case v.kind == kindMap:
		return cty.Map(v.elem.describe())
	}
	return cty.List(v.elem.describe())
}

func (s *structPlan) objectType() cty.Type {
	types := map[string]cty.Type{}
	var optional []string
	for _, m := range s.attrs {
		types[m.name] = m.value.describe()
		if !m.required {
			optional = append(optional, m.name)
		}
	}
	return cty.ObjectWithOptionalAttrs(types, optional)
}

// primitiveType returns the type in which k is written, or else the dynamic one.
func (k valueKind) primitiveType() cty.Type {
	switch k {
	case kindString, kindDuration, kindText, kindURL, kindSecret:
		return cty.String
	case kindInt, kindUint, kindFloat, kindBigInt, kindBigFloat, kindNumeral:
		return cty.Number
	case kindBool:
		return cty.Bool
	}
	return cty.DynamicPseudoType
}
