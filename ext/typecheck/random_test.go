package typecheck_test

// This file makes random types, values and expressions.

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/typecheck"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/zclconf/go-cty/cty"
)

// A world is a set of declared variables and constants.
type world struct {
	*rand.Rand
	checker typecheck.Checker
	nulls   bool
}

func newWorld(seed uint64, rules hcl.ConversionRules, nulls bool) *world {
	w := &world{Rand: rand.New(rand.NewPCG(seed, 7)), nulls: nulls}
	types := map[string]cty.Type{"n": cty.Number, "s": cty.String, "p": cty.Bool, "q": cty.Bool}
	for i := range 6 {
		types[fmt.Sprint("v", i)] = w.randomType(1 + i%3)
	}
	constants := map[string]cty.Value{"k0": w.value(w.randomType(0)), "k1": w.value(w.randomType(2))}
	ctx := &hcl.EvalContext{Variables: constants, Functions: functions}
	w.checker = typecheck.Checker{Types: types, Context: ctx.WithOptions(hcl.EvalOptions{Rules: rules})}
	return w
}

func pick[T any](w *world, choices ...T) T { return choices[w.IntN(len(choices))] }

func several[T any](w *world, most int, next func() T) []T {
	items := make([]T, w.IntN(most+1))
	for i := range items {
		items[i] = next()
	}
	return items
}

func (w *world) name() string { return pick(w, "a", "b", "c") }

func (w *world) randomType(depth int) cty.Type {
	if depth == 0 {
		return pick(w, cty.String, cty.String, cty.Number, cty.Number, cty.Number, cty.Bool, cty.DynamicPseudoType)
	}
	member := func() cty.Type { return w.randomType(w.IntN(depth)) }
	switch w.IntN(3) {
	case 0:
		return pick(w, cty.List, cty.List, cty.Set, cty.Map)(w.randomType(depth - 1))
	case 1:
		return cty.Tuple(several(w, 3, member))
	}
	attrs := map[string]cty.Type{}
	for range 1 + w.IntN(3) {
		attrs[w.name()] = member()
	}
	return cty.Object(attrs)
}

// concrete replaces each "any" in ty.
func (w *world) concrete(ty cty.Type) cty.Type {
	switch {
	case ty == cty.DynamicPseudoType:
		return w.concrete(w.randomType(w.IntN(2)))
	case ty.IsListType():
		return cty.List(w.concrete(ty.ElementType()))
	case ty.IsSetType():
		return cty.Set(w.concrete(ty.ElementType()))
	case ty.IsMapType():
		return cty.Map(w.concrete(ty.ElementType()))
	case ty.IsTupleType():
		elems := slices.Clone(ty.TupleElementTypes())
		for i := range elems {
			elems[i] = w.concrete(elems[i])
		}
		return cty.Tuple(elems)
	case ty.IsObjectType():
		return cty.Object(mapSorted(ty.AttributeTypes(), w.concrete))
	}
	return ty
}

// mapSorted visits the keys in order, so that a seed always gives one result.
func mapSorted[From, To any](m map[string]From, f func(From) To) map[string]To {
	results := map[string]To{}
	for _, key := range slices.Sorted(maps.Keys(m)) {
		results[key] = f(m[key])
	}
	return results
}

func (w *world) value(ty cty.Type) cty.Value {
	switch ty = w.concrete(ty); {
	case w.nulls && w.IntN(12) == 0:
		return cty.NullVal(ty)
	case ty == cty.String:
		return cty.StringVal(pick(w, "a", "b", "0", "1", "true"))
	case ty == cty.Number:
		return cty.NumberIntVal(w.Int64N(3))
	case ty == cty.Bool:
		return cty.BoolVal(w.IntN(2) == 0)
	case ty.IsObjectType():
		return cty.ObjectVal(mapSorted(ty.AttributeTypes(), w.value))
	case ty.IsTupleType():
		var elems []cty.Value
		for _, elem := range ty.TupleElementTypes() {
			elems = append(elems, w.value(elem))
		}
		return cty.TupleVal(elems)
	}
	elems := several(w, 3, func() cty.Value { return w.value(ty.ElementType()) })
	v := cty.TupleVal(elems)
	if ty.IsMapType() {
		attrs := map[string]cty.Value{}
		for _, elem := range elems {
			attrs[w.name()] = elem
		}
		v = cty.ObjectVal(attrs)
	}
	v, _ = hcl.CtyRules.Convert(v, ty)
	return v
}

// context gives each declared variable a value.
func (w *world) context() *hcl.EvalContext {
	ctx := w.checker.Context.NewChild()
	ctx.Variables = mapSorted(w.checker.Types, w.value)
	return ctx
}

// expr writes an expression that usually succeeds in ctx.
func (w *world) expr(ctx *hcl.EvalContext, depth int) string {
	src, _ := w.exprWhere(ctx, depth, func(cty.Value) bool { return true })
	return src
}

// exprWhere writes an expression whose value in ctx is usually one that suits.
func (w *world) exprWhere(ctx *hcl.EvalContext, depth int, suits func(cty.Value) bool) (src string, v cty.Value) {
	for tries := 0; ; tries++ {
		src = w.form(ctx, max(depth-tries/2, 0))
		expr, _ := hclsyntax.ParseExpression([]byte(src), "", hcl.InitialPos)
		v, diags := expr.Value(ctx)
		if !diags.HasErrors() && suits(v) || w.IntN(40) == 0 {
			return src, v
		}
	}
}

func (w *world) exprAs(ctx *hcl.EvalContext, depth int, ty cty.Type) string {
	src, _ := w.exprWhere(ctx, depth, func(v cty.Value) bool {
		_, err := hcl.CtyRules.Convert(v, ty)
		return err == nil
	})
	return src
}

func (w *world) form(ctx *hcl.EvalContext, depth int) string {
	if depth == 0 {
		return w.leaf(ctx)
	}
	sub := func() string { return w.expr(ctx, w.IntN(depth)) }
	as := func(ty cty.Type) string { return w.exprAs(ctx, w.IntN(depth), ty) }
	switch w.IntN(16) {
	case 0:
		return "[" + strings.Join(several(w, 3, sub), ", ") + "]"
	case 1:
		item := func() string { return pick(w, w.name(), w.name(), w.name(), "("+as(cty.String)+")") + " = " + sub() }
		return "{" + strings.Join(several(w, 3, item), ", ") + "}"
	case 2:
		return "(" + as(cty.Number) + pick(w, " + ", " * ", " % ", " < ", " - -") + as(cty.Number) + ")"
	case 3:
		return pick(w, "("+as(cty.Bool)+pick(w, " && ", " || !")+as(cty.Bool)+")", "("+sub()+pick(w, " == ", " != ")+sub()+")")
	case 4, 5, 6, 7:
		return "(" + pick(w, "p", "q", as(cty.Bool)) + " ? " + w.expr(ctx, depth-1) + " : " + sub() + ")"
	case 8:
		return `"` + pick(w, "", "1", "%{if "+as(cty.Bool)+"}1%{endif}") + "${" + as(cty.String) + `}"`
	case 9, 10:
		return w.loop(ctx, depth-1)
	case 11:
		name := pick(w, slices.Sorted(maps.Keys(functions))...)
		return name + "(" + strings.Join(append(several(w, 1, sub), sub()), ", ") + pick(w, "", "", "", "...") + ")"
	case 12:
		return "convert(" + sub() + ", " + pick(w, "string", "list(any)", "set(number)", "map(any)", "object({a = bool})") + ")"
	}
	base, _ := w.exprWhere(ctx, depth-1, cty.Value.CanIterateElements)
	return "(" + base + ")" + pick(w, w.step(), w.step(), "["+as(cty.String)+"]", "[*]", "[*]"+w.step(), "[*]"+w.step()+"[*]", ".*."+w.name())
}

func (w *world) step() string {
	return pick(w, "."+w.name(), "."+w.name(), `["`+w.name()+`"]`, "[0]", "[1]", "[n]", "[s]")
}

func (w *world) leaf(ctx *hcl.EvalContext) string {
	if w.IntN(3) == 0 {
		literals := []string{"0", "1", "2", `"a"`, `"b"`, `"1"`, "true", "false", "[]", "{}", `["a", 1]`, "{a = 1}"}
		if w.nulls {
			literals = append(literals, "null")
		}
		return pick(w, literals...)
	}
	for ctx.Parent() != nil && w.IntN(3) == 0 { // inner scopes are the likelier
		ctx = ctx.Parent()
	}
	return pick(w, slices.Sorted(maps.Keys(ctx.Variables))...) + pick(w, "", "", w.step())
}

func (w *world) loop(ctx *hcl.EvalContext, depth int) string {
	source, v := w.exprWhere(ctx, depth, cty.Value.CanIterateElements)
	key, value := pick(w, "i", "j"), pick(w, "x", "y", "s")
	inner := ctx.NewChild()
	inner.Variables = map[string]cty.Value{key: cty.Zero, value: cty.DynamicVal}
	if v.IsKnown() && !v.IsNull() && v.CanIterateElements() {
		for inner.Variables[key], inner.Variables[value] = range v.Elements() {
		}
	}
	head, body := fmt.Sprintf("for %s, %s in %s", key, value, source), w.expr(inner, depth)
	filter := pick(w, "", "", " if "+w.exprAs(inner, w.IntN(depth+1), cty.Bool))
	switch w.IntN(6) {
	case 0:
		return `"%{` + head + "}${" + w.exprAs(inner, depth, cty.String) + `}%{endfor}"`
	case 1, 2:
		return "{" + head + " : " + pick(w, key, w.exprAs(inner, depth, cty.String)) + " => " + body + pick(w, "", " ...") + filter + "}"
	}
	return "[" + head + " : " + body + filter + "]"
}
