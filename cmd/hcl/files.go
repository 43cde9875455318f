package main

// This file has what is shared by the subcommands that work on many files.

import (
	"bytes"
	"iter"
	"os"
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/cmd/internal/atomicfile"
	"github.com/hcl/hcl/cmd/internal/walk"
	"github.com/hcl/hcl/internal/filetype"
	"github.com/hcl/hcl/internal/source"
	"github.com/spf13/cobra"
)

const pathsHelp = `

A directory stands for the HCL files below it, outside hidden directories and
node_modules. With no PATH that is the working directory; "-" is standard input.`

// walker adds to cmd the flags that choose files, and returns what they set.
func (a *app) walker(cmd *cobra.Command, wants func(name string) bool) *walk.Walker {
	w := &walk.Walker{Wants: wants, Stdin: a.stdin}
	cmd.PreRun = func(*cobra.Command, []string) { w.MaxBytes = a.parser.MaxBytes }
	cmd.Long += pathsHelp
	cmd.Flags().Var(&w.Exclude, "exclude", "leave out the files and directories that match; may be repeated")
	cmd.Flags().StringVar(&w.StdinName, "stdin-filename", "", "the `NAME` of standard input, which also gives its syntax")
	return w
}

// isConfiguration reports whether a file is HCL, and not a template.
func isConfiguration(name string) bool {
	return filetype.IsHCL(name) && filetype.Of(name) != filetype.Template
}

// orDefault returns paths or, if there are none, what the command then reads.
func orDefault(w *walk.Walker, paths []string) []string {
	switch {
	case len(paths) > 0:
		return paths
	case w.StdinName != "":
		return []string{walk.StdinPath}
	}
	return []string{"."}
}

func readsStdin(w *walk.Walker, paths []string) bool {
	return slices.Contains(orDefault(w, paths), walk.StdinPath)
}

// An outcome is the text that the work on a file gave, and what went wrong.
type outcome struct {
	text  []byte
	diags hcl.Diagnostics
}

// eachFile is [walk.Map] under the command's defaults. It warns if there is no file.
func eachFile[T any](a *app, w *walk.Walker, paths []string, work func(walk.File) T) iter.Seq2[walk.File, T] {
	paths = orDefault(w, paths)
	return func(yield func(walk.File, T) bool) {
		found := false
		for file, result := range walk.Map(w, paths, work) {
			found = true
			if !yield(file, result) {
				return
			}
		}
		if !found {
			a.report(nil, warnNoFiles.New(strings.Join(paths, ", ")))
		}
	}
}

// reportOn reports diags about a file, or that it could not be read. It tells
// whether there was no error.
func (a *app) reportOn(f walk.File, diags hcl.Diagnostics) bool {
	if f.Err != nil {
		return a.report(nil, unreadable(f))
	}
	return a.report(sourceOf(f), diags...)
}

func unreadable(f walk.File) *hcl.Diagnostic {
	return errUnreadable.At(hcl.Range{Filename: f.Name}, f.Name, source.Cause(f.Err))
}

func sourceOf(f walk.File) map[string]*hcl.File { return map[string]*hcl.File{f.Name: {Bytes: f.Src}} }

// rewrite makes text the content of a file, and reports whether that changed it.
// The new content of standard input goes to standard output, changed or not.
func (a *app) rewrite(f walk.File, text []byte) bool {
	changes := !bytes.Equal(text, f.Src)
	if f.IsStdin {
		a.printContent(text)
		return changes
	}
	return changes && a.writeFile(f.Name, text)
}

func (a *app) writeFile(name string, text []byte) bool {
	err := atomicfile.Write(name, text)
	return err == nil || a.report(nil, errWrite.New(err))
}

func isSameFile(path, other string) bool {
	a, errA := os.Stat(path)
	b, errB := os.Stat(other)
	return errA == nil && errB == nil && os.SameFile(a, b)
}

// withLF returns a file with the line ends that most have, for a command whose
// results should not depend on the system that checked the file out.
func withLF(f walk.File) walk.File {
	if bytes.Contains(f.Src, []byte("\r\n")) {
		f.Src = bytes.ReplaceAll(f.Src, []byte("\r\n"), []byte("\n"))
	}
	return f
}
