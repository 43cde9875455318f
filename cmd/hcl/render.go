package main

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/load"
	"github.com/spf13/cobra"
	"github.com/zclconf/go-cty/cty"
)

func (a *app) renderCommand() *cobra.Command {
	e := &evalRun{app: a}
	var output string
	cmd := &cobra.Command{
		Use:   "render TEMPLATE [PATH]...",
		Short: "Render a template file",
		Long: `Print the text that a template file gives, as templatefile does. "-" is standard
input. The template's variables come from --var and --var-file, or from a module.` + moduleHelp,
		Example: "  hcl render hosts.tftpl --var-file hosts.json -o hosts.txt",
		Args:    needs("TEMPLATE"),
		Run:     func(_ *cobra.Command, args []string) { e.render(args[0], args[1:], output) },
	}
	e.addFlags(cmd)
	cmd.Flags().Lookup("raw").Hidden = true // it is how text is rendered anyway
	cmd.Flags().StringVarP(&output, "output", "o", "", "write to `FILE`, sensitive values included")
	return cmd
}

func (e *evalRun) render(name string, paths []string, output string) {
	toFile := output != "" && output != "-"
	e.raw, e.showSensitive = !e.asJSON, e.showSensitive || toFile
	template, ok := e.parseTemplate(name)
	if !ok {
		return
	}
	v, ok := e.evaluate(template, paths)
	if !ok {
		return
	}
	switch text, diags := e.formatTemplate(v, template.Range()); {
	case !e.report(e.sources, diags...):
	case toFile:
		e.writeFile(output, text)
	default:
		e.printContent(text)
	}
}

func (e *evalRun) parseTemplate(name string) (hcl.Expression, bool) {
	src, diags := e.reader().Text(name)
	if !e.report(nil, diags...) {
		return nil, false
	}
	if name == load.StdinPath {
		name = load.StdinName
	}
	e.sources = map[string]*hcl.File{name: {Bytes: src}}
	template, diags := e.parser.ParseTemplate(src, name, hcl.InitialPos)
	return template, e.report(e.sources, diags...)
}

// formatTemplate returns the text of a template's value, which may be of any type if the
// template is one interpolation.
func (e *evalRun) formatTemplate(v cty.Value, origin hcl.Range) ([]byte, hcl.Diagnostics) {
	origin = diag.StartOf(origin) // the whole template is too much to quote
	if e.asJSON {
		return e.format(v, origin)
	}
	text, err := hcl.CtyRules.Convert(v, cty.String)
	if err != nil || text.IsNull() {
		return nil, hcl.Diagnostics{errNotText.At(origin)}
	}
	return e.format(text, origin)
}
