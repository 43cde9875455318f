package typecheck

// This file checks "for" expressions and splats. The body of each is checked
// once, with its variables standing for every element.

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/diag"
	"github.com/zclconf/go-cty/cty"
)

func (p *pass) loop(e *hclsyntax.ForExpr) *shape {
	source := p.infer(e.CollExpr)
	key, value, reached := p.iterate(source, e.CollExpr.Range(), errNotIterable, errNullIterated)
	defer p.enter(reached, true)()
	if e.KeyVar != "" {
		defer declare(&p.scope, p.locals, e.KeyVar, key)()
	}
	defer declare(&p.scope, p.locals, e.ValVar, value)()
	if e.CondExpr != nil {
		_, filter := p.test(func() *shape { return p.inferAs(e.CondExpr, cty.Bool, loopFilter) })
		defer p.enter(filter, true)()
	}
	if e.KeyExpr != nil {
		p.inferAs(e.KeyExpr, cty.String, loopKey)
	}
	result := p.infer(e.ValExpr)
	switch {
	case e.KeyExpr != nil && e.Group:
		return p.container(unkeyedObjectKind, nil, p.container(unsizedTupleKind, nil, result))
	case e.KeyExpr != nil:
		return p.container(unkeyedObjectKind, nil, result)
	case e.CondExpr == nil && source.kind.isPositional():
		return p.repeat(result, len(source.members))
	}
	return p.container(unsizedTupleKind, nil, result)
}

// iterate returns the shapes of the keys and values in source, and a guard that
// is false if it has none.
func (p *pass) iterate(source *shape, at hcl.Range, notIterable, null *diag.Message) (key, value *shape, reached guard) {
	var o outcomes
	var keys []*shape
	for _, s := range source.alternatives() {
		switch {
		case s == anyShape:
			return s, s, guard{}
		case s.isNull():
			o.failQuietly(s, func(*shape) *hcl.Diagnostic { return null.At(at) })
		case s.kind.isSequence() || s.kind.isMapping():
			o.succeed(p.elementOf(s))
			keys = append(keys, p.keyOf(s))
		default:
			o.fail(s, func(of *shape) *hcl.Diagnostic { return notIterable.At(at, of.brief()) })
		}
	}
	value = p.conclude(o, source)
	if keys == nil {
		return value, value, guard{}
	}
	return p.union(keys...).asVague(), value, guard{decided: all(source.alternatives(), (*shape).isEmpty)}
}

func (p *pass) keyOf(container *shape) *shape {
	switch k := container.kind; {
	case k.isMapping():
		return stringShape
	case k == setKind:
		return p.elementOf(container)
	case k == sequenceKind:
		return p.union(numberShape, p.elementOf(container))
	}
	return numberShape
}

// repeat returns a tuple of n elements, one from each turn of a loop. It is not
// constant even if they are, since a turn may yet fail.
func (p *pass) repeat(result *shape, n int) *shape {
	return p.container(tupleKind, nil, slices.Repeat([]*shape{result.asVague()}, n)...)
}

func (p *pass) splat(e *hclsyntax.SplatExpr) *shape {
	source := p.infer(e.Source)
	items := p.splatItems(source)
	leave := p.enter(guard{decided: items == neverShape}, true)
	if items == neverShape {
		items = anyShape
	}
	unbind := declare(&p.scope, p.items, e.Item, items)
	result := p.infer(e.Each)
	unbind()
	leave()

	var o outcomes
	for _, s := range source.alternatives() {
		if s.isNull() && s.kind.isSequence() {
			o.failQuietly(s, func(*shape) *hcl.Diagnostic { return errNullSplat.At(e.Source.Range()) })
		} else {
			o.succeed(p.splatOf(s, result))
		}
	}
	return p.conclude(o, source)
}

// splatItems returns the shape of the items of a splat, which takes a value that
// is not a sequence for a sequence of one.
func (p *pass) splatItems(source *shape) *shape {
	items := p.union(each(source.alternatives(), func(s *shape) *shape {
		switch {
		case s.isNull():
			return neverShape
		case s.kind.isSequence():
			return p.elementOf(s)
		}
		return s
	})...)
	if source.vague {
		return items.asVague()
	}
	return items
}

// splatOf returns the shape of a splat that gives result for each item of source.
func (p *pass) splatOf(source, result *shape) *shape {
	if source.isNull() {
		return p.repeat(result, 0)
	}
	switch source.kind {
	case tupleKind:
		return p.repeat(result, len(source.members))
	case listKind, setKind:
		if result.exact || result == anyShape {
			return p.container(listKind, nil, p.widen(result))
		}
		return p.container(sequenceKind, nil, result)
	case sequenceKind, anyKind:
		return p.container(sequenceKind, nil, result)
	}
	return p.container(unsizedTupleKind, nil, result)
}

func (p *pass) item(e *hclsyntax.AnonSymbolExpr) *shape {
	if b := p.items[e]; b != nil {
		return p.read(b)
	}
	return p.opaque()
}
