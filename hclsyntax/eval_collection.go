package hclsyntax

import (
	"strconv"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
)

// fewValues is how many values a construct can gather without allocating.
const fewValues = 8

func (ev *evaluator) tuple(e *TupleConsExpr) cty.Value {
	elems := make([]cty.Value, 0, fewValues)
	if len(e.Exprs) > fewValues {
		elems = make([]cty.Value, 0, len(e.Exprs))
	}
	for _, expr := range e.Exprs {
		elems = append(elems, ev.member(expr))
	}
	return ev.makeTuple(elems)
}

func (ev *evaluator) object(e *ObjectConsExpr) cty.Value {
	attrs := make(map[string]cty.Value, len(e.Items))
	var marks markSet
	known, keyBytes := true, 0
	for _, item := range e.Items {
		name, v, ok := ev.objectItem(item, &marks)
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
		keyBytes += len(name)
	}
	if !known {
		return cty.DynamicVal
	}
	return marks.apply(ev.makeObject(attrs, keyBytes))
}

// objectItem evaluates an item, and reports whether its key is known and valid.
func (ev *evaluator) objectItem(item ObjectConsItem, marks *markSet) (name string, v cty.Value, ok bool) {
	if key, ok := item.KeyExpr.(*ObjectConsKeyExpr); ok && !key.ForceNonLiteral {
		if word := key.literalName(); word != "" {
			if ev.payForKey(word) {
				word = cty.NormalizeString(word)
			}
			return word, ev.member(item.ValueExpr), true
		}
	}
	start := ev.checkpoint()
	key := marks.strip(ev.value(item.KeyExpr))
	keyFailed := ev.failedSince(start)
	v = ev.member(item.ValueExpr)
	if keyFailed {
		return "", v, false
	}
	if key.IsNull() {
		ev.report(diag.Within(errNullKey.At(item.ValueExpr.Range()), itemRange(item)), item.KeyExpr)
		return "", v, false
	}
	key, err := ev.convert(key, cty.String)
	if err != nil {
		ev.report(errKeyType.At(item.KeyExpr.Range(), err), item.KeyExpr)
		return "", v, false
	}
	if !key.IsKnown() {
		return "", v, false
	}
	ev.payForKey(key.AsString())
	return key.AsString(), v, true
}

func itemRange(item ObjectConsItem) hcl.Range {
	return hcl.RangeBetween(item.KeyExpr.Range(), item.ValueExpr.Range())
}

// payForKey charges for the times that go-cty normalises an attribute's name,
// and reports whether that is any work. For a short ASCII name it is none.
func (ev *evaluator) payForKey(name string) bool {
	steps := eval.TextSteps(name)
	ev.steps += 3 * steps
	return steps > 0
}

func (ev *evaluator) objectKey(e *ObjectConsKeyExpr) cty.Value {
	if e.ForceNonLiteral {
		return ev.value(e.Wrapped)
	}
	if path, ok := e.Wrapped.(*ScopeTraversalExpr); ok && len(path.Traversal) > 1 {
		ev.report(errAmbiguousKey.At(e.Range()), e)
		return cty.DynamicVal
	}
	if word := e.literalName(); word != "" {
		return cty.StringVal(word)
	}
	return ev.value(e.Wrapped)
}

// quote returns a key as a message may show it, given the marks it may have had.
func (ev *evaluator) quote(key string, marks markSet) string {
	if ev.concealed || !marks.isEmpty() {
		return hiddenKey
	}
	return strconv.Quote(diag.Clip(key))
}
