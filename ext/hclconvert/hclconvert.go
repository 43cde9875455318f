// Package hclconvert converts files among HCL's native syntax, JSON and YAML. It
// is what "hcl convert" runs.
//
// The JSON is HCL's JSON syntax, as package tojson describes it, and the YAML has
// the same shape. So a string is a template, unless [Options.Data] says otherwise.
// Names keep their order and numbers their digits. Comments are lost.
//
// A file's name says what it holds: .json, .yaml or .yml, and otherwise the native
// syntax. A name such as main.tf or main.tf.json also selects Terraform's rules,
// which say what is a block and what is not evaluated.
package hclconvert

import (
	"bytes"
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/tojson"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/hclwrite"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/filetype"
	"github.com/hcl/hcl/internal/outline"
	"io"
	"strconv"
)

// Options adjusts conversion. After an error, each method returns no text.
type Options struct {
	// Data treats the file as plain values: a string in JSON or YAML is just its
	// text, and a native expression must be constant.
	Data bool

	// KeepOrder keeps blocks labelled "a", "b", "a" in that order, by making their
	// labels an array of objects. Otherwise labels are always one object, so that
	// the shape does not depend on the order.
	KeepOrder bool

	// Schema says which properties of JSON or YAML are blocks in the native syntax.
	// All others become attributes.
	Schema *hclschema.Body

	Parser hclsyntax.Options // for reading each file
	Eval   hcl.EvalOptions   // for constant expressions, and the length of ToYAML's text
}

// ToJSON returns a file as one line of JSON.
func (o Options) ToJSON(src []byte, filename string) ([]byte, hcl.Diagnostics) {
	if isNative(filename) {
		return o.nativeToJSON(src, filename)
	}
	root, diags := o.read(src, filename)
	if diags.HasErrors() {
		return nil, diags
	}
	return appendJSON(nil, root), diags
}

// ToYAML returns a file as one YAML document.
func (o Options) ToYAML(src []byte, filename string) ([]byte, hcl.Diagnostics) {
	var text bytes.Buffer
	run := eval.Join((*hcl.EvalContext)(nil).WithOptions(o.Eval))
	diags, _ := o.WriteYAML(meteredWriter{&text, run}, src, filename) // only a limit can fail the writer
	diags = run.End(diags, hcl.Range{Filename: filename, Start: hcl.InitialPos, End: hcl.InitialPos})
	if diags.HasErrors() {
		return nil, diags
	}
	return text.Bytes(), diags
}

// A meteredWriter fills a buffer at a run's expense.
type meteredWriter struct {
	text *bytes.Buffer
	run  eval.Run
}

func (w meteredWriter) Write(p []byte) (int, error) {
	const copies = 2 // as the buffer grows
	if !w.run.Produce(copies * len(p)) {
		return 0, w.run.Cause()
	}
	return w.text.Write(p)
}

// WriteYAML is [Options.ToYAML] for a text that need not fit in memory, and so has no
// limit on its length. If the diagnostics have errors, it has written nothing. The
// error is from writing.
func (o Options) WriteYAML(w io.Writer, src []byte, filename string) (hcl.Diagnostics, error) {
	root, diags := o.read(src, filename)
	if diags.HasErrors() {
		return diags, nil
	}
	if name := repeatedName(root); name != nil {
		return append(diags, errResult.New(filename, "YAML cannot have "+strconv.Quote(diag.Clip(name.text))+" twice in one mapping.")), nil
	}
	return diags, writeYAML(w, root, pieceNodes)
}

// ToHCL returns a file in the native syntax, formatted.
func (o Options) ToHCL(src []byte, filename string) ([]byte, hcl.Diagnostics) {
	if isNative(filename) {
		return hclwrite.Options(o.Parser).Format(src, filename)
	}
	root, diags := o.read(src, filename)
	if diags.HasErrors() {
		return nil, diags
	}
	w := nativeWriter{parser: o.Parser, isData: o.Data}
	w.body(root, o.layout(filename))
	if filetype.IsYAML(filename) {
		locate(w.diags, src)
	}
	if w.diags.HasErrors() {
		return nil, w.diags
	}
	text, failures := hclwrite.Options(o.Parser).Format(w.out, "the result")
	if failures.HasErrors() { // such as a limit that the longer form passes
		return nil, append(w.diags, errResult.New(filename, failures.Errs()[0]))
	}
	return text, w.diags
}

func isNative(filename string) bool {
	return filetype.Of(filename) != filetype.JSON && !filetype.IsYAML(filename)
}

func (o Options) nativeToJSON(src []byte, filename string) ([]byte, hcl.Diagnostics) {
	file, diags := o.Parser.ParseConfig(src, filename, hcl.InitialPos)
	if diags.HasErrors() {
		return nil, diags
	}
	options := tojson.Options{GroupLabels: !o.KeepOrder, Terraform: true, Data: o.Data, Eval: o.Eval, MaxDepth: o.Parser.MaxDepth}
	text, more := options.File(file)
	diags = append(diags, more...)
	if text != nil && !o.KeepOrder {
		for _, item := range outline.Of(file.Body).Items() {
			diags = appendReordered(diags, item.Body)
		}
	}
	return text, diags
}

// appendReordered warns of each block within body that grouping by labels moves.
// Order seldom matters at the top of a file, but inside a block it may be that of steps.
func appendReordered(diags hcl.Diagnostics, body outline.Body) hcl.Diagnostics {
	type header struct{ kind, label string }
	seen, latest := map[header]bool{}, map[string]header{}
	for _, item := range body.Items() {
		isGrouped := len(item.Labels) > 0 && !item.Body.Known.IsOrdered()
		if isGrouped && item.Name.Text != "dynamic" {
			h := header{item.Name.Text, item.Labels[0].Text}
			if seen[h] && latest[h.kind] != h {
				diags = append(diags, warnReordered.At(item.Labels[0].Range, h.kind))
			}
			seen[h], latest[h.kind] = true, h
		}
		diags = appendReordered(diags, item.Body)
	}
	return diags
}

// read returns the JSON form of a file of any kind.
func (o Options) read(src []byte, filename string) (*node, hcl.Diagnostics) {
	switch {
	case filetype.IsYAML(filename):
		return readYAML(src, filename, o.Parser)
	case !isNative(filename):
		return readJSON(src, filename, o.Parser)
	}
	text, diags := o.nativeToJSON(src, filename)
	if diags.HasErrors() {
		return nil, diags
	}
	if mostNodesIn(text) > nodeLimit(src, o.Parser) {
		return nil, append(diags, errResult.New(filename, "its loops make too many values. "+budget.Bytes.Remedy(expansionLimit(o.Parser))))
	}
	// Conversion has applied the other limits. JSON is longer and nests deeper.
	unlimited := hclsyntax.Options{Context: o.Parser.Context, MaxBytes: hcl.NoLimit, MaxDepth: hcl.NoLimit, MaxDigits: hcl.NoLimit}
	root, failures := readJSON(text, "the result", unlimited)
	if failures.HasErrors() {
		return nil, append(diags, errResult.New(filename, failures.Errs()[0]))
	}
	return root, diags
}
