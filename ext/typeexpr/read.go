package typeexpr

// This file reads a type from an expression's static shape, a method for each
// form. Each returns the type and the defaults within it.

import (
	"slices"
	"strconv"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/suggest"
	"github.com/zclconf/go-cty/cty"
)

// A dialect says how much a type expression may hold. Each includes the last.
type dialect int

const (
	exact dialect = iota
	constraint
	withDefaults
)

var (
	keywords    = map[string]cty.Type{"string": cty.String, "number": cty.Number, "bool": cty.Bool, "any": cty.DynamicPseudoType}
	collections = map[string]func(cty.Type) cty.Type{"list": cty.List, "set": cty.Set, "map": cty.Map}

	// usage shows how to write each constructor.
	usage = map[string]string{
		"list":   "list(string)",
		"set":    "set(string)",
		"map":    "map(string)",
		"tuple":  "tuple([string, number])",
		"object": "object({ name = string })",
	}

	typeNames = []string{"string", "number", "bool", "any", "list", "set", "map", "tuple", "object"}

	// foreignNames are what other languages call these types.
	foreignNames = map[string]string{
		"int": "number", "integer": "number", "float": "number", "double": "number",
		"boolean": "bool", "str": "string", "array": "list", "dict": "map",
	}
)

type reader struct {
	dialect dialect
	ctx     *hcl.EvalContext // for defaults, which share one budget
	run     eval.Run
	diags   hcl.Diagnostics
}

func (r *reader) report(d *hcl.Diagnostic) {
	r.run.Charge(budget.Diagnostic, 1)
	r.diags = append(r.diags, d)
}

// fail reports d and returns a placeholder.
func (r *reader) fail(d *hcl.Diagnostic) (cty.Type, *Defaults) {
	r.report(d)
	return cty.DynamicPseudoType, nil
}

func (r *reader) typeExpr(expr hcl.Expression) (cty.Type, *Defaults) {
	// The type that convert takes is read again in every call. Asking an expression
	// whether it is a call writes a message if it is not.
	if !r.run.Charge(budget.Diagnostic, 1) {
		return cty.DynamicPseudoType, nil
	}
	if word := hcl.ExprAsKeyword(expr); word != "" {
		return r.keyword(word, expr.Range())
	}
	if call, diags := hcl.ExprCall(expr); !diags.HasErrors() {
		return r.constructor(call, expr.Range())
	}
	return r.fail(notType(expr))
}

// notType explains an expression that is neither a keyword nor a constructor.
func notType(expr hcl.Expression) *hcl.Diagnostic {
	text, _ := quotedText(expr)
	_, isKeyword := keywords[text]
	switch name, _, _ := strings.Cut(text, "("); {
	case isKeyword:
		return diag.Replace(errQuotedType.At(expr.Range(), text), expr.Range(), text)
	case usage[name] != "":
		return errQuotedType.At(expr.Range(), usage[name])
	}
	return errNotType.At(expr.Range())
}

func (r *reader) keyword(word string, rng hcl.Range) (cty.Type, *Defaults) {
	ty, ok := keywords[word]
	switch {
	case usage[word] != "":
		return r.fail(errOneArgument.At(rng, word, usage[word]))
	case word == "optional":
		return r.fail(errMisplacedOptional.At(rng))
	case !ok:
		return r.fail(unknownName(word, rng))
	case ty == cty.DynamicPseudoType && r.dialect == exact:
		return r.fail(errAnyInExact.At(rng))
	}
	return ty, nil
}

func unknownName(name string, rng hcl.Range) *hcl.Diagnostic {
	hint := suggest.Hint(name, slices.Values(typeNames))
	if ours, ok := foreignNames[name]; ok {
		hint = " Did you mean " + strconv.Quote(ours) + "?"
	}
	return errUnknownType.At(rng, diag.Clip(name), hint)
}

func (r *reader) constructor(call *hcl.StaticCall, rng hcl.Range) (cty.Type, *Defaults) {
	name, args := call.Name, call.Arguments
	switch _, isKeyword := keywords[name]; {
	case isKeyword:
		return r.fail(errKeywordCalled.At(call.ArgsRange, name))
	case name == "optional":
		return r.fail(errMisplacedOptional.At(call.NameRange))
	case usage[name] == "":
		return r.fail(unknownName(name, rng))
	case len(args) != 1:
		return r.fail(diag.Within(errOneArgument.At(surplus(call), name, usage[name]), call.ArgsRange))
	case name == "tuple":
		return r.tuple(args[0], rng)
	case name == "object":
		return r.object(args[0], rng)
	}
	elem, within := r.typeExpr(args[0])
	var defaults Defaults
	defaults.addChild(elementKey, within)
	return defaults.of(collections[name](elem))
}

// surplus covers the arguments after the first, or the parentheses if there are none.
func surplus(call *hcl.StaticCall) hcl.Range {
	if args := call.Arguments; len(args) > 1 {
		return hcl.RangeBetween(args[1].Range(), args[len(args)-1].Range())
	}
	return call.ArgsRange
}

func (r *reader) tuple(arg hcl.Expression, whole hcl.Range) (cty.Type, *Defaults) {
	exprs, diags := hcl.ExprList(arg)
	if diags.HasErrors() {
		return r.fail(diag.Within(errArgumentShape.At(arg.Range(), "tuple", "brackets", usage["tuple"]), whole))
	}
	var defaults Defaults
	elems := make([]cty.Type, len(exprs))
	for i, expr := range exprs {
		var within *Defaults
		elems[i], within = r.typeExpr(expr)
		defaults.addChild(strconv.Itoa(i), within)
	}
	return defaults.of(cty.Tuple(elems))
}
