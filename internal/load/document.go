package load

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/typecheck"
	"github.com/hcl/hcl/hclreport"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/redact"
	"github.com/zclconf/go-cty/cty"
)

// A Document is a configuration that has been parsed. Each of its methods has a
// budget of its own, and what one computes the others reuse. Goroutines may not
// share a Document.
type Document struct {
	// Sources are the files that diagnostics may be about.
	Sources Files

	files    Files
	language Language
	ctx      *hcl.EvalContext // what the application supplies

	scope   *scope
	root    *hclschema.Body   // of the last Decode
	schemas []*hclschema.Body // all that have been used, for their secrets
}

// A Decoder turns a body into whatever its caller wants.
type Decoder func(hcl.Body, *hcl.EvalContext) hcl.Diagnostics

// Decode computes every name, and then gives decode the body that is left once
// the language's own blocks are taken out. schema, which may be nil, is the one
// that decode will apply. Values from the environment and from sensitive variables
// reach decode with secret.Mark.
func (d *Document) Decode(schema *hclschema.Body, decode Decoder) hcl.Diagnostics {
	d.root = schema
	isForAnotherSchema := d.scope != nil && d.scope.schema != schema
	if isForAnotherSchema && hasReferable(schema) {
		d.scope = nil // it lacks the names of those blocks
	}
	d.rememberSchema(schema)
	return d.run(func(s *scope, ctx *hcl.EvalContext) hcl.Diagnostics {
		return s.decode(ctx, func() hcl.Diagnostics {
			body := s.fixed.apply(s.body(schema, ctx))
			return decode(body, ctx)
		})
	})
}

// DecodeBody is [Document.Decode] for a body that an earlier decode left over.
func (d *Document) DecodeBody(body hcl.Body, schema *hclschema.Body, decode Decoder) hcl.Diagnostics {
	d.rememberSchema(schema)
	return d.run(func(s *scope, ctx *hcl.EvalContext) hcl.Diagnostics {
		return s.decode(ctx, func() hcl.Diagnostics { return decode(body, ctx) })
	})
}

// Value evaluates expr, and of the document's names only those that it needs. The
// result keeps its marks.
func (d *Document) Value(expr hcl.Expression) (cty.Value, hcl.Diagnostics) {
	v := cty.DynamicVal
	diags := d.run(func(s *scope, ctx *hcl.EvalContext) hcl.Diagnostics {
		n := s.node(expr)
		faults := s.graph.Resolve(ctx, n)
		v = n.Value()
		return slices.Concat(s.faults, faults.Own, faults.Echoed)
	})
	if diags.HasErrors() {
		v = cty.DynamicVal
	}
	return v, diags
}

// Context computes every name, and returns a context that holds them all.
func (d *Document) Context() (*hcl.EvalContext, hcl.Diagnostics) {
	var whole *hcl.EvalContext
	diags := d.run(func(s *scope, ctx *hcl.EvalContext) hcl.Diagnostics {
		whole = s.ctx
		faults := s.resolveAll(ctx)
		return append(faults.Own, faults.Echoed...)
	})
	return whole, diags
}

// run calls work with the document's scope, under a new budget.
func (d *Document) run(work func(*scope, *hcl.EvalContext) hcl.Diagnostics) hcl.Diagnostics {
	s, isNew := d.scope, d.scope == nil
	if isNew {
		s = newScope(d.files, d.language, d.ctx)
	}
	ctx, run := eval.Begin(s.ctx)
	d.scope = s
	if isNew {
		s.declare(d.root, ctx)
	}
	diags := run.End(work(s, ctx), d.files.start())
	if run.Spent() {
		d.scope = nil // its graph was left half computed
	}
	return d.tidy(s, diags)
}

// tidy makes the diagnostics that came from s ready for a person to read.
func (d *Document) tidy(s *scope, diags hcl.Diagnostics) hcl.Diagnostics {
	return s.withoutRepeatedCalls(d.Sources.Sort(s.nameUndeclared(diags)))
}

// A Checker checks a body, with a checker that has been told the document's names.
type Checker func(typecheck.Checker, hcl.Body) hcl.Diagnostics

// Check finds mistakes without the document's inputs: each variable is an unknown
// value of its type. It uses the context in base, not the document's, and calls
// check for the body, or else holds that to schema.
func (d *Document) Check(schema *hclschema.Body, base typecheck.Checker, check Checker) hcl.Diagnostics {
	d.rememberSchema(schema)
	language := d.language
	language.Inputs, language.InputEnvPrefix, language.Impure = nil, "", nil
	s := newScope(d.files, language, language.Context(base.Context))
	base.DynamicBlocks = language.DynamicBlocks
	s.checker, s.graph.Checking = &base, true
	s.hasSecrets = suppliesSecret(base.Context)

	ctx, run := eval.Begin(s.ctx)
	s.declare(schema, ctx)
	diags := s.resolveAll(ctx).Own
	if check == nil {
		check = func(c typecheck.Checker, body hcl.Body) hcl.Diagnostics { return c.BodyAs(body, schema) }
	}
	body := s.body(schema, ctx)
	diags = slices.Concat(diags, check(s.checkerIn(ctx), body), s.exposedSecrets(body, schema, ctx))
	return d.tidy(s, run.End(diags, d.files.start()))
}

func (d *Document) rememberSchema(schema *hclschema.Body) {
	if schema != nil && !slices.Contains(d.schemas, schema) {
		d.schemas = append(d.schemas, schema)
	}
}

// Printer returns a printer that has the document's sources, and hides whatever in
// them is secret by any schema that has been used, or by those given.
func (d *Document) Printer(schemas ...*hclschema.Body) hclreport.Printer {
	p := hclreport.Printer{Files: d.Sources.ByName()}
	schemas = slices.Concat(schemas, d.schemas)
	if len(schemas) == 0 {
		schemas = append(schemas, nil) // variable blocks say for themselves what is secret
	}
	for _, schema := range schemas {
		p.Hidden = append(p.Hidden, redact.Ranges(schema, p.Files)...)
	}
	return p
}
