package gohcl

import (
	"math"
	"strconv"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/compact"
	"github.com/hcl/hcl/internal/describe"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/secret"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// An input is something to decode: an expression, or a part of its value.
type input struct {
	expr  hcl.Expression
	depth int // how many of the path's last steps lead from expr's value to val

	state inputState
	val   cty.Value      // unmarked
	marks cty.ValueMarks // of val and of all that it is part of

	items []item
}

var null = cty.NullVal(cty.DynamicPseudoType)

type inputState uint8

const (
	unread        inputState = iota
	notNull                  // the expression is still to be read, but will not be null
	evaluated                // val is set
	writtenList              // items is set, without names
	writtenObject            // items is set
)

// An item is one attribute of an object, or one element of a list. It has
// expressions if that is written out, and otherwise a value.
type item struct {
	name      string
	key, expr hcl.Expression
	val       cty.Value
}

func (in *input) isNull() bool { return in.state == evaluated && in.val.IsNull() }

func (in *input) set(v cty.Value) {
	in.state, in.val = evaluated, v
	if v.IsMarked() {
		in.val, in.marks = v.Unmark()
	}
}

// marked returns the value with its marks back on.
func (in *input) marked() cty.Value {
	if in.marks == nil {
		return in.val
	}
	return in.val.WithMarks(in.marks)
}

// wouldExpose reports whether the value comes from a Secret, and plan would keep it
// as something else. A bool says too little to count.
func (in *input) wouldExpose(plan *valuePlan) bool {
	takesWhole := plan.kind == kindCty || plan.kind == kindJSON // any other decodes its parts one by one
	if in.marks == nil && !takesWhole {
		return false
	}
	if in.state != evaluated || in.val.IsNull() {
		return false
	}
	if kind := plan.base().kind; plan.isSecret || kind == kindBool || kind.isUnevaluated() {
		return false
	}
	if _, isSealed := in.marks[secret.Sealed]; isSealed {
		return true
	}
	return takesWhole && secret.HoldsSealed(in.val)
}

// part returns the input for v, which is one step inside in's value.
func (in *input) part(v cty.Value) input {
	part := input{expr: in.expr, depth: in.depth + 1}
	if in.marks != nil {
		v = v.WithMarks(in.marks)
	}
	part.set(v)
	return part
}

// of returns the input for the value of one of in's items.
func (in *input) of(it *item) input {
	if it.expr != nil {
		return input{expr: it.expr}
	}
	return in.part(it.val)
}

// describe puts the value into a few words, and keeps a marked one hidden.
func (in *input) describe() string {
	switch ty := in.val.Type(); {
	case values.IsSequence(ty):
		return "a list"
	case values.IsMapping(ty):
		return "an object"
	case ty == cty.Number && in.marks == nil:
		return describeNumber(in.val)
	}
	return diag.Clip(describe.Value(in.marked()))
}

// describeNumber avoids printing all of a long number, which is slow.
func describeNumber(v cty.Value) string {
	f := v.AsBigFloat()
	switch x, _ := f.Float64(); {
	case f.IsInt() && math.Abs(x) < 1e25:
		return values.NumberText(v)
	case math.IsInf(x, 0) != f.IsInf() || x == 0:
		return "a number of that size"
	default:
		return strconv.FormatFloat(x, 'g', -1, 64)
	}
}

// read evaluates the input, or only lists its parts or leaves it as it is, if that
// is all that plan needs. It reports whether there is something to store.
func (d *decoder) read(plan *valuePlan, in *input) bool {
	if in.state != unread {
		return true
	}
	if node, isCompact := in.expr.(*compact.Node); isCompact && d.readDirect(plan, node, in) {
		return true
	}
	plan = plan.base()
	switch {
	case plan.kind.isUnevaluated() || plan.kind == kindBroken:
		return true
	case plan.uniform != cty.NilType: // the whole has to be converted
	case plan.kind.isSequence():
		if d.readList(in) {
			return true
		}
	case plan.kind == kindMap || plan.kind == kindStruct:
		if d.readObject(in) {
			return true
		}
	}
	if d.evaluate(in) {
		return true
	}
	// A cty.Value takes even the placeholder that comes with an error.
	return plan.kind == kindCty && !d.run.Spent()
}

// evaluate gives in its value, and reports whether that went without an error.
func (d *decoder) evaluate(in *input) bool {
	if v, ok := literal(in.expr); ok { // its cost is bounded by the source's size
		in.set(v)
		return true
	}
	v, diags := in.expr.Value(d.ctx)
	if v == cty.NilVal { // a hand-built expression can give this
		v = null
	}
	in.set(v)
	if len(diags) > 0 {
		d.report(diags...)
		if diags.HasErrors() {
			return false
		}
	}
	if !d.run.Keep(v) {
		d.run.Locate(in.expr.Range())
		return false
	}
	return true
}

// isPlainOfType reports whether v is a known, unmarked, non-null value of type ty.
func isPlainOfType(v cty.Value, ty cty.Type) bool {
	return v.Type() == ty && values.IsPlain(v)
}

// itemsOf returns the items of an object, or reports that in is not one.
func (d *decoder) itemsOf(in input) ([]item, bool) {
	if in.state == writtenObject {
		return in.items, true
	}
	if !values.IsMapping(in.val.Type()) {
		d.mismatch(in, "an object")
		return nil, false
	}
	items := make([]item, 0, in.val.LengthInt())
	for name, v := range values.Entries(in.val) {
		items = append(items, item{name: name, val: v})
	}
	return items, true
}

func (d *decoder) mismatch(in input, want string) { d.reject(in, errWrongValue, want, in.describe()) }

// descend adds s to the path, and reports whether to decode that part of in. before
// is how many errors there were when in was begun. A computed value stops at its
// first error, since its parts all have the same source.
func (d *decoder) descend(in *input, s step, before int) bool {
	if d.run.Spent() {
		return false
	}
	if in.state == evaluated {
		if d.errors > before || !d.payForParts(1) {
			return false
		}
	}
	s.hidden = in.marks != nil
	d.push(s)
	return true
}
