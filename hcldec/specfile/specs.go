package specfile

// This file has a method for each type of spec block.

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hcldec"
	"github.com/zclconf/go-cty/cty"
)

// A place is what a spec block's surroundings say about it.
type place struct {
	name     string // the label that an object gave it
	fallback bool   // it is within a default's fallback, so may demand nothing
}

// unnamed returns the place of a spec that is nested here and reads the same body.
func (p place) unnamed() place { return place{fallback: p.fallback} }

var specTypes = []string{
	"object", "array", "attr", "literal", "default", "transform",
	"block", "block_list", "block_set", "block_map", "block_attrs",
}

func specHeaders(labels ...string) []hcl.BlockHeaderSchema {
	headers := make([]hcl.BlockHeaderSchema, len(specTypes))
	for i, typeName := range specTypes {
		headers[i] = hcl.BlockHeaderSchema{Type: typeName, LabelNames: labels}
	}
	return headers
}

// schemas holds the schema of each type of spec block.
var schemas = func() map[string]*hcl.BodySchema {
	type arguments = []hcl.AttributeSchema
	nested := specHeaders()
	sequence := &hcl.BodySchema{Attributes: arguments{{Name: "block_type"}, {Name: "min_items"}, {Name: "max_items"}}, Blocks: nested}
	return map[string]*hcl.BodySchema{
		"object":      {Blocks: specHeaders("key")},
		"array":       {Blocks: nested},
		"attr":        {Attributes: arguments{{Name: "name"}, {Name: "type"}, {Name: "required"}}},
		"literal":     {Attributes: arguments{{Name: "value", Required: true}}},
		"default":     {Blocks: nested},
		"transform":   {Attributes: arguments{{Name: "result", Required: true}}, Blocks: nested},
		"block":       {Attributes: arguments{{Name: "block_type"}, {Name: "required"}}, Blocks: nested},
		"block_list":  sequence,
		"block_set":   sequence,
		"block_map":   {Attributes: arguments{{Name: "block_type"}, {Name: "labels", Required: true}}, Blocks: nested},
		"block_attrs": {Attributes: arguments{{Name: "block_type"}, {Name: "element_type", Required: true}, {Name: "required"}}},
	}
}()

func (l *loader) spec(block *hcl.Block, p place) hcldec.Spec {
	c := l.read(block.Body, schemas[block.Type])
	switch block.Type {
	case "object":
		return l.object(c, p)
	case "array":
		return l.array(c, p)
	case "attr":
		return l.attr(c, p)
	case "literal":
		return l.literal(c)
	case "default":
		return l.firstNonNull(c, p)
	case "transform":
		return l.transform(c, p)
	}
	typeName := l.blockType(c, p, block.Type)
	switch block.Type {
	case "block":
		return &hcldec.BlockSpec{TypeName: typeName, Required: l.required(c, p), Nested: l.soleSpec(c, place{})}
	case "block_map":
		return &hcldec.BlockMapSpec{TypeName: typeName, LabelNames: l.labels(c), Nested: l.soleSpec(c, place{})}
	case "block_attrs":
		return l.blockAttrs(c, p, typeName)
	}
	return l.sequence(c, p, typeName, block.Type == "block_set")
}

// soleSpec reads the spec block in a body that must have exactly one.
func (l *loader) soleSpec(c content, p place) hcldec.Spec {
	switch {
	case len(c.blocks) > 1:
		l.report(errSecondSpec.At(c.blocks[1].DefRange))
	case len(c.blocks) == 0:
		l.lacksSpec(c)
		return nil
	}
	return l.spec(c.blocks[0], p)
}

func (l *loader) lacksSpec(c content) {
	if !c.faulty {
		l.report(errNoSpec.At(c.missing))
	}
}

func (l *loader) object(c content, p place) hcldec.Spec {
	spec := make(hcldec.ObjectSpec, len(c.blocks))
	defined := make(map[string]*hcl.Block, len(c.blocks))
	for _, block := range c.blocks {
		name := cty.NormalizeString(block.Labels[0])
		if first := defined[name]; first != nil {
			l.report(errRepeatedProperty.At(block.DefRange, name, first.DefRange))
		} else {
			defined[name] = block
		}
		spec[name] = l.spec(block, place{block.Labels[0], p.fallback})
	}
	return spec
}

func (l *loader) array(c content, p place) hcldec.Spec {
	spec := make(hcldec.TupleSpec, len(c.blocks))
	for i, block := range c.blocks {
		spec[i] = l.spec(block, p.unnamed())
	}
	return spec
}

func (l *loader) attr(c content, p place) hcldec.Spec {
	name, ok := l.selector(c, p, "name")
	if !ok {
		l.report(errNoName.At(c.missing))
	}
	ty, defaults := l.constraint(c.attrs["type"])
	return withDefaults(&hcldec.AttrSpec{Name: name, Type: ty, Required: l.required(c, p)}, defaults, c.missing)
}

func (l *loader) literal(c content) hcldec.Spec {
	return &hcldec.LiteralSpec{Value: l.argument(c, "value", cty.DynamicPseudoType)}
}

func (l *loader) firstNonNull(c content, p place) hcldec.Spec {
	switch len(c.blocks) {
	case 0:
		l.lacksSpec(c)
		return nil
	case 1:
		if !c.faulty {
			l.report(warnNoFallback.At(c.missing))
		}
	}
	l.open++
	spec := l.spec(c.blocks[0], p.unnamed())
	for _, block := range c.blocks[1:] {
		spec = &hcldec.DefaultSpec{Primary: spec, Default: l.spec(block, place{fallback: true})}
	}
	return spec
}

func (l *loader) transform(c content, p place) hcldec.Spec {
	if len(c.blocks) != 1 && !c.faulty {
		l.report(errTransformSpecs.At(c.missing, len(c.blocks)))
	}
	l.open++
	spec := &hcldec.TransformExprSpec{TransformCtx: l.library, VarName: "nested"}
	if result := c.attrs["result"]; result != nil {
		spec.Expr = result.Expr
	}
	if len(c.blocks) > 0 {
		spec.Wrapped = l.spec(c.blocks[0], p.unnamed())
	}
	return spec
}

func (l *loader) blockAttrs(c content, p place, typeName string) hcldec.Spec {
	ty, defaults := l.constraint(c.attrs["element_type"])
	spec := &hcldec.BlockAttrsSpec{TypeName: typeName, ElementType: ty, Required: l.required(c, p)}
	return withDefaults(spec, forEachElement(defaults), c.missing)
}

func (l *loader) sequence(c content, p place, typeName string, isSet bool) hcldec.Spec {
	least, most := l.count(c, "min_items"), l.count(c, "max_items")
	if most > 0 && most < least {
		l.report(errEmptyRange.At(c.attrs["max_items"].Expr.Range(), most, least))
	}
	if p.fallback {
		least, most = 0, 0
	}
	open := l.open
	spec := hcldec.BlockListSpec{TypeName: typeName, Nested: l.soleSpec(c, place{}), MinItems: least, MaxItems: most}
	switch {
	case l.open > open:
		return mixedSequence((*hcldec.BlockTupleSpec)(&spec), isSet, c.missing)
	case isSet:
		return (*hcldec.BlockSetSpec)(&spec)
	}
	return &spec
}
