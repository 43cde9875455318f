package lsp

import (
	"bytes"
	"slices"
	"sort"
	"sync"

	"github.com/hcl/hcl/internal/editor"
	protocol "github.com/tliron/glsp/protocol_3_16"
)

// An encoding is the unit in which a position counts along its line.
type encoding string

const (
	utf8  encoding = "utf-8"
	utf16 encoding = "utf-16"
	utf32 encoding = "utf-32"
)

// count returns the length of UTF-8 text in e's units. A character counts in
// full at its first byte, so the text may be cut anywhere.
func (e encoding) count(text []byte) (units int) {
	if e == utf8 {
		return len(text)
	}
	for _, b := range text {
		if startsCharacter(b) {
			units++
		}
		if b >= 0xF0 && e == utf16 {
			units++ // a surrogate pair
		}
	}
	return units
}

func startsCharacter(b byte) bool { return b&0xC0 != 0x80 }

// A text converts between byte offsets and the protocol's positions.
type text struct {
	src      []byte
	encoding encoding

	once        sync.Once
	lines       []int // the offset of each
	checkpoints []int // the units before each multiple of checkpointInterval, so that a long line is not slow
}

const checkpointInterval = 128

// lineStarts follows the protocol, in which a lone CR also ends a line.
func lineStarts(src []byte) []int {
	starts := make([]int, 1, bytes.Count(src, []byte{'\n'})+2)
	for i, b := range src {
		isLoneCR := b == '\r' && !bytes.HasPrefix(src[i+1:], []byte{'\n'})
		if b == '\n' || isLoneCR {
			starts = append(starts, i+1)
		}
	}
	return starts
}

func (t *text) index() {
	t.once.Do(func() {
		t.lines, t.checkpoints = lineStarts(t.src), []int{0}
		for chunk := range slices.Chunk(t.src, checkpointInterval) {
			t.checkpoints = append(t.checkpoints, t.checkpoints[len(t.checkpoints)-1]+t.encoding.count(chunk))
		}
	})
}

func (t *text) unitsBefore(offset int) int {
	t.index()
	i := offset / checkpointInterval
	return t.checkpoints[i] + t.encoding.count(t.src[i*checkpointInterval:offset])
}

// line returns the bytes of a line, without its end.
func (t *text) line(n int) editor.Span {
	if n+1 == len(t.lines) {
		return editor.Span{Start: t.lines[n], End: len(t.src)}
	}
	line := editor.Span{Start: t.lines[n], End: t.lines[n+1] - 1}
	if bytes.HasSuffix(t.src[line.Start:line.End+1], []byte("\r\n")) {
		line.End--
	}
	return line
}

func (t *text) position(offset int) protocol.Position {
	t.index()
	offset = min(max(offset, 0), len(t.src))
	n := sort.SearchInts(t.lines, offset+1) - 1
	line := t.line(n)
	return protocol.Position{Line: uint32(n), Character: uint32(t.unitsBefore(min(offset, line.End)) - t.unitsBefore(line.Start))}
}

func (t *text) rangeOf(s editor.Span) protocol.Range {
	return protocol.Range{Start: t.position(s.Start), End: t.position(max(s.Start, s.End))}
}

// offset moves a position that is past the end of its line or of the text back
// to that end, and one inside a character back to its start.
func (t *text) offset(p protocol.Position) int {
	t.index()
	if int64(p.Line) >= int64(len(t.lines)) {
		return len(t.src)
	}
	line := t.line(int(p.Line))
	units := int64(t.unitsBefore(line.Start)) + int64(p.Character)
	offset := line.Start + sort.Search(line.End-line.Start, func(i int) bool { return int64(t.unitsBefore(line.Start+i+1)) > units })
	for offset > line.Start && offset < line.End && !startsCharacter(t.src[offset]) {
		offset--
	}
	return offset
}

func (t *text) span(r protocol.Range) editor.Span {
	start := t.offset(r.Start)
	return editor.Span{Start: start, End: max(start, t.offset(r.End))}
}

// lineEnd returns the line break of the first line, which new lines should have too.
func (t *text) lineEnd() string {
	t.index()
	if len(t.lines) == 1 {
		return "\n"
	}
	return string(t.src[t.line(0).End:t.lines[1]])
}

// indentation returns the blanks that start the line at offset.
func (t *text) indentation(offset int) string {
	line := t.line(int(t.position(offset).Line))
	src := t.src[line.Start:line.End]
	return string(src[:len(src)-len(bytes.TrimLeft(src, " \t"))])
}
