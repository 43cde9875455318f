package typecheck

// This file checks x.name and x[key].

import (
	"iter"
	"slices"
	"strconv"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/describe"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/suggest"
	"github.com/zclconf/go-cty/cty"
)

// An access is one step into a value.
type access struct {
	form      form
	at, keyAt hcl.Range
}

// A form is a way of writing an access.
type form uint8

const (
	computedKey form = iota // x[expr]
	literalKey              // x[0], x.0, x["name"]
	dottedName              // x.name
)

func (p *pass) reference(e *hclsyntax.ScopeTraversalExpr) *shape {
	if e.Traversal.IsRelative() {
		return p.evaluate(e)
	}
	return p.traverse(p.variable(e.Traversal.RootName(), e.Traversal[0].SourceRange()), e.Traversal[1:])
}

func (p *pass) traverse(s *shape, steps hcl.Traversal) *shape {
	for _, step := range steps {
		if s == anyShape {
			break
		}
		switch step := step.(type) {
		case hcl.TraverseAttr:
			s = p.index(s, p.ofValue(cty.StringVal(step.Name)), access{dottedName, step.SrcRange, step.SrcRange})
		case hcl.TraverseIndex:
			s = p.index(s, p.ofValue(step.Key), access{literalKey, step.SrcRange, step.SrcRange})
		default:
			s = anyShape
		}
	}
	return s
}

func (p *pass) index(base, key *shape, a access) *shape {
	var t tally
	for _, b := range base.alternatives() {
		for _, k := range key.alternatives() {
			switch result, f := p.lookUp(b, k, a); {
			case f == nil:
				t.pass(result)
			case b.isNull() || k.isNull():
				t.failOnNull(b, f)
			default:
				t.fail(b, f)
			}
		}
	}
	return p.settle(t, base, key)
}

// lookUp returns the shape of base[key], where neither is a union.
func (p *pass) lookUp(base, key *shape, a access) (*shape, fault) {
	switch {
	case !p.run.Step(nodeCost):
		return anyShape, nil
	case base.isNull():
		return nil, a.ofNull
	case base == anyShape && (key.isNull() || !p.mayConvert(key, cty.String)):
		return nil, a.unsuitable(key, "a number or a string")
	case base == anyShape:
		return anyShape, nil
	case base.kind.isMapping():
		return p.lookUpAs(cty.String, base, key, a)
	case base.kind.isSequence() && base.kind != setKind && a.form != dottedName:
		return p.lookUpAs(cty.Number, base, key, a)
	case a.form == computedKey:
		return nil, func(of *shape) *hcl.Diagnostic { return errNotIndexable.At(a.at, of.brief(), advice(of, a)) }
	}
	return nil, p.absent(key, a)
}

// lookUpAs is lookUp for a container whose keys are of the given type.
func (p *pass) lookUpAs(keyType cty.Type, base, key *shape, a access) (*shape, fault) {
	if key.isNull() || !p.mayConvert(key, keyType) {
		return nil, a.unsuitable(key, "a "+keyType.FriendlyName())
	}
	k, constant := p.constantAs(key, keyType)
	switch {
	case !constant && base.isEmpty():
		return nil, func(*shape) *hcl.Diagnostic { return warnMissingKey.At(a.at, "any key, since it is empty", "") }
	case !constant:
		return p.elementOf(base), nil
	}
	member := p.memberAt(base, k)
	switch {
	case member == nil && a.form != computedKey:
		return nil, p.absent(key, a)
	case member == nil:
		return nil, p.missing(key, a)
	case !base.constant || !base.kind.isCollection():
		return member, nil
	case base.val.HasIndex(k) != cty.True: // the type has the key, but the value does not
		return nil, p.missing(key, a)
	}
	return p.ofValue(base.val.Index(k)), nil
}

func (s *shape) isEmpty() bool {
	if s.kind.isCollection() {
		return s.constant && !s.isNull() && s.val.LengthInt() == 0
	}
	return s.kind.isPositional() && len(s.members) == 0
}

// memberAt returns what a container's type has under key, or nil.
func (p *pass) memberAt(base *shape, key cty.Value) *shape {
	switch {
	case base.kind == objectKind:
		return base.attribute(key.AsString())
	case base.kind.isMapping():
		return base.members[0]
	}
	number := key.AsBigFloat()
	i, _ := number.Int64()
	switch {
	case !number.IsInt() || i < 0:
		return nil
	case base.kind != tupleKind:
		return base.members[0]
	case i < int64(len(base.members)):
		return base.members[i]
	}
	return nil
}

func (a access) ofNull(*shape) *hcl.Diagnostic {
	if a.form == dottedName {
		return errNullBase.At(a.at, "get attribute from")
	}
	return errNullBase.At(a.at, "index")
}

func (a access) unsuitable(key *shape, want string) fault {
	return func(of *shape) *hcl.Diagnostic {
		have := "of type " + key.brief()
		if key.isNull() || key.constant && key.kind.isPrimitive() {
			have = keyText(key)
		}
		return errKeyType.At(a.keyAt, of.brief(), want, have)
	}
}

// absent is the fault of a literal key that the type lacks.
func (p *pass) absent(key *shape, a access) fault {
	return func(of *shape) *hcl.Diagnostic {
		summary, noun := "Invalid index", "Index"
		if a.form == dottedName {
			summary = "Unsupported attribute"
		}
		if key.kind == stringKind {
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
	if !key.constant || key.kind != stringKind || key.isNull() || !p.run.Hint(key.val.AsString(), of.size) {
		return ""
	}
	return suggest.Hint(key.val.AsString(), of.keys())
}

// keys lists the names that any alternative of s is known to have.
func (s *shape) keys() iter.Seq[string] {
	var names []string
	for _, alt := range s.alternatives() {
		names = append(names, alt.names...)
		if alt.kind == mapKind && alt.constant && !alt.isNull() {
			for key := range alt.val.Elements() {
				names = append(names, key.AsString())
			}
		}
	}
	return slices.Values(names)
}

// advice names the usual cure for an access that a sequence does not allow.
func advice(of *shape, a access) string {
	switch {
	case of.kind.isSequence() && a.form == dottedName:
		return adviseSplat
	case of.kind == setKind:
		return adviseLoop
	}
	return ""
}
