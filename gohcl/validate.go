package gohcl

import "reflect"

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
		if !f.Anonymous || !f.IsExported() || f.Tag.Get("hcl") != "" {
			continue
		}
		pointsToValidator := f.Type.Kind() == reflect.Pointer && f.Type.Implements(validatorType)
		if pointsToValidator || hasValidate(f.Type) {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

// validate checks v, which has the given fields if it is a struct.
func validate(fields *structPlan, v reflect.Value) []error {
	if fields != nil {
		fields.allocateEmbedded(v)
	}
	return callValidate(v)
}

// allocateEmbedded makes sure that no method of v is promoted from a nil pointer.
func (s *structPlan) allocateEmbedded(v reflect.Value) {
	for _, m := range s.members() {
		m.in(v)
	}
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
		return splitJoined(checker.Validate())
	}
	var errs []error
	for _, i := range embeddedValidators(v.Type()) {
		errs = append(errs, callValidate(v.Field(i))...)
	}
	return errs
}
