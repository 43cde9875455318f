package hclconvert

// This file writes bodies in the native syntax, and native_value.go their values.
// Neither indents or aligns, which is left to the formatter.

import (
	"bytes"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/jsonview"
	"github.com/hcl/hcl/internal/spell"
	"github.com/hcl/hcl/internal/terraform"
)

type nativeWriter struct {
	parser hclsyntax.Options
	isData bool

	out        []byte
	afterBlock bool // the last thing written was a block
	diags      hcl.Diagnostics
}

func (w *nativeWriter) write(texts ...string) {
	for _, text := range texts {
		w.out = append(w.out, text...)
	}
}

// startItem sets blocks off with blank lines.
func (w *nativeWriter) startItem(isBlock bool) {
	isFirst := len(w.out) == 0 || bytes.HasSuffix(w.out, []byte("{\n"))
	if !isFirst && (isBlock || w.afterBlock) {
		w.write("\n")
	}
	w.afterBlock = false
}

// objectsIn returns an object, the objects in an array, or none for null: what
// HCL's JSON syntax allows for a body or a level of labels. stray is anything else.
func objectsIn(n *node) (objects []*node, stray *node) {
	switch {
	case n.isNull():
		return nil, nil
	case n.kind == arrayKind:
		objects = n.children
	default:
		objects = []*node{n}
	}
	if i := slices.IndexFunc(objects, func(n *node) bool { return n.kind != objectKind }); i >= 0 {
		return nil, objects[i]
	}
	return objects, nil
}

func (w *nativeWriter) objects(n *node) []*node {
	objects, stray := objectsIn(n)
	if stray != nil {
		w.diags = append(w.diags, errNotObject.At(stray.rng))
	}
	return objects
}

func (w *nativeWriter) body(n *node, l layout) {
	seen := map[string]bool{}
	for _, object := range w.objects(n) {
		for i, name := range object.names {
			value := object.children[i]
			switch count, isBlock := l.labels(name.text); {
			case !w.isData && isNote(name.text):
			case !hclsyntax.ValidIdentifier(name.text):
				w.diags = append(w.diags, errName.At(name.rng, diag.Clip(name.text)))
			case isBlock:
				w.blocks(value, name.text, nil, count, l)
			case seen[name.text]:
				w.diags = append(w.diags, errRepeated.At(name.rng, diag.Clip(name.text)))
			default:
				seen[name.text] = true
				w.attribute(name, value, l)
			}
		}
	}
}

// isNote reports whether a property is for people or editors, and no part of a body.
func isNote(name string) bool { return name == "//" || name == jsonview.SchemaProperty }

// blocks writes the blocks in n, which start with the given type and labels, and
// have labelCount in all.
func (w *nativeWriter) blocks(n *node, kind string, labels []string, labelCount int, parent layout) {
	for _, object := range w.objects(n) {
		if len(labels) == labelCount {
			w.block(object, kind, labels, parent.within(kind, labels))
			continue
		}
		for i, label := range object.names {
			w.blocks(object.children[i], kind, append(labels, label.text), labelCount, parent)
		}
	}
}

func (w *nativeWriter) block(body *node, kind string, labels []string, l layout) {
	if len(w.out) > budget.Bytes.Or(w.parser.MaxBytes) {
		return // each block repeats its labels, which JSON gave once; the formatter will report the limit
	}
	w.startItem(true)
	w.write(kind)
	for _, label := range labels {
		w.write(" ", spell.QuotedLiteral(label))
	}
	if len(body.names) == 0 {
		w.write(" {}\n")
	} else {
		w.write(" {\n")
		w.body(body, l)
		w.write("}\n")
	}
	w.afterBlock = true
}

func (w *nativeWriter) attribute(name, value *node, l layout) {
	objects, _ := objectsIn(value)
	looksLikeBlocks := value.kind == arrayKind && len(objects) > 0
	if looksLikeBlocks && l.mayBeBlock(name.text) {
		w.diags = append(w.diags, warnMayBeBlock.At(name.rng, diag.Clip(name.text)))
	}
	reading := l.reading(name.text)
	if w.isData {
		reading = terraform.Constant
	}
	w.startItem(false)
	w.write(name.text, " = ")
	w.valueOnLine(value, reading)
}
