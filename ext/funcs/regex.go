package funcs

// One search takes time in proportion to the text and to the compiled pattern.
// Finding every match can be quadratic, as each search may read to the end of
// the text before it settles for a short match. Nothing about a pattern tells
// that cheaply, so the guards rehearse the searches on a reader that charges.

import (
	"io"
	"regexp"
	"regexp/syntax"
	"strings"
	"unicode/utf8"

	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
)

func guardRegex(run eval.Run, args []cty.Value) error {
	if p, ok := pricePattern(run, textOf(args[0])); ok {
		text := textOf(args[1])
		reserve(run, p.stepsPerByte*estimate(len(text)), 0)
		repeats(run, text, p.groups) // groups can nest, and so each hold it all
	}
	return nil
}

func guardRegexAll(run eval.Run, args []cty.Value) error {
	if p, ok := pricePattern(run, textOf(args[0])); ok {
		text := textOf(args[1])
		matches := p.payToFindAll(run, text)
		matchSize := 4 * eval.ElementSize * (1 + p.groups)
		if p.named {
			matchSize += estimate(eval.MappingSize(p.groups.int()) + len(p.source))
		}
		reserve(run, matches*matchSize/32, matches*matchSize)
		repeats(run, text, p.groups)
	}
	return nil
}

func guardRegexReplace(run eval.Run, args []cty.Value) error {
	if p, ok := pricePattern(run, textOf(args[1])); ok {
		text, replacement := textOf(args[0]), textOf(args[2])
		matches, references := p.payToFindAll(run, text), estimate(strings.Count(replacement, "$"))
		repeats(run, replacement, matches)
		repeats(run, text, 1+references)
		reserve(run, matches*references*(1+p.groups/16), 0)
	}
	return nil
}

type pricedPattern struct {
	source       string
	groups       estimate
	named        bool // some group has a name
	stepsPerByte estimate
}

// pricePattern pays for compiling a pattern, and reports whether to go on. A
// mistake in it is left for the function to report.
func pricePattern(run eval.Run, source string) (pricedPattern, bool) {
	if !reserve(run, parseSteps(source), 0) {
		return pricedPattern{}, false
	}
	tree, err := syntax.Parse(source, syntax.Perl)
	if err != nil {
		return pricedPattern{}, false
	}
	const compileSteps, instructionSize = 12, 512
	size, groups := instructions(tree), estimate(tree.MaxCap())
	named := strings.Join(tree.CapNames(), "") != ""
	return pricedPattern{source, groups, named, (4 + size*(1+groups/32)) / 8},
		reserve(run, compileSteps*size, size*(instructionSize+32*groups))
}

// parseSteps allows for Unicode classes, which are large, and for ranges beyond
// ASCII, whose every member is visited if case is to be ignored.
func parseSteps(source string) estimate {
	const setUpSteps, byteSteps, classSteps, rangeSteps = 60, 4, 3_000, 200_000
	steps := setUpSteps + byteSteps*estimate(len(source)) + classSteps*estimate(strings.Count(source, `\p`)+strings.Count(source, `\P`))
	wide := utf8.RuneCountInString(source) < len(source) || strings.Contains(source, `\x{`)
	if wide && ignoresCase.MatchString(source) {
		steps += rangeSteps * estimate(strings.Count(source, "-"))
	}
	return steps
}

var ignoresCase = regexp.MustCompile(`\(\?[msU]*i`)

// instructions estimates the size of the compiled pattern.
func instructions(re *syntax.Regexp) estimate {
	size := estimate(1)
	if re.Op == syntax.OpLiteral {
		size = estimate(len(re.Rune))
	}
	for _, sub := range re.Sub {
		size += instructions(sub)
	}
	if re.Op == syntax.OpRepeat {
		size *= estimate(max(re.Min, re.Max, 1))
	}
	return size
}

// payToFindAll pays for finding every match, and returns at least their number.
func (p pricedPattern) payToFindAll(run eval.Run, text string) estimate {
	const cheap = 500
	length := estimate(len(text) + 1)
	if worst := p.stepsPerByte * length * length / 2; worst <= cheap {
		reserve(run, worst, 0)
		return length
	}
	// A search that starts within the text takes the character before it too,
	// so that ^ and \b mean what they do in the whole.
	first, firstErr := regexp.Compile(p.source)
	later, laterErr := regexp.Compile(`(?s:.)(?:` + closeQuote(p.source) + `)`)
	if firstErr != nil || laterErr != nil {
		reserve(run, p.stepsPerByte*length*length/2, 0)
		return length
	}
	var matches estimate
	for re, at := first, 0; at < len(text) && !run.Spent(); re = later {
		found := re.FindReaderIndex(&meteredReader{run, text[at:], (2*p.stepsPerByte + 1).int()})
		if found == nil {
			break
		}
		matches++
		_, last := utf8.DecodeLastRuneInString(text[:at+found[1]])
		_, width := utf8.DecodeRuneInString(text[at:])
		if at += found[1] - last; re == later && found[1] == last {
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
	price int
}

func (r *meteredReader) ReadRune() (c rune, size int, err error) {
	if r.rest == "" || !r.run.Step(r.price) {
		return 0, 0, io.EOF
	}
	c, size = utf8.DecodeRuneInString(r.rest)
	r.rest = r.rest[size:]
	return c, size, nil
}
