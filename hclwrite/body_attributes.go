package hclwrite

import (
	"cmp"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/zclconf/go-cty/cty"
)

// smallBody is the most items that are quicker to search than to index.
const smallBody = 32

// Attributes returns the attributes by name, in a new map.
func (b *Body) Attributes() map[string]*Attribute {
	attrs := map[string]*Attribute{}
	for _, attr := range itemsOf[*Attribute](b) {
		attrs[attr.Name()] = attr
	}
	return attrs
}

// GetAttribute returns the attribute with the given name, or nil.
func (b *Body) GetAttribute(name string) *Attribute {
	_, attr := b.findAttribute(name)
	return attr
}

func (b *Body) findAttribute(name string) (int, *Attribute) {
	if b.places == nil && len(b.items) <= smallBody {
		for place, attr := range itemsOf[*Attribute](b) {
			if string(attr.name.Bytes) == name {
				return place, attr
			}
		}
		return 0, nil
	}
	if b.places == nil {
		b.places = map[string]int{}
		for place, attr := range itemsOf[*Attribute](b) {
			b.places[attr.Name()] = place
		}
	}
	if place, ok := b.places[name]; ok {
		return place, b.items[place].(*Attribute)
	}
	return 0, nil
}

func (b *Body) notePlace(name string, place int) {
	if b.places != nil {
		b.places[name] = place
	}
}

// SetAttributeValue sets an attribute to a constant; see [TokensForValue]. An
// attribute that exists keeps its place and its comments; a new one goes last.
//
// It returns the attribute, or nil if the edit is refused, because the name is
// not an identifier or the value cannot be written.
func (b *Body) SetAttributeValue(name string, val cty.Value) *Attribute {
	return b.set(name, NewExpressionLiteral(val))
}

// SetAttributeTraversal is like [Body.SetAttributeValue] for a reference.
func (b *Body) SetAttributeTraversal(name string, traversal hcl.Traversal) *Attribute {
	return b.set(name, NewExpressionAbsTraversal(traversal))
}

// SetAttributeRaw is like [Body.SetAttributeValue] for the tokens of any
// expression, which become the file's own. Tokens that do not spell one
// expression are refused.
func (b *Body) SetAttributeRaw(name string, tokens Tokens) *Attribute {
	expr := NewExpressionRaw(tokens)
	expr.fault = expr.check()
	return b.set(name, expr)
}

// SetAttributeExpr is like [Body.SetAttributeValue] for a copy of any expression.
func (b *Body) SetAttributeExpr(name string, expr *Expression) *Attribute {
	return b.set(name, expr.checkedCopy())
}

func (b *Body) set(name string, expr *Expression) *Attribute {
	if fault := cmp.Or(checkName(name, "an attribute"), expr.fault); fault != nil {
		b.refuse(fault)
		return nil
	}
	attr := b.GetAttribute(name)
	if attr == nil {
		attr = &Attribute{name: newToken(hclsyntax.TokenIdent, name), equals: Tokens{punctuation(hclsyntax.TokenEqual)}}
		attr.finishLine()
		b.notePlace(name, len(b.items))
		b.items = append(b.items, attr)
	}
	attr.expr = expr
	attr.endLineAfterValue()
	return attr
}

// RenameAttribute renames an attribute in its place, and reports whether it did.
// It does not if there is none of the old name, or already one of the new, or the
// new name is refused.
func (b *Body) RenameAttribute(fromName, toName string) bool {
	place, attr := b.findAttribute(fromName)
	if attr == nil || b.GetAttribute(toName) != nil {
		return false
	}
	if fault := checkName(toName, "an attribute"); fault != nil {
		b.refuse(fault)
		return false
	}
	attr.name.Bytes = []byte(toName)
	delete(b.places, fromName)
	b.notePlace(toName, place)
	return true
}

// RemoveAttribute removes an attribute with its comments, and returns it, or nil
// if there is none of that name.
func (b *Body) RemoveAttribute(name string) *Attribute {
	place, attr := b.findAttribute(name)
	if attr != nil {
		b.removeAt(place)
		delete(b.places, name)
	}
	return attr
}
