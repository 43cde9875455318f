package editor

// This file lists the references and calls in a file, and tells which of them
// start from the variable of a loop, a dynamic block or a function block. Package
// refs lists only global names, by Terraform's conventions rather than a [Language].

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/refs"
	"github.com/hcl/hcl/internal/scan"
)

// An address identifies a symbol, or a reference to one.
type address struct {
	path   []string
	isCall bool
	bound  *binding // declares the path's first name; nil if that is global
}

// startsWith reports whether a is prefix or leads through it.
func (a address) startsWith(prefix address) bool {
	sameRoot := a.bound == prefix.bound && a.isCall == prefix.isCall
	return sameRoot && len(a.path) >= len(prefix.path) && slices.Equal(a.path[:len(prefix.path)], prefix.path)
}

// A use is an address as it is written.
type use struct {
	address
	places []Place // of each step; with no file if the step is only implied
}

// A binding declares a name for a part of a file.
type binding struct {
	name      string
	at        Place
	extent    Span
	renamable bool
}

// An index holds the uses and bindings of one file, in no particular order.
type index struct {
	uses     []use
	bindings []*binding
}

type indexer struct {
	index
	language *Language
	file     *File

	visible map[string][]*binding // by name, innermost last
	loops   [][]*binding          // the variables of each loop that has been entered
}

func (l *Language) index(f *File) index {
	x := &indexer{language: l, file: f, visible: map[string][]*binding{}}
	switch parsed, _ := f.Parse(); {
	case f.isTemplate():
		hclsyntax.Walk(f.template, x)
	case f.setsVariables():
		x.inputs()
	case f.isJSON():
		x.json(parsed)
	default:
		x.blocks(f.native(), true)
		hclsyntax.Walk(f.native().Attributes, x)
	}
	return x.index
}

// inputs counts each attribute as a use of the variable that it sets.
func (x *indexer) inputs() {
	for _, attr := range attributesOf(x.file.body()) {
		x.uses = append(x.uses, use{address{path: []string{"var", attr.Name}}, []Place{{}, x.file.nameIn(attr.NameRange)}})
	}
}

// json takes the references from package refs, which leaves out calls and bindings.
func (x *indexer) json(file *hcl.File) {
	for _, name := range refs.Scan(file) {
		if name.Role == refs.Declaration || name.Module != "" {
			continue
		}
		var u use
		for _, step := range name.Steps {
			place := Place{x.file, SpanOf(step.Range)}
			if step.Range.Empty() {
				place = Place{}
			}
			u.path, u.places = append(u.path, step.Text), append(u.places, place)
		}
		x.uses = append(x.uses, u)
	}
}

func (x *indexer) blocks(body *hclsyntax.Body, isTop bool) {
	for _, block := range body.Blocks {
		bindings := x.language.bindingsOf(x.file, block, isTop)
		x.bindings = append(x.bindings, bindings...)
		// An iterator is not visible in its own collection.
		collection := block.Body.Attributes["for_each"]
		if collection != nil {
			hclsyntax.Walk(collection, x)
		}
		x.bind(bindings)
		for _, attr := range block.Body.Attributes {
			if attr != collection {
				hclsyntax.Walk(attr, x)
			}
		}
		x.blocks(block.Body, false)
		x.unbind(bindings)
	}
}

func (x *indexer) bind(bindings []*binding) {
	for _, b := range bindings {
		x.visible[b.name] = append(x.visible[b.name], b)
	}
}

func (x *indexer) unbind(bindings []*binding) {
	for _, b := range bindings {
		x.visible[b.name] = x.visible[b.name][:len(x.visible[b.name])-1]
	}
}

// bindingsOf returns the iterator of a dynamic block, or the parameters of a function block.
func (l *Language) bindingsOf(f *File, block *hclsyntax.Block, isTop bool) (bindings []*binding) {
	var names []hcl.Expression
	switch iterator := block.Body.Attributes["iterator"]; {
	case len(block.Labels) != 1:
	case block.Type == "function" && l.declaresNames("function") && isTop:
		names = declaration{block.AsHCLBlock(), f}.parameters()
	case block.Type != "dynamic" || !l.features.DynamicBlocks:
	case iterator != nil:
		names = []hcl.Expression{iterator.Expr}
	default:
		return []*binding{{name: block.Labels[0], at: f.nameIn(block.LabelRanges[0]), extent: SpanOf(block.Range())}}
	}
	for _, expr := range names {
		if name := hcl.ExprAsKeyword(expr); name != "" {
			bindings = append(bindings, &binding{name, f.nameIn(expr.Range()), SpanOf(block.Range()), true})
		}
	}
	return bindings
}

// Enter implements [hclsyntax.Walker].
func (x *indexer) Enter(node hclsyntax.Node) hcl.Diagnostics {
	switch node := node.(type) {
	case *hclsyntax.ScopeTraversalExpr:
		x.reference(node.Traversal)
	case *hclsyntax.FunctionCallExpr:
		x.uses = append(x.uses, use{address{path: []string{node.Name}, isCall: true}, []Place{{x.file, SpanOf(node.NameRange)}}})
	case *hclsyntax.ForExpr:
		variables := x.loopVariables(node)
		x.loops, x.bindings = append(x.loops, variables), append(x.bindings, variables...)
	case hclsyntax.ChildScope:
		x.bind(x.loops[len(x.loops)-1])
	}
	return nil
}

// Exit implements [hclsyntax.Walker].
func (x *indexer) Exit(node hclsyntax.Node) hcl.Diagnostics {
	switch node.(type) {
	case *hclsyntax.ForExpr:
		x.loops = x.loops[:len(x.loops)-1]
	case hclsyntax.ChildScope:
		x.unbind(x.loops[len(x.loops)-1])
	}
	return nil
}

func (x *indexer) reference(traversal hcl.Traversal) {
	u := use{address: address{path: pathOf(traversal)}}
	for _, step := range traversal {
		u.places = append(u.places, x.file.nameIn(step.SourceRange()))
	}
	if visible := x.visible[u.path[0]]; len(visible) > 0 {
		u.bound = visible[len(visible)-1]
	}
	x.uses = append(x.uses, u)
}

// loopVariables finds the variables of a loop in the source, since the tree has only their names.
func (x *indexer) loopVariables(loop *hclsyntax.ForExpr) (variables []*binding) {
	var words []Span // "for", the variables and "in"
	start := loop.OpenRange.Start.Byte
	t := newTokens(x.file.Src[:max(start, loop.CollExpr.Range().Start.Byte)], start, scan.Code)
	for t.next(); t.Kind != scan.EOF; t.next() {
		if t.Kind == scan.Ident {
			words = append(words, t.span)
		}
	}
	for i := 1; i < len(words)-1; i++ {
		variables = append(variables, &binding{x.file.text(words[i]), Place{x.file, words[i]}, SpanOf(loop.SrcRange), true})
	}
	return variables
}

func pathOf(traversal hcl.Traversal) []string {
	path := make([]string, len(traversal))
	for i, step := range traversal {
		path[i] = anyElement
		if name, ok := refs.NameOf(step); ok {
			path[i] = name
		}
	}
	return path
}
