package typecheck

// Authors protect an access with a condition, in a conditional, a loop's filter
// or the left side of && or ||. This file keeps what such a condition protects
// from raising false alarms.

import (
	"slices"

	"github.com/zclconf/go-cty/cty"
)

type guards struct {
	dead   int // how many enclosing parts the constants rule out
	hidden int // how often such parts have been denied a variable's shape
	muted  int // how many enclosing arguments are exempt, as those of try are

	// What conditions have met, in order: variables that are unions or constants,
	// and the details of mistakes in exempt arguments.
	watched   []*binding
	swallowed []string

	excused map[string]int // how many guards in force have swallowed each detail
}

// A guard is what one condition has tested.
type guard struct {
	variables []*binding
	mistakes  []string

	decided bool // the condition is constant,
	verdict bool // with this value
}

// test infers a condition by calling infer, and notes what it tests.
func (p *pass) test(infer func() *shape) (*shape, guard) {
	variables, mistakes := len(p.watched), len(p.swallowed)
	s := infer()
	v, decided := p.constantAs(s, cty.Bool)
	return s, guard{p.watched[variables:], p.swallowed[mistakes:], decided, v == cty.True}
}

// rulesOut reports whether the condition never has the given value.
func (g guard) rulesOut(verdict bool) bool { return g.decided && g.verdict != verdict }

// enter starts on a part that counts only when g's condition has the given
// value. That part ends when leave is called.
func (p *pass) enter(g guard, when bool) (leave func()) {
	p.run.Step(len(g.variables) + len(g.mistakes))
	p.adjust(g, when, +1)
	return func() { p.adjust(g, when, -1) }
}

func (p *pass) adjust(g guard, when bool, change int) {
	if g.rulesOut(when) {
		p.dead += change
	}
	for _, b := range g.variables {
		b.tested += change
	}
	for _, detail := range g.mistakes {
		if p.excused == nil {
			p.excused = map[string]int{}
		}
		p.excused[detail] += change
	}
}

// excuse reports whether a mistake is in an exempt argument, or is one that a
// guard such as can(x.y) has allowed for.
func (g *guards) excuse(detail string) bool {
	if g.muted > 0 {
		g.swallowed = append(g.swallowed, detail)
		return true
	}
	return g.excused[detail] > 0
}

// trusted returns the shape that a variable has here. Code that the constants
// rule out was written for other values, as in: x == null ? 0 : x.port. There, a
// constant keeps at most its type, and only if no condition has tested it.
func (p *pass) trusted(b *binding) *shape {
	s := b.shape
	if p.dead == 0 || !s.constant && !s.valued && s.kind != unionKind {
		if b.tested > 0 {
			return s.blurred()
		}
		return s
	}
	p.hidden++
	if b.isConstant() && b.tested == 0 && p.run.Step(s.size) && !s.hasPlaceholder() {
		return p.widen(s)
	}
	return anyShape
}

// hasPlaceholder reports whether some part of s is null or empty, and so says
// little of the type that it has when it is in use.
func (s *shape) hasPlaceholder() bool {
	return s.isNull() || s.isEmpty() || slices.ContainsFunc(s.members, (*shape).hasPlaceholder)
}
