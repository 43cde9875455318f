package mend

// Text that is meant for another program, such as ${#list[@]}, can hide its own
// closing brace in what reads here as a comment or a string. This file finds
// such a sequence before the scanner enters it, and has it scanned as the plain
// text that it will be once its sign is doubled.

import (
	"bytes"
	"fmt"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/scan"
	"github.com/hcl/hcl/internal/verbatim"
)

// A Checker returns the first error in a template, or nil if it has none.
type Checker func(template scan.File) *hcl.Diagnostic

// maxChecks bounds the work on a generated file. Later sequences are left to the
// parser, which gives the advice in words.
const maxChecks = 10_000

// next moves to the next token. If that opens a sequence which is no code of
// ours, it turns the token into text and adds an error to z.pending.
func (z *tokenizer) next() {
	if z.Next(); z.Kind.Closer() != scan.TemplateSeqEnd || z.checks == maxChecks {
		return
	}
	sequence := verbatim.Sequence(z.rest())
	if sequence == nil {
		return
	}
	recognized, comment := verbatim.Recognize(sequence), commentIn(sequence)
	if !recognized && comment == "" {
		return
	}
	z.checks++
	d := z.check(scan.File{Name: z.file.Name, Src: sequence, Start: z.file.StartOf(&z.Token)})
	if d == nil {
		return
	}
	if comment != "" {
		d = errOpenSequence.At(z.file.Range(&z.Token), sequence[:1])
		d.Detail = fmt.Sprintf(detailHiddenBrace, comment, sequence[:1])
	}
	z.TakeAsText()
	if recognized {
		z.offerEscape(d, sequence)
	}
	z.postpone(d)
}

// commentIn returns the sign that starts a comment before any string in sequence.
func commentIn(sequence []byte) string {
	code, _, _ := bytes.Cut(sequence, []byte{'"'})
	for _, sign := range [...]string{"#", "//", "/*"} {
		if bytes.Contains(code, []byte(sign)) {
			return sign
		}
	}
	return ""
}

// offerEscape makes d say that sequence is another program's. Its code and its
// summary stay, since programs branch on those.
func (z *tokenizer) offerEscape(d *hcl.Diagnostic, sequence []byte) {
	d.Detail, d.Edits = fmt.Sprintf(detailVerbatim, diag.Clip(string(sequence)), sequence[:1]), nil
	wouldEndString := z.Kind == scan.QuotedLit && bytes.Count(sequence, []byte(`"`)) > bytes.Count(sequence, []byte(`\"`))
	if wouldEndString {
		d.Detail += hintInnerQuotes
	} else {
		d.Edits = []hcl.Edit{verbatim.Escape(z.file.Name, z.file.StartOf(&z.Token), sequence[0])}
	}
}

// postpone holds d until the template is known to reach as far as d. A line
// gets one error, so the first on it takes the edits of the others.
func (z *tokenizer) postpone(d *hcl.Diagnostic) {
	last := len(z.pending) - 1
	if last < 0 || z.pending[last].Subject.Start.Line != d.Subject.Start.Line {
		z.pending = append(z.pending, d)
	} else if first := z.pending[last]; len(first.Edits) > 0 {
		first.Edits = append(first.Edits, d.Edits...)
	}
}

// reportPending reports the postponed errors that lie before the offset end, and
// forgets the others.
func (z *tokenizer) reportPending(end int) {
	for _, d := range z.pending {
		if d.Subject.Start.Byte-z.file.Start.Byte < end {
			z.Report(d)
		}
	}
	z.pending = nil
}
