package json

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/bodies"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/jsonview"
)

// commentName is the property that a body ignores.
const commentName = "//"

// A body is a node read as attributes and blocks. The node may be of any kind,
// since only a reader can tell that it should have been an object.
type body struct {
	doc  *document
	node int32

	// left holds the names of the properties that PartialContent did not read.
	// It is nil in a body that nothing was taken from.
	left []int32
}

// usualSize is enough properties for most bodies to list them on the stack.
const usualSize = 32

// Content reads the body by schema, and reports anything the schema lacks.
func (b *body) Content(s *hcl.BodySchema) (*hcl.BodyContent, hcl.Diagnostics) {
	r := reader{doc: b.doc}
	content, left := r.content(b, s, make([]int32, 0, usualSize))
	strayDiags, _ := bodies.Explain(b.strays(left), s, content.Attributes)
	return content, diag.Sort(append(r.diags, strayDiags...))
}

// PartialContent reads what the schema names, and returns the rest as a body.
func (b *body) PartialContent(s *hcl.BodySchema) (*hcl.BodyContent, hcl.Body, hcl.Diagnostics) {
	r := reader{doc: b.doc}
	content, left := r.content(b, s, make([]int32, 0, usualSize))
	return content, &body{doc: b.doc, node: b.node, left: append([]int32{}, left...)}, diag.Sort(r.diags)
}

// JustAttributes reads every property of a single object as an attribute.
func (b *body) JustAttributes() (hcl.Attributes, hcl.Diagnostics) {
	r := reader{doc: b.doc}
	if b.doc.nodes[b.node].kind != kindObject {
		r.wrongKind(b.node, errNotAttributes)
		return hcl.Attributes{}, r.diags
	}
	names := r.properties(b, make([]int32, 0, usualSize))
	attrs := r.makeAttributes(len(names))
	for _, name := range names {
		if text := b.doc.unquoted(name); text != commentName {
			r.attribute(attrs, name, text, errDefinedTwice)
		}
	}
	return attrs, r.diags
}

// MissingItemRange is an object's closing brace.
func (b *body) MissingItemRange() hcl.Range { return b.doc.closeRange(b.node) }

// Expression returns the whole of the body's JSON as a value, for tools that
// analyze a file without a schema.
func (b *body) Expression() hcl.Expression { return b.doc.expression(b.node) }

// RewriteTemplates implements [jsonview.Body].
func (b *body) RewriteTemplates(rewrite jsonview.Rewriter) { b.doc.rewrite = rewrite }

var (
	_ jsonview.Body       = (*body)(nil)
	_ jsonview.Expression = (*expression)(nil)
)

// A reader collects the results of one call on a body.
type reader struct {
	doc    *document
	diags  hcl.Diagnostics
	blocks hcl.Blocks
	spare  []attribute // allocated together, and not yet used
}

// An attribute is allocated with its expression.
type attribute struct {
	hcl.Attribute
	expr expression
}

// properties appends to buf the nodes that name b's properties.
func (r *reader) properties(b *body, buf []int32) []int32 {
	if b.left != nil {
		return append(buf, b.left...)
	}
	buf, nonObjects := r.doc.flatten(b.node, buf)
	for _, i := range nonObjects {
		r.wrongKind(i, errNotBody)
	}
	return buf
}

// flatten appends to names those of an object, or of all objects in an array.
// It also returns the nodes that should have been objects and are not.
func (d *document) flatten(i int32, names []int32) (_, nonObjects []int32) {
	first, end := i, d.nodes[i].next
	switch d.nodes[i].kind {
	case kindNull:
		return names, nil
	case kindArray:
		first++
	}
	for object := first; object < end; object = d.nodes[object].next {
		if d.nodes[object].kind != kindObject {
			nonObjects = append(nonObjects, object)
			continue
		}
		for name := range d.names(object) {
			names = append(names, name)
		}
	}
	return names, nonObjects
}

// content reads what s names, and returns in buf the names that are left.
func (r *reader) content(b *body, s *hcl.BodySchema, buf []int32) (_ *hcl.BodyContent, left []int32) {
	names := r.properties(b, buf)
	isWhole := len(r.diags) == 0 && !r.doc.nodes[b.node].damaged
	attrs := r.makeAttributes(min(len(names), len(s.Attributes)))
	left = names[:0]
	for _, name := range names {
		text := r.doc.unquoted(name)
		if bodies.HasAttribute(s, text) {
			r.attribute(attrs, name, text, errSetTwice)
		} else if header, ok := bodies.FindBlock(s, text); ok {
			r.findBlocks(&header, append(make([]int32, 0, 4), name))
		} else {
			left = append(left, name)
		}
	}
	content := &hcl.BodyContent{Attributes: attrs, Blocks: r.blocks, MissingItemRange: b.MissingItemRange()}
	for _, want := range s.Attributes {
		if want.Required && isWhole && attrs[want.Name] == nil {
			r.report(errMissingAttribute.At(content.MissingItemRange, want.Name))
		}
	}
	return content, left
}

// makeAttributes makes room for at most n attributes.
func (r *reader) makeAttributes(n int) hcl.Attributes {
	r.spare = make([]attribute, n)
	return make(hcl.Attributes, n)
}

// attribute adds the property at node name to attrs, unless it is a repeat.
func (r *reader) attribute(attrs hcl.Attributes, name int32, text string, repeated *diag.Message) {
	d := r.doc
	if first := attrs[text]; first != nil {
		r.report(repeated.At(d.rangeOf(name), diag.Clip(text), first.NameRange.Start.Line))
		return
	}
	a := &r.spare[0]
	r.spare = r.spare[1:]
	a.expr = *d.expression(name + 1)
	a.Name, a.Expr, a.NameRange = text, &a.expr, d.rangeOf(name)
	a.Range = a.NameRange
	a.Range.End = d.pos(d.nodes[name+1].end, d.nodes[name+1].anchor)
	attrs[text] = &a.Attribute
}

// strays returns the properties with the given names, less those that are ignored.
func (b *body) strays(names []int32) (strays []bodies.Stray) {
	for _, name := range names {
		text := b.doc.unquoted(name)
		namesSchema := b.node == 0 && text == jsonview.SchemaProperty
		if text != commentName && !namesSchema {
			strays = append(strays, bodies.Stray{Name: text, Range: b.doc.rangeOf(name), Kind: bodies.StrayProperty})
		}
	}
	return strays
}

// wrongKind reports node i, unless the parser already has.
func (r *reader) wrongKind(i int32, message *diag.Message) {
	if k := r.doc.nodes[i].kind; k != kindInvalid {
		r.report(message.At(r.doc.openRange(i), kindNames[k]))
	}
}

func (r *reader) report(d *hcl.Diagnostic) { r.diags = append(r.diags, d) }
