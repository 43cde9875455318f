package json

// The native parser reads a string's text, in which escapes are already decoded.
// This file runs it, and moves the ranges it returns to where they are in the JSON.

import (
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/jsonstr"
	"github.com/hcl/hcl/internal/source"
)

// mayBeTemplate reports whether text, as a template, could give anything but
// itself. The native parser drops a leading byte order mark.
func mayBeTemplate(text string) bool {
	if strings.HasPrefix(text, source.BOM) {
		return true
	}
	if strings.IndexByte(text, '{') < 0 { // one quick search settles most strings
		return false
	}
	return strings.Contains(text, "${") || strings.Contains(text, "%{")
}

// template parses the text of the string at node i. After an error the tree is nil.
func (d *document) template(i int32, text string, limits hclsyntax.Options) (hclsyntax.Expression, hcl.Diagnostics) {
	return d.parseNative(i, text, d.templateParser(limits))
}

// templateParser returns the parser that also does any rewriting asked for.
func (d *document) templateParser(limits hclsyntax.Options) nativeParser {
	return func(src []byte, filename string, start hcl.Pos) (hclsyntax.Expression, hcl.Diagnostics) {
		tree, diags := limits.ParseTemplate(src, filename, start)
		if d.rewrite != nil && !diags.HasErrors() {
			d.rewrite(tree, src, start.Byte)
		}
		return tree, diags
	}
}

// references lists those in the string at node i, or none if it has an error.
func (d *document) references(i int32, exact bool) []hcl.Traversal {
	text := d.unquoted(i)
	if !mayBeTemplate(text) {
		return nil
	}
	tree, diags := d.templateParser(d.limits)([]byte(text), d.filename, d.textStart(i))
	if diags.HasErrors() {
		return nil
	}
	found := tree.Variables()
	if exact && d.nodes[i].escaped {
		r := d.relocator(i)
		for _, path := range found {
			r.traversal(path)
		}
	}
	return found
}

type nativeParser func(src []byte, filename string, start hcl.Pos) (hclsyntax.Expression, hcl.Diagnostics)

func (d *document) parseNative(i int32, text string, parse nativeParser) (hclsyntax.Expression, hcl.Diagnostics) {
	tree, diags := parse([]byte(text), d.filename, d.textStart(i))
	if diags.HasErrors() {
		tree = nil
	}
	if len(diags) == 0 && !d.nodes[i].escaped {
		return tree, nil
	}
	r := d.relocator(i)
	for _, diagnostic := range diags {
		r.diagnostic(diagnostic)
	}
	if tree != nil {
		hclsyntax.VisitAll(tree, r.node)
	}
	return tree, diags
}

// textStart returns the position after the opening quote of the string at node i.
func (d *document) textStart(i int32) hcl.Pos {
	return d.pos(d.nodes[i].start+1, d.nodes[i].anchor)
}

// A relocator corrects ranges that count the bytes of a string's text as if it
// stood, decoded, after the opening quote.
type relocator struct {
	text *jsonstr.Locator
	base int // the offset at which the text starts
}

func (d *document) relocator(i int32) relocator {
	start := d.textStart(i)
	return relocator{jsonstr.NewLocator(d.inner(i), start), start.Byte}
}

func (r relocator) move(ranges ...*hcl.Range) {
	for _, rng := range ranges {
		rng.Start, rng.End = r.text.Pos(rng.Start.Byte-r.base), r.text.Pos(rng.End.Byte-r.base)
	}
}

func (r relocator) moved(rng *hcl.Range) *hcl.Range {
	if rng == nil {
		return nil
	}
	copied := *rng // a diagnostic's ranges may point at one another, or into the tree
	r.move(&copied)
	return &copied
}

func (r relocator) diagnostic(d *hcl.Diagnostic) {
	d.Subject, d.Context = r.moved(d.Subject), r.moved(d.Context)
	for i := range d.Edits {
		r.move(&d.Edits[i].Range)
		d.Edits[i].NewText = jsonstr.Escaped(d.Edits[i].NewText)
	}
}

func (r relocator) traversal(path hcl.Traversal) {
	for i, step := range path {
		switch step := step.(type) {
		case hcl.TraverseRoot:
			r.move(&step.SrcRange)
			path[i] = step
		case hcl.TraverseAttr:
			r.move(&step.SrcRange)
			path[i] = step
		case hcl.TraverseIndex:
			r.move(&step.SrcRange)
			path[i] = step
		}
	}
}

// node moves the ranges that one node holds itself.
func (r relocator) node(node hclsyntax.Node) hcl.Diagnostics {
	switch n := node.(type) {
	case *hclsyntax.LiteralValueExpr:
		r.move(&n.SrcRange)
	case *hclsyntax.ScopeTraversalExpr:
		r.move(&n.SrcRange)
		r.traversal(n.Traversal)
	case *hclsyntax.RelativeTraversalExpr:
		r.move(&n.SrcRange)
		r.traversal(n.Traversal)
	case *hclsyntax.IndexExpr:
		r.move(&n.SrcRange, &n.OpenRange, &n.BracketRange)
	case *hclsyntax.SplatExpr:
		r.move(&n.SrcRange, &n.MarkerRange)
	case *hclsyntax.AnonSymbolExpr:
		r.move(&n.SrcRange)
	case *hclsyntax.FunctionCallExpr:
		r.move(&n.NameRange, &n.OpenParenRange, &n.CloseParenRange)
	case *hclsyntax.UnaryOpExpr:
		r.move(&n.SrcRange, &n.SymbolRange)
	case *hclsyntax.BinaryOpExpr:
		r.move(&n.SrcRange)
	case *hclsyntax.ConditionalExpr:
		r.move(&n.SrcRange)
	case *hclsyntax.TupleConsExpr:
		r.move(&n.SrcRange, &n.OpenRange)
	case *hclsyntax.ObjectConsExpr:
		r.move(&n.SrcRange, &n.OpenRange)
	case *hclsyntax.ObjectConsKeyExpr:
		if hcl.ExprAsKeyword(n.Wrapped) != "" {
			r.node(n.Wrapped) // a walk passes over a bare word
		}
	case *hclsyntax.ForExpr:
		r.move(&n.SrcRange, &n.OpenRange, &n.CloseRange)
	case *hclsyntax.TemplateExpr:
		r.move(&n.SrcRange)
	case *hclsyntax.TemplateWrapExpr:
		r.move(&n.SrcRange)
	case *hclsyntax.ParenthesesExpr:
		r.move(&n.SrcRange)
	}
	return nil
}
