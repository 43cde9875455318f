package values

// This file holds the metered routines for strings and for sequences of them.

import (
	"slices"
	"strings"

	"github.com/hcl/hcl/internal/budget"
	"github.com/zclconf/go-cty/cty"
)

// TextCost is the cost of making s a value or a key, which normalises it.
func TextCost(s string) budget.Cost {
	return budget.Byte.For(2*len(s)) + budget.Normalize.For(wideBytes(s))
}

// String returns s as a value, and pays for having built it.
func (m Metered) String(s string) cty.Value {
	if !m.PayForString(s) {
		return cty.UnknownVal(cty.String)
	}
	return cty.StringVal(s)
}

// PayForString is [Metered.String] for a string that is a value already.
func (m Metered) PayForString(s string) bool {
	return m.build(budget.Text.For(len(s))+TextCost(s), budget.Text.Memory(len(s)))
}

// Name returns a key as go-cty will hold it, and pays for building with it.
func (m Metered) Name(key string) string {
	const short = 32
	if len(key) <= short && isASCII(key) || !m.Pay((1+keyUses)*TextCost(key)) {
		return key
	}
	return cty.NormalizeString(key)
}

// Join returns the pieces as one string.
func (m Metered) Join(pieces []string, separator string) cty.Value {
	size := int64(budget.Times(len(pieces), len(separator)))
	for _, piece := range pieces {
		size += int64(len(piece))
	}
	if !m.Room(int(min(size, budget.None))) {
		return cty.UnknownVal(cty.String)
	}
	return m.String(strings.Join(pieces, separator))
}

// NumberText is [NumberText] at the meter's expense.
func (m Metered) NumberText(v cty.Value) string {
	text := NumberText(v)
	m.Pay(budget.Convert.For(1) + budget.Digit.For(digitsToPay(text)))
	return text
}

// digitsToPay returns how many digits the printing of a number counts for. The text
// of a fraction is checked by a division, which takes as long as several more.
func digitsToPay(text string) int {
	const division = 10
	if strings.Contains(text, ".") {
		return len(text) + division
	}
	return len(text)
}

// StringValues returns strings that are in memory already as values.
func (m Metered) StringValues(texts []string) []cty.Value {
	cost := budget.Walk.For(len(texts))
	for _, text := range texts {
		cost += TextCost(text)
	}
	elems := make([]cty.Value, len(texts))
	if !m.Pay(cost) {
		texts = make([]string, len(texts))
	}
	for i, text := range texts {
		elems[i] = cty.StringVal(text)
	}
	return elems
}

// Strings lists a known, unmarked, non-null sequence, and pays for one pass over
// the text. It reports false if some element is anything but a plain string.
func (m Metered) Strings(v cty.Value) (texts []string, ok bool) {
	texts = make([]string, 0, v.LengthInt())
	cost := budget.Walk.For(cap(texts))
	ok = eachString(v, func(text string) {
		texts = append(texts, text)
		cost += budget.Byte.For(len(text))
	})
	return texts, m.Pay(cost) && ok && (!v.Type().IsSetType() || m.Sort(texts))
}

// Sort puts texts in order.
func (m Metered) Sort(texts []string) bool {
	size := 0
	for _, text := range texts {
		size += min(len(text), budget.None/len(texts))
	}
	if !m.Pay(orderCost(len(texts)) + budget.Byte.For(size)) {
		return false
	}
	slices.Sort(texts)
	return true
}

// ContainsString reports whether a known, unmarked, non-null sequence has the
// given string. ok is false if the answer may rest on any but plain strings.
func (m Metered) ContainsString(sequence, wanted cty.Value) (found, ok bool) {
	text, each := wanted.AsString(), budget.Order
	if ty := sequence.Type(); ty.IsSetType() {
		if ty.ElementType() != cty.String || !m.Pay(m.Measure(wanted).Hash) {
			return false, false
		}
		if setHasString(sequence, wanted) {
			return true, true
		}
		each = budget.Walk
	}
	var cost budget.Cost
	ok = eachString(sequence, func(elem string) {
		if cost += each.For(1); len(elem) == len(text) {
			cost += budget.Byte.For(len(text))
			found = found || elem == text
		}
	})
	return found, m.Pay(cost) && ok
}
