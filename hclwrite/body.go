package hclwrite

import (
	"bytes"
	"iter"
	"slices"

	"github.com/hcl/hcl"
)

// Body is the content of a file or a block: attributes and blocks, with the
// comments and blank lines between them.
type Body struct {
	// items has a nil where an item was removed, so that the others keep their places.
	items []item

	// places says where in items each attribute is. It is only a cache, which a
	// search of a large body builds.
	places map[string]int

	refused hcl.Diagnostics
}

// An item is an *Attribute, a *Block, or Tokens. The last are called loose: they
// are the comments and blank lines that belong to no attribute or block.
type item interface {
	BuildTokens(to Tokens) Tokens
}

// itemsOf yields the items of one type, with their places.
func itemsOf[T item](b *Body) iter.Seq2[int, T] {
	return func(yield func(int, T) bool) {
		for i, it := range b.items {
			if it, ok := it.(T); ok && !yield(i, it) {
				return
			}
		}
	}
}

// BuildTokens appends the body's tokens to to.
func (b *Body) BuildTokens(to Tokens) Tokens {
	to, _ = buildItems(to, b.items)
	return to
}

// buildItems also reports whether the last line needs a newline before anything
// can follow. It supplies such newlines between items, so no edit has to.
func buildItems(to Tokens, items []item) (_ Tokens, unfinished bool) {
	for _, it := range items {
		if it == nil {
			continue
		}
		loose, isLoose := it.(Tokens)
		finishesLine := isLoose && isLineBreak(loose[0].Bytes)
		if unfinished && !finishesLine {
			to = append(to, newline())
		}
		to = it.BuildTokens(to)
		last := to[len(to)-1]
		unfinished = !endsInNewline(last.Bytes)
		if unfinished && isLoose { // code may follow loose tokens, unless a comment would take it in
			unfinished = last.isComment() && !last.isInlineComment()
		}
	}
	return to, unfinished
}

func isLineBreak(text []byte) bool {
	return bytes.HasPrefix(bytes.TrimPrefix(text, []byte("\r")), []byte("\n"))
}

// Diagnostics returns an error for each edit that was refused, in this body or below it.
func (b *Body) Diagnostics() hcl.Diagnostics {
	diags := slices.Clone(b.refused)
	for _, it := range b.items {
		switch it := it.(type) {
		case *Attribute:
			diags = it.expr.appendRefusals(diags)
		case *Block:
			diags = append(diags, it.body.Diagnostics()...)
		}
	}
	return diags
}

// refuse records why an edit cannot be made.
func (b *Body) refuse(reason *hcl.Diagnostic) { b.refused = append(b.refused, reason) }

// Clear removes everything from the body, comments included.
func (b *Body) Clear() { b.items, b.places = nil, nil }

// AppendNewline adds a newline, which after an attribute or a block is a blank line.
func (b *Body) AppendNewline() { b.items = append(b.items, Tokens{newline()}) }

// AppendUnstructuredTokens adds tokens to the end of the body. They are not
// checked, and other methods do not see attributes or blocks among them.
func (b *Body) AppendUnstructuredTokens(ts Tokens) {
	if ts = withoutEOF(ts); len(ts) > 0 {
		b.items = append(b.items, ts)
	}
}

func (b *Body) removeAt(place int) {
	b.items[place] = nil
	for n := len(b.items); n > 0 && b.items[n-1] == nil; n-- {
		b.items = b.items[:n-1]
	}
}
