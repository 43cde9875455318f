package gohcl

import (
	"errors"
	"reflect"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
)

type validator interface{ Validate() error }

var validatorType = reflect.TypeFor[validator]()

// hasValidate reports whether [validate] has anything to call on a t.
func hasValidate(t reflect.Type) bool {
	return reflect.PointerTo(t).Implements(validatorType) || len(embeddedValidators(t)) > 0
}

// embeddedValidators returns the indexes of the fields embedded in t that have a
// Validate method. If there are two, Go promotes neither.
func embeddedValidators(t reflect.Type) []int {
	if t.Kind() != reflect.Struct {
		return nil
	}
	var indexes []int
	for i := range t.NumField() {
		f := t.Field(i)
		if f.Anonymous && f.IsExported() && f.Tag.Get("hcl") == "" &&
			(hasValidate(f.Type) || f.Type.Kind() == reflect.Pointer && f.Type.Implements(validatorType)) {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

// validate checks v, which has the given fields if it is a struct.
func validate(fields *structPlan, v reflect.Value) []error {
	if fields != nil {
		for _, m := range fields.members() {
			m.in(v) // so that no method is promoted from a nil embedded pointer
		}
	}
	return callValidate(v)
}

// callValidate calls v's Validate method, or else those of the structs it embeds.
func callValidate(v reflect.Value) []error {
	if v.Kind() == reflect.Pointer {
		v = v.Elem()
	}
	if !v.IsValid() || !v.CanInterface() {
		return nil
	}
	if checker, ok := v.Addr().Interface().(validator); ok {
		return leaves(checker.Validate())
	}
	var errs []error
	for _, i := range embeddedValidators(v.Type()) {
		errs = append(errs, callValidate(v.Field(i))...)
	}
	return errs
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
