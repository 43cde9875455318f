package hclconvert

import (
	"strings"
	"unicode"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/spell"
	"github.com/hcl/hcl/internal/terraform"
)

// shortList is the most text that the elements of a list on one line may have.
const shortList = 60

// valueOnLine writes a value and ends its line. Only such a value can be a heredoc.
func (w *nativeWriter) valueOnLine(n *node, reading terraform.Reading) {
	if text, ok := w.heredoc(n, reading); ok {
		w.write(text)
	} else {
		w.value(n, reading)
	}
	w.write("\n")
}

func (w *nativeWriter) value(n *node, reading terraform.Reading) {
	switch {
	case n.kind == wordKind:
		w.write(n.text)
	case n.kind == stringKind:
		w.write(w.expression(n, reading))
	case n.kind == arrayKind:
		w.tuple(n.children, reading)
	case len(n.children) == 0:
		w.write("{}")
	default:
		w.write("{\n")
		for i, name := range n.names {
			w.write(w.key(name, reading), " = ")
			w.valueOnLine(n.children[i], reading.Under(name.text))
		}
		w.write("}")
	}
}

func (w *nativeWriter) tuple(elements []*node, reading terraform.Reading) {
	width := 0
	for _, element := range elements {
		width += len(element.text) + len(", ")
		if !element.isScalar() {
			width += shortList
		}
	}
	open, between, end := "[", ", ", "]"
	if width > shortList {
		open, between, end = "[\n", ",\n", ",\n]"
	}
	w.write(open)
	for i, element := range elements {
		if i > 0 {
			w.write(between)
		}
		w.value(element, reading)
	}
	w.write(end)
}

func (w *nativeWriter) key(name *node, reading terraform.Reading) string {
	if hclsyntax.ValidIdentifier(name.text) {
		if name.text == "for" { // it would start a loop
			return spell.QuotedLiteral(name.text)
		}
		return name.text
	}
	text := w.expression(name, reading)
	if _, isQuoted := w.parse(text).(*hclsyntax.TemplateExpr); isQuoted || reading.IsSource() {
		return text
	}
	return "(" + text + ")"
}

// expression returns what a string stands for.
func (w *nativeWriter) expression(n *node, reading terraform.Reading) string {
	if reading.IsSource() && w.parse(n.text) != nil {
		return w.standalone(n.text)
	}
	template := w.template(n, reading)
	switch e := template.(type) {
	case nil:
		return spell.QuotedLiteral(n.text)
	case *hclsyntax.TemplateWrapExpr:
		return w.standalone(string(e.Wrapped.Range().SliceBytes([]byte(n.text))))
	}
	text, _ := sourceOf(n).Quoted(template)
	return text
}

// template returns the tree of a string, or nil if it is plain text.
func (w *nativeWriter) template(n *node, reading terraform.Reading) hclsyntax.Expression {
	isPlain := reading == terraform.Constant || reading == terraform.Requirement
	hasSequence := strings.Contains(n.text, "${") || strings.Contains(n.text, "%{")
	if isPlain || !hasSequence {
		return nil
	}
	template, diags := w.parser.ParseTemplate([]byte(n.text), n.rng.Filename, hcl.InitialPos)
	for _, d := range diags {
		if d.Severity == hcl.DiagError {
			w.diags = append(w.diags, errTemplate.At(n.rng, d.Summary))
			return nil
		}
	}
	return template
}

func sourceOf(n *node) spell.Source {
	src := []byte(n.text)
	return func(rng hcl.Range) []byte { return rng.SliceBytes(src) }
}

// parse returns the tree of an expression's source, or nil.
func (w *nativeWriter) parse(text string) hclsyntax.Expression {
	if expr, diags := w.parser.ParseExpression([]byte(text+"\n"), "", hcl.InitialPos); !diags.HasErrors() {
		return expr
	}
	return nil
}

// standalone returns the source of a valid expression in a form that can be any
// value. That may take parentheses, to hold its line ends or hide a leading "for".
func (w *nativeWriter) standalone(text string) string {
	if strings.ContainsAny(text, "\n#/") || strings.HasPrefix(strings.TrimSpace(text), "for") {
		if w.parse("{a = "+text+", b = ["+text+"]}") == nil {
			return "(\n" + text + "\n)"
		}
	}
	return text
}

// heredoc returns a string as a heredoc, if it is several whole lines of text.
func (w *nativeWriter) heredoc(n *node, reading terraform.Reading) (string, bool) {
	if n.kind != stringKind || reading.IsSource() || !isSeveralLines(n.text) {
		return "", false
	}
	text := spell.Literal(n.text)
	if template := w.template(n, reading); template != nil {
		text, _ = sourceOf(n).Template(template)
	}
	marker := markerFor(text)
	return "<<" + marker + "\n" + text + marker, strings.HasSuffix(text, "\n") // a strip marker may have taken the last newline
}

// isSeveralLines reports whether text is two or more whole lines of visible characters.
func isSeveralLines(text string) bool {
	isHidden := func(r rune) bool { return !unicode.IsPrint(r) && r != '\n' && r != '\t' }
	return strings.Count(text, "\n") >= 2 && strings.HasSuffix(text, "\n") && !strings.ContainsFunc(text, isHidden)
}

// markerFor returns EOT, with as many underscores as it takes not to be in text.
func markerFor(text string) string {
	underscores := 0
	for _, after := range strings.Split(text, "EOT")[1:] {
		underscores = max(underscores, 1+len(after)-len(strings.TrimLeft(after, "_")))
	}
	return "EOT" + strings.Repeat("_", underscores)
}
