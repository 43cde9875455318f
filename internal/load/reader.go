package load

// This file turns paths into parsed files.

import (
	"cmp"
	"errors"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/filetype"
	"github.com/hcl/hcl/internal/source"
	"github.com/hcl/hcl/json"
)

// Standard input has one name on a command line, and another in diagnostics.
const (
	StdinPath = "-"
	StdinName = "<stdin>"
)

// Syntax says how to parse a file.
type Syntax uint8

// The syntaxes.
const (
	ByName Syntax = iota // JSON if the name ends in .json, and otherwise native
	Native
	JSON
)

// A Reader finds, reads and parses files. The zero Reader uses the operating
// system's, and the default limits.
type Reader struct {
	FS     fs.FS
	Stdin  io.Reader         // if not nil, what StdinPath stands for
	Parser hclsyntax.Options // for both syntaxes
	Syntax Syntax

	// Parallel reads several files at a time, and goes on after one passes a limit.
	Parallel bool

	// Unreadable, if not nil, words the error for a path that cannot be read.
	Unreadable func(path string, cause error) *hcl.Diagnostic

	skipsTrees bool // where it can; see direct.go
}

// List returns the names of the files that paths stand for. A directory stands
// for the .hcl and .json files directly inside it, in order of name.
func (r Reader) List(paths []string) (names []string, diags hcl.Diagnostics) {
	for _, path := range paths {
		found, err := r.expand(path)
		names = append(names, found...)
		if err != nil {
			diags = append(diags, r.unreadable(path, err))
		}
	}
	return names, diags
}

// expand returns the files that one path stands for.
func (r Reader) expand(name string) ([]string, error) {
	fsys, join := r.fileSystem(), filepath.Join
	switch {
	case r.isStdin(name):
		return []string{name}, nil
	case name == "": // an unset variable, most likely, and not a way to write "."
		return nil, fs.ErrNotExist
	case r.FS != nil:
		name, join = path.Clean(name), path.Join
	}
	info, err := fs.Stat(fsys, name)
	if err != nil {
		return nil, err
	}
	if !info.IsDir() {
		return []string{name}, nil
	}
	entries, err := fs.ReadDir(fsys, name)
	var names []string
	for _, entry := range entries {
		// Hidden files are what editors and archivers leave beside the real ones.
		if strings.HasPrefix(entry.Name(), ".") || !HasExtension(entry.Name()) {
			continue
		}
		// Stat follows links. A broken one is listed, so that reading reports it.
		inner := join(name, entry.Name())
		if info, err := fs.Stat(fsys, inner); err != nil || info.Mode().IsRegular() {
			names = append(names, inner)
		}
	}
	return names, err
}

// HasExtension reports whether a name ends in .hcl or .json.
func HasExtension(name string) bool { return filetype.HasSuffix(name, ".hcl", ".json") }

// Read parses the named files. It leaves out those that cannot be read.
func (r Reader) Read(names []string) (Files, hcl.Diagnostics) {
	files, diags := make(Files, len(names)), make([]hcl.Diagnostics, len(names))
	if r.Parallel {
		inParallel(len(names), func(i int) { files[i], diags[i] = r.File(names[i]) })
	} else {
		for i, name := range names {
			files[i], diags[i] = r.File(name)
			if slices.ContainsFunc(diags[i], diag.IsLimit) {
				break
			}
		}
	}
	return slices.DeleteFunc(files, func(f File) bool { return f.File == nil }), slices.Concat(diags...)
}

// inParallel calls do for each index below n, on as many processors as it can.
func inParallel(n int, do func(i int)) {
	var next atomic.Int64
	var workers sync.WaitGroup
	for range min(n, runtime.GOMAXPROCS(0)) {
		workers.Go(func() {
			for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
				do(i)
			}
		})
	}
	workers.Wait()
}

// File reads and parses one file. The result has no tree if it cannot be read.
func (r Reader) File(name string) (File, hcl.Diagnostics) {
	src, diags := r.Text(name)
	if r.isStdin(name) {
		name = StdinName
	}
	if diags.HasErrors() {
		return File{Name: name}, diags
	}
	return r.Parse(name, src)
}

// Text returns the content of one file, as UTF-8.
func (r Reader) Text(name string) (src []byte, diags hcl.Diagnostics) {
	var err error
	if r.isStdin(name) {
		name = StdinName
		src, err = source.Read(r.Stdin, r.Parser.MaxBytes)
	} else {
		src, err = source.ReadFS(r.fileSystem(), name, r.Parser.MaxBytes)
	}
	if err != nil {
		return nil, hcl.Diagnostics{r.unreadable(name, err)}
	}
	return src, nil
}

// Parse parses the text of a file.
func (r Reader) Parse(name string, src []byte) (File, hcl.Diagnostics) {
	if r.isJSON(name) {
		file, diags := json.Options(r.Parser).Parse(src, name)
		return File{File: file, Name: name}, diags
	}
	if direct, ok := r.parseCompact(name, src); ok {
		return direct, nil
	}
	file, diags := r.Parser.ParseConfig(src, name, hcl.InitialPos)
	return File{File: file, Name: name}, diags
}

func (r Reader) isStdin(name string) bool { return name == StdinPath && r.Stdin != nil }

func (r Reader) isJSON(name string) bool {
	if r.Syntax == ByName {
		return filetype.Of(name) == filetype.JSON
	}
	return r.Syntax == JSON
}

// unreadable leaves err in the diagnostic, for errors.Is to find.
func (r Reader) unreadable(path string, err error) *hcl.Diagnostic {
	var d *hcl.Diagnostic
	switch {
	case r.Unreadable != nil:
		d = r.Unreadable(path, source.Cause(err))
	case errors.Is(err, fs.ErrNotExist):
		d = errNotFound.New(cmp.Or(path, `the empty path ""`))
	default:
		d = errUnreadable.New(path, source.Cause(err))
	}
	d.Extra = err
	return d
}

// unseen returns names without those that seen has, and adds the rest to it.
func (r Reader) unseen(names []string, seen map[string]bool) []string {
	return slices.DeleteFunc(names, func(name string) bool {
		id := r.identity(name)
		repeated := seen[id]
		seen[id] = true
		return repeated
	})
}

// identity is the same for two spellings of one path.
func (r Reader) identity(name string) string {
	if r.FS == nil {
		if absolute, err := filepath.Abs(name); err == nil {
			return absolute
		}
	}
	return name
}

func (r Reader) fileSystem() fs.FS {
	if r.FS == nil {
		return hostFS{}
	}
	return r.FS
}

// hostFS takes the operating system's paths as they are, unlike os.DirFS.
type hostFS struct{}

func (hostFS) Open(name string) (fs.File, error)     { return os.Open(name) }
func (hostFS) Stat(name string) (fs.FileInfo, error) { return os.Stat(name) }
