package editor

import (
	"bytes"

	"github.com/hcl/hcl/hclwrite"
	"github.com/hcl/hcl/internal/source"
)

// Format returns the edits that give a valid file in the native syntax its
// canonical layout, in order. Each changes one run of spaces, so that the
// editor's cursor and marks stay where they are.
func (f *File) Format() (edits []Edit) {
	if f.isJSON() || f.isTemplate() {
		return nil
	}
	formatted, diags := hclwrite.Options(f.Options).Format(f.Src, f.Name)
	if diags.HasErrors() {
		return nil
	}
	// The formatter changes nothing but blanks, and drops a byte order mark.
	for old := bytes.TrimPrefix(f.Src, []byte(source.BOM)); ; old, formatted = old[1:], formatted[1:] {
		start := len(f.Src) - len(old)
		have, want := leadingBlanks(old), leadingBlanks(formatted)
		if !bytes.Equal(have, want) {
			edits = append(edits, Edit{Place{f, Span{start, start + len(have)}}, string(want)})
		}
		old, formatted = old[len(have):], formatted[len(want):]
		if len(old) == 0 || len(formatted) == 0 {
			return edits
		}
	}
}

func leadingBlanks(text []byte) []byte {
	end := 0
	for end < len(text) && (text[end] == ' ' || text[end] == '\t') {
		end++
	}
	return text[:end]
}
