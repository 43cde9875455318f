package hclpath

// The search runs on the syntax tree, which has positions. The edits are made
// with hclwrite, which keeps comments, at the same places in its own tree.

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/hclwrite"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/filetype"
	"github.com/hcl/hcl/json"
)

// An Editor changes files in the native syntax. Only the lines concerned change:
// the others keep their spacing and comments, and new ones end as the file's do.
//
// A place that cannot be edited gives an error, and the other places are still
// edited. A file that has a syntax error is left as it is.
type Editor struct {
	Parser hclsyntax.Options // for reading each file
	Create Creation          // for [Editor.Set]
}

// A Result is the outcome of editing one file.
type Result struct {
	Text   []byte // the whole file, changed or not
	Places int    // how many were edited, or had the value already
}

// An edit is the editing of one file.
type edit struct {
	Editor
	src      []byte
	text     []byte // src, with the values that were replaced in their lines
	filename string
	places   int
	diags    hcl.Diagnostics

	file   *hclwrite.File // nil until it is needed
	blocks map[*place][]*hclwrite.Block
	tuples map[*place][]*hclwrite.Expression
}

// begin starts an edit, and returns where the search for p ends.
func (ed Editor) begin(src []byte, filename string, p Pattern) (*edit, []ending) {
	e := &edit{Editor: ed, src: src, text: src, filename: filename}
	file, diags := filetype.Parse(src, filename, ed.Parser)
	e.diags = diags
	if diags.HasErrors() {
		return e, nil
	}
	var endings []ending
	p.search(file, func(end ending) { endings = append(endings, end) })
	return e, endings
}

// finish returns the result, with the text that render gives if anything was edited.
func (e *edit) finish(render func(*hclwrite.File) []byte) (Result, hcl.Diagnostics) {
	if e.places == 0 {
		return Result{Text: e.src}, diag.Sort(e.diags)
	}
	text := e.text
	if e.file != nil {
		text = render(e.file)
	}
	if err := e.syntaxError(text); err != nil {
		return Result{Text: e.src}, append(diag.Sort(e.diags), errBreaks.New(e.filename, err))
	}
	return Result{text, e.places}, diag.Sort(e.diags)
}

// syntaxError checks edited text, which a new value may have taken past a limit.
func (e *edit) syntaxError(text []byte) error {
	if _, diags := e.Parser.ParseConfig(text, e.filename, hcl.InitialPos); diags.HasErrors() {
		return diags.Errs()[0]
	}
	return nil
}

func (e *edit) refuse(reason *diag.Message, end ending) {
	e.diags = append(e.diags, reason.At(end.rng, diag.Clip(Pattern{end.path, end.rest}.String())))
}

// record counts an edit, unless hclwrite has refused it.
func (e *edit) record(end ending, refusals hcl.Diagnostics) {
	if refusals == nil {
		e.places++
	}
	for _, d := range refusals {
		placed := *d // it may belong to the value, which other files share
		placed.Subject = end.rng.Ptr()
		e.diags = append(e.diags, &placed)
	}
}

// reaches reports whether hclwrite can get to the place, and says why if not.
func (e *edit) reaches(end ending) bool {
	if end.body.IsJSON() || json.IsJSONExpression(end.expr) {
		e.refuse(errJSON, end)
		return false
	}
	for at := end.place; at != nil; at = at.parent {
		isEntered := at != end.place || len(end.rest) > 0
		inParentheses := isEntered && at.expr != withoutParentheses(at.expr)
		if at.computedKey || inParentheses {
			e.refuse(errComputed, end)
			return false
		}
	}
	return true
}

// body returns the body of a file or a block.
func (e *edit) body(at *place) *hclwrite.Body {
	if at.parent != nil {
		return e.block(at).Body()
	}
	if e.file == nil {
		options := hclwrite.Options(e.Parser)
		options.Context = nil // the text has been parsed before, so only cancelling could fail it
		e.file, _ = options.ParseConfig(e.text, e.filename, hcl.InitialPos)
		e.blocks, e.tuples = map[*place][]*hclwrite.Block{}, map[*place][]*hclwrite.Expression{}
	}
	return e.file.Body()
}

// block returns a block by its index before any edit.
func (e *edit) block(at *place) *hclwrite.Block {
	if e.blocks[at.parent] == nil {
		blocks := e.body(at.parent).Blocks()
		e.blocks[at.parent] = blocks
	}
	return e.blocks[at.parent][at.index]
}

func (e *edit) value(at *place) *hclwrite.Expression {
	switch at.parent.expr.(type) {
	case nil:
		return e.body(at.parent).GetAttribute(at.name).Expr()
	case *hclsyntax.ObjectConsExpr:
		return e.value(at.parent).Item(at.name)
	}
	if e.tuples[at.parent] == nil {
		elements := e.value(at.parent).Elements()
		e.tuples[at.parent] = elements
	}
	return e.tuples[at.parent][at.index]
}

// isOpaque reports whether expr might give an object or a tuple that is not
// written out, as a call or a reference might.
func isOpaque(expr hcl.Expression) bool {
	switch withoutParentheses(expr).(type) {
	case *hclsyntax.ObjectConsExpr, *hclsyntax.TupleConsExpr, *hclsyntax.LiteralValueExpr,
		*hclsyntax.TemplateExpr, *hclsyntax.UnaryOpExpr, *hclsyntax.BinaryOpExpr, nil:
		return false
	}
	return !json.IsJSONExpression(expr)
}
