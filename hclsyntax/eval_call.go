package hclsyntax

import (
	"maps"
	"slices"
	"strings"

	"github.com/hcl/hcl/ext/customdecode"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/describe"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/suggest"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// A callSite is a call whose function has been found.
type callSite struct {
	*FunctionCallExpr
	*eval.Callee
	args     []Expression // with the last one expanded
	expanded budget.Bound // of each argument that came of that

	hidesReason bool // the function's error may show a marked value
}

func (ev *evaluator) call(e *FunctionCallExpr) (cty.Value, budget.Bound) {
	f, ok := ev.function(e.Name)
	if !ok {
		ev.fail(func() { ev.undefinedFunction(e) })
		return unknownResult()
	}
	start := ev.checkpoint()
	c := callSite{FunctionCallExpr: e, Callee: ev.scratch.Callee(f), args: e.Args}
	ev.oweNodes(1 + len(c.Params))
	if e.ExpandFinal && len(e.Args) > 0 && !ev.expand(&c) {
		return unknownResult()
	}
	if !ev.checkArity(&c) {
		return unknownResult()
	}
	switch {
	case c.Control == eval.Try && len(c.args) > 0 && !e.ExpandFinal:
		return ev.try(&c)
	case c.Control == eval.Can && !e.ExpandFinal:
		return ev.can(c.args[0])
	}
	return ev.callWithValues(&c, start)
}

// callWithValues evaluates the arguments and calls the function, unless there has
// been an error since start.
func (ev *evaluator) callWithValues(c *callSite, start checkpoint) (cty.Value, budget.Bound) {
	args, bounds := make([]cty.Value, len(c.args)), make([]budget.Bound, 0, fewValues)
	repeats := repeatFilter{next: start}
	for i := range args {
		if c.Control == eval.Merge && ev.canMergeInPlace(c, args[:i]) {
			return ev.mergeInPlace(c, start, args[:i], bounds)
		}
		arg, bound := ev.argument(c, i)
		if c.ExpandFinal && i >= len(c.Args)-1 {
			bound = c.expanded
			repeats.drop(ev)
		}
		args[i], bounds = arg, append(bounds, bound)
	}
	return ev.finishCall(c, start, args, bounds)
}

func (ev *evaluator) finishCall(c *callSite, start checkpoint, args []cty.Value, bounds []budget.Bound) (cty.Value, budget.Bound) {
	if ev.failedSince(start) || ev.run.Spent() {
		return unknownResult()
	}
	v, bound, err := ev.invoke(c.Callee, args, bounds)
	if err != nil {
		failed := *c
		ev.fail(func() { ev.failedCall(&failed, args, err) })
		return unknownResult()
	}
	return v, bound
}

// invoke calls a function or an operator. There is no error if the run is spent.
func (ev *evaluator) invoke(f *eval.Callee, args []cty.Value, bounds []budget.Bound) (cty.Value, budget.Bound, error) {
	if !f.Pure {
		ev.effects++
	}
	v, bound, err := f.Call(ev.run.Below(ev.depth).From(ev.ctx), args, bounds)
	if ev.run.Spent() {
		return cty.DynamicVal, budget.Bound{}, nil
	}
	return v, bound, err
}

func (ev *evaluator) function(name string) (f function.Function, ok bool) {
	hops := 0
	for ctx := ev.ctx; ctx != nil && !ok; ctx, hops = ctx.Parent(), hops+1 {
		f, ok = ctx.Functions[name]
	}
	ev.oweForSearch(name, hops)
	return f, ok && f != function.Function{}
}

func (ev *evaluator) undefinedFunction(e *FunctionCallExpr) {
	var tables []map[string]function.Function
	count := 0
	for ctx := ev.ctx; ctx != nil; ctx = ctx.Parent() {
		if ctx.Functions != nil {
			tables, count = append(tables, ctx.Functions), count+len(ctx.Functions)
		}
	}
	if tables == nil {
		ev.report(errNoFunctions.At(e.Range(), diag.Clip(e.Name)), e)
		return
	}
	var names []string
	if ev.run.Hint(e.Name, count) {
		for _, table := range tables {
			names = slices.AppendSeq(names, maps.Keys(table))
		}
	}
	d := errUnknownFunction.At(e.NameRange, diag.Clip(e.Name), suggest.Hint(e.Name, slices.Values(names)))
	split := strings.LastIndex(e.Name, ":") + 1
	d.Extra = &unknownFunction{namespace: e.Name[:split], name: e.Name[split:]}
	ev.report(diag.Within(d, e.Range()), e)
}

// expand replaces the last argument with its elements, and reports whether it could.
func (ev *evaluator) expand(c *callSite) bool {
	last := c.Args[len(c.Args)-1]
	start := ev.checkpoint()
	var marks markSet
	sequence, bound := ev.result(last)
	c.expanded = bound.Inner()
	switch v := marks.strip(sequence); {
	case ev.failedSince(start):
	case v.IsNull():
		ev.rejectCall(c, errExpansion.At(last.Range(), "null"), last, nil)
	case v.Type() != cty.DynamicPseudoType && !values.IsSequence(v.Type()):
		ev.rejectCall(c, errExpansion.At(last.Range(), "of type "+kindName(v.Type())), last, nil)
	case v.IsKnown() && ev.payToExpand(v.LengthInt()):
		c.args = slices.Grow(slices.Clone(c.Args[:len(c.Args)-1]), v.LengthInt())
		rng := last.Range()
		for _, elem := range ev.run.Elements(v) {
			c.args = append(c.args, &LiteralValueExpr{Val: marks.apply(elem), SrcRange: rng})
		}
		return true
	}
	return false
}

func (ev *evaluator) checkArity(c *callSite) bool {
	have, want := len(c.args), len(c.Params)
	switch {
	case have < want:
		d := errTooFewArguments.At(c.CloseParenRange, diag.Clip(c.Name), c.arity(), c.Params[have].Name)
		ev.rejectCall(c, d, c.FunctionCallExpr, nil)
	case have > want && c.VarParam == nil:
		d := errTooManyArguments.At(c.args[want].StartRange(), diag.Clip(c.Name), c.arity(), have)
		ev.rejectCall(c, d, c.FunctionCallExpr, nil)
	default:
		return true
	}
	return false
}

func (c *callSite) arity() string {
	count := describe.Count(len(c.Params), "argument")
	if c.VarParam != nil {
		return "at least " + count
	}
	return count
}

// argument returns the value of the ith argument, as its parameter wants it.
func (ev *evaluator) argument(c *callSite, i int) (cty.Value, budget.Bound) {
	expr, param := c.args[i], c.Param(i)
	if decode := customdecode.CustomExpressionDecoderForType(param.Type); decode != nil {
		v, diags := decode(expr, ev.delegate())
		if ev.include(diags); v.Type() == cty.NilType {
			return cty.UnknownVal(param.Type), budget.Bound{}
		}
		return v, ev.run.BoundOf(v)
	}
	start := ev.checkpoint()
	arg, bound := ev.result(expr)
	v, err := ev.convert(arg, param.Type)
	if err != nil && !ev.failedSince(start) {
		failed := *c
		ev.fail(func() { ev.rejectArgument(&failed, i, err, ev.conversionFault(err, false), nil) })
	}
	return v, bound
}
