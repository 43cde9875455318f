package main

import (
	"bytes"
	"fmt"
	"slices"
)

// contextLines is how many unchanged lines stand around each change.
const contextLines = 3

// unifiedDiff compares a file with its formatted text. Formatting never adds,
// drops or moves a line, so there is nothing to search for: each line is compared
// with the one of the same number.
func unifiedDiff(name string, src, formatted []byte) []byte {
	before, after := slices.Collect(bytes.Lines(src)), slices.Collect(bytes.Lines(formatted))
	diff := fmt.Appendf(nil, "--- %s.orig\n+++ %[1]s\n", name)
	if len(after) < len(before) { // the file held only a byte order mark
		return appendLines(append(diff, "@@ -1 +0,0 @@\n"...), '-', before)
	}
	for _, h := range hunks(before, after) {
		diff = fmt.Appendf(diff, "@@ -%[1]d,%[2]d +%[1]d,%[2]d @@\n", h.start+1, h.end-h.start)
		diff = appendHunk(diff, before[h.start:h.end], after[h.start:h.end])
	}
	return diff
}

type hunk struct{ start, end int }

func hunks(before, after [][]byte) []hunk {
	var found []hunk
	for i := range before {
		if bytes.Equal(before[i], after[i]) {
			continue
		}
		h := hunk{max(i-contextLines, 0), min(i+contextLines+1, len(before))}
		if n := len(found); n > 0 && h.start <= found[n-1].end {
			found[n-1].end = h.end
		} else {
			found = append(found, h)
		}
	}
	return found
}

func appendHunk(diff []byte, before, after [][]byte) []byte {
	for len(before) > 0 {
		changed := 0
		for changed < len(before) && !bytes.Equal(before[changed], after[changed]) {
			changed++
		}
		diff = appendLines(appendLines(diff, '-', before[:changed]), '+', after[:changed])
		end := min(changed+1, len(before))
		diff = appendLines(diff, ' ', before[changed:end])
		before, after = before[end:], after[end:]
	}
	return diff
}

func appendLines(diff []byte, sign byte, lines [][]byte) []byte {
	for _, line := range lines {
		diff = append(append(diff, sign), line...)
		if !bytes.HasSuffix(line, []byte("\n")) {
			diff = append(diff, "\n\\ No newline at end of file\n"...)
		}
	}
	return diff
}
