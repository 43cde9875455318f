package describe_test

import (
	"reflect"
	"testing"

	"github.com/hcl/hcl/internal/describe"
	"github.com/zclconf/go-cty/cty"
)

func TestValue(t *testing.T) {
	for want, v := range map[string]cty.Value{
		"a hidden string":             cty.StringVal("secret").Mark(1),
		"(not yet known)":             cty.DynamicVal,
		"null":                        cty.NullVal(cty.String),
		`"a\n"`:                       cty.StringVal("a\n"),
		"false":                       cty.False,
		"1.5":                         cty.NumberFloatVal(1.5),
		"object with no attributes":   cty.EmptyObjectVal,
		`object with 1 attribute "a"`: cty.ObjectVal(map[string]cty.Value{"a": cty.True}),
		"object with 2 attributes":    cty.ObjectVal(map[string]cty.Value{"a": cty.True, "b": cty.True}),
		"empty tuple":                 cty.EmptyTupleVal,
		"list of bool with 1 element": cty.ListVal([]cty.Value{cty.True}),
		"tuple with 2 elements":       cty.TupleVal([]cty.Value{cty.True, cty.True}),
		"counter":                     cty.CapsuleVal(cty.Capsule("counter", reflect.TypeFor[int]()), new(int)),
	} {
		if got := describe.Value(v); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
