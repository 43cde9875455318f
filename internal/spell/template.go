// Package spell writes an expression as the text of a template, to carry it from
// one syntax to the other.
package spell

import (
	"bytes"
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/hclwrite"
	"github.com/hcl/hcl/internal/source"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// nothing adds no text to a template, but keeps what follows from being its first part.
const nothing = `${""}`

var introducers = strings.NewReplacer("${", "$${", "%{", "%%{")

// Literal returns a standalone template that gives text.
func Literal(text string) string {
	t := templateWriter{escape: introducers.Replace}
	t.text(text)
	return t.String()
}

// A Source returns the text of a part of a tree, or nil if it has none.
type Source func(hcl.Range) []byte

// Template returns a standalone template that has the value of expr. It also
// returns the parts that it had to leave out, for want of their text.
func (s Source) Template(expr hclsyntax.Expression) (text string, missing []hcl.Range) {
	t := templateWriter{source: s, escape: introducers.Replace}
	text = t.whole(expr)
	return text, t.missing
}

// Quoted is like [Source.Template] for a template in quotes, in the native syntax.
func (s Source) Quoted(expr hclsyntax.Expression) (text string, missing []hcl.Range) {
	t := templateWriter{source: s, escape: escapeQuoted}
	text = `"` + t.whole(expr) + `"`
	return text, t.missing
}

// QuotedLiteral returns a string in the native syntax that gives text.
func QuotedLiteral(text string) string {
	return string(hclwrite.Options{MaxBytes: hcl.NoLimit}.NewExpressionLiteral(cty.StringVal(text)).BuildTokens(nil).Bytes())
}

func escapeQuoted(text string) string {
	quoted := QuotedLiteral(text)
	return quoted[1 : len(quoted)-1]
}

// A templateWriter spells out a template from its tree, in which escapes, strip
// markers and a heredoc's indentation have already taken effect.
type templateWriter struct {
	source Source
	escape func(text string) string

	out       []byte
	pending   []byte // text that is not yet escaped, since more may follow it
	hasText   bool
	sequences int
	missing   []hcl.Range
}

func (t *templateWriter) whole(expr hclsyntax.Expression) string {
	e, ok := expr.(*hclsyntax.TemplateExpr)
	if !ok {
		t.sequence("${", expr)
		return t.String()
	}
	if t.parts(e); t.sequences == 1 && !t.hasText {
		return nothing + t.String() // alone, the interpolation would keep its type
	}
	return t.String()
}

func (t *templateWriter) text(text string) {
	t.pending = append(t.pending, text...)
	t.hasText = t.hasText || text != ""
}

// flush writes the pending text, before a sequence that starts with next.
func (t *templateWriter) flush(next string) {
	text := string(t.pending)
	t.pending = t.pending[:0]
	if len(t.out) == 0 && strings.HasPrefix(text, source.BOM) {
		t.out = append(t.out, nothing...) // a template's leading mark is dropped
	}
	// The sequence's own first character, just before it, would make an escape.
	body := text
	if next != "" && strings.HasSuffix(text, next[:1]) {
		body = strings.TrimRight(text, "$%")
	}
	t.out = append(t.out, t.escape(body)...)
	if tail := text[len(body):]; tail != "" {
		t.out = append(t.out, `${"`+tail+`"}`...)
	}
	t.out = append(t.out, next...)
}

func (t *templateWriter) String() string {
	t.flush("")
	return string(t.out)
}

func (t *templateWriter) parts(expr hclsyntax.Expression) {
	template, ok := expr.(*hclsyntax.TemplateExpr)
	if !ok {
		t.part(expr)
		return
	}
	for _, part := range template.Parts {
		t.part(part)
	}
}

func (t *templateWriter) part(expr hclsyntax.Expression) {
	switch e := expr.(type) {
	case *hclsyntax.LiteralValueExpr:
		if e.Val.Type() == cty.String && values.IsPlain(e.Val) {
			t.text(e.Val.AsString())
			return
		}
	case *hclsyntax.ConditionalExpr:
		if bytes.HasPrefix(t.source(e.SrcRange), []byte("%{")) {
			t.ifDirective(e)
			return
		}
	case *hclsyntax.TemplateJoinExpr:
		if loop, ok := e.Tuple.(*hclsyntax.ForExpr); ok {
			t.forDirective(loop)
			return
		}
	}
	t.sequence("${", expr)
}

func (t *templateWriter) ifDirective(e *hclsyntax.ConditionalExpr) {
	t.sequence("%{if ", e.Condition)
	t.parts(e.TrueResult)
	if !isEmpty(e.FalseResult) {
		t.flush("%{else}")
		t.parts(e.FalseResult)
	}
	t.end("%{endif}")
}

func isEmpty(expr hclsyntax.Expression) bool {
	template, ok := expr.(*hclsyntax.TemplateExpr)
	if !ok || !template.IsStringLiteral() {
		return false
	}
	return template.Parts[0].(*hclsyntax.LiteralValueExpr).Val.RawEquals(cty.StringVal(""))
}

func (t *templateWriter) forDirective(e *hclsyntax.ForExpr) {
	names := e.ValVar
	if e.KeyVar != "" {
		names = e.KeyVar + ", " + names
	}
	t.sequence("%{for "+names+" in ", e.CollExpr)
	t.parts(e.ValExpr)
	t.end("%{endfor}")
}

func (t *templateWriter) end(directive string) {
	t.flush(directive)
	t.sequences++
}

// sequence writes an interpolation or directive around the source of expr.
func (t *templateWriter) sequence(opener string, expr hclsyntax.Expression) {
	src := t.source(expr.Range())
	if src == nil {
		t.missing = append(t.missing, expr.Range())
		return
	}
	t.flush(opener)
	t.out = appendPortable(t.out, src)
	if mayEndWithHeredoc(src) {
		t.out = append(t.out, '\n')
	}
	t.out = append(t.out, '}')
	t.sequences++
}

// dotIndex matches wherever x.[key] may be written, and in some strings too.
var dotIndex = source.Pattern(`\.\s*[[/#]`)

// appendPortable appends the source of an expression with each x.[key] as x[key],
// so that the JSON can be read without the option that allowed it.
func appendPortable(out, src []byte) []byte {
	if !dotIndex().Match(src) {
		return append(out, src...)
	}
	tokens, _ := hclsyntax.LexExpression(src, "", hcl.InitialPos)
	tokens = slices.DeleteFunc(tokens, func(t hclsyntax.Token) bool {
		return t.Type == hclsyntax.TokenComment || t.Type == hclsyntax.TokenNewline
	})
	copied := 0
	for i, token := range tokens {
		if token.Type == hclsyntax.TokenDot && tokens[i+1].Type == hclsyntax.TokenOBrack { // the last token is the end
			out, copied = append(out, src[copied:token.Range.Start.Byte]...), token.Range.End.Byte
		}
	}
	return append(out, src[copied:]...)
}

// mayEndWithHeredoc reports whether src may need the line end that follows it.
func mayEndWithHeredoc(src []byte) bool {
	return bytes.Contains(src, []byte("<<")) && strings.IndexByte(`)]}"`, src[len(src)-1]) < 0
}
