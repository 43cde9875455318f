package gohcl

// This file reports the errors of the application's own methods: Validate,
// UnmarshalHCL and UnmarshalText.

import (
	"errors"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/bind"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/secret"
	"github.com/zclconf/go-cty/cty"
)

// reportErrors reports what the application's own code found wrong with the input. If that
// is marked, the reasons are hidden, since they may quote it in any form.
func (d *decoder) reportErrors(in input, message *diag.Message, errs ...error) {
	if len(errs) == 0 {
		return
	}
	in.marks = d.marksIn(in)
	_, isSecret := in.marks[secret.Mark]
	diags := diagnose(errs, message, d.culprit(in).Range(), d.subject(), nil)
	mayQuoteMarked := in.marks != nil && slices.ContainsFunc(errs, isOrdinaryError)
	switch {
	case isSecret && diags.HasErrors(), mayQuoteMarked:
		d.reject(in, errRefusedHidden)
	case !isSecret:
		d.report(diags...)
	}
}

// marksIn returns the marks on every part of in.
func (d *decoder) marksIn(in input) cty.ValueMarks {
	v := in.marked()
	if in.state != evaluated {
		v, _ = in.expr.Value(d.ctx)
	}
	if v == cty.NilVal || !v.ContainsMarked() {
		return nil
	}
	_, marks := v.UnmarkDeep()
	return marks
}

// reportInvalid reports what Validate found wrong with a body, less any of the hidden
// strings that it holds. block is the one that the body belongs to, or nil.
func (d *decoder) reportInvalid(errs []error, body hcl.Body, block *bind.Block, hidden []string) {
	if len(errs) == 0 {
		return
	}
	if block == nil {
		d.report(diagnose(errs, errInvalid, body.MissingItemRange(), "The configuration", hidden)...)
		return
	}
	header := block.Header()
	if bind.HidesLabels(&header) {
		hidden, header.Labels = slices.Concat(hidden, header.Labels), nil
	}
	d.report(diagnose(errs, errInvalid, header.DefRange, "The block "+bind.HeaderText(header.Type, header.Labels), hidden)...)
}

// noteHidden remembers a marked string that is about to be stored without its marks.
func (d *decoder) noteHidden(in *input) {
	if in.marks != nil && in.val.Type() == cty.String {
		d.hidden = append(d.hidden, in.val.AsString())
	}
}

// diagnose turns errs into diagnostics that quote none of the hidden strings. An
// ordinary error is put into message, after the subject.
func diagnose(errs []error, message *diag.Message, at hcl.Range, subject string, hidden []string) (diags hcl.Diagnostics) {
	for _, err := range errs {
		switch err := err.(type) {
		case hcl.Diagnostics:
			diags = append(diags, err...)
		case *hcl.Diagnostic:
			diags = append(diags, err)
		default:
			diagnostic := message.At(at, subject, sentence(hideAll(hidden, err.Error())))
			diagnostic.Extra = err // for errors.Is to find
			diags = append(diags, diagnostic)
		}
	}
	if len(hidden) == 0 {
		return diags
	}
	for i, diagnostic := range diags {
		cleaned := *diagnostic // the original may be the application's
		cleaned.Summary = hideAll(hidden, cleaned.Summary)
		cleaned.Detail = hideAll(hidden, cleaned.Detail)
		diags[i] = &cleaned
	}
	return diags
}

// hideAll returns text with the placeholder for each of the hidden strings.
func hideAll(hidden []string, text string) string {
	const shortest = 4 // anything shorter is in most sentences by chance
	for _, s := range hidden {
		if len(s) >= shortest {
			text = strings.ReplaceAll(strings.ReplaceAll(text, strconv.Quote(s), placeholder), s, placeholder)
		}
	}
	return text
}

// sentence returns an error's text, fit to end a sentence that has its own full stop.
func sentence(text string) string {
	const limit = 400 // a parser's error tends to quote all of its input
	text = strings.TrimSuffix(text, ".")
	if len(text) > limit {
		return strings.ToValidUTF8(text[:limit], "") + "…"
	}
	return text
}

// isOrdinaryError reports whether err is anything but diagnostics.
func isOrdinaryError(err error) bool {
	switch err.(type) {
	case hcl.Diagnostics, *hcl.Diagnostic:
		return false
	}
	return true
}

// splitJoined splits up what errors.Join made. Another error that wraps several has
// words of its own, and stays whole.
func splitJoined(err error) []error {
	if err == nil {
		return nil
	}
	if diags, ok := err.(hcl.Diagnostics); ok && len(diags) == 0 {
		return nil
	}
	if reflect.TypeOf(err) != joinType {
		return []error{err}
	}
	var errs []error
	for _, part := range err.(multiError).Unwrap() {
		errs = append(errs, splitJoined(part)...)
	}
	return errs
}

// A multiError wraps several errors, as those of joinType do.
type multiError interface{ Unwrap() []error }

var joinType = reflect.TypeOf(errors.Join(errors.ErrUnsupported))
