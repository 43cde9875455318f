package filefuncs

import (
	"errors"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/glob"
	"github.com/hcl/hcl/internal/source"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

func fileSet(t tree, dir string, args []cty.Value) (cty.Value, error) {
	if !t.run.Charge(budget.Character, len(args[1].AsString())) {
		return cty.DynamicVal, nil
	}
	start, text := ascend(dir, path.Clean("./"+args[1].AsString()))
	if !fs.ValidPath(start) {
		return cty.NilVal, unreadable{1, args[1].AsString(), ErrOutside}
	}
	pattern, err := glob.Compile(text)
	if err != nil {
		t.run.Charge(budget.Match, glob.MaxSize) // so much may have been written out first
		return cty.NilVal, function.NewArgError(1, err)
	}
	t.run.Charge(budget.Parse, len(text)+pattern.WholeSize())
	if text == "." { // the pattern names start itself
		pattern = pattern.After(text)
	}
	s := search{tree: t, from: dir}
	if err := s.visit(start, start, pattern); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return cty.NilVal, err
	}
	if len(s.found) == 0 {
		return cty.SetValEmpty(cty.String), nil
	}
	return t.run.Set(s.found), nil
}

// ascend moves up from dir for each ".." that starts a clean pattern.
func ascend(dir, pattern string) (start, rest string) {
	rest = pattern
	for rest == ".." || strings.HasPrefix(rest, "../") {
		_, rest, _ = strings.Cut(rest, "/")
	}
	return path.Join(dir, strings.TrimSuffix(pattern, rest)), path.Clean(rest)
}

// A search collects the files that match a pattern. It follows links, so it knows
// each file by two names: the one that led to it, and the real one.
type search struct {
	tree
	from   string   // the directory that results are relative to
	inside []string // the real names of the directories being listed
	found  []cty.Value
}

// visit looks at one name, which may be a link, given what is left of the pattern.
func (s *search) visit(name, real string, pattern glob.Pattern) error {
	real, info, err := s.find(real)
	if err != nil {
		return err
	}
	return s.enter(name, real, info.Mode(), pattern)
}

func (s *search) enter(name, real string, mode fs.FileMode, pattern glob.Pattern) error {
	switch {
	case mode.IsRegular() && pattern.Matched():
		relative, err := filepath.Rel(s.from, name)
		s.found = append(s.found, s.run.String(filepath.ToSlash(relative)))
		return err
	case mode.IsDir() && pattern.Continues() && !slices.Contains(s.inside, real):
		s.inside = append(s.inside, real)
		defer func() { s.inside = s.inside[:len(s.inside)-1] }()
		return s.list(name, real, pattern)
	}
	return nil
}

func (s *search) list(dir, realDir string, pattern glob.Pattern) error {
	if err := s.touch(realDir); err != nil {
		return err
	}
	entries, err := fs.ReadDir(s.fsys, realDir)
	if err != nil {
		return unreadable{0, s.shownName(dir), source.Cause(err)}
	}
	for _, entry := range entries {
		// Matching may go back over the name once for each byte of the pattern.
		if !s.run.Charge(budget.File, 1) || !s.run.Charge(budget.Match, budget.Times(pattern.Size(), len(entry.Name()))) {
			return s.run.Cause()
		}
		name, real, rest := path.Join(dir, entry.Name()), path.Join(realDir, entry.Name()), pattern.After(entry.Name())
		switch {
		case entry.Type()&fs.ModeSymlink == 0:
			err = s.enter(name, real, entry.Type(), rest)
		case rest.Matched() || rest.Continues():
			// A link that leads out, or nowhere, is not a file that could be read.
			if err = s.visit(name, real, rest); errors.As(err, new(*fs.PathError)) {
				err = nil
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}
