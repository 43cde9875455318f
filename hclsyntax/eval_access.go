package hclsyntax

import (
	"maps"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/suggest"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// secretMark keeps a value out of a message when its own marks are long gone.
type secretMark struct{}

func (ev *evaluator) reference(e *ScopeTraversalExpr) (cty.Value, budget.Bound) {
	v, bound, defined := ev.variable(e.Traversal.RootName())
	switch {
	case !defined:
		ev.fail(func() { ev.undefined(e) })
		return unknownResult()
	case len(e.Traversal) == 1:
		return v, bound
	}
	return ev.traverse(e, v, bound, e.Traversal[1:])
}

// traverse follows steps from v, on behalf of e.
func (ev *evaluator) traverse(e Expression, v cty.Value, bound budget.Bound, steps hcl.Traversal) (cty.Value, budget.Bound) {
	for _, step := range steps {
		var inner cty.Value
		var found bool
		switch step := step.(type) {
		case hcl.TraverseAttr:
			inner, found = ev.attribute(v, step.Name)
		case hcl.TraverseIndex:
			inner, found = ev.element(v, step.Key)
		default:
			var diags hcl.Diagnostics
			inner, diags = step.TraversalStep(v)
			found = diags == nil
		}
		if !found {
			ev.failAccess(e, v, step)
			return unknownResult()
		}
		v, bound = inner, ev.run.Recall(inner, bound)
	}
	return v, bound
}

func (ev *evaluator) index(e *IndexExpr) (cty.Value, budget.Bound) {
	collection, bound := ev.result(e.Collection)
	start := ev.checkpoint()
	key := ev.value(e.Key)
	if v, found := ev.element(collection, key); found {
		return v, ev.run.Recall(v, bound)
	}
	// After an error the key is a placeholder, which may well be missing.
	if collection.IsNull() || !ev.failedSince(start) {
		ev.failAccess(e, collection, hcl.TraverseIndex{Key: key, SrcRange: e.BracketRange})
	}
	return unknownResult()
}

// attribute is [hcl.GetAttr], with no message for the usual failures.
func (ev *evaluator) attribute(obj cty.Value, name string) (v cty.Value, found bool) {
	ev.oweForAccess(obj, name)
	switch {
	case values.IsMapping(obj.Type()) && values.IsPlain(obj):
		return values.Member(obj, name)
	case obj.IsNull():
		return cty.DynamicVal, false
	}
	v, diags := hcl.GetAttr(obj, name, nil)
	if diags != nil {
		ev.oweMessage()
	}
	return v, diags == nil
}

// element is likewise [hcl.Index], under the run's rules.
func (ev *evaluator) element(collection, key cty.Value) (v cty.Value, found bool) {
	key, err := ev.keyFor(collection, key)
	if err != nil || collection.IsNull() {
		return cty.DynamicVal, false
	}
	ev.oweForAccess(collection, nameIn(key))
	switch ty := collection.Type(); {
	case !values.IsPlain(collection) || !values.IsPlain(key) || !key.Type().IsPrimitiveType():
		v, diags := hcl.Index(collection, key, nil)
		if diags != nil {
			ev.payToShow(key)
		}
		return v, diags == nil
	case ty.IsObjectType():
		return values.Member(collection, key.AsString())
	case (ty.IsMapType() || ty.IsListType() || ty.IsTupleType()) && values.HasIndex(collection, key):
		return collection.Index(key), true
	}
	return cty.DynamicVal, false
}

// A failedAccess is a step, within expr, that cannot be taken from a value.
type failedAccess struct {
	expr Expression
	from cty.Value
	step hcl.Traverser
}

// failAccess fails because step cannot be taken from v.
func (ev *evaluator) failAccess(e Expression, v cty.Value, step hcl.Traverser) {
	ev.addDraft().access = failedAccess{e, v, step}
}

func (ev *evaluator) reportAccess(failed failedAccess) {
	for _, d := range ev.whyNot(failed.from, failed.step) {
		d.Subject = failed.step.SourceRange().Ptr()
		ev.report(d, failed.expr)
	}
}

// whyNot takes a step that has failed again, for its message and a suggestion.
func (ev *evaluator) whyNot(v cty.Value, step hcl.Traverser) hcl.Diagnostics {
	switch step := step.(type) {
	case hcl.TraverseAttr:
		_, diags := hcl.GetAttr(v, step.Name, nil)
		diags[0].Detail += ev.nameHint(v, step.Name)
		return diags
	case hcl.TraverseIndex:
		key, err := ev.keyFor(v, step.Key)
		if err != nil {
			return hcl.Diagnostics{errIndexType.New(err)}
		}
		return ev.missingElement(v, key)
	}
	_, diags := step.TraversalStep(v)
	return diags
}

func (ev *evaluator) missingElement(collection, key cty.Value) hcl.Diagnostics {
	if !ev.payToShow(key) {
		return nil
	}
	if ev.concealed {
		collection, key = collection.Mark(secretMark{}), key.Mark(secretMark{})
	}
	_, diags := hcl.Index(collection, key, nil)
	if name := nameIn(key); name != "" && !key.IsMarked() {
		diags[0].Detail += ev.nameHint(collection, name)
	}
	return diags
}

// keyFor converts a key to the type of collection's keys, if it can be indexed.
func (ev *evaluator) keyFor(collection, key cty.Value) (cty.Value, error) {
	switch ty := collection.Type(); {
	case collection.IsNull() || !key.Type().IsPrimitiveType():
		return key, nil
	case ty.IsListType() || ty.IsTupleType():
		return ev.convert(key, cty.Number)
	case values.IsMapping(ty):
		return ev.convert(key, cty.String)
	}
	return key, nil
}

// nameIn returns the string in a key, whatever its marks, or "".
func nameIn(key cty.Value) string {
	if key, _ = key.Unmark(); key.Type() == cty.String && values.IsPlain(key) {
		return key.AsString()
	}
	return ""
}

// nameHint suggests the attribute or key of v that name was meant to be.
func (ev *evaluator) nameHint(v cty.Value, name string) string {
	// The type of an unknown value may have the keys of a marked part, and not its marks.
	if ev.concealed || !values.IsPlain(v) {
		return ""
	}
	switch ty := v.Type(); {
	case ty.IsObjectType() && ev.run.Hint(name, v.LengthInt()):
		return suggest.Hint(name, maps.Keys(ty.AttributeTypes()))
	case ty.IsMapType() && ev.run.Hint(name, 4*v.LengthInt()): // listing a map sorts it
		return suggest.Hint(name, maps.Keys(v.AsValueMap()))
	}
	return ""
}
