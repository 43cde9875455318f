package specfile

// This file reads the top level of a spec file.

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/userfunc"
	"github.com/hcl/hcl/internal/bodies"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
)

// A loader holds the state of one call to Decode. After an error it goes on
// with a placeholder, to find the other mistakes.
type loader struct {
	library *hcl.EvalContext // the spec functions, for evaluation after loading
	ctx     *hcl.EvalContext // the same, under the loader's budget
	run     eval.Run
	diags   hcl.Diagnostics

	// varying counts the specs so far whose type can vary from body to body, and
	// those whose whole structure can.
	varying struct{ types, structures int }

	depth int // of the spec block in hand
	size  int // roughly, the bytes of source read so far, counting each use anew

	definitions map[string]*definition
	scanning    *definition // the one whose uses are being noted, if any
	references  map[referenceKey]*reference
	unresolved  []*reference // the same, in order
}

func newLoader(options hcl.EvalOptions) *loader {
	l := &loader{
		library:     (&hcl.EvalContext{Functions: specFunctions()}).WithOptions(options),
		definitions: map[string]*definition{},
		references:  map[referenceKey]*reference{},
	}
	l.ctx, l.run = eval.Begin(l.library)
	return l
}

func (l *loader) finish(body hcl.Body) hcl.Diagnostics {
	return diag.Distinct(diag.Sort(l.run.End(l.diags, body.MissingItemRange()))) // a definition is read for each use
}

// report records diags and tells whether they are free of errors.
func (l *loader) report(diags ...*hcl.Diagnostic) bool {
	l.diags = append(l.diags, diags...)
	return !hcl.Diagnostics(diags).HasErrors()
}

func (l *loader) file(body hcl.Body) *File {
	functions, rest, diags := userfunc.DecodeUserFunctions(body, "function", func() *hcl.EvalContext { return l.library })
	l.report(diags...)
	root := l.read(rest, fileSchema)
	file := &File{Variables: l.variables(root.blocks.OfType("variables")), Language: l.language(root.blocks.OfType("language"))}
	if len(functions) > 0 {
		file.Functions = functions
	}
	l.define(root.blocks.OfType("define"))
	root.blocks = slices.DeleteFunc(root.blocks, func(b *hcl.Block) bool { return schemas[b.Type] == nil })
	file.Spec = l.soleSpec(root, place{})
	l.resolve()
	return file
}

// variables evaluates the variables blocks. A later one overrides an earlier.
func (l *loader) variables(blocks hcl.Blocks) map[string]cty.Value {
	if len(blocks) == 0 {
		return nil
	}
	variables := map[string]cty.Value{}
	for _, block := range blocks {
		attrs, diags := block.Body.JustAttributes()
		l.report(diags...)
		for _, attr := range bodies.InSourceOrder(attrs) {
			variables[attr.Name], _ = l.evaluate(attr.Expr)
		}
	}
	return variables
}

func (l *loader) evaluate(expr hcl.Expression) (cty.Value, bool) {
	v, diags := expr.Value(l.ctx)
	if !l.report(diags...) || !l.run.Keep(v) {
		return cty.DynamicVal, false
	}
	return v, true
}
