package hclsyntax

import (
	"strconv"
	"sync"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
)

// fewValues is how many values a construct can gather without allocating.
const fewValues = 8

func (ev *evaluator) tuple(e *TupleConsExpr) (cty.Value, budget.Bound) {
	elems := make([]cty.Value, 0, fewValues)
	if len(e.Exprs) > fewValues {
		elems = make([]cty.Value, 0, len(e.Exprs))
	}
	var bound budget.Bound
	for _, expr := range e.Exprs {
		elem, elemBound := ev.result(expr)
		elems = append(elems, elem)
		bound.Add(eval.AsElement(elem, elemBound), 0)
	}
	return ev.built(ev.run.Tuple(elems), bound)
}

// attributeTables holds maps in which to gather attributes, which go-cty copies.
var attributeTables = sync.Pool{New: func() any { return map[string]cty.Value{} }}

func release(attrs map[string]cty.Value) {
	const largestKept = 48 // a map never shrinks, and its whole table is passed over
	if len(attrs) <= largestKept {
		clear(attrs)
		attributeTables.Put(attrs)
	}
}

// object returns the items of e, laid over the entries of any maps or objects given.
// The bound covers only the items.
func (ev *evaluator) object(e *ObjectConsExpr, beneath ...cty.Value) (cty.Value, budget.Bound) {
	size := len(e.Items)
	for _, mapping := range beneath {
		size += mapping.LengthInt()
	}
	if size == 0 {
		return cty.EmptyObjectVal, budget.Bound{}
	}
	attrs := make(map[string]cty.Value) // a small one stays on the stack
	if size > fewValues {
		large := attributeTables.Get().(map[string]cty.Value)
		defer release(large)
		attrs = large
	}
	for _, mapping := range beneath {
		ev.run.CopyEntries(attrs, mapping)
	}
	return ev.addItems(e, attrs)
}

// addItems puts the items of e in attrs, and returns the object that they then make.
func (ev *evaluator) addItems(e *ObjectConsExpr, attrs map[string]cty.Value) (cty.Value, budget.Bound) {
	var marks markSet
	var bound budget.Bound
	known := true
	for _, item := range e.Items {
		name, v, itemBound, ok := ev.objectItem(item, &marks)
		if !ok {
			known = false
			continue
		}
		if ev.run.Strict() {
			if _, repeated := attrs[name]; repeated {
				ev.reject(errRepeatedKey, item.KeyExpr, e, ev.quote(name, marks))
			}
		}
		attrs[name] = v
		bound.Add(eval.AsElement(v, itemBound), len(name))
	}
	if !known {
		return unknownResult()
	}
	return ev.built(marks.apply(ev.run.Object(attrs)), bound)
}

// objectItem evaluates an item, and reports whether its key is known and valid.
func (ev *evaluator) objectItem(item ObjectConsItem, marks *markSet) (name string, v cty.Value, bound budget.Bound, ok bool) {
	if key, ok := item.KeyExpr.(*ObjectConsKeyExpr); ok && !key.ForceNonLiteral {
		if word := key.literalName(); word != "" {
			v, bound = ev.result(item.ValueExpr)
			return ev.run.Name(word), v, bound, true
		}
	}
	start := ev.checkpoint()
	key := marks.strip(ev.value(item.KeyExpr))
	keyFailed := ev.failedSince(start)
	v, bound = ev.result(item.ValueExpr)
	if keyFailed {
		return "", v, bound, false
	}
	if key.IsNull() {
		ev.report(diag.Within(errNullKey.At(item.ValueExpr.Range()), itemRange(item)), item.KeyExpr)
		return "", v, bound, false
	}
	key, err := ev.convert(key, cty.String)
	if err != nil {
		ev.report(errKeyType.At(item.KeyExpr.Range(), err), item.KeyExpr)
		return "", v, bound, false
	}
	if !key.IsKnown() {
		return "", v, bound, false
	}
	return ev.run.Name(key.AsString()), v, bound, true
}

func itemRange(item ObjectConsItem) hcl.Range {
	return hcl.RangeBetween(item.KeyExpr.Range(), item.ValueExpr.Range())
}

func (ev *evaluator) objectKey(e *ObjectConsKeyExpr) (cty.Value, budget.Bound) {
	if e.ForceNonLiteral {
		return ev.result(e.Wrapped)
	}
	if path, ok := e.Wrapped.(*ScopeTraversalExpr); ok && len(path.Traversal) > 1 {
		ev.report(errAmbiguousKey.At(e.Range()), e)
		return unknownResult()
	}
	if word := e.literalName(); word != "" {
		return scalar(cty.StringVal(word))
	}
	return ev.result(e.Wrapped)
}

// quote returns a key as a message may show it, given the marks it may have had.
func (ev *evaluator) quote(key string, marks markSet) string {
	if ev.concealed || !marks.isEmpty() {
		return hiddenKey
	}
	return strconv.Quote(diag.Clip(key))
}
