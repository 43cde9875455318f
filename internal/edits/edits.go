// Package edits applies [hcl.Edit] values to source text.
package edits

import (
	"cmp"
	"slices"

	"github.com/hcl/hcl"
)

// Apply returns a copy of src with the edits made. They may come in any order,
// but must lie within src and not overlap. An insertion goes before whatever
// replaces the text that starts there.
func Apply(src []byte, edits []hcl.Edit) []byte {
	inOrder := slices.SortedStableFunc(slices.Values(edits), func(a, b hcl.Edit) int {
		return cmp.Or(a.Range.Start.Byte-b.Range.Start.Byte, a.Range.End.Byte-b.Range.End.Byte)
	})
	out, copied := make([]byte, 0, len(src)), 0
	for _, edit := range inOrder {
		out = append(append(out, src[copied:edit.Range.Start.Byte]...), edit.NewText...)
		copied = edit.Range.End.Byte
	}
	return append(out, src[copied:]...)
}
