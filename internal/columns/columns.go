// Package columns measures text in grapheme clusters, the unit of a source
// position's column.
package columns

import (
	"bytes"
	"strings"
	"unicode/utf8"
)

// Count returns the number of grapheme clusters in text. Each byte that is not
// UTF-8 counts as one.
func Count(text []byte) int {
	n := 0
	for len(text) > 0 {
		text = text[First(text):]
		n++
	}
	return n
}

// First returns the length in bytes of the first grapheme cluster of text,
// which must not be empty.
func First(text []byte) int {
	// Of two ASCII characters only CR and LF join, so most text needs no tables.
	if c := text[0]; c < utf8.RuneSelf && c != '\r' && (len(text) == 1 || text[1] < utf8.RuneSelf) {
		return 1
	}
	size, _, _ := scanGraphemeClusters(text, true)
	return max(size, 1)
}

// Advance returns the line and column that follow text, given those it starts at.
func Advance(line, column int, text []byte) (int, int) {
	last := bytes.LastIndexByte(text, '\n')
	if last < 0 {
		return line, column + Count(text)
	}
	return line + bytes.Count(text, []byte{'\n'}), 1 + Count(text[last+1:])
}

// Wrap breaks the lines of text at spaces so that, where words allow, none is
// longer than width. A width of zero leaves text alone.
func Wrap(text string, width int) string {
	if width <= 0 {
		return text
	}
	var out strings.Builder
	for line := range strings.Lines(text) {
		body := strings.TrimSuffix(line, "\n")
		wrapLine(&out, body, width)
		out.WriteString(line[len(body):])
	}
	return out.String()
}

func wrapLine(out *strings.Builder, line string, width int) {
	for used := 0; line != ""; {
		rest := strings.TrimLeft(line, " ")
		gap := line[:len(line)-len(rest)]
		word, _, _ := strings.Cut(rest, " ")
		size := Count([]byte(word))
		if used > 0 && used+len(gap)+size > width {
			gap, used = "\n", -1
		}
		out.WriteString(gap + word)
		used += len(gap) + size
		line = rest[len(word):]
	}
}
