package hclreport

// This file keeps secrets out of what is printed. A secret can show in two
// ways. It is in the source lines, which are therefore taken from a copy of the
// file with placeholders in it (hide_source.go). And a message about it may
// quote it, so such a message loses whatever it has in common with the secret
// (hide_message.go).

import (
	"bytes"
	"slices"
	"sort"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

const placeholder = "(hidden)"

// Redact returns diags with nothing in them that could reveal the Hidden
// ranges, for a program that prints them in a format of its own. A diagnostic
// about such a range is replaced by a copy that does not quote it, has no edits
// within it, and has no Expression or EvalContext to show values from.
func (p Printer) Redact(diags hcl.Diagnostics) hcl.Diagnostics {
	if len(p.Hidden) == 0 {
		return diags
	}
	files := p.sources()
	redacted := make(hcl.Diagnostics, len(diags))
	for i, d := range diags {
		redacted[i] = files.redact(d)
	}
	return redacted
}

// sources gives access to a printer's files by name.
type sources struct {
	files  map[string]*hcl.File
	hidden map[string][]span // in order, and apart
	masked map[string]*maskedFile
}

// span is a range of byte offsets.
type span struct{ start, end int }

func (p Printer) sources() *sources {
	s := &sources{files: p.Files, hidden: map[string][]span{}, masked: map[string]*maskedFile{}}
	ranges := slices.Clone(p.Hidden)
	slices.SortFunc(ranges, func(a, b hcl.Range) int { return a.Start.Byte - b.Start.Byte })
	for _, r := range ranges {
		spans, next := s.hidden[r.Filename], span{max(r.Start.Byte, 0), r.End.Byte}
		switch last := len(spans) - 1; {
		case next.end <= next.start:
		case last >= 0 && next.start <= spans[last].end:
			spans[last].end = max(spans[last].end, next.end)
		default:
			s.hidden[r.Filename] = append(spans, next)
		}
	}
	return s
}

// hiddenIn returns the hidden spans that r shares a byte with, or lies inside.
func (s *sources) hiddenIn(r hcl.Range) []span {
	spans := s.hidden[r.Filename]
	spans = spans[sort.Search(len(spans), func(i int) bool { return spans[i].end > r.Start.Byte }):]
	return spans[:sort.Search(len(spans), func(i int) bool { return spans[i].start >= r.End.Byte })]
}

// text returns as much of a span as lies within the named file.
func (s *sources) text(name string, part span) []byte {
	file := s.files[name]
	if file == nil {
		return nil
	}
	return file.Bytes[min(part.start, len(file.Bytes)):min(part.end, len(file.Bytes))]
}

func (s *sources) redact(d *hcl.Diagnostic) *hcl.Diagnostic {
	secrets := s.carriedTo(d)
	for _, r := range rangesOf(d) {
		for _, part := range s.hiddenIn(r) {
			secrets = append(secrets, string(s.text(r.Filename, part)))
		}
	}
	if len(secrets) == 0 {
		return d
	}
	redacted, secret := *d, newSecret(strings.Join(slices.Compact(secrets), "\n"))
	redacted.Detail = secret.removeFrom(d.Detail)
	redacted.Expression, redacted.EvalContext = nil, nil
	reveals := func(e hcl.Edit) bool { return len(s.hiddenIn(e.Range)) > 0 || secret.isIn(e.NewText) }
	if slices.ContainsFunc(d.Edits, reveals) {
		redacted.Edits = nil
	}
	return &redacted
}

// rangesOf returns every part of the source that d may have taken text from.
func rangesOf(d *hcl.Diagnostic) (ranges []hcl.Range) {
	for _, r := range []*hcl.Range{d.Subject, d.Context} {
		if r != nil {
			ranges = append(ranges, *r)
		}
	}
	if d.Expression != nil {
		ranges = append(ranges, d.Expression.Range())
	}
	for _, edit := range d.Edits {
		ranges = append(ranges, edit.Range)
	}
	return ranges
}

// carriedTo returns the hidden strings that d quotes, and that the variables in
// its expression brought there.
func (s *sources) carriedTo(d *hcl.Diagnostic) (secrets []string) {
	if d.Expression == nil || d.EvalContext == nil || len(s.hidden) == 0 {
		return nil
	}
	for _, path := range d.Expression.Variables() {
		val, _ := path.TraverseAbs(d.EvalContext)
		if val.Type() == cty.String && s.hides(val) && newSecret(val.AsString()).isIn(d.Detail) {
			secrets = append(secrets, val.AsString())
		}
	}
	return secrets
}

// hides reports whether a string's text is written in a hidden range, from
// where a variable may have carried it to a diagnostic about another place.
func (s *sources) hides(str cty.Value) bool {
	if !values.IsPlain(str) {
		return false
	}
	firstLine, _, _ := bytes.Cut(bytes.TrimSpace([]byte(str.AsString())), []byte{'\n'})
	if len(firstLine) < minDistinctive {
		return false
	}
	for name, spans := range s.hidden {
		for _, part := range spans {
			if bytes.Contains(s.text(name, part), firstLine) {
				return true
			}
		}
	}
	return false
}
