// Hcl checks, queries, edits, converts and evaluates HCL files.
//
// Usage:
//
//	hcl COMMAND [flags] [ARG]...
//
// It exits with 0 on success, 1 for a mistake in the input, and 2 for one in the
// command line. Run hcl --help for the commands; docs/hcl.md is the manual.
package main

import (
	"io"
	"os"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/cmd/internal/output"
	"github.com/hcl/hcl/cmd/internal/terminal"
	"github.com/hcl/hcl/hclreport"
	"github.com/hcl/hcl/hclsyntax"
)

// Exit statuses.
const (
	exitOK      = 0
	exitMistake = 1 // in the input, or the output cannot be written
	exitUsage   = 2
)

// A console is the command's link to its user.
type console struct {
	stdin                        io.Reader
	stdout, stderr               io.Writer
	stdoutPrinter, stderrPrinter hclreport.Printer
}

func main() {
	os.Exit(run(os.Args[1:], console{os.Stdin, os.Stdout, os.Stderr, terminal.Printer(os.Stdout), terminal.Printer(os.Stderr)}))
}

// An app is one run of the program: what every subcommand is given, and how it
// answers. Only one goroutine may call its methods.
type app struct {
	console
	parser hclsyntax.Options
	eval   hcl.EvalOptions

	status      int
	hasReported bool
	growth      output.Growth
}

// run carries out one command line, and returns the exit status.
func run(args []string, con console) int {
	stdout := &checkedWriter{to: con.stdout}
	con.stdout = stdout
	a := &app{console: con}
	root := a.rootCommand()
	root.SetArgs(append([]string{}, args...)) // given nil, cobra would read os.Args
	switch cmd, err := root.ExecuteC(); {
	case stdout.err != nil:
		a.report(nil, errWrite.New(stdout.err))
	case err != nil:
		a.report(nil, errUsage.New(err, cmd.CommandPath()))
		return exitUsage
	}
	return a.status
}

// report prints diags to standard error, quoting the sources, which are by name.
// It tells whether they are free of errors. If not, the program will fail.
func (a *app) report(sources map[string]*hcl.File, diags ...*hcl.Diagnostic) bool {
	if len(diags) == 0 {
		return true
	}
	// There is nowhere left to report a failure to write.
	if a.hasReported {
		_, _ = io.WriteString(a.stderr, "\n")
	}
	a.hasReported = true
	a.stderrPrinter.Files = sources
	_ = a.stderrPrinter.Text(a.stderr, diags)
	if hcl.Diagnostics(diags).HasErrors() {
		a.status = exitMistake
		return false
	}
	return true
}

// print writes text to standard output. A failure is reported when the run ends.
func (a *app) print(text []byte) { _, _ = a.stdout.Write(text) }

// A checkedWriter keeps the first error of its writer, and then writes no more.
type checkedWriter struct {
	to  io.Writer
	err error
}

func (w *checkedWriter) Write(text []byte) (n int, _ error) {
	if w.err == nil {
		n, w.err = w.to.Write(text)
	}
	return n, w.err
}
