package json

import (
	"fmt"
	"strings"

	"github.com/hcl/hcl"
)

// A block is allocated with its body.
type block struct {
	hcl.Block
	body body
}

// findBlocks reads the blocks below the last of path, which holds the nodes
// that name their type and the labels found so far.
func (r *reader) findBlocks(header *hcl.BlockHeaderSchema, path []int32) {
	d, value := r.doc, path[len(path)-1]+1
	if len(path) > len(header.LabelNames) {
		r.blockBodies(header, path, value)
		return
	}
	labels, nonObjects := d.flatten(value, make([]int32, 0, usualSize))
	for _, i := range nonObjects {
		r.notBlock(header, i)
	}
	if isEmpty := len(labels)+len(nonObjects) == 0; isEmpty && !d.nodes[value].damaged {
		r.report(errNoLabel.At(d.openRange(value), header.LabelNames[len(path)-1], sample(header)))
	}
	for _, label := range labels {
		r.findBlocks(header, append(path, label))
	}
}

// blockBodies makes one block of an object, one of each element of an array,
// and none of null.
func (r *reader) blockBodies(header *hcl.BlockHeaderSchema, path []int32, value int32) {
	switch r.doc.nodes[value].kind {
	case kindNull:
		return
	case kindObject:
		r.addBlock(header, path, value)
	case kindArray:
		for element := range r.doc.elements(value) {
			r.addBlock(header, path, element)
		}
	default:
		r.notBlock(header, value)
	}
}

func (r *reader) addBlock(header *hcl.BlockHeaderSchema, path []int32, content int32) {
	d, labels := r.doc, path[1:]
	b := &block{body: body{doc: d, node: content}}
	b.Type, b.Body = header.Type, &b.body
	b.TypeRange, b.DefRange = d.rangeOf(path[0]), d.openRange(path[len(path)-1]+1)
	b.Labels, b.LabelRanges = make([]string, len(labels)), make([]hcl.Range, len(labels))
	for i, label := range labels {
		b.Labels[i], b.LabelRanges[i] = d.unquoted(label), d.rangeOf(label)
	}
	r.blocks = append(r.blocks, &b.Block)
}

func (r *reader) notBlock(header *hcl.BlockHeaderSchema, i int32) {
	if k := r.doc.nodes[i].kind; k != kindInvalid {
		r.report(errNotBlock.At(r.doc.openRange(i), header.Type, kindNames[k], sample(header)))
	}
}

// sample shows how a block is written, with the names of its labels in their places.
func sample(header *hcl.BlockHeaderSchema) string {
	text := fmt.Sprintf("%q: {", header.Type)
	for _, name := range header.LabelNames {
		text += fmt.Sprintf("%q: {", strings.ToUpper(name))
	}
	return text + "..." + strings.Repeat("}", 1+len(header.LabelNames))
}
