package editor

// This file models what references can name, as a tree that grows only where it
// is looked at: local has the local values as members, a block its attributes.

import (
	"slices"
	"sync"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/outline"
	"github.com/zclconf/go-cty/cty"
)

// A symbol is what one step of a reference stands for.
type symbol struct {
	name      string
	kind      Kind
	places    []Place // where the name is written to declare it
	renamable bool

	// A type comes from one of these, if the symbol has either.
	expr     hcl.Expression // the value as it is written
	variable *declaration   // the variable block

	// Each of these may be nil.
	signature func() Signature
	describe  func() Doc
	members   func() []*symbol
	element   func() *symbol // any element of a collection
}

func (s *symbol) doc() Doc {
	if s.describe == nil {
		return Doc{Heading: s.name}
	}
	return s.describe()
}

func (s *symbol) allMembers() []*symbol {
	if s == nil || s.members == nil {
		return nil
	}
	return s.members()
}

// step returns the member of the given name, else an element, else nil.
func (s *symbol) step(name string) *symbol {
	if member := find(s.allMembers(), name); member != nil {
		return member
	}
	if s == nil || s.element == nil {
		return nil
	}
	return s.element()
}

func find(symbols []*symbol, name string) *symbol {
	if i := slices.IndexFunc(symbols, func(s *symbol) bool { return s.name == name }); i >= 0 {
		return symbols[i]
	}
	return nil
}

// resolve follows a path from among roots. It is nil if the path leads nowhere.
func resolve(roots []*symbol, path []string) *symbol {
	if len(path) == 0 {
		return nil
	}
	s := find(roots, path[0])
	for _, name := range path[1:] {
		s = s.step(name)
	}
	return s
}

// A symbolList gathers the declarations that share a name into one symbol.
type symbolList struct {
	all    []*symbol
	byName map[string]*symbol
}

func (l *symbolList) add(s *symbol) {
	if l.byName == nil {
		l.byName = map[string]*symbol{}
	}
	l.all = append(l.all, s)
	l.byName[s.name] = s
}

// declare adds a place to the symbol of a name, which it makes if it is the first.
func (l *symbolList) declare(name string, at Place, first func() *symbol) {
	if l.byName[name] == nil {
		l.add(first())
	}
	l.byName[name].places = append(l.byName[name].places, at)
}

// A scope holds the symbols of a configuration, for one goroutine.
type scope struct {
	*Config
	roots []*symbol

	types map[*symbol]cty.Type // those inferred so far, or being inferred
}

func (c *Config) scope() *scope {
	s := &scope{Config: c, types: map[*symbol]cty.Type{}}
	l := c.Language
	if l.declaresNames("locals") {
		s.addNamespace("local", "The values of the locals blocks.", s.locals)
	}
	if l.declaresNames("variable") {
		s.addNamespace("var", "The values of the variable blocks.", s.variables)
	}
	for _, block := range l.schema.Blocks {
		if block.Referable {
			s.roots = append(s.roots, s.blockSymbol(block, s.blocks(block.Type, len(block.Labels))))
		}
	}
	if l.isPartial {
		s.addGuessedBlocks()
	}
	for _, name := range sortedKeys(l.variables) {
		s.roots = append(s.roots, typedSymbol(&hclschema.Attribute{Name: name, Type: l.variables[name]}, Variable))
	}
	return s
}

func (s *scope) addNamespace(name string, description hclschema.Description, members func() []*symbol) {
	s.roots = append(s.roots, &symbol{
		name:     name,
		kind:     Namespace,
		describe: func() Doc { return Doc{Heading: name, Description: description} },
		members:  sync.OnceValue(members),
	})
}

// typedSymbol returns a symbol whose members follow from its type.
func typedSymbol(value *hclschema.Attribute, kind Kind) *symbol {
	return &symbol{
		name:     value.Name,
		kind:     kind,
		describe: func() Doc { return describeAttribute(value) },
		members: func() (members []*symbol) {
			for _, field := range fieldsOf(value) {
				members = append(members, typedSymbol(field, Attribute))
			}
			return members
		},
		element: func() *symbol {
			if element := elementOf(value); element != nil {
				return typedSymbol(element, Attribute)
			}
			return nil
		},
	}
}

// writtenSymbol returns a symbol whose members follow from its expression.
func (s *scope) writtenSymbol(name string, kind Kind, f *File, expr hcl.Expression) *symbol {
	written := &symbol{name: name, kind: kind, expr: expr}
	typed := func() *symbol { return typedSymbol(&hclschema.Attribute{Name: name, Type: s.typeOf(written)}, kind) }
	written.element = func() *symbol { return typed().element() }
	written.members = func() []*symbol {
		pairs, diags := hcl.ExprMap(expr)
		if diags.HasErrors() {
			return typed().members()
		}
		var keys symbolList
		for _, pair := range pairs {
			if key, ok := outline.Text(pair.Key); ok {
				keys.declare(key, f.nameIn(pair.Key.Range()), func() *symbol { return s.writtenSymbol(key, Attribute, f, pair.Value) })
			}
		}
		return keys.all
	}
	return written
}
