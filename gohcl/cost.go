package gohcl

// This file has all that the decoder charges to the budget for its own work.
// Evaluating, converting and printing a value pay for themselves. A result of
// false means that the budget is spent.

import (
	"reflect"

	"github.com/hcl/hcl/internal/budget"
)

// payForBody pays for sorting a body's items, which takes about as long as building
// an object, and for the Go value of type t that they fill.
func (d *decoder) payForBody(t reflect.Type) bool {
	return d.run.Pay(budget.Mapping.For(1)) && d.run.Produce(int(t.Size()))
}

// payForSlice pays for the memory of length Go values of type elem.
func (d *decoder) payForSlice(elem reflect.Type, length int) bool {
	return d.run.Produce(budget.Times(length, int(elem.Size())))
}

// payForMaps pays for Go maps that have no body of their own to pay for them.
func (d *decoder) payForMaps(count int) bool { return d.run.Charge(budget.Mapping, count) }

// payForText pays for bytes that the result has and the source does not.
func (d *decoder) payForText(size int) bool { return d.run.Charge(budget.Text, size) }

// payForParts pays for handling so many elements or attributes.
func (d *decoder) payForParts(count int) bool { return d.run.Step(count) }

// payForRepeatedParts pays for the items of a list or an object that is written in
// a dynamic block. The source's size is no bound on those, as the block repeats.
func (d *decoder) payForRepeatedParts(parts []item) bool {
	work := budget.Element
	if len(parts) > 0 && parts[0].key != nil {
		work = budget.Entry
	}
	return d.payForParts(len(parts)) && d.run.Charge(work, len(parts))
}

// payForDiagnostic bounds their number: dynamic blocks can repeat a mistake without end.
func (d *decoder) payForDiagnostic() bool { return d.run.Charge(budget.Diagnostic, 1) }
