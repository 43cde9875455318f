package hclsyntax

// This file explains operators that are written as in some other language, in
// the way that explain_value.go explains whole values.

import (
	"fmt"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/scan"
	"github.com/hcl/hcl/internal/source"
	"github.com/zclconf/go-cty/cty"
)

var (
	// Other languages' spellings, with ours.
	wordOperators   = map[string]string{"and": "&&", "or": "||", "AND": "&&", "OR": "||"}
	symbolOperators = map[string]string{"===": "==", "!==": "!=", "<>": "!="}

	// restOfCondition matches up to the "?" of a conditional.
	restOfCondition = source.Pattern(`^=?(?:[^"#=?]|"[^"\\]*"|[=!<>]=)*\?`)
)

// explainFollower improves d, which says that the current token cannot follow
// the expression left.
func (p *parser) explainFollower(d *hcl.Diagnostic, left Expression) {
	rest, _ := p.restOfLine(p.start())
	switch word := p.text(); {
	case p.touchesString() && strings.Contains(rest, `"`) && len(d.Edits) == 0:
		d.Detail = detailInnerQuote
	case wordOperators[word] != "":
		d.Detail = fmt.Sprintf(detailOperator, word, wordOperators[word])
		if isBoolean(left) || restOfCondition().MatchString(rest) {
			diag.Replace(d, p.here(), wordOperators[word])
		}
	case hcl.ExprAsKeyword(left) == "not":
		d.Detail = fmt.Sprintf(detailOperator, "not", "!")
	case word == "if" && strings.Contains(rest, " else "):
		d.Detail = detailIfElse
	case p.Kind == scan.Equal && restOfCondition().MatchString(rest):
		d.Detail = detailCompare
		diag.Replace(d, p.here(), "==")
	case p.Kind == scan.Equal:
		d.Detail += hintCompare
	}
}

// touchesString reports whether the current token is right against a closing
// quote, and so is probably more of the string's text.
func (p *parser) touchesString() bool {
	isPunctuation := p.Kind == scan.Comma || p.Kind == scan.Equal || p.Kind == scan.Semicolon || p.Kind.Opens() || p.atCloser()
	return p.start() == p.lastEnd && p.Start > 0 && p.src[p.Start-1] == '"' && !isPunctuation
}

// isBoolean reports whether e gives true or false, whatever its variables hold.
func isBoolean(e Expression) bool {
	switch e := e.(type) {
	case *LiteralValueExpr:
		return e.Val.Type() == cty.Bool
	case *BinaryOpExpr:
		return e.Op.Type == cty.Bool
	case *UnaryOpExpr:
		return e.Op.Type == cty.Bool
	case *ParenthesesExpr:
		return isBoolean(e.Expression)
	}
	return false
}

// explainOperator improves d, which says that the current token starts no
// operand, if that token is the second half of an operator that we lack.
func (p *parser) explainOperator(d *hcl.Diagnostic) {
	if p.start() != p.lastEnd || p.End-p.Start != 1 {
		return
	}
	for _, size := range [...]int{3, 2} {
		if p.End < size {
			continue
		}
		switch operator := p.src[p.End-size : p.End]; {
		case symbolOperators[operator] != "":
			d.Detail = fmt.Sprintf(detailOperator, operator, symbolOperators[operator])
			start := hcl.Pos{Line: p.Line, Column: p.EndColumn - size, Byte: p.end().Byte - size}
			diag.Replace(d, p.rangeOf(start, p.end()), symbolOperators[operator])
			return
		case operator == "??":
			d.Detail = detailCoalesce
		}
	}
}
