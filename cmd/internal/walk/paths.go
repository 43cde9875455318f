package walk

import (
	"io/fs"
	"iter"
	"os"
	"path/filepath"
	"strings"
)

// files yields the files that paths stand for, unread but for standard input.
// Where paths overlap, each file still comes once: an edit must not be made twice.
func (w *Walker) files(paths []string) iter.Seq[File] {
	return func(yield func(File) bool) {
		s := search{Walker: w, yield: yield, given: map[string]bool{}}
		var roots []place
		for _, path := range paths {
			if w.Exhaustive {
				roots = append(roots, place{name: path})
			} else if root := (place{path, realPath(path), ""}); !s.given[root.real] {
				s.given[root.real] = true
				roots = append(roots, root)
			}
		}
		for _, root := range roots {
			if !s.root(root) {
				return
			}
		}
	}
}

// IsOneFile reports whether paths stand for a single file.
func (w *Walker) IsOneFile(paths []string) bool {
	count := 0
	for range w.files(paths) {
		count++
		if count > 1 {
			break
		}
	}
	return count == 1
}

// A place is a file or a directory.
type place struct {
	name  string // for the user
	real  string // the same however it was reached
	below string // its path within the directory that was given
}

func realPath(path string) string {
	if path == StdinPath {
		return path
	}
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	return path
}

// A search is one walk. Its methods report whether to go on.
type search struct {
	*Walker
	yield func(File) bool
	given map[string]bool // the real paths of those on the command line
}

func (s search) root(p place) bool {
	if p.name == StdinPath {
		return s.yield(s.readStdin())
	}
	if s.Exclude.match(p.name) {
		return true
	}
	if info, err := os.Stat(p.name); err == nil && info.IsDir() {
		return s.directory(p)
	}
	return s.yield(File{Name: p.name, Below: filepath.Base(p.name), IsNamed: true})
}

// directory follows no symbolic link, so it stays inside.
func (s search) directory(dir place) bool {
	entries, err := os.ReadDir(dir.name)
	if err != nil {
		return s.yield(File{Name: dir.name, Err: err})
	}
	for _, entry := range entries {
		if !s.counts(entry) {
			continue
		}
		name := entry.Name()
		p := place{filepath.Join(dir.name, name), filepath.Join(dir.real, name), filepath.Join(dir.below, name)}
		if !s.entry(p, entry.IsDir()) {
			return false
		}
	}
	return true
}

func (s search) entry(p place, isDir bool) bool {
	switch {
	case s.given[p.real]:
		return true // it has a turn of its own
	case s.Exclude.match(p.name) || s.Exclude.match(p.below):
		return true
	case isDir:
		return s.directory(p)
	}
	return s.yield(File{Name: p.name, Below: p.below})
}

func (s search) counts(entry fs.DirEntry) bool {
	name := entry.Name()
	if entry.IsDir() {
		return !strings.HasPrefix(name, ".") && (s.Exhaustive || name != "node_modules")
	}
	// macOS leaves a ._NAME of binary data beside each file that it copies or archives.
	return entry.Type().IsRegular() && s.Wants(name) && !strings.HasPrefix(name, "._")
}
