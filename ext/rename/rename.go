// Package rename changes a name throughout a set of files, with no schema: the
// references to it, wherever they stand, and whatever declares it. It is what
// "hcl rename" runs.
//
// A block at the top of a file declares its type and labels, such as module.net,
// and an attribute there declares its own name. By the conventions of Terraform
// and Packer, var.x is declared by a "variable" block, local.x in a "locals"
// block and t.x by a "resource" block. A variable is also renamed where it is
// given a value: in files such as .tfvars, in tests, and in a "module" block
// whose source is a directory that declares it.
//
// Renaming takes two passes, so that no file changes unless all can. Give every
// file to [Renaming.Survey], and if there are no [Renaming.Conflicts], to
// [Renaming.Apply].
package rename

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/edits"
	"github.com/hcl/hcl/internal/filetype"
	"github.com/hcl/hcl/internal/refs"
)

// A Renaming is the change of one name. Within each pass, any number of
// goroutines may call its methods. It keeps no file in memory.
type Renaming struct {
	parser    hclsyntax.Options
	spellings []spelling

	mu          sync.Mutex
	directories map[string]*directory // those that have either name
}

// A spelling is one way to write the old name, and the new one in the same way.
type spelling struct{ from, to []string }

// New returns a renaming of one name to another. Both are identifiers joined by
// dots, such as var.zone, and must have as many.
func New(from, to string, parser hclsyntax.Options) (*Renaming, error) {
	given := spelling{strings.Split(from, "."), strings.Split(to, ".")}
	for _, steps := range [][]string{given.from, given.to} {
		if refs.IsReserved(steps[0]) || slices.ContainsFunc(steps, func(s string) bool { return !hclsyntax.ValidIdentifier(s) }) {
			return nil, fmt.Errorf("%q is not a name such as var.zone", strings.Join(steps, "."))
		}
	}
	switch {
	case from == to:
		return nil, errors.New("the old and the new name are the same")
	case len(given.from) != len(given.to):
		return nil, fmt.Errorf("%s and %s must have the same number of parts", from, to)
	}
	return &Renaming{parser: parser, spellings: given.withSynonyms(), directories: map[string]*directory{}}, nil
}

// withSynonyms returns s and its synonyms. Someone may give a name as it is declared,
// rather than as it is read, and its references must not be left behind.
func (s spelling) withSynonyms() []spelling {
	replacing := func(n int, prefix ...string) []spelling {
		return []spelling{s, {slices.Concat(prefix, s.from[n:]), slices.Concat(prefix, s.to[n:])}}
	}
	switch root := s.from[0]; {
	case len(s.from) == 1:
		return []spelling{s}
	case root == "variable" && s.to[0] == root:
		return replacing(1, "var")
	case root == "locals" && s.to[0] == root:
		return replacing(1, "local")
	case root == "resource" && s.to[0] == root:
		return replacing(1)
	}
	return replacing(0, "resource")
}

// Apply returns the text of a file with the name changed. If the file has a
// syntax error, or would have, that is src itself. As everywhere in this package,
// the file's name says whether it is JSON, a template or in the native syntax.
func (r *Renaming) Apply(src []byte, filename string) ([]byte, hcl.Diagnostics) {
	names, diags := r.scan(src, filename)
	changes := map[int]hcl.Edit{} // by offset, since one block declares several names
	for _, name := range names {
		s, ok := r.spellingOf(name)
		if !ok {
			continue
		}
		if name.Module != "" && !r.declaresOld(directoryOf(name, filename)) {
			continue // an argument for some other module's variable
		}
		list, _ := name.Edits(s.to)
		for _, edit := range list {
			changes[edit.Range.Start.Byte] = edit
		}
	}
	if len(changes) == 0 {
		return src, diags
	}
	text := edits.Apply(src, slices.Collect(maps.Values(changes)))
	if _, after := r.scan(text, filename); after.HasErrors() {
		return src, append(diags, errBreaks.New(filename, after.Errs()[0]))
	}
	return text, diags
}

// scan returns the names in a file, or none if it has a syntax error.
func (r *Renaming) scan(src []byte, filename string) ([]refs.Name, hcl.Diagnostics) {
	if filetype.Of(filename) == filetype.Template {
		template, diags := r.parser.ParseTemplate(src, filename, hcl.InitialPos)
		if diags.HasErrors() {
			return nil, diags
		}
		return refs.ScanTemplate(template, src), diags
	}
	file, diags := filetype.Parse(src, filename, r.parser)
	if diags.HasErrors() {
		return nil, diags
	}
	return refs.Scan(file), diags
}

// spellingOf returns the spelling in which name is the old name, if it is.
func (r *Renaming) spellingOf(name refs.Name) (spelling, bool) {
	for _, s := range r.spellings {
		if name.StartsWith(s.from) {
			return s, true
		}
	}
	return spelling{}, false
}

func (r *Renaming) isNew(name refs.Name) bool {
	return slices.ContainsFunc(r.spellings, func(s spelling) bool { return name.StartsWith(s.to) })
}
