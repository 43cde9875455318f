package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/cmd/internal/findings"
	"github.com/hcl/hcl/cmd/internal/flags"
	"github.com/hcl/hcl/cmd/internal/walk"
	"github.com/hcl/hcl/ext/lint"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/describe"
	"github.com/hcl/hcl/internal/filetype"
	"github.com/hcl/hcl/internal/redact"
	"github.com/spf13/cobra"
)

// A checkRun is one run of "hcl check".
type checkRun struct {
	*app
	walker       *walk.Walker
	format       findings.Format
	ignore       []int
	denyWarnings bool
	fix          bool
	specFlags

	// check finds the mistakes in some files, given their names in order.
	check  func(names []string, sources map[string][]byte) hcl.Diagnostics
	schema *hclschema.Body // says what is secret; it may be nil

	out                              findings.Writer
	errors, warnings, curable, fixed int
}

func (a *app) checkCommand() *cobra.Command {
	c := &checkRun{app: a}
	cmd := &cobra.Command{
		Use:   "check [PATH]...",
		Short: "Find mistakes in files",
		Long: `Find syntax errors, type errors and traps in each file, templates included.
With --spec, hold all the files to a spec as one configuration, or with --each
one by one. Findings go to standard output. The exit status is 1 if any is an
error.`,
		Example: "  hcl check --format github --exclude examples .",
		RunE:    func(_ *cobra.Command, paths []string) error { return c.run(paths) },
	}
	c.walker = a.walker(cmd, filetype.IsHCL)
	f := cmd.Flags()
	choice(cmd, "format", &c.format, findings.Formats, "write findings as `FORMAT`: text (the default), line, json, github or sarif")
	f.IntSliceVar(&c.ignore, "ignore", nil, "leave out the findings with these `CODES`, separated by commas")
	f.BoolVar(&c.denyWarnings, "deny-warnings", false, "exit with 1 for a warning too")
	f.BoolVar(&c.fix, "fix", false, "apply the cures that are certain, and report what is left")
	c.specFlags.define(f, "with --spec, take each file for a whole configuration")
	return cmd
}

func (c *checkRun) run(paths []string) error {
	switch {
	case c.lacksSpec():
		return errors.New("--open and --var-type need --spec; without one, any name is allowed")
	case c.specPath == "":
		c.check = c.lint
	case !c.useSpec():
		return nil
	}
	c.walker.Rewrites = c.fix
	out := c.stdout
	if c.fix && readsStdin(c.walker, paths) { // the fixed text takes standard output
		out, c.stdoutPrinter = c.stderr, c.stderrPrinter
	}
	c.out = c.format.New(out, flags.Version())
	if c.specPath != "" && !c.each {
		c.checkMerged(paths)
	} else {
		c.checkEach(paths)
	}
	c.out.End()
	c.summarize()
	isDenied := c.denyWarnings && c.warnings > 0
	if c.errors > 0 || isDenied {
		c.status = exitMistake
	}
	return nil
}

// lint checks files with no spec.
func (c *checkRun) lint(names []string, sources map[string][]byte) (diags hcl.Diagnostics) {
	for _, name := range names {
		diags = append(diags, lint.Options{Parser: c.parser, Eval: c.eval}.Source(sources[name], name)...)
	}
	return diags
}

func (c *checkRun) checkEach(paths []string) {
	work := func(f walk.File) checkResult {
		if c.isSpec(f) {
			return checkResult{}
		}
		return c.examine([]walk.File{f})
	}
	for file, result := range eachFile(c.app, c.walker, paths, work) {
		c.deliver([]walk.File{file}, result)
	}
}

// A checkResult is the text of some files by name, after any fixes, and their findings.
type checkResult struct {
	sources map[string][]byte
	diags   hcl.Diagnostics
}

// examine checks those of files that could be read, under --ignore and --fix.
func (c *checkRun) examine(files []walk.File) checkResult {
	var names []string
	v := checkResult{sources: map[string][]byte{}}
	for _, f := range files {
		if f.Err == nil {
			names = append(names, f.Name)
			v.sources[f.Name] = f.Src
		}
	}
	if c.fix {
		v.sources, v.diags = lint.Fix(v.sources, func(sources map[string][]byte) hcl.Diagnostics {
			return c.withoutIgnoredCures(c.check(names, sources))
		})
	} else {
		v.diags = c.check(names, v.sources)
	}
	v.diags = slices.DeleteFunc(v.diags, c.isIgnored)
	return v
}

func (c *checkRun) isIgnored(d *hcl.Diagnostic) bool { return slices.Contains(c.ignore, int(d.Code)) }

// withoutIgnoredCures removes the edits of the ignored findings. It keeps the
// findings themselves, so that no other cure may cause more of them.
func (c *checkRun) withoutIgnoredCures(diags hcl.Diagnostics) hcl.Diagnostics {
	for _, d := range diags {
		if c.isIgnored(d) {
			d.Edits = nil
		}
	}
	return diags
}

// deliver writes the fixes and the findings of some files.
func (c *checkRun) deliver(files []walk.File, v checkResult) {
	printer := c.stdoutPrinter
	printer.Files = map[string]*hcl.File{}
	for _, f := range files {
		if f.Err != nil {
			v.diags = append(v.diags, unreadable(f))
		} else if text, ok := v.sources[f.Name]; ok {
			printer.Files[f.Name] = &hcl.File{Bytes: text}
			if c.fix && c.rewrite(f, text) {
				c.fixed++
			}
		}
	}
	if len(v.diags) == 0 {
		return
	}
	printer.Hidden = redact.Ranges(c.schema, printer.Files)
	c.out.Write(printer, v.diags)
	for _, d := range v.diags {
		if d.Severity == hcl.DiagWarning {
			c.warnings++
		} else {
			c.errors++
		}
		if len(d.Edits) > 0 {
			c.curable++
		}
	}
}

// summarize ends a report that is meant for a person.
func (c *checkRun) summarize() {
	var sentences []string
	if c.fixed > 0 {
		sentences = append(sentences, fmt.Sprintf("Fixed %s.", describe.Count(c.fixed, "file")))
	}
	if c.errors+c.warnings > 0 {
		sentences = append(sentences, fmt.Sprintf("Found %s and %s.", describe.Count(c.errors, "error"), describe.Count(c.warnings, "warning")))
	}
	if c.curable > 0 && !c.fix {
		sentences = append(sentences, fmt.Sprintf("--fix has a cure for %d.", c.curable))
	}
	if c.format == findings.Text && sentences != nil {
		fmt.Fprintf(c.stderr, "\n%s\n", strings.Join(sentences, " "))
	}
}
