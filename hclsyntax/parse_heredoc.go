package hclsyntax

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/hcl/hcl/internal/columns"
	"github.com/zclconf/go-cty/cty"
)

// flushHeredoc removes the indent that the lines of a <<- heredoc share. That
// is known only at the end, so the texts wait here for their values. It sees
// them after "~" has trimmed them: a line whose break was trimmed away no longer
// counts as a line. Its methods do nothing on nil, which is any other template.
type flushHeredoc struct {
	indent      int // the smallest so far, in characters
	atLineStart bool
	texts       []heredocText
}

type heredocText struct {
	expr       *LiteralValueExpr
	text       string
	startsLine bool
}

func newFlushHeredoc() *flushHeredoc { return &flushHeredoc{indent: math.MaxInt, atLineStart: true} }

func (h *flushHeredoc) addText(expr *LiteralValueExpr, text string) {
	h.texts = append(h.texts, heredocText{expr, text, h.atLineStart})
	for line := range strings.Lines(text) {
		if space := leadingSpace(line); h.atLineStart && !isBlank(line) {
			h.indent = min(h.indent, utf8.RuneCountInString(space))
		}
		h.atLineStart = strings.HasSuffix(line, "\n")
	}
}

func (h *flushHeredoc) addSequence() {
	if h != nil && h.atLineStart {
		h.indent, h.atLineStart = 0, false
	}
}

func (h *flushHeredoc) finish() {
	if h == nil {
		return
	}
	for _, t := range h.texts {
		t.expr.Val = cty.StringVal(h.dedent(t))
	}
}

// dedent returns t's text without the indent, and moves its start past that.
func (h *flushHeredoc) dedent(t heredocText) string {
	if h.indent == 0 {
		return t.text
	}
	var out strings.Builder
	out.Grow(len(t.text))
	first := true
	for line := range strings.Lines(t.text) {
		cut := 0
		if (t.startsLine || !first) && !isBlank(line) {
			cut = clustersLen(line, h.indent)
		}
		if first && cut > 0 {
			t.expr.SrcRange.Start.Column += h.indent
			t.expr.SrcRange.Start.Byte += cut
		}
		out.WriteString(line[cut:])
		first = false
	}
	return out.String()
}

func leadingSpace(line string) string {
	return line[:len(line)-len(strings.TrimLeftFunc(line, unicode.IsSpace))]
}

// isBlank reports whether line is a whole line of white space.
func isBlank(line string) bool {
	return strings.HasSuffix(line, "\n") && len(leadingSpace(line)) == len(line)
}

// clustersLen returns the length of the first n grapheme clusters of line.
func clustersLen(line string, n int) int {
	isASCII := func(text string) bool { return utf8.RuneCountInString(text) == len(text) && utf8.ValidString(text) }
	if isASCII(line[:min(n+1, len(line))]) {
		return n
	}
	rest := []byte(line)
	for ; n > 0 && len(rest) > 0; n-- {
		rest = rest[columns.First(rest):]
	}
	return len(line) - len(rest)
}
