package funcs

import (
	"iter"
	"regexp"
	"strconv"
	"strings"

	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

const (
	printSteps   = 200 // for go-cty to print a number that has a literal's precision
	formatCopies = 8   // of a text, with its escapes, on the way to the result
)

func guardFormat(run eval.Run, args []cty.Value) error {
	columns := make([][]cty.Value, len(args)-1)
	for i := range columns {
		columns[i] = args[i+1 : i+2]
	}
	payToFormat(run, textOf(args[0]), columns)
	return nil
}

func guardFormatList(run eval.Run, args []cty.Value) error {
	columns := make([][]cty.Value, len(args)-1)
	for i := range columns {
		columns[i] = args[i+1 : i+2]
		if v, ok := bare(args[i+1]); ok && values.IsSequence(v.Type()) && !run.Spent() {
			columns[i] = run.Elements(v)
		}
	}
	payToFormat(run, textOf(args[0]), columns)
	return nil
}

// payToFormat pays for applying format to each row of a table. A column of one
// value stands for that value in every row.
func payToFormat(run eval.Run, format string, columns [][]cty.Value) {
	rows := 1
	for _, column := range columns {
		rows = max(rows, len(column))
	}
	size := estimate(rows) * estimate(len(format))
	if !reserve(run, size+estimate(rows)*estimate(4+len(columns)), formatCopies*size) {
		return
	}
	for verb := range verbsOf(format) {
		size += estimate(rows) * verb.padding
		steps := estimate(rows) * (16 + verb.padding/8)
		if 0 <= verb.arg && verb.arg < len(columns) {
			column := columns[verb.arg]
			for _, v := range column {
				extent, times := verb.price(run, v), estimate(rows/len(column))
				size, steps = size+times*estimate(extent.Size), steps+times*estimate(extent.Compare)
			}
		}
		if !reserve(run, steps, formatCopies*size) {
			return
		}
	}
}

// A verb is one placeholder in a format, such as %-8.2[1]f.
type verb struct {
	letter  byte
	arg     int      // counting from 0
	padding estimate // the width and the precision
}

var verbPattern = regexp.MustCompile(`%(?:%|[-+# 0]*(\d*)(?:\.(\d*))?(?:\[(\d+)\])?([a-zA-Z]))`)

func verbsOf(format string) iter.Seq[verb] {
	return func(yield func(verb) bool) {
		arg := -1
		for _, match := range verbPattern.FindAllStringSubmatch(format, -1) {
			width, precision, index, letter := match[1], match[2], match[3], match[4]
			if letter == "" {
				continue
			}
			if arg++; index != "" {
				arg = decimal(index).int() - 1
			}
			if !yield(verb{letter[0], arg, decimal(width) + decimal(precision)}) {
				return
			}
		}
	}
}

// decimal reads a run of digits, which may be empty or of any length.
func decimal(digits string) estimate {
	n, _ := strconv.ParseFloat(digits, 64)
	return estimate(n)
}

// price returns the size of v as the verb prints it, and as Compare the steps.
func (vb verb) price(run eval.Run, v cty.Value) eval.Extent {
	integer := strings.IndexByte("bdoxX", vb.letter) >= 0
	if v.Type() == cty.String && (integer || strings.IndexByte("eEfgG", vb.letter) >= 0) {
		if n, err := run.Coerce(v, cty.Number); err == nil { // go-cty would read any exponent
			v = n
		}
	}
	extent := run.Measure(v)
	extent.Size += escapeLength*countEscapes(textOf(v)) - eval.ElementSize
	extent.Compare += extent.Visit + 2*eval.TextSteps(textOf(v))
	if !integer {
		extent.Compare += printSteps * extent.Numbers
	}
	return extent
}
