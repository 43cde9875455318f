// Package hclparse parses files in either syntax and remembers them by name,
// which is what a diagnostic writer needs in order to quote their source.
package hclparse

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/source"
	"github.com/hcl/hcl/json"
)

// Parser parses each file name once. Asked for that name again, it returns the
// same file and a copy of the same diagnostics, whatever source it is given.
//
// The zero Parser is ready to use. It is not safe for concurrent use.
type Parser struct {
	files   map[string]*hcl.File
	diags   map[string]hcl.Diagnostics
	options hclsyntax.Options
}

// NewParser returns a parser that knows no files and has the default limits.
func NewParser() *Parser { return &Parser{} }

// NewParserWithOptions is [NewParser] with options of the caller's choice, which
// apply to both syntaxes.
func NewParserWithOptions(options hclsyntax.Options) *Parser { return &Parser{options: options} }

// ParseHCL parses src in the native syntax.
func (p *Parser) ParseHCL(src []byte, filename string) (*hcl.File, hcl.Diagnostics) {
	return p.once(filename, func() (*hcl.File, hcl.Diagnostics) {
		return p.options.ParseConfig(src, filename, hcl.InitialPos)
	})
}

// ParseHCLFile is [Parser.ParseHCL] for a file on disk, which may also be in
// UTF-16 with a byte order mark. If the file cannot be read the result is nil,
// and a later call tries again.
func (p *Parser) ParseHCLFile(filename string) (*hcl.File, hcl.Diagnostics) {
	return p.once(filename, func() (*hcl.File, hcl.Diagnostics) {
		src, err := source.ReadFile(filename, p.options.MaxBytes)
		if err != nil {
			return nil, hcl.Diagnostics{errRead.New(filename, source.Cause(err))}
		}
		return p.options.ParseConfig(src, filename, hcl.InitialPos)
	})
}

// ParseJSON parses src in the JSON syntax.
func (p *Parser) ParseJSON(src []byte, filename string) (*hcl.File, hcl.Diagnostics) {
	return p.once(filename, func() (*hcl.File, hcl.Diagnostics) { return p.json().Parse(src, filename) })
}

// ParseJSONFile is [Parser.ParseHCLFile] for the JSON syntax.
func (p *Parser) ParseJSONFile(filename string) (*hcl.File, hcl.Diagnostics) {
	return p.once(filename, func() (*hcl.File, hcl.Diagnostics) { return p.json().ParseFile(filename) })
}

// AddFile records a file that was parsed elsewhere, replacing any of that name.
func (p *Parser) AddFile(filename string, file *hcl.File) {
	p.Files()[filename] = file
	delete(p.diags, filename)
}

// Files returns the files by name, for [hcl.NewDiagnosticTextWriter]. The map is
// the parser's own, so it also holds the files that are parsed later.
func (p *Parser) Files() map[string]*hcl.File {
	if p.files == nil {
		p.files = map[string]*hcl.File{}
	}
	return p.files
}

// Sources returns a new map of the files' bytes by name.
func (p *Parser) Sources() map[string][]byte {
	sources := make(map[string][]byte, len(p.files))
	for name, file := range p.files {
		if file != nil {
			sources[name] = file.Bytes
		}
	}
	return sources
}

func (p *Parser) json() json.Options { return json.Options(p.options) }

func (p *Parser) once(filename string, parse func() (*hcl.File, hcl.Diagnostics)) (*hcl.File, hcl.Diagnostics) {
	if file := p.files[filename]; file != nil {
		return file, clone(p.diags[filename])
	}
	file, diags := parse()
	if file == nil {
		return nil, diags
	}
	p.AddFile(filename, file)
	if p.diags == nil {
		p.diags = map[string]hcl.Diagnostics{}
	}
	p.diags[filename] = clone(diags)
	return file, diags
}

// clone keeps one caller's changes to its diagnostics from reaching the next.
func clone(diags hcl.Diagnostics) hcl.Diagnostics {
	var copies hcl.Diagnostics
	for _, d := range diags {
		copied := *d
		copied.Subject, copied.Context, copied.Edits = cloneRange(d.Subject), cloneRange(d.Context), slices.Clone(d.Edits)
		copies = append(copies, &copied)
	}
	return copies
}

func cloneRange(r *hcl.Range) *hcl.Range {
	if r == nil {
		return nil
	}
	return r.Ptr()
}
