package hcldec

// This file turns a spec into a schema. With the others named schema_*.go, it
// is the one place that knows what each type of spec asks of a body.

import (
	"cmp"
	"slices"

	"github.com/hcl/hcl/hclschema"
	"github.com/zclconf/go-cty/cty"
)

// SchemaOf describes the bodies that spec reads, for the type checker, package
// hcldoc and the language server. If spec contains itself, so does the schema.
//
// An attribute or a type of block appears once, however many specs read it, with
// as much of what they all demand as one entry can say. Transforms and
// validations leave no trace, so a body that fits the schema may still fail to
// decode.
func SchemaOf(spec Spec) *hclschema.Body {
	t := schemaTree{alone: map[Spec]*hclschema.Body{}, joint: map[blockReader]jointBody{}}
	root := describe(spec)
	t.pending = []*layout{root}
	for len(t.pending) > 0 {
		parent := t.pending[0]
		t.pending = t.pending[1:]
		for i, block := range parent.Blocks {
			if block.Body == nil {
				block.Body = t.bodyOf(parent.readers[i])
			}
		}
	}
	return root.Body
}

// A schemaTree describes nested bodies, each once.
type schemaTree struct {
	alone   map[Spec]*hclschema.Body  // by the reader, or by the RecursiveSpec that is nested in it
	joint   map[blockReader]jointBody // by the first of the readers
	pending []*layout                 // whose blocks have no bodies yet
}

// A jointBody is the body of blocks that several specs read.
type jointBody struct {
	readers []blockReader
	body    *hclschema.Body
}

// bodyOf returns the body of the blocks that all of readers read.
//
// A spec that contains itself can form exponentially many such groups, so each
// reader leads only one. For any other it stands alone, which is less exact but
// not wrong, since the blocks must suit every reader.
func (t *schemaTree) bodyOf(readers []blockReader) *hclschema.Body {
	first := readers[0]
	if _, leads := t.joint[first]; !leads && len(readers) > 1 {
		t.joint[first] = jointBody{readers, t.newBody(readers)}
	}
	if joint := t.joint[first]; slices.Equal(joint.readers, readers) {
		return joint.body
	}
	var key Spec = first
	if shared, ok := first.blockShape().nested.(*RecursiveSpec); ok {
		key = shared
	}
	if t.alone[key] == nil {
		t.alone[key] = t.newBody(readers[:1])
	}
	return t.alone[key]
}

func (t *schemaTree) newBody(readers []blockReader) *hclschema.Body {
	l := describe(nil)
	for _, reader := range readers {
		walk(reader.blockShape().nested, usage{}, l.add)
	}
	t.pending = append(t.pending, l)
	return l.Body
}

// A layout is the schema of one body. Those of its blocks that have a nested spec
// have no bodies yet.
type layout struct {
	*hclschema.Body
	attrIndex  map[string]int
	blockIndex map[string]int
	readers    [][]blockReader // the specs that read each of Blocks
}

// describe returns the layout of the body that spec reads.
func describe(spec Spec) *layout {
	l := &layout{Body: new(hclschema.Body), attrIndex: map[string]int{}, blockIndex: map[string]int{}}
	walk(spec, usage{}, l.add)
	return l
}

// takesRemainder reports whether a [RemainSpec] reads the body.
func (l *layout) takesRemainder() bool { return l.OtherBlocks && !l.OtherAttributes.Unevaluated }

// add records what spec itself asks of the body, leaving aside the specs within it.
func (l *layout) add(spec Spec, u usage) {
	switch spec := spec.(type) {
	case ObjectSpec, TupleSpec:
		if !u.inGroup {
			l.Description = cmp.Or(l.Description, u.description)
		}
	case *AttrSpec:
		l.addAttribute(u.attribute(spec.Name, spec.Type, spec.Required))
	case *SourceSpec:
		attr := usage{description: u.description}.attribute(spec.Name, cty.NilType, spec.Required)
		attr.Unevaluated = true
		l.addAttribute(attr)
	case *RemainSpec:
		l.addOthers(usage{description: u.description}.attribute("", cty.NilType, false))
	case *BodySpec:
		if spec.Open {
			l.addOthers(&hclschema.Attribute{Type: cty.DynamicPseudoType, Unevaluated: true})
		}
	case *BlockSpec:
		l.addBlocks(spec, oneIf(spec.Required), 1, u)
	case *BlockAttrsSpec:
		elements := usage{constraint: u.constraint, fields: u.fields}.attribute("", spec.ElementType, false)
		l.addBlocks(spec, oneIf(spec.Required), 1, u).Body = &hclschema.Body{OtherAttributes: elements}
	case *BlockListSpec:
		l.addBlocks(spec, spec.MinItems, spec.MaxItems, u)
	case *BlockSetSpec:
		l.addBlocks(spec, spec.MinItems, spec.MaxItems, u)
	case *BlockTupleSpec:
		l.addBlocks(spec, spec.MinItems, spec.MaxItems, u)
	case *BlockMapSpec:
		l.addBlocks(spec, 0, 1, u)
	case *BlockObjectSpec:
		l.addBlocks(spec, 0, 1, u)
	}
}

func oneIf(required bool) int {
	if required {
		return 1
	}
	return 0
}

func (l *layout) addOthers(attrs *hclschema.Attribute) {
	l.OtherAttributes, l.OtherBlocks = mergeAttribute(l.OtherAttributes, attrs), true
}

func (l *layout) addAttribute(attr *hclschema.Attribute) {
	if i, known := l.attrIndex[attr.Name]; known {
		l.Attributes[i] = mergeAttribute(l.Attributes[i], attr)
		return
	}
	l.attrIndex[attr.Name] = len(l.Attributes)
	l.Attributes = append(l.Attributes, attr)
}

func (l *layout) addBlocks(reader blockReader, least, most int, u usage) *hclschema.Block {
	shape := reader.blockShape()
	i, known := l.blockIndex[shape.typeName]
	if !known {
		i = len(l.Blocks)
		l.blockIndex[shape.typeName] = i
		l.Blocks = append(l.Blocks, &hclschema.Block{Type: shape.typeName})
		l.readers = append(l.readers, nil)
	}
	l.readers[i] = append(l.readers[i], reader)

	block := l.Blocks[i]
	block.Labels = longerLabels(block.Labels, shape.labels())
	block.Description = cmp.Or(block.Description, u.description)
	if !u.fallback {
		block.Min = max(block.Min, least)
	}
	if most > 0 { // zero means no maximum
		block.Max = min(most, cmp.Or(block.Max, most))
	}
	return block
}
