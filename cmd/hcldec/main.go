// Hcldec turns HCL files into JSON, as a spec file directs, and reports the
// mistakes in them.
//
// Usage:
//
//	hcldec --spec=FILE [flags] [FILE | DIRECTORY | -]...
//	hcldec --no-spec [flags] [FILE | DIRECTORY | -]...
//
// It can also check types without decoding, list the variables that the files
// use, and print a JSON Schema for a spec. Run hcldec --help for the flags;
// docs/hcldec.md is the manual.
package main

import (
	"cmp"
	"io"
	"os"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/cmd/internal/atomicfile"
	"github.com/hcl/hcl/cmd/internal/flags"
	"github.com/hcl/hcl/cmd/internal/input"
	"github.com/hcl/hcl/cmd/internal/output"
	"github.com/hcl/hcl/cmd/internal/terminal"
	"github.com/hcl/hcl/hclreport"
	"github.com/hcl/hcl/internal/redact"
	"github.com/hcl/hcl/internal/values"
)

// Exit statuses.
const (
	exitOK       = 0
	exitNoOutput = 1 // there is no spec, or the result cannot be written
	exitMistake  = 2 // in the command line or in a file
)

// A console is the command's link to its user.
type console struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	printer        hclreport.Printer // suits stderr
}

func main() {
	os.Exit(run(os.Args[1:], console{os.Stdin, os.Stdout, os.Stderr, terminal.Printer(os.Stderr)}))
}

// run carries out one command line, and returns the exit status.
func run(args []string, con console) int {
	c := execute(args, con)
	c.printDiagnostics()
	return c.status
}

// A command is one run of the program.
type command struct {
	options
	console
	reader input.Reader
	diags  hcl.Diagnostics
	status int
}

func execute(args []string, con console) *command {
	c := &command{console: con}
	err := c.options.parse(args)
	c.reader = input.Reader{Stdin: con.stdin, Parser: c.parser, Eval: c.eval, AnyName: len(c.bindings) > 0}
	switch {
	case err != nil:
		c.report(errUsage.New(err))
	case c.help:
		c.print(helpText())
	case c.version:
		c.print(flags.Version() + "\n")
	case c.lacksSpec():
		c.fail(errNoSpec.New())
	default:
		c.perform()
	}
	return c
}

// report records diags, and tells whether there have been no errors so far.
func (c *command) report(diags ...*hcl.Diagnostic) bool {
	c.diags = append(c.diags, diags...)
	if hcl.Diagnostics(diags).HasErrors() {
		c.status = exitMistake
	}
	return c.status == exitOK
}

// fail records a reason for there being no output that is not a file's fault.
func (c *command) fail(d *hcl.Diagnostic) {
	c.diags = append(c.diags, d)
	c.status = exitNoOutput
}

func (c *command) print(text string) {
	if _, err := io.WriteString(c.stdout, text); err != nil {
		c.fail(errWrite.New(err))
	}
}

// write delivers a document, unless there have been errors.
func (c *command) write(document output.Document) {
	if c.status != exitOK {
		return
	}
	result, diags, err := document.Rehearse(c.eval)
	switch {
	case !c.report(diags...):
		return
	case err != nil:
		c.fail(errNoJSON.New(values.ErrorText(err)))
		return
	case c.out == "":
		err = result.Stream(c.stdout)
	default:
		err = atomicfile.Write(c.out, result.Bytes())
	}
	if err != nil {
		c.fail(errWrite.New(err))
	}
}

func (c *command) writeJSON(compact output.Document) {
	if c.pretty {
		compact = compact.Indented()
	}
	c.write(compact.Line())
}

// printDiagnostics ignores a failure, as there is nowhere left to report it.
func (c *command) printDiagnostics() {
	c.reader.Sort(c.diags)
	c.printer.Files, c.printer.Max = c.reader.Sources(), cmp.Or(c.maxErrors, len(c.diags))
	if len(c.diags) > 0 {
		c.printer.Hidden = redact.Ranges(nil, c.printer.Files)
	}
	if c.diagsAsJSON {
		_ = c.printer.JSON(c.stderr, c.diags)
	} else {
		_ = c.printer.Text(c.stderr, c.diags)
	}
}
