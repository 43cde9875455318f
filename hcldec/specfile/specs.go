package specfile

// This file has a method for each type of spec block that reads no blocks.

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hcldec"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/suggest"
	"github.com/zclconf/go-cty/cty"
)

// A place is what a spec block's surroundings say about it.
type place struct {
	name     string   // the label that an object gave it
	fallback bool     // it is within a default's fallback, so may demand nothing
	labels   []string // of the block whose body it reads
	inBlock  bool     // a spec for blocks lies between it and its definition
}

// named returns the place of a spec that is nested here and reads the same body.
func (p place) named(name string) place {
	p.name = name
	return p
}

func (l *loader) spec(block *hcl.Block, p place) hcldec.Spec {
	l.depth++
	defer func() { l.depth-- }()
	c := l.read(block.Body, schemas[block.Type])
	return l.described(l.ofType(block.Type, c, p), c)
}

func (l *loader) ofType(specType string, c content, p place) hcldec.Spec {
	switch specType {
	case "object":
		return l.withBodyOptions(l.object(c, p), c, nil)
	case "array":
		return l.withBodyOptions(l.array(c, p), c, nil)
	case "attr":
		return l.attr(c, p)
	case "source":
		return &hcldec.SourceSpec{Name: l.name(c, p, specType), Required: l.required(c, p)}
	case "label":
		return l.label(c, p)
	case "remain":
		l.varying.structures++
		return &hcldec.RemainSpec{}
	case "literal":
		return l.literal(c)
	case "default":
		return l.firstNonNull(c, p)
	case "transform":
		return l.transform(c, p)
	case "use":
		return l.use(c, p)
	}
	return l.blocks(specType, c, p)
}

func (l *loader) described(spec hcldec.Spec, c content) hcldec.Spec {
	if text := l.text(c, "description"); text != "" {
		return &hcldec.DescribedSpec{Wrapped: spec, Description: hclschema.Description(text)}
	}
	return spec
}

// withBodyOptions applies to spec the "open" argument in c, and gives its block labels.
func (l *loader) withBodyOptions(spec hcldec.Spec, c content, labels []string) hcldec.Spec {
	if open := l.flag(c, "open"); open || len(labels) > 0 {
		return &hcldec.BodySpec{Wrapped: spec, LabelNames: labels, Open: open}
	}
	return spec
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
		spec[name] = l.spec(block, p.named(block.Labels[0]))
	}
	return spec
}

func (l *loader) array(c content, p place) hcldec.Spec {
	spec := make(hcldec.TupleSpec, len(c.blocks))
	for i, block := range c.blocks {
		spec[i] = l.spec(block, p.named(""))
	}
	return spec
}

func (l *loader) attr(c content, p place) hcldec.Spec {
	ty, defaults := l.typeArgument(c.attrs["type"])
	spec := &hcldec.AttrSpec{Name: l.name(c, p, "attr"), Type: ty, Required: l.required(c, p)}
	return withDefaults(l.constrained(spec, c, ty), defaults, c.missing)
}

func (l *loader) label(c content, p place) hcldec.Spec {
	name := l.name(c, p, "label")
	labelsKnown := l.scanning == nil // those of a definition depend on its use
	if labelsKnown && name != "" && !slices.Contains(p.labels, name) {
		l.report(errNoLabel.At(c.placeOf("name"), diag.Clip(name), suggest.Hint(name, slices.Values(p.labels))))
	}
	return l.constrained(&hcldec.LabelSpec{Name: name}, c, cty.String)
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
	l.varying.types++
	spec := l.spec(c.blocks[0], p.named(""))
	p.fallback = true
	for _, block := range c.blocks[1:] {
		spec = &hcldec.DefaultSpec{Primary: spec, Default: l.spec(block, p.named(""))}
	}
	return spec
}

func (l *loader) transform(c content, p place) hcldec.Spec {
	if len(c.blocks) != 1 && !c.faulty {
		l.report(errTransformSpecs.At(c.missing, len(c.blocks)))
	}
	l.varying.types++
	spec := &hcldec.TransformExprSpec{TransformCtx: l.library, VarName: "nested"}
	if result := c.attrs["result"]; result != nil {
		spec.Expr = result.Expr
	}
	if len(c.blocks) > 0 {
		spec.Wrapped = l.spec(c.blocks[0], p.named(""))
	}
	return spec
}
