package hclsyntax

import (
	"slices"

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

func lex(f *scan.File, mode scan.Mode) (Tokens, hcl.Diagnostics) {
	var s scan.Scanner
	s.Init(f.Src, mode, f.Start)
	var strays []scan.Token
	tokens := make(Tokens, 0, min(len(f.Src)/typicalTokenBytes+8, 1<<12))
	for s.Kind != scan.EOF {
		s.Next()
		if len(tokens) == cap(tokens) {
			tokens = makeRoom(tokens, s.Start, len(f.Src))
		}
		tokens = tokens[:len(tokens)+1]
		t := &tokens[len(tokens)-1]
		t.Type, t.Bytes = TokenType(s.Kind.Rune()), f.Src[s.Start:s.End:s.End]
		t.Range.Filename, t.Range.Start, t.Range.End = f.Name, f.StartOf(&s.Token), f.EndOf(&s.Token)
		if s.Kind.IsStray() && isNewMistake(strays, &s.Token) {
			strays = append(strays, s.Token)
		}
	}
	return tokens, explainAll(f, strays)
}

const typicalTokenBytes = 6

// makeRoom grows tokens for the rest of the source, going by how dense the
// part up to offset was. Tokens are large, so doubling would cost more.
func makeRoom(tokens Tokens, offset, size int) Tokens {
	expected := int(float64(len(tokens)) * float64(size-offset) / float64(offset+1))
	more := min(expected+expected/8+len(tokens)/16, 8*len(tokens)) + 8
	return append(make(Tokens, 0, len(tokens)+more), tokens...)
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
