package funcs

// What the functions on numbers and collections cost; see guard.go.

import (
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// limitDigits spends the run if a number may not have so many decimal digits.
func limitDigits(run eval.Run, digits float64) {
	if digits > float64(run.Limit(budget.Digits)) {
		run.Exceed(budget.Digits)
	}
}

// guardParseInt pays for multiplying the number so far by each further word of digits.
func guardParseInt(run eval.Run, args []cty.Value) error {
	const minBase, maxBase, digitsPerWord = 2, 62, 19
	digits := len(strings.TrimLeft(textOf(args[0]), "+-0"))
	if base, _ := floatOf(args[1]); minBase <= base && base <= maxBase {
		limitDigits(run, float64(digits)*math.Log10(base))
	}
	words := digits / digitsPerWord
	run.Charge(budget.Word, budget.Times(words, words))
	return scans(run, args)
}

// payToCount pays for adding step to n, in a range that has the given length so far.
func payToCount(run eval.Run, n, step *big.Float, length int) bool {
	const elementsEach = 6 // for the number itself, and the list's spare room
	return run.Arithmetic(n) && run.Arithmetic(step) && run.RoomForElements(elementsEach*length)
}

// revisits is the guard of a function that passes over its arguments many times.
func revisits(run eval.Run, args []cty.Value) error {
	run.Visit(args...)
	return nil
}

// payToCompare pays for the least that comparing v with so many others can take.
func payToCompare(run eval.Run, v cty.Value, others int) bool {
	return run.Pay(budget.Cost(others) * run.MeasureType(v.Type()).Compare)
}

// guardContains pays for go-cty's comparisons, which look for marks each time.
func guardContains(run eval.Run, args []cty.Value) error {
	if args[1].IsNull() { // all nulls are equal, but go-cty gives up on one with no type
		args[1] = cty.NullVal(cty.String).WithSameMarks(args[1])
	}
	if list, ok := bare(args[0]); ok && values.IsSequence(list.Type()) {
		all, one := run.Measure(args[0]), run.Measure(args[1])
		run.Pay(all.Visit + all.Compare + budget.Cost(list.LengthInt())*(one.Visit+one.Compare))
	}
	return nil
}

func guardConcat(run eval.Run, args []cty.Value) error {
	if slices.ContainsFunc(args, func(v cty.Value) bool { return !v.Type().IsListType() }) {
		return nil
	}
	return unifyArguments(run, args)
}

// unifyArguments gives the arguments one type if it can, which spares go-cty a search
// that is quadratic in the size of their types. It pays for what is left of that.
func unifyArguments(run eval.Run, args []cty.Value) error {
	types := make([]cty.Type, len(args))
	parts := 0
	for i, arg := range args {
		types[i] = arg.Type()
		parts = budget.Times(parts + typeParts(run, types[i]))
	}
	ty, alike := run.Unify(types...)
	for i := 0; alike && i < len(args); i++ {
		v, err := run.Convert(args[i], ty)
		if alike = err == nil && v.Type().Equals(ty); alike {
			args[i] = v
		}
	}
	if alike {
		run.Charge(budget.Type, budget.Times(parts, len(args)))
	} else {
		payForGoCtyToUnify(run, parts)
	}
	return nil
}

// payForGoCtyToUnify is for types that have so many parts, of which it may compare every pair.
func payForGoCtyToUnify(run eval.Run, parts int) { run.Charge(budget.Type, budget.Times(parts, parts)) }

// typeParts counts the types that make up ty.
func typeParts(run eval.Run, ty cty.Type) int { return run.MeasureType(ty).Size / budget.PartSize }

// guardSetOperation pays for folding the sets into one, which sorts and hashes
// the result so far at every turn.
func guardSetOperation(run eval.Run, args []cty.Value) error {
	const sortsPerComparison = 2 // one for each side
	var all []cty.Value
	var sorting budget.Cost
	for _, arg := range args {
		if set, ok := bare(arg); ok && set.Type().IsSetType() && !run.Spent() {
			sorting += run.Measure(set).Compare / sortsPerComparison
			all = append(all, run.Elements(set)...)
		}
	}
	before := run.Used()
	if len(all) > 0 && run.PayForSet(all) {
		hashing, turns := run.Used()-before, budget.Cost(max(len(args)-1, 1))
		run.Pay(turns*sorting + (turns-1)*hashing) // PayForSet has paid for one turn's hashing
	}
	return nil
}

// guardProduct pays for a tuple for each way to take an element from every list.
func guardProduct(run eval.Run, args []cty.Value) error {
	const (
		copies     = 2 // a row is a Go slice before it is a tuple
		slots      = 2 // for each element: its value, and its type
		typePasses = 4 // go-cty compares an element's type as it fills a row, lists the rows and checks its result
	)
	rows, rowSize, rowCost := 1, copies*budget.SequenceMemory(slots*len(args)), budget.Sequence.For(copies)
	for _, arg := range args {
		list, ok := bare(arg)
		if !ok || !list.Type().IsListType() || list.LengthInt() == 0 {
			return nil // the product is unknown, empty or an error
		}
		rows = budget.Times(rows, list.LengthInt())
		rowCost += budget.Convert.For(copies) + typePasses*run.MeasureType(list.Type()).Compare
	}
	if run.Room(budget.Times(rows, rowSize)) {
		run.Pay(budget.Cost(rows) * rowCost)
	}
	return nil
}
