package json

import (
	"strconv"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// Value evaluates the expression. Strings are templates unless ctx is nil.
func (e *expression) Value(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	ev := evaluator{document: e.doc, literal: eval.LiteralOnly(ctx)}
	if ctx == nil || e.isLiteralScalar() {
		v := ev.value(e.node) // it is no larger than its source, so it needs no budget
		return v, ev.diags
	}
	ev.run = eval.Join(ctx)
	ev.ctx = ev.run.Below(1).Adopt(ctx)
	v := ev.run.Release(ev.value(e.node), ctx)
	bound := ev.run.Checked(v, budget.Exactly(ev.size.Size()))
	if ev.run.Spent() {
		return cty.DynamicVal, ev.run.End(nil, e.StartRange())
	}
	ev.run.Evaluated(v, bound)
	return v, ev.run.End(ev.diags, hcl.Range{})
}

// Text implements jsonview.Expression.
func (e *expression) Text() (string, bool) {
	if !e.isIntact(kindString) || !e.isLiteralScalar() {
		return "", false
	}
	return cty.NormalizeString(e.doc.unquoted(e.node)), true
}

// Numeral implements jsonview.Expression.
func (e *expression) Numeral() (string, bool) {
	if !e.isIntact(kindNumber) {
		return "", false
	}
	return e.doc.text(e.node), true
}

func (e *expression) isIntact(k kind) bool {
	n := &e.doc.nodes[e.node]
	return n.kind == k && !n.damaged
}

// isLiteralScalar reports whether e is no container, and surely no template.
func (e *expression) isLiteralScalar() bool {
	if n := &e.doc.nodes[e.node]; n.kind == kindString {
		return !n.escaped && !mayBeTemplate(e.doc.inner(e.node))
	}
	return !e.kind().isContainer()
}

// An evaluator holds the state of one call of Value.
type evaluator struct {
	*document
	literal bool // strings are not templates
	diags   hcl.Diagnostics

	// These are unset where there can be no template, and so need be no budget.
	ctx  *hcl.EvalContext
	run  eval.Run
	size budget.Bound // of everything evaluated so far
}

func (ev *evaluator) value(i int32) cty.Value {
	n := &ev.nodes[i]
	if n.damaged {
		return cty.DynamicVal
	}
	if hasBudget := ev.ctx != nil; hasBudget && !ev.pay(i) {
		return cty.DynamicVal
	}
	switch n.kind {
	case kindString:
		return ev.string(i)
	case kindNumber:
		number, _ := values.ParseNumber(ev.text(i), ev.limits.MaxDigits) // the parser has checked it
		ev.size.Add(budget.Exactly(values.ScalarSize(number)), 0)        // a short exponent can stand for many digits
		return number
	case kindObject:
		return ev.object(i)
	case kindArray:
		return ev.tuple(i)
	case kindTrue, kindFalse:
		return cty.BoolVal(n.kind == kindTrue)
	case kindNull:
		return cty.NullVal(cty.DynamicPseudoType)
	}
	return cty.DynamicVal
}

// pay pays for the value of a node, apart from any template in it.
func (ev *evaluator) pay(i int32) bool {
	kind, text := ev.nodes[i].kind, ""
	if !kind.isContainer() {
		text = ev.text(i)
	}
	ev.size.Add(budget.Bound{}, len(text))
	if kind == kindObject && ev.run.Shared() { // in a run of its own it cannot be repeated
		return ev.run.Charge(budget.Mapping, 1)
	}
	return ev.run.Charge(budget.Element, 1)
}

func (ev *evaluator) string(i int32) cty.Value {
	text := ev.unquoted(i)
	if ev.literal || !mayBeTemplate(text) {
		return cty.StringVal(text)
	}
	if !ev.run.Charge(budget.Parse, len(text)) {
		return cty.DynamicVal
	}
	limits := ev.limits
	limits.Context = ev.ctx.Options().Context
	template, diags := ev.template(i, text, limits)
	ev.diags = append(ev.diags, diags...)
	if template == nil {
		ev.run.Absorb(diags)
		const attempts = 3 // the parser tries again, to find every mistake and to test its cure
		ev.run.Charge(budget.Diagnostic, attempts)
		return cty.DynamicVal
	}
	v, diags := template.Value(ev.ctx)
	ev.diags = append(ev.diags, diags...)
	ev.size.Add(eval.AsElement(v, ev.run.BoundOf(v)), 0)
	return v
}

func (ev *evaluator) tuple(i int32) cty.Value {
	elems := make([]cty.Value, 0, ev.length(i))
	for element := range ev.elements(i) {
		elems = append(elems, ev.value(element))
	}
	return cty.TupleVal(elems)
}

// object gives a value that carries the marks of its keys. If any key is
// unknown, so is the object's type.
func (ev *evaluator) object(i int32) cty.Value {
	attrs := make(map[string]cty.Value, ev.length(i))
	var marks []cty.ValueMarks
	known := true
	for name := range ev.names(i) {
		key, keyMarks := ev.key(name)
		ev.size.Add(budget.Exactly(values.ScalarSize(key)), 0)
		v := ev.value(name + 1)
		if len(keyMarks) > 0 {
			marks = append(marks, keyMarks)
		}
		if !key.IsKnown() {
			known = false
		} else if !key.IsNull() {
			ev.define(attrs, name, key.AsString(), v, len(marks) > 0)
		}
	}
	if !known {
		return cty.DynamicVal.WithMarks(marks...)
	}
	return cty.ObjectVal(attrs).WithMarks(marks...)
}

// key returns a string, which is null after an error of its own, and its marks.
func (ev *evaluator) key(name int32) (cty.Value, cty.ValueMarks) {
	key, marks := ev.string(name).Unmark()
	ty := key.Type()
	mayBeText := ty.IsPrimitiveType() || ty == cty.DynamicPseudoType
	switch {
	case key.IsNull():
		ev.report(errNullKey, name)
	case ty == cty.String:
		return key, marks
	case mayBeText && !key.IsKnown():
		return cty.UnknownVal(cty.String), marks
	default:
		if text, err := (values.Converter{}).Convert(key, cty.String); err == nil {
			return text, marks
		}
		ev.report(errKeyType, name, ty.FriendlyName())
	}
	return cty.NullVal(cty.String), marks
}

// define adds an attribute unless it is a repeat, which it does not name if
// that could reveal a marked key.
func (ev *evaluator) define(attrs map[string]cty.Value, name int32, key string, v cty.Value, hidden bool) {
	switch _, repeated := attrs[key]; {
	case !repeated:
		attrs[key] = v
	case hidden:
		ev.report(errRepeatedKey, name, "like this one")
	default:
		ev.report(errRepeatedKey, name, strconv.Quote(diag.Clip(key)))
	}
}

func (ev *evaluator) report(message *diag.Message, i int32, args ...any) {
	d := message.At(ev.rangeOf(i), args...)
	d.Expression, d.EvalContext = ev.expression(i), ev.ctx
	ev.diags = append(ev.diags, d)
}
