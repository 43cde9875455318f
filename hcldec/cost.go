package hcldec

// This file has all that a decode pays for. Evaluating, converting and calling pay
// for themselves. The root body is read once, so only blocks are charged for.

import (
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
)

// A bodyCost is what applying a scope's spec to one body takes, apart from the
// expressions. It is added up as the spec is compiled.
type bodyCost struct {
	specs  int
	memory int // of the result
}

// add counts spec itself, leaving aside the specs within it.
func (c *bodyCost) add(spec Spec) {
	c.specs++
	c.memory += budget.Element.Memory(1)
	if object, ok := spec.(ObjectSpec); ok {
		c.memory += budget.MappingMemory(len(object))
	}
}

// payForBody pays for reading one block's body, and reports whether to go on.
func (s *scope) payForBody() bool {
	const stepsPerSpec = 2 // to find its items, and to make its value
	return s.run.Step(stepsPerSpec*s.cost.specs) && s.run.Produce(s.cost.memory)
}

// payForCompiled pays for keeping the compiled forms of n specs, each of which
// takes about the memory of an empty object.
func (d *decoder) payForCompiled(n int) { d.run.Produce(budget.Mapping.Memory(n)) }

// payForLabels pays for what a [RemainSpec] makes of n labels, and reports whether
// to go on. Each becomes a branch, and then an object.
func (d *decoder) payForLabels(n int) bool { return d.run.Charge(budget.Mapping, 2*n) }

// keep pays for a value that becomes part of the result.
func (d *decoder) keep(v cty.Value) cty.Value {
	if !d.run.Keep(v) {
		return cty.DynamicVal
	}
	return v
}

// keepSize is keep for a value whose size is known. It reports whether to go on.
func (d *decoder) keepSize(size int) bool { return d.run.Retain(size) }

// setOf pays for the set of elems, which have one type, and returns it.
func setOf(run eval.Run, elems []cty.Value) cty.Value {
	if !run.PayForSet(elems) {
		return cty.DynamicVal
	}
	return cty.SetVal(elems)
}
