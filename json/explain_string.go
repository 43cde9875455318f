package json

// This file says what is wrong with a string, and how to write it instead.

import (
	"strings"
	"unicode/utf8"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/jsonstr"
	"github.com/hcl/hcl/internal/source"
)

// apostrophes drops the backslash that other languages put before a single quote.
var apostrophes = strings.NewReplacer(`\\`, `\\`, `\'`, `'`)

func (p *parser) misquoted() {
	open, openSize := utf8.DecodeRuneInString(p.token())
	_, closeSize := utf8.DecodeLastRuneInString(p.token())
	inner := apostrophes.Replace(p.src[p.start+openSize : p.end-closeSize])
	d := p.wrongQuote(open, openSize)
	p.recurringFault(d.Summary, diag.Replace(d, p.tokenRange(), `"`+escapeFlaws(inner)+`"`))
}

func (p *parser) wrongQuote(open rune, size int) *hcl.Diagnostic {
	if open < utf8.RuneSelf {
		return errWrongQuotes.At(p.tokenRange())
	}
	return source.Stray([]byte(string(open)), p.within(p.start, size))
}

func (p *parser) unclosedString() {
	open, size := utf8.DecodeRuneInString(p.token())
	last, lastSize := utf8.DecodeLastRuneInString(p.token()[size:])
	text := strings.TrimRight(p.token(), "]} ")
	switch {
	case open != '"':
		p.fault(p.wrongQuote(open, size))
	case source.IsCurlyQuote(last):
		at := p.within(p.end-lastSize, lastSize)
		p.fault(diag.Replace(source.Stray([]byte(string(last)), at), at, `"`))
	case strings.HasSuffix(text, `\"`):
		p.fault(errEscapedQuote.At(p.within(p.start+len(text)-len(`\"`), len(`\"`))))
	default:
		p.fault(errUnclosedString.At(p.tokenRange()))
	}
}

// explainUnpairedQuotes blames the string that the current token touches, if it
// does. That string may have run on past a typographic quote meant to end it.
func (p *parser) explainUnpairedQuotes() *hcl.Diagnostic {
	if !p.touchesString() {
		return errUnpairedQuotes.At(p.tokenRange())
	}
	last := int32(len(p.nodes) - 1)
	if n := p.nodes[last]; n.kind == kindString && int(n.end) == p.prevEnd {
		if d := p.loneCurlyQuote(last); d != nil {
			return d
		}
	}
	return errUnpairedQuotes.At(p.span(p.prevEnd-1, p.prevEnd))
}

// loneCurlyQuote explains the typographic quote in the string at node i, if that
// has exactly one.
func (d *document) loneCurlyQuote(i int32) *hcl.Diagnostic {
	text := d.text(i)
	offset := strings.IndexFunc(text, source.IsCurlyQuote)
	if offset < 0 || offset != strings.LastIndexFunc(text, source.IsCurlyQuote) {
		return nil
	}
	_, size := utf8.DecodeRuneInString(text[offset:])
	quote, start := text[offset:offset+size], advance(d.rangeOf(i).Start, text[:offset])
	return source.Stray([]byte(quote), hcl.Range{Filename: d.filename, Start: start, End: advance(start, quote)})
}

// flawedString reports the first thing in the current string that it must not
// hold. The edit mends the whole string.
func (p *parser) flawedString() {
	inner := p.src[p.start+1 : p.end-1]
	flaw := firstFlaw(inner)
	c, at := inner[flaw], p.within(p.start+1+flaw, 1)
	var d *hcl.Diagnostic
	switch {
	case c >= utf8.RuneSelf:
		p.recurringFault("not UTF-8", source.Stray([]byte{c}, at))
		return
	case c == '\n' || c == '\r':
		d = errLineBreak.At(p.tokenRange())
	case c != '\\':
		d = errControl.At(at, c, jsonstr.Escaped(string(c)))
	case !isWindowsPath(inner) && strings.HasPrefix(inner[flaw:], `\'`):
		d, inner = errEscapedApostrophe.At(at), apostrophes.Replace(inner)
	case isWindowsPath(inner) || !strings.HasPrefix(inner[flaw:], `\u`):
		d = errBackslash.At(at)
	default:
		p.fault(errCodePoint.At(at))
		return
	}
	if isWindowsPath(inner) {
		// In C:\temp\data the \t is no more a tab than the \d is an escape.
		inner = strings.NewReplacer(`\\`, `\\`, `\`, `\\`).Replace(inner)
	}
	inner = strings.ReplaceAll(inner, "\r\n", "\n")
	if utf8.ValidString(inner) {
		diag.Replace(d, p.tokenRange(), `"`+escapeFlaws(inner)+`"`)
	}
	p.fault(d)
}

func isWindowsPath(text string) bool {
	hasDrive := len(text) > 1 && strings.HasPrefix(text[1:], `:\`)
	return hasDrive || strings.HasPrefix(text, `.\`) || strings.HasPrefix(text, `..\`)
}

// firstFlaw returns the length of the part of text that a string may hold.
func firstFlaw(text string) int {
	for i := 0; ; {
		i = skipOrdinary(text, i)
		size := specialLength(text[i:])
		if size == 0 {
			return i
		}
		i += size
	}
}

// escapeFlaws escapes whatever in text a string may not hold, and keeps the
// escapes that are already valid.
func escapeFlaws(text string) string {
	var out []byte
	for {
		i := firstFlaw(text)
		out = append(out, text[:i]...)
		if i == len(text) {
			return string(out)
		}
		out, text = jsonstr.AppendEscaped(out, text[i:i+1]), text[i+1:]
	}
}
