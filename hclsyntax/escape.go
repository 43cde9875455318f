package hclsyntax

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/hcl/hcl"
)

// ParseStringLiteralToken returns the text that a [TokenQuotedLit] or a
// [TokenStringLit] stands for. Only the first kind has backslash escapes.
func ParseStringLiteralToken(tok Token) (string, hcl.Diagnostics) {
	raw := string(tok.Bytes)
	text, ok := appendUnescaped(nil, raw, tok.Type == TokenQuotedLit)
	if !ok {
		return string(text), hcl.Diagnostics{badEscape(raw, tok.Range)}
	}
	return string(text), nil
}

// appendUnescaped appends what raw stands for, and reports whether all its
// escapes are valid. As in hashicorp/hcl, a bad \u or \U stays as it is written,
// and any other bad escape loses its backslash.
func appendUnescaped(text []byte, raw string, quoted bool) ([]byte, bool) {
	ok, copied := true, 0
	for i := 0; i < len(raw)-1; i++ {
		switch c := raw[i]; {
		case c == '\\' && quoted:
			text = append(text, raw[copied:i]...)
			r, size := escapeAt(raw[i:])
			if size == 0 {
				ok, copied = false, i
				if raw[i+1] != 'u' && raw[i+1] != 'U' {
					copied++
				}
				continue
			}
			text, copied, i = utf8.AppendRune(text, r), i+size, i+size-1
		case (c == '$' || c == '%') && raw[i+1] == c:
			i++
			if strings.HasPrefix(raw[i+1:], "{") { // "$${" or "%%{" loses its second sign
				text, copied = append(text, raw[copied:i]...), i+1
			}
		}
	}
	return append(text, raw[copied:]...), ok
}

// escapeAt returns the character that the escape at the start of raw stands
// for, and the escape's length, which is 0 if it is not valid.
func escapeAt(raw string) (rune, int) {
	const letters, meanings = `nrt"\`, "\n\r\t\"\\"
	if len(raw) < 2 {
		return 0, 0
	}
	if i := strings.IndexByte(letters, raw[1]); i >= 0 {
		return rune(meanings[i]), 2
	}
	size := len(`\u0000`)
	if raw[1] == 'U' {
		size = len(`\U00000000`)
	}
	if raw[1] != 'u' && raw[1] != 'U' || size > len(raw) {
		return 0, 0
	}
	code, err := strconv.ParseUint(raw[2:size], 16, 31)
	if err != nil || !utf8.ValidRune(rune(code)) {
		return 0, 0
	}
	return rune(code), size
}
