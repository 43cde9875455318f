package load

// This file lays overrides over a body. It reads every layer once, however many
// there are, and hashes only the headers of the types that some override has.

import (
	"maps"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hcldec"
	"github.com/hcl/hcl/internal/bind"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
)

// An overlay is a body in which each layer overrides those before it.
type overlay struct {
	layers []hcl.Body
	ctx    *hcl.EvalContext // whose limits apply
}

var (
	_ bind.Source        = overlay{}
	_ hcldec.MarkedBody  = overlay{}
	_ hcldec.UnknownBody = overlay{}
)

func newOverlay(layers []hcl.Body, ctx *hcl.EvalContext) hcl.Body {
	if len(layers) == 1 {
		return layers[0]
	}
	return overlay{layers, ctx}
}

func (o overlay) MissingItemRange() hcl.Range { return o.layers[0].MissingItemRange() }

func (o overlay) Unknown() bool { return slices.ContainsFunc(o.layers, isUnknownBody) }

func (o overlay) BodyValueMarks() cty.ValueMarks {
	var marks []any
	for _, layer := range o.layers {
		marks = slices.AppendSeq(marks, maps.Keys(bind.MarksOf(layer)))
	}
	return cty.NewValueMarks(marks...)
}

func isUnknownBody(body hcl.Body) bool {
	unknown, ok := body.(hcldec.UnknownBody)
	return ok && unknown.Unknown()
}

func (o overlay) Collect(shape *bind.Shape) bind.Items {
	var all bind.Items
	contents := make([]*hcl.BodyContent, len(o.layers))
	for i, layer := range o.layers {
		items := bind.Collect(layer, shape)
		for j := range items.Strays {
			items.Strays[j].Overrides = i > 0
		}
		all.AddFaults(items)
		contents[i] = &items.BodyContent
	}
	content, stopped := o.combine(contents)
	all.BodyContent = *content
	all.AddFaults(bind.Items{Diagnostics: stopped, Damaged: len(stopped) > 0})
	return all
}

func (o overlay) Content(schema *hcl.BodySchema) (*hcl.BodyContent, hcl.Diagnostics) {
	return o.read(schema, func(i int, s *hcl.BodySchema) (*hcl.BodyContent, hcl.Diagnostics) { return o.layers[i].Content(s) })
}

func (o overlay) PartialContent(schema *hcl.BodySchema) (*hcl.BodyContent, hcl.Body, hcl.Diagnostics) {
	rest := overlay{make([]hcl.Body, len(o.layers)), o.ctx}
	content, diags := o.read(schema, func(i int, s *hcl.BodySchema) (content *hcl.BodyContent, diags hcl.Diagnostics) {
		content, rest.layers[i], diags = o.layers[i].PartialContent(s)
		return content, diags
	})
	return content, rest, diags
}

func (o overlay) JustAttributes() (hcl.Attributes, hcl.Diagnostics) {
	content, diags := o.read(&hcl.BodySchema{}, func(i int, _ *hcl.BodySchema) (*hcl.BodyContent, hcl.Diagnostics) {
		attrs, diags := o.layers[i].JustAttributes()
		return &hcl.BodyContent{Attributes: attrs}, diags
	})
	return content.Attributes, diags
}

// A layerReader applies a schema to the ith layer.
type layerReader func(i int, schema *hcl.BodySchema) (*hcl.BodyContent, hcl.Diagnostics)

// read requires nothing of the overrides, and of the first layer only what they
// do not supply.
func (o overlay) read(schema *hcl.BodySchema, readLayer layerReader) (*hcl.BodyContent, hcl.Diagnostics) {
	contents := make([]*hcl.BodyContent, len(o.layers))
	diags := make([]hcl.Diagnostics, len(o.layers))
	supplied, relaxed := hcl.Attributes{}, waive(schema, func(string) bool { return true })
	for i := 1; i < len(o.layers); i++ {
		contents[i], diags[i] = readLayer(i, relaxed)
		maps.Copy(supplied, contents[i].Attributes)
	}
	contents[0], diags[0] = readLayer(0, waive(schema, func(name string) bool { return supplied[name] != nil }))
	content, stopped := o.combine(contents)
	return content, append(slices.Concat(diags...), stopped...)
}

// waive returns a schema that no longer requires the attributes that are supplied.
func waive(schema *hcl.BodySchema, isSupplied func(name string) bool) *hcl.BodySchema {
	attrs := slices.Clone(schema.Attributes)
	for i, attr := range attrs {
		attrs[i].Required = attr.Required && !isSupplied(attr.Name)
	}
	return &hcl.BodySchema{Attributes: attrs, Blocks: schema.Blocks}
}

// combine lays each of contents over those before it. Its diagnostics say only
// that a limit was passed.
func (o overlay) combine(contents []*hcl.BodyContent) (*hcl.BodyContent, hcl.Diagnostics) {
	combined := &hcl.BodyContent{Attributes: hcl.Attributes{}, MissingItemRange: o.MissingItemRange()}
	pile := blockPile{run: eval.Join(o.ctx), overridden: map[string]bool{}, places: map[header][]*place{}}
	for _, content := range contents[1:] {
		for _, block := range content.Blocks {
			// A dynamic block that is read unexpanded is not the block that it makes.
			pile.overridden[block.Type] = block.Type != bind.DynamicType
		}
	}
	for _, content := range contents {
		maps.Copy(combined.Attributes, content.Attributes)
		pile.lay(content.Blocks)
	}
	if !pile.run.Spent() {
		combined.Blocks = pile.blocks(o.ctx)
	}
	return combined, pile.run.End(nil, combined.MissingItemRange)
}

// A blockPile gathers the blocks of one layer after another. They keep the order
// of the first layer, and those that only a later one has come last.
type blockPile struct {
	run        eval.Run
	overridden map[string]bool // the types that some override has
	order      []*place
	places     map[header][]*place
}

// A header is a block's type and labels.
type header struct {
	typeName string
	count    int
	labels   string
}

// A place holds a block, and those that are merged into it.
type place struct {
	merged hcl.Blocks
	after  []*place // if several blocks replaced the one that was here, all but the first
}

// lay puts the blocks of one layer over those so far. A lone block merges into a
// lone one with the same header. Otherwise the new ones replace the old.
func (p *blockPile) lay(blocks hcl.Blocks) {
	headers, layer := make([]header, len(blocks)), map[header][]*place{}
	fresh := make([]*place, len(blocks))
	for i, block := range blocks {
		fresh[i] = &place{merged: hcl.Blocks{block}}
		if p.overridden[block.Type] && !p.run.Spent() {
			headers[i] = p.headerOf(block)
			layer[headers[i]] = append(layer[headers[i]], fresh[i])
		}
	}
	for i, h := range headers {
		switch old, replacing := p.places[h], layer[h]; {
		case old == nil:
			p.order = append(p.order, fresh[i])
		case fresh[i] != replacing[0]: // the first with its header has dealt with them all
		case len(old) == 1 && len(replacing) == 1:
			old[0].merged = append(old[0].merged, blocks[i])
		default:
			p.replace(h, replacing)
		}
	}
	for h, added := range layer {
		if p.places[h] == nil {
			p.places[h] = added
		}
	}
}

// replace empties the places of the blocks that have the header h, and puts all the
// new ones where the first of those was.
func (p *blockPile) replace(h header, replacing []*place) {
	old := p.places[h]
	for _, emptied := range old {
		*emptied = place{}
	}
	*old[0] = place{merged: replacing[0].merged, after: slices.Clone(replacing[1:])}
	p.places[h] = append(old[:1], replacing[1:]...)
}

// headerOf returns the header of block, which it pays for.
func (p *blockPile) headerOf(block *hcl.Block) header {
	labels := bind.LabelKey(block.Labels)
	p.run.Pay(budget.Step.For(1) + budget.Text.For(len(labels)))
	return header{block.Type, len(block.Labels), labels}
}

func (p *blockPile) blocks(ctx *hcl.EvalContext) (blocks hcl.Blocks) {
	for _, first := range p.order {
		for _, at := range append([]*place{first}, first.after...) {
			if len(at.merged) > 0 {
				blocks = append(blocks, at.block(ctx))
			}
		}
	}
	return blocks
}

func (at *place) block(ctx *hcl.EvalContext) *hcl.Block {
	layers := make([]hcl.Body, len(at.merged))
	for i, block := range at.merged {
		layers[i] = block.Body
	}
	merged := *at.merged[0]
	merged.Body = newOverlay(layers, ctx)
	return &merged
}
