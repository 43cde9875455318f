package hclsyntax

import (
	"maps"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/suggest"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// secretMark keeps a value out of a message when its own marks are long gone.
type secretMark struct{}

func (ev *evaluator) reference(e *ScopeTraversalExpr) cty.Value {
	if name := e.Traversal.RootName(); name != "" {
		if v, ok := ev.variable(name); ok {
			return ev.traverse(e, v, e.Traversal[1:])
		}
	}
	ev.undefined(e)
	return cty.DynamicVal
}

// traverse follows steps from v, on behalf of e.
func (ev *evaluator) traverse(e Expression, v cty.Value, steps hcl.Traversal) cty.Value {
	for _, step := range steps {
		var diags hcl.Diagnostics
		switch step := step.(type) {
		case hcl.TraverseAttr:
			v, diags = ev.attribute(v, step.Name)
		case hcl.TraverseIndex:
			v, diags = ev.element(v, step.Key)
		default:
			v, diags = step.TraversalStep(v)
		}
		if diags != nil {
			return ev.failAccess(diags, step.SourceRange(), e)
		}
	}
	return v
}

func (ev *evaluator) index(e *IndexExpr) cty.Value {
	collection := ev.value(e.Collection)
	start := ev.checkpoint()
	v, diags := ev.element(collection, ev.value(e.Key))
	// After an error the key is a placeholder, which may well be missing.
	if diags != nil && (collection.IsNull() || !ev.failedSince(start)) {
		return ev.failAccess(diags, e.BracketRange, e)
	}
	return v
}

func (ev *evaluator) failAccess(diags hcl.Diagnostics, step hcl.Range, e Expression) cty.Value {
	for _, d := range diags {
		d.Subject = step.Ptr()
		ev.report(d, e)
	}
	return cty.DynamicVal
}

// attribute is [hcl.GetAttr] with a suggestion.
func (ev *evaluator) attribute(obj cty.Value, name string) (cty.Value, hcl.Diagnostics) {
	ev.payToAccess(obj, name)
	v, diags := hcl.GetAttr(obj, name, nil)
	if diags != nil {
		diags[0].Detail += ev.nameHint(obj, name)
	}
	return v, diags
}

// element is [hcl.Index] under the run's rules, with a suggestion.
func (ev *evaluator) element(collection, key cty.Value) (cty.Value, hcl.Diagnostics) {
	if want, ok := keyTypeOf(collection); ok && key.Type().IsPrimitiveType() {
		var err error
		if key, err = ev.convert(key, want); err != nil {
			return cty.DynamicVal, hcl.Diagnostics{errIndexType.New(err)}
		}
	}
	var name string
	if bare, _ := key.Unmark(); bare.Type() == cty.String && eval.IsPlain(bare) {
		name = bare.AsString()
	}
	ev.payToAccess(collection, name)
	v, diags := hcl.Index(collection, key, nil)
	switch {
	case diags == nil:
	case !ev.step(ev.run.Measure(key).Compare): // the message printed it
	case ev.concealed:
		_, diags = hcl.Index(collection.Mark(secretMark{}), key.Mark(secretMark{}), nil)
	case name != "" && !key.IsMarked():
		diags[0].Detail += ev.nameHint(collection, name)
	}
	return v, diags
}

// keyTypeOf returns the type of collection's keys, if it can be indexed.
func keyTypeOf(collection cty.Value) (cty.Type, bool) {
	switch ty := collection.Type(); {
	case collection.IsNull():
	case ty.IsListType() || ty.IsTupleType():
		return cty.Number, true
	case values.IsMapping(ty):
		return cty.String, true
	}
	return cty.NilType, false
}

func (ev *evaluator) payToAccess(v cty.Value, name string) {
	ev.steps += 1 + 4*eval.TextSteps(name)
	if v.IsMarked() {
		ev.steps += markSteps
	}
}

// nameHint suggests the attribute or key of v that name was meant to be.
func (ev *evaluator) nameHint(v cty.Value, name string) string {
	switch ty := v.Type(); {
	case ev.concealed || v.IsMarked() || v.IsNull():
	case ty.IsObjectType() && ev.run.Hint(name, v.LengthInt()):
		return suggest.Hint(name, maps.Keys(ty.AttributeTypes()))
	case ty.IsMapType() && v.IsKnown() && ev.run.Hint(name, 4*v.LengthInt()): // listing a map sorts it
		return suggest.Hint(name, maps.Keys(v.AsValueMap()))
	}
	return ""
}
