package values

import (
	"encoding/json"
	"errors"
	"strconv"
	"unicode/utf8"

	"github.com/zclconf/go-cty/cty"
)

var (
	errJSONMarked   = errors.New("value has marks, so it cannot be serialized as JSON")
	errJSONUnknown  = errors.New("value is not known")
	errJSONInfinity = errors.New("cannot serialize infinity as JSON")
)

// AppendJSON appends v as one line of JSON, with sorted keys and numbers in
// full, as go-cty's JSON package writes it. Unless keepNulls is set, it leaves
// out the null properties of objects and maps at every depth.
//
// Unknown, marked and infinite parts have no JSON form; the error is then a
// [cty.PathError] and the slice is nil.
func AppendJSON(dst []byte, v cty.Value, keepNulls bool) ([]byte, error) {
	w := jsonWriter{dst, keepNulls}
	if f := w.value(v); f != nil {
		return nil, f.pathError()
	}
	return w.buf, nil
}

type jsonWriter struct {
	buf       []byte
	keepNulls bool
}

func (w *jsonWriter) value(v cty.Value) *fault {
	switch ty := v.Type(); {
	case v.IsMarked():
		return &fault{err: errJSONMarked}
	case !v.IsKnown():
		return &fault{err: errJSONUnknown}
	case v.IsNull():
		w.buf = append(w.buf, "null"...)
	case ty == cty.String:
		w.buf = appendJSONString(w.buf, v.AsString())
	case ty == cty.Bool:
		w.buf = strconv.AppendBool(w.buf, v == cty.True)
	case ty == cty.Number:
		f := v.AsBigFloat()
		if f.IsInf() {
			return &fault{err: errJSONInfinity}
		}
		w.buf = AppendNumber(w.buf, f)
	case IsMapping(ty):
		return w.object(v)
	case IsSequence(ty):
		return w.array(v)
	default:
		text, err := json.Marshal(v.EncapsulatedValue())
		if err != nil {
			return &fault{err: err}
		}
		w.buf = append(w.buf, text...)
	}
	return nil
}

func (w *jsonWriter) array(v cty.Value) *fault {
	w.buf = append(w.buf, '[')
	for i, elem := range Elements(v) {
		if i > 0 {
			w.buf = append(w.buf, ',')
		}
		if f := w.value(elem); f != nil {
			return f.atIndex(i)
		}
	}
	w.buf = append(w.buf, ']')
	return nil
}

func (w *jsonWriter) object(v cty.Value) *fault {
	w.buf = append(w.buf, '{')
	start := len(w.buf)
	for name, elem := range Entries(v) {
		if !w.keepNulls && !elem.IsMarked() && elem.IsNull() {
			continue
		}
		if len(w.buf) > start {
			w.buf = append(w.buf, ',')
		}
		w.buf = append(appendJSONString(w.buf, name), ':')
		if f := w.value(elem); f != nil {
			return f.atName(v.Type(), name)
		}
	}
	w.buf = append(w.buf, '}')
	return nil
}

// appendJSONString appends s quoted as [json.Marshal] quotes it.
func appendJSONString(dst []byte, s string) []byte {
	for i := range len(s) {
		if !standsForItself[s[i]] {
			quoted, _ := json.Marshal(s) // a string always marshals
			return append(dst, quoted...)
		}
	}
	dst = append(dst, '"')
	dst = append(dst, s...)
	return append(dst, '"')
}

var standsForItself = func() (table [256]bool) {
	for c := ' '; c < utf8.RuneSelf; c++ {
		table[c] = c != '"' && c != '\\' && c != '<' && c != '>' && c != '&'
	}
	return table
}()
