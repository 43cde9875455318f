package hclpath

import (
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/hclwrite"
	"github.com/hcl/hcl/internal/edits"
	"github.com/hcl/hcl/internal/outline"
)

// Creation says where [Editor.Set] adds an attribute or a key that is missing.
// It never adds a block, an element of a tuple, or anything for a wildcard.
type Creation int

// The choices.
const (
	// CreateInside adds to the blocks and objects that match, and to the top of a
	// file that has attributes there. It suits a pattern that many files are
	// given. It adds no local value, which would then be declared many times.
	CreateInside Creation = iota

	// CreateAnywhere suits a file that was chosen for the edit. It also adds to
	// the top of any file, and to the first "locals" block. But at the top of a
	// file with blocks, a missing a.b is taken to be in a block that is missing.
	CreateAnywhere

	// CreateNothing only replaces values.
	CreateNothing
)

// Set gives value to each attribute, key or element that p matches in src. The
// steps that are missing on the way to a new one become objects.
func (ed Editor) Set(src []byte, filename string, p Pattern, value *hclwrite.Expression) (Result, hcl.Diagnostics) {
	e, endings := ed.begin(src, filename, p)
	endings = e.replaceInLine(endings, value)
	// A local value that one block has, or is about to have, is not missing from the next.
	hasLocal := slices.ContainsFunc(endings, func(end ending) bool { return end.expr != nil })
	for _, end := range endings {
		switch {
		case len(end.rest) == 0:
			e.replace(end, value)
		case isOpaque(end.expr):
			e.refuse(errComputed, end)
		case ed.Create == CreateNothing || slices.ContainsFunc(end.rest, step.hasWildcard):
			// Nothing is created.
		case end.expr != nil:
			e.addKey(end, value)
		case end.isLocals():
			if ed.Create == CreateAnywhere && !hasLocal {
				hasLocal = true
				e.addAttribute(end, value)
			}
		case end.parent != nil || ed.addsToTop(end):
			e.addAttribute(end, value)
		}
	}
	return e.finish((*hclwrite.File).BytesKeepingLayout)
}

func (p *place) isLocals() bool { return p.name == "locals" && p.parent.parent == nil }

func (ed Editor) addsToTop(end ending) bool {
	items := end.body.Items()
	isAttribute := func(item outline.Item) bool { return !item.IsBlock() }
	switch {
	case end.body.Known.HasBlock(end.rest[0].text):
		return false
	case len(end.rest) > 1:
		return ed.Create == CreateAnywhere && !slices.ContainsFunc(items, outline.Item.IsBlock)
	}
	return ed.Create == CreateAnywhere || slices.ContainsFunc(items, isAttribute)
}

// replaceInLine puts a value that fits anywhere in the place of the old text, so
// that the rest of each line stays as it is. It returns the endings that are left.
func (e *edit) replaceInLine(endings []ending, value *hclwrite.Expression) (left []ending) {
	text, fits := e.inLine(value)
	var changes []hcl.Edit
	for _, end := range endings {
		if _, isNative := end.expr.(hclsyntax.Expression); fits && isNative && len(end.rest) == 0 {
			changes = append(changes, hcl.Edit{Range: end.rng, NewText: text})
		} else {
			left = append(left, end)
		}
	}
	if changes == nil {
		return left
	}
	e.text, e.places = edits.Apply(e.text, changes), len(changes)
	if left != nil && e.syntaxError(e.text) != nil {
		return nil // finish will report it
	}
	return left
}

// inLine returns the text of value, and whether that can stand for any value: it
// is valid, is on one line, and cannot turn a tuple into a loop.
func (e *edit) inLine(value *hclwrite.Expression) (text string, fits bool) {
	if value == nil {
		return "", false
	}
	text = strings.TrimSpace(string(value.BuildTokens(nil).Bytes()))
	_, alone := e.Parser.ParseExpression([]byte(text), "", hcl.InitialPos)
	_, first := e.Parser.ParseExpression([]byte("["+text+"]"), "", hcl.InitialPos)
	return text, !strings.Contains(text, "\n") && !alone.HasErrors() && !first.HasErrors()
}

func (e *edit) replace(end ending, value *hclwrite.Expression) {
	switch {
	case end.expr == nil && end.byWildcard:
	case end.expr == nil:
		e.refuse(errIsBlock, end)
	case e.reaches(end):
		e.record(end, e.put(end.parent, end.name, end.index, value))
	}
}

// put sets what a body or an object has under name, or a tuple at index.
func (e *edit) put(container *place, name string, index int, value *hclwrite.Expression) hcl.Diagnostics {
	switch container.expr.(type) {
	case *hclsyntax.ObjectConsExpr:
		return e.value(container).SetItem(name, value)
	case *hclsyntax.TupleConsExpr:
		return e.value(container).SetElement(index, value)
	}
	if body := e.body(container); body.SetAttributeExpr(name, value) == nil {
		trial := hclwrite.NewEmptyFile() // body's refusals include the earlier ones
		trial.Body().SetAttributeExpr(name, value)
		return trial.Diagnostics()
	}
	return nil
}

func (e *edit) addKey(end ending, value *hclwrite.Expression) {
	if _, notObject := hcl.ExprMap(withoutParentheses(end.expr)); notObject == nil && end.rest[0].isOneName() {
		e.add(end, value)
	} else if !end.byWildcard {
		e.refuse(errNoRoom, end)
	}
}

func (e *edit) addAttribute(end ending, value *hclwrite.Expression) {
	name := end.rest[0].text
	makesBlocks := func(item outline.Item) bool {
		return item.Name.Text == "dynamic" && len(item.Labels) == 1 && item.Labels[0].Text == name
	}
	if end.body.Known.HasBlock(name) || slices.ContainsFunc(end.body.Items(), makesBlocks) {
		e.refuse(errNeedsBlock, end)
	} else {
		e.add(end, value)
	}
}

// add creates the steps that are left, each within the one before.
func (e *edit) add(end ending, value *hclwrite.Expression) {
	if slices.ContainsFunc(end.rest, func(s step) bool { return !s.isOneName() }) {
		e.refuse(errNoRoom, end)
		return
	}
	if !e.reaches(end) {
		return
	}
	for _, key := range slices.Backward(end.rest[1:]) {
		object, _ := hclwrite.Options{DotIndex: e.Parser.DotIndex}.ParseExpression([]byte("{}"), "", hcl.InitialPos)
		if refusals := object.SetItem(key.text, value); refusals != nil {
			e.record(end, refusals)
			return
		}
		value = object
	}
	e.record(end, e.put(end.place, end.rest[0].text, 0, value))
}
