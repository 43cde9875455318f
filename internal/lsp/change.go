package lsp

import (
	"bytes"
	"slices"

	protocol "github.com/tliron/glsp/protocol_3_16"
)

// apply makes each change to the result of the one before. It works on lines,
// since formatting a large file comes back as thousands of changes at once.
func (e encoding) apply(src []byte, changes []protocol.TextDocumentContentChangeEvent) []byte {
	lines := splitLines(src)
	for _, change := range changes {
		if change.Range == nil {
			lines = splitLines([]byte(change.Text))
		} else {
			lines = e.replace(lines, *change.Range, change.Text)
		}
	}
	return bytes.Join(lines, nil)
}

func (e encoding) replace(lines [][]byte, r protocol.Range, newText string) [][]byte {
	// The line before is taken too, as its CR may be about to get an LF.
	last := uint32(len(lines) - 1)
	first := max(min(r.Start.Line, last), 1) - 1
	r.End.Line = max(r.End.Line, r.Start.Line)
	end := min(r.End.Line, last) + 1
	r.Start.Line, r.End.Line = r.Start.Line-first, r.End.Line-first

	old := &text{src: bytes.Join(lines[first:end], nil), encoding: e}
	replaced := old.span(r)
	changed := splitLines(slices.Concat(old.src[:replaced.Start], []byte(newText), old.src[replaced.End:]))
	if end <= last {
		changed = changed[:len(changed)-1] // what follows the last line end is the next line
	}
	return slices.Replace(lines, int(first), int(end), changed...)
}

// splitLines returns the lines of src with their ends. The last has none, and may be empty.
func splitLines(src []byte) [][]byte {
	starts := append(lineStarts(src), len(src))
	lines := make([][]byte, len(starts)-1)
	for i := range lines {
		lines[i] = src[starts[i]:starts[i+1]]
	}
	return lines
}
