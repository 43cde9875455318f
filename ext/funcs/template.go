package funcs

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/template"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// templateName stands where a file's name would, for a template that has no file.
const templateName = "<template>"

// templateStringFunc is not pure, since the template may call any function. It has
// those of table if there is no caller to give it any, as in a call from Go.
func templateStringFunc(table map[string]function.Function) function.Function {
	return eval.Function{
		Description: "Renders a string as a template, with the given variables.",
		Params:      template.Params("data"),
		Returns:     cty.DynamicPseudoType,
		Call:        templateString,
		Home:        func() *hcl.EvalContext { return &hcl.EvalContext{Functions: table} },
	}.New()
}

func templateString(run eval.Run, args []cty.Value) (cty.Value, error) {
	v, diags, err := template.Template{Source: textOf(args[0]), Filename: templateName}.Render(run, args[1])
	run.ForgetLocation(templateName)
	switch {
	case err != nil || run.Spent():
		return cty.NilVal, err
	case diags.HasErrors():
		return cty.NilVal, templateFault(diags[0])
	}
	return v.WithSameMarks(args[0]), nil
}

// templateFault restates d, whose range may be in the argument rather than in a file.
func templateFault(d *hcl.Diagnostic) error {
	switch {
	case d.Subject == nil || d.Subject.Filename != templateName:
		return hcl.Diagnostics{d}
	case diag.IsLimit(d):
		d.Subject, d.Context = nil, nil // so that the call is blamed
		return hcl.Diagnostics{d}
	}
	return function.NewArgErrorf(0, inTemplate, d.Detail, d.Subject.Start.Line, d.Subject.Start.Column)
}
