package hclsyntax

import (
	"cmp"
	"context"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/mend"
	"github.com/hcl/hcl/internal/scan"
	"github.com/hcl/hcl/internal/source"
)

// ParseConfig parses a configuration file. The file's Body is a [*Body], and is
// never nil: after errors it holds what could be made out, for editors to use.
//
// start is the position of the first byte, usually [hcl.InitialPos].
func ParseConfig(src []byte, filename string, start hcl.Pos) (*hcl.File, hcl.Diagnostics) {
	return Options{}.ParseConfig(src, filename, start)
}

// ParseExpression parses one expression, in which newlines count as spaces.
// The result is never nil.
func ParseExpression(src []byte, filename string, start hcl.Pos) (Expression, hcl.Diagnostics) {
	return Options{}.ParseExpression(src, filename, start)
}

// ParseTemplate parses a template that has no quotes around it, such as a whole
// file. A backslash means itself there. The result is never nil.
func ParseTemplate(src []byte, filename string, start hcl.Pos) (Expression, hcl.Diagnostics) {
	return Options{}.ParseTemplate(src, filename, start)
}

// Options adjusts parsing. The zero value is the default, and has every limit
// on; docs/limits.md gives their sizes. Input that passes a limit gives just
// one diagnostic.
type Options struct {
	// Context, once done, stops the parser with one diagnostic.
	Context context.Context

	MaxBytes  int // length of the source
	MaxDepth  int // height of the tree; at most 100,000
	MaxDigits int // a number's digits, and its decimal exponent

	// DotIndex allows x.[key] for x[key]. Other HCL tools reject that form.
	DotIndex bool
}

// ParseConfig is [ParseConfig] under the options.
func (o Options) ParseConfig(src []byte, filename string, start hcl.Pos) (*hcl.File, hcl.Diagnostics) {
	body, diags := parse(o, scan.File{Name: filename, Src: src, Start: start}, scan.Code, (*parser).config)
	return &hcl.File{Body: body, Bytes: src, Nav: navigator{body}}, diags
}

// ParseExpression is [ParseExpression] under the options.
func (o Options) ParseExpression(src []byte, filename string, start hcl.Pos) (Expression, hcl.Diagnostics) {
	return parse(o, scan.File{Name: filename, Src: src, Start: start}, scan.Code, (*parser).loneExpr)
}

// ParseTemplate is [ParseTemplate] under the options.
func (o Options) ParseTemplate(src []byte, filename string, start hcl.Pos) (Expression, hcl.Diagnostics) {
	return parse(o, scan.File{Name: filename, Src: src, Start: start}, scan.Template, (*parser).bareTemplate)
}

// parse applies a production to a whole source.
//
// The first attempt pulls tokens straight from the scanner and stops at any
// mistake, so that valid input pays nothing for recovery. Only then is the
// source mended and parsed again, to find every mistake.
func parse[T any](o Options, f scan.File, mode scan.Mode, production func(*parser) T) (T, hcl.Diagnostics) {
	p := newParser(o, f, mode)
	tree := production(p)
	first := p.stopped
	if first == nil {
		return tree, nil
	}
	if diag.IsLimit(first) {
		return tree, hcl.Diagnostics{first}
	}
	if d := source.WrongEncoding(f.Src, f.Name, f.Start); d != nil {
		return tree, hcl.Diagnostics{d}
	}
	mended := mend.Mend(&p.file, mode)
	if mended == nil {
		return tree, hcl.Diagnostics{first}
	}
	p = newParser(o, f, mode)
	p.readFrom(mended)
	tree = production(p)
	if diags := mended.Diagnostics(); p.stopped == nil && len(diags) > 0 {
		return tree, diags
	}
	return tree, hcl.Diagnostics{cmp.Or(p.stopped, first)}
}
