package gohcl

// A list or object that is written out in the source is not evaluated whole:
// each of its expressions is decoded in turn. That builds no values in between,
// puts each error at its element, and hands an Unmarshaler its own expression.
//
// Only the two syntaxes are read like this, bare or in a dynamic block. The parts
// of any other expression might evaluate without something that the whole adds.

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/bind"
	"github.com/hcl/hcl/internal/jsonview"
	"github.com/zclconf/go-cty/cty"
)

// readList lists the elements of in, and reports whether it is a written list.
func (d *decoder) readList(in *input) bool {
	start := len(d.items)
	if !d.addElements(in.expr) {
		return false
	}
	in.state, in.items = writtenList, d.items[start:]
	return true
}

// addElements appends to d.items, and reports whether expr is a written list.
func (d *decoder) addElements(expr hcl.Expression) bool {
	switch list := expr.(type) {
	case *hclsyntax.TupleConsExpr:
		d.items = slices.Grow(d.items, len(list.Exprs))
		for _, elem := range list.Exprs {
			d.items = append(d.items, item{expr: elem})
		}
		return true
	case bind.BoundExpr:
		start := len(d.items)
		return d.addElements(list.UnwrapExpression()) && d.bindParts(list, d.items[start:])
	case jsonview.Expression:
		elems := list.ExprList()
		for _, elem := range elems {
			d.items = append(d.items, item{expr: elem})
		}
		return elems != nil
	}
	return false
}

// addPairs appends to d.items, and reports whether expr is a written object.
func (d *decoder) addPairs(expr hcl.Expression) bool {
	switch object := expr.(type) {
	case *hclsyntax.ObjectConsExpr:
		d.items = slices.Grow(d.items, len(object.Items))
		for _, it := range object.Items {
			d.items = append(d.items, item{key: it.KeyExpr, expr: it.ValueExpr})
		}
		return true
	case bind.BoundExpr:
		start := len(d.items)
		return d.addPairs(object.UnwrapExpression()) && d.bindParts(object, d.items[start:])
	case jsonview.Expression:
		pairs := object.ExprMap()
		for _, pair := range pairs {
			d.items = append(d.items, item{key: pair.Key, expr: pair.Value})
		}
		return pairs != nil
	}
	return false
}

// bindParts puts the parts of whole in its scope, and reports whether the budget
// covers them.
func (d *decoder) bindParts(whole bind.BoundExpr, parts []item) bool {
	for i := range parts {
		it := &parts[i]
		it.expr = whole.BindPart(it.expr)
		// A constant key reveals nothing, so it need not take a for_each's marks.
		if it.key != nil && len(it.key.Variables()) > 0 {
			it.key = whole.BindPart(it.key)
		}
	}
	return d.payForRepeatedParts(parts)
}

// readObject leaves to the evaluator any object with a key that is repeated or
// is not a known, unmarked string or number, since each syntax has rules for those.
func (d *decoder) readObject(in *input) bool {
	start := len(d.items)
	if !d.addPairs(in.expr) {
		return false
	}
	items := d.items[start:]
	for i := range items {
		if !d.readName(&items[i]) {
			return false
		}
	}
	if len(items) == 0 || hasRepeats(items) {
		return false
	}
	in.state, in.items = writtenObject, items
	return true
}

// readName gives an item the name that its key stands for, and reports whether it could.
func (d *decoder) readName(it *item) bool {
	if key, ok := it.key.(*hclsyntax.ObjectConsKeyExpr); ok && !key.ForceNonLiteral {
		if word, ok := key.Wrapped.(*hclsyntax.ScopeTraversalExpr); ok && len(word.Traversal) == 1 {
			it.name = cty.NormalizeString(word.Traversal.RootName())
			return it.name != ""
		}
	}
	if text, ok := quotedText(anyMapPlan.key, it.key); ok {
		it.name = text
		return true
	}
	key, diags := it.key.Value(d.ctx)
	if isPlainOfType(key, cty.Number) {
		key, _ = d.run.Convert(key, cty.String)
	}
	if len(diags) > 0 || !isPlainOfType(key, cty.String) {
		return false
	}
	it.name = key.AsString()
	return true
}

func hasRepeats(items []item) bool {
	const few = 8 // it is quicker to compare so many in pairs than to hash them
	if len(items) <= few {
		for i := range items {
			for j := range i {
				if items[i].name == items[j].name {
					return true
				}
			}
		}
		return false
	}
	seen := make(map[string]struct{}, len(items))
	for i := range items {
		seen[items[i].name] = struct{}{}
		if len(seen) <= i {
			return true
		}
	}
	return false
}
