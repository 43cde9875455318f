package main

// This file has a method for each thing that the command can be asked to do.

import (
	"sync"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/dynblock"
	"github.com/hcl/hcl/ext/funcs"
	"github.com/hcl/hcl/ext/typecheck"
	"github.com/hcl/hcl/hcldec"
	"github.com/hcl/hcl/hcldec/specfile"
	"github.com/hcl/hcl/internal/input"
	"github.com/hcl/hcl/internal/output"
	"github.com/hcl/hcl/internal/values"
)

func (c *command) perform() {
	spec := c.loadSpec()
	scope := c.loadScope(spec)
	switch {
	case c.status != exitOK:
	case c.jsonSchema:
		ctx, _ := scope.Context(nil)
		c.writeJSON(hcldec.JSONSchema(spec.Spec, ctx))
	default:
		if files, diags := c.reader.Files(c.paths, c.syntax); c.report(diags...) {
			c.process(files, spec.Spec, scope)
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

func (c *command) loadScope(spec *specfile.File) *input.Scope {
	scope := &input.Scope{Options: c.eval}
	if c.functions {
		scope.AddFunctions(funcs.Standard())
	}
	scope.AddFunctions(spec.Functions)
	scope.AddValues(c.spec, spec.Variables)
	variables, diags := c.reader.Variables(c.vars)
	c.report(diags...)
	scope.AddValues("--vars", variables)
	scope.Types, diags = c.reader.Types(c.varTypes)
	c.report(diags...)
	return scope
}

// process does those tasks that read the input files.
func (c *command) process(files []*hcl.File, spec hcldec.Spec, scope *input.Scope) {
	switch {
	case c.check:
		c.checkTypes(input.Merge(files), spec, scope)
	case c.varRefs:
		c.listReferences(input.Merge(files), spec, scope)
	default:
		c.decode(input.Merge(files), spec, scope)
	}
}

func (c *command) decode(body hcl.Body, spec hcldec.Spec, scope *input.Scope) {
	ctx, diags := scope.Context(c.references(body, spec))
	if !c.report(diags...) {
		return
	}
	if c.dynamicBlocks {
		body = dynblock.Expand(body, ctx)
	}
	v, diags := hcldec.Decode(body, spec, ctx)
	if !c.report(diags...) {
		return
	}
	text, err := c.format.Value(v)
	if err != nil {
		c.fail(errNoJSON.New(values.ErrorText(err)))
		return
	}
	c.writeJSON(text)
}

func (c *command) checkTypes(body hcl.Body, spec hcldec.Spec, scope *input.Scope) {
	ctx, diags := scope.Context(c.references(body, spec))
	if c.report(diags...); !diags.HasErrors() {
		checker := typecheck.Checker{Types: scope.Types, Context: ctx, Open: c.open, DynamicBlocks: c.dynamicBlocks}
		c.report(checker.Body(body, spec)...)
	}
}

func (c *command) listReferences(body hcl.Body, spec hcldec.Spec, scope *input.Scope) {
	refs := c.references(body, spec)
	if ctx, diags := scope.Context(refs); c.report(diags...) {
		if text, diags := output.References(refs(), ctx); c.report(diags...) {
			c.write(append(output.Indent(text), '\n'))
		}
	}
}

// references returns a function that finds the references in body, which most
// runs never need.
func (c *command) references(body hcl.Body, spec hcldec.Spec) func() []hcl.Traversal {
	return sync.OnceValue(func() []hcl.Traversal {
		switch {
		case c.dynamicBlocks:
			return dynblock.VariablesHCLDec(body, spec)
		}
		return hcldec.Variables(body, spec)
	})
}
