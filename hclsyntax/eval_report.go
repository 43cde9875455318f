package hclsyntax

// Many errors are dropped: by "try" and "can", by a logical operator, and in the
// result that a conditional does not choose. Writing a message, with its
// suggestion and its context, costs far more than the evaluation that failed. So an
// error enters the list as a draft, which is written only once it is sure to be
// seen, or before the loop that it arose in moves on to its next element.

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/diag"
	"github.com/zclconf/go-cty/cty"
)

// A draft stands in the list for errors that are not written yet.
type draft struct {
	hcl.Diagnostic        // has only its severity, and the draft as its Extra
	write          func() // reports the errors
	concealed      bool

	// access is what failed if write is nil. It is by far the commonest error to be
	// dropped, and so is worth listing without a closure.
	access failedAccess
}

// fail lists an error. write will report it if it is not dropped.
func (ev *evaluator) fail(write func()) { ev.addDraft().write = write }

func (ev *evaluator) addDraft() *draft {
	d := ev.spare
	if ev.spare = nil; d == nil {
		d = new(draft)
	}
	d.write, d.concealed = nil, ev.concealed
	d.Severity, d.Extra = hcl.DiagError, d
	ev.diags = append(ev.diags, &d.Diagnostic)
	ev.oweNodes(draftNodes)
	return d
}

// dropSince forgets the diagnostics since start.
func (ev *evaluator) dropSince(start checkpoint) {
	if ev.checkpoint() > start {
		ev.spare, _ = ev.diags[start].Extra.(*draft)
		ev.diags = ev.diags[:start]
	}
}

// writeDrafts replaces the drafts since start with their errors.
func (ev *evaluator) writeDrafts(start checkpoint) {
	concealed := ev.concealed
	for _, d := range ev.takeSince(start) {
		if pending, ok := d.Extra.(*draft); !ok {
			ev.diags = append(ev.diags, d)
		} else if ev.goOn() {
			ev.writeDraft(pending)
		}
	}
	ev.concealed = concealed
}

func (ev *evaluator) writeDraft(d *draft) {
	if ev.concealed = d.concealed; d.write != nil {
		d.write()
	} else {
		ev.reportAccess(d.access)
	}
}

// written returns diagnostics that were set aside, with no drafts among them.
func (ev *evaluator) written(aside hcl.Diagnostics) hcl.Diagnostics {
	outer := ev.diags
	ev.diags = aside
	ev.writeDrafts(0)
	aside, ev.diags = ev.diags, outer
	return aside
}

// include lists diagnostics that were set aside, or that other code made.
func (ev *evaluator) include(lists ...hcl.Diagnostics) {
	for _, diags := range lists {
		if len(diags) > 0 {
			ev.run.Absorb(diags)
			ev.diags = append(ev.diags, diags...)
			ev.oweNodes(len(diags))
		}
	}
}

// report lists d, with the expression whose values explain it.
func (ev *evaluator) report(d *hcl.Diagnostic, expr hcl.Expression) {
	d.Expression, d.EvalContext = expr, ev.shownContext()
	ev.diags = append(ev.diags, d)
	ev.oweMessage()
}

// reject fails because part is unfit for its place in whole.
func (ev *evaluator) reject(m *diag.Message, part, whole Expression, args ...any) {
	ev.fail(func() { ev.report(diag.Within(m.At(part.Range(), args...), whole.Range()), part) })
}

// A checkpoint is a place in the list of diagnostics.
type checkpoint int

func (ev *evaluator) checkpoint() checkpoint { return checkpoint(len(ev.diags)) }

func (ev *evaluator) failedSince(c checkpoint) bool {
	return len(ev.diags) > int(c) && ev.diags[c:].HasErrors()
}

// aside evaluates expr, and returns its diagnostics instead of listing them.
func (ev *evaluator) aside(expr Expression) (cty.Value, budget.Bound, hcl.Diagnostics) {
	start := ev.checkpoint()
	v, bound := ev.result(expr)
	return v, bound, ev.takeSince(start)
}

// takeSince removes the diagnostics since start from the list, and returns them.
func (ev *evaluator) takeSince(start checkpoint) hcl.Diagnostics {
	if ev.checkpoint() == start {
		return nil
	}
	taken := slices.Clone(ev.diags[start:])
	ev.diags = ev.diags[:start]
	ev.oweNodes(len(taken))
	return taken
}

// A repeatFilter keeps a loop from reporting one mistake once for each element.
type repeatFilter struct {
	next checkpoint // the diagnostics before this have been filtered
	seen map[diagnosticKey]bool
}

type diagnosticKey struct {
	subject         hcl.Range
	summary, detail string
}

// drop writes the new diagnostics, and removes those that say what an earlier one said.
func (f *repeatFilter) drop(ev *evaluator) {
	if ev.checkpoint() == f.next {
		return
	}
	if ev.writeDrafts(f.next); f.seen == nil {
		f.seen = map[diagnosticKey]bool{}
	}
	kept := ev.diags[:f.next]
	for _, d := range ev.diags[f.next:] {
		key := diagnosticKey{summary: d.Summary, detail: d.Detail}
		if d.Subject != nil {
			key.subject = *d.Subject
		}
		if !f.seen[key] {
			f.seen[key] = true
			kept = append(kept, d)
			ev.payToKeep(d)
		}
	}
	ev.diags, f.next = kept, checkpoint(len(kept))
}
