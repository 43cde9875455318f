package hclwrite

import (
	"bytes"
	"iter"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/zclconf/go-cty/cty"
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

// An item is an *Attribute, a *Block, or loose Tokens that belong to neither.
type item interface {
	BuildTokens(to Tokens) Tokens
}

// smallBody is the most items that are quicker to search than to index.
const smallBody = 32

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
	to, _ = b.build(to)
	return to
}

// build also reports whether the last line needs a newline before anything can
// follow. It supplies such newlines between items, so no edit has to.
func (b *Body) build(to Tokens) (_ Tokens, unfinished bool) {
	for _, it := range b.items {
		if it == nil {
			continue
		}
		loose, isLoose := it.(Tokens)
		if unfinished && !(isLoose && isLineBreak(loose[0].Bytes)) {
			to = append(to, newline())
		}
		to = it.BuildTokens(to)
		last := to[len(to)-1]
		unfinished = !endsInNewline(last.Bytes) && (!isLoose || last.isComment() && !last.isInlineComment())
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

// refuse records why an edit cannot be made, and reports whether there is a reason.
func (b *Body) refuse(reason *hcl.Diagnostic) bool {
	if reason != nil {
		b.refused = append(b.refused, reason)
	}
	return reason != nil
}

// Clear removes everything from the body, comments included.
func (b *Body) Clear() { b.items, b.places = nil, nil }

// AppendNewline adds a newline, which after an attribute or a block is a blank line.
func (b *Body) AppendNewline() { b.items = append(b.items, Tokens{newline()}) }

// AppendUnstructuredTokens adds tokens to the end of the body. They are not
// checked, and other methods do not see attributes or blocks among them.
func (b *Body) AppendUnstructuredTokens(ts Tokens) {
	if ts = adopt(ts); len(ts) > 0 {
		b.items = append(b.items, ts)
	}
}

func (b *Body) removeAt(place int) {
	b.items[place] = nil
	for n := len(b.items); n > 0 && b.items[n-1] == nil; n-- {
		b.items = b.items[:n-1]
	}
}

// Attributes returns the attributes by name, in a new map.
func (b *Body) Attributes() map[string]*Attribute {
	attrs := map[string]*Attribute{}
	for _, attr := range itemsOf[*Attribute](b) {
		attrs[attr.Name()] = attr
	}
	return attrs
}

// GetAttribute returns the attribute with the given name, or nil.
func (b *Body) GetAttribute(name string) *Attribute {
	_, attr := b.findAttribute(name)
	return attr
}

func (b *Body) findAttribute(name string) (int, *Attribute) {
	if b.places == nil && len(b.items) <= smallBody {
		for place, attr := range itemsOf[*Attribute](b) {
			if string(attr.name.Bytes) == name {
				return place, attr
			}
		}
		return 0, nil
	}
	if b.places == nil {
		b.places = map[string]int{}
		for place, attr := range itemsOf[*Attribute](b) {
			b.places[attr.Name()] = place
		}
	}
	if place, ok := b.places[name]; ok {
		return place, b.items[place].(*Attribute)
	}
	return 0, nil
}

func (b *Body) notePlace(name string, place int) {
	if b.places != nil {
		b.places[name] = place
	}
}

// SetAttributeValue sets an attribute to a constant; see [TokensForValue]. An
// attribute that exists keeps its place and its comments; a new one goes last.
//
// It returns the attribute, or nil if the edit is refused, because the name is
// not an identifier or the value cannot be written.
func (b *Body) SetAttributeValue(name string, val cty.Value) *Attribute {
	return b.set(name, NewExpressionLiteral(val))
}

// SetAttributeTraversal is like [Body.SetAttributeValue] for a reference.
func (b *Body) SetAttributeTraversal(name string, traversal hcl.Traversal) *Attribute {
	return b.set(name, NewExpressionAbsTraversal(traversal))
}

// SetAttributeRaw is like [Body.SetAttributeValue] for the tokens of any
// expression, which become the file's own. Tokens that do not spell one
// expression are refused.
func (b *Body) SetAttributeRaw(name string, tokens Tokens) *Attribute {
	expr := NewExpressionRaw(tokens)
	expr.fault = expr.check()
	return b.set(name, expr)
}

// SetAttributeExpr is like [Body.SetAttributeValue] for a copy of any expression.
func (b *Body) SetAttributeExpr(name string, expr *Expression) *Attribute {
	return b.set(name, expr.checkedCopy())
}

func (b *Body) set(name string, expr *Expression) *Attribute {
	if b.refuse(checkName(name, "an attribute")) || b.refuse(expr.fault) {
		return nil
	}
	attr := b.GetAttribute(name)
	if attr == nil {
		attr = &Attribute{name: newToken(hclsyntax.TokenIdent, name), equals: Tokens{mark(hclsyntax.TokenEqual)}}
		attr.finishLine()
		b.notePlace(name, len(b.items))
		b.items = append(b.items, attr)
	}
	attr.expr = expr
	attr.makeRoomForValue()
	return attr
}

// RenameAttribute renames an attribute in its place, and reports whether it did.
// It does not if there is none of the old name, or already one of the new, or the
// new name is refused.
func (b *Body) RenameAttribute(fromName, toName string) bool {
	place, attr := b.findAttribute(fromName)
	if attr == nil || b.GetAttribute(toName) != nil || b.refuse(checkName(toName, "an attribute")) {
		return false
	}
	attr.name.Bytes = []byte(toName)
	delete(b.places, fromName)
	b.notePlace(toName, place)
	return true
}

// RemoveAttribute removes an attribute with its comments, and returns it, or nil
// if there is none of that name.
func (b *Body) RemoveAttribute(name string) *Attribute {
	place, attr := b.findAttribute(name)
	if attr != nil {
		b.removeAt(place)
		delete(b.places, name)
	}
	return attr
}

// Blocks returns the blocks in order, in a new slice.
func (b *Body) Blocks() []*Block {
	blocks := []*Block{}
	for _, block := range itemsOf[*Block](b) {
		blocks = append(blocks, block)
	}
	return blocks
}

// FirstMatchingBlock returns the first block with the given type name and
// exactly the given labels, or nil.
func (b *Body) FirstMatchingBlock(typeName string, labels []string) *Block {
	for _, block := range itemsOf[*Block](b) {
		if string(block.typeName.Bytes) == typeName && slices.Equal(block.Labels(), labels) {
			return block
		}
	}
	return nil
}

// AppendNewBlock adds an empty block to the end of the body, and returns it. If
// the type name is not an identifier the edit is refused, and the block that is
// returned belongs to no file.
func (b *Body) AppendNewBlock(typeName string, labels []string) *Block {
	return b.AppendBlock(NewBlock(typeName, labels))
}

// AppendBlock adds block to the end of the body, and returns it. To move a block,
// also remove it from where it was: otherwise both places show it and its later
// changes. A block cannot be put inside itself.
func (b *Body) AppendBlock(block *Block) *Block {
	if block == nil || b.refuse(block.fault) {
		return block
	}
	if block.body.contains(b) {
		b.refuse(errBlockInItself.New(block.Type()))
		return block
	}
	block.place = len(b.items)
	b.items = append(b.items, block)
	return block
}

func (b *Body) contains(inner *Body) bool {
	for _, block := range itemsOf[*Block](b) {
		if block.body.contains(inner) {
			return true
		}
	}
	return b == inner
}

// RemoveBlock removes a block with its comments, and reports whether it was in this body.
func (b *Body) RemoveBlock(block *Block) bool {
	if block == nil {
		return false
	}
	place := block.place
	if place >= len(b.items) || b.items[place] != item(block) {
		place = slices.Index(b.items, item(block))
	}
	if place >= 0 {
		b.removeAt(place)
	}
	return place >= 0
}
