// Package hcllsp is a language server for an application's own configuration
// format. Given the struct and the [hclsimple.Loader] that the application loads
// its files with, a subcommand such as "myapp lsp" is one call:
//
//	err := hcllsp.Server{Loader: loader}.Serve(new(Config), os.Stdin, os.Stdout)
//
// Any editor that speaks the Language Server Protocol then shows the mistakes
// that [hclsimple.Loader.Check] finds, offers their fixes, and completes names. It
// also gets hover, signature help, definition, references, rename, an outline and
// formatting. docs/editors.md gives the set-up.
//
// The server calls none of the application's functions, and reads neither the
// environment nor any file outside the editor's workspace.
package hcllsp

import (
	"cmp"
	"context"
	"io"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/typecheck"
	"github.com/hcl/hcl/gohcl"
	"github.com/hcl/hcl/hclsimple"
	"github.com/hcl/hcl/internal/editor"
	"github.com/hcl/hcl/internal/load"
	"github.com/hcl/hcl/internal/lsp"
)

// A Server holds the options for serving an editor. The zero value suits an
// application that calls [hclsimple.Load] on a directory.
type Server struct {
	// Loader gives the language its features, names and limits. Its Context, once
	// done, stops the server. Its FS is not used, nor are any inputs' values.
	Loader hclsimple.Loader

	// Paths say which files are one configuration, as those given to Load do: each
	// is a file or a directory. They are relative to wherever in the workspace
	// they match, as are the Loader's Overrides and InputFiles. The last element
	// of one may be a pattern for [path.Match]. The default is ".", so that the .hcl
	// and .json files of any directory belong together.
	//
	// A file that no path leads to is a configuration by itself.
	Paths []string

	// Each makes every file a configuration by itself.
	Each bool
}

// Serve answers one editor about the format that v describes, which is what
// Load would be given. Only its type matters.
//
// It returns when the editor exits or a stream fails, and the error is nil if
// the editor shut the server down first. It closes neither stream. If a write or
// the Loader's Context ends it, a read from in may still be waiting.
func (s Server) Serve(v any, in io.Reader, out io.Writer) error {
	schema, err := gohcl.SchemaOf(v)
	if err != nil {
		return err
	}
	options := load.Options(s.Loader)
	names, diags := options.CheckContext()
	if diags.HasErrors() {
		return diags
	}
	check := func(files load.Files, broken map[string]bool, names *hcl.EvalContext) hcl.Diagnostics {
		if len(broken) > 0 {
			return nil
		}
		return options.Language().Open(files, names).Check(schema, typecheck.Checker{Context: names}, nil)
	}
	server := lsp.Server{Language: editor.NewLanguage(options.Language(), schema, names, check), Parser: options.Reader().Parser}
	if !s.Each {
		server.Layouts = []lsp.Layout{s.layout()}
	}
	return server.Serve(cmp.Or(s.Loader.Context, context.Background()), in, out)
}

func (s Server) layout() lsp.Layout {
	if len(s.Paths) == 0 {
		s.Paths = []string{"."}
	}
	return slices.Concat(sources(s.Paths, editor.Ordinary), sources(s.Loader.Overrides, editor.Override), sources(s.Loader.InputFiles, editor.Inputs))
}

// sources reads each path both as a file's and as a directory's. One that could
// lead out of the workspace stands for nothing.
func sources(paths []string, role editor.Role) (layout lsp.Layout) {
	for _, name := range paths {
		if !filepath.IsLocal(name) {
			continue
		}
		name = path.Clean(filepath.ToSlash(name))
		isNamed := func(file string) bool {
			matches, _ := path.Match(path.Base(name), file) // a malformed pattern is only a name
			if matches && !strings.HasPrefix(file, ".") {
				return true
			}
			return file == path.Base(name)
		}
		layout = append(layout, lsp.Source{Dir: path.Dir(name), Match: isNamed, Role: role}, lsp.Visible(name, role, load.HasExtension))
	}
	return layout
}
