package editor

// This file completes the names of attributes and blocks, and labels.
// complete_value.go completes what follows an "=".

import (
	"slices"
	"strings"
	"unicode"

	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/scan"
)

// maxSuggestions keeps the answer quick where thousands of names are in scope.
const maxSuggestions = 200

// A Completion lists what may be written at some place, the likeliest first.
type Completion struct {
	Suggestions []Suggestion
	Replaces    Span // on one line, and touching the cursor

	// IsPartial says that the list would be different with more of the word typed.
	IsPartial bool
}

// A Suggestion is one thing that may be written.
type Suggestion struct {
	Label  string
	Kind   Kind
	Insert Snippet
	Doc    Doc
}

// A completer gathers the suggestions for one cursor.
type completer struct {
	*cursor
	config *Config
	schema *hclschema.Body // of the body that the cursor is in

	candidates []candidate
}

// A candidate puts off the cost of a suggestion until it is sure to be listed.
type candidate struct {
	label string
	kind  Kind
	build func() (Snippet, Doc)
}

func (c *completer) offer(label string, kind Kind, build func() (Snippet, Doc)) {
	c.candidates = append(c.candidates, candidate{label, kind, build})
}

// Complete returns what may be written at an offset.
func (c *Config) Complete(f *File, offset int) Completion {
	c, excerpt, shift := c.excerpted(f, offset)
	completion := c.completerAt(excerpt, offset-shift).result()
	completion.Replaces.Start += shift
	completion.Replaces.End += shift
	return completion
}

func (c *Config) completerAt(f *File, offset int) *completer {
	at := cursorAt(f, offset)
	completer := &completer{cursor: at, config: c, schema: c.bodySchema(at)}
	switch {
	case at.inert:
	case at.inValue:
		completer.value()
	case len(at.header) > 0:
		completer.label()
	case len(at.groups) == 0:
		completer.items()
	}
	return completer
}

func (c *completer) result() Completion {
	result := Completion{Replaces: c.word, IsPartial: len(c.candidates) > maxSuggestions}
	typed := c.file.text(Span{c.word.Start, c.offset})
	for _, candidate := range c.candidates {
		if len(result.Suggestions) == maxSuggestions {
			break
		}
		if !result.IsPartial || hasInOrder(candidate.label, typed) {
			insert, doc := candidate.build()
			result.Suggestions = append(result.Suggestions, Suggestion{candidate.label, candidate.kind, insert, doc})
		}
	}
	return result
}

// hasInOrder reports whether name has the letters of typed, in order and in either case.
func hasInOrder(name, typed string) bool {
	for _, want := range typed {
		i := strings.IndexFunc(name, func(r rune) bool { return unicode.ToLower(r) == unicode.ToLower(want) })
		if i < 0 {
			return false
		}
		name = name[i+1:]
	}
	return true
}

// items offers the attributes and blocks that the body still has room for.
func (c *completer) items() {
	attributes, blocks := c.written()
	c.attributes(c.schema.Attributes, attributes)
	if n := len(c.blocks); n > 0 && c.blocks[n-1].OpenBraceRange.End.Byte > c.file.lineStart(c.offset) {
		return // a block on one line cannot hold another
	}
	for _, block := range c.schema.Blocks {
		hasKeys := slices.ContainsFunc(block.Labels, func(label hclschema.Label) bool { return label.Key })
		if block.Max == 0 || hasKeys || blocks[block.Type] < block.Max {
			c.block(block)
			c.variants(block)
		}
	}
	l := c.config.Language
	inFeature := len(c.blocks) > 0 && l.declaresNames(c.blocks[0].Type)
	if dynamic := l.dynamicSchema(c.schema); dynamic != nil && !inFeature {
		c.block(dynamic)
	}
}

// written returns the attributes that the body sets and counts its blocks, apart
// from the item at the cursor. The top levels of all the files are one body.
func (c *completer) written() (attributes map[string]bool, blocks map[string]int) {
	attributes, blocks = map[string]bool{}, map[string]int{}
	note := func(body *hclsyntax.Body, isOwn bool) {
		for name, attr := range body.Attributes {
			if !isOwn || attr.NameRange.Start.Byte != c.word.Start {
				attributes[name] = true
			}
		}
		for _, block := range body.Blocks {
			if !isOwn || block.TypeRange.Start.Byte != c.word.Start {
				blocks[block.Type]++
			}
		}
	}
	note(c.body, true)
	for _, f := range c.config.Files {
		if len(c.blocks) == 0 && c.file.sharesTopLevelWith(f) {
			note(f.native(), false)
		}
	}
	return attributes, blocks
}

// sharesTopLevelWith reports whether what other sets is thereby set for f too.
func (f *File) sharesTopLevelWith(other *File) bool {
	if other.Name == f.Name {
		return other != f // the rest of the file that f is an excerpt of
	}
	return f.Role == Ordinary && !f.setsVariables() && !other.setsVariables()
}

// attributes offers the attributes that are not set, the required ones first.
func (c *completer) attributes(all []*hclschema.Attribute, isSet map[string]bool) {
	for _, required := range []bool{true, false} {
		for _, attr := range all {
			if attr.Required == required && !isSet[attr.Name] {
				c.attribute(attr)
			}
		}
	}
}

func (c *completer) attribute(attr *hclschema.Attribute) {
	c.offer(attr.Name, Attribute, func() (Snippet, Doc) {
		text := attr.Name
		if !hclsyntax.ValidIdentifier(text) {
			text = quote(text)
		}
		if !endsKey(c.after) {
			text += " = "
		}
		return snippetOf(text), describeAttribute(attr)
	})
}

func (c *completer) block(block *hclschema.Block) {
	c.offer(block.Type, Block, func() (Snippet, Doc) {
		if !c.endsLine() {
			return snippetOf(block.Type), describeBlock(block)
		}
		return blockSnippet(block.Type, block), describeBlock(block)
	})
}

// variants offers each variant of a block as a whole block.
func (c *completer) variants(block *hclschema.Block) {
	for _, variant := range block.Variants {
		if header := block.Type + " " + quote(variant.Name); c.endsLine() {
			c.offer(header, Block, func() (Snippet, Doc) {
				return blockSnippet(header, block, variant.Name), describeVariant(block, variant)
			})
		}
	}
}

// label offers a block's variants, or the values that its next label is limited to.
func (c *completer) label() {
	block, i := c.config.Language.blockSchema(c.schema, c.header[0]), len(c.header)-1
	isQuoted := len(c.groups) == 1 && c.innermost().opener == scan.OQuote
	switch {
	case block == nil || i >= len(block.Labels):
	case len(c.groups) > 0 && !isQuoted:
	case i > 0 || len(block.Variants) == 0:
		c.choices(block.Labels[i].Constraint.Enum, "%s")
	default:
		for _, variant := range block.Variants {
			c.offer(variant.Name, Value, func() (Snippet, Doc) {
				if !isQuoted && c.endsLine() {
					return blockSnippet(quote(variant.Name), block, variant.Name), describeVariant(block, variant)
				}
				return snippetOf(c.stringText(variant.Name)), describeVariant(block, variant)
			})
		}
	}
}

// stringText writes a string with those of its quotes that are not there yet.
func (c *completer) stringText(text string) string {
	switch {
	case c.innermost().opener != scan.OQuote:
		return quote(text)
	case c.after != scan.CQuote:
		return unquoted(text) + `"`
	}
	return unquoted(text)
}
