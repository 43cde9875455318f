package funcs

// What the functions on strings and encodings cost; see guard.go.

import (
	"encoding/base64"
	"encoding/csv"
	"math"
	"strings"
	"unicode/utf8"

	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// scans is the guard of a function that reads its strings a character at a time.
func scans(run eval.Run, args []cty.Value) error { return payPerByte(run, args, budget.Character, 0) }

// scansSlowly is the guard of one that runs a regular expression or a tokenizer.
func scansSlowly(run eval.Run, args []cty.Value) error {
	return payPerByte(run, args, budget.Parse, parserSetUp)
}

// hashes is the guard of one that puts them through a cryptographic hash.
func hashes(run eval.Run, args []cty.Value) error {
	return payPerByte(run, args, budget.Digest, hashSetUp)
}

func guardGzip(run eval.Run, args []cty.Value) error {
	return payPerByte(run, args, budget.Compress, gzipWriterSetUp)
}

// What it takes to start and finish some work, as so many more bytes of that work.
const (
	parserSetUp     = 30
	hashSetUp       = 512
	gzipWriterSetUp = 8 << 10
	gzipReaderSetUp = 512
)

func payPerByte(run eval.Run, args []cty.Value, work budget.Work, setUp int) error {
	for _, arg := range args {
		run.Charge(work, setUp+len(textOf(arg)))
	}
	return nil
}

// guardGunzip pays for reading the packed bytes, and payForUnpacked for the rest.
func guardGunzip(run eval.Run, args []cty.Value) error {
	const passes = 2 // to count the bytes, and to keep them
	run.Charge(budget.Compress, passes*(gzipReaderSetUp+base64.StdEncoding.DecodedLen(len(textOf(args[0])))))
	return nil
}

// payForUnpacked pays for the checksum of n more bytes, which make total so far.
func payForUnpacked(run eval.Run, n, total int) bool {
	return run.Charge(budget.Digest, n) && run.Room(total)
}

// repeats makes sure that a new string can hold text so many times.
func repeats(run eval.Run, text string, times int) bool {
	const copies = 2 // as bytes, and then as a string
	return run.Room(budget.Times(copies, times, len(text))) && run.Charge(budget.Character, times)
}

// guardBase64 takes base64 to be about as quick as a hash.
func guardBase64(run eval.Run, args []cty.Value) error {
	repeats(run, textOf(args[0]), 1)
	return payPerByte(run, args, budget.Digest, 0)
}

func guardIndent(run eval.Run, args []cty.Value) error {
	const spare = 2 // go-cty builds the spaces alone, and again after a line end
	spaces, _ := floatOf(args[0])
	if spaces < 0 {
		return function.NewArgError(0, errNegativeIndent)
	}
	repeats(run, " ", budget.Times(countOf(spaces), spare+strings.Count(textOf(args[1]), "\n")))
	return nil
}

// countOf returns a count that a configuration gave, cut to what [budget.Times] gives.
func countOf(f float64) int { return budget.Times(int(min(max(f, 0), math.MaxInt/2))) }

func guardReplace(run eval.Run, args []cty.Value) error {
	if _, known := bare(args[1]); known {
		repeats(run, textOf(args[2]), strings.Count(textOf(args[0]), textOf(args[1])))
	}
	return nil
}

func guardJoin(run eval.Run, args []cty.Value) error {
	count := 0
	for _, arg := range args[1:] {
		if list, ok := bare(arg); ok && list.Type().IsListType() && run.Room(run.Measure(list).Size) {
			count += list.LengthInt()
		}
	}
	repeats(run, textOf(args[0]), count)
	return revisits(run, args)
}

func guardSplit(run eval.Run, args []cty.Value) error {
	const copies = 4 // of each piece, on the way to the list
	if _, known := bare(args[0]); known {
		run.RoomForElements(budget.Times(copies, strings.Count(textOf(args[1]), textOf(args[0]))))
	}
	return nil
}

// guardTrim pays for searching the set of characters anew for each one trimmed,
// which is how a set that is not all ASCII is used.
func guardTrim(run eval.Run, args []cty.Value) error {
	if cutset := textOf(args[1]); utf8.RuneCountInString(cutset) < len(cutset) {
		run.Charge(budget.Byte, budget.Times(len(textOf(args[0])), len(cutset)))
	}
	return nil
}

// computesAddresses is the guard of a function on networks.
func computesAddresses(run eval.Run, args []cty.Value) error {
	const operations = 4 // about what it takes to compute and print an address
	run.Charge(budget.Arithmetic, operations*len(args))
	return nil
}

// guardCSVDecode pays for an object on each line, with all the header's names.
func guardCSVDecode(run eval.Run, args []cty.Value) error {
	const (
		tables   = 2 // a row is a Go map before it is an object
		nameUses = 4 // at each of which go-cty normalises the name
	)
	text := textOf(args[0])
	cells, rows := 1+strings.Count(text, ","), strings.Count(text, "\n")
	if !run.Room(budget.Entry.Memory(cells)) {
		return nil
	}
	header, _ := csv.NewReader(strings.NewReader(text)).Read()
	row := tables*(budget.Mapping.For(1)+budget.Entry.For(len(header))) + nameUses*values.TextCost(strings.Join(header, ""))
	if run.Room(budget.Times(rows, budget.MappingMemory(len(header)))) {
		run.Pay(budget.Cost(1+rows) * row)
	}
	return nil
}

// payToDecodeJSON pays for parsing text and evaluating its tree.
func payToDecodeJSON(run eval.Run, text string) bool {
	const (
		treeSizePerByte = 16  // as for a file of ordinary density
		digitsPerPower  = 200 // a power of ten takes as long as reading so many
	)
	memory := budget.Times(treeSizePerByte, len(text)) + budget.Mapping.Memory(strings.Count(text, "{"))
	return run.Room(memory) && run.Pay(jsonCost(text)+digitsPerPower*budget.Digit.For(countExponents(text)))
}

// payForLaterWins pays for evaluating the tree again, a node at a time.
func payForLaterWins(run eval.Run, text string) bool {
	const slowdown = 8 // each node is tried as an object and as an array, which writes messages
	return run.Pay(slowdown * jsonCost(text))
}

func jsonCost(text string) budget.Cost {
	const calls = 2 // starting the parser and the evaluator each cost about as much as one
	containers := strings.Count(text, "{") + strings.Count(text, "[")
	return budget.GoCall.For(calls) + budget.Parse.For(len(text)) + budget.Mapping.For(containers)
}

// countExponents counts the places where an e follows a digit.
func countExponents(text string) (n int) {
	for i := 1; i < len(text); i++ {
		if (text[i] == 'e' || text[i] == 'E') && '0' <= text[i-1] && text[i-1] <= '9' {
			n++
		}
	}
	return n
}
