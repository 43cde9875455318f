package main

import (
	"cmp"
	"errors"
	"path/filepath"
	"strings"

	"github.com/hcl/hcl/hcldoc"
	"github.com/hcl/hcl/internal/loadspec"
	"github.com/spf13/cobra"
)

func (a *app) docsCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "docs --spec FILE",
		Short:   "Write a reference page or a sample file for a spec",
		Long:    "Print a reference page in Markdown for the format that a spec describes.",
		Example: "  hcl docs --spec app.hcldec --sample >app.hcl",
		Args:    cobra.NoArgs,
	}
	path := cmd.Flags().String("spec", "", "the spec `FILE`")
	sample := cmd.Flags().Bool("sample", false, "print a commented sample file instead")
	title := cmd.Flags().String("title", "", "the page's `TITLE` (default: the name of the spec)")
	cmd.RunE = func(*cobra.Command, []string) error {
		if *path == "" {
			return errors.New("missing --spec")
		}
		switch spec, ok := a.loadSpec(*path); {
		case !ok:
		case *sample:
			text, err := hcldoc.Sample(loadspec.Schema(spec))
			a.print(text)
			if err != nil {
				a.report(nil, warnSample.New(err))
			}
		default:
			name := strings.TrimSuffix(filepath.Base(*path), filepath.Ext(*path))
			a.print(hcldoc.Markdown(loadspec.Schema(spec), cmp.Or(*title, name)))
		}
		return nil
	}
	return cmd
}
