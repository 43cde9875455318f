package load

import (
	"maps"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/locals"
	"github.com/hcl/hcl/internal/bind"
	"github.com/hcl/hcl/internal/bodies"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/graph"
	"github.com/hcl/hcl/internal/suggest"
)

// declareLocals reads the locals blocks. An override replaces a value by its name,
// whichever block that is in.
func (s *scope) declareLocals() {
	var definitions hcl.Attributes
	var added []*hcl.Attribute // by overrides
	for i, layer := range s.layers {
		if !layer.mayHave(bind.HeaderOf(localsBlock)) {
			continue
		}
		found, _, diags := locals.Read(layer.Merged())
		s.faults = append(s.faults, diags...)
		if i > 0 {
			for _, attr := range bodies.InSourceOrder(found) {
				if definitions[attr.Name] == nil {
					added = append(added, attr)
				}
			}
		}
		if definitions == nil {
			definitions = found
		} else {
			maps.Copy(definitions, found)
		}
	}
	s.locals = definitions
	if len(definitions) > 0 {
		s.define(graph.Locals(definitions, s.node))
		s.warnOfUnused(added, definitions)
	}
}

// warnOfUnused reports those of the locals added by overrides that nothing uses. Such
// a one was meant to replace another, and has no effect.
func (s *scope) warnOfUnused(added []*hcl.Attribute, definitions hcl.Attributes) {
	if len(added) == 0 {
		return
	}
	used := map[string]bool{}
	for _, ref := range s.files.References() {
		if keys := graph.Keys(ref); len(keys) > 1 && keys[0] == graph.LocalsRoot {
			used[keys[1]] = true
		}
	}
	for i, attr := range added {
		if used[attr.Name] {
			continue
		}
		var hint string
		if i < suggest.MaxHints {
			hint = suggest.Hint(attr.Name, maps.Keys(definitions))
		}
		s.faults = append(s.faults, warnIdleLocal.At(attr.NameRange, diag.Clip(attr.Name), hint))
	}
}
