package hclwrite

import (
	"bytes"
	"io"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/columns"
	"github.com/hcl/hcl/internal/scan"
)

// Token is a piece of source text. It has no position, so it can be moved.
type Token struct {
	Type  hclsyntax.TokenType
	Bytes []byte

	// SpacesBefore is the gap between this token and the last. Formatting sets it.
	SpacesBefore int
}

// Tokens is a run of tokens. Those that come from a [File] are the file's own:
// a change to one shows in the file.
type Tokens []*Token

// BuildTokens appends the tokens to to.
func (ts Tokens) BuildTokens(to Tokens) Tokens { return append(to, ts...) }

// Bytes returns the tokens as they are spaced now, without formatting them.
func (ts Tokens) Bytes() []byte {
	var text []byte
	for _, t := range ts {
		text = append(appendSpaces(text, t.SpacesBefore), t.Bytes...)
	}
	return text
}

// WriteTo writes what [Tokens.Bytes] returns.
func (ts Tokens) WriteTo(w io.Writer) (int64, error) {
	n, err := w.Write(ts.Bytes())
	return int64(n), err
}

// Columns returns the width of the tokens and their spaces, in grapheme
// clusters, as if they stood on one line.
func (ts Tokens) Columns() int {
	width := 0
	for _, t := range ts {
		width += t.SpacesBefore + columns.Count(t.Bytes)
	}
	return width
}

// lex returns the tokens of src, through its EOF. They share src's memory.
func lex(src []byte) Tokens {
	const typicalTokenBytes, maxChunk = 6, 100
	tokens := make(Tokens, 0, len(src)/typicalTokenBytes+1)
	var chunk []Token
	var s scan.Scanner
	s.Init(src, scan.Code, hcl.InitialPos)
	for s.Kind != scan.EOF {
		end := s.End
		if len(chunk) == 0 {
			chunk = make([]Token, min((len(src)-end)/typicalTokenBytes+4, maxChunk))
		}
		s.Next()
		t := &chunk[0]
		t.Type, t.Bytes, t.SpacesBefore = hclsyntax.TokenType(s.Kind.Rune()), src[s.Start:s.End:s.End], s.Start-end
		tokens, chunk = append(tokens, t), chunk[1:]
	}
	return tokens
}

func newToken(ty hclsyntax.TokenType, text string) *Token {
	return &Token{Type: ty, Bytes: []byte(text)}
}

// punctuation returns a token whose type is named by its one character, such as a comma.
func punctuation(ty hclsyntax.TokenType) *Token { return newToken(ty, string(rune(ty))) }

func newline() *Token { return punctuation(hclsyntax.TokenNewline) }

func (t *Token) kind() scan.Kind { return scan.KindOf(rune(t.Type)) }

func (t *Token) equals(other *Token) bool {
	return t.Type == other.Type && bytes.Equal(t.Bytes, other.Bytes)
}

func (t *Token) isWord(word string) bool {
	return t.Type == hclsyntax.TokenIdent && string(t.Bytes) == word
}

func (t *Token) isComment() bool { return t.Type == hclsyntax.TokenComment }
func (t *Token) isNewline() bool { return t.Type == hclsyntax.TokenNewline }
func (t *Token) isComma() bool   { return t.Type == hclsyntax.TokenComma }

func (t *Token) isCommentOrNewline() bool { return t.isComment() || t.isNewline() }

// isInlineComment reports whether t is a comment that code may follow: /* */.
func (t *Token) isInlineComment() bool {
	return t.isComment() && bytes.HasSuffix(t.Bytes, []byte("*/")) && bytes.HasPrefix(t.Bytes, []byte("/*"))
}

// endsLine reports whether t is a newline, or a comment that includes one.
func (t *Token) endsLine() bool { return t.isNewline() || (t.isComment() && endsInNewline(t.Bytes)) }

func endsInNewline(text []byte) bool { return len(text) > 0 && text[len(text)-1] == '\n' }

// nesting is 1 if t opens a bracket of any kind, -1 if it closes one, and else 0.
func (t *Token) nesting() int { return int(nesting[t.kind()]) }

func (ts Tokens) endsLine() bool { return len(ts) > 0 && ts[len(ts)-1].endsLine() }

// isInlineComments reports whether ts has nothing but /* */ comments.
func (ts Tokens) isInlineComments() bool { return ts.leading((*Token).isInlineComment) == len(ts) }

// endsInHeredoc reports whether only a newline may follow ts.
func (ts Tokens) endsInHeredoc() bool {
	return len(ts) > 0 && ts[len(ts)-1].Type == hclsyntax.TokenCHeredoc
}

// leading counts the tokens at the start of ts that match.
func (ts Tokens) leading(match func(*Token) bool) int {
	n := 0
	for n < len(ts) && match(ts[n]) {
		n++
	}
	return n
}

// trimEnd returns ts without the tokens at its end that match.
func (ts Tokens) trimEnd(match func(*Token) bool) Tokens {
	for len(ts) > 0 && match(ts[len(ts)-1]) {
		ts = ts[:len(ts)-1]
	}
	return ts
}

// only returns the tokens that match, in a new slice that is nil if none does.
func (ts Tokens) only(match func(*Token) bool) Tokens {
	var kept Tokens
	for _, t := range ts {
		if match(t) {
			kept = append(kept, t)
		}
	}
	return kept
}

// startsWithFor reports whether ts, placed first in brackets, would begin a "for" expression.
func (ts Tokens) startsWithFor() bool {
	first := ts.leading((*Token).isCommentOrNewline)
	return first < len(ts) && ts[first].isWord("for")
}

// withoutEOF returns a caller's tokens in a new slice, leaving out any nil and the
// EOF that ends another file's tokens.
func withoutEOF(ts Tokens) Tokens {
	return ts.only(func(t *Token) bool { return t != nil && t.Type != hclsyntax.TokenEOF })
}

// parenthesize returns ts in parentheses.
func parenthesize(ts Tokens) Tokens {
	return slices.Concat(Tokens{punctuation(hclsyntax.TokenOParen)}, closeHeredoc(ts), Tokens{punctuation(hclsyntax.TokenCParen)})
}

// closeHeredoc returns ts in a form that any token may follow.
func closeHeredoc(ts Tokens) Tokens {
	if ts.endsInHeredoc() {
		return append(slices.Clip(ts), newline())
	}
	return ts
}
