package main

// This file has a method for each thing that the command can be asked to do.

import (
	"sync"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/cmd/internal/input"
	"github.com/hcl/hcl/cmd/internal/output"
	"github.com/hcl/hcl/ext/dynblock"
	"github.com/hcl/hcl/ext/funcs"
	"github.com/hcl/hcl/ext/tojson"
	"github.com/hcl/hcl/ext/typecheck"
	"github.com/hcl/hcl/hcldec"
	"github.com/hcl/hcl/hcldec/specfile"
	"github.com/hcl/hcl/hcldoc"
	"github.com/hcl/hcl/internal/load"
	"github.com/hcl/hcl/internal/loadspec"
)

func (c *command) perform() {
	spec := c.loadSpec()
	language := loadspec.Language(spec)
	language.DynamicBlocks, language.InputFlag = language.DynamicBlocks || c.dynamicBlocks, "-V"
	scope := c.loadScope(spec, &language)
	switch {
	case c.status != exitOK:
	case c.explain != "":
		text, diags := scope.Explain(c.explain)
		c.report(diags...)
		c.write(output.Text([]byte(text)))
	case c.jsonSchema:
		ctx, _ := scope.Context(nil)
		c.writeJSON(output.Text(hcldoc.JSONSchema(loadspec.Schema(spec), language.Context(ctx))))
	default:
		if files, diags := c.reader.Files(c.paths, c.syntax); c.report(c.advise(diags)...) {
			c.process(files, spec.Spec, language, scope)
		}
	}
}

// loadSpec returns the spec file, or an empty one if there is none to be had.
func (c *command) loadSpec() *specfile.File {
	if c.spec != "" {
		if file, diags := c.reader.File(c.spec); c.report(diags...) {
			if spec, diags := specfile.Decode(file.Body, c.eval); c.report(diags...) {
				return spec
			}
		}
	}
	return new(specfile.File)
}

// loadScope gives the values of --vars to language, if that has variable blocks.
func (c *command) loadScope(spec *specfile.File, language *load.Language) *input.Scope {
	scope := &input.Scope{Options: c.eval}
	if c.functions || spec.Language.Functions {
		scope.AddFunctions(funcs.Standard())
	}
	scope.AddFunctions(spec.Functions)
	scope.AddValues(c.spec, spec.Variables)
	for _, name := range c.bindings {
		if layer, diags := c.reader.Layer(name); c.report(diags...) {
			scope.AddLayer(layer)
		}
	}
	inputs, diags := c.reader.Inputs(c.vars)
	c.report(diags...)
	if language.VariableBlocks {
		language.Inputs, inputs = inputs, nil
	}
	variables, diags := c.reader.Variables(inputs)
	c.report(diags...)
	scope.AddValues("--vars", variables)
	scope.Types, diags = c.reader.Types(c.varTypes)
	c.report(diags...)
	return scope
}

// process does those tasks that read the input files.
func (c *command) process(files load.Files, spec hcldec.Spec, language load.Language, scope *input.Scope) {
	if c.noSpec && !c.check {
		c.convert(files)
		return
	}
	known, _ := scope.Context(nil) // with no binding evaluated
	refs := sync.OnceValue(func() []hcl.Traversal { return c.references(files, spec, language, known) })
	ctx, diags := scope.Context(refs)
	switch {
	case !c.report(diags...):
	case c.check:
		c.checkTypes(files, spec, language, typecheck.Checker{Types: scope.Types, Context: ctx, Open: c.open})
	case c.varRefs:
		c.write(output.References(refs(), ctx).Indented().Line())
	default:
		c.decode(language.Open(files, ctx), spec)
	}
}

func (c *command) references(files load.Files, spec hcldec.Spec, language load.Language, known *hcl.EvalContext) []hcl.Traversal {
	language.Defer(files, known, nil)
	switch {
	case c.noSpec || language.HasBlocks():
		return files.References()
	case language.DynamicBlocks:
		return dynblock.VariablesHCLDec(files.Merged(), spec)
	}
	return hcldec.Variables(files.Merged(), spec)
}

func (c *command) decode(doc *load.Document, spec hcldec.Spec) {
	v, diags := loadspec.Decode(doc, spec)
	if c.report(c.advise(diags)...) {
		c.writeJSON(c.format.Value(v))
	}
}

func (c *command) convert(files load.Files) {
	parsed := make([]*hcl.File, len(files))
	for i, f := range files {
		parsed[i] = f.File
	}
	options := tojson.Options{GroupLabels: c.groupLabels, Eval: c.eval, MaxDepth: c.parser.MaxDepth}
	if text, diags := options.Files(parsed...); c.report(diags...) {
		c.writeJSON(output.Text(text))
	}
}

func (c *command) checkTypes(files load.Files, spec hcldec.Spec, language load.Language, checker typecheck.Checker) {
	if !c.noSpec {
		c.report(loadspec.Check(language.Open(files, checker.Context), spec, checker)...)
		return
	}
	checker.DynamicBlocks = language.DynamicBlocks
	for _, file := range files { // only a schema can see into merged bodies
		c.report(checker.Body(file.Body, nil)...)
	}
}
