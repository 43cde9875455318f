// Package varref builds variables from layers of settings that refer to one
// another, such as defaults, a site's settings and those of one run.
//
// In a layer's strings, ${name} stands for another variable, ${name|text} gives
// it a default, and @{name} splices a list. A [Scope] stacks layers, evaluates
// what is asked for, and supplies the variables that an HCL body needs.
// docs/varref.md describes the language.
package varref

import (
	"context"
	"iter"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/source"
	"github.com/zclconf/go-cty/cty"
)

// Options adjusts parsing. The zero value is what the package's functions use,
// and has every limit at the default that docs/limits.md gives.
type Options struct {
	// Context, once done, stops the parser with one diagnostic.
	Context context.Context

	MaxBytes  int // length of the input
	MaxDepth  int // nesting, and in evaluation the length of a chain of references
	MaxDigits int // a number's digits, and its decimal exponent
}

func (o Options) maxDepth() int { return budget.Depth.Or(o.MaxDepth) }

// Expression is an unevaluated string, list or dictionary. It never changes, and
// it implements [hcl.Expression].
type Expression struct {
	root     node
	maxDepth int
}

// ParseExpression parses text with references in it. The result is never nil;
// after an error its value is unknown.
func ParseExpression(src []byte, filename string, start hcl.Pos) (*Expression, hcl.Diagnostics) {
	return Options{}.ParseExpression(src, filename, start)
}

// ParseExpression is the function [ParseExpression] under these options.
func (o Options) ParseExpression(src []byte, filename string, start hcl.Pos) (*Expression, hcl.Diagnostics) {
	b := builder{options: o}
	at := hcl.Range{Filename: filename, Start: start, End: start}
	if limit := budget.Bytes.Or(o.MaxBytes); len(src) > limit {
		return b.expression(b.fail(diag.InputTooLarge.At(at, limit))), b.diags
	}
	if d := source.WrongEncoding(src, filename, start); d != nil {
		return b.expression(b.fail(d)), b.diags
	}
	return b.expression(b.verbatimString(string(src), filename, start)), b.diags
}

// Value evaluates the expression with the variables of ctx as its bindings.
func (e *Expression) Value(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return newEvaluator(ctx, contextBindings{ctx}).expand(e)
}

// Variables lists the references whose names are written out, in source order.
// It includes those in defaults, and cannot include a name that is computed.
func (e *Expression) Variables() []hcl.Traversal {
	var found []hcl.Traversal
	e.root.eachReference(func(r *reference) {
		if name, ok := r.name.(*constant); ok {
			found = append(found, hcl.Traversal{hcl.TraverseRoot{Name: name.value.AsString(), SrcRange: name.rng}})
		}
	})
	return found
}

// Range covers the expression's source.
func (e *Expression) Range() hcl.Range { return e.root.where().rng }

// StartRange is the same as Range.
func (e *Expression) StartRange() hcl.Range { return e.Range() }

// contextBindings presents a context's variables as bindings that hide nothing.
type contextBindings struct{ ctx *hcl.EvalContext }

func (c contextBindings) lookup(name string) []Binding {
	for ctx := c.ctx; ctx != nil; ctx = ctx.Parent() {
		if v, ok := ctx.Variables[name]; ok {
			return []Binding{literalBinding("", name, v)}
		}
	}
	return nil
}

func (c contextBindings) candidates() (names iter.Seq[string], count int) {
	for ctx := c.ctx; ctx != nil; ctx = ctx.Parent() {
		count += len(ctx.Variables)
	}
	return func(yield func(string) bool) {
		for ctx := c.ctx; ctx != nil; ctx = ctx.Parent() {
			for name := range ctx.Variables {
				if !yield(name) {
					return
				}
			}
		}
	}, count
}
