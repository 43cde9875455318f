package editor

import (
	"bytes"
	"fmt"
	"slices"

	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/refs"
)

// Renamable returns the name at an offset and its place, if it can be renamed.
// Otherwise the error tells the user why not.
func (c *Config) Renamable(f *File, offset int) (string, Place, error) {
	t, err := c.renameTarget(f, offset)
	if err != nil {
		return "", Place{}, err
	}
	return t.path[len(t.path)-1], t.at, nil
}

// Rename returns the edits that give a new name to the one at an offset, in
// order. It refuses if they could change what any reference means.
func (c *Config) Rename(f *File, offset int, name string) (edits []Edit, _ error) {
	t, err := c.renameTarget(f, offset)
	switch {
	case err != nil:
		return nil, err
	case name == t.path[len(t.path)-1]:
		return nil, nil
	case !hclsyntax.ValidIdentifier(name), len(t.path) == 1 && refs.IsReserved(name):
		return nil, fmt.Errorf(badName, name)
	case t.isTaken(name):
		return nil, fmt.Errorf(nameTaken, name)
	}
	for _, place := range t.places(c.Files, true) {
		edits = append(edits, Edit{place, name})
	}
	return edits, nil
}

func (c *Config) renameTarget(f *File, offset int) (*target, error) {
	t := c.targetAt(f, offset)
	if t == nil {
		return nil, errNotRenamable
	}
	if s := t.symbol(); s == nil || !s.renamable {
		return nil, errNotRenamable
	}
	for _, file := range c.Files {
		// The tree of a broken file may lack some references.
		mayRefer := t.bound == nil || file == f
		if _, diags := file.Parse(); diags.HasErrors() && mayRefer {
			return nil, fmt.Errorf(brokenFile, file.Name)
		}
		if t.isCall && file.isJSON() && bytes.Contains(file.Src, []byte(t.path[0]+"(")) {
			return nil, fmt.Errorf(calledFromJSON, file.Name)
		}
	}
	return t, nil
}

func (t *target) isTaken(name string) bool {
	switch {
	case t.isCall:
		return find(t.scope.functions(), name) != nil
	case t.bound == nil:
		return find(t.symbolAt(len(t.path)-1).allMembers(), name) != nil
	}
	// Where the variable is visible, it must neither hide another name nor be hidden.
	within := t.bound.extent
	wouldHide := func(u use) bool { return !u.isCall && u.path[0] == name && within.touches(u.places[0].Start) }
	wouldBeHiddenBy := func(b *binding) bool { return b.name == name && within.touches(b.at.Start) }
	return slices.ContainsFunc(t.index.uses, wouldHide) || slices.ContainsFunc(t.index.bindings, wouldBeHiddenBy)
}
