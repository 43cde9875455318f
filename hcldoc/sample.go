package hcldoc

// A sample sets what is required, and shows the rest in comments. Prose follows
// "# ", and code follows a bare "#", which is all that a user has to remove.

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/bind"
	"github.com/hcl/hcl/internal/markdown"
)

// Sample returns a file in the native syntax that fits schema, for a user to start
// from. Each item has its description above it. What is required is set to a value
// of the right kind, what is optional is commented out, and what is deprecated is
// left out unless it is required.
//
// The error says why no sample could be made to fit, as when no value meets a
// constraint or a block must contain itself. The text is then the nearest thing.
func Sample(schema *hclschema.Body) ([]byte, error) {
	s := sample{
		shown:   map[*hclschema.Body]bool{},
		finite:  map[*hclschema.Body]bool{},
		entered: map[*hclschema.Body]bool{},
		chosen:  map[*hclschema.Block]*hclschema.Variant{},
	}
	s.body(margin{}, schema)
	return s.Bytes(), s.err
}

const (
	lineWidth      = 80
	maxMargin      = 80      // bytes of margin, past which nesting adds no more
	maxSampleBytes = 1 << 20 // bytes; required blocks multiply as they nest
)

type sample struct {
	bytes.Buffer
	err    error
	spaced bool // a blank line is due before the next item

	shown map[*hclschema.Body]bool // with all its comments, which are given once

	// See [sample.canEnd].
	finite, entered map[*hclschema.Body]bool
	chosen          map[*hclschema.Block]*hclschema.Variant
}

// A margin is the start of each line in a part of the sample.
type margin struct {
	text     string
	disabled bool // the part is commented out
	brief    bool // it has only what is required, and no prose
}

func (m margin) indented() margin {
	if len(m.text) < maxMargin {
		m.text += "  "
	}
	return m
}

// unless comments out a part that is not required.
func (m margin) unless(required bool) margin {
	if !required {
		m.text, m.disabled = m.text+"#", true
	}
	return m
}

// fail records why the sample does not fit, unless the part is only a comment.
func (s *sample) fail(m margin, format, name string) {
	if s.err == nil && !m.disabled {
		s.err = fmt.Errorf("hcldoc: "+format, name)
	}
}

func (s *sample) body(m margin, body *hclschema.Body) {
	m.brief = m.brief || s.shown[body]
	s.shown[body] = true
	if !m.brief && body.Description != "" {
		s.prose(m, body.Description)
		s.endItem()
	}
	for _, attr := range body.Attributes {
		if m.admits(attr.Required, attr.Description) {
			s.attribute(m, attr)
		}
	}
	for _, block := range body.Blocks {
		if m.admits(block.Min > 0, block.Description) {
			s.blocks(m, block)
		}
	}
	if others := body.OtherAttributes; others != nil && !m.brief {
		s.explain(m, others.Description, "Arguments of any other name", attributeFacts(others, asWritten))
		s.endItem()
	}
	if body.OtherBlocks && !m.brief {
		s.explain(m, "", "Blocks of any other type", nil)
	}
}

// admits reports whether an item is to be written in this part of the sample.
func (m margin) admits(required bool, description hclschema.Description) bool {
	if required {
		return true
	}
	return !m.brief && !bind.IsDeprecated(description)
}

func (s *sample) attribute(m margin, attr *hclschema.Attribute) {
	s.explain(m, attr.Description, attr.Name, attributeFacts(attr, asWritten))
	defer s.endItem()
	m = m.unless(attr.Required)
	if !hclsyntax.ValidIdentifier(attr.Name) {
		s.fail(m, "the argument %q can be written only in JSON", attr.Name)
		return
	}
	v, fits := exampleOf(attr)
	if !fits {
		s.fail(m, "found no value that suits %q", attr.Name)
	}
	for line := range strings.SplitSeq(attr.Name+" = "+valueText(v), "\n") {
		s.line(m, line)
	}
}

// blocks writes as many blocks of a type as are required. In comments, it adds
// one of each form that those do not show.
func (s *sample) blocks(m margin, block *hclschema.Block) {
	s.explain(m, block.Description, block.Type, blockFacts(block, asWritten))
	for _, label := range block.Labels {
		if facts := constraintFacts(label.Constraint, asWritten); len(facts) > 0 || label.Description != "" {
			s.explain(m, label.Description, "The label "+label.Name, facts)
		}
	}
	defer s.endItem()
	if !hclsyntax.ValidIdentifier(block.Type) {
		s.fail(m.unless(block.Min > 0), "the block %q can be written only in JSON", block.Type)
		return
	}
	if block.Min > 0 {
		s.requiredBlocks(m, block)
	}
	for _, form := range formsOf(block) {
		isWritten := block.Min > 0 && (len(block.Variants) == 0 || form == s.chosen[block])
		if !isWritten && m.admits(false, form.Description) {
			s.prose(m, form.Description)
			s.block(m.unless(false), block, form, 0)
		}
	}
}

func (s *sample) requiredBlocks(m margin, block *hclschema.Block) {
	if !s.canEnd(block) {
		s.fail(m, "each %q block must contain another", block.Type)
		return
	}
	if block.Max > 0 && block.Min > block.Max && !slices.ContainsFunc(block.Labels, isKey) {
		s.fail(m, "no number of %q blocks is allowed", block.Type)
	}
	s.prose(m, s.chosen[block].Description)
	for i := range block.Min {
		if s.Len() > maxSampleBytes {
			s.fail(margin{}, "too many %q blocks are required", block.Type)
			return
		}
		s.block(m, block, s.chosen[block], i)
	}
}

func isKey(label hclschema.Label) bool { return label.Key }

// formsOf returns the variants of block, or else one with no name for its body.
func formsOf(block *hclschema.Block) []*hclschema.Variant {
	if len(block.Variants) > 0 {
		return block.Variants
	}
	return []*hclschema.Variant{{Body: block.Body}}
}

// canEnd reports whether a block has a form whose required blocks do not nest for
// ever. If so, it has chosen one, which is deprecated only if all of them are.
func (s *sample) canEnd(block *hclschema.Block) bool {
	for _, deprecated := range []bool{false, true} {
		for _, form := range formsOf(block) {
			if s.chosen[block] == nil && bind.IsDeprecated(form.Description) == deprecated && s.isFinite(form.Body) {
				s.chosen[block] = cmp.Or(s.chosen[block], form) // a choice made deeper down must stand
			}
		}
	}
	return s.chosen[block] != nil
}

func (s *sample) isFinite(body *hclschema.Body) bool {
	if !s.finite[body] && !s.entered[body] {
		s.entered[body] = true
		s.finite[body] = !slices.ContainsFunc(body.Blocks, func(b *hclschema.Block) bool { return b.Min > 0 && !s.canEnd(b) })
		s.entered[body] = false
	}
	return s.finite[body]
}

// block writes the nth block of its type.
func (s *sample) block(m margin, block *hclschema.Block, form *hclschema.Variant, n int) {
	header := block.Type
	labels, fit := exampleLabels(block, form, n)
	if !fit {
		s.fail(m, "found no labels that suit %q", block.Type)
	}
	for _, label := range labels {
		header += " " + quoted(label)
	}
	s.line(m, header+" {")
	s.body(m.indented(), form.Body)
	s.spaced = false
	s.line(m, "}")
	s.endItem()
}

func asWritten(code string) string { return code }

// explain writes the comments above an item.
func (s *sample) explain(m margin, description hclschema.Description, name string, facts []string) {
	if len(facts) > 0 {
		name += ": " + strings.Join(facts, "; ")
	}
	s.prose(m, description)
	if !m.brief {
		s.wrap(m, strings.Split(name, " "))
	}
}

func (s *sample) prose(m margin, text hclschema.Description) {
	if m.brief {
		return
	}
	for i, words := range paragraphs(text) {
		if i > 0 {
			s.line(m, "#")
		}
		s.wrap(m, words)
	}
}

// wrap writes words as a comment, in lines that are not too long.
func (s *sample) wrap(m margin, words []string) {
	line := "#"
	for _, word := range words {
		if line != "#" && utf8.RuneCountInString(m.text+line+word) >= lineWidth {
			s.line(m, line)
			line = "#"
		}
		line += " " + markdown.Printable(word)
	}
	s.line(m, line)
}

func (s *sample) line(m margin, text string) {
	if s.spaced {
		s.WriteByte('\n')
	}
	s.WriteString(m.text + text + "\n")
	s.spaced = false
}

func (s *sample) endItem() { s.spaced = s.Len() > 0 }
