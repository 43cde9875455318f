package typecheck

// A call is checked against the function's parameters, and then evaluated with an
// unknown value for each argument that is not constant. That gives the type of
// its result by the function's own rule.

import (
	"errors"
	"fmt"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/customdecode"
	"github.com/hcl/hcl/ext/tryfunc"
	"github.com/hcl/hcl/ext/typeexpr"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// A callSite is a call of a known function, part way through its check.
type callSite struct {
	*hclsyntax.FunctionCallExpr
	params   []function.Parameter
	variadic *function.Parameter

	args   []argument
	spread bool // an unknown number of further arguments follow
	lazy   bool // the function decodes an argument itself
}

type argument struct {
	expr  hclsyntax.Expression
	shape *shape // nil for a type expression
}

func (p *pass) call(e *hclsyntax.FunctionCallExpr) *shape {
	f, declared := p.function(e.Name)
	if !declared {
		return p.undeclaredCall(e)
	}
	site := callSite{FunctionCallExpr: e, params: f.Params(), variadic: f.VarParam()}
	for i, expr := range e.Args {
		if e.ExpandFinal && i == len(e.Args)-1 {
			p.spreadArgument(&site, expr)
		} else {
			p.argument(&site, expr)
		}
	}
	switch {
	case site.hasTooFew() || site.hasTooMany():
		return p.evaluate(site.with(func(int) cty.Value { return cty.DynamicVal })) // for its message
	case f == tryfunc.CanFunc:
		return boolShape
	case f == tryfunc.TryFunc && !e.ExpandFinal && len(e.Args) > 0:
		return p.union(each(site.args, func(arg argument) *shape { return arg.shape })...).asVague()
	case site.lazy:
		return anyShape
	}
	return p.result(&site)
}

func (site *callSite) hasTooFew() bool { return len(site.args) < len(site.params) && !site.spread }

func (site *callSite) hasTooMany() bool {
	return len(site.args) > len(site.params) && site.variadic == nil
}

func (p *pass) undeclaredCall(e *hclsyntax.FunctionCallExpr) *shape {
	for _, expr := range e.Args {
		if catchesErrors(e.Name) {
			p.inferExempt(expr)
		} else {
			p.infer(expr)
		}
	}
	if !p.Open {
		withoutArgs := *e
		withoutArgs.Args, withoutArgs.ExpandFinal = nil, false
		p.evaluate(&withoutArgs) // for its message
	}
	return p.opaque()
}

// inferExempt infers an argument that the function evaluates itself, if at all.
func (p *pass) inferExempt(expr hclsyntax.Expression) *shape {
	p.exemptDepth++
	defer func() { p.exemptDepth-- }()
	return p.infer(expr)
}

// param returns the parameter for argument i. A surplus argument gets one that
// takes anything.
func (site *callSite) param(i int) function.Parameter {
	switch {
	case i < len(site.params):
		return site.params[i]
	case site.variadic != nil:
		return *site.variadic
	}
	return function.Parameter{Type: cty.DynamicPseudoType, AllowNull: true}
}

// next returns the type and role of the next argument.
func (site *callSite) next() (cty.Type, role) {
	param := site.param(len(site.args))
	r := role{mismatch: errArgument, null: errArgument, name: fmt.Sprintf("Argument %d of %s", len(site.args)+1, site.Name)}
	if param.Name != "" {
		r.name = fmt.Sprintf("The %q argument of %s", param.Name, site.Name)
	}
	if param.AllowNull {
		r.null = nil
	}
	return param.Type, r
}

func (p *pass) argument(site *callSite, expr hclsyntax.Expression) {
	arg := argument{expr: expr}
	switch want, r := site.next(); {
	case want == typeexpr.TypeConstraintType:
		_, diags := typeexpr.TypeConstraint(expr)
		p.adopt(diags)
	case customdecode.CustomExpressionDecoderForType(want) != nil:
		arg.shape, site.lazy = p.inferExempt(expr), true
	default:
		arg.shape = p.inferAs(expr, want, r)
	}
	site.args = append(site.args, arg)
}

// spreadArgument checks the last argument of f(list...).
func (p *pass) spreadArgument(site *callSite, expr hclsyntax.Expression) {
	source := p.infer(expr)
	if source.kind == tupleKind && !source.isNull() {
		for _, member := range source.members {
			want, r := site.next()
			site.args = append(site.args, argument{expr, p.expectSpread(site, expr, member, want, r)})
		}
		return
	}
	elements := p.container(unsizedTupleKind, nil, p.spreadElement(source, expr.Range()))
	site.spread = true
	if site.variadic != nil && len(site.args) >= len(site.params) {
		want, r := site.next()
		p.expectSpread(site, expr, elements, cty.List(want), role{mismatch: r.mismatch, name: r.name})
	}
}

// spreadElement returns the shape of each argument that spreading source gives.
func (p *pass) spreadElement(source *shape, at hcl.Range) *shape {
	var o outcomes
	f := func(of *shape) *hcl.Diagnostic { return errSpread.At(at, of.brief()) }
	for _, s := range source.alternatives() {
		switch {
		case s == anyShape:
			o.succeed(s)
		case s.isNull():
			o.failQuietly(s, func(*shape) *hcl.Diagnostic { return f(someNull) })
		case s.kind.isSequence():
			o.succeed(p.elementOf(s))
		default:
			o.fail(s, f)
		}
	}
	return p.conclude(o, source)
}

// expectSpread is expect for what is spread into a call. There is no syntax for a
// custom decoder to read, so the arguments of a function that has one go unchecked.
func (p *pass) expectSpread(site *callSite, expr hclsyntax.Expression, s *shape, want cty.Type, r role) *shape {
	if site.lazy || site.param(len(site.args)).Type.IsCapsuleType() {
		site.lazy = true
		return s
	}
	if !site.spread { // s is not the value of expr, so no part of expr is to blame
		expr = literal(cty.DynamicVal, expr)
	}
	return p.expect(expr, s, want, r)
}

// with returns the call with the given value in place of each argument.
func (site *callSite) with(value func(i int) cty.Value) *hclsyntax.FunctionCallExpr {
	call := *site.FunctionCallExpr
	call.Args, call.ExpandFinal = make([]hclsyntax.Expression, len(site.args)), false
	for i, arg := range site.args {
		call.Args[i] = arg.expr
		if arg.shape != nil {
			call.Args[i] = literal(value(i), arg.expr)
		}
	}
	return &call
}

// result returns the shape of the result of a call whose arguments have passed.
func (p *pass) result(site *callSite) *shape {
	constant, exact := !site.spread, !site.spread
	for _, arg := range site.args {
		if s := arg.shape; s != nil && p.payToWalk(s) {
			constant = constant && s.constant
			exact = exact && (s.constant || s.hasConcreteType())
		}
	}
	if constant {
		return p.evaluate(site.with(func(i int) cty.Value { return site.args[i].shape.val }))
	}
	if site.spread {
		site.fillParams()
	}
	v, diags := site.with(func(i int) cty.Value { return site.valueFor(i, exact) }).Value(p.ctx)
	if !diags.HasErrors() {
		return p.ofType(v.Type())
	}
	if exact {
		p.adopt(slices.DeleteFunc(diags, isPanic))
	}
	return anyShape
}

// fillParams supplies an argument of any type for each parameter that the spread
// argument has to fill, the variadic one included.
func (site *callSite) fillParams() {
	count := len(site.params)
	if site.variadic != nil {
		count++
	}
	for len(site.args) < count {
		site.args = append(site.args, argument{site.Args[len(site.Args)-1], anyShape})
	}
}

// valueFor returns the value to pass for argument i. Unless all the types are
// exact, the function learns none of them: from some alone it might settle on a
// type that the others overturn.
func (site *callSite) valueFor(i int, exact bool) cty.Value {
	s := site.args[i].shape
	switch {
	case !exact:
		return cty.DynamicVal
	case s.constant:
		return s.val
	}
	return cty.UnknownVal(s.ty)
}

// isPanic reports whether d is about a function that panicked, as one may that
// has never met an unknown value.
func isPanic(d *hcl.Diagnostic) bool {
	extra, ok := hcl.DiagnosticExtra[hclsyntax.FunctionCallDiagExtra](d)
	return ok && errors.As(extra.FunctionCallError(), new(function.PanicError))
}
