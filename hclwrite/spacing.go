package hclwrite

// This file decides whether a space stands between two tokens on one line.
// Formatting checks in other people's projects depend on every answer, odd ones
// such as "x in - y" included.

import (
	"bytes"
	"slices"

	"github.com/hcl/hcl/internal/scan"
)

// nesting is 1 for the kinds that open a bracket, and -1 for those that close one.
var nesting = [scan.NumKinds]int8{
	scan.OBrace: 1, scan.OBrack: 1, scan.OParen: 1, scan.TemplateInterp: 1, scan.TemplateControl: 1,
	scan.CBrace: -1, scan.CBrack: -1, scan.CParen: -1, scan.TemplateSeqEnd: -1,
}

// space puts a space, or none, before each piece of line but the first.
func (l *layout) space(line []piece) {
	for i := 1; i < len(line); i++ {
		left, right := line[i-1].kind, line[i].kind
		spaces := int(spacedPairs[left] >> right & 1)
		switch left {
		case scan.Minus:
			if i == 1 || precedesOperand(line[i-2].kind) {
				spaces = 0 // a negation
			}
		case scan.NumberLit:
			if right == scan.Dot && l.continuesNumber(line[i+1:]) {
				spaces = 1
			}
		case scan.Ident:
			isBracket := right == scan.OBrack || nesting[right] < 0
			if isBracket && l.endsWithKeywordIn(line[:i]) {
				spaces = 1 // the keyword cannot be indexed
			}
		}
		line[i].spaces = spaces
	}
}

// endsWithKeywordIn reports whether the last of pieces is an "in" that follows a name.
func (l *layout) endsWithKeywordIn(pieces []piece) bool {
	last := len(pieces) - 1
	return last > 0 && pieces[last-1].kind == scan.Ident && string(l.text(pieces[last])) == "in"
}

// precedesOperand reports whether a minus sign after kind is laid out as a negation.
func precedesOperand(kind scan.Kind) bool {
	switch kind {
	case scan.OBrace, scan.OBrack, scan.OParen, scan.Comma, scan.Equal, scan.Question, scan.Colon, scan.Nil,
		scan.Plus, scan.Minus, scan.Star, scan.Slash, scan.Percent, scan.And, scan.Or, scan.Bang,
		scan.EqualOp, scan.NotEqual, scan.LessThan, scan.LessThanEq, scan.GreaterThan, scan.GreaterThanEq:
		return true
	}
	return false
}

// continuesNumber reports whether the first of rest, joined to a number by a dot,
// would be read as more of that number. So "a.0 .0" and "a.0 .e1" keep their spaces.
func (l *layout) continuesNumber(rest []piece) bool {
	if len(rest) == 0 {
		return false
	}
	text := l.text(rest[0])
	if len(text) > 1 && (text[0] == 'e' || text[0] == 'E') {
		text = bytes.TrimPrefix(text[1:], []byte("-"))
	}
	return len(text) > 0 && '0' <= text[0] && text[0] <= '9'
}

// spacedPairs holds [spaced] for every pair of kinds: a word for the left one,
// and in it a bit for the right one.
var spacedPairs = func() (table [scan.NumKinds]uint64) {
	for left := range scan.NumKinds {
		for right := range scan.NumKinds {
			if spaced(left, right) {
				table[left] |= 1 << right
			}
		}
	}
	return table
}()

// spaced is the rule for two tokens whose neighbours do not matter. The first
// case that applies decides.
func spaced(left, right scan.Kind) bool {
	switch {
	case is(right, scan.Newline, scan.Nil, scan.Comma, scan.Ellipsis, scan.Dot), left == scan.Dot:
		return false
	case left == scan.Comma:
		return true
	case is(left, scan.OQuote, scan.OHeredoc, scan.QuotedLit, scan.StringLit),
		is(right, scan.CQuote, scan.CHeredoc, scan.QuotedLit, scan.StringLit),
		left == scan.TemplateSeqEnd && is(right, scan.TemplateInterp, scan.TemplateControl):
		return false // it would become part of the text
	case left == scan.Ident && is(right, scan.OParen, scan.DoubleColon),
		left == scan.DoubleColon && right == scan.Ident:
		return false // a::f(
	case right == scan.OBrack && (is(left, scan.Ident, scan.NumberLit) || nesting[left] < 0):
		return false // an index
	case left == scan.Bang, left == scan.OBrace && right == scan.CBrace:
		return false
	case is(left, scan.OBrace, scan.Minus), right == scan.CBrace:
		return true
	case is(left, scan.TemplateInterp, scan.TemplateControl) && right == scan.OBrace,
		left == scan.CBrace && right == scan.TemplateSeqEnd:
		return true // ${ {} }
	}
	return nesting[left] <= 0 && nesting[right] >= 0
}

func is(kind scan.Kind, among ...scan.Kind) bool { return slices.Contains(among, kind) }
