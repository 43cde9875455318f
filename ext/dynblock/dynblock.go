// Package dynblock lets a configuration make blocks from a collection:
//
//	dynamic "listener" {
//	  for_each = ports        # a list, set, tuple, map or object
//	  iterator = port         # optional; the default is the block's type
//	  labels   = [port.key]   # if, and only if, a listener has labels
//	  content {
//	    number = port.value
//	  }
//	}
//
// [Expand] wraps a body so that a decoder sees one ordinary block for each
// element, in the place of the dynamic one. The iterator is an object with the
// element's key and value. It is visible in labels and at every depth of
// content, which may hold further dynamic blocks.
//
// If for_each is unknown, there is a single block whose attributes are all
// unknown, and package hcldec gives an unknown collection for it. If for_each
// is marked, so are the values in the blocks made from it.
package dynblock

import (
	"github.com/hcl/hcl"
	"github.com/zclconf/go-cty/cty"
)

// Expand returns body with its dynamic blocks, at any depth, replaced by the
// blocks that they describe. Each body is expanded when it is read, since only
// a schema tells which blocks it has; mistakes are reported then.
//
// for_each and labels are evaluated in ctx, and the attributes of content in
// whatever context the decoder uses. The limits of ctx, among them
// [hcl.EvalOptions.MaxDynamicBlocks], cover one reading of the result and of
// the bodies within it.
func Expand(body hcl.Body, ctx *hcl.EvalContext, opts ...ExpandOption) hcl.Body {
	s := &settings{ctx: ctx}
	for _, opt := range opts {
		opt.apply(s)
	}
	return &expandedBody{settings: s, original: body}
}

// settings are what the caller of [Expand] chose.
type settings struct {
	ctx    *hcl.EvalContext
	checks []forEachCheck
}

// An ExpandOption adjusts [Expand].
type ExpandOption interface {
	apply(*settings)
}

// OptCheckForEach has check inspect the value of each for_each, with its
// expression and context, before it is used. The value may be null, unknown,
// marked or of any type. If check returns an error, no block is made.
func OptCheckForEach(check func(cty.Value, hcl.Expression, *hcl.EvalContext) hcl.Diagnostics) ExpandOption {
	return forEachCheck(check)
}

type forEachCheck func(cty.Value, hcl.Expression, *hcl.EvalContext) hcl.Diagnostics

func (check forEachCheck) apply(s *settings) { s.checks = append(s.checks, check) }
