package gohcl

// The fast path of Marshal: the commonest Go values are written straight from
// their fields, with no cty.Value between. Any part that is not among them takes
// the general path, which gives the same text.

import (
	"math"
	"reflect"
	"slices"
	"strconv"
)

// literal writes an attribute if its value is sure not to be null, and reports
// whether it did.
func (w *textWriter) literal(name string, plan *valuePlan, src reflect.Value) bool {
	if plan.kind == kindPointer && !src.IsNil() {
		plan, src = plan.elem, src.Elem()
	}
	isCollection := plan.kind == kindSlice || plan.kind == kindMap
	isNonNilCollection := isCollection && !src.IsNil()
	if !plan.kind.isScalar() && !isNonNilCollection {
		return false
	}
	w.startAttribute(name)
	w.entryValue(plan, src)
	return true
}

// entryValue writes the value that follows a key, and ends its line.
func (w *textWriter) entryValue(plan *valuePlan, src reflect.Value) {
	if plan.kind != kindMap || !w.object(plan, src) {
		w.inline(plan, src)
	}
	w.out = append(w.out, '\n')
}

// inline writes a value without laying it out.
func (w *textWriter) inline(plan *valuePlan, src reflect.Value) {
	switch {
	case plan.kind == kindString && needsNoEscape(src.String()):
		w.quoteAsIs(src.String())
	case plan.kind == kindBool:
		w.out = strconv.AppendBool(w.out, src.Bool())
	case plan.kind == kindInt:
		w.out = strconv.AppendInt(w.out, src.Int(), 10)
	case plan.kind == kindUint:
		w.out = strconv.AppendUint(w.out, src.Uint(), 10)
	case plan.kind == kindFloat && src.Kind() == reflect.Float64 && isModerate(src.Float()):
		w.out = strconv.AppendFloat(w.out, src.Float(), 'f', -1, 64)
	case plan.kind == kindSlice && !src.IsNil():
		w.tuple(plan.elem, src)
	default:
		w.ctyValue(w.value(plan, src))
	}
}

// isModerate reports whether x is of a size at which hclwrite and strconv give it the
// same digits.
func isModerate(x float64) bool { return 1e-9 <= math.Abs(x) && math.Abs(x) <= 1e15 }

func (w *textWriter) tuple(elem *valuePlan, src reflect.Value) {
	defer w.ascend()
	if !w.descend() {
		return
	}
	w.out = append(w.out, '[')
	for i := 0; i < src.Len() && w.err == nil; i++ {
		if i > 0 {
			w.out = append(w.out, ", "...)
		}
		w.inline(elem, src.Index(i))
	}
	w.out = append(w.out, ']')
}

// object writes a map whose keys need no quotes, and reports whether it did.
func (w *textWriter) object(plan *valuePlan, src reflect.Value) bool {
	if plan.key.kind != kindString || src.Len() == 0 {
		return false
	}
	if src.Type() == stringMapType && src.CanInterface() {
		return w.stringMap(src.Interface().(map[string]string))
	}
	entries := w.entries(plan.key, src)
	if slices.ContainsFunc(entries, func(e entry) bool { return !isBareKey(e.name) }) {
		return false
	}
	defer w.ascend()
	if !w.descend() {
		return true
	}
	w.openBrace()
	for i := 0; i < len(entries) && w.err == nil; i++ {
		w.key(entries[i].name)
		w.entryValue(plan.elem, entries[i].value)
	}
	w.closeBrace()
	return true
}

// stringMap is [textWriter.object] for the commonest map, without reflection.
func (w *textWriter) stringMap(m map[string]string) bool {
	w.keys = w.keys[:0]
	for key := range m {
		w.keys = append(w.keys, key)
		if !isBareKey(key) {
			return false
		}
	}
	slices.Sort(w.keys)
	w.openBrace()
	for _, key := range w.keys {
		w.key(key)
		w.quoted(m[key])
		w.out = append(w.out, '\n')
	}
	w.closeBrace()
	return true
}

// isBareKey reports whether key is sure to need no quotes. As an object's first
// key, "for" would start a loop.
func isBareKey(key string) bool { return isASCIIName(key) && key != "for" }

func (w *textWriter) quoted(text string) {
	if needsNoEscape(text) {
		w.quoteAsIs(text)
	} else {
		w.ctyValue(w.text(text))
	}
}

func (w *textWriter) quoteAsIs(text string) {
	w.out = append(append(append(w.out, '"'), text...), '"')
}

// needsNoEscape reports whether text is sure to stand for itself between quotes.
func needsNoEscape(text string) bool {
	for i := range len(text) {
		c := text[i]
		isPrintable := ' ' <= c && c <= '~'
		if !isPrintable || c == '"' || c == '\\' || c == '{' { // a brace may follow "$" or "%"
			return false
		}
	}
	return true
}
