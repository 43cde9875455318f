package main

import (
	"errors"
	"maps"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/cmd/internal/module"
	"github.com/hcl/hcl/internal/load"
	"github.com/spf13/cobra"
	"github.com/zclconf/go-cty/cty"
)

const moduleHelp = `

Each PATH is a file, or a directory that stands for the module directly in it; the
default is the working directory. Its variable and locals blocks give var.NAME and
local.NAME, of which only those that are needed are evaluated. There are also
path.module and all of OpenTofu's functions. A variable's bare name works too.

Values come, weakest first, from defaults, TF_VAR_NAME, terraform.tfvars,
*.auto.tfvars, and then --var and --var-file in the order given.`

// expressionName stands for the expression where a file's name would.
const expressionName = "<expression>"

// An evalRun is one run of "hcl eval" or "hcl render".
type evalRun struct {
	*app
	query                      module.Query
	raw, asJSON, showSensitive bool

	sources map[string]*hcl.File
}

func (a *app) evalCommand() *cobra.Command {
	e := &evalRun{app: a}
	cmd := &cobra.Command{
		Use:     "eval EXPR [PATH]...",
		Short:   "Evaluate an expression against a module's variables and locals",
		Long:    "Print the value of an expression, with its sensitive parts hidden." + moduleHelp,
		Example: "  hcl eval 'cidrsubnet(\"10.0.0.0/16\", 8, 2)'\n  hcl eval -r local.name infra --var-file prod.tfvars",
		Args:    needs("EXPR"),
		Run:     func(_ *cobra.Command, args []string) { e.evalExpression([]byte(args[0]), args[1:]) },
	}
	e.addFlags(cmd)
	return cmd
}

func (e *evalRun) addFlags(cmd *cobra.Command) {
	f := cmd.Flags()
	f.Func("var", "give a variable a value, as `NAME=VALUE`; may be repeated", e.addVariable)
	f.Func("var-file", "take values from a `FILE` of HCL or JSON; may be repeated", e.addFile)
	f.StringVar(&e.query.Root, "root", ".", "let file functions read below `DIR`")
	f.BoolVarP(&e.raw, "raw", "r", false, "print a string as its bare text")
	f.BoolVar(&e.asJSON, "json", false, "print the value as JSON")
	f.BoolVar(&e.showSensitive, "show-sensitive", false, "print sensitive values too")
}

func (e *evalRun) addVariable(assignment string) error {
	name, text, ok := strings.Cut(assignment, "=")
	name = strings.TrimSpace(name)
	if !ok || name == "" {
		return errors.New("it must be NAME=VALUE")
	}
	e.query.Inputs = append(e.query.Inputs, module.Input{Name: name, Text: text})
	return nil
}

func (e *evalRun) addFile(name string) error {
	if name == "" {
		return errors.New("it must name a file")
	}
	e.query.Inputs = append(e.query.Inputs, module.Input{File: name})
	return nil
}

func (e *evalRun) reader() load.Reader { return load.Reader{Stdin: e.stdin, Parser: e.parser} }

func (e *evalRun) evalExpression(src []byte, paths []string) {
	e.sources = map[string]*hcl.File{expressionName: {Bytes: src}}
	expr, diags := e.parser.ParseExpression(src, expressionName, hcl.InitialPos)
	if !e.report(e.sources, diags...) {
		return
	}
	v, ok := e.evaluate(expr, paths)
	if !ok {
		return
	}
	text, diags := e.format(v, expr.Range())
	if e.report(e.sources, diags...) {
		e.printContent(withFinalNewline(text))
	}
}

// evaluate returns the value of expr, and whether there is one.
func (e *evalRun) evaluate(expr hcl.Expression, paths []string) (cty.Value, bool) {
	e.query.Paths, e.query.Reader, e.query.Eval = paths, e.reader(), e.eval
	v, diags, printer := e.query.Evaluate(expr)
	maps.Copy(e.sources, printer.Files)
	e.stderrPrinter.Hidden = printer.Hidden
	return v, e.report(e.sources, diags...)
}
