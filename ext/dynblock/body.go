package dynblock

import (
	"slices"
	"sync/atomic"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/bind"
	"github.com/hcl/hcl/internal/bodies"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
)

// An expandedBody presents the dynamic blocks of another body as ordinary ones.
type expandedBody struct {
	*settings
	original hcl.Body
	taken    []string // types of block that PartialContent has read

	iterators *iterator      // those in scope, innermost first
	marks     cty.ValueMarks // of the for_each that made this body
	unknown   bool           // it stands for any number of bodies

	madeIn  *hcl.EvalContext // the context of the reading that made this body, if any
	wasRead atomic.Bool
}

var (
	_ bind.Source     = (*expandedBody)(nil)
	_ bind.MarkedBody = (*expandedBody)(nil)
	_ bind.BoundExpr  = (*boundExpr)(nil)
)

// Unknown implements hcldec.UnknownBody.
func (b *expandedBody) Unknown() bool { return b.unknown }

// BodyValueMarks implements hcldec.MarkedBody.
func (b *expandedBody) BodyValueMarks() cty.ValueMarks { return b.marks }

func (b *expandedBody) MissingItemRange() hcl.Range { return b.original.MissingItemRange() }

func (b *expandedBody) Content(s *hcl.BodySchema) (*hcl.BodyContent, hcl.Diagnostics) {
	content, diags := b.original.Content(withDynamic(s))
	r := b.startReading(headersOf(s), diags)
	content, diags = r.expand(content)
	strayDiags, _ := bodies.Explain(r.strays, s, nil)
	return content, diag.Sort(append(diags, strayDiags...))
}

// Collect lists the body's items for the binder.
func (b *expandedBody) Collect(shape *bind.Shape) bind.Items {
	items := bind.Collect(b.original, shape.Unexpanded())
	r := b.startReading(shape.Header, items.Diagnostics)
	r.strays, r.others, r.asWritten = items.Strays, shape.Schema, shape.KeepsDynamic()
	content, diags := r.expand(&items.BodyContent)
	items.BodyContent, items.Diagnostics, items.Strays = *content, diags, r.strays
	items.Withheld = append(items.Withheld, r.withheld...)
	items.Dynamic, items.Damaged = true, items.Damaged || r.run.Spent()
	return items
}

func (b *expandedBody) PartialContent(s *hcl.BodySchema) (*hcl.BodyContent, hcl.Body, hcl.Diagnostics) {
	content, _, diags := b.original.PartialContent(withDynamic(s))
	r := b.startReading(headersOf(s), diags)
	content, diags = r.expand(content)

	// The rest keeps all the dynamic blocks, in their places among the others.
	_, left, _ := b.original.PartialContent(s)
	rest := r.child(left, b.iterators, b.marks)
	rest.taken = slices.Clone(b.taken)
	for _, header := range s.Blocks {
		rest.taken = append(rest.taken, header.Type)
	}
	return content, rest, diags
}

func (b *expandedBody) JustAttributes() (hcl.Attributes, hcl.Diagnostics) {
	body, diags := b.withoutTaken()
	attrs, more := body.JustAttributes()
	content, diags := b.startReading(nil, append(diags, more...)).expand(&hcl.BodyContent{Attributes: attrs})
	return content.Attributes, diags
}

// withoutTaken returns the original body, less its dynamic blocks if some have
// been read. It reports the others, as JustAttributes would.
func (b *expandedBody) withoutTaken() (hcl.Body, hcl.Diagnostics) {
	if len(b.taken) == 0 {
		return b.original, nil
	}
	content, rest, _ := b.original.PartialContent(withDynamic(&hcl.BodySchema{}))
	var diags hcl.Diagnostics
	for _, block := range content.Blocks {
		if !slices.Contains(b.taken, block.Labels[0]) {
			diags = append(diags, bodies.UnexpectedBlock(block.Type, block.TypeRange))
		}
	}
	return rest, diags
}

// bindAll returns attrs as they stand in this body.
func (b *expandedBody) bindAll(attrs hcl.Attributes) hcl.Attributes {
	if b.iterators == nil {
		return attrs
	}
	bound := make(hcl.Attributes, len(attrs))
	for name, attr := range attrs {
		copied := *attr
		if b.unknown {
			copied.Expr = hcl.StaticExpr(cty.DynamicVal.WithMarks(b.marks), attr.Expr.Range())
		} else {
			copied.Expr = b.iterators.bind(attr.Expr, b.marks)
		}
		bound[name] = &copied
	}
	return bound
}

// context returns the context in which to expand the body now. The first
// reading of a nested body goes on with the budget of the reading that made it.
// Any other starts afresh, so that a body can be read any number of times.
func (b *expandedBody) context() *hcl.EvalContext {
	if b.madeIn != nil {
		isFirst := !b.wasRead.Swap(true)
		if isFirst || eval.Join(b.madeIn).Spent() {
			return b.madeIn
		}
	}
	// This run is never ended, as there is no telling when the last of the
	// nested bodies will be read.
	ctx, _ := eval.Begin(b.ctx)
	return ctx
}
