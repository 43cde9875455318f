package module

// This file says where the file functions read.

import (
	"errors"
	"path/filepath"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/filefuncs"
	"github.com/hcl/hcl/hclsyntax"
)

// fileAccess returns where the file functions read, and the path that leads them to the
// module. Relative paths start at the working directory, unless that is outside the
// root and so of no use. Then they start at the root.
func (e *evaluation) fileAccess() (files filefuncs.Options, module string) {
	files = filefuncs.Options{Root: e.Root, Parser: e.Reader.Parser}
	if !isDirectory(e.Root) {
		e.note(errRoot.New(e.Root))
	}
	if working, inside := pathFrom(e.Root, "."); inside {
		files.Dir = working
		return files, filepath.ToSlash(e.directory())
	}
	module, _ = pathFrom(e.Root, e.directory())
	return files, module
}

// pathFrom returns the way from one directory to another, and whether it leads only
// down. It goes by their names if it can, as the file functions do, and otherwise by
// where their links lead.
func pathFrom(from, to string) (way string, inside bool) {
	from, _ = filepath.Abs(from)
	to, _ = filepath.Abs(to)
	way, err := filepath.Rel(from, to)
	if err != nil || !filepath.IsLocal(way) {
		way, err = filepath.Rel(withoutLinks(from), withoutLinks(to))
	}
	return filepath.ToSlash(way), err == nil && filepath.IsLocal(way)
}

func withoutLinks(path string) string {
	if real, err := filepath.EvalSymlinks(path); err == nil {
		return real
	}
	return path
}

// adviseRoot names the flag in each error about a file that is out of bounds.
func adviseRoot(diags hcl.Diagnostics) {
	for _, d := range diags {
		if call, ok := hcl.DiagnosticExtra[hclsyntax.FunctionCallDiagExtra](d); ok && errors.Is(call.FunctionCallError(), filefuncs.ErrOutside) {
			d.Detail += rootAdvice
		}
	}
}
