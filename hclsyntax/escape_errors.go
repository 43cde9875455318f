package hclsyntax

import (
	"iter"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/columns"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/source"
)

// maxDoubled is the most backslashes that one diagnostic offers to double.
const maxDoubled = 256

var windowsPath = source.Pattern(`^(?:[A-Za-z]:\\|\.\.?\\)`)

// badEscape explains the first invalid escape in raw, which rng covers.
func badEscape(raw string, rng hcl.Range) *hcl.Diagnostic {
	isPath := windowsPath().MatchString(raw)
	var first escape
	for first = range escapesIn(raw, rng) {
		if !first.valid {
			break
		}
	}
	message := escapeMessage(first.text, isPath)
	d := message.At(first.rng, first.text)
	if message == errBadEscape || message == errPathEscape {
		d.Edits = doubleBackslashes(raw, rng, isPath)
	} else if message == errNeedlessEscape {
		d.Edits = dropBackslash(first, raw[first.rng.End.Byte-rng.Start.Byte:])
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

// dropBackslash returns the edit that turns "\${" into "$${", and likewise for "%".
// Without the brace, as in "\$5", the backslash may belong to a regular expression.
func dropBackslash(e escape, after string) []hcl.Edit {
	sign := e.text[1:]
	if sign == "'" || !strings.HasPrefix(after, "{") {
		return nil
	}
	return []hcl.Edit{{Range: e.rng, NewText: sign + sign}}
}

// doubleBackslashes returns the edits that keep as text every backslash that is
// not an escape; in a Windows path, none is. Elsewhere it returns nil if a valid
// escape runs into a word, since logs\today may or may not be meant to hold a tab.
func doubleBackslashes(raw string, rng hcl.Range, isPath bool) (edits []hcl.Edit) {
	for e := range escapesIn(raw, rng) {
		mayBeText := e.valid && e.beforeLetter && e.text != `\"`
		switch {
		case len(edits) == maxDoubled || mayBeText && !isPath:
			return nil
		case !e.valid || isPath && e.text != `\\`:
			edits = append(edits, hcl.Edit{Range: diag.StartOf(e.rng), NewText: `\`})
		}
	}
	return edits
}

// An escape is a backslash with what it applies to: one character, if that
// makes no valid escape.
type escape struct {
	text                string
	rng                 hcl.Range
	valid, beforeLetter bool
}

// escapesIn iterates over the escapes in raw, which rng covers.
func escapesIn(raw string, rng hcl.Range) iter.Seq[escape] {
	return func(yield func(escape) bool) {
		at := diag.StartOf(rng)
		for n := strings.IndexByte(raw, '\\'); n >= 0; n = strings.IndexByte(raw, '\\') {
			_, size := escapeAt(raw[n:])
			valid := size > 0
			if !valid {
				_, width := utf8.DecodeRuneInString(raw[n+1:])
				size = 1 + width
			}
			text := raw[n : n+size]
			at.Start = posAfter(at.End, raw[:n])
			at.End, raw = posAfter(at.Start, text), raw[n+size:]
			if next, _ := utf8.DecodeRuneInString(raw); !yield(escape{text, at, valid, unicode.IsLetter(next)}) {
				return
			}
		}
	}
}

// posAfter returns the position after text, which starts at pos and is on one line.
func posAfter(pos hcl.Pos, text string) hcl.Pos {
	return hcl.Pos{Line: pos.Line, Column: pos.Column + columns.Count([]byte(text)), Byte: pos.Byte + len(text)}
}
