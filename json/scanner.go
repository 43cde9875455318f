package json

import (
	"context"
	"strings"
	"unicode/utf8"

	"github.com/hcl/hcl/internal/columns"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/jsonstr"
)

// A scanner holds the current token in its fields, and fills in the document's
// anchors as it goes. This file reads valid JSON; scanner_invalid.go reads
// everything else.
type scanner struct {
	*document
	faults

	kind          kind
	start, end    int
	anchor        int32 // the last anchor at or before start
	escaped       bool  // a string that contains a backslash
	mayPassLimits bool  // a number that may be past the limits
	prevEnd       int   // where the token before this one ended

	ctx      context.Context
	nextPoll int // the offset at which to consult ctx again
}

const pollInterval = 64 << 10

var punctuation = [256]kind{
	'{': kindObject, '}': kindObjectEnd, '[': kindArray, ']': kindArrayEnd, ',': kindComma, ':': kindColon,
}

// next moves to the following token.
func (s *scanner) next() {
	s.prevEnd = s.end
	s.skipSpace()
	for !s.scanToken() {
		s.skipSpace()
	}
}

// skipSpace makes the token the empty one after any white space.
func (s *scanner) skipSpace() {
	src, i := s.src, s.end
	for ; i < len(src) && src[i] <= ' '; i++ {
		if c := src[i]; c == '\n' {
			s.startLine(i + 1)
		} else if c != ' ' && c != '\t' && c != '\r' {
			break
		}
	}
	s.start, s.end, s.anchor = i, i, int32(len(s.anchors)-1)
}

// scanToken reads what starts at s.start, and reports whether that was a token
// rather than something to pass over.
func (s *scanner) scanToken() bool {
	if s.start >= s.nextPoll {
		s.poll()
	}
	if s.start == len(s.src) || s.stopped {
		s.kind = kindEOF
		return true
	}
	switch c := s.src[s.start]; {
	case c == '"':
		s.scanString()
	case punctuation[c] != kindInvalid:
		s.kind, s.end = punctuation[c], s.start+1
	case c == '-' || isDigit(c):
		return s.scanNumber() || s.scanInvalid()
	default:
		return s.scanKeyword("true", kindTrue) || s.scanKeyword("false", kindFalse) ||
			s.scanKeyword("null", kindNull) || s.scanInvalid()
	}
	return true
}

func (s *scanner) poll() {
	s.nextPoll = s.start + pollInterval
	if s.ctx != nil && s.ctx.Err() != nil {
		s.refuse(diag.ParseCancelled.At(s.span(s.start, s.start), context.Cause(s.ctx)))
	}
}

func (s *scanner) scanKeyword(word string, k kind) bool {
	if !strings.HasPrefix(s.src[s.start:], word) || !s.endsWord(s.start+len(word)) {
		return false
	}
	s.kind, s.end = k, s.start+len(word)
	return true
}

func (s *scanner) scanNumber() bool {
	size, hasExponent := numberLength(s.src[s.start:])
	if size == 0 || !s.endsWord(s.start+size) {
		return false
	}
	// Fewer digits than this always fit in a number's 512 bits.
	const alwaysExact = 150
	s.kind, s.end = kindNumber, s.start+size
	s.mayPassLimits = hasExponent || size >= min(alwaysExact, s.limits.MaxDigits)
	return true
}

// numberLength measures the number that text starts with, if there is one.
//
//	number = [ "-" ] ( "0" | digit1-9 { digit } ) [ "." digits ] [ ( "e" | "E" ) [ "+" | "-" ] digits ]
func numberLength(text string) (size int, hasExponent bool) {
	whole := skipOne(text, 0, '-', '-')
	size = skipDigits(text, whole)
	if size == whole {
		return 0, false
	}
	if text[whole] == '0' && size > whole+1 { // a leading zero
		return 0, false
	}
	if fraction := skipOne(text, size, '.', '.'); fraction > size {
		if size = skipDigits(text, fraction); size == fraction {
			return 0, false
		}
	}
	if sign := skipOne(text, size, 'e', 'E'); sign > size {
		exponent := skipOne(text, sign, '+', '-')
		if size = skipDigits(text, exponent); size == exponent {
			return 0, false
		}
		return size, true
	}
	return size, false
}

func skipOne(text string, i int, this, that byte) int {
	if i < len(text) && (text[i] == this || text[i] == that) {
		return i + 1
	}
	return i
}

func skipDigits(text string, i int) int {
	for i < len(text) && isDigit(text[i]) {
		i++
	}
	return i
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// ordinary holds the bytes that stand for themselves in a string and take one column.
var ordinary = func() (table [256]bool) {
	for c := ' '; c < utf8.RuneSelf; c++ {
		table[c] = c != '"' && c != '\\'
	}
	return table
}()

func skipOrdinary(text string, i int) int {
	for i < len(text) && ordinary[text[i]] {
		i++
	}
	return i
}

func (s *scanner) scanString() {
	src := s.src
	s.kind, s.escaped = kindString, false
	wide := false
	i := skipOrdinary(src, s.start+1)
	for i == len(src) || src[i] != '"' {
		size := specialLength(src[i:])
		if size == 0 {
			s.scanBrokenString()
			return
		}
		s.escaped = s.escaped || src[i] == '\\'
		wide = wide || src[i] != '\\'
		i = skipOrdinary(src, i+size)
	}
	if wide {
		// Each quote is a column of its own, whatever accent stands next to it.
		s.end = s.start + 1
		s.extendTo(i)
	}
	s.end = i + 1
}

// specialLength measures the escape sequence or non-ASCII character that text
// starts with. It is zero for anything that a string must not hold.
func specialLength(text string) int {
	if strings.HasPrefix(text, `\`) {
		_, size := jsonstr.Decode(text)
		return size
	}
	if _, size := utf8.DecodeRuneInString(text); size > 1 {
		return size
	}
	return 0
}

func (s *scanner) startLine(offset int) {
	s.anchors = append(s.anchors, anchor{offset: int32(offset), line: s.anchors[len(s.anchors)-1].line + 1, column: 1})
}

// extendTo moves the token's end over text that may span lines or not be ASCII.
func (s *scanner) extendTo(end int) {
	for {
		length := strings.IndexByte(s.src[s.end:end], '\n') + 1
		if length == 0 {
			break
		}
		s.end += length
		s.startLine(s.end)
	}
	if width := columns.Count([]byte(s.src[s.end:end])); width != end-s.end {
		last := s.anchors[len(s.anchors)-1]
		column := last.column + int32(s.end) - last.offset + int32(width)
		s.anchors = append(s.anchors, anchor{offset: int32(end), line: last.line, column: column})
	}
	s.end = end
}
