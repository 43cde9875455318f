package hclsyntax

import (
	"slices"
	"sync"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/mend"
	"github.com/hcl/hcl/internal/scan"
	"github.com/hcl/hcl/internal/source"
)

// LexConfig splits a configuration file into tokens, comments included. The
// stream ends with an empty [TokenEOF], and comes back even with errors. Those
// concern only characters; use [ParseConfig] to check the grammar.
func LexConfig(src []byte, filename string, start hcl.Pos) (Tokens, hcl.Diagnostics) {
	return lex(&scan.File{Name: filename, Src: src, Start: start}, scan.Code)
}

// LexExpression is [LexConfig] for an expression.
func LexExpression(src []byte, filename string, start hcl.Pos) (Tokens, hcl.Diagnostics) {
	return LexConfig(src, filename, start)
}

// LexTemplate is [LexConfig] for a template that has no quotes around it.
func LexTemplate(src []byte, filename string, start hcl.Pos) (Tokens, hcl.Diagnostics) {
	return lex(&scan.File{Name: filename, Src: src, Start: start}, scan.Template)
}

// ValidIdentifier reports whether s can be written as a name, without quotes.
func ValidIdentifier(s string) bool { return scan.IsIdentifier([]byte(s)) }

// scanned holds buffers for tokens in the scanner's form. A Token is so large
// that it pays to learn their number before making any.
var scanned = sync.Pool{New: func() any { return new([]scan.Token) }}

const maxPooledTokens = 1 << 16

func lex(f *scan.File, mode scan.Mode) (Tokens, hcl.Diagnostics) {
	buffer := scanned.Get().(*[]scan.Token)
	found := (*buffer)[:0]
	var s scan.Scanner
	for s.Init(f.Src, mode, f.Start); s.Kind != scan.EOF; {
		s.Next()
		found = append(found, s.Token)
	}
	tokens, diags := publicTokens(f, found)
	if cap(found) <= maxPooledTokens {
		*buffer = found
		scanned.Put(buffer)
	}
	return tokens, diags
}

// publicTokens converts the scanner's tokens, and reports those that the language
// has no use for.
func publicTokens(f *scan.File, found []scan.Token) (Tokens, hcl.Diagnostics) {
	var strays []scan.Token
	tokens := make(Tokens, len(found))
	for i := range found {
		from, t := &found[i], &tokens[i]
		t.Type, t.Bytes = TokenType(from.Kind.Rune()), f.Src[from.Start:from.End:from.End]
		t.Range.Filename, t.Range.Start, t.Range.End = f.Name, f.StartOf(from), f.EndOf(from)
		if from.Kind.IsStray() && isNewMistake(strays, from) {
			strays = append(strays, *from)
		}
	}
	return tokens, explainAll(f, strays)
}

// isNewMistake reports whether t is worth an error, given the earlier strays.
// A broken string turns all later ones inside out, so it is the last.
func isNewMistake(earlier []scan.Token, t *scan.Token) bool {
	if len(earlier) == 0 {
		return true
	}
	last := earlier[len(earlier)-1]
	sameKind := func(other scan.Token) bool { return other.Kind == t.Kind }
	return last.Line != t.Line && last.Kind != scan.QuotedNewline && !slices.ContainsFunc(earlier, sameKind)
}

func explainAll(f *scan.File, strays []scan.Token) (diags hcl.Diagnostics) {
	if len(strays) == 0 {
		return nil
	}
	if d := source.WrongEncoding(f.Src, f.Name, f.Start); d != nil {
		return hcl.Diagnostics{d}
	}
	for i := range strays {
		diags = append(diags, mend.Explain(f, &strays[i]))
	}
	return diags
}
