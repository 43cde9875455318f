package specfile

// This file reads the spec blocks that read blocks.

import (
	"github.com/hcl/hcl/hcldec"
	"github.com/hcl/hcl/hcldec/internal/gotransform"
)

func (l *loader) blocks(specType string, c content, p place) hcldec.Spec {
	typeName := l.blockType(c, p, specType)
	switch specType {
	case "block":
		return &hcldec.BlockSpec{TypeName: typeName, Required: l.required(c, p), Nested: l.labelledBody(c)}
	case "block_map":
		keys := l.labels(c, true)
		return &hcldec.BlockMapSpec{TypeName: typeName, LabelNames: keys, Nested: l.withBodyOptions(l.body(c, keys), c, nil)}
	case "block_attrs":
		return l.blockAttrs(c, p, typeName)
	}
	return l.sequence(c, p, typeName, specType == "block_set")
}

// body reads the spec for the bodies of blocks that have the given labels.
func (l *loader) body(c content, labels []string) hcldec.Spec {
	return l.soleSpec(c, place{labels: labels, inBlock: true})
}

// labelledBody is body for blocks whose labels, if they have any, are not keys.
func (l *loader) labelledBody(c content) hcldec.Spec {
	labels := l.labels(c, false)
	return l.withBodyOptions(l.body(c, labels), c, labels)
}

func (l *loader) blockAttrs(c content, p place, typeName string) hcldec.Spec {
	ty, defaults := l.typeArgument(c.attrs["element_type"])
	spec := &hcldec.BlockAttrsSpec{TypeName: typeName, ElementType: ty, Required: l.required(c, p)}
	return withDefaults(l.constrained(spec, c, ty), forEachElement(defaults), c.missing)
}

func (l *loader) sequence(c content, p place, typeName string, isSet bool) hcldec.Spec {
	least, most := l.count(c, "min_items"), l.count(c, "max_items")
	if most > 0 && most < least {
		l.report(errEmptyRange.At(c.placeOf("max_items"), most, least))
	}
	if p.fallback {
		least, most = 0, 0
	}
	before := l.varying
	spec := hcldec.BlockListSpec{TypeName: typeName, Nested: l.labelledBody(c), MinItems: least, MaxItems: most}
	structureVaries := l.varying.structures > before.structures
	switch {
	case structureVaries && isSet:
		return transformed((*hcldec.BlockTupleSpec)(&spec), gotransform.New(c.missing, withoutRepeats))
	case structureVaries: // a common type would turn the numbers in one block into strings for another's sake
		return (*hcldec.BlockTupleSpec)(&spec)
	case l.varying.types > before.types:
		return mixedSequence((*hcldec.BlockTupleSpec)(&spec), isSet, c.missing)
	case isSet:
		return (*hcldec.BlockSetSpec)(&spec)
	}
	return &spec
}
