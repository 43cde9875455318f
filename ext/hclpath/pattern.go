// Package hclpath finds, sets and removes the parts of a file that a pattern
// names, with no schema. It is what "hcl get", "hcl set" and "hcl rm" run.
//
// A pattern steps through the types and labels of blocks, through attributes,
// and into objects and tuples that are written out:
//
//	module.net.source      an attribute of the block module "net"
//	module.*.source        * is any one step
//	resource.aws_*         within a name, * is any text
//	sizes.web[1]           an element of a tuple, counted from 0
//	service.rule[1].port   the second of the blocks that have the same header
//	tags."example.com/a"   a quoted step is plain text, with Go's escapes
//
// A pattern that ends within a block's header matches the whole block.
package hclpath

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/zclconf/go-cty/cty"
)

// A Pattern names parts of a file. The zero Pattern matches nothing. Any number of
// goroutines may share one.
type Pattern struct {
	prefix *Pattern // the steps before these, which the paths of many matches may share
	steps  []step
}

func (p Pattern) allSteps() []step {
	parts := [][]step{p.steps}
	for prefix := p.prefix; prefix != nil; prefix = prefix.prefix {
		parts = append(parts, prefix.steps)
	}
	slices.Reverse(parts)
	return slices.Concat(parts...)
}

// A step is one part of a pattern.
type step struct {
	form form
	text string
}

// A form is the way that a step is written.
type form int

const (
	bare      form = iota // a name that may have wildcards; if it is a number, also an index
	quoted                // exactly that name
	bracketed             // an index, or * for any
)

// Parse reads a pattern.
func Parse(pattern string) (Pattern, error) {
	var p Pattern
	rest := "." + strings.TrimPrefix(cty.NormalizeString(pattern), ".")
	for rest != "" {
		s, after, expected := cutStep(rest)
		if expected != "" {
			return Pattern{}, syntaxError(pattern, expected, after)
		}
		if !utf8.ValidString(s.text) { // no file can have such a name, or be given one
			return Pattern{}, syntaxError(pattern, "a name in UTF-8", rest)
		}
		p.steps = append(p.steps, s)
		rest = after
	}
	return p, nil
}

func syntaxError(pattern, expected, rest string) error {
	if rest == "" {
		return fmt.Errorf("the pattern %q needs %s at its end", pattern, expected)
	}
	return fmt.Errorf("the pattern %q needs %s before %q", pattern, expected, rest)
}

// cutStep reads the step at the start of text. If it cannot, it says what it
// expected, and rest starts where that should have been.
func cutStep(text string) (s step, rest, expected string) {
	if rest, ok := strings.CutPrefix(text, "."); ok {
		return cutName(rest)
	}
	inner, ok := strings.CutPrefix(text, "[")
	if !ok {
		return s, text, `"." or "["`
	}
	s, rest, expected = cutName(inner)
	if s.form == bare {
		s.form = bracketed
		if s.text != "*" && s.index() < 0 {
			return s, inner, "an index, * or a quoted key"
		}
	}
	rest, ok = strings.CutPrefix(rest, "]")
	if !ok && expected == "" {
		expected = `"]"`
	}
	return s, rest, expected
}

func cutName(text string) (s step, rest, expected string) {
	if strings.HasPrefix(text, `"`) {
		written, err := strconv.QuotedPrefix(text)
		if err != nil {
			return step{form: quoted}, text, "a closed string with valid escapes"
		}
		name, _ := strconv.Unquote(written)
		return step{quoted, cty.NormalizeString(name)}, text[len(written):], ""
	}
	end := strings.IndexFunc(text+".", needsQuotes)
	switch {
	case end == 0:
		return s, text, "a name"
	case strings.Contains(text[:end], "**"):
		return s, text, "one * for each step, with a dot between them,"
	}
	return step{bare, text[:end]}, text[end:], ""
}

func needsQuotes(r rune) bool { return strings.ContainsRune(`.[]" `, r) || !unicode.IsPrint(r) }

// String returns the pattern in a form that [Parse] reads.
func (p Pattern) String() string {
	var text strings.Builder
	for _, s := range p.allSteps() {
		switch s.form {
		case bare:
			text.WriteString("." + s.text)
		case quoted:
			text.WriteString("." + strconv.Quote(s.text))
		case bracketed:
			text.WriteString("[" + s.text + "]")
		}
	}
	return strings.TrimPrefix(text.String(), ".")
}

// nameStep returns a step that matches only name.
func nameStep(name string) step {
	if name == "" || strings.Contains(name, "*") || strings.ContainsFunc(name, needsQuotes) {
		return step{quoted, name}
	}
	return step{bare, name}
}

func indexStep(i int) step { return step{bracketed, strconv.Itoa(i)} }

func (s step) hasWildcard() bool { return s.form != quoted && strings.Contains(s.text, "*") }

// isOneName reports whether s could be the name of a new attribute or key.
func (s step) isOneName() bool { return s.form != bracketed && !s.hasWildcard() }

// index returns the index that s gives, or -1.
func (s step) index() int {
	i, err := strconv.ParseUint(s.text, 10, 31)
	if s.form == quoted || err != nil {
		return -1
	}
	return int(i)
}

func (s step) matchesIndex(i int) bool {
	matchesAny := s.form != quoted && s.text == "*"
	return matchesAny || s.index() == i
}

func (s step) matchesName(name string) bool {
	name = cty.NormalizeString(name)
	if !s.hasWildcard() {
		return s.form != bracketed && s.text == name
	}
	pieces := strings.Split(s.text, "*")
	name, ok := strings.CutPrefix(name, pieces[0])
	for _, piece := range pieces[1 : len(pieces)-1] {
		if ok {
			_, name, ok = strings.Cut(name, piece)
		}
	}
	return ok && strings.HasSuffix(name, pieces[len(pieces)-1])
}
