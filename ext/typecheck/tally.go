package typecheck

import "github.com/hcl/hcl"

// A fault words the failure of an operation on a value of the given shape.
type fault func(of *shape) *hcl.Diagnostic

// A tally gathers what an operation gives for each alternative of its operands.
type tally struct {
	results []*shape

	fault    fault
	culprit  *shape
	fromNull bool // any value may be null, so such a fault is no news by itself
}

func (t *tally) pass(result *shape) { t.results = append(t.results, result) }

func (t *tally) fail(culprit *shape, f fault) {
	if t.fault == nil || t.fromNull {
		t.fault, t.culprit, t.fromNull = f, culprit, false
	}
}

func (t *tally) failOnNull(culprit *shape, f fault) {
	if t.fault == nil {
		t.fault, t.culprit, t.fromNull = f, culprit, true
	}
}

// settle reports an error if no alternative passed and a warning if only some
// did, and returns the union of the results. Faults describe the first operand.
func (p *pass) settle(t tally, operands ...*shape) *shape {
	vague := !all(operands, func(s *shape) bool { return !s.vague })
	switch {
	case len(t.results) == 0 && t.fault != nil:
		return p.fail(t.fault(operands[0]))
	case t.fault != nil && !t.fromNull && !vague:
		p.doubt(t.fault(t.culprit), onlySome)
	}
	switch result := p.union(t.results...); {
	case result == neverShape:
		return anyShape
	case vague:
		return result.blurred()
	default:
		return result
	}
}
