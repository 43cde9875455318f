package varref

import (
	"slices"

	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// concat evaluates a string of several parts. The result carries the marks of
// every part, and is unknown if any is.
func (ev *evaluator) concat(c *concat) cty.Value {
	outer := ev.begin(c.origin)
	inner := ev.begin(c.origin)
	parts := ev.end(inner, ConcatEvalParts, ev.parts(c.parts, inString, ev.asText))
	var s pieceReader
	whole := s.read(parts)
	rule, v := ConcatExpand, cty.DynamicVal
	if slices.ContainsFunc(whole.elems, piece.isList) {
		rule = ScalarRefDistribute
	}
	if !s.unknown {
		v = ev.combine(whole.elems)
	}
	return ev.end(outer, rule, v.WithMarks(s.marks...))
}

// asText turns the value of a string's part into text, or into lists of text.
func (ev *evaluator) asText(n node, v cty.Value) cty.Value {
	unmarked, marks := v.Unmark()
	if mayBeList(unmarked) {
		return v
	}
	if !isList(unmarked) {
		return ev.text(n, v, errPartNotText)
	}
	elems, reported := values.Slice(unmarked), len(ev.diags)
	for i, elem := range elems {
		elems[i] = ev.asText(n, elem)
		if len(ev.diags) > reported || ev.run.Spent() {
			return cty.DynamicVal
		}
	}
	return cty.TupleVal(elems).WithMarks(marks)
}

// A piece is text, or a list of pieces.
type piece struct {
	text  string
	elems []piece // nil for text
}

func (p piece) isList() bool { return p.elems != nil }

// A pieceReader makes pieces of the results of [evaluator.asText], and gathers
// what pieces cannot hold.
type pieceReader struct {
	marks   []cty.ValueMarks
	unknown bool
}

func (s *pieceReader) read(v cty.Value) piece {
	v, marks := v.Unmark()
	s.marks = appendMarks(s.marks, marks)
	switch {
	case !v.IsKnown():
		s.unknown = true
		return piece{}
	case v.Type() == cty.String:
		return piece{text: v.AsString()}
	}
	elems := make([]piece, 0, v.LengthInt())
	for _, elem := range values.Elements(v) {
		elems = append(elems, s.read(elem))
	}
	return piece{elems: elems}
}

// combine joins pieces into a string or, if some are lists, into a list with a
// result for each way of choosing from them. The leftmost varies slowest.
func (ev *evaluator) combine(pieces []piece) cty.Value {
	if !ev.payForNodes(len(pieces)) {
		return cty.DynamicVal
	}
	if !slices.ContainsFunc(pieces, piece.isList) {
		return ev.join(pieces)
	}
	count := countChoices(pieces)
	if !ev.payForChoices(count) {
		return cty.DynamicVal
	}
	results, chosen := make([]cty.Value, count), slices.Clone(pieces)
	for i := range results {
		rest := i
		for j, p := range slices.Backward(pieces) {
			if p.isList() {
				chosen[j], rest = p.elems[rest%len(p.elems)], rest/len(p.elems)
			}
		}
		results[i] = ev.combine(chosen)
		if ev.run.Spent() {
			return cty.DynamicVal
		}
	}
	return cty.TupleVal(results)
}

// countChoices multiplies the lengths of the lists.
func countChoices(pieces []piece) int {
	count := 1
	for _, p := range pieces {
		if p.isList() {
			count = budget.Times(count, len(p.elems))
		}
	}
	return count
}

func (ev *evaluator) join(pieces []piece) cty.Value {
	texts := make([]string, len(pieces))
	for i, p := range pieces {
		texts[i] = p.text
	}
	return ev.run.Join(texts, "")
}
