package hclsyntax

import "github.com/hcl/hcl"

// A repeatFilter keeps a loop from reporting one mistake once for each element.
type repeatFilter struct {
	next checkpoint // the diagnostics before this have been filtered
	seen map[diagnosticKey]bool
}

type diagnosticKey struct {
	subject         hcl.Range
	summary, detail string
}

// drop removes the new diagnostics that say what an earlier one said.
func (f *repeatFilter) drop(ev *evaluator) {
	if ev.checkpoint() == f.next {
		return
	}
	const diagnosticSize = 1024 // with its context, and its key here
	if f.seen == nil {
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
			ev.run.Produce(diagnosticSize + len(d.Detail))
		}
	}
	ev.diags, f.next = kept, checkpoint(len(kept))
}
