package typecheck

// This file checks x.name and x[key].

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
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
	chosenKey               // x[cond ? a : b], where the condition may never choose a missing key
	literalKey              // x[0], x.0, x["name"]
	dottedName              // x.name
)

func (f form) isComputed() bool { return f == computedKey || f == chosenKey }

func (p *pass) indexExpr(e *hclsyntax.IndexExpr) *shape {
	base, key := p.infer(e.Collection), p.infer(e.Key)
	a := access{computedKey, e.BracketRange, e.Key.Range()}
	if _, ok := p.unwrap(e.Key).(*hclsyntax.ConditionalExpr); ok && key.kind == unionKind {
		a.form = chosenKey
	}
	return p.index(base, key, a)
}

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
	var o outcomes
	for _, b := range base.alternatives() {
		mayAvoidKey := a.form == chosenKey && b.kind.isIndexable()
		for _, k := range key.alternatives() {
			switch result, f := p.lookUp(b, k, a); {
			case f == nil:
				o.succeed(result)
			case b.isNull() || k.isNull() || mayAvoidKey:
				o.failQuietly(b, f)
			default:
				o.fail(b, f)
			}
		}
	}
	return p.conclude(o, base, key)
}

// lookUp returns the shape of base[key], where neither is a union.
func (p *pass) lookUp(base, key *shape, a access) (*shape, fault) {
	switch {
	case !p.payForShapes(1):
		return anyShape, nil
	case base.isNull():
		return nil, p.ofNull(key, a)
	case base == anyShape && !p.mayBeKey(key, cty.String):
		return nil, a.unsuitable(key, "a number or a string")
	case base == anyShape:
		return anyShape, nil
	case base.kind.isMapping():
		return p.lookUpAs(cty.String, base, key, a)
	case base.kind.isIndexable() && a.form != dottedName:
		return p.lookUpAs(cty.Number, base, key, a)
	}
	return nil, p.keyless(key, a)
}

// lookUpAs is lookUp for a container whose keys are of the given type.
func (p *pass) lookUpAs(keyType cty.Type, base, key *shape, a access) (*shape, fault) {
	if !p.mayBeKey(key, keyType) {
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
	case member == nil && !a.form.isComputed():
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

func (p *pass) mayBeKey(key *shape, keyType cty.Type) bool {
	return !key.isNull() && p.mayConvert(key, keyType)
}

func (s *shape) isEmpty() bool {
	if s.kind.isCollection() {
		return s.hasValue() && s.val.LengthInt() == 0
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
