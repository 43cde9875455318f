package funcs

import (
	"hash/maphash"
	"slices"

	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
)

// A valueSet holds wholly known, unmarked values of one type. Unlike go-cty's sets,
// it tells numbers apart by more than their first ten digits.
type valueSet struct {
	run    eval.Run
	hash   maphash.Hash
	byHash map[uint64][]cty.Value
}

func newValueSet(run eval.Run) *valueSet {
	return &valueSet{run: run, byHash: map[uint64][]cty.Value{}}
}

// add reports whether v is new to the set.
func (s *valueSet) add(v cty.Value) bool {
	sum, found := s.find(v)
	if !found {
		s.byHash[sum] = append(s.byHash[sum], v)
	}
	return !found
}

// find returns the hash of v, and whether the set has v.
func (s *valueSet) find(v cty.Value) (sum uint64, found bool) {
	s.hash.Reset()
	writeHash(&s.hash, v)
	sum = s.hash.Sum64()
	alike := s.byHash[sum]
	if len(alike) > 0 && !payToCompare(s.run, v, len(alike)) {
		return sum, true
	}
	return sum, slices.ContainsFunc(alike, func(other cty.Value) bool { return s.run.Equal(v, other) })
}

// writeHash writes the same for any two values that are equal.
func writeHash(hash *maphash.Hash, v cty.Value) {
	switch ty := v.Type(); {
	case v.IsNull():
	case ty == cty.String:
		hash.WriteString(v.AsString())
	case ty == cty.Bool:
		maphash.WriteComparable(hash, v == cty.True)
	case ty == cty.Number:
		f, _ := floatOf(v)
		maphash.WriteComparable(hash, f)
	case v.CanIterateElements():
		for it := v.ElementIterator(); it.Next(); {
			key, elem := it.Element()
			if ty.IsMapType() {
				hash.WriteString(key.AsString())
			}
			writeHash(hash, elem)
		}
	}
	hash.WriteByte(0)
}
