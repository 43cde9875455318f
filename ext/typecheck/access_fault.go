package typecheck

// This file words the ways in which an access can fail.

import (
	"iter"
	"slices"
	"strconv"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/describe"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/suggest"
	"github.com/hcl/hcl/internal/values"
)

// ofNull is the fault of a null base, whose type may or may not allow the access.
func (p *pass) ofNull(key *shape, a access) fault {
	return func(of *shape) *hcl.Diagnostic {
		switch {
		case of.kind == nullKind:
			return p.keyless(key, a)(of)
		case a.form == dottedName:
			return errNullBase.At(a.at, "get attribute from")
		}
		return errNullBase.At(a.at, "index")
	}
}

// keyless is the fault of a type that allows no access of this form.
func (p *pass) keyless(key *shape, a access) fault {
	if !a.form.isComputed() {
		return p.absent(key, a)
	}
	return func(of *shape) *hcl.Diagnostic { return errNotIndexable.At(a.at, of.brief(), advice(of, a)) }
}

func (a access) unsuitable(key *shape, want string) fault {
	return func(of *shape) *hcl.Diagnostic {
		have := "of type " + key.brief()
		if key.isNull() || key.isScalar() {
			have = keyText(key)
		}
		return errKeyType.At(a.keyAt, of.brief(), want, have)
	}
}

// absent is the fault of a literal key that the type lacks.
func (p *pass) absent(key *shape, a access) fault {
	return func(of *shape) *hcl.Diagnostic {
		summary, noun := "Invalid index", "Index"
		switch {
		case a.form == dottedName:
			summary, noun = "Unsupported attribute", "Property"
		case key.kind == stringKind && !of.kind.isSequence():
			noun = "Property"
		}
		return errAbsent.At(a.at, summary, noun, keyText(key), of.brief(), p.nearestKey(of, key)+advice(of, a))
	}
}

// missing is the fault of a constant key that evaluation will not find.
func (p *pass) missing(key *shape, a access) fault {
	return func(of *shape) *hcl.Diagnostic {
		return warnMissingKey.At(a.at, "the key "+keyText(key), p.nearestKey(of, key))
	}
}

func keyText(key *shape) string {
	switch {
	case key.isNull():
		return "null"
	case key.constant && key.kind == stringKind:
		return strconv.Quote(diag.Clip(key.val.AsString()))
	case key.constant:
		return describe.Value(key.val)
	}
	return "(hidden)"
}

func (p *pass) nearestKey(of, key *shape) string {
	if key.kind != stringKind || !key.hasValue() {
		return ""
	}
	name := key.val.AsString()
	if !p.run.Hint(name, of.size) {
		return ""
	}
	return suggest.Hint(name, of.keys())
}

// keys lists the names that any alternative of s is known to have.
func (s *shape) keys() iter.Seq[string] {
	var names []string
	for _, alt := range s.alternatives() {
		names = append(names, alt.names...)
		if alt.kind == mapKind && alt.hasValue() {
			for key := range values.Entries(alt.val) {
				names = append(names, key)
			}
		}
	}
	return slices.Values(names)
}

// advice names the usual cure for an access that a sequence does not allow.
func advice(of *shape, a access) string {
	switch {
	case of.kind == setKind && a.form != dottedName:
		return adviseLoop
	case !of.kind.isSequence() || a.form != dottedName:
		return ""
	case all(of.members, func(s *shape) bool { return s.kind.isPrimitive() }):
		return "" // no element has attributes either
	}
	return adviseSplat
}
