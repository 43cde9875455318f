package values_test

import (
	"math/big"
	"testing"

	"github.com/hcl/hcl/internal/testkit"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
	"pgregory.net/rapid"
)

func TestSmallNumbersAreReadAsMathBigReadsThem(t *testing.T) {
	testkit.Check(t, 2000, func(t *rapid.T) {
		f := new(big.Float).SetPrec(rapid.UintRange(1, 600).Draw(t, "precision"))
		f.SetMantExp(f.SetInt64(rapid.Int64Range(-5, 1<<34).Draw(t, "mantissa")), rapid.IntRange(-3, 3).Draw(t, "shift"))
		switch rapid.IntRange(0, 9).Draw(t, "kind") { // math/big leaves the old mantissa in these
		case 0:
			f.SetInt64(0)
		case 1:
			f.SetInf(false)
		}
		v := cty.NumberVal(f)
		if got, want := values.NumberText(v), f.Text('f', -1); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
		want, accuracy := f.Int64()
		if got, ok := values.Whole(v); ok != (accuracy == big.Exact && f.IsInt()) || ok && got != want {
			t.Errorf("%v: got %d, %t", f, got, ok)
		}
	})
}
