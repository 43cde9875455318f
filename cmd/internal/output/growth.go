package output

import "github.com/hcl/hcl"

// ordinaryGrowth is how many times longer than its source a text can be without
// loops, aliases or the like. A one-digit element may get a whole record of its own.
const ordinaryGrowth = 100

// Growth bounds what a command prints for many files. Each has a budget of its own,
// so that there may be any number of ordinary ones. But a thousand tiny files must
// not each use all of theirs, so any text beyond ordinary growth shares one limit.
type Growth struct{ excess int }

// Admit counts r, which was made from a source of the given length. If that would
// pass the limit on size, it returns a diagnostic about at instead.
func (g *Growth) Admit(r *Result, sourceLength int, options hcl.EvalOptions, at hcl.Range) hcl.Diagnostics {
	if r.length/ordinaryGrowth < sourceLength {
		return nil
	}
	run, excess := newRun(options), g.excess+r.length-ordinaryGrowth*sourceLength
	if run.Room(excess) {
		g.excess = excess
	}
	return run.End(nil, at)
}
