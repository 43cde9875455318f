package main

import (
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/cmd/internal/flags"
	"github.com/hcl/hcl/cmd/internal/output"
	"github.com/hcl/hcl/hclreport"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/load"
	"github.com/spf13/pflag"
)

// options are what the command line says.
type options struct {
	paths []string

	spec                       string
	noSpec                     bool
	check, varRefs, jsonSchema bool
	explain                    string
	help, version              bool

	vars, bindings, varTypes       []string
	functions, dynamicBlocks, open bool

	syntax load.Syntax
	parser hclsyntax.Options
	eval   hcl.EvalOptions

	out         string
	format      output.Format
	pretty      bool
	groupLabels bool
	diagsAsJSON bool
	maxErrors   int
}

// A flagGroup is the flags under one heading of the help text.
type flagGroup struct {
	title  string
	define func(*options, *pflag.FlagSet)
}

var flagGroups = []flagGroup{
	{"What to do", (*options).defineTask},
	{"Variables and functions", (*options).defineScope},
	{"Language", (*options).defineLanguage},
	{"Output", (*options).defineOutput},
	{"Limits", (*options).defineLimits},
}

func (o *options) defineTask(f *pflag.FlagSet) {
	f.StringVarP(&o.spec, "spec", "s", "", "decode as the spec in `FILE` directs")
	f.BoolVar(&o.noSpec, "no-spec", false, "rewrite in the JSON syntax, with no spec")
	f.BoolVar(&o.check, "check", false, "check types instead, and print only diagnostics")
	f.BoolVar(&o.varRefs, "var-refs", false, "list the references to variables instead")
	f.BoolVar(&o.jsonSchema, "json-schema", false, "print a JSON Schema for the spec instead")
	f.StringVar(&o.explain, "explain", "", "show how the binding `NAME` gets its value")
	f.BoolVarP(&o.help, "help", "h", false, "print this text")
	f.BoolVarP(&o.version, "version", "v", false, "print the version")
}

func (o *options) defineScope(f *pflag.FlagSet) {
	f.StringArrayVarP(&o.vars, "vars", "V", nil, "set `VARS` as NAME=TEXT, JSON or a file (repeatable)")
	f.StringArrayVar(&o.bindings, "bindings", nil, "add a JSON `FILE` of layered variables (repeatable)")
	f.StringArrayVar(&o.varTypes, "var-type", nil, "declare `NAME=TYPE` for --check (repeatable)")
	f.BoolVar(&o.open, "open", false, "let --check assume undeclared variables and functions")
	f.BoolVar(&o.functions, "functions", false, "allow the standard functions")
}

func (o *options) defineLanguage(f *pflag.FlagSet) {
	syntaxes := map[string]load.Syntax{"native": load.Native, "json": load.JSON}
	rules := map[string]hcl.ConversionRules{"cty": hcl.CtyRules, "spec": hcl.ModelRules}
	f.Var(flags.OneOf(&o.syntax, syntaxes), "syntax", "read the input as `native|json`, whatever its name")
	f.Var(flags.OneOf(&o.eval.Rules, rules), "rules", "convert values by the rules of `cty|spec` (default cty)")
	f.BoolVar(&o.eval.Strict, "strict", false, "refuse repeated keys and unexpected object attributes")
	f.BoolVar(&o.dynamicBlocks, "dynamic-blocks", false, `expand "dynamic" blocks`)
	f.BoolVar(&o.parser.DotIndex, "dot-index", false, "allow x.[key] as well as x[key]")
}

func (o *options) defineOutput(f *pflag.FlagSet) {
	formats := map[string]bool{"text": false, "json": true}
	f.StringVarP(&o.out, "out", "o", "", "write the result to `FILE`, unless there are errors")
	f.BoolVar(&o.pretty, "pretty", false, "indent the result")
	f.BoolVar(&o.format.KeepNulls, "keep-nulls", false, "keep the properties that are null")
	f.BoolVar(&o.format.WithType, "with-type", false, "give the result's type along with its value")
	f.BoolVar(&o.groupLabels, "group-labels", false, "for --no-spec, group blocks by label, even out of order")
	f.Var(flags.OneOf(&o.diagsAsJSON, formats), "diags", "print diagnostics as `text|json` (default text)")
	f.Var(flags.AtLeast(0, &o.maxErrors, hclreport.DefaultMax), "max-errors", "print `N` diagnostics as text; 0 for all")
}

func (o *options) defineLimits(f *pflag.FlagSet) { flags.Limits(f, &o.parser, &o.eval) }

func newFlagSet() *pflag.FlagSet {
	f := pflag.NewFlagSet("hcldec", pflag.ContinueOnError)
	f.SetOutput(io.Discard)
	f.SortFlags = false
	return f
}

func (o *options) parse(args []string) error {
	f := newFlagSet()
	for _, group := range flagGroups {
		group.define(o, f)
	}
	if err := f.Parse(args); err != nil {
		return flags.WithSuggestion(err, f)
	}
	if err := flags.Environment(); err != nil {
		return err
	}
	o.eval.MaxDigits = o.parser.MaxDigits
	o.paths = f.Args()
	if len(o.paths) == 0 {
		o.paths = []string{load.StdinPath}
	}
	if i := slices.Index(o.paths, load.StdinPath); i >= 0 && slices.Contains(o.paths[i+1:], load.StdinPath) {
		return errors.New("standard input can be read only once")
	}
	return o.checkCombination(f)
}

// checkCombination refuses a flag that the task would have to ignore.
func (o *options) checkCombination(f *pflag.FlagSet) error {
	for _, rule := range []struct {
		applies  bool
		problem  string
		excluded []string
	}{
		{!o.check, "needs --check", []string{"var-type", "open"}},
		{!o.noSpec, "needs --no-spec", []string{"group-labels"}},
		{o.check, "cannot go with --check", []string{"var-refs", "json-schema", "explain"}},
		{o.varRefs, "cannot go with --var-refs", []string{"json-schema", "explain"}},
		{o.jsonSchema, "cannot go with --json-schema", []string{"explain", "dynamic-blocks"}},
		{o.noSpec, "cannot go with --no-spec", []string{"spec", "var-refs", "json-schema", "explain", "with-type"}},
		{o.noSpec && !o.check, "cannot go with --no-spec, which leaves references and calls as they are written",
			[]string{"vars", "bindings", "functions", "dynamic-blocks"}},
	} {
		if i := slices.IndexFunc(rule.excluded, f.Changed); rule.applies && i >= 0 {
			return fmt.Errorf("--%s %s", rule.excluded[i], rule.problem)
		}
	}
	return nil
}

func (o *options) lacksSpec() bool { return o.spec == "" && !o.noSpec && o.explain == "" }
