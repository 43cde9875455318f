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
	body, diags := parse(o, scan.File{Name: filename, Src: src, Start: start}, scan.Code, (*parser).config, editRounds)
	return &hcl.File{Body: body, Bytes: src, Nav: navigator{body}}, diags
}

// ParseExpression is [ParseExpression] under the options.
func (o Options) ParseExpression(src []byte, filename string, start hcl.Pos) (Expression, hcl.Diagnostics) {
	return parse(o, scan.File{Name: filename, Src: src, Start: start}, scan.Code, (*parser).loneExpr, editRounds)
}

// ParseTemplate is [ParseTemplate] under the options.
func (o Options) ParseTemplate(src []byte, filename string, start hcl.Pos) (Expression, hcl.Diagnostics) {
	return parse(o, scan.File{Name: filename, Src: src, Start: start}, scan.Template, (*parser).bareTemplate, editRounds)
}

// editRounds is how many rounds of suggested edits are tried, for a line in which
// curing one mistake brings the next to light.
const editRounds = 2

// parse applies a production to a whole source, and tries the edits that its errors suggest.
func parse[T any](o Options, f scan.File, mode scan.Mode, production func(*parser) T, rounds int) (T, hcl.Diagnostics) {
	tree, diags := parseTwice(o, f, mode, production)
	if diags != nil && rounds > 0 {
		mend.TryEdits(f.Src, f.Start, diags, func(edited []byte) hcl.Diagnostics {
			_, left := parse(o, scan.File{Name: f.Name, Src: edited, Start: f.Start}, mode, production, rounds-1)
			return left
		})
	}
	return tree, diags
}

// parseTwice parses a source once if it is valid, and twice if not.
//
// The first attempt pulls tokens straight from the scanner and stops at any
// mistake, so that valid input pays nothing for recovery. Only then is the
// source mended and parsed again, to find every mistake.
func parseTwice[T any](o Options, f scan.File, mode scan.Mode, production func(*parser) T) (T, hcl.Diagnostics) {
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
	mended := mend.Mend(&p.file, mode, firstMistake)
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

// firstMistake is the [mend.Checker]: it parses a short template with no recovery.
func firstMistake(template scan.File) *hcl.Diagnostic {
	p := newParser(Options{}, template, scan.Template)
	if p.bareTemplate(); p.stopped == nil || diag.IsLimit(p.stopped) {
		return nil
	}
	return p.stopped
}
