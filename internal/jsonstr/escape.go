// Package jsonstr converts between the source of a JSON string and its text, and
// finds where in the source each part of the text came from.
package jsonstr

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// The escapes of one letter, and what each stands for.
const letters, meanings = `"\/bfnrt`, "\"\\/\b\f\n\r\t"

// Decode reads the escape sequence at whose backslash s starts, and returns
// its length, which is zero if it is not valid. A surrogate pair is one
// sequence, and half of one stands for U+FFFD.
func Decode(s string) (r rune, size int) {
	if len(s) < 2 {
		return 0, 0
	}
	if i := strings.IndexByte(letters, s[1]); i >= 0 {
		return rune(meanings[i]), 2
	}
	first, ok := codeUnit(s)
	if !ok {
		return 0, 0
	}
	if !utf16.IsSurrogate(first) {
		return first, codeUnitSize
	}
	second, _ := codeUnit(s[codeUnitSize:])
	if r := utf16.DecodeRune(first, second); r != utf8.RuneError {
		return r, 2 * codeUnitSize
	}
	return utf8.RuneError, codeUnitSize
}

const codeUnitSize = len(`\u0000`)

func codeUnit(s string) (rune, bool) {
	if len(s) < codeUnitSize || !strings.HasPrefix(s, `\u`) {
		return 0, false
	}
	n, err := strconv.ParseUint(s[2:codeUnitSize], 16, 16)
	return rune(n), err == nil
}

// Unescape returns the text that the inside of a valid JSON string stands for.
func Unescape(inner string) string {
	var text strings.Builder
	text.Grow(len(inner))
	for {
		i := strings.IndexByte(inner, '\\')
		if i < 0 {
			text.WriteString(inner)
			return text.String()
		}
		r, size := Decode(inner[i:])
		text.WriteString(inner[:i])
		text.WriteRune(r)
		inner = inner[i+size:]
	}
}

// Escaped returns the inside of a JSON string that stands for text.
func Escaped(text string) string { return string(AppendEscaped(nil, text)) }

// AppendEscaped appends [Escaped] text to dst. It escapes only what it must, so
// that an expression such as a < b stays readable. A byte that is not UTF-8
// becomes U+FFFD.
func AppendEscaped(dst []byte, text string) []byte {
	for _, r := range text {
		if r >= ' ' && r != '"' && r != '\\' {
			dst = utf8.AppendRune(dst, r)
		} else if i := strings.IndexRune(meanings, r); i >= 0 {
			dst = append(dst, '\\', letters[i])
		} else {
			dst = fmt.Appendf(dst, `\u%04x`, r)
		}
	}
	return dst
}
