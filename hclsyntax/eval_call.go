package hclsyntax

import (
	"maps"
	"slices"
	"strings"

	"github.com/hcl/hcl/ext/customdecode"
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
	eval.Callee
	args []Expression // with the last one expanded
}

// param returns the parameter that takes the ith argument, or nil.
func (c *callSite) param(i int) *function.Parameter {
	if 0 <= i && i < len(c.Params) {
		return &c.Params[i]
	}
	return c.VarParam
}

func (ev *evaluator) call(e *FunctionCallExpr) cty.Value {
	f, ok := ev.function(e.Name)
	if !ok {
		ev.undefinedFunction(e)
		return cty.DynamicVal
	}
	start := ev.checkpoint()
	c := callSite{e, eval.CalleeOf(f), e.Args}
	ev.steps += 2 + len(c.Params)
	if e.ExpandFinal && len(e.Args) > 0 && !ev.expand(&c) || !ev.checkArity(&c) {
		return cty.DynamicVal
	}
	args := make([]cty.Value, len(c.args))
	repeats := repeatFilter{next: start}
	for i := range args {
		args[i] = ev.argument(&c, i)
		if i >= len(e.Args)-1 && e.ExpandFinal {
			repeats.drop(ev)
		}
	}
	if ev.failedSince(start) || ev.run.Spent() {
		return cty.DynamicVal
	}
	v, err := c.Call(ev.run.Below(ev.depth), args)
	if ev.run.Spent() {
		return cty.DynamicVal
	}
	if err != nil {
		ev.failedCall(&c, args, err)
		return cty.DynamicVal
	}
	return v
}

func (ev *evaluator) function(name string) (f function.Function, ok bool) {
	hops := 0
	for ctx := ev.ctx; ctx != nil && !ok; ctx, hops = ctx.Parent(), hops+1 {
		f, ok = ctx.Functions[name]
	}
	ev.steps += hops * (1 + len(name)/256) / 4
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
	switch v := marks.strip(ev.value(last)); {
	case ev.failedSince(start):
	case v.IsNull():
		ev.rejectCall(c, errExpansion.At(last.Range(), "null"), last, nil)
	case v.Type() != cty.DynamicPseudoType && !values.IsSequence(v.Type()):
		ev.rejectCall(c, errExpansion.At(last.Range(), "of type "+kindName(v.Type())), last, nil)
	case v.IsKnown() && ev.run.Produce(literalSize*v.LengthInt()):
		c.args = slices.Grow(slices.Clone(c.Args[:len(c.Args)-1]), v.LengthInt())
		rng := last.Range()
		for _, elem := range ev.run.Elements(v) {
			c.args = append(c.args, &LiteralValueExpr{Val: marks.apply(elem), SrcRange: rng})
		}
		return true
	}
	return false
}

// literalSize is the size of an expanded argument with its expression.
const literalSize = 4 * eval.ElementSize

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
func (ev *evaluator) argument(c *callSite, i int) cty.Value {
	expr, param := c.args[i], c.param(i)
	if decode := customdecode.CustomExpressionDecoderForType(param.Type); decode != nil {
		v, diags := decode(expr, ev.delegate())
		if ev.include(diags); v.Type() == cty.NilType {
			return cty.UnknownVal(param.Type)
		}
		return v
	}
	start := ev.checkpoint()
	v, err := ev.convert(ev.value(expr), param.Type)
	if err != nil && !ev.failedSince(start) {
		ev.rejectArgument(c, i, err, ev.conversionFault(err, false), nil)
	}
	return v
}
