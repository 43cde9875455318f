package main

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/cmd/internal/findings"
	"github.com/hcl/hcl/cmd/internal/output"
	"github.com/hcl/hcl/cmd/internal/walk"
	"github.com/hcl/hcl/ext/hclpath"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/filetype"
	"github.com/spf13/cobra"
	"github.com/zclconf/go-cty/cty"
)

const patternHelp = `

A PATTERN steps through block types, labels, attributes, and the objects and
tuples that are written out:

  module.net.source      an attribute of the block module "net"
  module.*.source        * is any one step; within a name, any text
  sizes.web[1]           an element, or one of several like blocks, from 0
  tags."example.com/a"   a step may be quoted`

// A getRun is one run of "hcl get".
type getRun struct {
	*app
	walker              *walk.Walker
	pattern             hclpath.Pattern
	raw, places, asJSON bool
}

func (a *app) getCommand() *cobra.Command {
	g := &getRun{app: a}
	cmd := &cobra.Command{
		Use:     "get PATTERN [PATH]...",
		Short:   "Print the values and blocks that match a pattern",
		Long:    "Print the source of each value or block that matches. The exit status is 1 if\nnothing does." + patternHelp,
		Example: "  hcl get -r -n 'module.*.source' .",
		Args:    needs("PATTERN"),
		RunE: func(_ *cobra.Command, args []string) (err error) {
			if g.pattern, err = hclpath.Parse(args[0]); err == nil {
				g.run(args[1:])
			}
			return err
		},
	}
	g.walker = a.walker(cmd, isConfiguration)
	cmd.Flags().BoolVarP(&g.raw, "raw", "r", false, "print a constant string, number or bool as its bare value")
	cmd.Flags().BoolVarP(&g.places, "places", "n", false, "put FILE:LINE: before each match")
	cmd.Flags().BoolVar(&g.asJSON, "json", false, "print a JSON array with each match's path, place, source and any constant value")
	return cmd
}

func (g *getRun) run(paths []string) {
	out, found := g.content(), false
	array := findings.List{Out: out, Open: "[", Indent: "  "}
	for file, p := range eachFile(g.app, g.walker, paths, g.find) {
		if !g.admit(withLF(file), p) {
			continue
		}
		found = true
		if g.asJSON {
			array.Next()
		}
		_ = p.result.Stream(out)
	}
	if g.asJSON {
		array.End("]\n")
	}
	if !found {
		g.status = exitMistake
	}
}

func (g *getRun) find(f walk.File) printable {
	f = withLF(f)
	file, diags := filetype.Parse(f.Src, f.Name, g.parser)
	if diags.HasErrors() {
		return printable{diags: diags}
	}
	matches, diags := g.evaluate(g.pattern.Find(file))
	switch {
	case len(matches) == 0:
		return printable{diags: diags}
	case g.asJSON:
		return g.rehearse(f, listMatches(f, matches, writeRecord, ",").IndentedAt(1))
	}
	return g.rehearse(f, listMatches(f, matches, g.writeLine, ""))
}

// A match is a [hclpath.Match] with its value, if that is to be printed.
type match struct {
	path  hclpath.Pattern
	rng   hcl.Range
	value cty.Value // or else cty.NilVal
}

// evaluate gives the matches of one file their values, under one budget. If that is
// spent, it returns no matches.
func (g *getRun) evaluate(found []hclpath.Match) ([]match, hcl.Diagnostics) {
	ctx, run := eval.Begin((*hcl.EvalContext)(nil).WithOptions(g.eval))
	matches, showsValues := make([]match, len(found)), g.raw || g.asJSON
	for i, m := range found {
		matches[i] = match{path: m.Path, rng: m.Range}
		if m.Expr == nil || !showsValues {
			continue
		}
		v, diags := m.Expr.Value(ctx)
		if !diags.HasErrors() && run.Keep(v) && g.shows(v) {
			matches[i].value = v
		}
		if run.Spent() {
			return nil, run.End(nil, m.Range)
		}
	}
	return matches, nil
}

// shows reports whether the output has a form for v.
func (g *getRun) shows(v cty.Value) bool {
	return (g.asJSON || v.Type().IsPrimitiveType()) && output.IsFinite(v)
}
