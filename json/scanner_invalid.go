package json

// This file scans what is not JSON. It reports what can stand between tokens,
// such as a comment, and passes over it. The rest becomes a token that the
// parser explains, since the best explanation depends on where it stands.

import (
	"strings"
	"unicode/utf8"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/source"
)

const (
	blanks     = " \t"
	whiteSpace = " \t\r\n"
)

// scanInvalid is scanToken for text that starts no valid token.
func (s *scanner) scanInvalid() bool {
	r, size := utf8.DecodeRuneInString(s.src[s.start:])
	meant, isLookAlike := source.Meant(r)
	switch {
	case source.IsFence(s.ahead(s.start)):
		s.skipFence()
		return false
	case source.IsConflictMarker(s.ahead(s.start)):
		s.skipConflict()
		return false
	case s.commentEnd(s.start) > s.start:
		s.skipComments()
		return false
	case r == '\'' || r == '`' || source.IsCurlyQuote(r):
		s.scanMisquoted(r, size)
	case r == '=':
		s.kind, s.end = kindEquals, skipOne(s.src, s.start+1, '>', '>')
	case r == ';':
		s.kind, s.end = kindSemicolon, s.start+1
	case isLookAlike && separates(meant):
		return s.scanLookAlike(size, meant)
	default:
		s.scanWord()
	}
	return true
}

// separates reports whether text is nothing, white space or punctuation.
func separates(text string) bool {
	return strings.TrimSpace(text) == "" || punctuation[text[0]] != kindInvalid
}

// scanLookAlike reports a character and reads it as the one it passes for.
func (s *scanner) scanLookAlike(size int, meant string) bool {
	s.extendTo(s.start + size)
	s.recurringFault(s.token(), source.Stray([]byte(s.token()), s.tokenRange()))
	if strings.TrimSpace(meant) == "" {
		return false
	}
	s.kind = punctuation[meant[0]]
	return true
}

// isLookAlike reports whether the current token is one that scanLookAlike read.
func (s *scanner) isLookAlike() bool {
	isBracket := s.kind.isContainer() || s.kind.isCloser()
	isPunctuation := isBracket || s.kind == kindComma || s.kind == kindColon
	return isPunctuation && len(s.token()) > 1
}

func (s *scanner) scanWord() {
	end := s.start
	for end == s.start || !s.endsWord(end) {
		_, size := utf8.DecodeRuneInString(s.src[end:])
		end += size
		if strings.HasPrefix(s.src[end:], "://") {
			end += len("://") // a URL holds neither a colon token nor a comment
		}
	}
	s.kind = kindWord
	s.extendTo(end)
}

// endsWord reports whether a number, keyword or bare word stops at offset.
func (s *scanner) endsWord(offset int) bool {
	rest := s.src[offset:]
	if rest == "" || rest[0] <= ' ' || punctuation[rest[0]] != kindInvalid {
		return true
	}
	if r, size := utf8.DecodeRuneInString(rest); size > 1 {
		meant, isLookAlike := source.Meant(r)
		return isLookAlike && separates(meant)
	}
	return strings.IndexByte(`"=;`, rest[0]) >= 0 || strings.HasPrefix(rest, "//") || strings.HasPrefix(rest, "/*")
}

// scanMisquoted reads text that opens with a quote other than JSON's.
func (s *scanner) scanMisquoted(open rune, size int) {
	escaped := false
	for i, r := range s.src[s.start+size:] {
		end := s.start + size + i
		if r == '\n' {
			break
		}
		if !escaped && closesQuote(open, r) {
			end += utf8.RuneLen(r)
			if s.endsWord(end) {
				s.kind = kindMisquoted
				s.extendTo(end)
				return
			}
		}
		escaped = !escaped && r == '\\'
	}
	s.kind = kindUnclosed
	s.extendTo(s.resumePoint(s.start + size))
}

func closesQuote(open, r rune) bool {
	if open < utf8.RuneSelf {
		return r == open
	}
	return source.IsCurlyQuote(r) || r == '"'
}

// scanBrokenString finds the likeliest end of a string that is not valid.
func (s *scanner) scanBrokenString() {
	quote := s.start + 1 + nextQuote(s.src[s.start+1:])
	if !strings.HasPrefix(s.src[quote:], `"`) {
		quote = s.multilineStringEnd(quote)
	}
	if quote < 0 {
		s.kind = kindUnclosed
		s.extendTo(s.resumePoint(s.start + 1))
		return
	}
	s.kind = kindFlawed
	s.extendTo(quote + 1)
}

// multilineStringEnd returns the offset of the first quote after a line break, if
// that looks more like the end of a string than the start of one, or else -1.
func (s *scanner) multilineStringEnd(lineBreak int) int {
	quote := lineBreak + strings.IndexByte(s.src[lineBreak:], '"')
	if quote < lineBreak { // there is none
		return -1
	}
	if s.isAhead(quote+1, ",:]}") && hasOddQuotes(s.src[quote:s.lineEnd(quote)]) {
		return quote
	}
	return -1
}

// nextQuote returns the index of the first double quote that is not escaped, or
// of the end of the line.
func nextQuote(text string) int {
	escaped := false
	for i := range len(text) {
		if text[i] == '\n' || (text[i] == '"' && !escaped) {
			return i
		}
		escaped = !escaped && text[i] == '\\'
	}
	return len(text)
}

func hasOddQuotes(text string) bool {
	odd := false
	for i := nextQuote(text); i < len(text); i += 1 + nextQuote(text[i+1:]) {
		odd = !odd
	}
	return odd
}

// resumePoint gives up on the line from offset on, except for a final comma or
// opening bracket, which the next line depends on.
func (s *scanner) resumePoint(offset int) int {
	line := strings.TrimRight(s.src[offset:s.lineEnd(offset)], whiteSpace)
	if line != "" && strings.IndexByte(",{[", line[len(line)-1]) >= 0 {
		return offset + len(line) - 1
	}
	return offset + len(line)
}

// skipComments passes over a run of comments, which is one mistake.
func (s *scanner) skipComments() {
	end := s.start
	for next := s.start; ; next = len(s.src) - len(strings.TrimLeft(s.src[end:], whiteSpace)) {
		after := s.commentEnd(next)
		if after == next {
			break
		}
		end = after
	}
	s.extendTo(end)
	s.add(errComment.At(s.tokenRange())) // with no edit, as a tool must not delete what someone wrote

	// What looks like a comment may have swallowed part of the JSON, as #fff does.
	mayHoldValue := s.kind == kindColon // the token before it
	mayHoldBracket := s.end == len(s.src) || strings.ContainsAny(s.token(), "{}[]")
	if mayHoldValue || mayHoldBracket {
		s.doubtNesting()
	}
	mayHoldComma := s.start == s.prevEnd || strings.HasSuffix(s.token(), ",")
	if mayHoldComma || s.nestingInDoubt() {
		s.ignoreNextFault()
	}
}

// commentEnd returns the end of the comment at offset, or offset if there is none.
func (s *scanner) commentEnd(offset int) int {
	switch rest := s.src[offset:]; {
	case strings.HasPrefix(rest, "//"), strings.HasPrefix(rest, "#"):
		return s.lineEnd(offset)
	case strings.HasPrefix(rest, "/*"):
		_, after, _ := strings.Cut(rest[len("/*"):], "*/")
		return len(s.src) - len(after)
	}
	return offset
}

// skipFence passes over a line of Markdown's backticks.
func (s *scanner) skipFence() {
	language := strings.TrimLeft(s.src[s.start:], "`~")
	s.extendTo(len(s.src) - len(strings.TrimLeftFunc(language, isNamePart)))
	s.recurringFault("```", diag.Replace(source.Fence(s.tokenRange()), s.tokenRange(), ""))
}

// skipConflict passes over the markers of a merge conflict, and over all but
// the first of its sides.
func (s *scanner) skipConflict() {
	s.extendTo(s.lineEnd(s.start))
	if !s.inConflict {
		s.add(source.Conflict(s.tokenRange()))
	}
	s.doubtNesting()
	s.ignoreNextFault()
	marker := s.src[s.start]
	if endsFirstSide := marker == '|' || marker == '='; endsFirstSide && s.inConflict {
		_, after, _ := strings.Cut(s.src[s.end:], "\n>>>>>>>")
		s.extendTo(s.lineEnd(len(s.src) - len(after)))
	}
	s.inConflict = marker == '<'
}

// ahead returns enough of the source from offset on to recognize a marker by.
func (s *scanner) ahead(offset int) []byte {
	return []byte(s.src[offset:min(offset+8, len(s.src))])
}

// isAhead reports whether the first thing after offset is one of chars.
func (s *scanner) isAhead(offset int, chars string) bool {
	rest := strings.TrimLeft(s.src[offset:], whiteSpace)
	return rest != "" && strings.IndexByte(chars, rest[0]) >= 0
}

// lineEnd returns the offset of the next LF or CRLF, or of the end of the input.
func (s *scanner) lineEnd(offset int) int {
	line, _, _ := strings.Cut(s.src[offset:], "\n")
	return offset + len(strings.TrimSuffix(line, "\r"))
}

func (s *scanner) token() string         { return s.src[s.start:s.end] }
func (s *scanner) tokenRange() hcl.Range { return s.span(s.start, s.end) }
