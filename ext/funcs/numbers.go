package funcs

import (
	"math"
	"math/big"

	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
	"github.com/zclconf/go-cty/cty/function/stdlib"
)

func guardInt(_ eval.Run, args []cty.Value) error {
	if n, ok := bare(args[0]); ok && n.AsBigFloat().IsInf() {
		return function.NewArgError(0, errInfinite)
	}
	return nil
}

func guardLog(_ eval.Run, args []cty.Value) error {
	x, xKnown := floatOf(args[0])
	base, baseKnown := floatOf(args[1])
	if xKnown && baseKnown && math.IsNaN(math.Log(x)/math.Log(base)) {
		return errNotReal
	}
	return nil
}

// guardPow refuses the powers that go-cty would round to infinity.
func guardPow(run eval.Run, args []cty.Value) error {
	x, xKnown := floatOf(args[0])
	power, powerKnown := floatOf(args[1])
	finiteOperands := !math.IsInf(x, 0) && !math.IsInf(power, 0)
	switch result := math.Pow(x, power); {
	case !xKnown || !powerKnown:
	case math.IsNaN(result):
		return errNotReal
	case math.IsInf(result, 0) && finiteOperands && x != 0: // a negative power of zero truly is infinite
		limitDigits(run, power*math.Log10(math.Abs(x)))
		return errPowOverflow
	}
	return nil
}

// numberRange is go-cty's range without its cap of 1,024 numbers.
func numberRange(run eval.Run, args []cty.Value) (cty.Value, error) {
	return call(run, whenKnown(stdlib.RangeFunc, func(args []cty.Value, _ cty.Type) (cty.Value, error) {
		if len(args) < 1 || len(args) > 3 {
			return stdlib.Range(args...) // for its error
		}
		if len(args) == 1 {
			args = []cty.Value{cty.Zero, args[0]}
		}
		start, end := args[0].AsBigFloat(), args[1].AsBigFloat()
		step := new(big.Float).SetInt64(1)
		if len(args) == 3 {
			step = args[2].AsBigFloat()
		} else if end.Cmp(start) < 0 {
			step.Neg(step)
		}
		switch {
		case step.Sign() == 0:
			return cty.NilVal, function.NewArgError(2, errZeroStep)
		case start.Cmp(end) == step.Sign():
			return stdlib.Range(args...) // it leads away from the end
		}
		return count(run, start, end, step), nil
	}), args)
}

// count lists the numbers from start up or down to just short of end.
func count(run eval.Run, start, end, step *big.Float) cty.Value {
	var numbers []cty.Value
	for n := start; end.Cmp(n) == step.Sign(); n = new(big.Float).Add(n, step) {
		if !payToCount(run, n, step, len(numbers)) {
			break
		}
		numbers = append(numbers, cty.NumberVal(new(big.Float).Copy(n)))
	}
	if len(numbers) == 0 || run.Spent() {
		return cty.ListValEmpty(cty.Number)
	}
	return cty.ListVal(numbers)
}
