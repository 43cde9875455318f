package gohcl

// A list or object that is written out in the source is not evaluated whole:
// each of its expressions is decoded in turn. That builds no values in between,
// puts each error at its element, and hands an Unmarshaler its own expression.

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/describe"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/values"
	"github.com/hcl/hcl/json"
	"github.com/zclconf/go-cty/cty"
)

// An input is something to decode: an expression, or a part of its value.
type input struct {
	expr  hcl.Expression
	depth int // how many of the path's last steps lead from expr's value to val

	state inputState
	val   cty.Value      // unmarked
	marks cty.ValueMarks // of val and of all that it is part of

	elems []hcl.Expression
	items []item
}

var null = cty.NullVal(cty.DynamicPseudoType)

type inputState uint8

const (
	unread        inputState = iota
	evaluated                // val is set
	writtenList              // elems is set
	writtenObject            // items is set
)

// An item is one attribute of an object. It has expressions if the object is
// written out, and otherwise a value.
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
	const maxDigitsShown = 25
	switch ty := in.val.Type(); {
	case values.IsSequence(ty):
		return "a list"
	case values.IsMapping(ty):
		return "an object"
	case ty == cty.Number && in.marks == nil:
		if text := values.NumberText(in.val); len(text) <= maxDigitsShown {
			return text
		}
	}
	return diag.Clip(describe.Value(in.marked()))
}

// read takes in as far as plan needs it, and reports whether that worked.
func (d *decoder) read(plan *valuePlan, in *input) bool {
	if in.state != unread {
		return true
	}
	switch plan = plan.base(); {
	case plan.kind.isLazy() || plan.kind == kindBroken:
		return true
	case plan.uniform != cty.NilType:
	case plan.kind == kindSlice || plan.kind == kindArray:
		if readList(in) {
			return true
		}
	case plan.kind == kindMap || plan.kind == kindStruct:
		if d.readObject(in) {
			return true
		}
	}
	// A cty.Value takes even the placeholder that comes with an error.
	return d.evaluate(in) || plan.kind == kindCty && !d.run.Spent()
}

func (d *decoder) evaluate(in *input) bool {
	v, diags := in.expr.Value(d.ctx)
	if v == cty.NilVal { // a hand-built expression can give this
		v = null
	}
	if in.set(v); len(diags) > 0 {
		if d.report(diags...); diags.HasErrors() {
			return false
		}
	}
	if !d.run.Keep(v) {
		d.run.Locate(in.expr.Range())
		return false
	}
	return true
}

// readList and readObject know the two syntaxes only. The parts of any other
// expression might evaluate without something that the whole adds to them.

func readList(in *input) bool {
	if list, ok := in.expr.(*hclsyntax.TupleConsExpr); ok {
		in.elems = list.ExprList()
	} else if list, ok := in.expr.(staticList); ok && json.IsJSONExpression(in.expr) {
		in.elems = list.ExprList()
	}
	if in.elems != nil {
		in.state = writtenList
	}
	return in.elems != nil
}

type (
	staticList   interface{ ExprList() []hcl.Expression }
	staticObject interface{ ExprMap() []hcl.KeyValuePair }
)

// readObject leaves to the evaluator any object with a key that is repeated or
// is not a plain string or number, since each syntax has rules for those.
func (d *decoder) readObject(in *input) bool {
	items := writtenItems(in.expr)
	for i := range items {
		key, diags := items[i].key.Value(d.ctx)
		if isPlain(key, cty.Number) {
			key, _ = d.run.Convert(key, cty.String)
		}
		if len(diags) > 0 || !isPlain(key, cty.String) {
			return false
		}
		items[i].name = key.AsString()
	}
	if items == nil || hasRepeats(items) {
		return false
	}
	in.state, in.items = writtenObject, items
	return true
}

// writtenItems returns the items of expr, as yet without names, or nil.
func writtenItems(expr hcl.Expression) []item {
	var items []item
	if object, ok := expr.(*hclsyntax.ObjectConsExpr); ok {
		items = make([]item, len(object.Items))
		for i, it := range object.Items {
			items[i].key, items[i].expr = it.KeyExpr, it.ValueExpr
		}
	} else if object, ok := expr.(staticObject); ok && json.IsJSONExpression(expr) {
		for _, pair := range object.ExprMap() {
			items = append(items, item{key: pair.Key, expr: pair.Value})
		}
	}
	return items
}

// isPlain reports whether v is a known, unmarked, non-null value of type ty.
func isPlain(v cty.Value, ty cty.Type) bool {
	return v.Type() == ty && !v.IsMarked() && v.IsKnown() && !v.IsNull()
}

func hasRepeats(items []item) bool {
	seen := make(map[string]struct{}, len(items))
	for i := range items {
		if seen[items[i].name] = struct{}{}; len(seen) <= i {
			return true
		}
	}
	return false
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

// enter pays for one step into in, and takes it. It reports whether to go on,
// which is not so after an error since mark in a computed value: its parts all
// have the same source, and one error there is enough.
func (d *decoder) enter(in *input, s step, mark int) bool {
	if !d.run.Step(1) || in.state == evaluated && d.errors > mark {
		return false
	}
	s.hidden = in.marks != nil
	d.push(s)
	return true
}
