package hclsyntax

import (
	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
)

// Prices in steps, beyond the one step that every expression costs.
const (
	diagnosticSteps = 32
	loopSteps       = 4  // starting a loop or a splat
	contextSteps    = 6  // making an hcl.EvalContext with its variables
	markSteps       = 12 // go-cty copies a value's marks at every turn
	arithmeticSteps = 6  // an operator on known values
	unknownSteps    = 30 // an operator or refinement that go-cty works out
	mappingSteps    = 6  // making an object
	attributeSteps  = 4  // and each of its attributes
)

// step charges for n units of work, and reports whether to go on. Steps reach
// the run in batches, as it may be shared.
func (ev *evaluator) step(n int) bool {
	const batch = 256
	if ev.steps += n; ev.steps >= batch {
		return ev.settle()
	}
	return !ev.run.Spent()
}

func (ev *evaluator) settle() bool {
	steps := ev.steps
	ev.steps = 0
	return ev.run.Step(steps)
}

// member evaluates an expression whose value becomes part of a larger one.
func (ev *evaluator) member(expr Expression) cty.Value {
	v := ev.value(expr)
	if !paysForItself(expr) {
		ev.run.Keep(v)
	}
	return v
}

// paysForItself reports whether evaluating expr charges for all of its value.
// Measuring such a value again would make nested constructors quadratic.
func paysForItself(expr Expression) bool {
	switch e := expr.(type) {
	case *TupleConsExpr, *ObjectConsExpr, *ForExpr:
		return true
	case *ParenthesesExpr:
		return paysForItself(e.Expression)
	}
	return false
}

// makeTuple returns the tuple of elems, which have been paid for.
func (ev *evaluator) makeTuple(elems []cty.Value) cty.Value {
	if len(elems) == 0 {
		return cty.EmptyTupleVal
	}
	if !ev.run.Produce(eval.SequenceSize + eval.ElementSize*len(elems)) {
		return cty.DynamicVal
	}
	return cty.TupleVal(elems)
}

// makeList is makeTuple for one or more elements of the same type.
func (ev *evaluator) makeList(elems []cty.Value) cty.Value {
	if !ev.run.Produce(eval.SequenceSize + eval.ElementSize*len(elems)) {
		return cty.DynamicVal
	}
	return cty.ListVal(elems)
}

// makeObject returns the object of attrs, whose values have been paid for.
func (ev *evaluator) makeObject(attrs map[string]cty.Value, keyBytes int) cty.Value {
	if len(attrs) == 0 {
		return cty.EmptyObjectVal
	}
	if !ev.step(mappingSteps+attributeSteps*len(attrs)) || !ev.run.Produce(eval.MappingSize(len(attrs))+keyBytes) {
		return cty.DynamicVal
	}
	return cty.ObjectVal(attrs)
}

// convert converts v under the run's rules, and pays for it.
func (ev *evaluator) convert(v cty.Value, ty cty.Type) (cty.Value, error) {
	from := v.Type()
	if ty == cty.DynamicPseudoType || ty.IsPrimitiveType() && from == ty {
		return v, nil
	}
	if ty.IsPrimitiveType() && from.IsPrimitiveType() && from != cty.String {
		ev.step(arithmeticSteps)
		return ev.run.Convert(v, ty) // there is nothing to measure
	}
	return ev.run.Coerce(v, ty)
}
