package editor

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/hclwrite"
	"github.com/hcl/hcl/internal/redact"
	"github.com/zclconf/go-cty/cty"
)

// A Doc tells a person about one item. All of it is plain text.
type Doc struct {
	Heading     string // code, such as a name with its type
	Description hclschema.Description
	Facts       []Fact
}

// A Fact is a line such as "Default: 80", whose values are code.
type Fact struct {
	Name   string
	Values []string
}

func (d *Doc) add(name string, values ...string) { d.Facts = append(d.Facts, Fact{name, values}) }

// addValues adds a fact with those of the values that can be shown, if any can.
func (d *Doc) addValues(name string, values ...cty.Value) {
	var texts []string
	for _, v := range values {
		if text, ok := literal(v); ok {
			texts = append(texts, text)
		}
	}
	if texts != nil {
		d.add(name, texts...)
	}
}

func (d *Doc) addConstraint(c hclschema.Constraint) {
	d.addValues("One of", c.Enum...)
	d.addValues("At least", c.Min)
	d.addValues("At most", c.Max)
	if c.Integer {
		d.add("A whole number")
	}
	if c.Pattern != "" {
		d.add("Matches", c.Pattern)
	}
	if c.Format != "" {
		d.add("Format", string(c.Format))
	}
}

func describeAttribute(attr *hclschema.Attribute) Doc {
	d := Doc{Heading: attr.Name + ": " + typeText(typeOf(attr)), Description: attr.Description}
	if attr.Unevaluated {
		d.Heading = attr.Name
	}
	if attr.Required {
		d.add("Required")
	}
	if attr.Secret {
		d.add("Secret")
		return d
	}
	if !redact.HoldsSecret(attr) {
		d.addValues("Default", attr.Default)
	}
	d.addConstraint(attr.Constraint)
	return d
}

func describeBlock(block *hclschema.Block) Doc {
	d := Doc{Heading: block.Type, Description: block.Description}
	for _, label := range block.Labels {
		d.Heading += " " + quote(cmp.Or(label.Name, "…"))
	}
	if block.Min > 0 {
		d.add("Required")
	}
	if len(block.Variants) > 0 {
		var names []string
		for _, variant := range block.Variants {
			names = append(names, quote(variant.Name))
		}
		d.add("One of", names...)
	}
	return d
}

func describeVariant(block *hclschema.Block, variant *hclschema.Variant) Doc {
	return Doc{Heading: block.Type + " " + quote(variant.Name), Description: variant.Description}
}

func describeLabel(block *hclschema.Block, label hclschema.Label) Doc {
	d := Doc{Heading: fmt.Sprintf("%s: label of %s", label.Name, block.Type), Description: label.Description}
	d.addConstraint(label.Constraint)
	return d
}

// literal writes v as source text, unless it is absent, null, unknown or marked.
func literal(v cty.Value) (string, bool) {
	if v == cty.NilVal || v.ContainsMarked() || v.IsNull() || !v.IsWhollyKnown() {
		return "", false
	}
	text := strings.TrimSpace(string(hclwrite.TokensForValue(v).Bytes()))
	return text, text != ""
}

// quote writes text as a string in which nothing is interpolated.
func quote(text string) string {
	quoted, _ := literal(cty.StringVal(text))
	return quoted
}

func sortedKeys[V any](m map[string]V) []string { return slices.Sorted(maps.Keys(m)) }
