package gohcl

import (
	"errors"
	"reflect"
	"strconv"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/constraint"
	"github.com/hcl/hcl/internal/describe"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/secret"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// value decodes the input into dst.
func (d *decoder) value(plan *valuePlan, in input, dst reflect.Value) {
	if d.read(plan, &in) {
		d.store(plan, in, dst)
	}
}

// store decodes an input that [decoder.read] has prepared.
func (d *decoder) store(plan *valuePlan, in input, dst reflect.Value) {
	before := d.errors
	if plan.isSecret && in.state == evaluated {
		in.set(in.marked().Mark(secret.Mark))
	}
	switch {
	case plan.kind == kindBroken:
		d.report(errTarget.New(plan.err))
	case in.wouldExpose(plan):
		d.reject(in, errExposed)
	case plan.kind.takesAnyValue() && !d.obeys(plan.rule, in, in.val):
		// That is reported. A scalar's rule has to wait until the value is converted.
	case plan.kind == kindCty:
		dst.Set(reflect.ValueOf(d.detachValue(secret.Reveal(in.marked()))))
	case in.isNull() && !plan.kind.isUnevaluated():
		d.storeNull(plan, in, dst)
		return
	case plan.kind == kindPointer:
		d.pointer(plan, in, dst)
	case plan.kind.isUnevaluated():
		d.expression(plan, in, dst)
	case in.state == evaluated && !in.val.IsKnown():
		d.reject(in, errUnknown)
	case plan.underlying != nil:
		d.underlyingFirst(plan, in, dst)
	default:
		d.storeKnown(plan, in, dst)
	}
	if plan.validates && d.okSince(before) {
		d.reportErrors(in, errInvalid, validate(plan.fields, dst)...)
	}
}

// obeys reports whether rule allows v, which is in's value in the type that the
// rule is for. If not, it says why.
func (d *decoder) obeys(rule *constraint.Rule, in input, v cty.Value) bool {
	if rule.Check(d.run, "", in.expr, v) == nil { // most values pass, and need no name
		return true
	}
	name := d.subject()
	if len(d.path) > 0 && !d.path[len(d.path)-1].isKey {
		name = pathText(d.path) // as the checker has it
	}
	d.report(rule.Check(d.run, name, d.culprit(in), v.WithMarks(in.marks))...)
	return false
}

// storeKnown stores an input that is known and is not null.
func (d *decoder) storeKnown(plan *valuePlan, in input, dst reflect.Value) {
	if plan.uniform != cty.NilType && !d.convert(&in, plan.uniform) {
		return
	}
	switch plan.kind {
	case kindSlice, kindArray:
		if plan.isBytes && in.state == evaluated && in.val.Type() == cty.String {
			dst.SetBytes([]byte(in.val.AsString()))
		} else {
			d.sequence(plan, in, dst)
		}
	case kindJSON:
		d.rawJSON(in, dst)
	case kindMap, kindStruct:
		if items, ok := d.itemsOf(in); ok {
			d.object(plan, in, items, dst)
		}
	case kindAny:
		d.anyValue(in, dst)
	default:
		d.scalar(plan, in, dst)
	}
}

func (d *decoder) storeNull(plan *valuePlan, in input, dst reflect.Value) {
	switch {
	case plan.nullGoesInside:
		d.store(plan.elem, in, pointee(dst))
	case plan.holdsNull():
		dst.SetZero()
	default:
		d.reject(in, errNull)
	}
}

func (d *decoder) pointer(plan *valuePlan, in input, dst reflect.Value) {
	d.noticeNull(plan, &in)
	if in.isNull() {
		dst.SetZero()
		return
	}
	wasNil, before := dst.IsNil(), d.errors
	d.store(plan.elem, in, pointee(dst))
	if wasNil && d.errors > before {
		dst.SetZero()
	}
}

// noticeNull finds out whether the expression for an Unmarshaler is null, where
// null would mean that there is nothing to call it for. An expression that fails
// is left for the Unmarshaler, which may not mean to evaluate it.
func (d *decoder) noticeNull(plan *valuePlan, in *input) {
	if in.state == unread && plan.base().kind == kindCustom {
		in.state = notNull
		if v, diags := in.expr.Value(d.ctx); len(diags) == 0 && v.IsNull() {
			in.set(v)
		}
	}
}

// expression stores an input unevaluated, or lets dst decode it.
func (d *decoder) expression(plan *valuePlan, in input, dst reflect.Value) {
	expr := in.expr
	if in.depth > 0 { // a part of a computed value has no expression of its own
		expr = hcl.StaticExpr(secret.Reveal(in.marked()), in.expr.Range())
	}
	switch {
	case plan.kind == kindCustom:
		err := dst.Addr().Interface().(Unmarshaler).UnmarshalHCL(expr, eval.Revealing(d.ctx))
		d.reportErrors(in, errRefused, splitJoined(err)...)
	case reflect.TypeOf(expr).AssignableTo(plan.typ):
		dst.Set(reflect.ValueOf(expr))
	default:
		d.reject(in, errWrongValue, "written as an expression in the native syntax", "given in another way")
	}
}

// underlyingFirst tries a text type's underlying type, and then its text form.
func (d *decoder) underlyingFirst(plan *valuePlan, in input, dst reflect.Value) {
	kept, before := len(d.diags), d.errors
	d.storeKnown(plan.underlying, in, dst)
	if d.errors > before && in.val.Type().IsPrimitiveType() {
		d.diags, d.errors = d.diags[:kept], before
		d.storeKnown(plan, in, dst)
	}
}

// convert converts in to ty, and reports whether it could.
func (d *decoder) convert(in *input, ty cty.Type) bool {
	v, err := d.run.Convert(in.marked(), ty)
	if err == nil {
		in.set(v)
		return true
	}
	var at cty.PathError
	if errors.As(err, &at) && in.depth == 0 {
		in.expr = eval.Blame(in.expr, at.Path)
	}
	d.reject(*in, errRefused, values.ErrorText(err))
	return false
}

// sequence decodes a slice or an array, and changes dst only if all is well.
func (d *decoder) sequence(plan *valuePlan, in input, dst reflect.Value) {
	length := len(in.items)
	if in.state == evaluated {
		if !values.IsSequence(in.val.Type()) {
			d.mismatch(in, "a list")
			return
		}
		length = in.val.LengthInt()
	}
	if !d.payForSlice(plan.elem.typ, length) {
		return
	}
	var fresh reflect.Value
	switch {
	case plan.kind == kindSlice:
		fresh = reflect.MakeSlice(plan.typ, length, length)
	case length == plan.typ.Len():
		fresh = reflect.New(plan.typ).Elem()
	default:
		d.reject(in, errWrongValue, "a list of "+describe.Count(plan.typ.Len(), "element"), strconv.Itoa(length))
		return
	}
	before := d.errors
	d.elements(plan.elem, in, fresh)
	if d.okSince(before) {
		dst.Set(fresh)
	}
}

func (d *decoder) elements(plan *valuePlan, in input, dst reflect.Value) {
	before := d.errors
	decode := func(i int, elem input) bool {
		if !d.descend(&in, step{index: i, isIndex: true}, before) {
			return false
		}
		d.value(plan, elem, dst.Index(i))
		d.pop()
		return true
	}
	if in.state == writtenList {
		for i := range in.items {
			if text, ok := quotedText(plan, in.items[i].expr); ok {
				dst.Index(i).SetString(d.detach(text))
			} else if !decode(i, input{expr: in.items[i].expr}) {
				return
			}
		}
		return
	}
	for i, v := range values.Elements(in.val) {
		if !decode(i, in.part(v)) {
			return
		}
	}
}
