package main

// This file has what "hcl check" does with --spec.

import (
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/cmd/internal/input"
	"github.com/hcl/hcl/cmd/internal/walk"
	"github.com/hcl/hcl/ext/typecheck"
	"github.com/hcl/hcl/hcldec/specfile"
	"github.com/hcl/hcl/internal/filetype"
	"github.com/hcl/hcl/internal/load"
	"github.com/hcl/hcl/internal/loadspec"
)

// A specCheck holds files to a spec.
type specCheck struct {
	spec    *specfile.File
	reader  load.Reader
	checker typecheck.Checker
}

// useSpec sets c up to check by --spec. If it cannot, it reports why.
func (c *checkRun) useSpec() bool {
	spec, ok := c.loadSpec(c.specPath)
	if !ok {
		return false
	}
	reader := input.Reader{Parser: c.parser, Eval: c.eval}
	types, diags := reader.Types(c.varTypes)
	checker := typecheck.Checker{Types: types, Context: spec.Context().WithOptions(c.eval), Open: c.open}
	c.check, c.schema = specCheck{spec, load.Reader{Parser: c.parser}, checker}.files, loadspec.Schema(spec)
	c.walker.Wants = isLoaded
	return c.report(reader.Sources(), diags...)
}

// isLoaded reports whether an application might load a file of this name. Unlike
// the other walks, that takes in plain .json, and leaves out hidden files and specs.
func isLoaded(name string) bool {
	if strings.HasPrefix(name, ".") || filetype.HasSuffix(name, ".hcldec") {
		return false
	}
	return isConfiguration(name) || filetype.Of(name) == filetype.JSON
}

// isSpec reports whether a file that a walk has found is the spec itself.
func (c *checkRun) isSpec(f walk.File) bool {
	return c.specPath != "" && !f.IsNamed && isSameFile(c.specPath, f.Name)
}

// checkMerged checks all the files as one configuration.
func (c *checkRun) checkMerged(paths []string) {
	var files []walk.File
	for file, isSpec := range eachFile(c.app, c.walker, paths, c.isSpec) {
		if !isSpec {
			files = append(files, file)
		}
	}
	c.deliver(files, c.examine(files))
}

// files checks the named sources as one configuration.
func (s specCheck) files(names []string, sources map[string][]byte) (diags hcl.Diagnostics) {
	files, broken := make(load.Files, len(names)), map[string]bool{}
	for i, name := range names {
		var syntax hcl.Diagnostics
		files[i], syntax = s.reader.Parse(name, sources[name])
		diags = append(diags, syntax...)
		if syntax.HasErrors() {
			broken[name] = true
		}
	}
	return files.Sort(append(diags, s.parsed(files, broken)...))
}

// parsed checks files, of which those named in broken have syntax errors.
func (s specCheck) parsed(files load.Files, broken map[string]bool) hcl.Diagnostics {
	if len(broken) == len(files) {
		return nil
	}
	found := loadspec.Check(loadspec.Language(s.spec).Open(files, s.checker.Context), s.spec.Spec, s.checker)
	if len(broken) > 0 {
		// What could be made out of a broken file still declares names for the others.
		// But it is not judged, and may be hiding whatever is missing from the top level.
		top := files.Merged().MissingItemRange()
		found = slices.DeleteFunc(found, func(d *hcl.Diagnostic) bool {
			return d.Subject != nil && (broken[d.Subject.Filename] || *d.Subject == top)
		})
	}
	return found
}
