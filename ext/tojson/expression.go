package tojson

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/spell"
	"github.com/hcl/hcl/internal/terraform"
	"github.com/zclconf/go-cty/cty"
)

func (w *writer) attribute(expr hclsyntax.Expression) {
	if w.run.Strict() {
		w.diags = append(w.diags, hclsyntax.VisitAll(expr, w.repeatedKeys)...)
	}
	w.expression(expr)
}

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
		w.source(expr)
	}
}

// source writes an expression that has no value in JSON.
func (w *writer) source(expr hclsyntax.Expression) {
	text, missing := spell.Source(w.file.slice).Template(expr)
	for _, rng := range missing {
		w.diags = append(w.diags, errNoSource.At(rng))
	}
	if w.isData {
		w.diags = append(w.diags, errNotData.At(expr.Range()))
	}
	_, isString := expr.(*hclsyntax.TemplateExpr)
	isWrapped := !isString && missing == nil
	if isWrapped && w.reading.IsSource() {
		text = text[len("${") : len(text)-len("}")]
	}
	w.string(text)
}

// literal returns the string that stands for text in the place being written.
func (w *writer) literal(text string) string {
	if w.reading == terraform.Evaluated {
		return spell.Literal(text)
	}
	return text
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
	outer := w.reading
	w.byte('{')
	for i, item := range items {
		w.name(w.literal(keys[i]))
		w.reading = outer.Under(keys[i])
		w.expression(item.ValueExpr)
		w.reading = outer
	}
	w.byte('}')
}

// distinctKeys returns an object's keys if they are constant and all differ. Any
// other object must stay native, where a repeated key is not an error.
func (w *writer) distinctKeys(e *hclsyntax.ObjectConsExpr) ([]string, bool) {
	keys, seen := make([]string, len(e.Items)), make(map[string]bool, len(e.Items))
	for i, item := range e.Items {
		key, ok := w.constantKey(item)
		if !ok && w.reading.IsSource() { // such as aws.west
			key = string(w.file.slice(item.KeyExpr.Range()))
			ok = key != ""
		}
		if !ok || seen[key] {
			return nil, false
		}
		keys[i], seen[key] = key, true
	}
	return keys, true
}

func (w *writer) constantKey(item hclsyntax.ObjectConsItem) (string, bool) {
	key, ok := w.constant(item.KeyExpr)
	if !ok || key.IsNull() {
		return "", false
	}
	key, err := w.run.Convert(key, cty.String)
	if err != nil {
		return "", false
	}
	return key.AsString(), true
}

// repeatedKeys reports each constant key that node has twice, if it is an object.
func (w *writer) repeatedKeys(node hclsyntax.Node) (diags hcl.Diagnostics) {
	object, ok := node.(*hclsyntax.ObjectConsExpr)
	if !ok {
		return nil
	}
	seen := make(map[string]bool, len(object.Items))
	for _, item := range object.Items {
		if key, ok := w.constantKey(item); ok {
			if seen[key] {
				diags = append(diags, errRepeatedKey.At(item.KeyExpr.Range(), diag.Clip(key)))
			}
			seen[key] = true
		}
	}
	return diags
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
