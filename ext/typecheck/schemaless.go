package typecheck

// This file checks a body that has no schema.

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/bodies"
	"github.com/hcl/hcl/internal/jsonview"
	"github.com/zclconf/go-cty/cty"
)

func (p *pass) schemalessBody(body hcl.Body) {
	switch body := body.(type) {
	case *hclsyntax.Body:
		attrs, _ := body.JustAttributes() // it objects to blocks
		p.schemalessAttributes(attrs)
		for _, block := range body.Blocks {
			p.schemalessBlock(block)
		}
	case jsonview.Body:
		p.schemalessJSON(body.Expression())
	default:
		attrs, diags := body.JustAttributes()
		p.adopt(diags)
		p.schemalessAttributes(attrs)
	}
}

func (p *pass) schemalessAttributes(attrs hcl.Attributes) {
	for _, attr := range bodies.InSourceOrder(attrs) {
		p.infer(attr.Expr)
	}
}

func (p *pass) schemalessBlock(block *hclsyntax.Block) {
	if header := block.AsHCLBlock(); p.isDynamic(header) {
		p.dynamicBlock(header, func(_ []knownLabel, content hcl.Body) { p.schemalessBody(content) })
	} else {
		p.schemalessBody(block.Body)
	}
}

// schemalessJSON checks the strings in expr. Any object in it might be a body, whose
// names may repeat and are not templates, and where "//" is a comment.
func (p *pass) schemalessJSON(expr hcl.Expression) {
	elems, notList := hcl.ExprList(expr)
	items, notObject := hcl.ExprMap(expr)
	if notList != nil && notObject != nil {
		p.infer(expr)
	}
	for _, elem := range elems {
		p.schemalessJSON(elem)
	}
	for _, item := range items {
		if name, _ := item.Key.Value(nil); name != commentName {
			p.schemalessJSON(item.Value)
		}
	}
}

var commentName = cty.StringVal("//")
