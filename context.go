package hcl

import (
	"context"

	"github.com/hcl/hcl/internal/evalstate"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// EvalContext holds the variables and functions that an expression may use.
//
// A name that a context lacks is looked up in its parent. If Variables is nil
// in a context and all its ancestors, variables are not allowed at all, and
// likewise for Functions. A nil *EvalContext is legal everywhere: it allows
// neither, and makes JSON strings literal text rather than templates.
type EvalContext struct {
	Variables map[string]cty.Value
	Functions map[string]function.Function

	parent  *EvalContext
	options *EvalOptions
	hidden
}

// hidden is embedded under an unexported name so that the library's other
// packages can reach it while callers cannot.
type hidden = evalstate.Slot

// NewChild returns an empty context whose parent is c. It inherits c's options.
func (c *EvalContext) NewChild() *EvalContext {
	child := &EvalContext{parent: c}
	if c != nil {
		child.options = c.options
		child.hidden = evalstate.Inherit(c.hidden)
	}
	return child
}

// Parent returns the context that c is a child of, or nil.
func (c *EvalContext) Parent() *EvalContext {
	if c == nil {
		return nil
	}
	return c.parent
}

// WithOptions returns a shallow copy of c that evaluates under the given
// options, as do its children. If c is nil, the copy still allows no variables
// or functions and still leaves JSON strings literal.
func (c *EvalContext) WithOptions(options EvalOptions) *EvalContext {
	copied := new(EvalContext)
	if c != nil {
		*copied = *c
	}
	copied.options = &options
	state := evalstate.Of(copied)
	state.Run = nil // new limits make a new budget
	state.HasOptions = options != EvalOptions{}
	state.LiteralOnly = state.LiteralOnly || c == nil
	return copied
}

// Options returns the options that c was given or inherited.
func (c *EvalContext) Options() EvalOptions {
	if c == nil || c.options == nil {
		return EvalOptions{}
	}
	return *c.options
}

// EvalOptions adjusts evaluation and decoding; see [EvalContext.WithOptions].
//
// The zero value is the default, and has every limit on. Each limit covers one
// call that an application makes, whether it evaluates a single expression or
// decodes a whole file. A limit left at zero has the default; see [SetDefaultLimits].
type EvalOptions struct {
	// Context, once done, stops evaluation with one diagnostic.
	Context context.Context

	// Rules selects how values convert and types unify.
	Rules ConversionRules

	// Strict makes errors of two things that otherwise lose data silently: a
	// key repeated in an object, and an attribute that the target type lacks.
	Strict bool

	MaxSteps         int // work done
	MaxValueSize     int // size of the values built
	MaxDigits        int // a number's digits, and its decimal exponent
	MaxCallDepth     int // nested calls of functions that the configuration defines
	MaxDynamicBlocks int // blocks made by "dynamic"
}

// ConversionRules is a set of rules for converting values and unifying types.
// docs/conversions.md compares them.
type ConversionRules int

const (
	// CtyRules are go-cty's, which Terraform and other HCL programs use.
	CtyRules ConversionRules = iota

	// ModelRules follow HCL's information model to the letter.
	ModelRules
)
