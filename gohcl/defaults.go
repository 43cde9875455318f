package gohcl

import (
	"reflect"
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// checkDefaults parses every default tag and tries it out, so that a bad one is
// found even while the files all set its attribute.
func (p *planner) checkDefaults() {
	for _, m := range p.valueMembers {
		if m.hasDefault {
			m.defaultExpr = parseDefault(m)
		}
	}
	for _, m := range p.valueMembers {
		if !m.hasDefault || p.err != nil {
			continue
		}
		d := newDecoder(nil)
		tried := reflect.New(m.typ).Elem()
		d.applyDefault(m, tried)
		callsMethod := m.value.kind == kindText || m.value.validates
		if m.value.kind.isScalar() && !callsMethod {
			m.decodedDefault = tried // copies of it share no memory
		}
		if errs := d.finish(hcl.Range{}).Errs(); len(errs) > 0 {
			detail := strings.TrimSuffix(errs[0].(*hcl.Diagnostic).Detail, ".")
			p.fail(typeErrorf(m.goName, "its default %q does not work: %s", m.defaultText, detail))
		}
	}
}

// parseDefault reads a default as text for a type that is written as text, and
// otherwise as an expression if it is a constant one.
func parseDefault(m *member) hcl.Expression {
	kind := m.value.base().kind
	isText := kind.isScalar() || kind == kindURL || kind == kindSecret
	if kind == kindFileMode { // as in Go, only a leading zero makes it octal
		isText = strings.HasPrefix(m.defaultText, "0")
	}
	if !isText {
		expr, diags := hclsyntax.ParseExpression([]byte(m.defaultText), m.goName, hcl.InitialPos)
		if !diags.HasErrors() && (kind == kindExpression || isConstant(expr)) {
			return expr
		}
	}
	return hcl.StaticExpr(cty.StringVal(m.defaultText), hcl.Range{Filename: m.goName})
}

func isConstant(expr hcl.Expression) bool {
	_, diags := expr.Value(nil)
	return !diags.HasErrors()
}

// applyDefault decodes m's default afresh, so that no two values share memory.
func (d *decoder) applyDefault(m *member, dst reflect.Value) {
	if slices.Contains(d.defaulting, m) {
		d.report(errTarget.New(typeErrorf(m.goName, "its default needs itself")))
		return
	}
	d.defaulting = append(d.defaulting, m)
	d.push(step{name: m.name})
	d.value(m.value, input{expr: m.defaultExpr}, dst)
	d.pop()
	d.defaulting = d.defaulting[:len(d.defaulting)-1]
}

// fillAbsent fills in a member of the struct parent that the source leaves out or
// sets to null. A value that the caller put there stays.
func (d *decoder) fillAbsent(m *member, parent reflect.Value) {
	switch {
	case m.defaultExpr != nil:
		switch dst := m.in(parent); {
		case !dst.IsZero():
		case m.decodedDefault.IsValid():
			dst.Set(m.decodedDefault)
		default:
			d.applyDefault(m, dst)
		}
	case m.nested() != nil:
		dst := m.in(parent)
		for _, inner := range m.nested().members() {
			d.fillAbsent(inner, dst)
		}
	}
}

// nested returns the plan of the struct that m holds directly, or nil.
func (m *member) nested() *structPlan {
	switch {
	case m.typ.Kind() != reflect.Struct:
		return nil
	case m.body != nil:
		return m.body.fields
	}
	return m.value.fields
}

// hasDefaults reports whether leaving m out can give it a value other than zero.
func (m *member) hasDefaults() bool {
	if s := m.nested(); s != nil && !m.hasDefault {
		return slices.ContainsFunc(s.members(), (*member).hasDefaults)
	}
	return m.hasDefault
}

// members returns the members that hold the struct's data.
func (s *structPlan) members() []*member {
	if s.remain == nil {
		return s.items
	}
	return append(slices.Clip(s.items), s.remain)
}

// defaultValue returns m's default as a value of type ty, or cty.NilVal if it
// has none that is constant.
func (m *member) defaultValue(ty cty.Type) cty.Value {
	if m.defaultExpr == nil || !isConstant(m.defaultExpr) {
		return cty.NilVal
	}
	v, _ := m.defaultExpr.Value(nil)
	if converted, err := (values.Converter{}).Convert(v, ty); err == nil {
		return converted
	}
	return v
}
