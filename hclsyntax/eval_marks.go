package hclsyntax

import (
	"maps"

	"github.com/zclconf/go-cty/cty"
)

// markSet gathers the marks of the values that a result depends on.
type markSet struct{ marks cty.ValueMarks }

// strip returns v without its own marks, which it adds to the set.
func (s *markSet) strip(v cty.Value) cty.Value {
	if v.IsMarked() {
		return s.take(v)
	}
	return v
}

// take is apart from strip so that the compiler inlines the usual case.
func (s *markSet) take(v cty.Value) cty.Value {
	v, marks := v.Unmark()
	if s.marks == nil {
		s.marks = marks
	} else {
		maps.Copy(s.marks, marks)
	}
	return v
}

func (s markSet) isEmpty() bool { return s.marks == nil }

// apply returns v with the set's marks added.
func (s markSet) apply(v cty.Value) cty.Value {
	if s.isEmpty() {
		return v
	}
	return v.WithMarks(s.marks)
}
