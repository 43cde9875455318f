package hclsimple

// This file turns paths into parsed files.

import (
	"cmp"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/source"
	"github.com/hcl/hcl/json"
)

type file struct {
	*hcl.File
	name       string
	isOverride bool
}

// A fileList holds the files of a configuration in order, overrides last.
type fileList []file

// read parses each file once, however many paths lead to its name. An override
// in one of the directories is thus read only as an override.
func (l Loader) read(paths []string) (fileList, hcl.Diagnostics) {
	seen := map[string]bool{}
	overrides, overrideDiags := l.list(l.Overrides, seen)
	names, diags := l.list(paths, seen)
	diags = append(diags, overrideDiags...)
	if len(seen) == 0 && len(diags) == 0 {
		return nil, hcl.Diagnostics{errNoFiles.New(paths)}
	}
	var files fileList
	for i, name := range slices.Concat(names, overrides) {
		src, err := source.ReadFS(l.fileSystem(), name, l.MaxBytes)
		if err != nil {
			diags = append(diags, unreadableBecause(name, err))
			continue
		}
		parsed, parseDiags := l.parse(name, src)
		files = append(files, file{parsed, name, i >= len(names)})
		if diags = append(diags, parseDiags...); slices.ContainsFunc(parseDiags, diag.IsLimit) {
			break
		}
	}
	return files, diags
}

// list returns the files that paths stand for, less those seen before.
func (l Loader) list(paths []string, seen map[string]bool) (names []string, diags hcl.Diagnostics) {
	for _, path := range paths {
		found, err := l.expand(path)
		if err != nil {
			diags = append(diags, unreadableBecause(path, err))
		}
		for _, name := range found {
			if id := l.identity(name); !seen[id] {
				seen[id], names = true, append(names, name)
			}
		}
	}
	return names, diags
}

func (l Loader) expand(name string) ([]string, error) {
	fsys, join := l.fileSystem(), filepath.Join
	if l.FS != nil {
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
		if strings.HasPrefix(entry.Name(), ".") || !hasConfigExtension(entry.Name()) {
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

// identity is the same for two spellings of one path.
func (l Loader) identity(name string) string {
	if l.FS == nil {
		if absolute, err := filepath.Abs(name); err == nil {
			return absolute
		}
	}
	return name
}

func (l Loader) fileSystem() fs.FS {
	if l.FS == nil {
		return hostFS{}
	}
	return l.FS
}

// hostFS takes the operating system's paths as they are, unlike os.DirFS.
type hostFS struct{}

func (hostFS) Open(name string) (fs.File, error)     { return os.Open(name) }
func (hostFS) Stat(name string) (fs.FileInfo, error) { return os.Stat(name) }

// unreadableBecause is unreadable, with err left for errors.Is to find.
func unreadableBecause(path string, err error) *hcl.Diagnostic {
	d := unreadable(path, err)
	d.Extra = err
	return d
}

func (l Loader) parse(name string, src []byte) (*hcl.File, hcl.Diagnostics) {
	options := hclsyntax.Options{Context: l.Context, MaxBytes: l.MaxBytes, MaxDepth: l.MaxDepth, MaxDigits: l.MaxDigits}
	if source.IsJSON(name) {
		return json.Options(options).Parse(src, name)
	}
	return options.ParseConfig(src, name, hcl.InitialPos)
}

// layers returns the ordinary files as one body, and then each override.
func (files fileList) layers() []hcl.Body {
	var base, overrides []hcl.Body
	for _, f := range files {
		if f.isOverride {
			overrides = append(overrides, f.Body)
		} else {
			base = append(base, f.Body)
		}
	}
	if len(base) > 1 {
		base = []hcl.Body{hcl.MergeBodies(base)}
	}
	return append(base, overrides...)
}

func (files fileList) byName() map[string]*hcl.File {
	named := make(map[string]*hcl.File, len(files))
	for _, f := range files {
		named[f.name] = f.File
	}
	return named
}

// inOrder sorts diags by file, in the order of reading, and then by position.
// Those about no file come first.
func (files fileList) inOrder(diags hcl.Diagnostics) hcl.Diagnostics {
	rank := make(map[string]int, len(files))
	for i, f := range files {
		rank[f.name] = 1 + i
	}
	rankOf := func(d *hcl.Diagnostic) int {
		if d.Subject == nil {
			return 0
		}
		return rank[d.Subject.Filename]
	}
	slices.SortStableFunc(diag.Sort(diags), func(a, b *hcl.Diagnostic) int { return cmp.Compare(rankOf(a), rankOf(b)) })
	return diags
}
