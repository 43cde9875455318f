package typecheck

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hcldec"
	"github.com/hcl/hcl/internal/bind"
	"github.com/zclconf/go-cty/cty"
)

// A checkedBody is the copy of a body. It has been read by its schema already, so
// it gives the same content whatever it is asked for.
type checkedBody struct {
	content hcl.BodyContent
	diags   hcl.Diagnostics // from that reading
	dynamic []madeBlock
	unknown bool // it stands for any number of blocks
	partial bool // it is only a part of a body, so nothing is missing from it
}

var (
	_ bind.Source        = (*checkedBody)(nil)
	_ hcldec.UnknownBody = (*checkedBody)(nil)
)

// newCheckedBody starts the copy of body.
func newCheckedBody(body hcl.Body) *checkedBody {
	return &checkedBody{content: hcl.BodyContent{Attributes: hcl.Attributes{}, MissingItemRange: body.MissingItemRange()}}
}

// bodyWithOnly returns a part of a body that holds nothing but block.
func bodyWithOnly(block *hcl.Block) *checkedBody {
	return &checkedBody{content: hcl.BodyContent{Blocks: hcl.Blocks{block}}, partial: true}
}

// add appends a block that has the given header and body.
func (b *checkedBody) add(header hcl.Block, body *checkedBody) {
	header.Body = body
	b.content.Blocks = append(b.content.Blocks, &header)
}

func (b *checkedBody) Collect(*bind.Shape) bind.Items {
	return bind.Items{BodyContent: b.content, Diagnostics: slices.Clone(b.diags), Damaged: b.partial || b.diags.HasErrors()}
}

func (b *checkedBody) Content(*hcl.BodySchema) (*hcl.BodyContent, hcl.Diagnostics) {
	return &b.content, b.diags
}

func (b *checkedBody) PartialContent(*hcl.BodySchema) (*hcl.BodyContent, hcl.Body, hcl.Diagnostics) {
	return &b.content, hcl.EmptyBody(), b.diags
}

func (b *checkedBody) JustAttributes() (hcl.Attributes, hcl.Diagnostics) {
	return b.content.Attributes, b.diags
}

func (b *checkedBody) MissingItemRange() hcl.Range { return b.content.MissingItemRange }

func (b *checkedBody) Unknown() bool { return b.unknown }

// A checkedExpr is the copy of an expression. Static analysis sees the original,
// so that a decoder can still point to a part of it.
type checkedExpr struct {
	hcl.Expression
	val cty.Value
}

func (e checkedExpr) Value(*hcl.EvalContext) (cty.Value, hcl.Diagnostics) { return e.val, nil }
func (e checkedExpr) UnwrapExpression() hcl.Expression                    { return e.Expression }
