// Package diff shows how a file would change, in the unified format that patch reads.
package diff

import (
	"bytes"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// contextLines is how many unchanged lines stand on each side of a change.
const contextLines = 3

// Unified returns the diff that turns before into after, for the file of the
// given name. It is empty if the two are equal. Give the file's own bytes as
// before: if they are UTF-16, which patch cannot change, the result is one line
// that says so.
func Unified(name string, before, after []byte) []byte {
	if bytes.Equal(before, after) {
		return nil
	}
	name = filepath.ToSlash(name)
	if isUTF16(before) {
		return fmt.Appendf(nil, "%s: the encoding would change from UTF-16 to UTF-8\n", quoteName(name))
	}
	w := writer{out: fmt.Appendf(nil, "--- %s\n+++ %s\n", headerName(name+".orig"), headerName(name))}
	for old, new := range pairs(before, after) {
		if bytes.Equal(old, new) {
			w.keep(old)
		} else {
			w.change(old, new)
		}
	}
	w.endHunk()
	return w.out
}

func isUTF16(text []byte) bool {
	return bytes.HasPrefix(text, []byte{0xFF, 0xFE}) || bytes.HasPrefix(text, []byte{0xFE, 0xFF})
}

// headerName writes a name so that patch reads all of it.
func headerName(name string) string {
	if quoteName(name) == name && strings.Contains(name, " ") {
		return name + "\t" // without it, the name ends at the space
	}
	return quoteName(name)
}

// quoteName quotes a name as patch expects, if it could be misread or a terminal
// would obey a part of it.
func quoteName(name string) string {
	var quoted strings.Builder
	for rest := name; rest != ""; {
		r, size := utf8.DecodeRuneInString(rest)
		if unicode.IsPrint(r) && r != utf8.RuneError && r != '"' && r != '\\' {
			quoted.WriteRune(r)
		} else {
			for _, b := range []byte(rest[:size]) {
				fmt.Fprintf(&quoted, `\%03o`, b)
			}
		}
		rest = rest[size:]
	}
	if quoted.String() != name || strings.TrimSpace(name) != name {
		return `"` + quoted.String() + `"`
	}
	return name
}

// A writer is told of each line in turn, and groups the changes into hunks.
type writer struct {
	out []byte

	old, new span     // the lines that the current hunk covers
	body     []byte   // its text; empty between hunks
	added    []byte   // the "+" lines that wait for a run of "-" lines to end
	kept     [][]byte // the latest unchanged lines, which are in no hunk yet
}

// A span is a run of lines in one of the two texts.
type span struct{ skipped, length int }

func (s span) String() string {
	switch s.length {
	case 0:
		return fmt.Sprintf("%d,0", s.skipped)
	case 1:
		return strconv.Itoa(s.skipped + 1)
	}
	return fmt.Sprintf("%d,%d", s.skipped+1, s.length)
}

func (w *writer) inHunk() bool { return len(w.body)+len(w.added) > 0 }

func (w *writer) keep(line []byte) {
	w.kept = append(w.kept, line)
	if len(w.kept) > 2*contextLines {
		w.endHunk()
	}
	for !w.inHunk() && len(w.kept) > contextLines {
		w.kept = append(w.kept[:0], w.kept[1:]...)
		w.old.skipped++
		w.new.skipped++
	}
}

// change replaces one line with another. Either may be nil, for no line.
func (w *writer) change(old, new []byte) {
	if len(w.kept) > 0 {
		w.addContext(len(w.kept))
	}
	if old != nil {
		w.body = appendLine(w.body, '-', old)
		w.old.length++
	}
	if new != nil {
		w.added = appendLine(w.added, '+', new)
		w.new.length++
	}
}

// addContext ends a run of changes, and moves n of the kept lines into the hunk.
func (w *writer) addContext(n int) {
	w.body = append(w.body, w.added...)
	w.added = w.added[:0]
	for _, line := range w.kept[:n] {
		w.body = appendLine(w.body, ' ', line)
	}
	w.kept = append(w.kept[:0], w.kept[n:]...)
	w.old.length += n
	w.new.length += n
}

func (w *writer) endHunk() {
	if !w.inHunk() {
		return
	}
	w.addContext(min(len(w.kept), contextLines))
	w.out = append(fmt.Appendf(w.out, "@@ -%s +%s @@\n", w.old, w.new), w.body...)
	w.body = w.body[:0]
	w.old, w.new = span{skipped: w.old.skipped + w.old.length}, span{skipped: w.new.skipped + w.new.length}
}

func appendLine(text []byte, sign byte, line []byte) []byte {
	text = append(append(text, sign), line...)
	if !bytes.HasSuffix(line, []byte("\n")) {
		text = append(text, "\n\\ No newline at end of file\n"...)
	}
	return text
}
