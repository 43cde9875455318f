package tojson

import (
	"cmp"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/jsonstr"
	"github.com/hcl/hcl/internal/terraform"
)

// A writer appends JSON to one buffer.
type writer struct {
	out   []byte
	diags hcl.Diagnostics

	// Of the attribute being written.
	file    *sourceFile
	reading terraform.Reading

	ctx *hcl.EvalContext
	run eval.Run

	groupLabels, isData bool
	depth, maxDepth     int
}

func (w *writer) byte(c byte) { w.out = append(w.out, c) }

// separate puts a comma before any item but the first in its container.
func (w *writer) separate() {
	if last := w.out[len(w.out)-1]; last != '[' && last != '{' {
		w.byte(',')
	}
}

func (w *writer) string(text string) {
	w.byte('"')
	w.out = jsonstr.AppendEscaped(w.out, text)
	w.byte('"')
}

func (w *writer) name(text string) {
	w.separate()
	w.string(text)
	w.byte(':')
}

func (w *writer) object(properties []*property, known *terraform.Body) {
	w.byte('{')
	for _, p := range properties {
		w.name(p.name)
		w.file = p.file
		switch {
		case p.blocks != nil:
			w.blocks(p.blocks, 0, known.Block(p.name))
		case p.raw != nil:
			w.compact(p.raw)
		default:
			w.reading = known.Reading(p.name)
			if w.isData {
				w.reading = terraform.Constant
			}
			w.attribute(p.expr)
		}
		w.run.Locate(p.nameRange)
	}
	w.byte('}')
}

// compact copies valid JSON without its white space. Unlike json.Compact, it
// takes any depth of nesting.
func (w *writer) compact(src []byte) {
	quoted, escaped := false, false
	for _, c := range src {
		if quoted || c > ' ' {
			w.byte(c)
		}
		if c == '"' && !escaped {
			quoted = !quoted
		}
		escaped = !escaped && c == '\\'
	}
}

// blocks writes blocks that share a type and their first few labels, from the
// given label on.
func (w *writer) blocks(blocks []block, label int, known *terraform.Body) {
	w.depth++
	defer func() { w.depth-- }()
	if w.depth > w.maxDepth {
		w.run.Absorb(hcl.Diagnostics{diag.TooDeep.At(blocks[0].TypeRange, w.maxDepth)})
	}
	if !w.run.Step(len(blocks)) {
		return
	}
	if w.groupLabels && !known.IsOrdered() {
		group(blocks, label)
	}
	if !known.IsOrdered() && objectLength(blocks, label) == len(blocks) {
		w.labels(blocks, label, known)
		return
	}
	w.byte('[')
	for len(blocks) > 0 {
		w.separate()
		blocks = w.element(blocks, label, known)
	}
	w.byte(']')
}

// element writes one object for the first of blocks, and for as many more as it
// can hold. It returns the rest.
func (w *writer) element(blocks []block, label int, known *terraform.Body) []block {
	if first := blocks[0]; len(first.Labels) == label {
		var c collector
		c.addBody(first.Body, first.file)
		w.object(c.properties, known)
		return blocks[1:]
	}
	n := 1
	if !known.IsOrdered() {
		n = objectLength(blocks, label)
	}
	w.labels(blocks[:n], label, known)
	return blocks[n:]
}

// labels writes an object with a property for each run of one label.
func (w *writer) labels(blocks []block, label int, known *terraform.Body) {
	w.byte('{')
	for len(blocks) > 0 {
		name, n := blocks[0].Labels[label], 1
		for n < len(blocks) && blocks[n].Labels[label] == name {
			n++
		}
		w.name(name)
		w.blocks(blocks[:n], label+1, known)
		blocks = blocks[n:]
	}
	w.byte('}')
}

// objectLength counts the leading blocks that one object of labels can hold
// without repeating a name.
func objectLength(blocks []block, label int) int {
	seen := map[string]bool{}
	for i, b := range blocks {
		if len(b.Labels) == label {
			return i
		}
		name := b.Labels[label]
		if seen[name] && name != blocks[i-1].Labels[label] {
			return i
		}
		seen[name] = true
	}
	return len(blocks)
}

// group moves each block up behind the earlier ones that share its label. Those
// that have no such label go first.
func group(blocks []block, label int) {
	ranks := map[string]int{}
	rank := func(b block) int {
		if len(b.Labels) == label {
			return 0
		}
		if ranks[b.Labels[label]] == 0 {
			ranks[b.Labels[label]] = len(ranks) + 1
		}
		return ranks[b.Labels[label]]
	}
	for _, b := range blocks {
		rank(b)
	}
	slices.SortStableFunc(blocks, func(a, b block) int { return cmp.Compare(rank(a), rank(b)) })
}
