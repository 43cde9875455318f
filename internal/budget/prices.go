package budget

import "math"

// Work is a kind of thing that an evaluation does, and pays for by the unit.
type Work uint8

// The kinds of work, each with its unit.
const (
	Step       Work = iota // an item that a decoder or a checker handles
	Node                   // an expression, or one step of a path
	Turn                   // a turn of a loop or a splat
	Scope                  // a context made for a loop's or a function's variables
	Mark                   // a marked value handled: go-cty copies its marks each time
	Diagnostic             // a message written
	Refinement             // an unknown value whose range go-cty works out
	Arithmetic             // an operation on numbers of ordinary length
	Word                   // a product of two machine words, in one on long numbers
	Digit                  // a digit read or printed

	Call   // a function called
	GoCall // a function called through go-cty

	Sequence // a tuple, list or set built
	Element  // and each of its elements
	Mapping  // an object or map built
	Entry    // and each of its entries
	Text     // a byte of a string built

	Walk    // a part of a value that the library passes over
	Type    // a part of a type passed over
	Convert // a part of a value converted
	Order   // a comparison, in sorting keys
	Visit   // a part of a value that go-cty passes over, on its way to a function
	Compare // a part that go-cty compares, for each level that encloses it
	Hash    // a part that go-cty hashes, as it does to build or sort a set

	Byte      // a byte copied, compared or searched
	Character // a byte of text read a character at a time
	Normalize // a byte beyond ASCII, which go-cty normalises
	Parse     // a byte of source parsed
	Digest    // a byte put through a cryptographic hash
	Compress  // a byte compressed
	KeyRound  // a round of a deliberately slow hash, such as bcrypt
	File      // a file or directory entry touched
	Compile   // an instruction of a regular expression compiled
	Match     // an instruction of a regular expression tried on one byte

	workCount
)

// prices gives the time that a unit takes on a machine of middling speed,
// collector included, and the memory that it leaves in use. BenchmarkStep
// compares the times with the clock.
var prices = [workCount]struct {
	nanoseconds Cost
	bytes       float64
}{
	Step:       {stepTime, 0},
	Node:       {90, 0},
	Turn:       {50, 0},
	Scope:      {600, 0},
	Mark:       {350, 0},
	Diagnostic: {2200, 0},
	Refinement: {2000, 0},
	Arithmetic: {600, 0},
	Word:       {2, 0},
	Digit:      {40, 0},

	Call:   {200, 0},
	GoCall: {1200, 0},

	Sequence: {150, 48},
	Element:  {40, 32},
	Mapping:  {600, 640},
	Entry:    {450, 96},
	Text:     {1, 1},

	Walk:    {70, 0},
	Type:    {30, 0},
	Convert: {400, 0},
	Order:   {20, 0},
	Visit:   {400, 0},
	Compare: {150, 0},
	Hash:    {500, 0},

	Byte:      {0.5, 0},
	Character: {50, 0},
	Normalize: {40, 0},
	Parse:     {100, 0},
	Digest:    {3, 0},
	Compress:  {60, 0},
	KeyRound:  {70_000, 0},
	File:      {10_000, 0},
	Compile:   {600, 0},
	Match:     {10, 0},
}

// The bytes that things other than values leave in use, apart from their text.
const (
	NodeMemory       = 128 // of a syntax tree, or an attribute of a body's content
	BlockMemory      = 768 // of a body's content
	DiagnosticMemory = 768 // with the context that it keeps
)

// stepTime is the time that one step of the limit stands for.
const stepTime = 100

// A Cost is an estimate of time, in nanoseconds. It is a float so that no
// product of an input's numbers can overflow it.
type Cost float64

// For returns the cost of n units of the work.
func (w Work) For(n int) Cost { return prices[w].nanoseconds * Cost(n) }

// Memory returns the bytes that n units of the work leave in use.
func (w Work) Memory(n int) int { return saturate(prices[w].bytes * float64(n)) }

// SequenceMemory returns the bytes that a tuple or list of so many elements takes.
func SequenceMemory(length int) int { return Sequence.Memory(1) + Element.Memory(length) }

// MappingMemory is [SequenceMemory] for an object or map, whose tables have room
// for a few entries from the start.
func MappingMemory(length int) int {
	const roomFor = 8
	return Mapping.Memory(1) + Entry.Memory(length-roomFor)
}

// Times returns the product of counts, or a vast count if that would overflow.
// Several such results can still be added.
func Times(counts ...int) int {
	product := 1.0
	for _, n := range counts {
		product *= float64(n)
	}
	return saturate(product)
}

// saturate compares by hand because min and max are slow on floats, which may be NaN.
func saturate(n float64) int {
	const vast = math.MaxInt / 4
	switch {
	case n > vast:
		return vast
	case n > 0:
		return int(n)
	}
	return 0
}

// HintCost is the most that it costs to look among count names for one that is
// close to name.
func HintCost(name string, count int) Cost {
	const longest, cellsPerStep = 100, 16 // of the table of edit distances
	length := min(len(name), longest)
	return Step.For(Times(count, 2+length*length/cellsPerStep))
}
