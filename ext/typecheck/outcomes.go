package typecheck

// An operand may have one of several types. An operation is then tried on each
// alternative, and this file turns the outcomes into one result: an error if all
// of them fail, and a warning if only some do.

import (
	"slices"

	"github.com/hcl/hcl"
)

// A fault words the failure of an operation on a value of the given shape.
type fault func(of *shape) *hcl.Diagnostic

// outcomes are what an operation gives for each alternative of its operands.
type outcomes struct {
	results []*shape // of the alternatives that succeed

	// The one failure to report, and the alternative that it is about.
	fault   fault
	culprit *shape
	quiet   bool // it is reported only if no alternative succeeds
}

func (o *outcomes) succeed(result *shape) { o.results = append(o.results, result) }

func (o *outcomes) fail(culprit *shape, f fault) {
	if o.fault == nil || o.quiet {
		o.fault, o.culprit, o.quiet = f, culprit, false
	}
}

// failQuietly records a failure that does not deserve a warning, such as that of
// a null, which a value of any type may be.
func (o *outcomes) failQuietly(culprit *shape, f fault) {
	if o.fault == nil {
		o.fault, o.culprit, o.quiet = f, culprit, true
	}
}

// conclude reports an error if no alternative succeeded and a warning if only some
// did, and returns the union of the results. An error describes the first operand.
func (p *pass) conclude(o outcomes, operands ...*shape) *shape {
	vague := slices.ContainsFunc(operands, func(s *shape) bool { return s.vague })
	if o.fault != nil {
		if len(o.results) == 0 {
			return p.fail(o.fault(operands[0]))
		}
		if !o.quiet && !vague {
			p.failForSome(o.fault(o.culprit), onlySome)
		}
	}
	switch result := p.union(o.results...); {
	case result == neverShape:
		return anyShape
	case vague:
		return result.asVague()
	default:
		return result
	}
}
