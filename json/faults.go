package json

// One mistake must give one error, so this file decides which faults to report.
// A fault is dropped when it may follow from an earlier one:
//
//   - a fault at the token right after another fault, or at a character that only
//     looks like ASCII, which the scanner has reported;
//   - a fault of nesting, such as a property in an array, while the nesting is
//     in doubt: an earlier fault may have hidden or invented a bracket.
//
// A fault that recurs throughout a file, such as single quotes, is reported where
// it first shows, with the edits for every place.

import (
	"cmp"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
)

// maxFaults bounds the time and memory spent on input that is not JSON at all.
const maxFaults = 100_000

// faults is what the parser knows of the mistakes that it has met.
type faults struct {
	diags     hcl.Diagnostics
	recurring map[string]*hcl.Diagnostic // the first of each kind of recurring fault
	count     int                        // of all faults, reported or not

	faultEnd   int  // the end of the last token at fault, or -1
	doubtFrom  int  // the offset at which nesting became doubtful, or -1
	doubtCause int  // the index of the diagnostic that made it so
	inConflict bool // between a merge conflict's first marker and its second
	stopped    bool // nothing more is scanned or reported
	refused    bool // stopped by a limit, so there is no result
}

// add reports a fault whatever came before it.
func (s *scanner) add(d *hcl.Diagnostic) {
	if s.countFault() {
		s.diags = append(s.diags, d)
	}
}

// countFault counts a fault, and reports whether the parser is still going.
func (s *scanner) countFault() bool {
	s.count++
	if s.count > maxFaults && !s.stopped {
		s.diags = append(s.diags, errTooManyFaults.At(s.span(s.start, s.start), maxFaults))
		s.stopped = true
	}
	return !s.stopped
}

// recurringFault reports the first fault with the given key, and adds to it the
// edits of the later ones.
func (s *scanner) recurringFault(key string, d *hcl.Diagnostic) {
	if first := s.recurring[key]; first != nil {
		s.merge(first, d)
		return
	}
	if s.recurring == nil {
		s.recurring = map[string]*hcl.Diagnostic{}
	}
	s.recurring[key] = d
	s.add(d)
}

// merge counts d as one more occurrence of into, which takes its edits.
func (s *scanner) merge(into, d *hcl.Diagnostic) {
	if s.countFault() && len(into.Edits) > 0 {
		into.Edits = append(into.Edits, d.Edits...)
	}
}

// fault reports a fault at the current token, unless it comes right after
// another. Without an edit the cure is unknown, and so is the nesting after it.
func (s *scanner) fault(d *hcl.Diagnostic) {
	follows := s.prevEnd <= s.faultEnd || s.isLookAlike()
	s.faultEnd = s.end
	switch last := len(s.diags) - 1; {
	case !follows:
		s.add(d)
	case last >= 0 && s.diags[last].Code == d.Code:
		s.merge(s.diags[last], d)
	default:
		s.doubtNesting()
		s.dropFollowOn()
	}
	if len(d.Edits) == 0 {
		s.doubtNesting()
	}
}

// nestingFault is fault for what would be right inside another container.
func (s *scanner) nestingFault(d *hcl.Diagnostic) {
	if s.nestingInDoubt() {
		s.dropFollowOn()
		s.faultEnd = s.end
		return
	}
	s.fault(d)
	s.doubtNesting()
}

// dropFollowOn counts a fault that follows from the one that put the nesting in
// doubt. That one's edits have then proved to be no cure.
func (s *scanner) dropFollowOn() {
	if s.countFault() {
		s.diags[s.doubtCause].Edits = nil
	}
}

// ignoreNextFault drops any fault at the token after the last one consumed.
func (s *scanner) ignoreNextFault() { s.faultEnd = max(s.faultEnd, s.prevEnd) }

func (s *scanner) nestingInDoubt() bool { return s.doubtFrom >= 0 }

// doubtNesting notes that the brackets may be misread from the current token on.
func (s *scanner) doubtNesting() {
	if !s.nestingInDoubt() {
		s.doubtFrom, s.doubtCause = s.start, len(s.diags)-1
	}
}

// trustNesting ends the doubt, once the brackets and the indentation agree again.
func (s *scanner) trustNesting() { s.doubtFrom = -1 }

// stopWith makes d the only diagnostic, and stops the parser.
func (s *scanner) stopWith(d *hcl.Diagnostic) {
	if !s.refused {
		s.diags, s.stopped, s.kind = hcl.Diagnostics{d}, true, kindEOF
	}
}

// refuse is stopWith for input that passes a limit.
func (s *scanner) refuse(d *hcl.Diagnostic) {
	s.stopWith(d)
	s.refused = true
}

// sorted returns the diagnostics, and the edits of each, in source order.
func (f *faults) sorted() hcl.Diagnostics {
	for _, d := range f.diags {
		slices.SortStableFunc(d.Edits, func(a, b hcl.Edit) int { return cmp.Compare(a.Range.Start.Byte, b.Range.Start.Byte) })
	}
	return diag.Sort(f.diags)
}
