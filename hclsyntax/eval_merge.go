package hclsyntax

// This file is the fast path for the usual call of merge, which ends in an object
// that is written out: merge(var.tags, { Name = "web" }). Its items go straight
// into the result, so that object is never built.

import (
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// maxMergedInPlace limits the entries of the earlier arguments. They are copied before
// the items are evaluated, and the memory is paid for only afterwards.
const maxMergedInPlace = 40

// canMergeInPlace reports whether the one argument left is a written-out object, and
// the earlier ones are small, plain maps or objects. A strict run never can, since it
// would report an item that replaces an earlier entry as a repeated key.
func (ev *evaluator) canMergeInPlace(c *callSite, earlier []cty.Value) bool {
	if len(earlier) != len(c.args)-1 || ev.run.Strict() {
		return false
	}
	entries := 0
	for _, v := range earlier {
		if !values.IsPlain(v) || !values.IsMapping(v.Type()) {
			return false
		}
		entries += v.LengthInt()
	}
	_, isObject := c.args[len(earlier)].(*ObjectConsExpr)
	return isObject && entries <= maxMergedInPlace
}

// mergeInPlace evaluates the last argument and gives the result of the call. If that
// argument fails or has an unknown key, the function is called as usual.
func (ev *evaluator) mergeInPlace(c *callSite, start checkpoint, earlier []cty.Value, bounds []budget.Bound) (cty.Value, budget.Bound) {
	v, bound := ev.object(c.args[len(earlier)].(*ObjectConsExpr), earlier...)
	if bounds = append(bounds, bound); ev.failedSince(start) || !v.IsKnown() {
		return ev.finishCall(c, start, append(earlier, v), bounds)
	}
	length, _ := values.Surface(v)
	return ev.built(v, budget.Regrouped.Of(bounds, length))
}
