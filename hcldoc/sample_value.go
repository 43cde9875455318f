package hcldoc

// This file finds values for a sample. It proposes likely ones, and lets the rule
// that decoding uses pick among them.

import (
	"cmp"
	"iter"
	"math/big"
	"regexp/syntax"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/constraint"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

var null = cty.NullVal(cty.DynamicPseudoType)

// exampleOf returns a value for attr that can be written, and whether it suits.
func exampleOf(attr *hclschema.Attribute) (cty.Value, bool) {
	if v := shownDefault(attr); isWritable(v) && len(attr.Fields) == 0 && suits(v, attr) {
		return v, true
	}
	if v, ok := examplePart(attr, typeOf(attr)); ok {
		return v, true
	}
	return null, !attr.Constraint.NotNull
}

// isWritable reports whether v is a value other than null that has a source text.
func isWritable(v cty.Value) bool { return valueText(v) != "" && !v.IsNull() }

// suits reports whether attr can be set to v. Not every default can be.
func suits(v cty.Value, attr *hclschema.Attribute) bool {
	run := eval.Join(nil)
	converted, err := run.Convert(v, typeOf(attr))
	if err != nil {
		return false
	}
	rule, _ := constraint.NewRule(attr.Constraint)
	return !run.End(rule.Check(run, attr.Name, hcl.StaticExpr(v, hcl.Range{}), converted), hcl.Range{}).HasErrors()
}

// examplePart returns a part of a value for attr, which has the given type.
func examplePart(attr *hclschema.Attribute, ty cty.Type) (cty.Value, bool) {
	switch {
	case ty.IsCollectionType():
		return exampleCollection(attr, ty), true
	case ty.IsTupleType():
		elems := slices.Repeat([]cty.Value{null}, ty.Length())
		for i, elemType := range ty.TupleElementTypes() {
			elems[i], _ = examplePart(attr, elemType)
		}
		return cty.TupleVal(elems), true
	case ty.IsObjectType():
		return exampleObject(attr, ty)
	}
	for v := range allowedValues(attr.Constraint, "") {
		if ty == cty.DynamicPseudoType || v.Type() == ty {
			return v, true
		}
	}
	return null, false
}

// exampleCollection is empty, unless it takes an element to show the attributes
// of an object.
func exampleCollection(attr *hclschema.Attribute, ty cty.Type) cty.Value {
	elem, shown := null, false
	if elemType := ty.ElementType(); elemType.IsObjectType() {
		elem, shown = exampleObject(attr, elemType)
	}
	switch {
	case shown && ty.IsMapType():
		return cty.ObjectVal(map[string]cty.Value{"name": elem})
	case shown:
		return cty.TupleVal([]cty.Value{elem})
	case ty.IsMapType():
		return cty.EmptyObjectVal
	}
	return cty.EmptyTupleVal
}

// exampleObject has the attributes that are required.
func exampleObject(attr *hclschema.Attribute, ty cty.Type) (cty.Value, bool) {
	attrs := map[string]cty.Value{}
	for _, member := range membersOf(attr, ty) {
		if member.Required {
			v, ok := exampleOf(member)
			attrs[member.Name] = v
			if !ok {
				return null, false
			}
		}
	}
	return cty.ObjectVal(attrs), true
}

// exampleLabels returns the labels of the nth block, and whether they suit. They
// differ from those of the blocks before it if they can, which keys must.
func exampleLabels(block *hclschema.Block, form *hclschema.Variant, n int) (labels []string, fit bool) {
	keyed := block.Max > 0 && slices.ContainsFunc(block.Labels, isKey)
	for i, label := range block.Labels {
		choices := []string{form.Name}
		if i > 0 || len(block.Variants) == 0 {
			choices = labelChoices(label, n+1)
		}
		if len(choices) == 0 {
			return append(labels, label.Name), false
		}
		labels = append(labels, choices[n%len(choices)])
		if label.Key {
			n /= len(choices)
		}
	}
	return labels, !keyed || n == 0
}

// labelChoices returns up to most different texts that suit label.
func labelChoices(label hclschema.Label, most int) (texts []string) {
	for v := range allowedValues(label.Constraint, label.Name) {
		text, isString := plainString(v)
		if !isString {
			text = valueText(v)
		}
		if v.Type() == constraint.TypeFor(label.Constraint) && !slices.Contains(texts, text) {
			texts = append(texts, text)
			if len(texts) == most {
				break
			}
		}
	}
	return texts
}

// attempts is how many variations are tried of each kind of value.
const attempts = 32

// allowedValues yields strings, numbers and bools that meet c, the most apt first.
// word is the string to prefer.
func allowedValues(c hclschema.Constraint, word string) iter.Seq[cty.Value] {
	return func(yield func(cty.Value) bool) {
		rule, _ := constraint.NewRule(c) // a faulty constraint rules nothing out
		offer := func(candidates []cty.Value) (more bool) {
			for _, v := range candidates {
				if isWritable(v) && rule.Allows(v) && !yield(v) {
					return false
				}
			}
			return true
		}
		if len(c.Enum) > 0 {
			offer(c.Enum)
			return
		}
		for n := range attempts {
			first, second := likelyStrings(c, word, n), likelyNumbers(c, n)
			if constraint.TypeFor(c) == cty.Number {
				first, second = second, first
			}
			if !offer(slices.Concat(first, second, []cty.Value{cty.False})) {
				return
			}
		}
	}
}

// likelyNumbers returns the whole numbers n steps from zero and from each bound,
// and the bounds themselves.
func likelyNumbers(c hclschema.Constraint, n int) []cty.Value {
	step := cty.NumberIntVal(int64(n))
	numbers := []cty.Value{step}
	for _, bound := range []cty.Value{c.Min, c.Max} {
		if bound.Type() == cty.Number && values.IsPlain(bound) && !bound.AsBigFloat().IsInf() {
			integer, _ := bound.AsBigFloat().Int(nil)
			whole := cty.NumberVal(new(big.Float).SetInt(integer))
			numbers = append(numbers, whole.Add(step), whole.Subtract(step), bound)
		}
	}
	return numbers
}

// likelyStrings returns the nth variation on word and on what c says of text.
func likelyStrings(c hclschema.Constraint, word string, n int) (texts []cty.Value) {
	word = cmp.Or(constraint.Example(c.Format), word)
	if n > 0 {
		word += strconv.Itoa(n + 1)
	}
	texts = append(texts, cty.StringVal(word))
	if c.Format == hclschema.Duration {
		texts = append(texts, c.Min, c.Max)
	}
	if re, err := syntax.Parse(c.Pattern, syntax.Perl); err == nil && c.Pattern != "" {
		match := matchOf(re, n)
		texts = append(texts, cty.StringVal(match), cty.StringVal(match+word), cty.StringVal(word+match))
	}
	return texts
}

// matchOf returns a short text that re is likely to match; it may not, as anchors
// are ignored. Each n makes other choices.
func matchOf(re *syntax.Regexp, n int) string {
	switch re.Op {
	case syntax.OpLiteral:
		return string(re.Rune)
	case syntax.OpCharClass:
		return memberOf(re.Rune, n)
	case syntax.OpAnyChar, syntax.OpAnyCharNotNL:
		return memberOf([]rune{0, unicode.MaxRune}, n)
	case syntax.OpAlternate:
		return matchOf(re.Sub[n%len(re.Sub)], n/len(re.Sub))
	case syntax.OpStar, syntax.OpQuest:
		return strings.Repeat(matchOf(re.Sub[0], n/2), n%2)
	case syntax.OpRepeat:
		return strings.Repeat(matchOf(re.Sub[0], n), re.Min)
	}
	var text strings.Builder
	for _, sub := range re.Sub {
		text.WriteString(matchOf(sub, n))
	}
	return text.String()
}

// memberOf returns the nth of the everyday characters in ranges, which has the
// first and last of each range. If there are none, it returns some other.
func memberOf(ranges []rune, n int) string {
	const everyday = "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-_./: "
	var members []rune
	for _, r := range everyday {
		if i, isEnd := slices.BinarySearch(ranges, r); isEnd || i%2 == 1 {
			members = append(members, r)
		}
	}
	if len(members) == 0 {
		members = ranges
	}
	if len(members) == 0 {
		return ""
	}
	return string(members[n%len(members)])
}
