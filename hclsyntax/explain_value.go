package hclsyntax

// This file explains values that are written as in some other language.
//
// The parser reports the token that it trips on, and knows nothing of what was
// meant. Afterwards the value's text is compared with some common slips. One that
// fits gives the error a better detail, and an edit if the cure is certain. The
// code and the summary stay, since programs branch on those.

import (
	"encoding/json"
	"fmt"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/source"
)

// maxExplained is the length of the longest line that is compared.
const maxExplained = 1000

const (
	firstBound = `(?:(?:~>|\^)\s*v?\d|(?:~|[<>!]=|[<>])\s*v?\d+\.\d)[\w.+-]*` // "> 5" may only lack its left side
	laterBound = `,?\s*(?:~>|[<>!]=|[<>])\s*v?\d[\w.+-]*`
	pathText   = `[^\s"'\\#,;(){}\[\]$%]`

	// valueEnd matches what can follow a value on its line.
	valueEnd = `(?:,?\s*$|,?\s+(?:#|//|\})|,\s+\S+\s*=)`
)

var (
	unquotedText = source.Pattern(`^(` + strings.Join([]string{
		firstBound + `(?:` + laterBound + `)*`,                            // ~> 5.0
		`[a-z][a-z0-9+]*://[^\s"\\,{}]+`,                                  // https://example.com
		`(?:~|\.\.?)?/[\w.]` + pathText + `*`,                             // ./modules/net
		`v?\d+\.\d+\.\d+(?:\.\d+)?(?:[-/:][\w.]+)?`,                       // 1.2.3, 10.0.0.0/8
		`(?:\d+(?:\.\d+)?(?:[nuµm]?s|[mhd]))+|\d+(?:[kKMGT]i?B|[KMGT]i?)`, // 1h30m, 512Mi
		`[\w.+-]+@[\w-]+(?:\.[\w-]+)+`,                                    // me@example.com
		`(?:` + pathText + `*\$\{[\w.]+\})+` + pathText + `*`,             // app-${var.env}
	}, "|") + `)` + valueEnd)

	quotedJSON   = source.Pattern(`^"([\[{][^\\]*[\]}])"` + valueEnd)
	quotedLabels = source.Pattern(`^(?:"[\w.:/ -]+"\s*)+\{\s*(?:\}\s*)?(?:$|#|//)`)
)

// explainValue improves the last error, if that is in the value that follows
// equals and on the same line. The whole value has been parsed or skipped.
func (p *parser) explainValue(equals hcl.Range, inBody bool) {
	d := p.lastReported
	if d == nil || d.Subject.Start.Line != equals.End.Line || d.Subject.Start.Byte < equals.End.Byte {
		return
	}
	line, ok := p.restOfLine(equals.End)
	text := strings.TrimLeft(line, " \t")
	value := valueText{text, p.file.Name, posAfter(equals.End, line[:len(line)-len(text)])}
	switch {
	case !ok || value.explainUnquoted(d) || value.explainQuotedJSON(d):
	case inBody && quotedLabels().MatchString(text):
		d.Detail = detailEqualsBeforeLabel
		if hasWholeBody := p.src[p.offsetOf(p.lastEnd)-1] == '}'; hasWholeBody {
			d.Edits = p.removeEquals(equals)
		}
	case strings.HasPrefix(text, "#"):
		d.Detail = fmt.Sprintf(detailCommentForValue, "#")
	case strings.HasPrefix(text, "//"):
		d.Detail = fmt.Sprintf(detailCommentForValue, "//")
	}
}

// valueText is the source from the start of a value to the end of that line.
type valueText struct {
	text     string
	filename string
	start    hcl.Pos
}

// replace returns the edit that puts replacement for old, which v starts with.
func (v valueText) replace(old, replacement string) []hcl.Edit {
	return []hcl.Edit{{Range: hcl.Range{Filename: v.filename, Start: v.start, End: posAfter(v.start, old)}, NewText: replacement}}
}

// explainUnquoted deals with text that can be no expression, and reports whether
// v is such text.
func (v valueText) explainUnquoted(d *hcl.Diagnostic) bool {
	match := unquotedText().FindStringSubmatch(v.text)
	if match == nil || d.Subject.Start.Byte > v.start.Byte+len(match[1]) {
		return false
	}
	d.Detail, d.Edits = fmt.Sprintf(detailUnquoted, diag.Clip(match[1])), v.replace(match[1], `"`+match[1]+`"`)
	return true
}

// explainQuotedJSON is explainUnquoted for JSON that was pasted between quotes.
func (v valueText) explainQuotedJSON(d *hcl.Diagnostic) bool {
	match := quotedJSON().FindStringSubmatch(v.text)
	if match == nil || !strings.Contains(match[1], `"`) || !json.Valid([]byte(match[1])) {
		return false
	}
	d.Detail = detailInnerQuote + hintJSONEncode
	d.Edits = v.replace(`"`+match[1], `"`+strings.ReplaceAll(match[1], `"`, `\"`))
	return true
}

// restOfLine returns the text from pos to the end of its line, unless that is far.
func (p *parser) restOfLine(pos hcl.Pos) (string, bool) {
	rest := p.src[p.offsetOf(pos):]
	line, _, ended := strings.Cut(rest[:min(len(rest), maxExplained)], "\n")
	return strings.TrimSuffix(line, "\r"), ended || len(rest) <= maxExplained
}

func (p *parser) offsetOf(pos hcl.Pos) int { return pos.Byte - p.file.Start.Byte }

// removeEquals returns the edit that leaves one space where equals is.
func (p *parser) removeEquals(equals hcl.Range) []hcl.Edit {
	before, after := p.src[:p.offsetOf(equals.Start)], p.src[p.offsetOf(equals.End):]
	spaces := len(before) - len(strings.TrimRight(before, " \t"))
	equals.Start.Byte, equals.Start.Column = equals.Start.Byte-spaces, equals.Start.Column-spaces
	equals.End = posAfter(equals.End, after[:len(after)-len(strings.TrimLeft(after, " \t"))])
	return []hcl.Edit{{Range: equals, NewText: " "}}
}
