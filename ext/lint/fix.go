package lint

// Fixing goes in rounds, since one cure can bring the next mistake to light. A
// round tries all the suggested cures together, and if that makes things worse,
// each alone. If those are all worse it still goes on for a while, in case the
// new mistakes were only hidden. What is returned is the best version that it met.

import (
	"bytes"
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/edits"
)

// These bring to an end cures that undo one another or multiply.
const (
	maxSetbacks = 200 // checks in a row that show no improvement
	worseRound  = 25  // the setbacks that are added for a round that makes things worse

	// Some mistakes come to light one at a time, so the work can grow as the square of
	// a file's length. After minChecks, it stops once so many bytes have been checked.
	minChecks, maxBytesChecked = 10, 32 << 20
)

// Fix applies the edits that check's diagnostics suggest, again and again until
// none is left that helps. It returns the text of each file, by name as in
// sources, and what check says of those. It changes nothing in sources.
//
// The result is never worse than sources. No file has more syntax errors, and
// unless there are fewer of those, there are no more errors of other kinds.
func Fix(sources map[string][]byte, check func(sources map[string][]byte) hcl.Diagnostics) (map[string][]byte, hcl.Diagnostics) {
	f := fixer{check: check}
	best := f.examine(sources)
	for current, more := best, true; more; {
		current, more = f.round(current)
		if current.compare(best) < 0 && !current.damages(best) {
			best, f.setbacks = current, 0
		}
	}
	return best.sources, best.diags
}

type fixer struct {
	check    func(map[string][]byte) hcl.Diagnostics
	setbacks int

	checks, bytesChecked int
}

func (f *fixer) shouldStop() bool {
	isTooCostly := f.checks > minChecks && f.bytesChecked > maxBytesChecked
	return isTooCostly || f.setbacks > maxSetbacks
}

// A version is some text for the files, and what is wrong with it.
type version struct {
	sources map[string][]byte
	diags   hcl.Diagnostics

	syntaxErrors, otherErrors int
	syntaxErrorsIn            map[string]int // by file

	// ahead is the length of the text after each mistake, in all. It falls when a
	// cure brings to light a mistake that is further on.
	ahead int64
}

func (f *fixer) examine(sources map[string][]byte) version {
	f.checks++
	f.setbacks++
	for _, src := range sources {
		f.bytesChecked += len(src)
	}
	v := version{sources: sources, diags: f.check(sources), syntaxErrorsIn: map[string]int{}}
	for _, d := range v.diags {
		if d.Subject != nil {
			v.ahead += int64(max(len(sources[d.Subject.Filename])-d.Subject.Start.Byte, 0))
		}
		switch {
		case d.Severity != hcl.DiagError:
		case isSyntaxError(d) || diag.IsLimit(d): // either hides the other errors
			v.syntaxErrors++
			if d.Subject != nil {
				v.syntaxErrorsIn[d.Subject.Filename]++
			}
		default:
			v.otherErrors++
		}
	}
	return v
}

// isSyntaxError goes by the code, of which the parsers have those from 1000 to 1999.
func isSyntaxError(d *hcl.Diagnostic) bool { return d.Code/1000 == 1 }

// compare is negative if v is better than other.
func (v version) compare(other version) int {
	return cmp.Or(v.syntaxErrors-other.syntaxErrors, v.otherErrors-other.otherErrors, len(v.diags)-len(other.diags), cmp.Compare(v.ahead, other.ahead))
}

// damages reports whether any one file has more syntax errors than it had before.
func (v version) damages(before version) bool {
	for name, count := range v.syntaxErrorsIn {
		if count > before.syntaxErrorsIn[name] {
			return true
		}
	}
	return false
}

// round returns the next version, and whether there is one.
func (f *fixer) round(v version) (version, bool) {
	cures := v.cures()
	var attempts [][]cure
	if len(cures) > 1 {
		attempts = append(attempts, cures)
	}
	var first *version
	for _, attempt := range slices.AppendSeq(attempts, slices.Chunk(cures, 1)) {
		if f.shouldStop() {
			return v, false
		}
		sources := apply(v.sources, attempt)
		if maps.EqualFunc(sources, v.sources, bytes.Equal) {
			continue
		}
		next := f.examine(sources)
		if next.compare(v) <= 0 && !next.damages(v) {
			return next, true
		}
		first = cmp.Or(first, &next)
	}
	if first == nil {
		return v, false
	}
	f.setbacks += worseRound
	return *first, true
}

// A cure is the edits of one diagnostic, and the range from the first to the last.
type cure struct {
	edits []hcl.Edit
	span  hcl.Range
}

// cures returns those that can be applied, in source order.
func (v version) cures() (cures []cure) {
	for _, d := range v.diags {
		if v.fits(d.Edits) {
			cures = append(cures, cure{d.Edits, hcl.RangeBetween(d.Edits[0].Range, d.Edits[len(d.Edits)-1].Range)})
		}
	}
	slices.SortStableFunc(cures, func(a, b cure) int {
		return cmp.Or(cmp.Compare(a.span.Filename, b.span.Filename), a.span.Start.Byte-b.span.Start.Byte)
	})
	return cures
}

// fits reports whether there are edits, and they follow one another in one of
// the files. An application's diagnostics might not keep to that.
func (v version) fits(list []hcl.Edit) bool {
	if len(list) == 0 {
		return false
	}
	name, end := list[0].Range.Filename, 0
	src, isKnown := v.sources[name]
	for _, edit := range list {
		isInFile := edit.Range.Filename == name && edit.Range.CanSliceBytes(src)
		if !isInFile || edit.Range.Start.Byte < end {
			return false
		}
		end = edit.Range.End.Byte
	}
	return isKnown
}

// apply returns sources with the cures made. One that touches an earlier cure
// waits for the next round.
func apply(sources map[string][]byte, cures []cure) map[string][]byte {
	byFile := map[string][]hcl.Edit{}
	for _, c := range cures {
		name := c.span.Filename
		if taken := byFile[name]; len(taken) == 0 || taken[len(taken)-1].Range.End.Byte < c.span.Start.Byte {
			byFile[name] = append(taken, c.edits...)
		}
	}
	cured := maps.Clone(sources)
	for name, list := range byFile {
		if src := sources[name]; bytes.Contains(src, []byte("\r\n")) {
			for i := range list {
				list[i].NewText = withCRLF.Replace(list[i].NewText)
			}
		}
		cured[name] = edits.Apply(sources[name], list)
	}
	return cured
}

var withCRLF = strings.NewReplacer("\r\n", "\r\n", "\n", "\r\n")
