package hcldec

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/bind"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/jsonview"
	"github.com/zclconf/go-cty/cty"
)

// A RemainSpec gives an object of all that no other spec reads in the body.
//
// An attribute gives its value. A block gives such an object for its own body,
// under its type and then under each of its labels; blocks with the same type and
// labels give a tuple. In JSON, all that remains counts as attributes.
type RemainSpec struct{}

func (spec *RemainSpec) impliedType(typeOf) cty.Type { return cty.DynamicPseudoType }

func (spec *RemainSpec) compile(s *scope) reader {
	want, nested := newDemand(cty.DynamicPseudoType, nil, errAttributeType), s.nested(blockShape{nested: spec})
	return func() cty.Value {
		root := branch{children: map[string]*branch{}}
		for _, attr := range s.match.OtherAttributes {
			if s.owner == nil && attr.Name == jsonview.SchemaProperty {
				continue
			}
			v := s.attributeValue(attr.Name, bind.AttributeOf(attr), want)
			s.insert(&root, []string{attr.Name}, attr.NameRange, true, v)
		}
		for _, header := range s.match.OtherBlocks {
			b := bind.BlockOf(header)
			v, known := nested.decodeElement(&b)
			if !known {
				return cty.DynamicVal
			}
			s.insert(&root, append([]string{header.Type}, header.Labels...), header.DefRange, false, v)
		}
		return root.value()
	}
}

// A branch is what remains under one name, or one path of a type and labels. It
// has either values or children.
type branch struct {
	values   []cty.Value
	children map[string]*branch
	first    hcl.Range // of the item that made it
	alone    bool      // it is an attribute, so nothing can join it
}

// insert puts v, which is written at rng, at the end of path.
func (d *decoder) insert(b *branch, path []string, rng hcl.Range, alone bool, v cty.Value) {
	if !d.payForLabels(len(path) - 1) {
		d.run.Locate(rng)
		return
	}
	for i, name := range path {
		name = cty.NormalizeString(name)
		isLast, child := i == len(path)-1, b.children[name]
		if child == nil {
			child = &branch{first: rng, alone: alone}
			b.children[name] = child
			if !isLast {
				child.children = map[string]*branch{}
			}
		} else if endsHere := child.children == nil; child.alone || endsHere != isLast {
			d.report(errRemainsClash.At(rng, diag.Clip(path[0]), child.first))
			return
		}
		b = child
	}
	b.values = append(b.values, v)
}

func (b *branch) value() cty.Value {
	switch {
	case len(b.values) == 1:
		return b.values[0]
	case len(b.values) > 1:
		return cty.TupleVal(b.values)
	}
	attrs := make(map[string]cty.Value, len(b.children))
	for name, child := range b.children {
		attrs[name] = child.value()
	}
	return cty.ObjectVal(attrs)
}
