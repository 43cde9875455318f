package hclwrite

import (
	"bytes"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
)

// Block is a type name, any number of labels and a body in braces, with its comments.
type Block struct {
	attachedComments
	typeName *Token
	labels   Tokens // with any comments before and among them
	open     Tokens // comments, the brace, and in a new block a newline
	body     Body
	close    *Token

	place int             // where it was last put in a body's items, to find it quickly
	fault *hcl.Diagnostic // why it has no type name
}

// NewBlock returns an empty block that belongs to no body yet. If the type name
// is not an identifier, [Body.AppendBlock] will refuse it.
func NewBlock(typeName string, labels []string) *Block {
	b := &Block{
		typeName: newToken(hclsyntax.TokenIdent, ""),
		open:     Tokens{punctuation(hclsyntax.TokenOBrace), newline()},
		close:    punctuation(hclsyntax.TokenCBrace),
		fault:    checkName(typeName, "a type of block"),
	}
	if b.fault == nil {
		b.SetType(typeName)
	}
	b.SetLabels(labels)
	b.finishLine()
	return b
}

// Body returns the block's content.
func (b *Block) Body() *Body { return &b.body }

// Type returns the block's type name.
func (b *Block) Type() string { return string(b.typeName.Bytes) }

// SetType changes the block's type name. One that is not an identifier is refused.
func (b *Block) SetType(typeName string) {
	if fault := checkName(typeName, "a type of block"); fault != nil {
		b.body.refuse(fault)
		return
	}
	b.typeName.Bytes, b.fault = []byte(typeName), nil
}

// Labels returns the block's labels, without quotes or escapes.
func (b *Block) Labels() []string {
	labels := []string{}
	for _, t := range b.labels {
		switch {
		case t.Type == hclsyntax.TokenIdent:
			labels = append(labels, string(t.Bytes))
		case t.Type == hclsyntax.TokenOQuote:
			labels = append(labels, "")
		case t.Type == hclsyntax.TokenQuotedLit && bytes.ContainsAny(t.Bytes, `\$%`):
			return b.parseLabels()
		case t.Type == hclsyntax.TokenQuotedLit && len(labels) > 0:
			labels[len(labels)-1] += string(t.Bytes)
		}
	}
	return labels
}

// parseLabels leaves the reading of escapes to the parser.
func (b *Block) parseLabels() []string {
	src := slices.Concat([]byte("b "), bytes.TrimSpace(b.labels.text()), []byte(" {}"))
	file, _ := hclsyntax.Options{MaxBytes: len(src)}.ParseConfig(src, "", hcl.InitialPos)
	for _, block := range file.Body.(*hclsyntax.Body).Blocks {
		return block.Labels
	}
	return nil
}

// SetLabels replaces the block's labels. Any text can be a label. Comments before
// and among the old labels go with them, which "terraform fmt" relies on.
func (b *Block) SetLabels(labels []string) {
	b.labels = nil
	for _, label := range labels {
		b.labels = appendQuoted(b.labels, label)
	}
}

// LeadComments returns the comments before the block on its line, and those
// above it up to a blank line, with their newlines.
func (b *Block) LeadComments() Tokens { return b.leadComments() }

// LineComments returns the comments that follow the closing brace on its line.
func (b *Block) LineComments() Tokens { return b.lineComments() }

// SetLeadComments replaces the lead comments with text, which needs no "#": each of
// its lines becomes a # comment. Empty text removes them.
func (b *Block) SetLeadComments(text string) { b.setLeadComments(text) }

// SetLineComments replaces the line comments with text, as one # comment. Empty
// text removes them.
func (b *Block) SetLineComments(text string) { b.setLineComments(text) }

// BuildTokens appends the block's tokens to to. A block that was written on one
// line opens onto several once its content needs them.
func (b *Block) BuildTokens(to Tokens) Tokens {
	to = append(append(to, b.lead...), b.typeName)
	to = append(append(to, b.labels...), b.open...)
	items, first := b.body.items, b.body.firstLoose()
	isOpen := b.open.endsLine() || first.startsWithLineEnd()
	if !isOpen && !b.body.fitsOneLine() {
		if len(first) > 0 && first.isInlineComments() { // they stay beside the brace
			to, items = append(to, first...), items[1:]
		}
		to, isOpen = append(to, newline()), true
	}
	to, unfinished := buildItems(to, items)
	if unfinished && isOpen {
		to = append(to, newline())
	}
	return append(append(to, b.close), b.trail...)
}

// firstLoose returns the body's first item if that is loose tokens, or else nil.
func (b *Body) firstLoose() Tokens {
	if len(b.items) == 0 {
		return nil
	}
	loose, _ := b.items[0].(Tokens)
	return loose
}

// fitsOneLine reports whether the body may share a line with both its braces.
func (b *Body) fitsOneLine() bool {
	attributes := 0
	for _, it := range b.items {
		switch it := it.(type) {
		case *Block:
			return false
		case *Attribute:
			attributes++
			hasLineEnd := it.trail.endsLine() || slices.ContainsFunc(it.lead, (*Token).endsLine)
			if attributes > 1 || hasLineEnd {
				return false
			}
		case Tokens:
			if attributes > 0 || !it.isInlineComments() {
				return false
			}
		}
	}
	return true
}
