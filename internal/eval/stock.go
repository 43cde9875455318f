package eval

// go-cty walks the whole of every argument twice before it calls a function.
// That is most of the cost of the commonest ones, and makes a loop that asks for
// a collection's length quadratic. This file is the fast path for those, when
// their arguments are known, unmarked and not null.

import (
	"math/big"
	"slices"
	"strings"

	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
	"github.com/zclconf/go-cty/cty/function/stdlib"
)

// A fastPath computes a function, or returns false to leave the call to go-cty.
type fastPath func(r Run, args []cty.Value) (cty.Value, bool)

var stock = func() map[function.Function]Callee {
	callees := map[function.Function]Callee{}
	for f, fast := range map[function.Function]fastPath{
		stdlib.ContainsFunc: Run.contains,
		stdlib.ElementFunc:  Run.element,
		stdlib.LengthFunc:   Run.length,
		stdlib.LowerFunc:    mapText(strings.ToLower),
		stdlib.MergeFunc:    Run.merge,
		stdlib.UpperFunc:    mapText(strings.ToUpper),
	} {
		c := foreign(f)
		c.fast = fast
		callees[f] = c
	}
	return callees
}()

// IsPlain reports whether v is unmarked, known and not null.
func IsPlain(v cty.Value) bool { return !v.IsMarked() && v.IsKnown() && !v.IsNull() }

func isOrdered(ty cty.Type) bool { return ty.IsListType() || ty.IsTupleType() }

func (Run) length(args []cty.Value) (cty.Value, bool) {
	if len(args) != 1 || !isOrdered(args[0].Type()) && !args[0].Type().IsMapType() {
		return cty.NilVal, false
	}
	return Count(args[0].LengthInt()), true
}

func (Run) element(args []cty.Value) (cty.Value, bool) {
	if len(args) != 2 || !isOrdered(args[0].Type()) || args[1].Type() != cty.Number {
		return cty.NilVal, false
	}
	n := int64(args[0].LengthInt())
	i, accuracy := args[1].AsBigFloat().Int64()
	if n == 0 || accuracy != big.Exact {
		return cty.NilVal, false
	}
	return args[0].Index(Count(int((i%n + n) % n))), true
}

func (r Run) contains(args []cty.Value) (cty.Value, bool) {
	if len(args) != 2 || !values.IsSequence(args[0].Type()) {
		return cty.NilVal, false
	}
	all, one := r.survey(args[0]), r.survey(args[1])
	if all.Irregular || one.Irregular || !r.Step(all.Visit/4) {
		return cty.NilVal, false
	}
	return cty.BoolVal(slices.ContainsFunc(r.Elements(args[0]), func(elem cty.Value) bool { return r.Equal(elem, args[1]) })), true
}

func mapText(change func(string) string) fastPath {
	return func(r Run, args []cty.Value) (cty.Value, bool) {
		if len(args) != 1 || args[0].Type() != cty.String {
			return cty.NilVal, false
		}
		text := args[0].AsString()
		if !r.Step(2+len(text)/16+2*TextSteps(text)) || !r.Produce(len(text)) {
			return cty.NilVal, false
		}
		return cty.StringVal(change(text)), true
	}
}

// merge takes the calls that give an object: those with an object among their
// arguments.
func (r Run) merge(args []cty.Value) (cty.Value, bool) {
	const entrySteps = 12
	if !slices.ContainsFunc(args, func(v cty.Value) bool { return v.Type().IsObjectType() }) ||
		slices.ContainsFunc(args, func(v cty.Value) bool { return !values.IsMapping(v.Type()) }) {
		return cty.NilVal, false
	}
	attrs := map[string]cty.Value{}
	for _, arg := range args {
		steps := entrySteps
		add := func(name string, v cty.Value) {
			attrs[name] = v
			steps += entrySteps + 6*TextSteps(name)
		}
		if ty := arg.Type(); ty.IsObjectType() {
			for name := range ty.AttributeTypes() {
				add(name, arg.GetAttr(name))
			}
		} else {
			for name, elem := range values.Entries(arg) {
				add(name, elem)
			}
		}
		if !r.Step(steps) {
			return cty.NilVal, false
		}
	}
	return cty.ObjectVal(attrs), r.Produce(MappingSize(len(attrs)))
}

var smallCounts = func() (table [256]cty.Value) {
	for i := range table {
		table[i] = cty.NumberIntVal(int64(i))
	}
	return table
}()

// Count returns n as go-cty gives a length or an index, which is with less
// precision than a literal has.
func Count(n int) cty.Value {
	if n < len(smallCounts) {
		return smallCounts[n]
	}
	return cty.NumberIntVal(int64(n))
}
