// Package lint finds the mistakes that show in a file by itself, with no schema
// and no values, and applies the cures that diagnostics suggest. It is what
// "hcl check" runs.
//
// A file's name says how to read it: .json is the JSON syntax, .tftpl and .pkrtpl
// are templates, and anything else is the native syntax. Every variable and
// function is taken to exist, and to be of any type. In Terraform's files the
// places that it does not evaluate, such as "providers", are passed over.
package lint

import (
	"slices"
	"sort"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/typecheck"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/filetype"
	"github.com/hcl/hcl/internal/outline"
	"github.com/hcl/hcl/internal/terraform"
)

// Options adjusts a check. The zero value has every limit at its default.
type Options struct {
	Parser hclsyntax.Options // for reading each file
	Eval   hcl.EvalOptions   // for the parts of expressions that are constant
}

// Source parses and checks a file. If it has syntax errors, those are all that
// is reported, since other findings would rest on a guess at what was meant.
func (o Options) Source(src []byte, filename string) hcl.Diagnostics {
	if filetype.Of(filename) == filetype.Template {
		return o.template(src, filename)
	}
	file, diags := filetype.Parse(src, filename, o.Parser)
	if diags.HasErrors() {
		return diags
	}
	return diag.Sort(append(diags, o.File(file)...))
}

func (o Options) template(src []byte, filename string) hcl.Diagnostics {
	expr, diags := o.Parser.ParseTemplate(src, filename, hcl.InitialPos)
	if diags.HasErrors() {
		return diags
	}
	_, found := o.checker().Expr(expr)
	return diag.Sort(append(diags, found...))
}

// File checks a file that was parsed without errors.
func (o Options) File(file *hcl.File) hcl.Diagnostics {
	diags := o.checker().Body(file.Body, nil)
	if !diags.HasErrors() {
		return diags
	}
	exempt := appendUnevaluated(nil, outline.Of(file.Body))
	return slices.DeleteFunc(diags, func(d *hcl.Diagnostic) bool {
		isMistake := d.Severity == hcl.DiagError && !diag.IsLimit(d)
		return isMistake && d.Subject != nil && isWithin(exempt, d.Subject.Start)
	})
}

func (o Options) checker() typecheck.Checker {
	return typecheck.Checker{Context: (*hcl.EvalContext)(nil).WithOptions(o.Eval), Open: true, DynamicBlocks: true}
}

// appendUnevaluated adds, in source order, the expressions that the application
// does not evaluate as the checker supposes.
func appendUnevaluated(ranges []hcl.Range, body outline.Body) []hcl.Range {
	if body.Known == nil {
		return ranges
	}
	for _, item := range body.Items() {
		switch reading := body.Known.Reading(item.Name.Text); {
		case item.IsBlock():
			ranges = appendUnevaluated(ranges, item.Body)
		case reading == terraform.Evaluated:
		case reading.IsSource() || body.IsJSON(): // a constant is no template in JSON
			ranges = append(ranges, item.Expr.Range())
		}
	}
	return ranges
}

// isWithin reports whether pos is in one of ranges, which are in source order.
func isWithin(ranges []hcl.Range, pos hcl.Pos) bool {
	i := sort.Search(len(ranges), func(i int) bool { return ranges[i].End.Byte > pos.Byte })
	return i < len(ranges) && ranges[i].ContainsPos(pos)
}
