package hclsyntax

import (
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

var unknownText = cty.UnknownVal(cty.String).RefineNotNull()

// constantText returns the value of a template that is only a string.
func (e *TemplateExpr) constantText() (cty.Value, bool) {
	if len(e.Parts) == 1 {
		if part, ok := e.Parts[0].(*LiteralValueExpr); ok && part.Val.Type() == cty.String && values.IsPlain(part.Val) {
			return part.Val, true
		}
	}
	return cty.NilVal, false
}

func (ev *evaluator) template(e *TemplateExpr) cty.Value {
	if text, ok := e.constantText(); ok {
		return text
	}
	start := ev.checkpoint()
	pieces := make([]string, 0, fewValues) // up to the first unknown or error
	var marks markSet
	known := true
	for _, part := range e.Parts {
		piece, ok := ev.interpolate(ev.value(part), &marks, part, e)
		if known = known && ok; known && !ev.failedSince(start) {
			pieces = append(pieces, piece)
		}
	}
	if ev.failedSince(start) {
		ev.adviseEscapes(start, e, e.Parts...)
	}
	switch {
	case known:
		return marks.apply(ev.run.Join(pieces, ""))
	case ev.failedSince(start):
		return marks.apply(unknownText)
	}
	return marks.apply(ev.unknownAfter(pieces))
}

// interpolate returns v as text, and whether it is known. v is the value of
// part; one that is unfit is reported, and counts as empty.
func (ev *evaluator) interpolate(v cty.Value, marks *markSet, part, whole Expression) (text string, known bool) {
	if v.IsNull() {
		ev.reject(errNullInterpolation, part, whole)
		return "", true
	}
	switch v = marks.strip(v); {
	case !v.IsKnown():
		return "", false
	case v.Type() == cty.String:
		return v.AsString(), true
	case v.Type() == cty.Number:
		if text := ev.run.NumberText(v); text != "-0" { // on which the two sets of rules differ
			return text, true
		}
	}
	converted, err := ev.convert(v, cty.String)
	if err != nil {
		ev.reject(errInterpolationType, part, whole, err, collectionAdvice(v.Type()))
		return "", true
	}
	if !values.IsPlain(converted) {
		return "", false
	}
	return converted.AsString(), true
}

func collectionAdvice(ty cty.Type) string {
	if values.IsSequence(ty) || values.IsMapping(ty) {
		return interpolateElements
	}
	return ""
}

func (ev *evaluator) join(e *TemplateJoinExpr) cty.Value {
	tuple := ev.joined(e.Tuple)
	if tuple.unknown {
		return cty.UnknownVal(cty.String)
	}
	pieces := make([]string, 0, fewValues)
	var marks markSet
	for _, elem := range tuple.elems {
		piece, known := ev.interpolate(elem, &marks, e, e)
		if !known {
			return tuple.marks.apply(cty.UnknownVal(cty.String))
		}
		pieces = append(pieces, piece)
	}
	return tuple.marks.apply(marks.apply(ev.run.Join(pieces, "")))
}

// joined returns the elements of expr. The parser always puts a loop there,
// whose tuple need not be built.
func (ev *evaluator) joined(expr Expression) (result loopResult) {
	if loop, ok := expr.(*ForExpr); ok && loop.KeyExpr == nil {
		source, bound := ev.result(loop.CollExpr)
		return ev.runLoop(loop, source, bound, nil)
	}
	switch v := result.marks.strip(ev.value(expr)); {
	case !v.IsKnown():
		result.unknown = true
	case values.IsSequence(v.Type()) && !v.IsNull():
		result.elems = ev.run.Elements(v)
	default:
		result.elems = []cty.Value{v}
	}
	return result
}
