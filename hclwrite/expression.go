package hclwrite

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/zclconf/go-cty/cty"
)

// Expression is the value of an attribute, or of an item in an object or a tuple.
type Expression struct {
	// An expression is a run of tokens until its items are asked for. Then the
	// tokens are parsed into a collection, which takes their place.
	tokens     Tokens
	collection *collection

	options *Options
	fault   *hcl.Diagnostic // why it cannot be written
	refused hcl.Diagnostics
}

// NewExpressionLiteral returns an expression for a constant; see [TokensForValue].
func NewExpressionLiteral(val cty.Value) *Expression { return Options{}.NewExpressionLiteral(val) }

// NewExpressionLiteral is [NewExpressionLiteral] under o's limits.
func (o Options) NewExpressionLiteral(val cty.Value) *Expression {
	w := newValueWriter(o)
	w.value(val, 0)
	return w.expression()
}

// NewExpressionAbsTraversal returns an expression that refers to a variable;
// see [TokensForTraversal].
func NewExpressionAbsTraversal(traversal hcl.Traversal) *Expression {
	w := newValueWriter(Options{})
	if traversal.IsRelative() {
		w.fail(errTraversal.New("it does not start with a variable"))
	}
	w.traversal(traversal)
	return w.expression()
}

// NewExpressionRaw returns an expression made of the given tokens. They are
// checked when the expression is set as a value.
func NewExpressionRaw(tokens Tokens) *Expression { return &Expression{tokens: withoutEOF(tokens)} }

// BuildTokens appends the expression's tokens to to.
func (e *Expression) BuildTokens(to Tokens) Tokens {
	if e.collection != nil {
		return e.collection.build(to)
	}
	return append(to, e.tokens...)
}

func (e *Expression) appendRefusals(diags hcl.Diagnostics) hcl.Diagnostics {
	diags = append(diags, e.refused...)
	if e.collection != nil {
		for _, entry := range e.collection.entries {
			diags = entry.value.appendRefusals(diags)
		}
	}
	return diags
}

func (e *Expression) parser() hclsyntax.Options { return hclsyntax.Options(e.options.orDefault()) }

// check returns the reason that e cannot be an attribute's value, if there is one.
func (e *Expression) check() *hcl.Diagnostic {
	if e.fault != nil {
		return e.fault
	}
	text := e.BuildTokens(nil).text()
	file, diags := e.parser().ParseConfig(append([]byte("a = "), text...), "", hcl.InitialPos)
	for _, d := range diags {
		if d.Severity == hcl.DiagError {
			return notExpression(text, d.Detail)
		}
	}
	if body := file.Body.(*hclsyntax.Body); len(body.Attributes)+len(body.Blocks) > 1 {
		return notExpression(text, "More follows the expression on another line.")
	}
	return nil
}

// checkedCopy returns an expression that shares nothing with e and can stand as
// any value, or one with a fault.
func (e *Expression) checkedCopy() *Expression {
	if e == nil {
		e = &Expression{}
	}
	if fault := e.check(); fault != nil {
		return &Expression{fault: fault}
	}
	return &Expression{tokens: asOneValue(lexText(e.BuildTokens(nil).text())).format(), options: e.options}
}

// needsNewline reports whether nothing more can be on the expression's last line.
func (e *Expression) needsNewline() bool {
	tokens := rescan(e.BuildTokens(nil)).tokens
	return tokens.endsInHeredoc() || tokens.endsLine()
}

// asOneValue returns the tokens of an expression with no line end outside
// brackets, where one would end an attribute or an object's item.
func asOneValue(ts Tokens) Tokens {
	ts = ts[ts.leading((*Token).isNewline):].trimEnd((*Token).isNewline)
	depth := 0
	for _, t := range ts {
		depth += t.nesting()
		if depth == 0 && t.endsLine() {
			return parenthesize(ts)
		}
	}
	return ts
}

// rescanned is an expression's text, split into tokens afresh. They need not be the
// ones that it was made of: callers make tokens such as the one "identifier" var.a[0].
type rescanned struct {
	tokens Tokens
	text   []byte
	starts []int // of each token, in text
	isNew  bool  // the tokens are not the expression's own
}

func rescan(ts Tokens) rescanned {
	r := rescanned{text: ts.text()}
	r.tokens = lexText(r.text)
	offset := 0
	for _, t := range r.tokens {
		r.starts = append(r.starts, offset+t.SpacesBefore)
		offset += t.SpacesBefore + len(t.Bytes)
	}
	r.isNew = !slices.EqualFunc(ts, r.tokens, (*Token).equals)
	if !r.isNew {
		r.tokens = ts
	}
	return r
}

// lexText undoes [Tokens.text]: it returns the tokens without the final newline.
func lexText(text []byte) Tokens {
	ts := withoutEOF(lex(text))
	if n := len(ts); n > 0 && ts[n-1].isNewline() {
		return ts[:n-1]
	}
	return ts
}
