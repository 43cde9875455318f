package hclsyntax

// This file works out what can still be said of a result that is unknown.

import "github.com/zclconf/go-cty/cty"

// either returns all that can be said of a value of type ty that is a or b.
func (ev *evaluator) either(a, b cty.Value, ty cty.Type) cty.Value {
	if a.IsNull() && b.IsNull() {
		return cty.NullVal(ty)
	}
	if ty == cty.DynamicPseudoType || !ev.payForRange(a) || !ev.payForRange(b) {
		return cty.DynamicVal
	}
	x, y := a.Range(), b.Range()
	result := cty.UnknownVal(ty).Refine()
	if x.DefinitelyNotNull() && y.DefinitelyNotNull() {
		result = result.NotNull()
	}
	switch {
	case a.Type() == cty.Number && b.Type() == cty.Number:
		low := outerEnd(endOf(x.NumberLowerBound()), endOf(y.NumberLowerBound()), -1)
		high := outerEnd(endOf(x.NumberUpperBound()), endOf(y.NumberUpperBound()), +1)
		result = result.NumberRangeLowerBound(low.val, low.inclusive).NumberRangeUpperBound(high.val, high.inclusive)
	case ty.IsCollectionType() && a.Type().Equals(b.Type()):
		return ev.withLengths(result, min(x.LengthLowerBound(), y.LengthLowerBound()), max(x.LengthUpperBound(), y.LengthUpperBound()))
	}
	return result.NewValue()
}

// A rangeEnd is one end of a range of numbers.
type rangeEnd struct {
	val       cty.Value
	inclusive bool
}

func endOf(val cty.Value, inclusive bool) rangeEnd { return rangeEnd{val, inclusive} }

// outerEnd returns the end that lies further in the direction of sign.
func outerEnd(a, b rangeEnd, sign int) rangeEnd {
	switch a.val.AsBigFloat().Cmp(b.val.AsBigFloat()) * sign {
	case +1:
		return a
	case -1:
		return b
	}
	return rangeEnd{b.val, a.inclusive || b.inclusive}
}

// withLengths finishes an unknown collection. go-cty makes one of exact length
// into a list of that many unknowns.
func (ev *evaluator) withLengths(result *cty.RefinementBuilder, shortest, longest int) cty.Value {
	if shortest == longest && !ev.payForUnknowns(shortest) {
		return cty.DynamicVal
	}
	return result.CollectionLengthLowerBound(shortest).CollectionLengthUpperBound(longest).NewValue()
}

// maxKnownPrefix is how many bytes of an unknown string's start are recorded.
const maxKnownPrefix = 128

// unknownAfter returns an unknown string that starts with pieces.
func (ev *evaluator) unknownAfter(pieces []string) cty.Value {
	var prefix []byte
	for _, piece := range pieces {
		prefix = append(prefix, piece[:min(len(piece), maxKnownPrefix-len(prefix))]...)
	}
	if len(prefix) == 0 {
		return unknownText
	}
	ev.oweForPrefix(len(prefix))
	return unknownText.Refine().StringPrefix(string(prefix)).NewValue()
}
