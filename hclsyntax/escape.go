package hclsyntax

import (
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/columns"
	"github.com/hcl/hcl/internal/diag"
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
// escapes are valid. One that is not loses just its backslash.
func appendUnescaped(text []byte, raw string, quoted bool) ([]byte, bool) {
	ok, copied := true, 0
	for i := 0; i < len(raw)-1; i++ {
		switch c := raw[i]; {
		case c == '\\' && quoted:
			text = append(text, raw[copied:i]...)
			r, size := escapeAt(raw[i:])
			if size == 0 {
				ok, copied = false, i+1
				continue
			}
			text, copied, i = utf8.AppendRune(text, r), i+size, i+size-1
		case (c == '$' || c == '%') && raw[i+1] == c:
			if i++; strings.HasPrefix(raw[i+1:], "{") {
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
	size := map[byte]int{'u': len(`\u0000`), 'U': len(`\U00000000`)}[raw[1]]
	if size == 0 || size > len(raw) {
		return 0, 0
	}
	code, err := strconv.ParseUint(raw[2:size], 16, 31)
	if err != nil || !utf8.ValidRune(rune(code)) {
		return 0, 0
	}
	return rune(code), size
}

var windowsPath = regexp.MustCompile(`^(?:[A-Za-z]:\\|\.\.?\\)`)

// badEscape explains the first invalid escape in raw, which rng covers. The cure
// doubles every backslash that is not an escape; in a Windows path, none is.
func badEscape(raw string, rng hcl.Range) *hcl.Diagnostic {
	isPath := windowsPath.MatchString(raw)
	var d *hcl.Diagnostic
	var edits []hcl.Edit
	for pos := rng.Start; strings.Contains(raw, `\`); {
		n := strings.IndexByte(raw, '\\')
		pos, raw = posAfter(pos, raw[:n]), raw[n:]
		r, size := escapeAt(raw)
		if size == 0 || isPath && r != '\\' {
			edits = append(edits, hcl.Edit{Range: hcl.Range{Filename: rng.Filename, Start: pos, End: pos}, NewText: `\`})
		}
		if size == 0 {
			_, size = utf8.DecodeRuneInString(raw[1:])
			if size++; d == nil {
				d = escapeMessage(raw[:size], isPath).At(hcl.Range{Filename: rng.Filename, Start: pos, End: posAfter(pos, raw[:size])}, raw[:size])
			}
		}
		pos, raw = posAfter(pos, raw[:size]), raw[size:]
	}
	if d.Code == errBadEscape.Code || isPath {
		d.Edits = edits
	}
	return d
}

func escapeMessage(escape string, isPath bool) *diag.Message {
	switch {
	case isPath:
		return errPathEscape
	case escape == `\u` || escape == `\U`:
		return errUnicodeEscape
	case escape == `\$` || escape == `\%` || escape == `\'`:
		return errNeedlessEscape
	}
	return errBadEscape
}

// posAfter returns the position after text, which starts at pos and is on one line.
func posAfter(pos hcl.Pos, text string) hcl.Pos {
	return hcl.Pos{Line: pos.Line, Column: pos.Column + columns.Count([]byte(text)), Byte: pos.Byte + len(text)}
}
