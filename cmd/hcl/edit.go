package main

// This file has what set, rm and rename share: they print a diff, or with -w write it.

import (
	"bytes"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/cmd/internal/diff"
	"github.com/hcl/hcl/cmd/internal/walk"
	"github.com/hcl/hcl/ext/hclpath"
	"github.com/spf13/cobra"
)

// An editRun is one run of a command that edits.
type editRun struct {
	*app
	walker *walk.Walker // its Rewrites is -w
}

func (a *app) editor(cmd *cobra.Command, wants func(name string) bool) editRun {
	e := editRun{a, a.walker(cmd, wants)}
	cmd.Flags().BoolVarP(&e.walker.Rewrites, "write", "w", false, "change the files, rather than print a diff")
	return e
}

// editMatches makes an edit in each file. If no file has a place for it, that is
// an error, which ends with the advice.
func (e editRun) editMatches(pattern string, paths []string, advice string, edit func(walk.File, hclpath.Pattern) (hclpath.Result, hcl.Diagnostics)) error {
	p, err := hclpath.Parse(pattern)
	if err != nil {
		return err
	}
	work := func(f walk.File) edited {
		result, diags := edit(f, p)
		return edited{outcome{result.Text, diags}, result.Places}
	}
	places := 0
	for file, result := range eachFile(e.app, e.walker, paths, work) {
		places += result.places
		e.deliver(file, result.outcome)
	}
	if places == 0 && e.status == exitOK {
		e.report(nil, errNoMatch.New(p, advice))
	}
	return nil
}

type edited struct {
	outcome
	places int
}

// deliver prints or writes what could be done to a file, and reports the rest.
func (e editRun) deliver(f walk.File, result outcome) {
	e.reportOn(f, result.diags)
	switch {
	case f.Err != nil:
	case e.walker.Rewrites:
		e.rewrite(f, result.text)
	case !bytes.Equal(result.text, f.Src):
		e.printContent(diff.Unified(f.Name, f.Raw, result.text))
	}
}
