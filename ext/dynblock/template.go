package dynblock

// This file reads what a dynamic block says, without evaluating any of it.

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/bind"
	"github.com/hcl/hcl/internal/describe"
)

func isDynamic(block *hcl.Block) bool {
	return block.Type == bind.DynamicType && len(block.Labels) == 1
}

// withDynamic returns a schema that also allows dynamic blocks.
func withDynamic(s *hcl.BodySchema) *hcl.BodySchema {
	dynamic := hcl.BlockHeaderSchema{Type: bind.DynamicType, LabelNames: []string{"type"}}
	return &hcl.BodySchema{Attributes: s.Attributes, Blocks: append(slices.Clip(s.Blocks), dynamic)}
}

// The schemas of a dynamic block, for types of block with and without labels.
var (
	unlabelledSchema = &hcl.BodySchema{
		Attributes: []hcl.AttributeSchema{{Name: "for_each", Required: true}, {Name: "iterator"}},
		Blocks:     []hcl.BlockHeaderSchema{{Type: "content"}},
	}
	labelledSchema = &hcl.BodySchema{
		Attributes: slices.Concat(unlabelledSchema.Attributes, []hcl.AttributeSchema{{Name: "labels", Required: true}}),
		Blocks:     unlabelledSchema.Blocks,
	}
)

// A template is a dynamic block, taken apart.
type template struct {
	block    *hcl.Block
	forEach  hcl.Expression
	iterator string
	labels   []hcl.Expression
	content  hcl.Body
}

// readTemplate reads a dynamic block that makes blocks with the given header.
func readTemplate(block *hcl.Block, header hcl.BlockHeaderSchema) (template, hcl.Diagnostics) {
	s := unlabelledSchema
	if len(header.LabelNames) > 0 {
		s = labelledSchema
	}
	content, diags := block.Body.Content(s)
	if diags.HasErrors() {
		return template{}, diags
	}
	t := template{block: block, forEach: content.Attributes["for_each"].Expr}
	var iteratorDiags, labelDiags, contentDiags hcl.Diagnostics
	t.iterator, iteratorDiags = iteratorName(block, content.Attributes["iterator"])
	t.labels, labelDiags = labelExprs(header, content.Attributes["labels"])
	t.content, contentDiags = soleContent(block, content.Blocks)
	return t, slices.Concat(diags, iteratorDiags, labelDiags, contentDiags)
}

// impliedHeader returns the header of the blocks that a dynamic block makes, for
// a type that no schema describes: they have as many labels as it lists.
func impliedHeader(block *hcl.Block) hcl.BlockHeaderSchema {
	header := hcl.BlockHeaderSchema{Type: block.Labels[0]}
	content, _, _ := block.Body.PartialContent(&hcl.BodySchema{Attributes: []hcl.AttributeSchema{{Name: "labels"}}})
	if attr := content.Attributes["labels"]; attr != nil {
		exprs, _ := hcl.ExprList(attr.Expr)
		header.LabelNames = make([]string, max(len(exprs), 1))
	}
	return header
}

func iteratorName(block *hcl.Block, attr *hcl.Attribute) (string, hcl.Diagnostics) {
	if attr == nil {
		return block.Labels[0], nil
	}
	path, diags := hcl.AbsTraversalForExpr(attr.Expr)
	switch {
	case diags.HasErrors():
		return "", diags
	case len(path) > 1:
		return "", hcl.Diagnostics{errIteratorName.At(attr.Expr.Range())}
	}
	return path.RootName(), nil
}

func labelExprs(header hcl.BlockHeaderSchema, attr *hcl.Attribute) ([]hcl.Expression, hcl.Diagnostics) {
	if attr == nil {
		return nil, nil
	}
	exprs, diags := hcl.ExprList(attr.Expr)
	switch want := len(header.LabelNames); {
	case diags.HasErrors():
		return nil, diags
	case len(exprs) < want:
		return nil, hcl.Diagnostics{errTooFewLabels.At(attr.Expr.Range(), header.Type, describe.Count(want, "label"), header.LabelNames[len(exprs)])}
	case len(exprs) > want:
		return nil, hcl.Diagnostics{errTooManyLabels.At(exprs[want].Range(), header.Type, describe.Count(want, "label"))}
	}
	return exprs, nil
}

func soleContent(block *hcl.Block, contents hcl.Blocks) (hcl.Body, hcl.Diagnostics) {
	switch len(contents) {
	case 0:
		return nil, hcl.Diagnostics{errNoContent.At(block.Body.MissingItemRange(), block.Labels[0])}
	case 1:
		return contents[0].Body, nil
	}
	return nil, hcl.Diagnostics{errSecondContent.At(contents[1].DefRange)}
}

// typeRange is where a dynamic block names the type of the blocks it makes.
func typeRange(block *hcl.Block) hcl.Range {
	if len(block.LabelRanges) == 0 { // built by hand
		return block.DefRange
	}
	return block.LabelRanges[0]
}
