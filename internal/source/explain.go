package source

import (
	"bytes"
	"fmt"
	"unicode/utf8"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/columns"
	"github.com/hcl/hcl/internal/diag"
)

// WrongEncoding returns the one error for a file in UTF-16 or UTF-32, with or
// without a byte order mark, and nil for any other.
func WrongEncoding(src []byte, filename string, start hcl.Pos) *hcl.Diagnostic {
	name := wideEncoding(src)
	if name == "" {
		return nil
	}
	end := hcl.Pos{Byte: start.Byte + 1}
	end.Line, end.Column = columns.Advance(start.Line, start.Column, src[:1])
	return errWideEncoding.At(hcl.Range{Filename: filename, Start: start, End: end}, name)
}

func wideEncoding(src []byte) string {
	if len(src) < 2 {
		return ""
	}
	if isUTF32(src) {
		return "UTF-32"
	}
	if mark := string(src[:2]); mark == "\xFF\xFE" || mark == "\xFE\xFF" {
		return "UTF-16"
	}
	// Without a mark, ASCII characters give it away: every other byte is zero.
	alternates := func(i int) bool { return (src[i] == 0) != (src[i+1] == 0) }
	if len(src) >= 4 && alternates(0) && alternates(1) && alternates(2) {
		return "UTF-16"
	}
	return ""
}

// Stray explains the character that text starts with, which the syntax has no
// use for; at covers that character. It suggests an edit for an invisible or
// look-alike character, except for a quote, whose partner must change with it.
func Stray(text []byte, at hcl.Range) *hcl.Diagnostic {
	r, size := utf8.DecodeRune(text)
	meant, isLookAlike := Meant(r)
	switch {
	case r == utf8.RuneError && size == 1:
		return errNotUTF8.At(at, text[0])
	case r == '\r':
		return errLoneCR.At(at)
	case !isLookAlike:
		return errStray.At(at, Name(r))
	case meant == `"`:
		return errCurlyQuote.At(at, Name(r))
	case meant == "":
		return diag.Replace(errInvisible.At(at, Name(r)), at, "")
	}
	return diag.Replace(errLookAlike.At(at, Name(r), spell(meant)), at, meant)
}

func spell(text string) string {
	switch text {
	case " ":
		return "a space"
	case "\n":
		return "the end of a line"
	}
	return fmt.Sprintf("%q", text)
}

// IsConflictMarker reports whether line starts with a merge conflict's opening,
// middle or closing marker.
func IsConflictMarker(line []byte) bool {
	for _, marker := range [...]string{"<<<<<<<", "|||||||", "=======", ">>>>>>>"} {
		if bytes.HasPrefix(line, []byte(marker)) {
			return true
		}
	}
	return false
}

// Conflict reports the merge conflict marker that at covers.
func Conflict(at hcl.Range) *hcl.Diagnostic { return errConflict.At(at) }

// IsFence reports whether line starts with a Markdown code fence.
func IsFence(line []byte) bool {
	return bytes.HasPrefix(line, []byte("```")) || bytes.HasPrefix(line, []byte("~~~"))
}

// Fence reports the Markdown fence that at covers.
func Fence(at hcl.Range) *hcl.Diagnostic { return errFence.At(at) }
