package values

import (
	"reflect"
	"slices"

	"github.com/zclconf/go-cty/cty"
)

// sortedStrings is the fast path for listing a known, unmarked set of strings.
//
// go-cty lists a set only through a stable sort, whose cost grows as n log² n,
// so this reads the set's buckets by reflection instead. It reports false if an
// element is null or unknown, or if go-cty lays a set out in some other way.
func sortedStrings(set cty.Value) ([]string, bool) {
	if set.Type().ElementType() != cty.String {
		return nil, false
	}
	buckets := field(field(reflect.ValueOf(set), "v"), "vals")
	if buckets.Kind() != reflect.Map || buckets.Type().Elem() != reflect.TypeFor[[]any]() {
		return nil, false
	}
	texts := make([]string, 0, buckets.Len())
	for entry := buckets.MapRange(); entry.Next(); {
		bucket := entry.Value()
		for i := range bucket.Len() {
			elem := bucket.Index(i).Elem()
			if elem.Kind() != reflect.String {
				return nil, false
			}
			texts = append(texts, elem.String())
		}
	}
	slices.Sort(texts)
	return texts, len(texts) == set.LengthInt()
}

// field returns the named field of the struct that v is or holds, or else the zero Value.
func field(v reflect.Value, name string) reflect.Value {
	if v.Kind() == reflect.Interface {
		v = v.Elem()
	}
	if v.Kind() != reflect.Struct {
		return reflect.Value{}
	}
	return v.FieldByName(name)
}
