package editor

import (
	"slices"
	"strings"

	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/scan"
)

// Hover describes the name at an offset, and says where that is. It shows no
// value but a default that is not secret.
func (c *Config) Hover(f *File, offset int) (Doc, Span, bool) {
	at := cursorAt(f, offset)
	var named *symbol
	t := c.targetAt(f, offset)
	if t != nil {
		named = t.symbol()
	}
	// What the configuration itself declares is more to the point than the schema.
	if named == nil || !named.renamable {
		if doc, ok := c.Language.describeWord(at, c.bodySchema(at)); ok {
			return doc, at.word, true
		}
	}
	if named == nil {
		return Doc{}, Span{}, false
	}
	return t.doc(named), t.at.Span, true
}

// doc describes s, which is the target's symbol.
func (t *target) doc(s *symbol) Doc {
	doc := s.doc()
	if s.expr != nil {
		doc.Heading += ": " + typeText(t.scope.typeOf(s))
	}
	if s.variable != nil {
		t.scope.addDefault(&doc, *s.variable)
	}
	if parent := t.path[:len(t.path)-1]; len(parent) > 0 && s.kind == Variable {
		doc.Heading = strings.Join(parent, ".") + "." + doc.Heading
	}
	return doc
}

// addDefault adds the default of a variable block, unless it is secret or goes into a secret.
func (c *Config) addDefault(doc *Doc, variable declaration) {
	attr := variable.attribute("default")
	if attr == nil || variableSchema(variable).Secret || slices.ContainsFunc(c.secrets(), attr.Expr.Range().Overlaps) {
		return
	}
	doc.add("Default", diag.Clip(variable.file.text(SpanOf(attr.Expr.Range()))))
}

// describeWord returns what the schema says about the word at the cursor.
func (l *Language) describeWord(c *cursor, body *hclschema.Body) (Doc, bool) {
	word := c.file.text(c.word)
	var attr *hclschema.Attribute
	switch {
	case word == "":
	case c.inValue:
		if object := c.wanted(body); object != nil && c.isAtKey() {
			attr = fieldOf(object, word)
		}
	case len(c.header) > 0:
		return describeLabelOf(l.blockSchema(body, c.header[0]), len(c.header)-1, word)
	case c.after != scan.Equal && l.blockSchema(body, word) != nil:
		return describeBlock(l.blockSchema(body, word)), true
	case body.Attribute(word) != nil, c.after == scan.Equal && !l.isPartial:
		attr = attributeSchema(body, word)
	}
	if attr == nil {
		return Doc{}, false
	}
	return describeAttribute(attr), true
}

func describeLabelOf(block *hclschema.Block, i int, text string) (Doc, bool) {
	if block == nil || i >= len(block.Labels) {
		return Doc{}, false
	}
	for _, variant := range block.Variants {
		if i == 0 && variant.Name == text {
			return describeVariant(block, variant), true
		}
	}
	return describeLabel(block, block.Labels[i]), true
}

// isAtKey reports whether the word is a key of an object, bare or quoted.
func (c *cursor) isAtKey() bool {
	if n := len(c.groups); n > 1 && c.groups[n-1].opener == scan.OQuote {
		return c.groups[n-2].atKey
	}
	return c.innermost().atKey && c.before != scan.Dot
}
