package specfile

// This file reads the top level of a spec file, and the arguments of any block.

import (
	"cmp"
	"maps"
	"math"
	"math/big"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/userfunc"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// A loader holds the state of one call to Decode. After an error it goes on
// with a placeholder, to find the other mistakes.
type loader struct {
	library *hcl.EvalContext // the spec functions, for evaluation after loading
	ctx     *hcl.EvalContext // the same, under the loader's budget
	run     eval.Run
	diags   hcl.Diagnostics

	// open counts the specs so far whose type can vary from body to body.
	open int
}

func newLoader(options hcl.EvalOptions) *loader {
	l := &loader{library: (&hcl.EvalContext{Functions: specFunctions()}).WithOptions(options)}
	l.ctx, l.run = eval.Begin(l.library)
	return l
}

func (l *loader) finish(body hcl.Body) hcl.Diagnostics {
	return diag.Sort(l.run.End(l.diags, body.MissingItemRange()))
}

// report records diags and tells whether they are free of errors.
func (l *loader) report(diags ...*hcl.Diagnostic) bool {
	l.diags = append(l.diags, diags...)
	return !hcl.Diagnostics(diags).HasErrors()
}

var fileSchema = &hcl.BodySchema{Blocks: append(specHeaders(),
	hcl.BlockHeaderSchema{Type: "variables"},
	hcl.BlockHeaderSchema{Type: "function", LabelNames: []string{"name"}}, // for suggestions: userfunc takes these first
)}

func (l *loader) file(body hcl.Body) *File {
	functions, rest, diags := userfunc.DecodeUserFunctions(body, "function", func() *hcl.EvalContext { return l.library })
	l.report(diags...)
	root := l.read(rest, fileSchema)
	file := &File{Variables: l.variables(root.blocks.OfType("variables"))}
	if len(functions) > 0 {
		file.Functions = functions
	}
	root.blocks = slices.DeleteFunc(root.blocks, func(b *hcl.Block) bool { return b.Type == "variables" || b.Type == "function" })
	file.Spec = l.soleSpec(root, place{})
	return file
}

// variables evaluates the variables blocks. A later one overrides an earlier.
func (l *loader) variables(blocks hcl.Blocks) map[string]cty.Value {
	if len(blocks) == 0 {
		return nil
	}
	byName := func(a, b *hcl.Attribute) int { return cmp.Compare(a.Name, b.Name) }
	variables := map[string]cty.Value{}
	for _, block := range blocks {
		attrs, diags := block.Body.JustAttributes()
		l.report(diags...)
		for _, attr := range slices.SortedFunc(maps.Values(attrs), byName) {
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

// A content is what the body of a block in a spec file holds.
type content struct {
	attrs   hcl.Attributes
	blocks  hcl.Blocks
	missing hcl.Range // where to report what it lacks
	faulty  bool      // it had a mistake, which may be why something is lacking
}

func (l *loader) read(body hcl.Body, schema *hcl.BodySchema) content {
	c, diags := body.Content(schema)
	return content{c.Attributes, c.Blocks, body.MissingItemRange(), !l.report(diags...)}
}

// argument returns the value of an argument as ty: null if it is absent, and
// unknown if it has a mistake.
func (l *loader) argument(c content, name string, ty cty.Type) cty.Value {
	attr := c.attrs[name]
	if attr == nil {
		return cty.NullVal(ty)
	}
	v, sound := l.evaluate(attr.Expr)
	v, err := l.run.Convert(v, ty)
	if err != nil {
		l.report(errArgumentType.At(attr.Expr.Range(), name, values.ErrorText(err)))
	}
	if err != nil || !sound {
		return cty.UnknownVal(ty)
	}
	return v
}

func (l *loader) flag(c content, name string) bool {
	return l.argument(c, name, cty.Bool) == cty.True
}

// count returns a bound on a number of blocks, which is zero if there is none.
func (l *loader) count(c content, name string) int {
	v := l.argument(c, name, cty.Number)
	if !v.IsKnown() || v.IsNull() {
		return 0
	}
	n, accuracy := v.AsBigFloat().Int64()
	if accuracy != big.Exact {
		l.report(errArgumentType.At(c.attrs[name].Expr.Range(), name, "a whole number is required"))
		return 0
	}
	return int(min(max(n, 0), math.MaxInt))
}
