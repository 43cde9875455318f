package hclwrite

import (
	"bytes"
	"io"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
)

// File is a configuration file that can be edited. The zero value is an empty one.
type File struct {
	body Body
	eof  Tokens // empty unless the file was parsed

	source  []byte // as it was parsed; the tokens share its memory
	parsed  Tokens // the tokens of source, wherever they are now
	crlf    bool   // every line of source ends with CRLF
	options *Options
}

// NewEmptyFile returns a file with nothing in it.
func NewEmptyFile() *File { return &File{} }

// NewFile is the same as [NewEmptyFile].
func NewFile() *File { return NewEmptyFile() }

// Body returns the file's content.
func (f *File) Body() *Body { return &f.body }

// BuildTokens appends the file's tokens to to. If the file was parsed with CRLF
// line ends, the lines that were added since get those too.
func (f *File) BuildTokens(to Tokens) Tokens { return append(f.buildContent(to), f.eof...) }

func (f *File) buildContent(to Tokens) Tokens {
	start := len(to)
	to = f.body.BuildTokens(slices.Grow(to, len(f.parsed)))
	if f.crlf {
		for i := start; i < len(to); i++ {
			if hasBareLF(to[i]) {
				to[i] = withCRLF(*to[i])
			}
		}
	}
	return to
}

// hasBareLF reports whether t has a line end that is not CRLF. Those in the text
// of a heredoc do not count: they are part of its value.
func hasBareLF(t *Token) bool {
	if !t.isCommentOrNewline() && t.Type != hclsyntax.TokenOHeredoc {
		return false
	}
	return bytes.Count(t.Bytes, []byte("\n")) > bytes.Count(t.Bytes, []byte("\r\n"))
}

// withCRLF works on a copy, since the token may also be part of another file.
func withCRLF(t Token) *Token {
	t.Bytes = bytes.ReplaceAll(t.Bytes, []byte("\r\n"), []byte("\n"))
	t.Bytes = bytes.ReplaceAll(t.Bytes, []byte("\n"), []byte("\r\n"))
	return &t
}

// Bytes formats the file's tokens, in place, and returns their text.
// See also [File.BytesKeepingLayout] and [File.Diagnostics].
func (f *File) Bytes() []byte {
	text := slices.Grow([]byte(nil), len(f.source))
	l := newLayout(f.options.orDefault().maxBytes())
	for tokens, pieces := range l.layOut(f.buildContent(nil)) {
		tokens.setSpaces(pieces)
		text = l.appendText(text, pieces)
	}
	return append(text, f.eof.Bytes()...)
}

// WriteTo writes what [File.Bytes] returns. If the writer does not fail but an
// edit was refused, the error is [File.Diagnostics].
func (f *File) WriteTo(w io.Writer) (int64, error) {
	n, err := w.Write(f.Bytes())
	if err == nil {
		if diags := f.Diagnostics(); diags.HasErrors() {
			err = diags
		}
	}
	return int64(n), err
}

// Diagnostics returns an error for each edit that was refused, anywhere in the file.
func (f *File) Diagnostics() hcl.Diagnostics { return f.body.Diagnostics() }
