package tojson

import (
	"bytes"
	"strconv"

	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// value writes v, and reports whether JSON has a form for all of it.
func (w *writer) value(v cty.Value) bool {
	switch ty := v.Type(); {
	case v.IsMarked() || !v.IsKnown():
		return false
	case v.IsNull():
		w.out = append(w.out, "null"...)
	case ty == cty.Bool:
		w.out = strconv.AppendBool(w.out, v == cty.True)
	case ty == cty.String:
		return w.text(v.AsString())
	case ty == cty.Number:
		return w.number(v)
	case values.IsSequence(ty):
		return w.elements(v)
	default:
		return values.IsMapping(ty) && w.entries(v)
	}
	return true
}

func (w *writer) elements(v cty.Value) bool {
	w.byte('[')
	for _, elem := range values.Elements(v) {
		w.separate()
		if !w.value(elem) {
			return false
		}
	}
	w.byte(']')
	return true
}

func (w *writer) entries(v cty.Value) bool {
	w.byte('{')
	for key, elem := range values.Entries(v) {
		w.separate()
		if !w.text(key) {
			return false
		}
		w.byte(':')
		if !w.value(elem) {
			return false
		}
	}
	w.byte('}')
	return true
}

// text writes a string of a value, if the run can pay for it. A loop may repeat one
// string many times over, and escapes make it longer still.
func (w *writer) text(s string) bool {
	const copies = 2 // as the buffer grows
	if !w.run.Produce(budget.Times(copies, mostEscapedLength(s))) {
		return false
	}
	w.string(w.literal(s))
	return true
}

func mostEscapedLength(s string) int {
	length := len(s)
	for _, c := range []byte(s) {
		switch {
		case c == '"' || c == '\\' || c == '\n' || c == '\t':
			length++
		case c < ' ':
			length += len(`u0000`)
		}
	}
	return length
}

// number writes a finite number in full. A huge one takes an exponent, since a
// parser refuses a run of digits that it cannot hold exactly.
func (w *writer) number(v cty.Value) bool {
	const alwaysExact = 150 // digits
	f := v.AsBigFloat()
	if f.IsInf() {
		return false
	}
	text := values.AppendNumber(nil, f)
	if len(text) > alwaysExact && f.IsInt() {
		digits := bytes.TrimRight(text, "0")
		text = strconv.AppendInt(append(digits, 'e'), int64(len(text)-len(digits)), 10)
	}
	w.out = append(w.out, text...)
	return w.run.Step(len(text)) && w.run.Produce(len(text))
}
