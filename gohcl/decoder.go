package gohcl

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
)

// A decoder follows plans for one call, under one budget. Problems collect on
// it, and it goes on past each to find the others.
type decoder struct {
	ctx   *hcl.EvalContext
	run   eval.Run
	rules dialect

	diags  hcl.Diagnostics
	errors int // how many of diags are errors

	path       []step    // from the current attribute to the value in hand
	items      []item    // room for the parts of the current attribute, reused for the next
	defaulting []*member // those whose defaults are being decoded
}

func newDecoder(ctx *hcl.EvalContext, rules dialect) *decoder {
	d := &decoder{rules: rules}
	d.ctx, d.run = eval.Begin(ctx)
	return d
}

// What the decoder's own work costs, in steps. Dynamic blocks can repeat a little
// source so often that even this must be paid for.
const (
	schemaSteps     = 8  // reading a body by schema
	diagnosticSteps = 50 // wording and keeping a diagnostic
)

func (d *decoder) report(diags ...*hcl.Diagnostic) {
	d.run.Step(diagnosticSteps * len(diags))
	for _, diagnostic := range diags {
		if diagnostic.Severity == hcl.DiagError {
			d.errors++
		}
	}
	d.diags = append(d.diags, diags...)
}

// okSince reports whether all has gone well since d.errors was mark.
func (d *decoder) okSince(mark int) bool { return d.errors == mark && !d.run.Spent() }

// finish ends the run and returns its diagnostics; whole stands for the input.
func (d *decoder) finish(whole hcl.Range) hcl.Diagnostics {
	return d.run.End(distinct(diag.Sort(d.diags)), whole)
}

// distinct drops the repeats that arise when the same source is decoded many
// times, as the content of a dynamic block is.
func distinct(diags hcl.Diagnostics) hcl.Diagnostics {
	if len(diags) < 2 {
		return diags
	}
	seen := make(map[string]bool, len(diags))
	return slices.DeleteFunc(diags, func(d *hcl.Diagnostic) bool {
		text := d.Error()
		repeated := seen[text]
		seen[text] = true
		return repeated
	})
}
