package hcldec

// The specs nested in a spec for blocks say which labels those must have.

import (
	"cmp"
	"fmt"

	"github.com/hcl/hcl/hclschema"
)

// labels returns all the labels that the blocks must have.
func (shape blockShape) labels() (labels []hclschema.Label) {
	for _, name := range shape.keys {
		labels = append(labels, hclschema.Label{Name: name, Key: true})
	}
	// name gives a name to the ith label after the keys, and adds any that are
	// lacking up to there.
	name := func(i int, text string) *hclschema.Label {
		for len(labels) <= len(shape.keys)+i {
			labels = append(labels, hclschema.Label{Name: fmt.Sprintf("missing%02d", len(labels)-len(shape.keys))})
		}
		label := &labels[len(shape.keys)+i]
		label.Name = text
		return label
	}
	walk(shape.nested, usage{}, func(spec Spec, u usage) {
		switch spec := spec.(type) {
		case *BodySpec:
			for i, text := range spec.LabelNames {
				name(i, text)
			}
		case *BlockLabelSpec:
			if spec.Index >= 0 {
				u.annotate(name(spec.Index, spec.Name))
			}
		case *LabelSpec:
			if i := labelNamed(spec.Name, labels); i >= 0 {
				u.annotate(&labels[i])
			}
		}
	})
	return labels
}

// annotate adds to label what is said of it here.
func (u usage) annotate(label *hclschema.Label) {
	label.Description = cmp.Or(label.Description, u.description)
	if u.constraint != nil {
		label.Constraint = tighter(label.Constraint, *u.constraint)
	}
}
