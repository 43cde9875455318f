package hcldoc

// This file puts a schema into the words that the page and the sample share.

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/hcl/hcl/ext/typeexpr"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/hclwrite"
	"github.com/hcl/hcl/internal/constraint"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// A codeStyle sets a piece of HCL apart from the prose around it.
type codeStyle func(string) string

// attributeFacts lists what the schema says of attr, apart from its description.
func attributeFacts(attr *hclschema.Attribute, code codeStyle) []string {
	facts := []string{code(typeText(attr))}
	if attr.Unevaluated {
		facts[0] = "an expression, taken as it is written"
	}
	if attr.Required {
		facts = append(facts, "required")
	}
	if attr.Secret {
		facts = append(facts, "secret")
	}
	facts = append(facts, constraintFacts(attr.Constraint, code)...)
	if attr.Constraint.NotNull && !attr.Required {
		facts = append(facts, "not null")
	}
	if text := valueLine(shownDefault(attr)); text != "" && text != "null" {
		facts = append(facts, "default "+code(text))
	}
	return facts
}

// typeText writes the type of attr. It leaves out the attributes of an object that
// the fields describe.
func typeText(attr *hclschema.Attribute) string {
	var open, end string
	ty := typeOf(attr)
	for ; ty.IsCollectionType(); ty = ty.ElementType() {
		open, end = open+values.KindName(ty)+"(", end+")"
	}
	if ty.IsObjectType() && len(attr.Fields) > 0 {
		return open + "object" + end
	}
	return open + spaced(typeexpr.TypeString(ty)) + end
}

var formatNames = map[hclschema.Format]string{
	hclschema.Duration: "a duration",
	hclschema.Time:     "a date and time",
	hclschema.URL:      "a URL",
	hclschema.IP:       "an IP address",
	hclschema.IPPort:   "an IP address and port",
	hclschema.IPPrefix: "an IP network",
	hclschema.Regexp:   "a regular expression",
}

func constraintFacts(c hclschema.Constraint, code codeStyle) (facts []string) {
	if name := formatNames[c.Format]; name != "" {
		facts = append(facts, name+" such as "+code(quoted(constraint.Example(c.Format))))
	}
	if len(c.Enum) > 0 {
		choices := make([]string, len(c.Enum))
		for i, v := range c.Enum {
			choices[i] = code(valueLine(v))
		}
		facts = append(facts, "one of "+strings.Join(choices, ", "))
	}
	if c.Integer {
		facts = append(facts, "no fraction")
	}
	if c.Min != cty.NilVal {
		facts = append(facts, "at least "+code(valueLine(c.Min)))
	}
	if c.Max != cty.NilVal {
		facts = append(facts, "at most "+code(valueLine(c.Max)))
	}
	if c.Pattern != "" {
		facts = append(facts, "matches "+code(c.Pattern))
	}
	return facts
}

// blockFacts says how many blocks of a type there can be, and how to refer to them.
func blockFacts(block *hclschema.Block, code codeStyle) []string {
	var keys []string
	reference := block.Type
	for _, label := range block.Labels {
		reference += "." + strings.ToUpper(label.Name)
		if label.Key {
			keys = append(keys, code(label.Name))
		}
	}
	facts := []string{countText(block.Min, block.Max)}
	if len(keys) > 0 && block.Max > 0 {
		facts = []string{countText(block.Min, 0), countText(0, block.Max) + " for each " + strings.Join(keys, " and ")}
	}
	if block.Referable {
		facts = append(facts, "read in expressions as "+code(reference))
	}
	return facts
}

func countText(least, most int) string {
	switch {
	case least <= 0 && most <= 0:
		return "any number"
	case least <= 0:
		return fmt.Sprint("at most ", most)
	case most <= 0:
		return fmt.Sprint("at least ", least)
	case least == most:
		return fmt.Sprint("exactly ", least)
	}
	return fmt.Sprint(least, " to ", most)
}

// valueText writes v as HCL. It returns "" if that cannot be done.
func valueText(v cty.Value) string {
	if v == cty.NilVal {
		return ""
	}
	tokens := hclwrite.TokensForValue(v)
	if len(tokens) == 1 && tokens[0].Type == hclsyntax.TokenInvalid {
		return ""
	}
	return string(tokens.Bytes())
}

// valueLine is valueText on one line.
func valueLine(v cty.Value) string {
	lines := strings.Split(valueText(v), "\n")
	for i := range lines {
		lines[i] = strings.TrimSpace(lines[i])
		if i > 0 && !strings.HasSuffix(lines[i-1], "{") && !strings.HasPrefix(lines[i], "}") {
			lines[i-1] += ","
		}
	}
	return spaced(strings.Join(lines, " "))
}

// spaced gives an expression on one line the usual spaces.
func spaced(expr string) string { return string(hclwrite.Format([]byte(expr))) }

func quoted(text string) string { return valueText(cty.StringVal(text)) }

// paragraphs returns the words of text, with a slice for each run of lines that
// are not blank.
func paragraphs(text hclschema.Description) [][]string {
	all := [][]string{nil}
	for line := range strings.Lines(string(text)) {
		if words, last := strings.Fields(line), len(all)-1; len(words) > 0 {
			all[last] = append(all[last], words...)
		} else {
			all = append(all, nil)
		}
	}
	return slices.DeleteFunc(all, func(words []string) bool { return len(words) == 0 })
}

func isASCIIWord(r rune) bool {
	return r <= unicode.MaxASCII && (r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r))
}
