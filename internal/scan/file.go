package scan

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/columns"
)

// File is a source with what it takes to turn its tokens into ranges.
type File struct {
	Name  string
	Src   []byte
	Start hcl.Pos
}

// Text returns the source of t.
func (f *File) Text(t *Token) []byte { return f.Src[t.Start:t.End] }

// StartOf returns where t starts.
func (f *File) StartOf(t *Token) hcl.Pos {
	return hcl.Pos{Line: t.Line, Column: t.Column, Byte: f.Start.Byte + t.Start}
}

// EndOf returns where t ends.
func (f *File) EndOf(t *Token) hcl.Pos {
	return hcl.Pos{Line: t.EndLine, Column: t.EndColumn, Byte: f.Start.Byte + t.End}
}

// Range covers t.
func (f *File) Range(t *Token) hcl.Range {
	return hcl.Range{Filename: f.Name, Start: f.StartOf(t), End: f.EndOf(t)}
}

// Span returns a token for the source from start to end, which must not begin
// before from does.
func (f *File) Span(from *Token, start, end int) *Token {
	t := &Token{Start: start, End: end}
	t.Line, t.Column = columns.Advance(from.Line, from.Column, f.Src[from.Start:start])
	t.EndLine, t.EndColumn = columns.Advance(t.Line, t.Column, f.Src[start:end])
	return t
}
