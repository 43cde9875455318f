package typecheck

// Authors protect an access with a condition, in a conditional, a loop's filter
// or the left side of && or ||. This file keeps what such a condition protects
// from raising false alarms.

import (
	"slices"

	"github.com/zclconf/go-cty/cty"
)

// guards is what the conditions around the expression in hand mean for it.
type guards struct {
	ruledOut    int // how many enclosing parts the constants rule out
	exemptDepth int // how many enclosing arguments may fail, as those of try may
	distrusted  int // how often a ruled-out part has been denied a variable's shape

	// Logs, from which each guard takes what was added during its condition.
	variablesRead []*binding // only unions and constants, which a condition can narrow
	caught        []string   // the details of mistakes in exempt arguments

	excused map[string]int // how many guards in force have caught each detail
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
	variables, mistakes := len(p.variablesRead), len(p.caught)
	s := infer()
	v, decided := p.constantAs(s, cty.Bool)
	return s, guard{p.variablesRead[variables:], p.caught[mistakes:], decided, v == cty.True}
}

// rulesOut reports whether the condition never has the given value.
func (g guard) rulesOut(verdict bool) bool { return g.decided && g.verdict != verdict }

// enter starts on a part that counts only when g's condition has the given
// value. That part ends when leave is called.
func (p *pass) enter(g guard, when bool) (leave func()) {
	p.payForItems(len(g.variables) + len(g.mistakes))
	p.adjust(g, when, +1)
	return func() { p.adjust(g, when, -1) }
}

func (p *pass) adjust(g guard, when bool, change int) {
	if g.rulesOut(when) {
		p.ruledOut += change
	}
	for _, b := range g.variables {
		b.tested += change
	}
	for _, detail := range g.mistakes {
		p.excused[detail] += change
	}
}

// excuse reports whether a mistake is in an exempt argument, or is one that a
// guard such as can(x.y) has allowed for.
func (g *guards) excuse(detail string) bool {
	if g.exemptDepth > 0 {
		g.caught = append(g.caught, detail)
		return true
	}
	return g.excused[detail] > 0
}

// trusted returns the shape that a variable has here. Code that the constants
// rule out was written for other values, as in: x == null ? 0 : x.port. There, a
// constant keeps at most its type, and only if no condition has tested it.
func (p *pass) trusted(b *binding) *shape {
	s := b.shape
	dependsOnValues := s.constant || s.hasConstant || s.kind == unionKind
	if p.ruledOut == 0 || !dependsOnValues {
		if b.tested > 0 {
			return s.asVague()
		}
		return s
	}
	p.distrusted++
	if !b.isConstant() || b.tested > 0 {
		return anyShape
	}
	if !p.payToWalk(s) || s.hasPlaceholder() {
		return anyShape
	}
	return p.widen(s)
}

// hasPlaceholder reports whether some part of s is null or empty, and so says
// little of the type that it has when it is in use.
func (s *shape) hasPlaceholder() bool {
	return s.isNull() || s.isEmpty() || slices.ContainsFunc(s.members, (*shape).hasPlaceholder)
}
