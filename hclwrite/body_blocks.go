package hclwrite

import "slices"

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
	switch {
	case block == nil:
		return nil
	case block.fault != nil:
		b.refuse(block.fault)
	case block.body.contains(b):
		b.refuse(errBlockInItself.New(block.Type()))
	default:
		block.place = len(b.items)
		b.items = append(b.items, block)
	}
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
