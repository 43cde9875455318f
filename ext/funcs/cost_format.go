package funcs

// What format and formatlist cost; see guard.go. A short verb can ask for any
// width, and can repeat an argument, so each is priced before go-cty sees it.

import (
	"iter"
	"strconv"
	"strings"

	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// formatCopies is how many there are of a text on its way to the result.
const formatCopies = 8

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
	const rowSetUp = 2 // starting a row and keeping its text, each priced like fetching a value
	size := budget.Times(rows, len(format))
	reading := budget.Character.For(size) + budget.Convert.For(budget.Times(rows, rowSetUp+len(columns)))
	if !run.Room(budget.Times(formatCopies, size)) || !run.Pay(reading) {
		return
	}
	for verb := range verbsOf(format) {
		size = budget.Times(size + budget.Times(rows, verb.padding))
		cost := budget.GoCall.For(rows) + budget.Text.For(budget.Times(rows, verb.padding))
		if 0 <= verb.arg && verb.arg < len(columns) {
			column := columns[verb.arg]
			for _, v := range column {
				length, printing := verb.price(run, v)
				times := rows / len(column)
				size, cost = budget.Times(size+budget.Times(times, length)), cost+budget.Cost(times)*printing
			}
		}
		if !run.Room(budget.Times(formatCopies, size)) || !run.Pay(cost) {
			return
		}
	}
}

// A verb is one placeholder in a format, such as %-8.2[1]f.
type verb struct {
	letter  byte
	arg     int // counting from 0
	padding int // the width and the precision
}

// verbsOf lists the verbs of a format. go-cty stops at one that is malformed.
func verbsOf(format string) iter.Seq[verb] {
	return func(yield func(verb) bool) {
		for arg := -1; ; {
			_, rest, found := strings.Cut(format, "%")
			width, rest := cutCount(strings.TrimLeft(rest, "-+# 0"))
			precision, rest := cutCount(strings.TrimPrefix(rest, "."))
			index, rest := cutCount(strings.TrimPrefix(rest, "["))
			if rest = strings.TrimPrefix(rest, "]"); !found || rest == "" {
				return
			}
			if format = rest[1:]; rest[0] == '%' {
				continue
			}
			if arg++; index > 0 {
				arg = index - 1
			}
			if !yield(verb{rest[0], arg, width + precision}) {
				return
			}
		}
	}
}

// cutCount reads the digits that text starts with, of which there may be any number.
func cutCount(text string) (n int, rest string) {
	rest = strings.TrimLeft(text, "0123456789")
	if digits := text[:len(text)-len(rest)]; digits != "" {
		f, _ := strconv.ParseFloat(digits, 64)
		n = countOf(f)
	}
	return n, rest
}

// price returns the length of v as the verb prints it, and the cost of that.
func (vb verb) price(run eval.Run, v cty.Value) (int, budget.Cost) {
	const longestEscape = len(`\u0000`)
	integer, fraction := strings.IndexByte("bdoxX", vb.letter) >= 0, strings.IndexByte("eEfgG", vb.letter) >= 0
	if v.Type() == cty.String && (integer || fraction) {
		if n, err := run.Convert(v, cty.Number); err == nil { // go-cty would read any exponent
			v = n
		}
	}
	extent, text := run.Measure(v), textOf(v)
	cost := extent.Visit + extent.Hash + budget.Character.For(len(text)) // to hash a value is to print it
	if !integer {
		cost += budget.Cost(extent.Numbers) * values.PrintCost()
	}
	return extent.Size - budget.PartSize + longestEscape*countEscapes(text), cost
}

// countEscapes counts the bytes that JSON would escape.
func countEscapes(text string) (n int) {
	for i := range len(text) {
		if c := text[i]; c < ' ' || strings.IndexByte(`"\<>&`, c) >= 0 {
			n++
		}
	}
	return n
}
