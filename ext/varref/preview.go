package varref

// This file describes values, for explanations and for errors.

import (
	"strconv"
	"strings"

	"github.com/hcl/hcl/internal/describe"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// preview writes a small value in full, and gives only the size of a large one.
func preview(v cty.Value) string { return previewWithin(v, 3) }

func previewWithin(v cty.Value, levels int) string {
	const maxElements = 12
	switch ty := v.Type(); {
	case v.IsMarked():
		return "(hidden)"
	case !v.IsKnown():
		return "(unknown)"
	case v.IsNull():
		return "null"
	case ty == cty.String:
		return strconv.Quote(diag.Clip(v.AsString()))
	case ty == cty.Number:
		return diag.Clip(values.NumberText(v))
	case !v.CanIterateElements():
		return describe.Value(v)
	case levels == 0 || v.LengthInt() > maxElements:
		return "(" + kindOf(v) + " of " + describe.Count(v.LengthInt(), "element") + ")"
	}
	var items []string
	if isList(v) {
		for _, elem := range values.Elements(v) {
			items = append(items, previewWithin(elem, levels-1))
		}
		return "[" + strings.Join(items, ", ") + "]"
	}
	for key, elem := range values.Entries(v) {
		items = append(items, strconv.Quote(diag.Clip(key))+": "+previewWithin(elem, levels-1))
	}
	return "{" + strings.Join(items, ", ") + "}"
}

// kindOf names a value's kind in the language's own terms.
func kindOf(v cty.Value) string {
	switch ty := v.Type(); {
	case v.IsNull():
		return "null"
	case values.IsSequence(ty):
		return "a list"
	case values.IsMapping(ty):
		return "a dictionary"
	}
	return "a value of type " + v.Type().FriendlyName()
}
