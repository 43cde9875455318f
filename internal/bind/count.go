package bind

// This file judges the number of blocks of a type. The caller gives the bounds,
// since several specs with different bounds may read one type.

import (
	"slices"
	"strconv"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/describe"
)

// Single reports more than one block of the ith type, and none if one is required.
func (m *Match) Single(i int, required bool) (diags hcl.Diagnostics) {
	blocks := m.blocks[i]
	if len(blocks) == 0 && required && !m.Withholds(i) {
		want := HeaderOf(m.Shape.Schema.Blocks[i])
		return hcl.Diagnostics{m.Shape.codes.missingBlock.At(m.Body.MissingItemRange(), want.Type, HeaderText(want.Type, want.LabelNames))}
	}
	for j := 1; j < len(blocks) && (j == 1 || m.Shape.codes.everyRepeat); j++ {
		diags = append(diags, m.Repeated(&blocks[0], &blocks[j], 0))
	}
	return diags
}

// Several reports fewer blocks of the ith type than least, or more than most,
// unless that is zero.
func (m *Match) Several(i, least, most int) hcl.Diagnostics {
	typeName := m.Shape.Schema.Blocks[i].Type
	switch blocks := m.blocks[i]; {
	case len(blocks) < least && !m.Withholds(i):
		return hcl.Diagnostics{m.Shape.codes.tooFew.At(m.Body.MissingItemRange(), typeName, least, len(blocks), describe.Count(least, "block"))}
	case len(blocks) > most && most > 0:
		return hcl.Diagnostics{m.Shape.codes.TooMany(typeName, most, len(blocks), blocks[most].Header().DefRange)}
	}
	return nil
}

// Repeated reports that again duplicates first. keys is how many leading labels
// should have told them apart, and is zero if there may be only one block.
func (m *Match) Repeated(first, again *Block, keys int) *hcl.Diagnostic {
	a, b := first.Header(), again.Header()
	codes, header := m.Shape.codes, b.Type
	if !HidesLabels(&a) && !HidesLabels(&b) {
		header = HeaderText(b.Type, b.Labels[:keys])
	}
	message := codes.sameLabels
	switch {
	case a.DefRange == b.DefRange && codes.sameSource != nil: // a dynamic block, or an array in JSON
		message = codes.sameSource
	case keys == 0:
		message = codes.secondBlock
	}
	return message.At(b.DefRange, b.Type, a.DefRange, header, b.DefRange)
}

// Counts holds each type of block to the bounds and the keys in the schema.
func (m *Match) Counts() (diags hcl.Diagnostics) {
	for i, want := range m.Shape.Schema.Blocks {
		switch keys := Keys(want); {
		case keys > 0:
			diags = slices.Concat(diags, m.Several(i, want.Min, 0), m.countByKeys(i, keys, want.Max))
		case want.Max == 1:
			diags = append(diags, m.Single(i, want.Min > 0)...)
		default:
			diags = append(diags, m.Several(i, want.Min, want.Max)...)
		}
	}
	return diags
}

// Keys returns how many of a block's labels tell it from the others of its type:
// those up to the last that is a key.
func Keys(block *hclschema.Block) int {
	for i, label := range slices.Backward(block.Labels) {
		if label.Key {
			return i + 1
		}
	}
	return 0
}

// countByKeys allows most blocks with the same keys, and reports each further one.
func (m *Match) countByKeys(i, keys, most int) (diags hcl.Diagnostics) {
	if most == 0 {
		return nil
	}
	// A label that only picks a variant does not keep two blocks apart.
	first := slices.IndexFunc(m.Shape.Schema.Blocks[i].Labels, func(label hclschema.Label) bool { return label.Key })
	groups := map[string][]*Block{}
	for j := range m.blocks[i] {
		block := &m.blocks[i][j]
		key := LabelKey(block.Labels[first:keys])
		if groups[key] = append(groups[key], block); len(groups[key]) > most {
			diags = append(diags, m.Repeated(groups[key][0], block, keys))
		}
	}
	return diags
}

// LabelKey returns a string that is the same only for the same labels.
func LabelKey(labels []string) string {
	if len(labels) == 1 {
		return labels[0]
	}
	var key []byte
	for _, label := range labels {
		key = append(append(strconv.AppendInt(key, int64(len(label)), 10), ':'), label...)
	}
	return string(key)
}

// Withholds reports whether blocks of the ith type may have been left out for a
// mistake that has been reported, such as a missing label.
func (m *Match) Withholds(i int) bool {
	want := m.Shape.Schema.Blocks[i]
	if m.damaged || m.excused[want.Type] {
		return true
	}
	if !m.opaque {
		return false
	}
	// The only way to learn what the errors were about is to ask for less.
	_, _, diags := m.Body.PartialContent(&hcl.BodySchema{Blocks: []hcl.BlockHeaderSchema{HeaderOf(want)}})
	return diags.HasErrors()
}
