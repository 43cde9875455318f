package values

import (
	"math/big"

	"github.com/zclconf/go-cty/cty"
)

// Member returns the named attribute or element of a known, unmarked, non-null
// object or map, and whether it has one.
func Member(v cty.Value, name string) (cty.Value, bool) {
	if ty := v.Type(); ty.IsObjectType() {
		if _, ok := ty.AttributeTypes()[name]; ok || !isASCII(name) && ty.HasAttribute(name) {
			return v.GetAttr(name), true
		}
	} else if key := cty.StringVal(name); v.HasIndex(key) == cty.True {
		return v.Index(key), true
	}
	return cty.NilVal, false
}

// Whole returns the integer in a known, unmarked, non-null number, and whether it
// is one that fits.
func Whole(v cty.Value) (int64, bool) {
	if n, _, ok := smallCount(v); ok {
		return n, true
	}
	f := v.AsBigFloat()
	n, accuracy := f.Int64()
	return n, accuracy == big.Exact && f.IsInt()
}

// HasIndex is [cty.Value.HasIndex] for a known, unmarked, non-null key. Where an
// int has 32 bits, go-cty's keeps only so many of an index.
func HasIndex(collection, key cty.Value) bool {
	if collection.HasIndex(key) != cty.True {
		return false
	}
	if key.Type() != cty.Number {
		return true
	}
	const intBits = 31
	return magnitudeOf(key).exponent <= intBits
}

func isASCII(s string) bool { return wideBytes(s) == 0 }

// wideBytes counts the bytes of s that are beyond ASCII.
func wideBytes(s string) (n int) {
	for i := range len(s) {
		n += int(s[i] >> 7)
	}
	return n
}
