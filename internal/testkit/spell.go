package testkit

import (
	"fmt"
	"strings"

	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// Spell writes v briefly, but with all that tells it from another value: kinds
// of collection, the types of nulls and unknowns, and marks.
func Spell(v cty.Value) string {
	if v.IsMarked() {
		bare, _ := v.Unmark()
		return "marked(" + Spell(bare) + ")"
	}
	ty := v.Type()
	var parts []string
	switch {
	case !v.IsKnown() && v.Range().DefinitelyNotNull():
		return "unknown(" + values.TypeName(ty) + ", not null)"
	case !v.IsKnown():
		return "unknown(" + values.TypeName(ty) + ")"
	case v.IsNull():
		return "null(" + values.TypeName(ty) + ")"
	case ty.IsCollectionType() && v.LengthInt() == 0:
		return "empty(" + values.TypeName(ty) + ")"
	case values.IsSequence(ty):
		for _, elem := range values.Elements(v) {
			parts = append(parts, Spell(elem))
		}
		return collectionName(ty) + "[" + strings.Join(parts, ", ") + "]"
	case values.IsMapping(ty):
		for key, elem := range values.Entries(v) {
			parts = append(parts, key+": "+Spell(elem))
		}
		return collectionName(ty) + "{" + strings.Join(parts, ", ") + "}"
	case ty == cty.Number:
		return values.NumberText(v)
	case ty == cty.String:
		return fmt.Sprintf("%q", v.AsString())
	case ty == cty.Bool:
		return fmt.Sprint(v.True())
	}
	return ty.FriendlyName()
}

// collectionName is "list", "set" or "map", and empty for a tuple or an object.
func collectionName(ty cty.Type) string {
	if !ty.IsCollectionType() {
		return ""
	}
	name, _, _ := strings.Cut(ty.FriendlyName(), " ")
	return name
}
