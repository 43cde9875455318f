package gohcl

// This file reports the errors of the application's own methods: Validate,
// UnmarshalHCL and UnmarshalText.

import (
	"errors"
	"reflect"
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/zclconf/go-cty/cty"
)

// refuse reports what the application's own code found wrong with in.
func (d *decoder) refuse(in input, message *diag.Message, errs ...error) {
	switch {
	case len(errs) == 0:
	case slices.ContainsFunc(errs, isPlainError) && d.isHidden(in):
		d.reject(in, errRefusedHidden)
	default:
		d.relay(errs, message, d.culprit(in).Range(), d.subject())
	}
}

// isHidden reports whether any part of in is marked.
func (d *decoder) isHidden(in input) bool {
	if in.state == evaluated {
		return in.marks != nil || in.val.ContainsMarked()
	}
	v, _ := in.expr.Value(d.ctx)
	return v != cty.NilVal && v.ContainsMarked()
}

// relay reports errors from the application's own methods. Diagnostics pass as
// they are, and any other error is put into message after the subject.
func (d *decoder) relay(errs []error, message *diag.Message, at hcl.Range, subject string) {
	for _, err := range errs {
		switch err := err.(type) {
		case hcl.Diagnostics:
			d.report(err...)
		case *hcl.Diagnostic:
			d.report(err)
		default:
			d.report(d.causedBy(err, message.At(at, subject, sentence(err))))
		}
	}
}

// causedBy lets errors.Is find err through the diagnostic. The inherited
// functions' callers expect no Extra.
func (d *decoder) causedBy(err error, diagnostic *hcl.Diagnostic) *hcl.Diagnostic {
	if d.rules == modern {
		diagnostic.Extra = err
	}
	return diagnostic
}

// sentence returns err's text, fit to end a sentence that has its own full stop.
func sentence(err error) string {
	const limit = 400 // a parser's error tends to quote all of its input
	text := strings.TrimSuffix(err.Error(), ".")
	if len(text) > limit {
		return strings.ToValidUTF8(text[:limit], "") + "…"
	}
	return text
}

// isPlainError reports whether err is anything but diagnostics.
func isPlainError(err error) bool {
	switch err.(type) {
	case hcl.Diagnostics, *hcl.Diagnostic:
		return false
	}
	return true
}

// leaves splits up what errors.Join made. Another error that wraps several has
// words of its own, and stays whole.
func leaves(err error) []error {
	if err == nil {
		return nil
	}
	joined, ok := err.(interface{ Unwrap() []error })
	if !ok || reflect.TypeOf(err) != joinType {
		return []error{err}
	}
	var errs []error
	for _, part := range joined.Unwrap() {
		errs = append(errs, leaves(part)...)
	}
	return errs
}

var joinType = reflect.TypeOf(errors.Join(errors.ErrUnsupported))
