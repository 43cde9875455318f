package hcl

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/hcl/hcl/internal/suggest"
	"github.com/zclconf/go-cty/cty"
)

// Traversal is a path into a value, such as a.b[0]. An absolute traversal
// starts with a [TraverseRoot], which names a variable. A relative one has
// none, and starts from a value that the caller supplies.
type Traversal []Traverser

// TraversalJoin returns a new traversal: abs followed by the steps of rel.
func TraversalJoin(abs, rel Traversal) Traversal { return slices.Concat(abs, rel) }

// IsRelative reports whether t lacks a root.
func (t Traversal) IsRelative() bool {
	if len(t) == 0 {
		return true
	}
	_, rooted := t[0].(TraverseRoot)
	return !rooted
}

// RootName returns the variable that t starts from, or "" if t is relative.
func (t Traversal) RootName() string {
	if len(t) > 0 {
		switch root := t[0].(type) { // a type assertion would copy the step twice
		case TraverseRoot:
			return root.Name
		}
	}
	return ""
}

// SourceRange covers all of t's steps.
func (t Traversal) SourceRange() Range {
	if len(t) == 0 {
		return Range{}
	}
	return RangeBetween(t[0].SourceRange(), t[len(t)-1].SourceRange())
}

// TraverseAbs looks up t's root in ctx and follows the other steps from there.
func (t Traversal) TraverseAbs(ctx *EvalContext) (cty.Value, Diagnostics) {
	if t.IsRelative() {
		return cty.DynamicVal, Diagnostics{errNoRoot.at(t.SourceRange().Ptr())}
	}
	root := t[0].(TraverseRoot)
	for scope := ctx; scope != nil; scope = scope.parent {
		if val, ok := scope.Variables[root.Name]; ok {
			return t[1:].TraverseRel(val)
		}
	}
	return cty.DynamicVal, Diagnostics{undefinedVariable(root, ctx)}
}

func undefinedVariable(root TraverseRoot, ctx *EvalContext) *Diagnostic {
	var names []string
	allowed := false
	for scope := ctx; scope != nil; scope = scope.parent {
		allowed = allowed || scope.Variables != nil
		names = slices.AppendSeq(names, maps.Keys(scope.Variables))
	}
	hint := cmp.Or(keywordHint(root.Name), suggest.Hint(root.Name, slices.Values(names)))
	if !allowed {
		return errNoVariables.at(root.SrcRange.Ptr(), root.Name, hint)
	}
	return errUnknownVariable.at(root.SrcRange.Ptr(), root.Name, hint)
}

// keywordHint suggests the keyword that name stands for in YAML or Python.
func keywordHint(name string) string {
	switch strings.ToLower(name) {
	case "true", "yes":
		return fmt.Sprintf(meantKeyword, "true")
	case "false", "no":
		return fmt.Sprintf(meantKeyword, "false")
	case "null", "none", "nil":
		return fmt.Sprintf(meantKeyword, "null")
	}
	return ""
}

// TraverseRel follows t's steps from val.
func (t Traversal) TraverseRel(val cty.Value) (cty.Value, Diagnostics) {
	for _, step := range t {
		var diags Diagnostics
		if val, diags = step.TraversalStep(val); diags.HasErrors() {
			return cty.DynamicVal, diags
		}
	}
	return val, nil
}

// SimpleSplit splits t after its root.
func (t Traversal) SimpleSplit() TraversalSplit {
	if t.IsRelative() {
		return TraversalSplit{Rel: t}
	}
	return TraversalSplit{Abs: t[:1], Rel: t[1:]}
}

// TraversalSplit is a traversal in two parts, for applications that treat the
// first few steps as the name of an object and the rest as a path within it.
type TraversalSplit struct {
	Abs Traversal
	Rel Traversal
}

// TraverseAbs follows the absolute part only.
func (t TraversalSplit) TraverseAbs(ctx *EvalContext) (cty.Value, Diagnostics) {
	return t.Abs.TraverseAbs(ctx)
}

// TraverseRel follows the relative part only, from val.
func (t TraversalSplit) TraverseRel(val cty.Value) (cty.Value, Diagnostics) {
	return t.Rel.TraverseRel(val)
}

// Traverse follows both parts.
func (t TraversalSplit) Traverse(ctx *EvalContext) (cty.Value, Diagnostics) {
	return t.Join().TraverseAbs(ctx)
}

// Join returns the two parts as one traversal.
func (t TraversalSplit) Join() Traversal { return TraversalJoin(t.Abs, t.Rel) }

// RootName returns the variable that the absolute part starts from.
func (t TraversalSplit) RootName() string { return t.Abs.RootName() }
