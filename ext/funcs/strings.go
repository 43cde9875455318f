package funcs

import (
	"strings"
	"unicode/utf8"

	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// scans is the guard of a function that reads its strings a character at a time.
func scans(run eval.Run, args []cty.Value) error {
	for _, arg := range args {
		text := textOf(arg)
		run.Step(len(text)/3 + 2*eval.TextSteps(text))
	}
	return nil
}

// scansSlowly is the guard of one that runs a regular expression or a tokenizer.
func scansSlowly(run eval.Run, args []cty.Value) error {
	const setUpSteps = 30
	for _, arg := range args {
		run.Step(setUpSteps + 2*len(textOf(arg)))
	}
	return nil
}

// repeats pays for putting text into a new string so many times.
func repeats(run eval.Run, text string, times estimate) {
	reserve(run, times*(1+estimate(eval.TextSteps(text))), 2*times*estimate(len(text)))
}

func guardIndent(run eval.Run, args []cty.Value) error {
	spaces, _ := floatOf(args[0])
	if spaces < 0 {
		return function.NewArgError(0, errNegativeIndent)
	}
	size := estimate(spaces) * estimate(2+strings.Count(textOf(args[1]), "\n"))
	reserve(run, size/64, 2*size)
	return nil
}

func guardReplace(run eval.Run, args []cty.Value) error {
	if _, known := bare(args[1]); known {
		repeats(run, textOf(args[2]), estimate(strings.Count(textOf(args[0]), textOf(args[1]))))
	}
	return nil
}

func guardJoin(run eval.Run, args []cty.Value) error {
	var count estimate
	for _, arg := range args[1:] {
		if list, ok := bare(arg); ok && list.Type().IsListType() && run.Visit(list) {
			count += estimate(list.LengthInt())
			for _, elem := range values.Elements(list) {
				run.Step(eval.TextSteps(textOf(elem)))
			}
		}
	}
	repeats(run, textOf(args[0]), count)
	return nil
}

func guardSplit(run eval.Run, args []cty.Value) error {
	if _, known := bare(args[0]); known {
		pieces := estimate(strings.Count(textOf(args[1]), textOf(args[0])))
		reserve(run, 2*pieces, 4*eval.ElementSize*pieces)
	}
	return nil
}

// guardTrim pays for searching the set of characters anew for each one trimmed,
// which is how a set that is not all ASCII is used.
func guardTrim(run eval.Run, args []cty.Value) error {
	if cutset := textOf(args[1]); utf8.RuneCountInString(cutset) < len(cutset) {
		reserve(run, estimate(len(textOf(args[0])))*estimate(len(cutset))/64, 0)
	}
	return nil
}
