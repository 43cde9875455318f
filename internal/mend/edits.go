package mend

import (
	"bytes"
	"slices"

	"github.com/hcl/hcl"
)

// maxTried is the size of the largest source whose edits are tried, as that takes
// several more parses. A larger one keeps its edits untried.
const maxTried = 1 << 20

// TryEdits withdraws the edits that are no cure. Tools apply edits unasked, and
// a parser guesses them from a few tokens. So it applies them all to src, which
// begins at start, and parses the result. A diagnostic keeps its edits if the
// lines that they touch then have no error, or one that has edits in turn.
func TryEdits(src []byte, start hcl.Pos, diags hcl.Diagnostics, parse func(edited []byte) hcl.Diagnostics) {
	trials := trialsOf(diags)
	if len(trials) == 0 || len(src) > maxTried {
		return
	}
	incurable := map[int]bool{} // by line
	for _, d := range parse(apply(src, start, trials)) {
		if len(d.Edits) == 0 {
			incurable[d.Subject.Start.Line] = true
		}
	}
	for _, t := range trials {
		if t.overlaps || incurable[t.firstLine] || incurable[t.lastLine] {
			t.owner.Edits = nil
		}
	}
}

// A trial is one edit, and what became of it.
type trial struct {
	hcl.Edit
	owner *hcl.Diagnostic

	firstLine, lastLine int  // where its text is in the edited source
	overlaps            bool // an earlier edit, so that it was not applied
}

// trialsOf lists the edits of diags in source order.
func trialsOf(diags hcl.Diagnostics) (trials []trial) {
	for _, d := range diags {
		for _, edit := range d.Edits {
			trials = append(trials, trial{Edit: edit, owner: d})
		}
	}
	slices.SortStableFunc(trials, func(a, b trial) int { return a.Range.Start.Byte - b.Range.Start.Byte })
	return trials
}

// apply returns src with the edits made, and fills in what became of each.
func apply(src []byte, start hcl.Pos, trials []trial) (edited []byte) {
	line, copied := start.Line, 0
	write := func(text []byte) int {
		edited, line = append(edited, text...), line+bytes.Count(text, []byte{'\n'})
		return line
	}
	for i := range trials {
		t := &trials[i]
		from, to := t.Range.Start.Byte-start.Byte, t.Range.End.Byte-start.Byte
		if t.overlaps = from < copied; !t.overlaps {
			t.firstLine = write(src[copied:from])
			t.lastLine, copied = write([]byte(t.NewText)), to
		}
	}
	return append(edited, src[copied:]...)
}
