package gohcl

// The fast path beside bodyToStruct. Reading a body by schema copies every item
// into new maps and slices; a native body that plainly fits its struct is read
// where it lies instead. Any other is left for the general path to explain.

import (
	"reflect"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/schema"
)

// nativeBodyToStruct either decodes body and returns true, or does nothing.
func (d *decoder) nativeBodyToStruct(s *structPlan, body hcl.Body, dst reflect.Value) bool {
	native, ok := body.(*hclsyntax.Body)
	if !ok || !s.direct || !schema.Untouched(native) || !blocksFit(s, native.Blocks) {
		return false
	}
	var room [16]hclsyntax.Expression
	exprs, ok := matchAttributes(room[:0], s, native.Attributes)
	if !ok {
		return false
	}
	for i, m := range s.attrs {
		if exprs[i] != nil {
			d.attribute(m, exprs[i], dst)
		} else {
			d.absentFromBody(m, body, dst)
		}
	}
	for _, m := range s.blocks {
		d.nativeBlocks(m, native, dst)
	}
	return true
}

// matchAttributes appends the expression, or nil, for each of s.attrs. It reports
// whether none is missing and none is left over.
func matchAttributes(matched []hclsyntax.Expression, s *structPlan, attrs hclsyntax.Attributes) ([]hclsyntax.Expression, bool) {
	unmatched := len(attrs)
	for _, m := range s.attrs {
		var expr hclsyntax.Expression
		if attr := attrs[m.name]; attr != nil {
			expr = attr.Expr
			unmatched--
		} else if m.required {
			return nil, false
		}
		matched = append(matched, expr)
	}
	return matched, unmatched == 0
}

func blocksFit(s *structPlan, blocks hclsyntax.Blocks) bool {
	for _, block := range blocks {
		if m := findMember(s.blocks, block.Type); m == nil || len(block.Labels) != len(m.labelNames) {
			return false
		}
	}
	return true
}

func (d *decoder) nativeBlocks(m *member, body *hclsyntax.Body, parent reflect.Value) {
	count := 0
	for _, block := range body.Blocks {
		if block.Type == m.name {
			count++
		}
	}
	if !m.takesInOrder(count) {
		blocks := make(hcl.Blocks, 0, count)
		for _, block := range body.Blocks {
			if block.Type == m.name {
				blocks = append(blocks, block.AsHCLBlock())
			}
		}
		d.blocks(m, blocks, body, parent)
		return
	}
	dst, i, showsHeader := m.makeRoom(count, parent), 0, m.body.showsHeader()
	for _, block := range body.Blocks {
		if block.Type == m.name {
			// Unlike AsHCLBlock's, this header stays on the stack.
			header := hcl.Block{Type: block.Type, Labels: block.Labels, TypeRange: block.TypeRange, LabelRanges: block.LabelRanges}
			if showsHeader || len(block.LabelRanges) < len(block.Labels) {
				header.DefRange = block.DefRange()
			}
			d.body(m.body, block.Body, &header, m.slot(dst, i))
			i++
		}
	}
}

// showsHeader reports whether decoding can use a block's DefRange. That is worth
// knowing, since fetching the labels' ranges tends to miss the processor's cache.
func (b *bodyPlan) showsHeader() bool {
	for b.kind == bodyPointer {
		b = b.elem
	}
	return b.validates || b.fields != nil && len(b.fields.ranges) > 0
}
