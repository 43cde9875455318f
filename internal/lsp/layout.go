package lsp

import (
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/hcl/hcl/internal/editor"
)

// A Layout says where the files of a configuration are, in the order of reading.
type Layout []Source

// A Source is some of the files in one directory.
type Source struct {
	Dir   string // from the configuration's own directory, as in an [fs.FS]
	Match func(name string) bool
	Role  editor.Role
}

// Visible returns the source of the files in dir that match and are not hidden.
func Visible(dir string, role editor.Role, match func(name string) bool) Source {
	return Source{dir, func(name string) bool { return !strings.HasPrefix(name, ".") && match(name) }, role}
}

// home returns the directory of the configuration that a file is in, if it is
// in one. The source with the longest path decides.
func (l Layout) home(file string) (home string, ok bool) {
	for _, source := range l {
		dir, isWithin := filepath.Dir(file), true
		for rest := source.Dir; rest != "."; rest, dir = path.Dir(rest), filepath.Dir(dir) {
			isWithin = isWithin && path.Base(rest) == filepath.Base(dir)
		}
		if !isWithin || !source.Match(filepath.Base(file)) {
			continue
		}
		if !ok || len(dir) < len(home) {
			home, ok = dir, true
		}
	}
	return home, ok
}

// A member is a file of a configuration, named from its home.
type member struct {
	name string
	role editor.Role
}

// members lists the files that are open or on the disk, which may be nil. One
// that several sources have is listed once, in the last of their roles.
func (l Layout) members(home string, disk fs.FS, v *view) []member {
	isListed := map[string]bool{}
	list := func(role editor.Role) (members []member) {
		for _, source := range l {
			if source.Role != role {
				continue
			}
			for _, name := range source.names(home, disk, v) {
				name = path.Join(source.Dir, name)
				if !isListed[name] {
					isListed[name] = true
					members = append(members, member{name, role})
				}
			}
		}
		return members
	}
	inputs, overrides := list(editor.Inputs), list(editor.Override)
	return slices.Concat(list(editor.Ordinary), overrides, inputs)
}

func (s Source) names(home string, disk fs.FS, v *view) (names []string) {
	for _, b := range v.buffers {
		if filepath.Dir(b.path) == filepath.Join(home, filepath.FromSlash(s.Dir)) {
			names = append(names, filepath.Base(b.path))
		}
	}
	if disk != nil && isDir(disk, s.Dir) {
		entries, _ := fs.ReadDir(disk, s.Dir) // what cannot be listed is left out
		for _, entry := range entries {
			names = append(names, entry.Name())
		}
	}
	slices.Sort(names)
	return slices.DeleteFunc(slices.Compact(names), func(name string) bool { return !s.Match(name) })
}

// isDir guards against opening a pipe, which would wait for a writer.
func isDir(disk fs.FS, name string) bool {
	info, err := fs.Stat(disk, name)
	return err == nil && info.IsDir()
}
