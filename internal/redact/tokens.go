package redact

import (
	"bytes"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/scan"
	"github.com/hcl/hcl/internal/source"
)

// A token is one of the scanner's, except that a whole string or heredoc is one
// token, of the kind that opens it.
type token struct {
	kind       scan.Kind
	start, end int
	unclosed   bool // a string or heredoc, which is then cut off at its first line end
}

// A reader gives the tokens of a file in either syntax, however broken it is.
type reader struct {
	src     []byte
	isJSON  bool
	scanner scan.Scanner
	last    token // that next gave
	ahead   []token

	// ranOut says that some template ran over several lines unclosed. No later one
	// is followed past its first line, or the work would be quadratic.
	ranOut bool
}

func newReader(filename string, src []byte) *reader {
	text := bytes.TrimSpace(bytes.TrimPrefix(src, []byte(source.BOM)))
	r := &reader{src: src, isJSON: source.IsJSON(filename) || bytes.HasPrefix(text, []byte("{"))}
	r.scanner.Init(src, scan.Code, hcl.InitialPos)
	return r
}

// peek returns a coming token without taking it: the next one, if n is 0.
func (r *reader) peek(n int) token {
	for len(r.ahead) <= n {
		r.ahead = append(r.ahead, r.read())
	}
	return r.ahead[n]
}

func (r *reader) next() token {
	r.last = r.peek(0)
	r.ahead = append(r.ahead[:0], r.ahead[1:]...)
	return r.last
}

// name returns the text of a word or a string, and whether t is one.
func (r *reader) name(t token) (string, bool) {
	isString := t.kind == scan.OQuote && !t.unclosed
	if t.kind != scan.Ident && !isString {
		return "", false
	}
	return string(bytes.Trim(r.src[t.start:t.end], `"`)), true
}

func (r *reader) read() token {
	s := &r.scanner
	s.Next()
	t := token{kind: s.Kind, start: s.Start, end: s.End}
	switch {
	case t.kind == scan.Comment && s.EndsLine(r.src):
		// A "#" that touches a word may be part of an unquoted password.
		if t.start > 0 && r.src[t.start-1] > ' ' {
			t.kind, t.end = scan.Invalid, t.end-1
			s.Resume(scan.Token{End: t.end})
		} else {
			t.kind = scan.Newline
		}
	case t.kind == scan.OQuote && r.isJSON:
		t.end, t.unclosed = jsonStringEnd(r.src, t.end)
		s.Resume(scan.Token{End: t.end})
	case t.kind == scan.OQuote || t.kind == scan.OHeredoc:
		t.unclosed = !r.skipTemplate()
		if t.unclosed {
			s.Resume(scan.Token{End: t.start + len(scan.Line(r.src, t.start))})
		}
		t.end = s.End
	}
	return t
}

// skipTemplate moves to the end of the template that the scanner has just entered,
// and reports whether it has one.
func (r *reader) skipTemplate() bool {
	s := &r.scanner
	for depth, firstLine := 1, s.Line; depth > 0; {
		s.Next()
		isCutOff := s.Kind == scan.EOF || s.Kind == scan.QuotedNewline
		switch pastFirstLine := s.Line > firstLine; {
		case pastFirstLine && (isCutOff || r.ranOut):
			r.ranOut = true
			return false
		case isCutOff:
			return false
		case s.Kind == scan.OQuote || s.Kind == scan.OHeredoc:
			depth++
		case s.Kind == scan.CQuote || s.Kind == scan.CHeredoc:
			depth--
		}
	}
	return true
}

// jsonStringEnd returns the offset after the string whose text begins at start.
func jsonStringEnd(src []byte, start int) (end int, unclosed bool) {
	for end = start; end < len(src) && src[end] != '\n'; end++ {
		if src[end] == '"' {
			return end + 1, false
		}
		if src[end] == '\\' {
			end++
		}
	}
	return min(end, len(src)), true
}
