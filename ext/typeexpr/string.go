package typeexpr

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// TypeString writes ty as text that [TypeConstraint] reads back as the same
// type. A capsule type has no such text, and is given by its name.
func TypeString(ty cty.Type) string {
	var w writer
	w.write(ty)
	return w.String()
}

type writer struct{ strings.Builder }

func (w *writer) write(ty cty.Type) {
	switch {
	case ty == cty.DynamicPseudoType || ty == cty.NilType:
		w.WriteString("any")
	case ty.IsListType():
		w.call("list", ty.ElementType())
	case ty.IsSetType():
		w.call("set", ty.ElementType())
	case ty.IsMapType():
		w.call("map", ty.ElementType())
	case ty.IsTupleType():
		w.tuple(ty)
	case ty.IsObjectType():
		w.object(ty)
	default:
		w.WriteString(ty.FriendlyName())
	}
}

func (w *writer) call(name string, arg cty.Type) {
	w.WriteString(name + "(")
	w.write(arg)
	w.WriteByte(')')
}

func (w *writer) tuple(ty cty.Type) {
	w.WriteString("tuple([")
	for i, elem := range ty.TupleElementTypes() {
		if i > 0 {
			w.WriteByte(',')
		}
		w.write(elem)
	}
	w.WriteString("])")
}

func (w *writer) object(ty cty.Type) {
	w.WriteString("object({")
	for i, name := range values.AttributeNames(ty) {
		if i > 0 {
			w.WriteByte(',')
		}
		if needsQuotes(name, i == 0) {
			w.quoted(name)
		} else {
			w.WriteString(name)
		}
		w.WriteByte('=')
		if ty.AttributeOptional(name) {
			w.call("optional", ty.AttributeType(name))
		} else {
			w.write(ty.AttributeType(name))
		}
	}
	w.WriteString("})")
}

// needsQuotes reports whether name cannot stand bare as a key. Straight after a
// brace, "for" would start a loop.
func needsQuotes(name string, first bool) bool {
	return !hclsyntax.ValidIdentifier(name) || (first && name == "for")
}

var escapes = map[rune]string{'"': `\"`, '\\': `\\`, '\n': `\n`, '\r': `\r`, '\t': `\t`}

func (w *writer) quoted(text string) {
	w.WriteByte('"')
	for i, r := range text {
		// Escaping the brace works whatever precedes it, which "$${" does not.
		afterSigil := strings.HasSuffix(text[:i], "$") || strings.HasSuffix(text[:i], "%")
		opensTemplate := afterSigil && r == '{'
		switch {
		case escapes[r] != "":
			w.WriteString(escapes[r])
		case opensTemplate || unicode.IsControl(r):
			fmt.Fprintf(w, `\u%04x`, r)
		default:
			w.WriteRune(r)
		}
	}
	w.WriteByte('"')
}
