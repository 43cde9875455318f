package json

import (
	"github.com/hcl/hcl/internal/bind"
)

var _ bind.Source = (*body)(nil)

// Collect lists the body's items for the binder. A property that the schema does
// not list can only be an attribute, since nothing says that it is a block.
func (b *body) Collect(shape *bind.Shape) bind.Items {
	r := reader{doc: b.doc}
	names := r.properties(b, make([]int32, 0, usualSize))
	items := bind.Items{Damaged: len(r.diags) > 0 || b.doc.nodes[b.node].damaged}
	items.Attributes = r.makeAttributes(len(names))
	left := names[:0]
	for _, name := range names {
		text := b.doc.unquoted(name)
		switch header, isBlock := shape.Header(text); {
		case shape.Lists(text):
			r.attribute(items.Attributes, name, text, errSetTwice)
		case isBlock:
			earlier := len(r.diags)
			r.findBlocks(&header, append(make([]int32, 0, 4), name))
			if len(r.diags) > earlier {
				items.Withheld = append(items.Withheld, text)
			}
		case shape.Schema.OtherAttributes != nil && text != commentName:
			r.attribute(items.Attributes, name, text, errDefinedTwice)
		default:
			left = append(left, name)
		}
	}
	items.Blocks, items.Strays, items.Diagnostics = r.blocks, b.strays(left), r.diags
	return items
}
