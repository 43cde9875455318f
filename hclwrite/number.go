package hclwrite

import (
	"math/big"

	"github.com/hcl/hcl/internal/values"
)

// literalBits is the precision of a number that a parser reads.
const literalBits = 512

// numberText returns a literal for a finite number, or false if none is within
// maxDigits. That is the shortest with no exponent, unless it would not read back: a
// parser refuses a long integer that it has to round, and takes 1 with 23 zeros
// for exactly that, which the float64 1e23 is not.
func numberText(f *big.Float, maxDigits int) (string, bool) {
	if !values.FloatInRange(f, maxDigits) {
		return "", false
	}
	want := new(big.Float).SetPrec(literalBits).Set(f)
	readsBack := func(text string) bool {
		got, err := values.ParseNumber(text, maxDigits)
		if err != nil {
			return false
		}
		return !f.IsInt() || got.AsBigFloat().Cmp(want) == 0
	}
	if decimal := string(values.AppendNumber(nil, f)); readsBack(decimal) {
		return decimal, true
	}
	for _, text := range []string{f.Text('e', -1), want.Text('f', -1), want.Text('e', -1)} {
		if readsBack(text) {
			return text, true
		}
	}
	return "", false
}
