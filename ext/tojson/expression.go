package tojson

import (
	"bytes"
	"strconv"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// expression writes the shape of a list or object before it tries to evaluate
// anything, so that no part is evaluated more than once.
func (w *writer) expression(expr hclsyntax.Expression) {
	switch e := expr.(type) {
	case *hclsyntax.ParenthesesExpr:
		w.expression(e.Expression)
		return
	case *hclsyntax.TemplateWrapExpr:
		w.expression(e.Wrapped)
		return
	case *hclsyntax.TupleConsExpr:
		w.tuple(e)
		return
	case *hclsyntax.ObjectConsExpr:
		if keys, ok := w.distinctKeys(e); ok {
			w.items(keys, e.Items)
			return
		}
	}
	start := len(w.out)
	if v, ok := w.constant(expr); !ok || !w.value(v) {
		w.out = w.out[:start]
		w.string(w.template(expr))
	}
}

func (w *writer) tuple(e *hclsyntax.TupleConsExpr) {
	w.byte('[')
	for _, elem := range e.Exprs {
		w.separate()
		w.expression(elem)
	}
	w.byte(']')
}

func (w *writer) items(keys []string, items []hclsyntax.ObjectConsItem) {
	w.byte('{')
	for i, item := range items {
		w.name(literal(keys[i]))
		w.expression(item.ValueExpr)
	}
	w.byte('}')
}

// distinctKeys returns an object's keys if they are constant and all differ. Any
// other object must stay native, where a repeated key is not an error.
func (w *writer) distinctKeys(e *hclsyntax.ObjectConsExpr) ([]string, bool) {
	keys, seen := make([]string, len(e.Items)), make(map[string]bool, len(e.Items))
	for i, item := range e.Items {
		key, ok := w.constant(item.KeyExpr)
		if !ok || key.IsNull() {
			return nil, false
		}
		key, err := w.run.Convert(key, cty.String)
		if err != nil || seen[key.AsString()] {
			return nil, false
		}
		keys[i] = key.AsString()
		seen[keys[i]] = true
	}
	return keys, true
}

// constant returns the value of expr if that is the same in every context. An
// expression that fails is not constant, so it will fail when the JSON is read.
func (w *writer) constant(expr hclsyntax.Expression) (cty.Value, bool) {
	if len(expr.Variables()) > 0 || hasCall(expr) {
		return cty.NilVal, false
	}
	v, diags := expr.Value(w.ctx)
	return v, !diags.HasErrors() && v.IsKnown() && !v.IsMarked() && w.run.Keep(v)
}

func hasCall(expr hclsyntax.Expression) (found bool) {
	hclsyntax.VisitAll(expr, func(node hclsyntax.Node) hcl.Diagnostics {
		_, isCall := node.(*hclsyntax.FunctionCallExpr)
		found = found || isCall
		return nil
	})
	return found
}

// value writes v, and reports whether JSON has a form for all of it.
func (w *writer) value(v cty.Value) bool {
	switch ty := v.Type(); {
	case v.IsMarked() || !v.IsKnown():
		return false
	case v.IsNull():
		w.out = append(w.out, "null"...)
	case ty == cty.Bool:
		w.out = strconv.AppendBool(w.out, v == cty.True)
	case ty == cty.String:
		w.string(literal(v.AsString()))
	case ty == cty.Number:
		return w.number(v)
	case values.IsSequence(ty):
		return w.elements(v)
	default:
		return values.IsMapping(ty) && w.entries(v)
	}
	return true
}

func (w *writer) elements(v cty.Value) bool {
	w.byte('[')
	for _, elem := range values.Elements(v) {
		if w.separate(); !w.value(elem) {
			return false
		}
	}
	w.byte(']')
	return true
}

func (w *writer) entries(v cty.Value) bool {
	w.byte('{')
	for key, elem := range values.Entries(v) {
		if w.name(literal(key)); !w.value(elem) {
			return false
		}
	}
	w.byte('}')
	return true
}

// number writes a finite number in full. A huge one takes an exponent, since a
// parser refuses a run of digits that it cannot hold exactly.
func (w *writer) number(v cty.Value) bool {
	const alwaysExact = 150 // digits
	f := v.AsBigFloat()
	if f.IsInf() {
		return false
	}
	text := values.AppendNumber(nil, f)
	if len(text) > alwaysExact && f.IsInt() {
		digits := bytes.TrimRight(text, "0")
		text = strconv.AppendInt(append(digits, 'e'), int64(len(text)-len(digits)), 10)
	}
	w.out = append(w.out, text...)
	return w.run.Step(len(text)) && w.run.Produce(len(text))
}
