package hcldec

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/schema"
)

// loadNative is the fast path of [scope.load]: it fills the slots straight from
// a native syntax tree, without the maps that Content builds. It gives up on
// any body that does not fit the schema, leaving the diagnostics to Content.
func (s *scope) loadNative(body hcl.Body) bool {
	native, ok := body.(*hclsyntax.Body)
	if !ok || !schema.Untouched(native) {
		return false
	}
	s.reset(body)
	return s.loadNativeAttributes(native.Attributes) && s.loadNativeBlocks(native.Blocks)
}

func (s *scope) loadNativeAttributes(attrs hclsyntax.Attributes) bool {
	unread := len(attrs)
	for _, slot := range s.attrs {
		if attr := attrs[slot.Name]; attr != nil {
			slot.attribute = attribute{attr.Expr, &attr.SrcRange}
			unread--
		} else if slot.Required {
			return false
		}
	}
	return unread == 0
}

func (s *scope) loadNativeBlocks(blocks hclsyntax.Blocks) bool {
	for _, b := range blocks {
		slot := s.blockNamed[b.Type]
		if slot == nil || len(b.Labels) != len(slot.LabelNames) {
			return false
		}
		slot.found = append(slot.found, block{b.Labels, b.Body, b})
	}
	return true
}
