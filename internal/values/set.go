package values

import (
	"bytes"
	"slices"

	"github.com/zclconf/go-cty/cty"
)

// smallSet is the size up to which collisions are too few to be worth finding.
const smallSet = 32

func (c *conversion) set(elems []cty.Value) (cty.Value, *fault) {
	if c.Meter != nil && !c.charge(SetCost(elems)) {
		return cty.NilVal, &fault{err: errSpent}
	}
	return cty.SetVal(elems), nil
}

// SetCost estimates, in evaluation steps, what [cty.SetVal] would spend on
// comparing elements that share a hash. That is quadratic, and go-cty hashes
// all unknowns alike and a number by its first ten digits. It is zero for
// ordinary sets.
func SetCost(elems []cty.Value) int {
	if len(elems) <= smallSet {
		return 0
	}
	type hashed struct {
		hash int
		elem cty.Value
	}
	all := make([]hashed, len(elems))
	for i, elem := range elems {
		if elem.IsMarked() || !elem.Type().IsPrimitiveType() {
			elem, _ = elem.UnmarkDeep()
		}
		all[i] = hashed{elem.Hash(), elem}
	}
	slices.SortFunc(all, func(a, b hashed) int { return a.hash - b.hash })
	cost := 0
	var bucket []cty.Value
	for i, h := range all {
		bucket = append(bucket, h.elem)
		if i+1 == len(all) || all[i+1].hash != h.hash {
			cost += bucketCost(bucket)
			bucket = bucket[:0]
		}
	}
	return cost
}

// bucketCost supposes that each element meets half of the distinct ones.
func bucketCost(bucket []cty.Value) int {
	const fractionCost = 400 // go-cty compares two fractions by printing both
	if len(bucket) <= smallSet {
		return 0
	}
	seen := map[string]bool{}
	distinct, comparisonCosts := 0, 0
	for _, elem := range bucket {
		text, err := AppendJSON(nil, elem, true)
		if err != nil || !seen[string(text)] {
			seen[string(text)] = true
			distinct++
		}
		comparisonCosts += 2 + len(text)/8 + fractionCost*bytes.Count(text, []byte("."))
	}
	return comparisonCosts * (distinct / 2)
}

// certainlyDistinct reports whether the elements of a set will stay distinct
// once they are all known.
func certainlyDistinct(elems []cty.Value) bool {
	return len(elems) == 1 || !slices.ContainsFunc(elems, func(v cty.Value) bool { return !v.IsWhollyKnown() })
}
