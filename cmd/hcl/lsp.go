package main

import (
	"context"
	"errors"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/cmd/internal/input"
	"github.com/hcl/hcl/ext/filefuncs"
	"github.com/hcl/hcl/ext/funcs"
	"github.com/hcl/hcl/ext/tofufuncs"
	"github.com/hcl/hcl/ext/typecheck"
	"github.com/hcl/hcl/hcldec"
	"github.com/hcl/hcl/hcldec/specfile"
	"github.com/hcl/hcl/internal/editor"
	"github.com/hcl/hcl/internal/filetype"
	"github.com/hcl/hcl/internal/load"
	"github.com/hcl/hcl/internal/loadspec"
	"github.com/hcl/hcl/internal/lsp"
	"github.com/spf13/cobra"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// An lspRun is one run of "hcl lsp".
type lspRun struct {
	*app
	specFlags

	types map[string]cty.Type // from varTypes
}

func (a *app) lspCommand() *cobra.Command {
	l := &lspRun{app: a}
	cmd := &cobra.Command{
		Use:   "lsp",
		Short: "Serve an editor by the Language Server Protocol",
		Long: `Serve an editor by the Language Server Protocol, on standard input and output.

It shows what "hcl check" would as one types, with fixes, and gives completion,
hover, navigation, rename and formatting. With --spec it knows the format, and
reads the spec again whenever that changes. docs/editors.md gives the set-up.`,
		Example: "  hcl lsp --spec app.hcldec",
		Args:    cobra.NoArgs,
		RunE:    func(cmd *cobra.Command, _ []string) error { return l.run(cmd.Context()) },
	}
	f := cmd.Flags()
	l.specFlags.define(f, "take each file for a whole configuration")
	f.Bool("stdio", false, "no effect; some editors pass it")
	return cmd
}

func (l *lspRun) run(ctx context.Context) error {
	if l.lacksSpec() {
		return errors.New("--open and --var-type need --spec")
	}
	reader := input.Reader{Parser: l.parser, Eval: l.eval}
	types, diags := reader.Types(l.varTypes)
	if !l.report(reader.Sources(), diags...) {
		return nil
	}
	l.types = types
	server := lsp.Server{Language: editor.AnyFormat(l.likelyNames()), Parser: l.parser, Spec: l.specPath, ReadSpec: l.readSpec}
	switch {
	case l.each:
	case l.specPath != "":
		server.Layouts = []lsp.Layout{{{Dir: ".", Match: isLoaded}}}
	default:
		server.Layouts = knownLayouts
	}
	if err := server.Serve(ctx, l.stdin, l.stdout); err != nil {
		l.report(nil, errSession.New(err))
	}
	return nil
}

// likelyNames returns the functions to suggest when the format is not known:
// Terraform's, of which only the standard ones are ever called.
func (l *lspRun) likelyNames() *hcl.EvalContext {
	table := funcs.Standard()
	for name, f := range tofufuncs.All(filefuncs.Options{}) {
		if _, isStandard := table[name]; !isStandard {
			table[name] = function.Unpredictable(f)
		}
	}
	return (&hcl.EvalContext{Functions: table}).WithOptions(l.eval)
}

func (l *lspRun) readSpec(f *editor.File) (*editor.Language, hcl.Diagnostics) {
	file, diags := f.Parse()
	if diags.HasErrors() {
		return nil, diags
	}
	spec, more := specfile.Decode(file.Body, l.eval)
	diags = slices.Concat(diags, more)
	if diags.HasErrors() {
		return nil, diags
	}
	check := func(files load.Files, broken map[string]bool, names *hcl.EvalContext) hcl.Diagnostics {
		return specCheck{spec: spec, checker: typecheck.Checker{Types: l.types, Context: names, Open: l.open}}.parsed(files, broken)
	}
	language := editor.NewLanguage(loadspec.Language(spec), hcldec.SchemaOf(spec.Spec), spec.Context().WithOptions(l.eval), check)
	language.Declare(l.types)
	return language, diags
}

// knownLayouts keep apart the files of different programs in one directory. A
// file is in the first that has it.
var knownLayouts = []lsp.Layout{
	filesEndingIn(".tf", ".tofu", ".tf.json", ".tofu.json", ".tfvars", ".tfvars.json"),
	filesEndingIn(".pkr.hcl", ".pkr.json", ".pkrvars.hcl", ".pkrvars.json"),
	{lsp.Visible(".", editor.Ordinary, func(name string) bool {
		standsAlone := filetype.HasSuffix(name, ".pkr.hcl", ".pkrvars.hcl", ".pkrtpl.hcl", ".nomad.hcl")
		return filetype.HasSuffix(name, ".hcl", ".hcl.json") && !standsAlone
	})},
}

func filesEndingIn(suffixes ...string) lsp.Layout {
	return lsp.Layout{lsp.Visible(".", editor.Ordinary, func(name string) bool { return filetype.HasSuffix(name, suffixes...) })}
}
