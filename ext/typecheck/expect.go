package typecheck

// This file holds an expression to the type that its place calls for.

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// A role is a place where a value is converted. Its messages take the reason and
// then the name.
type role struct {
	mismatch *diag.Message
	null     *diag.Message // nil if a null is allowed
	name     string
}

var (
	condition     = role{mismatch: errCondition, null: errNullCondition}
	loopFilter    = role{mismatch: errFilter, null: errFilter}
	loopKey       = role{mismatch: errLoopKey, null: errLoopKey}
	objectKey     = role{mismatch: errObjectKey, null: errNullKey}
	interpolation = role{mismatch: errInterpolation, null: errInterpolation}
	dynamicLabel  = role{mismatch: errLabel, null: errLabel}
)

// inferAs is infer for an expression whose value must convert to want. It returns
// the shape before that conversion, or anyShape if the conversion always fails.
func (p *pass) inferAs(expr hcl.Expression, want cty.Type, r role) *shape {
	want, expr = values.OrAny(want), p.unwrap(expr)
	if e, ok := expr.(*hclsyntax.ConditionalExpr); ok && !want.HasDynamicTypes() {
		p.converted = e
	}
	return p.expect(expr, p.infer(expr), want, r)
}

// expect is inferAs for an expression whose shape is known.
func (p *pass) expect(expr hcl.Expression, s *shape, want cty.Type, r role) *shape {
	candidates := s
	if r.null != nil && slices.ContainsFunc(s.alternatives(), (*shape).isNull) {
		candidates = p.unionOf(slices.DeleteFunc(slices.Clone(s.alternatives()), (*shape).isNull), s.vague)
		if candidates == neverShape {
			return p.fail(r.null.At(expr.Range(), notNull, r.name))
		}
	}
	m := p.fit(candidates, want)
	if m == nil {
		return s
	}
	slices.Reverse(m.path)
	culprit, loops := p.blame(expr, m.path)
	d := r.mismatch.At(culprit.Range(), values.ErrorText(m.path.NewErrorf("%s", m.reason)), r.name)
	switch {
	case m.partial:
		p.failForSome(d, onlySome)
	case m.loops > loops:
		p.failForSome(d, unlessEmpty)
	default:
		return p.fail(d)
	}
	return s
}

// blame follows path into expr for as long as that is written out, and returns
// where it got to and through how many loops.
func (p *pass) blame(expr hcl.Expression, path cty.Path) (culprit hcl.Expression, loops int) {
	for i, step := range path {
		if e, ok := expr.(*hclsyntax.ForExpr); ok && isEveryElement(step) {
			if e.Group { // its result has two levels: the groups, and their elements
				return e.ValExpr, loops + min(len(path)-i, 2)
			}
			expr, loops = p.unwrap(e.ValExpr), loops+1
			continue
		}
		inner := eval.Blame(expr, cty.Path{step})
		if isEveryElement(step) || inner.Range() == expr.Range() {
			break
		}
		expr = p.unwrap(inner)
	}
	return expr, loops
}
