package typecheck

import "github.com/hcl/hcl"

// A fault words the failure of an operation on a value of the given shape.
type fault func(of *shape) *hcl.Diagnostic

// A tally gathers what an operation gives for each alternative of its operands.
type tally struct {
	results []*shape

	fault   fault
	culprit *shape
	weak    bool // the fault is reported only if no alternative passes
}

func (t *tally) pass(result *shape) { t.results = append(t.results, result) }

func (t *tally) fail(culprit *shape, f fault) {
	if t.fault == nil || t.weak {
		t.fault, t.culprit, t.weak = f, culprit, false
	}
}

// failWeakly records a fault that is no news by itself, as when a value may be null.
func (t *tally) failWeakly(culprit *shape, f fault) {
	if t.fault == nil {
		t.fault, t.culprit, t.weak = f, culprit, true
	}
}

// settle reports an error if no alternative passed and a warning if only some
// did, and returns the union of the results. Faults describe the first operand.
func (p *pass) settle(t tally, operands ...*shape) *shape {
	vague := !all(operands, func(s *shape) bool { return !s.vague })
	switch {
	case len(t.results) == 0 && t.fault != nil:
		return p.fail(t.fault(operands[0]))
	case t.fault != nil && !t.weak && !vague:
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
