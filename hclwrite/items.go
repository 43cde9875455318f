package hclwrite

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
)

// Keys returns the keys of an expression that is written as an object, { ... },
// in order, without repeats and without those that are computed from variables.
// It returns nil for any other expression.
//
// This and the other methods for items and elements accept a nil receiver as
// "any other expression", so that they can be chained.
func (e *Expression) Keys() []string {
	c := e.items(hclsyntax.TokenOBrace)
	if c == nil {
		return nil
	}
	keys := []string{}
	for _, entry := range c.entries {
		if named := c.byKey[entry.name]; len(named) > 0 && named[0] == entry {
			keys = append(keys, entry.name)
		}
	}
	return keys
}

// Item returns the value under key in an object, or nil. Changes to it show in
// the object. Of a repeated key the last counts, as it does in evaluation.
func (e *Expression) Item(key string) *Expression {
	if entry := e.items(hclsyntax.TokenOBrace).find(key); entry != nil {
		return entry.value
	}
	return nil
}

// SetItem sets key in an object to a copy of value. An item that exists keeps its
// place and its comments; a new one goes last. Any text can be a key.
func (e *Expression) SetItem(key string, value *Expression) hcl.Diagnostics {
	c := e.items(hclsyntax.TokenOBrace)
	if c == nil {
		return hcl.Diagnostics{errWrongShape.New("an object", "{ ... }")}
	}
	if value = value.checkedCopy(); value.fault != nil {
		return hcl.Diagnostics{value.fault}
	}
	item := c.find(key)
	if item == nil {
		item = &entry{key: appendKey(nil, key), equals: Tokens{punctuation(hclsyntax.TokenEqual)}}
		c.add(item)
		c.index(item)
	}
	c.setValue(item, value)
	return nil
}

// RemoveItem removes key from an object, with its comments and any repeats, and
// reports whether it was there.
func (e *Expression) RemoveItem(key string) bool {
	c := e.items(hclsyntax.TokenOBrace)
	if c.find(key) == nil {
		return false
	}
	key = cty.NormalizeString(key)
	for _, entry := range c.byKey[key] {
		c.remove(slices.Index(c.entries, entry))
	}
	delete(c.byKey, key)
	return true
}

func (c *collection) find(key string) *entry {
	if c == nil {
		return nil
	}
	if named := c.byKey[cty.NormalizeString(key)]; len(named) > 0 {
		return named[len(named)-1]
	}
	return nil
}

// index records e under its key, if that is a constant.
func (c *collection) index(e *entry) {
	name, ok := constantKey(e.key)
	if !ok {
		return
	}
	if c.byKey == nil {
		c.byKey = map[string][]*entry{}
	}
	e.name = name
	c.byKey[name] = append(c.byKey[name], e)
}

func constantKey(key Tokens) (string, bool) {
	if len(key) == 1 && key[0].Type == hclsyntax.TokenIdent {
		return cty.NormalizeString(string(key[0].Bytes)), true
	}
	return constantString(key.text())
}

// constantString returns what the source of an expression gives with no variables.
func constantString(src []byte) (string, bool) {
	expr, diags := hclsyntax.ParseExpression(src, "", hcl.InitialPos)
	if diags.HasErrors() {
		return "", false
	}
	return eval.ConstantText(expr)
}

// Elements returns the elements of an expression that is written as a tuple,
// [ ... ], or nil for any other expression. Changes to them show in the tuple.
func (e *Expression) Elements() []*Expression {
	c := e.items(hclsyntax.TokenOBrack)
	if c == nil {
		return nil
	}
	elements := make([]*Expression, len(c.entries))
	for i, entry := range c.entries {
		elements[i] = entry.value
	}
	return elements
}

// SetElement replaces a tuple's element with a copy of value, keeping its comments.
func (e *Expression) SetElement(index int, value *Expression) hcl.Diagnostics {
	c, value, diags := e.tupleAndCopy(value)
	if diags != nil {
		return diags
	}
	if !c.hasIndex(index) {
		return hcl.Diagnostics{errNoElement.New(index, len(c.entries))}
	}
	c.setValue(c.entries[index], value)
	return nil
}

// AppendElement adds a copy of value to the end of a tuple.
func (e *Expression) AppendElement(value *Expression) hcl.Diagnostics {
	c, value, diags := e.tupleAndCopy(value)
	if diags != nil {
		return diags
	}
	element := &entry{}
	c.add(element)
	c.setValue(element, value)
	return nil
}

func (e *Expression) tupleAndCopy(value *Expression) (*collection, *Expression, hcl.Diagnostics) {
	c := e.items(hclsyntax.TokenOBrack)
	if c == nil {
		return nil, nil, hcl.Diagnostics{errWrongShape.New("a tuple", "[ ... ]")}
	}
	if value = value.checkedCopy(); value.fault != nil {
		return nil, nil, hcl.Diagnostics{value.fault}
	}
	return c, value, nil
}

// RemoveElement removes a tuple's element with its comments, and reports whether
// there was one at that index.
func (e *Expression) RemoveElement(index int) bool {
	c := e.items(hclsyntax.TokenOBrack)
	if c == nil || !c.hasIndex(index) {
		return false
	}
	c.remove(index)
	return true
}

func (c *collection) hasIndex(i int) bool { return 0 <= i && i < len(c.entries) }
