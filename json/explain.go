package json

// This file says what is wrong with a token that stands where a value or a name
// should, and how to write it instead. explain_string.go does so for strings.

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/columns"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/source"
	"github.com/hcl/hcl/internal/suggest"
)

// bareNameKey groups the names that lack quotes; see [scanner.recurringFault].
const bareNameKey = "bare name"

// recoverValue reports a token that is no value, and appends a placeholder.
func (p *parser) recoverValue() {
	at := p.tokenRange()
	switch p.kind {
	case kindComma, kindObjectEnd, kindArrayEnd, kindEOF:
		p.fault(errNoValue.At(at))
		i := p.push(kindInvalid)
		p.nodes[i].start, p.nodes[i].end, p.nodes[i].anchor = int32(p.prevEnd), int32(p.prevEnd), 0
		return
	case kindMisquoted:
		p.misquoted()
	case kindFlawed:
		p.flawedString()
	case kindUnclosed:
		p.unclosedString()
	default:
		p.bareValue()
		return
	}
	p.leaf(kindInvalid)
}

// bareValue reports a word or a stray separator, and skips what goes with it.
func (p *parser) bareValue() {
	p.push(kindInvalid)
	d := p.explainWord()
	switch {
	case len(d.Edits) > 0 && p.isAhead(p.end, ",]}"):
		p.recurringFault(p.token(), d)
		p.next()
	case p.quotesUnpaired():
		p.skipUnpairedQuotes()
	default:
		p.fault(d)
		p.skipItem()
	}
}

// keywords maps the spellings of other languages, in lower case, to JSON's.
var keywords = map[string]string{"true": "true", "false": "false", "null": "null", "none": "null", "nil": "null"}

func (p *parser) explainWord() *hcl.Diagnostic {
	word, at := p.token(), p.tokenRange()
	first, _ := utf8.DecodeRuneInString(word)
	if d := p.strayInWord(); d != nil {
		return d
	}
	switch keyword := keywords[strings.ToLower(word)]; {
	case keyword != "":
		return diag.Replace(errKeywordSpelling.At(at, word, keyword), at, keyword)
	case unicode.IsLetter(first):
		return errBareWord.At(at, diag.Clip(word), suggest.Hint(word, slices.Values([]string{"true", "false", "null"})))
	case strings.HasPrefix(p.src[p.start:], "${"):
		return errBareTemplate.At(at)
	case isDigit(word[0]) || strings.IndexByte("+-.", word[0]) >= 0:
		if number, ok := respellNumber(word); ok {
			return diag.Replace(errNumberSpelling.At(at, diag.Clip(number)), at, number)
		}
		return errNumber.At(at, diag.Clip(word))
	}
	return errStartOfValue.At(at, source.Name(first))
}

// strayInWord explains the current word's first character that is not UTF-8, or
// that only looks like ASCII. The scanner has already explained a separator.
func (p *parser) strayInWord() *hcl.Diagnostic {
	if p.kind != kindWord {
		return nil
	}
	for i, r := range p.token() {
		if _, isLookAlike := source.Meant(r); isLookAlike || r == utf8.RuneError {
			_, size := utf8.DecodeRuneInString(p.token()[i:])
			return source.Stray([]byte(p.token()[i:i+size]), p.within(p.start+i, size))
		}
	}
	return nil
}

// respellNumber mends a plus sign, or a point that lacks a digit on one side.
func respellNumber(word string) (string, bool) {
	digits, negative := strings.CutPrefix(word, "-")
	if !negative {
		digits = strings.TrimPrefix(word, "+")
	}
	digits = strings.TrimSuffix(digits, ".")
	if strings.HasPrefix(digits, ".") {
		digits = "0" + digits
	}
	if negative {
		digits = "-" + digits
	}
	size, _ := numberLength(digits)
	return digits, size > 0 && size == len(digits)
}

func (p *parser) bareName() {
	at := p.tokenRange()
	p.recurringFault(bareNameKey, diag.Replace(errBareName.At(at), at, `"`+escapeFlaws(p.token())+`"`))
	p.leaf(kindWord)
}

func isName(word string) bool {
	startsNumber := isDigit(word[0]) || word[0] == '-'
	return !startsNumber && strings.TrimLeftFunc(word, isNamePart) == ""
}

func isNamePart(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' || r == '-'
}

// within returns the range of size bytes at an offset inside the current token.
func (s *scanner) within(offset, size int) hcl.Range {
	start := advance(s.pos(int32(s.start), s.anchor), s.src[s.start:offset])
	return hcl.Range{Filename: s.filename, Start: start, End: advance(start, s.src[offset:offset+size])}
}

func advance(from hcl.Pos, text string) hcl.Pos {
	line, column := columns.Advance(from.Line, from.Column, []byte(text))
	return hcl.Pos{Line: line, Column: column, Byte: from.Byte + len(text)}
}
