// Package glob matches slash-separated paths against patterns.
//
// Within one element of a path, * matches any text, ? one character, and [a-z]
// one of a class, which ! or ^ negates. An element that is just ** matches any
// number of directories, and at the end of a pattern everything below. {a,b}
// matches either alternative, and a backslash makes the next character literal.
//
// A pattern is matched an element at a time, so a search can leave out the
// directories in which nothing could match.
package glob

import (
	"errors"
	"path"
	"slices"
	"strings"
)

// MaxSize is how long a pattern may be, and how many more bytes its alternatives
// may take to write out.
const MaxSize = 1 << 16

var (
	errSyntax   = errors.New("a bracket or brace is unmatched or empty, or a backslash ends the pattern")
	errTooLong  = errors.New("the pattern is too long")
	errTooLarge = errors.New("the pattern has too many alternatives")
)

// Two elements of a compiled pattern are not for [path.Match].
const (
	anyDepth = "**"
	end      = "/" // closes each alternative
)

// A Pattern is a compiled pattern, or what is left of one after some elements
// of a path. The zero Pattern matches nothing.
type Pattern struct {
	elements []string // of each alternative in turn
	next     []int    // the elements that the path's next one may match, in order
}

// Compile parses a pattern.
func Compile(pattern string) (Pattern, error) {
	if len(pattern) > MaxSize {
		return Pattern{}, errTooLong
	}
	alternatives, err := expand(pattern)
	if err != nil {
		return Pattern{}, err
	}
	var p Pattern
	for _, alternative := range alternatives {
		p.next = append(p.next, len(p.elements))
		for element := range strings.SplitSeq(alternative, "/") {
			if _, err := path.Match(element, ""); err != nil {
				return Pattern{}, errSyntax
			}
			p.elements = append(p.elements, element)
		}
		if p.elements[len(p.elements)-1] == anyDepth {
			p.elements = append(p.elements, "*")
		}
		p.elements = append(p.elements, end)
	}
	return p.withSkips(), nil
}

// Match reports whether the whole of name matches.
func (p Pattern) Match(name string) bool {
	for element := range strings.SplitSeq(name, "/") {
		p = p.After(element)
	}
	return p.Matched()
}

// After returns what is left of p after one more element of a path.
func (p Pattern) After(element string) Pattern {
	rest := Pattern{elements: p.elements}
	for _, i := range p.next {
		if p.elements[i] == anyDepth {
			rest.next = append(rest.next, i)
		} else if ok, _ := path.Match(p.elements[i], element); ok {
			rest.next = append(rest.next, i+1)
		}
	}
	return rest.withSkips()
}

// Matched reports whether the elements so far are a match.
func (p Pattern) Matched() bool {
	return slices.ContainsFunc(p.next, func(i int) bool { return p.elements[i] == end })
}

// Continues reports whether more elements could make a match.
func (p Pattern) Continues() bool {
	return slices.ContainsFunc(p.next, func(i int) bool { return p.elements[i] != end })
}

// Size returns the number of bytes of pattern that [Pattern.After] will compare.
func (p Pattern) Size() (size int) {
	for _, i := range p.next {
		size += 1 + len(p.elements[i])
	}
	return size
}

// WholeSize returns the number of bytes that the pattern takes with each of its
// alternatives written out.
func (p Pattern) WholeSize() (size int) {
	for _, element := range p.elements {
		size += len(element)
	}
	return size
}

// withSkips allows for each ** matching no directory at all, and drops repeats.
func (p Pattern) withSkips() Pattern {
	var next []int
	for _, i := range p.next {
		if len(next) > 0 && i <= next[len(next)-1] {
			continue
		}
		for next = append(next, i); p.elements[i] == anyDepth; i++ {
			next = append(next, i+1)
		}
	}
	return Pattern{p.elements, next}
}

// A group is an open pair of braces, or the pattern as a whole.
type group struct {
	done    []string // the texts of the alternatives before the last comma
	current []string // those of the alternative being read
}

// expand returns the patterns without braces that pattern stands for, in the
// syntax of [path.Match].
func expand(pattern string) ([]string, error) {
	stack := []group{{current: []string{""}}}
	room := MaxSize + len(pattern)
	for pattern != "" {
		top, endings := &stack[len(stack)-1], []string(nil)
		text, rest := cutText(pattern, len(stack) > 1)
		switch {
		case text != "":
			endings, pattern = []string{text}, rest
		case pattern[0] == '{':
			stack, pattern = append(stack, group{current: []string{""}}), pattern[1:]
			continue
		case pattern[0] == ',':
			top.done, top.current, pattern = append(top.done, top.current...), []string{""}, pattern[1:]
			continue
		case len(stack) == 1: // a "}" that closes nothing
			return nil, errSyntax
		default: // a "}"
			endings, pattern = append(top.done, top.current...), pattern[1:]
			stack = stack[:len(stack)-1]
			top = &stack[len(stack)-1]
		}
		if top.current, room = combine(top.current, endings, room); room < 0 {
			return nil, errTooLarge
		}
	}
	if len(stack) > 1 {
		return nil, errSyntax
	}
	return stack[0].current, nil
}

// combine joins each start to each ending, until that has used up room bytes.
func combine(starts, endings []string, room int) (joined []string, left int) {
	for _, start := range starts {
		for _, ending := range endings {
			if room -= 1 + len(start) + len(ending); room < 0 {
				return nil, room
			}
			joined = append(joined, start+ending)
		}
	}
	return joined, room
}

// cutText cuts pattern at its first brace, or comma within braces, that is not
// escaped or in a class. It respells classes as [path.Match] needs them.
func cutText(pattern string, inBraces bool) (text, rest string) {
	var out []byte
	class := -1 // where the members of an open class start
	for i := 0; i < len(pattern); i++ {
		c := pattern[i]
		switch {
		case c == '\\' && i+1 < len(pattern):
			out, c = append(out, c), pattern[i+1]
			i++
		case class < 0 && (c == '{' || c == '}' || c == ',' && inBraces):
			return string(out), pattern[i:]
		case class < 0 && c == '[':
			class = i + 1
		case class < 0:
		case c == ']':
			class = -1
		case i == class && pattern[i-1] == '[' && (c == '!' || c == '^'):
			c, class = '^', i+1
		case c == '-' && (i == class || strings.HasPrefix(pattern[i+1:], "]")):
			out = append(out, '\\')
		}
		out = append(out, c)
	}
	return string(out), ""
}
