package gohcl

import (
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
)

// A decoder follows plans for one call, under one budget. Problems collect on
// it, and it goes on past each to find the others.
type decoder struct {
	ctx *hcl.EvalContext
	run eval.Run

	diags  hcl.Diagnostics
	errors int // how many of diags are errors

	path       []step    // from the current attribute to the current value
	items      []item    // room for the parts of the current attribute, reused for the next
	defaulting []*member // those whose defaults are being decoded
	hidden     []string  // the marked strings that have been stored

	sharesSource bool            // strings are stored without being copied
	texts        strings.Builder // the latest of the buffers that they are copied into
}

func newDecoder(ctx *hcl.EvalContext) *decoder {
	d := new(decoder)
	d.ctx, d.run = eval.Begin(eval.Concealing(ctx))
	return d
}

func (d *decoder) report(diags ...*hcl.Diagnostic) {
	for _, diagnostic := range diags {
		d.payForDiagnostic()
		d.diags = append(d.diags, diagnostic)
		if diagnostic.Severity == hcl.DiagError {
			d.errors++
		}
	}
}

// okSince reports whether all has gone well since d.errors had the value before.
func (d *decoder) okSince(before int) bool { return d.errors == before && !d.run.Spent() }

// finish ends the run and returns its diagnostics; whole stands for the input.
func (d *decoder) finish(whole hcl.Range) hcl.Diagnostics {
	return d.run.End(diag.Distinct(diag.Sort(d.diags)), whole)
}

// detach returns text in memory of its own. A parser's strings are slices of the
// whole source, and storing one would keep all of that alive.
func (d *decoder) detach(text string) string {
	if d.sharesSource {
		return text
	}
	start := d.reserveText(len(text))
	d.texts.WriteString(text)
	return d.texts.String()[start:]
}

// reserveText makes room for size bytes in d.texts, and returns where they start.
// Short strings share a small buffer, which saves an allocation for each.
func (d *decoder) reserveText(size int) int {
	const least, most = 128, 4096
	capacity := d.texts.Cap()
	isFull := capacity-d.texts.Len() < size
	if isFull || capacity > most { // a short string must not keep a long one alive
		d.texts.Reset()
		d.texts.Grow(max(size, least, min(capacity+capacity/4, most)))
	}
	return d.texts.Len()
}
