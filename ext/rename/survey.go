package rename

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/filetype"
	"github.com/hcl/hcl/internal/refs"
)

// A directory is what the survey found in one, whose files share their names.
type directory struct {
	usesOld, declaresOld bool

	// The first places, if any, where the new name is declared or assigned, and read.
	newDeclared, newRead *hcl.Range

	conflicts hcl.Diagnostics
}

// Survey notes what a file has of both names. If the file has syntax errors, it
// returns those instead.
func (r *Renaming) Survey(src []byte, filename string) hcl.Diagnostics {
	names, diags := r.scan(src, filename)
	r.mu.Lock()
	defer r.mu.Unlock()
	for _, name := range names {
		if s, isOld := r.spellingOf(name); isOld && name.Module == "" {
			r.directory(filepath.Dir(filename)).noteOld(name, s, filename)
		} else if r.isNew(name) {
			r.directory(directoryOf(name, filename)).noteNew(name)
		}
	}
	return diags
}

// directoryOf returns the directory to which a name belongs. It is empty for an
// argument of a module that comes from elsewhere.
func directoryOf(name refs.Name, filename string) string {
	if name.Module != "" && !strings.HasPrefix(name.Module, "./") && !strings.HasPrefix(name.Module, "../") {
		return ""
	}
	return filepath.Join(filepath.Dir(filename), filepath.FromSlash(name.Module))
}

func (r *Renaming) directory(path string) *directory {
	if r.directories[path] == nil {
		r.directories[path] = &directory{}
	}
	return r.directories[path]
}

func (r *Renaming) declaresOld(path string) bool {
	dir := r.directories[path]
	return dir != nil && dir.declaresOld
}

func (d *directory) noteOld(name refs.Name, s spelling, filename string) {
	d.usesOld, d.declaresOld = true, d.declaresOld || name.Role == refs.Declaration
	from, to, at := strings.Join(s.from, "."), strings.Join(s.to, "."), placeOf(name)
	isJSONHeader := name.Role == refs.Declaration && filetype.Of(filename) == filetype.JSON
	switch edits, ok := name.Edits(s.to); {
	case !ok:
		d.conflicts = append(d.conflicts, errOtherKind.At(at, from, to))
	case s.from[0] != s.to[0] && name.Hides(s.to[0]):
		d.conflicts = append(d.conflicts, errHidden.At(at, s.to[0]))
	case isJSONHeader && edits[0].Range != at:
		d.conflicts = append(d.conflicts, errSharedLabel.At(edits[0].Range))
	}
}

func (d *directory) noteNew(name refs.Name) {
	first, at := &d.newDeclared, placeOf(name)
	if name.Role == refs.Reference {
		first = &d.newRead
	}
	if *first == nil || diag.CompareRanges(at, **first) < 0 {
		*first = &at
	}
}

func placeOf(name refs.Name) hcl.Range { return name.Steps[len(name.Steps)-1].Range }

// Conflicts returns the reasons that the surveyed files cannot be renamed: the
// new name is taken in a directory that has the old one, a loop's variable would
// hide it, a declaration cannot be rewritten, or no file has the old name.
func (r *Renaming) Conflicts() (diags hcl.Diagnostics) {
	given, found := r.spellings[0], false
	for _, dir := range r.directories {
		found = found || dir.usesOld
		diags = append(diags, dir.conflicts...)
		// Beside a declaration of the old name, a reference to the undeclared new one
		// is a rename half done, or a "moved" block that was written first.
		taken := dir.newDeclared
		if taken == nil && !dir.declaresOld {
			taken = dir.newRead
		}
		if dir.usesOld && taken != nil {
			diags = append(diags, errTaken.At(*taken, strings.Join(given.to, ".")))
		}
	}
	if !found {
		return hcl.Diagnostics{errNotFound.New(strings.Join(given.from, "."))}
	}
	slices.SortFunc(diags, func(a, b *hcl.Diagnostic) int {
		return cmp.Or(diag.CompareRanges(*a.Subject, *b.Subject), cmp.Compare(a.Code, b.Code), cmp.Compare(a.Detail, b.Detail))
	})
	return slices.CompactFunc(diags, func(a, b *hcl.Diagnostic) bool { return *a.Subject == *b.Subject })
}
