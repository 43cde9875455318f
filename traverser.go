package hcl

import "github.com/zclconf/go-cty/cty"

// Traverser is one step of a [Traversal]: a [TraverseRoot], [TraverseAttr],
// [TraverseIndex] or [TraverseSplat].
type Traverser interface {
	// TraversalStep applies the step to a value.
	TraversalStep(cty.Value) (cty.Value, Diagnostics)

	// SourceRange covers the step, with its dot or brackets.
	SourceRange() Range

	isTraverser()
}

// TraverseRoot names the variable that a traversal starts from.
type TraverseRoot struct {
	Name     string
	SrcRange Range
}

// TraversalStep always fails: a root applies to a context, not to a value.
func (t TraverseRoot) TraversalStep(cty.Value) (cty.Value, Diagnostics) {
	return cty.DynamicVal, Diagnostics{errMisplacedStep.at(t.SrcRange.Ptr())}
}

// SourceRange covers the name.
func (t TraverseRoot) SourceRange() Range { return t.SrcRange }

// TraverseAttr is the step .Name.
type TraverseAttr struct {
	Name     string
	SrcRange Range
}

// TraversalStep returns the attribute of val; see [GetAttr].
func (t TraverseAttr) TraversalStep(val cty.Value) (cty.Value, Diagnostics) {
	if v, ok := plainAttribute(val, t.Name); ok {
		return v, nil // before the range is copied to the heap
	}
	return orUnknown(attribute(val, t.Name, t.SrcRange.Ptr()))
}

// SourceRange covers the dot and the name.
func (t TraverseAttr) SourceRange() Range { return t.SrcRange }

// TraverseIndex is the step [Key], with a constant key.
type TraverseIndex struct {
	Key      cty.Value
	SrcRange Range
}

// TraversalStep returns the element of val; see [Index].
func (t TraverseIndex) TraversalStep(val cty.Value) (cty.Value, Diagnostics) {
	if v, ok := plainElement(val, t.Key); ok {
		return v, nil
	}
	return orUnknown(index(val, t.Key, t.SrcRange.Ptr()))
}

// SourceRange covers the brackets and the key.
func (t TraverseIndex) SourceRange() Range { return t.SrcRange }

// TraverseSplat is the step [*] in a pattern that stands for many paths.
type TraverseSplat struct {
	Each     Traversal
	SrcRange Range
}

// TraversalStep always fails: a pattern is for matching, not for evaluating.
func (t TraverseSplat) TraversalStep(cty.Value) (cty.Value, Diagnostics) {
	return cty.DynamicVal, Diagnostics{errMisplacedStep.at(t.SrcRange.Ptr())}
}

// SourceRange covers the brackets and the star.
func (t TraverseSplat) SourceRange() Range { return t.SrcRange }

func (TraverseRoot) isTraverser()  {}
func (TraverseAttr) isTraverser()  {}
func (TraverseIndex) isTraverser() {}
func (TraverseSplat) isTraverser() {}
