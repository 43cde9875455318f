package load

// This file finds the place that set a value, by following a path through the
// same body that was decoded.

import (
	"slices"
	"strconv"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/graph"
)

// anyBody is the schema of a body about which nothing is known.
var anyBody = &hclschema.Body{OtherAttributes: &hclschema.Attribute{}, OtherBlocks: true}

// Origin returns the attribute, element or block that path leads to, which is
// written like a reference. It finds none for a value that no file sets.
func (d *Document) Origin(path string) (place hcl.Range, found bool) {
	ref, diags := hclsyntax.ParseTraversalAbs([]byte(path), "", hcl.InitialPos)
	if diags.HasErrors() {
		return place, false
	}
	steps := graph.Keys(ref)
	d.run(func(s *scope, ctx *hcl.EvalContext) hcl.Diagnostics {
		s.resolveAll(ctx)
		f := originFinder{s, eval.Join(ctx)}
		if attr := s.definition(steps); attr != nil {
			place, found = f.inAttribute(attr, steps[2:])
		} else {
			place, found = f.inBody(s.body(d.root, ctx), d.root, steps)
		}
		return nil
	})
	return place, found
}

// definition returns the line that gives its value to the local or the variable
// that steps start with, if there is one.
func (s *scope) definition(steps []string) *hcl.Attribute {
	switch {
	case len(steps) < 2:
	case steps[0] == graph.LocalsRoot:
		return s.locals[steps[1]]
	case steps[0] == variablesRoot && s.variables[steps[1]] != nil:
		v := s.variables[steps[1]]
		if v.input != nil {
			return v.input.Attribute
		}
		return v.defaultAttr
	}
	return nil
}

type originFinder struct {
	*scope
	run eval.Run
}

func (f originFinder) inBody(body hcl.Body, schema *hclschema.Body, steps []string) (hcl.Range, bool) {
	if schema == nil || leavesForLater(schema, steps[0]) {
		schema = anyBody
	}
	m := f.shapes.Of(schema).Read(body)
	defer m.Release()
	attrs := m.OtherAttributes
	for i := range schema.Attributes {
		attrs = append(attrs, m.Whole(i))
	}
	if i := slices.IndexFunc(attrs, func(a *hcl.Attribute) bool { return a != nil && a.Name == steps[0] }); i >= 0 {
		return f.inAttribute(attrs[i], steps[1:])
	}
	blocks, want := m.OtherBlocks.OfType(steps[0]), &hclschema.Block{Body: anyBody}
	if i, listed := m.Shape.BlockIndex(steps[0]); listed {
		for _, block := range m.Blocks(i) {
			header := block.Header()
			blocks = append(blocks, &header)
		}
		want = schema.Blocks[i]
	}
	return f.inBlocks(blocks, want, steps[1:])
}

// leavesForLater reports whether the named item would remain for a later decode.
func leavesForLater(schema *hclschema.Body, name string) bool {
	keepsRest := schema.OtherAttributes != nil && schema.OtherAttributes.Unevaluated
	return keepsRest && schema.Attribute(name) == nil && schema.Block(name) == nil
}

// inBlocks picks among blocks by their labels and then by an index, either of
// which may be left out if there is no other block to choose.
func (f originFinder) inBlocks(blocks hcl.Blocks, want *hclschema.Block, steps []string) (hcl.Range, bool) {
	for depth := 0; len(steps) > 0; depth++ {
		labelled := slices.DeleteFunc(slices.Clone(blocks), func(b *hcl.Block) bool {
			return depth >= len(b.Labels) || b.Labels[depth] != steps[0]
		})
		if len(labelled) == 0 {
			break
		}
		blocks, steps = labelled, steps[1:]
	}
	if i, ok := indexAt(steps, len(blocks)); ok {
		blocks, steps = blocks[i:i+1], steps[1:]
	}
	switch {
	case len(blocks) > 0 && len(steps) == 0:
		return blocks[0].DefRange, true
	case len(blocks) != 1:
		return hcl.Range{}, false
	}
	return f.inBody(blocks[0].Body, want.BodyFor(blocks[0].Labels), steps)
}

// indexAt returns the first of steps, if that is an index below length.
func indexAt(steps []string, length int) (int, bool) {
	if len(steps) == 0 {
		return 0, false
	}
	i, err := strconv.Atoi(steps[0])
	return i, err == nil && 0 <= i && i < length
}

// inAttribute follows steps for as long as the value is written out. If the rest
// is computed, that is the place.
func (f originFinder) inAttribute(attr *hcl.Attribute, steps []string) (hcl.Range, bool) {
	place, expr := attr.Range, attr.Expr
	for ; len(steps) > 0; steps = steps[1:] {
		elements, listDiags := hcl.ExprList(expr)
		items, mapDiags := hcl.ExprMap(expr)
		if listDiags.HasErrors() && mapDiags.HasErrors() {
			break
		}
		if i, ok := indexAt(steps, len(elements)); ok {
			place, expr = elements[i].Range(), elements[i]
		} else if item, ok := f.itemNamed(items, steps[0]); ok {
			place, expr = hcl.RangeBetween(item.Key.Range(), item.Value.Range()), item.Value
		} else {
			return hcl.Range{}, false
		}
	}
	return place, true
}

// itemNamed returns the last of items with the given key, as an object keeps that.
func (f originFinder) itemNamed(items []hcl.KeyValuePair, name string) (hcl.KeyValuePair, bool) {
	for _, item := range slices.Backward(items) {
		key, _ := item.Key.Value(f.run.Adopt(f.ctx))
		if text, ok := graph.KeyText(key); ok && text == name {
			return item, true
		}
	}
	return hcl.KeyValuePair{}, false
}
