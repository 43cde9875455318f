package editor

import (
	"cmp"
	"slices"
)

// A target is the name that a request points at.
type target struct {
	address
	at Place

	scope *scope
	index index // of the file that it is in
}

// targetAt returns the reference, call or declaration at an offset, or nil.
func (c *Config) targetAt(f *File, offset int) *target {
	t := &target{scope: c.scope(), index: c.Language.index(f)}
	if t.findBinding(offset) || t.findUse(offset) || t.findDeclaration(f, offset) {
		return t
	}
	return nil
}

func (t *target) findBinding(offset int) bool {
	for _, b := range t.index.bindings {
		if b.at.touches(offset) {
			t.address, t.at = address{path: []string{b.name}, bound: b}, b.at
			return true
		}
	}
	return false
}

func (t *target) findUse(offset int) bool {
	for _, u := range t.index.uses {
		for i, place := range u.places {
			if place.File != nil && place.touches(offset) {
				t.address, t.at = address{u.path[:i+1], u.isCall, u.bound}, place
				return true
			}
		}
	}
	return false
}

func (t *target) findDeclaration(f *File, offset int) bool {
	for _, root := range slices.Concat(t.scope.roots, t.scope.functions()) {
		t.address = address{isCall: root.kind == Function}
		// What is declared at the offset is within the last declaration before it.
		for s := root; s != nil; s = lastDeclared(s.allMembers(), f, offset) {
			t.path = append(t.path, s.name)
			for _, place := range s.places {
				if place.File == f && place.touches(offset) {
					t.at = place
					return true
				}
			}
		}
	}
	return false
}

// lastDeclared returns the symbol that is declared closest before an offset, or nil.
func lastDeclared(symbols []*symbol, f *File, offset int) (last *symbol) {
	start := -1
	for _, s := range symbols {
		for _, place := range s.places {
			if place.File == f && start < place.Start && place.Start <= offset {
				last, start = s, place.Start
			}
		}
	}
	return last
}

// symbolAt returns what the first steps of the target's path stand for, or nil.
func (t *target) symbolAt(steps int) *symbol {
	roots := t.scope.roots
	switch b := t.bound; {
	case b != nil:
		roots = []*symbol{{name: b.name, kind: Variable, places: []Place{b.at}, renamable: b.renamable}}
	case t.isCall:
		roots = t.scope.functions()
	}
	return resolve(roots, t.path[:steps])
}

func (t *target) symbol() *symbol { return t.symbolAt(len(t.path)) }

// Definition returns where the name at an offset is declared. For a part of a
// value that is not written out, that is where the value is.
func (c *Config) Definition(f *File, offset int) []Place {
	t := c.targetAt(f, offset)
	if t == nil {
		return nil
	}
	s := t.symbolAt(1)
	if s == nil {
		return nil
	}
	places := s.places
	for _, name := range t.path[1:] {
		s = s.step(name)
		if s != nil && len(s.places) > 0 {
			places = s.places
		}
	}
	return places
}

// References returns where the name at an offset is used, in order, and if
// asked also where it is declared.
func (c *Config) References(f *File, offset int, withDeclarations bool) []Place {
	if t := c.targetAt(f, offset); t != nil {
		return t.places(c.Files, withDeclarations)
	}
	return nil
}

// Occurrences is References with the declarations, within one file.
func (c *Config) Occurrences(f *File, offset int) []Place {
	if t := c.targetAt(f, offset); t != nil {
		return t.places([]*File{f}, true)
	}
	return nil
}

func (t *target) places(files []*File, withDeclarations bool) (places []Place) {
	var declarations []Place
	if s := t.symbol(); s != nil {
		declarations = s.places
	}
	for _, f := range files {
		// A parameter's own declaration looks like a use of it.
		found := map[Place]bool{}
		for _, u := range t.usesIn(f) {
			if u.startsWith(t.address) {
				found[u.places[len(t.path)-1]] = true
			}
		}
		for _, place := range declarations {
			found[place] = withDeclarations
		}
		first := len(places)
		for place, isWanted := range found {
			if isWanted && place.File == f {
				places = append(places, place)
			}
		}
		slices.SortFunc(places[first:], func(a, b Place) int { return cmp.Compare(a.Start, b.Start) })
	}
	return places
}

func (t *target) usesIn(f *File) []use {
	if f == t.at.File {
		return t.index.uses
	}
	return t.scope.Language.index(f).uses
}
