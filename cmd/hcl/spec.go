package main

import (
	"github.com/hcl/hcl/cmd/internal/walk"
	"github.com/hcl/hcl/hcldec/specfile"
	"github.com/hcl/hcl/internal/filetype"
	"github.com/hcl/hcl/internal/source"
	"github.com/spf13/pflag"
)

// specFlags are those by which "hcl check" and "hcl lsp" are told of a format.
type specFlags struct {
	specPath   string
	each, open bool
	varTypes   []string
}

func (s *specFlags) define(f *pflag.FlagSet, eachUsage string) {
	f.StringVar(&s.specPath, "spec", "", "the spec `FILE` that describes the format")
	f.BoolVar(&s.each, "each", false, eachUsage)
	f.BoolVar(&s.open, "open", false, "with --spec, allow variables and functions that it does not declare")
	f.StringArrayVar(&s.varTypes, "var-type", nil, "with --spec, declare a variable as `NAME=TYPE`; may be repeated")
}

// lacksSpec reports whether a flag that needs --spec was given without it.
func (s *specFlags) lacksSpec() bool { return s.specPath == "" && (s.open || s.varTypes != nil) }

// loadSpec reads a spec file. If that fails, it reports why.
func (a *app) loadSpec(path string) (*specfile.File, bool) {
	f := walk.File{Name: path}
	f.Src, f.Err = source.ReadFile(path, a.parser.MaxBytes)
	if f.Err != nil {
		return nil, a.reportOn(f, nil)
	}
	file, diags := filetype.Parse(f.Src, path, a.parser)
	if !a.reportOn(f, diags) {
		return nil, false
	}
	spec, diags := specfile.Decode(file.Body, a.eval)
	return spec, a.reportOn(f, diags)
}
