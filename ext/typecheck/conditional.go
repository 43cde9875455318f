package typecheck

// A conditional converts the chosen arm to the type that both arms unify to. An
// arm that fails and is not chosen takes part too, with a dynamic type wherever
// it failed. So the result depends on how the other arm can fail: with an empty
// list of strings, "length(l) > 0 ? l[0] : 0" is a number.

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/zclconf/go-cty/cty"
)

// An arm is one of the results of a conditional.
type arm struct {
	expr     hclsyntax.Expression
	shape    *shape
	failure  failure
	possible bool // the condition does not rule it out
}

// A failure says what is left of an expression's type when it fails.
type failure uint8

const (
	neverFails   failure = iota
	failsWhole           // nothing of its type is left
	failsInParts         // the members that did not fail keep their types
)

func (p *pass) conditional(e *hclsyntax.ConditionalExpr) *shape {
	converted := p.converted == e
	_, g := p.test(func() *shape { return p.inferAs(e.Condition, cty.Bool, condition) })
	c := choice{yes: p.arm(e.TrueResult, g, true, converted), no: p.arm(e.FalseResult, g, false, converted)}
	c.mayWarn = !converted && !c.yes.shape.vague && !c.no.shape.vague
	for _, a := range c.yes.shape.alternatives() {
		for _, b := range c.no.shape.alternatives() {
			if common, ok := p.unify(a, b); ok {
				p.consistentPair(&c, a, b, common)
			} else {
				p.inconsistentPair(&c, a, b)
			}
		}
	}
	result := p.conclude(c.outcomes, c.yes.shape, c.no.shape)
	if extra := p.union(c.ifOtherFails...); extra != neverShape {
		return p.union(result, extra).asVague()
	}
	return result
}

// A choice is a conditional whose arms are being tried pair by pair: each
// alternative of one with each of the other.
type choice struct {
	yes, no arm
	outcomes
	ifOtherFails []*shape // results that come about only if the unchosen arm fails
	mayWarn      bool     // of a number that becomes a string, which is said at most once
}

func (p *pass) consistentPair(c *choice, a, b *shape, common cty.Type) {
	if c.mayWarn {
		warned := p.warnOfText(c.yes, a, b, common) || p.warnOfText(c.no, b, a, common)
		c.mayWarn = !warned
	}
	if c.yes.possible {
		c.succeed(p.coerce(a, b, common, c.no.failure))
	}
	if c.no.possible {
		c.succeed(p.coerce(b, a, common, c.yes.failure))
	}
}

func (p *pass) inconsistentPair(c *choice, a, b *shape) {
	c.fail(a, func(of *shape) *hcl.Diagnostic {
		return errInconsistent.At(hcl.RangeBetween(c.yes.expr.Range(), c.no.expr.Range()), of.brief(), b.brief())
	})
	c.ifOtherFails = append(c.ifOtherFails, p.besideFailure(c.yes, a, c.no), p.besideFailure(c.no, b, c.yes))
	if p.mayHaveNoType(c.yes) || p.mayHaveNoType(c.no) {
		c.succeed(anyShape)
	}
}

// besideFailure returns what s, an alternative of an arm, gives when the other
// arm fails.
func (p *pass) besideFailure(at arm, s *shape, other arm) *shape {
	switch {
	case !at.possible || other.failure == neverFails:
		return neverShape
	case other.failure == failsWhole:
		return s
	}
	return p.afterUnifying(s, anyShape, true)
}

// arm checks the result that is chosen when g's condition has the given value.
func (p *pass) arm(expr hclsyntax.Expression, g guard, when, converted bool) arm {
	defer p.enter(g, when)()
	if p.isAssertion(expr) {
		return arm{expr, p.opaque(), failsWhole, !g.rulesOut(when)}
	}
	if converted {
		p.converted, _ = p.unwrap(expr).(*hclsyntax.ConditionalExpr)
	}
	s := p.infer(expr)
	return arm{expr, s, p.failureOf(expr, s), !g.rulesOut(when)}
}

func (p *pass) failureOf(expr hclsyntax.Expression, s *shape) failure {
	if p.infallible(expr) {
		return neverFails
	}
	switch p.unwrap(expr).(type) {
	case *hclsyntax.ScopeTraversalExpr, *hclsyntax.FunctionCallExpr:
		return failsWhole
	}
	if all(s.alternatives(), func(alt *shape) bool { return alt.kind.isPrimitive() || alt.kind == nullKind }) {
		return failsWhole
	}
	return failsInParts
}

// infallible reports whether expr is made of literals and bare variables alone.
func (p *pass) infallible(expr hclsyntax.Expression) bool {
	switch e := p.unwrap(expr).(type) {
	case *hclsyntax.LiteralValueExpr:
		return true
	case *hclsyntax.TemplateExpr:
		return e.IsStringLiteral()
	case *hclsyntax.ScopeTraversalExpr:
		return len(e.Traversal) == 1
	case *hclsyntax.TupleConsExpr:
		return all(e.Exprs, p.infallible)
	case *hclsyntax.ObjectConsExpr:
		return all(e.Items, func(item hclsyntax.ObjectConsItem) bool {
			return hcl.ExprAsKeyword(item.KeyExpr) != "" && p.infallible(item.ValueExpr)
		})
	}
	return false
}

// unify reports whether two arms can have a common type, and returns it. That is
// only a guess unless both are exact.
func (p *pass) unify(a, b *shape) (common cty.Type, ok bool) {
	switch {
	case a == untypedNull:
		return b.ty, true
	case b == untypedNull:
		return a.ty, true
	case a.kind.isUntyped() || b.kind.isUntyped():
		return cty.DynamicPseudoType, true
	case !p.payForItems(a.size + b.size): // the caller goes on to walk both
		return cty.DynamicPseudoType, true
	}
	related := a.kind.sameFamily(b.kind)
	if common, ok = p.run.Unify(a.ty, b.ty); ok {
		return common, related || a.kind == capsuleKind || b.kind == capsuleKind
	}
	exact := a.exact && b.exact
	return cty.DynamicPseudoType, related && !exact
}

// coerce returns the shape of a chosen arm once it is unified with the other.
func (p *pass) coerce(chosen, other *shape, common cty.Type, otherFailure failure) *shape {
	if other == untypedNull {
		return chosen
	}
	exact := chosen.exact && other.exact
	switch {
	case exact && chosen.ty.Equals(common):
		return chosen
	case !exact || otherFailure == failsInParts:
		return p.afterUnifying(chosen, p.widen(p.union(chosen, other)), true)
	case otherFailure == failsWhole:
		return p.union(p.convert(chosen, common), chosen).asVague()
	}
	return p.convert(chosen, common)
}

// convert returns the shape of s, which is exact, once converted to ty.
func (p *pass) convert(s *shape, ty cty.Type) *shape {
	if s.constant {
		if v, err := p.run.Convert(s.val, ty); err == nil {
			return p.ofValue(v)
		}
	}
	return p.ofType(ty)
}

// warnOfText warns if unification makes a string of a number in one alternative
// of an arm, and reports whether it did.
func (p *pass) warnOfText(at arm, s, other *shape, common cty.Type) bool {
	if other.kind.isUntyped() || !s.losesNumber(common) {
		return false
	}
	p.warn(warnNumberToString.At(at.expr.Range(), other.brief(), p.ofType(common).brief()))
	return true
}

// losesNumber reports whether a number in s becomes a string on conversion to ty.
func (s *shape) losesNumber(ty cty.Type) bool {
	switch {
	case s.isNull() || s.vague || ty == cty.DynamicPseudoType:
		return false
	case s.kind == unionKind:
		return slices.ContainsFunc(s.members, func(alt *shape) bool { return alt.losesNumber(ty) })
	case s.kind == numberKind:
		return ty == cty.String
	}
	for i, member := range s.members {
		if member.losesNumber(s.target(i, ty)) {
			return true
		}
	}
	return false
}
