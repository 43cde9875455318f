// Package typecheck finds mistakes in a configuration before any value exists.
//
// A [Checker] is given the types of the variables. It infers the type of every
// part of an expression, including the parts that evaluating with unknown values
// passes over: both arms of a conditional, and the body of a loop. Parts made of
// constants are evaluated.
//
// An error means that a part fails whenever it is evaluated. A warning means that
// it fails for only some of the types it can have, that a computed key is
// missing, or that it is legal but unlikely to do what was meant.
//
// docs/typecheck.md has the rules.
package typecheck

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hcldec"
	"github.com/hcl/hcl/hclschema"
	"github.com/zclconf/go-cty/cty"
)

// A Checker says what the names in a configuration stand for. The zero Checker
// allows no variables or functions. Any number of goroutines may share one.
type Checker struct {
	// Types declares variables by their types. Each may also be null.
	Types map[string]cty.Type

	// Context is the one that evaluation will use, or as much of it as exists.
	// Its variables count as constants, unless Types has the same name. Its
	// options select the conversion rules and bound the work of a check.
	//
	// A function is called if its arguments are constants. Wrap one that must
	// not run yet with go-cty's function.Unpredictable.
	Context *hcl.EvalContext

	// Open lets undeclared variables and functions be of any type.
	Open bool

	// DynamicBlocks makes Body understand the blocks that package dynblock
	// expands. Give it the body unexpanded.
	DynamicBlocks bool
}

// Expr checks an expression and infers its type. A part that has an error counts
// as being of any type, so that one mistake gives one diagnostic.
func (c Checker) Expr(expr hcl.Expression) (Type, hcl.Diagnostics) {
	p := newPass(c)
	s := p.infer(expr)
	if p.run.Spent() {
		s = anyShape
	}
	return Type{s}, p.finish(expr.Range())
}

// ExprAs checks an expression, and that its value can convert to want.
func (c Checker) ExprAs(expr hcl.Expression, want cty.Type) hcl.Diagnostics {
	p := newPass(c)
	p.inferAs(expr, want, role{mismatch: errResult})
	return p.finish(expr.Range())
}

// StandIn checks an expression, and returns a value to take its place when other
// expressions that refer to it are checked, as for a local. The parts of it that
// are not constants are unknown values of the inferred type.
func (c Checker) StandIn(expr hcl.Expression) (cty.Value, hcl.Diagnostics) {
	p := newPass(c)
	v := cty.DynamicVal
	if s := p.infer(expr); p.payToWalk(s) {
		v = s.partlyKnown()
	}
	return v, p.finish(expr.Range())
}

// BodyAs checks a body against a schema: its attributes, blocks and labels, each
// expression against the type that is wanted, and each constant part of a value
// against its constraint. No message shows the value of a secret attribute.
//
// A nil schema is like a nil spec: see [Checker.Body].
func (c Checker) BodyAs(body hcl.Body, schema *hclschema.Body) hcl.Diagnostics {
	p := newBodyCheck(c)
	if schema == nil {
		p.schemalessBody(body)
	} else {
		p.body(body, schema)
	}
	return p.finish(body.MissingItemRange())
}

// Body checks a body as [hcldec.Decode] would read it: its attributes and blocks
// against the spec, and each expression against the type that the spec wants.
// The spec's transforms and validations run, and may be given unknown values.
//
// If spec is nil, Body checks every expression in the body of one file.
func (c Checker) Body(body hcl.Body, spec hcldec.Spec) hcl.Diagnostics {
	if spec == nil {
		return c.BodyAs(body, nil)
	}
	p := newBodyCheck(c)
	p.countBlocks = false
	checked := p.body(body, hcldec.SchemaOf(spec))
	p.decode(checked, spec)
	if c.DynamicBlocks {
		p.decodeDynamic(checked, spec)
	}
	return p.finish(body.MissingItemRange())
}
