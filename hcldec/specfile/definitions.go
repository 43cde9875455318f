package specfile

// This file reads "define" and "use" blocks.
//
// A use gives the same spec as if the definition were written in its place, and is
// read that way. That cannot end for a definition that leads back to itself, so
// where one of those is used in a nested block, the use is a reference instead,
// which is filled in afterwards. To tell the two kinds apart, each definition is
// first scanned: read once, noting its uses without following them.

import (
	"cmp"
	"fmt"
	"maps"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hcldec"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/suggest"
	"github.com/zclconf/go-cty/cty"
)

// A definition is a "define" block.
type definition struct {
	name string
	at   hcl.Range
	content
	uses []use
	size int // see [loader.size]

	recursive bool // it leads to some definition that uses itself
	circular  bool // the same, with no block in between: it could never give a value
}

// A use is a "use" block within a definition.
type use struct {
	target  *definition
	at      hcl.Range
	inBlock bool
}

// A reference stands for a recursive definition at all the places that are alike.
type reference struct {
	spec   hcldec.RecursiveSpec // filled in by [loader.resolve]
	target *definition
	place  place
	uses   int
}

// A referenceKey is what the places of one reference have in common.
type referenceKey struct {
	target       *definition
	name, labels string
	fallback     bool
}

func (l *loader) define(blocks hcl.Blocks) {
	var all []*definition
	for _, block := range blocks {
		name := cty.NormalizeString(block.Labels[0])
		if first := l.definitions[name]; first != nil {
			l.report(errRedefined.At(block.DefRange, diag.Clip(name), first.at))
			continue
		}
		d := &definition{name: name, at: block.DefRange, content: l.read(block.Body, defineSchema)}
		l.definitions[name] = d
		all = append(all, d)
	}
	for _, d := range all {
		before := l.size
		l.scanning = d
		l.expand(d, place{})
		d.size = l.size - before
	}
	l.scanning = nil
	l.findCycles(all)
}

// findCycles works out which definitions are recursive and which circular.
func (l *loader) findCycles(all []*definition) {
	anyCycle := cycleSearch{state: map[*definition]visit{}}
	sameBody := cycleSearch{state: map[*definition]visit{}, sameBody: true}
	for _, d := range all {
		d.recursive, d.circular = anyCycle.reachesCycle(d), sameBody.reachesCycle(d)
	}
	for _, u := range sameBody.closing {
		l.report(errCircular.At(u.at, diag.Clip(u.target.name)))
	}
}

// expand reads the spec of d as if it stood at p.
func (l *loader) expand(d *definition, p place) hcldec.Spec {
	p.name, p.inBlock = cmp.Or(p.name, d.name), false
	return l.described(l.soleSpec(d.content, p), d.content)
}

// use returns nil if the definition cannot be expanded, or is not to be yet.
func (l *loader) use(c content, p place) hcldec.Spec {
	name := l.name(c, p, "use")
	if name == "" {
		return nil
	}
	switch d := l.definitions[cty.NormalizeString(name)]; {
	case d == nil:
		l.report(errUndefined.At(c.placeOf("name"), diag.Clip(name), l.nearestDefinition(name)))
	case l.scanning != nil:
		l.scanning.uses = append(l.scanning.uses, use{d, c.placeOf("name"), p.inBlock})
	case d.circular:
		return nil // findCycles has reported it
	case d.recursive && p.inBlock:
		return l.refer(d, p)
	case l.depth > maxUseDepth:
		l.report(errUseTooDeep.At(c.placeOf("name"), maxUseDepth))
	default:
		if l.payForCopy(d, d.size) {
			return l.expand(d, p)
		}
	}
	return nil
}

// maxUseDepth bounds the nesting of specs that uses can bring about, as the parser
// bounds what is written out.
const maxUseDepth = 10_000

// payForCopy charges for specs of the given size that come from d, and reports
// whether to go on. A few definitions that each use the last twice make millions.
func (l *loader) payForCopy(d *definition, size int) bool {
	if !l.run.Charge(budget.Parse, size) {
		l.run.Locate(d.at)
	}
	return !l.run.Spent()
}

func (l *loader) refer(d *definition, p place) hcldec.Spec {
	key := referenceKey{d, p.name, fmt.Sprintf("%q", p.labels), p.fallback}
	if l.references[key] == nil {
		l.references[key] = &reference{target: d, place: p}
		l.unresolved = append(l.unresolved, l.references[key])
	}
	l.varying.structures++
	l.references[key].uses++
	return &l.references[key].spec
}

// resolve fills in the references, which may add more. A decoder makes a copy for
// each use of one, so those are paid for too.
func (l *loader) resolve() {
	sizes := map[*reference]int{}
	for i := 0; i < len(l.unresolved); i++ {
		ref, before := l.unresolved[i], l.size
		if l.payForCopy(ref.target, ref.target.size) {
			ref.spec.Wrapped = l.expand(ref.target, ref.place)
			sizes[ref] = l.size - before
		}
	}
	for _, ref := range l.unresolved {
		l.payForCopy(ref.target, budget.Times(sizes[ref], ref.uses-1))
	}
}

func (l *loader) nearestDefinition(name string) string {
	if !l.run.Hint(name, len(l.definitions)) {
		return ""
	}
	return suggest.Hint(name, maps.Keys(l.definitions))
}

// A cycleSearch goes depth first from definition to definition.
type cycleSearch struct {
	sameBody bool // it ignores the uses that are in nested blocks
	state    map[*definition]visit
	closing  []use // one from each cycle found
}

type visit int

const (
	unvisited visit = iota
	visiting
	endless
	finite
)

func (s *cycleSearch) reachesCycle(d *definition) bool {
	if s.state[d] != unvisited {
		return s.state[d] != finite
	}
	s.state[d] = visiting
	result := finite
	for _, u := range d.uses {
		if s.sameBody && u.inBlock {
			continue
		}
		if s.state[u.target] == visiting {
			s.closing = append(s.closing, u)
		}
		if s.reachesCycle(u.target) {
			result = endless
		}
	}
	s.state[d] = result
	return result == endless
}
