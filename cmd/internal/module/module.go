// Package module evaluates an expression against a directory of Terraform's, or of
// a like language, for "hcl eval" and "hcl render".
//
// Package load reads the variable and locals blocks, and computes what the
// expression needs. This package adds Terraform's conventions: which files count
// (files.go), the names beside var and local (names.go), and what to say when a
// result depends on a resource (unknown.go).
package module

import (
	"maps"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/funcs"
	"github.com/hcl/hcl/ext/tofufuncs"
	"github.com/hcl/hcl/hclreport"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/load"
	"github.com/zclconf/go-cty/cty"
)

// A Query says what an expression is evaluated against.
type Query struct {
	// Paths are the module's files and directories. With none, the working
	// directory is read if the expression has a name that Inputs do not give.
	Paths []string

	// Inputs override the environment and the directories' own files of values,
	// and each other: the last is the strongest.
	Inputs []Input

	// Root is the directory below which file functions read.
	Root string

	Reader load.Reader
	Eval   hcl.EvalOptions
}

// An Input is a file of values, or else the text of one variable.
type Input struct{ File, Name, Text string }

// An evaluation is a query in progress.
type evaluation struct {
	Query
	expr  hcl.Expression
	diags hcl.Diagnostics

	definitions load.Files
	inputFiles  load.Files
	inputs      []load.Input

	ctx      *hcl.EvalContext
	doc      *load.Document
	declared []string // the variables, in order
}

// Evaluate returns the value of expr, which is wholly known unless there are errors.
// The printer has the files that the diagnostics are about, and hides their secrets.
func (q Query) Evaluate(expr hcl.Expression) (cty.Value, hcl.Diagnostics, hclreport.Printer) {
	e := &evaluation{Query: q, expr: expr, ctx: new(hcl.EvalContext).WithOptions(q.Eval)}
	e.read()
	e.open()
	v := cty.DynamicVal
	if !e.diags.HasErrors() {
		e.bindNames()
	}
	if !e.diags.HasErrors() {
		v = e.value(expr)
	}
	if !e.diags.HasErrors() && !isWhollyKnown(v) {
		e.reportUnknown()
	}
	adviseRoot(e.diags)
	return v, diag.Distinct(e.diags), e.doc.Printer()
}

func (e *evaluation) note(diags ...*hcl.Diagnostic) { e.diags = append(e.diags, diags...) }

func (e *evaluation) value(expr hcl.Expression) cty.Value {
	v, diags := e.doc.Value(expr)
	e.note(diags...)
	return v
}

// open makes the document. Nothing is evaluated yet, so names may still be added.
func (e *evaluation) open() {
	files, module := e.fileAccess()
	e.ctx.Functions = funcs.Standard() // for the few that OpenTofu lacks
	maps.Copy(e.ctx.Functions, tofufuncs.All(files))
	e.ctx.Variables = e.builtInNames(module)

	language := load.Language{
		Locals:             true,
		VariableBlocks:     true,
		TerraformVariables: true,
		InputEnvPrefix:     envPrefix,
		Inputs:             e.inputs,
		InputFlag:          "--var",
	}
	e.doc = language.Open(e.definitions, e.ctx)
	e.declared = e.doc.VariableNames()
	if len(e.declared) == 0 {
		e.doc = load.Language{Locals: true}.Open(e.definitions, e.ctx) // so that var can be the inputs
	}
	e.doc.Sources = slices.Concat(e.doc.Sources, e.inputFiles)
}
