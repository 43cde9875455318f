package editor

import (
	"fmt"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/scan"
	"github.com/zclconf/go-cty/cty"
)

// value completes within an attribute's expression.
func (c *completer) value() {
	wanted, inner := c.wanted(c.schema), c.innermost()
	switch {
	case inner.isString():
		if wanted != nil && !wanted.Secret && c.inQuotedValue() {
			c.choices(wanted.Constraint.Enum, "%s")
		}
	case c.before == scan.Dot:
		c.symbols(resolve(c.visible(c.config.scope()), c.path).allMembers())
	case inner.opener == scan.TemplateControl && !inner.isStarted:
		c.keywords("if", "else", "endif", "for", "endfor")
	case inner.keyword == "for" && !inner.loop.hasIn: // the loop's own variables are being named
	case c.followsOperand(): // only an operator can come next
	case inner.atKey:
		if wanted != nil {
			c.attributes(fieldsOf(wanted), c.keys(inner))
		}
	case c.isTypeExpression():
		c.types()
	default:
		c.operand(wanted)
	}
}

// inQuotedValue reports whether the cursor is in a quoted string that is not a key,
// and has no template sequence.
func (c *completer) inQuotedValue() bool {
	if c.innermost().opener != scan.OQuote || c.isAtKey() {
		return false
	}
	t := newTokens(c.file.Src, c.innermost().start-1, scan.Code)
	t.next()
	for t.next(); t.Kind == scan.QuotedLit; {
		t.next()
	}
	return !t.Kind.Opens()
}

// operand offers whatever an expression can start with.
func (c *completer) operand(wanted *hclschema.Attribute) {
	keywords := []string{"true", "false", "null"}
	if wanted != nil && !wanted.Secret {
		switch ty := typeOf(wanted); {
		case ty.IsListType() || ty.IsSetType():
			c.choices(wanted.Constraint.Enum, "[%s]")
		case ty == cty.Bool:
			c.keywords(keywords[:2]...)
			keywords = keywords[2:]
		case !ty.IsMapType():
			c.choices(wanted.Constraint.Enum, "%s")
		}
	}
	scope := c.config.scope()
	c.symbols(c.visible(scope))
	c.symbols(scope.functions())
	c.keywords(keywords...)
}

// choices offers the values of an enumeration, each within format.
func (c *completer) choices(values []cty.Value, format string) {
	for _, v := range values {
		text, ok := literal(v)
		label := text
		if ok && v.Type() == cty.String {
			label, text = unquoted(v.AsString()), c.stringText(v.AsString())
		} else if !ok || c.innermost().isString() {
			continue
		}
		c.offer(label, Value, func() (Snippet, Doc) {
			if c.innermost().isString() {
				return snippetOf(text), Doc{}
			}
			return snippetOf(fmt.Sprintf(format, text)), Doc{}
		})
	}
}

func (c *completer) keywords(words ...string) {
	for _, word := range words {
		c.offer(word, Keyword, func() (Snippet, Doc) { return snippetOf(word), Doc{} })
	}
}

// symbols offers the symbols that can be written as a name. Of several with one
// name, the first hides the others.
func (c *completer) symbols(symbols []*symbol) {
	seen := make(map[string]bool, len(symbols))
	for _, s := range symbols {
		isWritable := s.kind == Function || hclsyntax.ValidIdentifier(s.name)
		if seen[s.name] || !isWritable {
			continue
		}
		seen[s.name] = true
		c.offer(s.name, s.kind, func() (Snippet, Doc) {
			if s.kind == Function {
				return c.call(s.name), s.doc()
			}
			return snippetOf(s.name), s.doc()
		})
	}
}

func (c *completer) call(name string) Snippet {
	if c.after == scan.OParen {
		return snippetOf(name)
	}
	return snippetOf(name + "(").field("").text(")")
}

func (c *completer) isTypeExpression() bool {
	inVariable := c.config.Language.declaresNames("variable") && len(c.blocks) == 1 && c.blocks[0].Type == "variable"
	return inVariable && slices.Equal(c.header, []string{"type"})
}

func (c *completer) types() {
	c.keywords("string", "number", "bool", "any")
	for _, name := range []string{"list", "set", "map", "object", "tuple", "optional"} {
		c.offer(name, Keyword, func() (Snippet, Doc) { return c.call(name), Doc{} })
	}
}

// visible returns the names that a reference can start from, innermost first.
func (c *completer) visible(s *scope) []*symbol {
	names := s.roots
	for i, block := range c.blocks {
		// An iterator is not visible in its own collection.
		inCollection := i == len(c.blocks)-1 && slices.Equal(c.header, []string{"for_each"})
		if !inCollection {
			names = append(boundBy(block, s.Language.bindingsOf(c.file, block, i == 0), names), names...)
		}
	}
	for _, g := range c.groups {
		loops := g.loops
		if g.loop.isReady {
			loops = []loop{g.loop}
		}
		for _, l := range loops {
			names = append(l.variables(names), names...)
		}
	}
	return names
}

// variables returns the symbols for the variables of a loop, given those around it.
func (l loop) variables(outer []*symbol) (variables []*symbol) {
	for i, name := range l.names {
		if i == len(l.names)-1 {
			variables = append(variables, elementNamed(name, resolve(outer, l.over)))
		} else {
			variables = append(variables, &symbol{name: name, kind: Variable})
		}
	}
	return variables
}

// boundBy returns the symbols for the bindings of a block.
func boundBy(block *hclsyntax.Block, bindings []*binding, outer []*symbol) (symbols []*symbol) {
	for _, b := range bindings {
		s := &symbol{name: b.name, kind: Variable}
		if block.Type == "dynamic" {
			s.members = func() []*symbol {
				return []*symbol{{name: "key", kind: Attribute}, elementNamed("value", resolve(outer, collectionOf(block)))}
			}
		}
		symbols = append(symbols, s)
	}
	return symbols
}

// collectionOf returns the path that a dynamic block goes through, if that is a plain reference.
func collectionOf(dynamic *hclsyntax.Block) []string {
	attr := dynamic.Body.Attributes["for_each"]
	if attr == nil {
		return nil
	}
	traversal, _ := hcl.AbsTraversalForExpr(attr.Expr)
	return pathOf(traversal)
}

// elementNamed returns a variable that holds an element of a collection, which may be nil.
func elementNamed(name string, collection *symbol) *symbol {
	variable := &symbol{name: name, kind: Variable}
	if element := collection.step(anyElement); element != nil {
		variable.members, variable.element = element.members, element.element
	}
	return variable
}
