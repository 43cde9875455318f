package funcs

// What compiling a regular expression and searching with it cost; see guard.go.
//
// One search takes time in proportion to the text and to the compiled pattern.
// Finding every match can be quadratic, as each search may read to the end of
// the text before it settles for a short match. Nothing about a pattern tells
// that cheaply, so the searches are first rehearsed on a reader that charges.

import (
	"io"
	"regexp"
	"regexp/syntax"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/eval"
)

// A pattern is a regular expression that a run has compiled.
type pattern struct {
	first *regexp.Regexp // nil if the source is faulty

	// later is for a search that starts within the text. It takes the character
	// before it too, so that ^ and \b mean what they do in the whole.
	later func() (*regexp.Regexp, error)

	groups, named int
	compileCost   budget.Cost
	byteCost      budget.Cost // of a search
}

// parses is how often a source is parsed: once to price it, and once to compile it.
const parses = 2

// patternSource is the key under which a run keeps a pattern.
type patternSource string

func compile(run eval.Run, source string) *pattern {
	run.Charge(budget.Byte, len(source))
	return eval.Once(run, patternSource(source), func() *pattern { return newPattern(run, source) })
}

func newPattern(run eval.Run, source string) *pattern {
	p := &pattern{compileCost: parseCost(source)}
	if !run.Pay(parses * p.compileCost) {
		return p
	}
	tree, err := syntax.Parse(source, syntax.Perl)
	if err != nil {
		return p
	}
	p.groups = tree.MaxCap()
	for _, name := range tree.CapNames() {
		if name != "" {
			p.named++
		}
	}
	const (
		setUp                  = 4  // instructions' worth of work at each byte, whatever the pattern
		groupsPerInstruction   = 32 // each thread of a search copies the groups' places
		elementsPerInstruction = 16 // of memory, in the program and a search's queues, apart from the groups
		bytesPerRune           = 8  // in the tree and in the program
	)
	size, runes := instructions(tree)
	p.byteCost = budget.Match.For(setUp + budget.Times(size, 1+p.groups/groupsPerInstruction))
	p.compileCost += budget.Compile.For(size) + budget.Match.For(runes)
	memory := budget.Element.Memory(budget.Times(size, elementsPerInstruction+p.groups)) + budget.Times(bytesPerRune, runes)
	if run.Pay(p.compileCost) && run.Produce(memory) {
		p.first, _ = regexp.Compile(source)
		p.later = sync.OnceValues(func() (*regexp.Regexp, error) {
			run.Pay(parses * p.compileCost)
			return regexp.Compile(`(?s:.)(?:` + closeQuote(source) + `)`)
		})
	}
	return p
}

// payForGoCty pays for leaving a call to go-cty.
func (p *pattern) payForGoCty(run eval.Run) {
	const compilations = 2 // for the result's type, and for its value
	run.Pay(compilations * p.compileCost)
}

// parseCost allows for Unicode classes, which are large, and for ranges beyond
// ASCII, whose every member is visited if case is to be ignored.
func parseCost(source string) budget.Cost {
	const perByte, perClass, perWideRange = 2, 1_000, 100_000 // each as so many bytes of HCL
	classes := strings.Count(source, `\p`) + strings.Count(source, `\P`)
	cost := budget.Parse.For(parserSetUp+perByte*len(source)) + budget.Parse.For(budget.Times(classes, perClass))
	if ignoresCase(source) {
		cost += budget.Parse.For(budget.Times(wideRanges(source), perWideRange))
	}
	return cost
}

// ignoresCase reports whether some group in source may set the flag i.
func ignoresCase(source string) bool {
	for _, group := range strings.Split(source, "(?")[1:] {
		if strings.HasPrefix(strings.TrimLeft(group, "msU"), "i") {
			return true
		}
	}
	return false
}

// wideRanges counts the hyphens that may lead to a character beyond ASCII.
func wideRanges(source string) int {
	n := strings.Count(source, `-\x{`)
	for i := 1; i < len(source); i++ {
		if source[i-1] == '-' && source[i] >= utf8.RuneSelf {
			n++
		}
	}
	return n
}

// instructions estimates the size of the compiled pattern, and how many ends of
// ranges its instructions hold.
func instructions(re *syntax.Regexp) (size, runes int) {
	size, runes = 1, len(re.Rune)
	if re.Op == syntax.OpLiteral {
		size = len(re.Rune)
	}
	for _, sub := range re.Sub {
		subSize, subRunes := instructions(sub)
		size, runes = budget.Times(size+subSize), budget.Times(runes+subRunes)
	}
	if re.Op == syntax.OpRepeat {
		times := max(re.Min, re.Max, 1)
		size, runes = budget.Times(size, times), budget.Times(runes, times)
	}
	return size, runes
}

func (p *pattern) payToFindFirst(run eval.Run, text string) bool {
	return run.Pay(p.byteCost * budget.Cost(1+len(text)))
}

// payToFindAll pays for finding every match, and listing the places of its groups.
func (p *pattern) payToFindAll(run eval.Run, text string) bool {
	const elementsEach = 2 // for a match's own place, and its value
	return run.RoomForElements(budget.Times(p.payToSearch(run, text), elementsEach+p.groups))
}

// payToReplaceAll takes each $ in the replacement for a reference to a group. Over
// all the matches, one such reference can copy the whole text.
func (p *pattern) payToReplaceAll(run eval.Run, text, replacement string) bool {
	const setUp = 8 // reading a reference, as so many groups searched for its name
	matches, references := p.payToSearch(run, text), strings.Count(replacement, "$")
	return repeats(run, replacement, matches) && repeats(run, text, 1+references) &&
		run.Charge(budget.Match, budget.Times(matches, references, setUp+p.groups))
}

// payToSearch pays for finding every match, and returns at least their number.
func (p *pattern) payToSearch(run eval.Run, text string) int {
	const cheap = 100 // instructions' worth of compiling, which a rehearsal can cost
	length := len(text) + 1
	worst := p.byteCost * budget.Cost(length) * budget.Cost(length) / 2 // if each search reads to the end
	if worst > budget.Compile.For(cheap) {
		if later, err := p.later(); err == nil {
			return p.rehearse(run, later, text)
		}
	}
	run.Pay(worst)
	return length
}

// rehearse is [pattern.payToSearch] by doing the searches.
func (p *pattern) rehearse(run eval.Run, later *regexp.Regexp, text string) (matches int) {
	const readings = 2 // this one, and the real one
	price := readings * (p.byteCost + budget.Character.For(1))
	for re, at := p.first, 0; at < len(text) && !run.Spent(); re = later {
		found := re.FindReaderIndex(&meteredReader{run, text[at:], price})
		if found == nil {
			break
		}
		matches++
		_, last := utf8.DecodeLastRuneInString(text[:at+found[1]])
		_, width := utf8.DecodeRuneInString(text[at:])
		at += found[1] - last // the next search takes the match's last character too
		if re == later && found[1] == last {
			at += width // after an empty match, move on
		}
	}
	return 2*matches + 1 // a match and the empty one that follows it may have been taken as one
}

// closeQuote ends a \Q that runs to the end of the pattern.
func closeQuote(source string) string {
	if _, err := syntax.Parse(source+`\E`, syntax.Perl); err == nil {
		return source + `\E`
	}
	return source
}

// A meteredReader charges for each character, and ends early once the run is spent.
type meteredReader struct {
	run   eval.Run
	rest  string
	price budget.Cost
}

func (r *meteredReader) ReadRune() (c rune, size int, err error) {
	if r.rest == "" || !r.run.Pay(r.price) {
		return 0, 0, io.EOF
	}
	c, size = utf8.DecodeRuneInString(r.rest)
	r.rest = r.rest[size:]
	return c, size, nil
}
