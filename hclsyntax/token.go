package hclsyntax

import (
	"bytes"
	"fmt"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/scan"
)

// Token is one lexical element. Its Bytes are a slice of the source.
type Token struct {
	Type  TokenType
	Bytes []byte
	Range hcl.Range
}

// Tokens is a stream of tokens in source order.
type Tokens []Token

// TokenType says what a token is. Programs may rely on the values.
type TokenType rune

// The types of token.
const (
	// Brackets. Each closer follows its opener.
	TokenOBrace   TokenType = '{'
	TokenCBrace   TokenType = '}'
	TokenOBrack   TokenType = '['
	TokenCBrack   TokenType = ']'
	TokenOParen   TokenType = '('
	TokenCParen   TokenType = ')'
	TokenOQuote   TokenType = '«'
	TokenCQuote   TokenType = '»'
	TokenOHeredoc TokenType = 'H'
	TokenCHeredoc TokenType = 'h'

	// Template sequences: ${, %{ and the } that ends either.
	TokenTemplateInterp  TokenType = '∫'
	TokenTemplateControl TokenType = 'λ'
	TokenTemplateSeqEnd  TokenType = '∎'

	// Operators.
	TokenStar          TokenType = '*'
	TokenSlash         TokenType = '/'
	TokenPlus          TokenType = '+'
	TokenMinus         TokenType = '-'
	TokenPercent       TokenType = '%'
	TokenEqualOp       TokenType = '≔'
	TokenNotEqual      TokenType = '≠'
	TokenLessThan      TokenType = '<'
	TokenLessThanEq    TokenType = '≤'
	TokenGreaterThan   TokenType = '>'
	TokenGreaterThanEq TokenType = '≥'
	TokenAnd           TokenType = '∧'
	TokenOr            TokenType = '∨'
	TokenBang          TokenType = '!'

	// Punctuation.
	TokenEqual       TokenType = '='
	TokenDot         TokenType = '.'
	TokenComma       TokenType = ','
	TokenDoubleColon TokenType = '⸬'
	TokenEllipsis    TokenType = '…'
	TokenFatArrow    TokenType = '⇒'
	TokenQuestion    TokenType = '?'
	TokenColon       TokenType = ':'

	// Text. A QuotedLit may hold backslash escapes; a StringLit, from a heredoc
	// or a bare template, may not.
	TokenQuotedLit TokenType = 'Q'
	TokenStringLit TokenType = 'S'
	TokenNumberLit TokenType = 'N'
	TokenIdent     TokenType = 'I'
	TokenComment   TokenType = 'C'
	TokenNewline   TokenType = '\n'
	TokenEOF       TokenType = '␄'

	// What the language has no use for, told apart so that errors can be exact.
	TokenBitwiseAnd    TokenType = '&'
	TokenBitwiseOr     TokenType = '|'
	TokenBitwiseNot    TokenType = '~'
	TokenBitwiseXor    TokenType = '^'
	TokenApostrophe    TokenType = '\''
	TokenBacktick      TokenType = '`'
	TokenSemicolon     TokenType = ';'
	TokenInvalid       TokenType = '\uFFFD'
	TokenBadUTF8       TokenType = '💩'
	TokenQuotedNewline TokenType = '␤'

	// Types that the lexer never gives.
	TokenStarStar TokenType = '➚'
	TokenTabs     TokenType = '␉'
	TokenNil      TokenType = 0
)

// String returns the name of the type's constant.
func (t TokenType) String() string {
	if kind := scan.KindOf(rune(t)); kind != scan.Nil || t == TokenNil {
		return "Token" + kind.String()
	}
	return fmt.Sprintf("TokenType(%d)", t)
}

// GoString returns the qualified name of the type's constant.
func (t TokenType) GoString() string { return "hclsyntax." + t.String() }

// Keyword is a word that is special in some place. No word is reserved.
type Keyword []byte

// TokenMatches reports whether token is an identifier that spells the keyword.
func (kw Keyword) TokenMatches(token Token) bool {
	return token.Type == TokenIdent && bytes.Equal(kw, token.Bytes)
}
