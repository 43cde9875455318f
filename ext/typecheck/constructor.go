package typecheck

import (
	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/diag"
	"github.com/zclconf/go-cty/cty"
)

func (p *pass) tuple(elems []hcl.Expression) *shape {
	return p.tupleOrObject(tupleKind, nil, each(elems, p.infer))
}

// object infers an object constructor. repeated is what its syntax makes of a
// key that is given twice.
func (p *pass) object(items []hcl.KeyValuePair, repeated *diag.Message) *shape {
	attrs := make(map[string]*shape, len(items))
	places := make(map[string]hcl.Range, len(items))
	elems := make([]*shape, len(items))
	named := true
	for i, item := range items {
		key, ok := p.constantAs(p.inferAs(item.Key, cty.String, objectKey), cty.String)
		elems[i] = p.infer(item.Value)
		if !ok {
			named = false
			continue
		}
		name := key.AsString()
		if attrs[name] != nil {
			p.repeatedKey(repeated.At(item.Key.Range(), diag.Clip(name), places[name]))
		}
		attrs[name], places[name] = elems[i], item.Key.Range()
	}
	if !named {
		return p.container(unkeyedObjectKind, nil, p.union(elems...).asVague())
	}
	return p.objectOf(attrs)
}

func (p *pass) repeatedKey(d *hcl.Diagnostic) {
	if d.Severity == hcl.DiagWarning && !p.run.Strict() {
		p.warn(d)
		return
	}
	d.Severity = hcl.DiagError
	p.fail(d)
}

// objectKey leaves to the evaluator a key that looks like a reference and is
// not one: a bare word, which is text, or a.b, which is an error.
func (p *pass) objectKey(e *hclsyntax.ObjectConsKeyExpr) *shape {
	_, isPath := e.Wrapped.(*hclsyntax.ScopeTraversalExpr)
	looksLikeReference := isPath || hcl.ExprAsKeyword(e.Wrapped) != ""
	if looksLikeReference && !e.ForceNonLiteral {
		return p.evaluate(e)
	}
	return p.infer(e.Wrapped)
}
