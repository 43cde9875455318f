package hclwrite

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// A valueWriter turns values and traversals into tokens.
type valueWriter struct {
	options Options
	tokens  Tokens
	size    int             // what the tokens count against MaxBytes
	fault   *hcl.Diagnostic // the first reason to give up
}

// tokenSize is the least that a token counts against MaxBytes. It costs far more
// memory than its text, and a small value can hold one part a billion times.
const tokenSize = 16

func newValueWriter(o Options) *valueWriter {
	o.MaxBytes = o.maxBytes()
	o.MaxDepth = budget.Depth.Or(o.MaxDepth)
	o.MaxDigits = budget.Digits.Or(o.MaxDigits)
	return &valueWriter{options: o}
}

func (w *valueWriter) expression() *Expression {
	if w.fault != nil {
		return &Expression{tokens: Tokens{newToken(hclsyntax.TokenInvalid, "<cannot be written>")}, fault: w.fault}
	}
	return &Expression{tokens: w.tokens.format(), options: w.options.withoutContext()}
}

func (w *valueWriter) fail(reason *hcl.Diagnostic) {
	if w.fault == nil {
		w.fault = reason
	}
}

func (w *valueWriter) add(tokens ...*Token) {
	w.tokens = append(w.tokens, tokens...)
	for _, t := range tokens {
		w.size += max(len(t.Bytes), tokenSize)
	}
	if w.size > w.options.MaxBytes && w.fault == nil {
		w.fail(errValueTooLarge.New(w.options.MaxBytes))
	}
}

func (w *valueWriter) word(text string) { w.add(newToken(hclsyntax.TokenIdent, text)) }

func (w *valueWriter) value(val cty.Value, depth int) {
	if w.fault != nil {
		return
	}
	switch ty := val.Type(); {
	case depth >= w.options.MaxDepth:
		w.fail(diag.TooDeep.New(w.options.MaxDepth))
	case !val.IsKnown():
		w.fail(errValue.New("is unknown", "Only a known value has a spelling."))
	case val.IsNull():
		w.word("null")
	case val.IsMarked():
		w.fail(errValue.New("is marked", "If it may be disclosed, remove its marks with UnmarkDeep."))
	case ty == cty.Bool && val.True():
		w.word("true")
	case ty == cty.Bool:
		w.word("false")
	case ty == cty.Number:
		w.number(val)
	case ty == cty.String:
		w.add(appendQuoted(nil, val.AsString())...)
	case values.IsSequence(ty):
		w.tuple(val, depth+1)
	case values.IsMapping(ty):
		w.object(val, depth+1)
	default:
		w.fail(errValue.New("is a capsule", "Convert it to a string or another plain value."))
	}
}

func (w *valueWriter) tuple(val cty.Value, depth int) {
	w.add(punctuation(hclsyntax.TokenOBrack))
	for i, elem := range values.Elements(val) {
		if i > 0 {
			w.add(punctuation(hclsyntax.TokenComma))
		}
		w.value(elem, depth)
		if w.fault != nil {
			return
		}
	}
	w.add(punctuation(hclsyntax.TokenCBrack))
}

func (w *valueWriter) object(val cty.Value, depth int) {
	w.add(punctuation(hclsyntax.TokenOBrace))
	isFirst := true
	for name, elem := range values.Entries(val) {
		key := appendKey(nil, name)
		if isFirst {
			w.add(newline())
			key, isFirst = firstKey(key), false
		}
		w.add(append(key, punctuation(hclsyntax.TokenEqual))...)
		w.value(elem, depth)
		if w.fault != nil {
			return
		}
		w.add(newline())
	}
	w.add(punctuation(hclsyntax.TokenCBrace))
}

func (w *valueWriter) number(val cty.Value) {
	switch f := val.AsBigFloat(); {
	case f.IsInf() && f.Signbit():
		w.add(lexText([]byte("(-1/0)"))...)
	case f.IsInf():
		w.add(lexText([]byte("(1/0)"))...)
	default:
		text, ok := numberText(f, w.options.MaxDigits)
		if !ok {
			w.fail(diag.NumberTooLong.New(w.options.MaxDigits))
		}
		w.add(newToken(hclsyntax.TokenNumberLit, text))
	}
}

func (w *valueWriter) traversal(traversal hcl.Traversal) {
	for i, step := range traversal {
		switch step := step.(type) {
		case hcl.TraverseRoot:
			if i > 0 || !isPath(step.Name) {
				w.fail(errTraversal.New("only its first step can be a variable, and that needs an identifier for a name"))
			}
			w.word(step.Name)
		case hcl.TraverseAttr:
			if hclsyntax.ValidIdentifier(step.Name) {
				w.add(punctuation(hclsyntax.TokenDot))
				w.word(step.Name)
			} else {
				w.index(cty.StringVal(step.Name))
			}
		case hcl.TraverseIndex:
			w.index(step.Key)
		case hcl.TraverseSplat:
			w.add(punctuation(hclsyntax.TokenOBrack), punctuation(hclsyntax.TokenStar), punctuation(hclsyntax.TokenCBrack))
			w.traversal(step.Each)
		default:
			w.fail(errTraversal.New("one of its steps is nil or a pointer"))
		}
	}
}

func (w *valueWriter) index(key cty.Value) {
	w.add(punctuation(hclsyntax.TokenOBrack))
	w.value(key, 1)
	w.add(punctuation(hclsyntax.TokenCBrack))
}

// isPath reports whether name is an identifier, or a whole reference such as
// var.a[0], which programs commonly give as the name of a root.
func isPath(name string) bool {
	if hclsyntax.ValidIdentifier(name) {
		return true
	}
	src := []byte(name)
	if _, diags := hclsyntax.ParseTraversalAbs(src, "", hcl.InitialPos); diags.HasErrors() {
		return false
	}
	// The parser passes over these, but they would break the line that the name is put in.
	hasBOM := len(trimBOM(src)) < len(src)
	return !hasBOM && !slices.ContainsFunc(lexText(append(src, '\n')), (*Token).isCommentOrNewline)
}
