package hclsyntax

import (
	"errors"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/scan"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// LoneExpr = Expr EOF .
func (p *parser) loneExpr() Expression {
	p.multiline = true
	p.next()
	e := p.expr()
	if p.Kind != scan.EOF {
		p.unexpected(errAfterExpr)
	}
	return e
}

// Expr = Binary [ "?" Expr ":" Expr ] .
func (p *parser) expr() Expression {
	outer, start, faults := p.enter(), p.start(), p.faults
	e := p.unary()
	if binaryOperators[p.Kind].precedence > 0 && p.faults == faults {
		e = p.binary(e, start, 1)
	}
	if p.Kind == scan.Question && p.faults == faults {
		e = p.conditional(e, start)
	}
	p.leave(outer)
	if p.mended != nil {
		p.lastExpr, p.lastExprEnd = e, p.lastEnd
	}
	return e
}

// conditional returns just the condition if the rest is broken.
func (p *parser) conditional(condition Expression, start hcl.Pos) Expression {
	faults := p.faults
	p.deepen()
	p.next()
	e := &ConditionalExpr{Condition: condition, TrueResult: p.expr()}
	if p.faults != faults {
		return condition
	}
	if !p.got(scan.Colon) {
		p.unexpected(errNoFalseResult)
		return condition
	}
	if e.FalseResult = p.expr(); p.faults != faults {
		return condition
	}
	e.SrcRange = p.since(start)
	return e
}

// binaryOperators gives each operator's precedence; higher binds tighter. It
// holds the variables' addresses because a program may assign to them.
var binaryOperators = [scan.NumKinds]struct {
	precedence int
	op         **Operation
}{
	scan.Or:            {1, &OpLogicalOr},
	scan.And:           {2, &OpLogicalAnd},
	scan.EqualOp:       {3, &OpEqual},
	scan.NotEqual:      {3, &OpNotEqual},
	scan.LessThan:      {4, &OpLessThan},
	scan.LessThanEq:    {4, &OpLessThanOrEqual},
	scan.GreaterThan:   {4, &OpGreaterThan},
	scan.GreaterThanEq: {4, &OpGreaterThanOrEqual},
	scan.Plus:          {5, &OpAdd},
	scan.Minus:         {5, &OpSubtract},
	scan.Star:          {6, &OpMultiply},
	scan.Slash:         {6, &OpDivide},
	scan.Percent:       {6, &OpModulo},
}

// Binary = Unary { Operator Unary } .
//
// binary takes the operators of at least the given precedence that follow left,
// which begins at start. It returns just the left operand if the right is broken.
func (p *parser) binary(left Expression, start hcl.Pos, precedence int) Expression {
	faults := p.faults
	for binaryOperators[p.Kind].precedence >= precedence && p.faults == faults {
		operator := binaryOperators[p.Kind]
		p.deepen()
		p.next()
		outer, from := p.enter(), p.start()
		right := p.unary()
		if p.faults == faults {
			right = p.binary(right, from, operator.precedence+1)
		}
		p.leave(outer)
		if p.faults == faults {
			left = &BinaryOpExpr{LHS: left, Op: *operator.op, RHS: right, SrcRange: p.since(start)}
		}
	}
	return left
}

// Unary = ( "-" | "!" ) Unary | Term { Postfix } .
func (p *parser) unary() Expression {
	switch start, faults := p.start(), p.faults; p.Kind {
	case scan.Minus:
		return p.prefixed(OpNegate)
	case scan.Bang:
		return p.prefixed(OpLogicalNot)
	default:
		e := p.term()
		if (p.Kind == scan.Dot || p.Kind == scan.OBrack) && p.faults == faults {
			return p.postfix(e, start)
		}
		return e
	}
}

func (p *parser) prefixed(op *Operation) Expression {
	e := &UnaryOpExpr{Op: op}
	p.take(&e.SymbolRange)
	outer := p.enter()
	e.Val = p.unary()
	p.leave(outer)
	e.SrcRange = p.rangeOf(e.SymbolRange.Start, e.Val.Range().End)
	return e
}

// Term = Name | Number | Quoted | Heredoc | Tuple | Object | "(" Expr ")" .
func (p *parser) term() Expression {
	switch p.Kind {
	case scan.Ident:
		return p.name()
	case scan.OQuote, scan.OHeredoc:
		return p.delimitedTemplate()
	case scan.NumberLit:
		e := p.literals.new()
		e.Val = p.number()
		p.take(&e.SrcRange)
		return e
	case scan.OBrack:
		return p.tuple()
	case scan.OBrace:
		return p.object()
	case scan.OParen:
		return p.parenthesized()
	}
	return p.missingExpr()
}

func (p *parser) missingExpr() Expression {
	e := p.placeholder(p.here())
	p.exprCutOff = p.Kind == scan.Cut
	switch p.Kind {
	case scan.EOF:
		p.unexpected(errExprAtEnd)
	case scan.Newline:
		p.unexpected(errNotExpr, hintSameLine)
	default:
		p.explainOperator(p.unexpected(errNotExpr, ""))
	}
	return e
}

// Name = Call | "true" | "false" | "null" | Ident .
func (p *parser) name() Expression {
	name, start := p.text(), p.start()
	p.next()
	if p.Kind == scan.OParen || p.Kind == scan.DoubleColon {
		return p.call(name, start)
	}
	switch name {
	case "true":
		return p.literal(cty.True, p.since(start))
	case "false":
		return p.literal(cty.False, p.since(start))
	case "null":
		return p.literal(cty.NullVal(cty.DynamicPseudoType), p.since(start))
	}
	e := p.variables.new()
	p.set(&e.SrcRange, start, p.lastEnd)
	e.Traversal = p.steps.one(hcl.TraverseRoot{Name: name, SrcRange: e.SrcRange})
	return e
}

func (p *parser) literal(v cty.Value, rng hcl.Range) *LiteralValueExpr {
	e := p.literals.new()
	e.Val = v
	p.set(&e.SrcRange, rng.Start, rng.End)
	return e
}

// number returns the value of the current token.
func (p *parser) number() cty.Value {
	if v, ok := p.constants.recall(p.text()); ok {
		return v
	}
	v, err := values.ParseNumber(p.text(), p.options.MaxDigits)
	switch {
	case err == nil:
		return p.constants.remember(p.text(), v)
	case errors.Is(err, values.ErrNumberLimit):
		p.stop(diag.NumberTooLong.At(p.here(), budget.Digits.Or(p.options.MaxDigits)))
	case errors.Is(err, values.ErrInexact):
		p.fail(diag.InexactInteger, p.here())
	default:
		p.fail(errBadNumber, p.here(), diag.Clip(p.text()))
	}
	return cty.UnknownVal(cty.Number)
}

// parenthesized returns just the inner expression if that is broken, and a
// placeholder over the "(" if that is all there is.
func (p *parser) parenthesized() Expression {
	start, faults := p.start(), p.faults
	g := p.open(true)
	alone := p.Kind == scan.Cut
	inner := p.expr()
	broken := p.faults != faults
	p.close(&g, errAfterParenthesized, errUnclosedParen)
	switch {
	case alone:
		return p.placeholder(p.since(start))
	case broken:
		return inner
	}
	return &ParenthesesExpr{Expression: inner, SrcRange: p.since(start)}
}

// Call = Ident { "::" Ident } "(" [ Expr { "," Expr } [ "," | "..." ] ] ")" .
func (p *parser) call(name string, start hcl.Pos) Expression {
	if p.Kind == scan.DoubleColon {
		p.buffer = append(p.buffer[:0], name...)
		for p.got(scan.DoubleColon) {
			if p.Kind != scan.Ident {
				return p.unfinished(p.rangeOf(start, p.end()), p.unexpected(errNoFunctionName))
			}
			p.buffer = append(append(p.buffer, "::"...), p.text()...)
			p.next()
		}
		if p.Kind != scan.OParen {
			return p.unfinished(p.rangeOf(start, p.end()), p.unexpected(errNoArguments))
		}
		name = string(p.buffer)
	}
	e := &FunctionCallExpr{Name: name}
	p.set(&e.NameRange, start, p.lastEnd)
	p.set(&e.OpenParenRange, p.start(), p.end())
	g := p.open(true)
	e.Args = p.elements(scan.CParen, errArgumentSeparator)
	e.ExpandFinal = p.got(scan.Ellipsis)
	p.close(&g, errAfterEllipsis, errUnclosedCall)
	p.set(&e.CloseParenRange, g.closer, p.lastEnd)
	return e
}
