package dynblock

// The functions in this file find references without evaluating anything. They
// pass over mistakes, which are reported when the body is expanded.

import (
	"maps"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hcldec"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/bind"
	"github.com/hcl/hcl/internal/bodies"
)

// VariablesHCLDec returns the references to variables, iterators aside, that
// expanding body and then decoding it with spec may evaluate.
func VariablesHCLDec(body hcl.Body, spec hcldec.Spec) []hcl.Traversal {
	return WalkVariables(body).appendAll(nil, hcldec.SchemaOf(spec), &bind.Shapes{Codes: bind.SpecCodes})
}

// ExpandVariablesHCLDec returns only the references that the context passed to
// [Expand] must supply: those in for_each and labels.
func ExpandVariablesHCLDec(body hcl.Body, spec hcldec.Spec) []hcl.Traversal {
	return WalkExpandVariables(body).appendAll(nil, hcldec.SchemaOf(spec), &bind.Shapes{Codes: bind.SpecCodes})
}

// WalkVariables starts a search for the references that [VariablesHCLDec]
// finds, for a caller that has a schema for each body instead of a spec.
func WalkVariables(body hcl.Body) WalkVariablesNode {
	return WalkVariablesNode{body: body, attributes: true}
}

// WalkExpandVariables is like [WalkVariables], for the references that
// [ExpandVariablesHCLDec] finds.
func WalkExpandVariables(body hcl.Body) WalkVariablesNode {
	return WalkVariablesNode{body: body}
}

// A WalkVariablesNode is a body that is yet to be searched for references.
type WalkVariablesNode struct {
	body       hcl.Body
	iterators  *iterator // only their names are set
	attributes bool      // search ordinary attributes too
}

// A WalkVariablesChild is the body of a block, or the content of a dynamic one.
type WalkVariablesChild struct {
	BlockTypeName string // of the block, or of those that a dynamic block makes
	Node          WalkVariablesNode
}

// Body returns the child's body, unexpanded, for a caller that must look inside
// it to choose its schema.
func (c WalkVariablesChild) Body() hcl.Body { return c.Node.body }

// Visit returns the references in the node's own body, which has the given
// schema, and the nested bodies that the caller should visit next.
func (n WalkVariablesNode) Visit(s *hcl.BodySchema) (vars []hcl.Traversal, children []WalkVariablesChild) {
	content, _, _ := n.body.PartialContent(withDynamic(s))
	return n.visitContent(content)
}

func (n WalkVariablesNode) visitContent(content *hcl.BodyContent) (vars []hcl.Traversal, children []WalkVariablesChild) {
	vars = n.inAttributes(content.Attributes)
	for _, block := range content.Blocks {
		if !isDynamic(block) {
			children = append(children, n.child(block.Type, block.Body, n.iterators))
			continue
		}
		refs, contents := n.visitDynamic(block)
		vars, children = append(vars, refs...), append(children, contents...)
	}
	return vars, children
}

func (n WalkVariablesNode) visitDynamic(block *hcl.Block) (vars []hcl.Traversal, children []WalkVariablesChild) {
	content, _, _ := block.Body.PartialContent(labelledSchema)
	name, _ := iteratorName(block, content.Attributes["iterator"])
	inner := &iterator{name: name, outer: n.iterators}
	if attr := content.Attributes["for_each"]; attr != nil {
		vars = n.iterators.free(attr.Expr)
	}
	if attr := content.Attributes["labels"]; attr != nil {
		vars = append(vars, inner.free(attr.Expr)...)
	}
	for _, c := range content.Blocks {
		children = append(children, n.child(block.Labels[0], c.Body, inner))
	}
	return vars, children
}

func (n WalkVariablesNode) child(typeName string, body hcl.Body, iterators *iterator) WalkVariablesChild {
	return WalkVariablesChild{typeName, WalkVariablesNode{body, iterators, n.attributes}}
}

func (n WalkVariablesNode) inAttributes(attrs hcl.Attributes) (vars []hcl.Traversal) {
	if !n.attributes {
		return nil
	}
	for _, attr := range bodies.InSourceOrder(attrs) {
		vars = append(vars, n.iterators.free(attr.Expr)...)
	}
	return vars
}

// appendAll appends the references at every depth of the node's body.
func (n WalkVariablesNode) appendAll(vars []hcl.Traversal, want *hclschema.Body, shapes *bind.Shapes) []hcl.Traversal {
	shape := shapes.Of(want)
	content := bind.Collect(n.body, shape.Unexpanded()).BodyContent
	content.Attributes = evaluated(content.Attributes, shape)
	own, children := n.visitContent(&content)
	vars = append(vars, own...)
	for _, child := range children {
		if i, listed := shape.BlockIndex(child.BlockTypeName); listed {
			vars = child.Node.appendAll(vars, want.Blocks[i].Body, shapes)
		} else if others := shape.OtherBlocks(); others != nil {
			vars = child.Node.appendAll(vars, others, shapes)
		}
	}
	return vars
}

// evaluated returns those of attrs that decoding may evaluate. A custom decoder,
// which has a type of its own, may.
func evaluated(attrs hcl.Attributes, shape *bind.Shape) hcl.Attributes {
	attrs = maps.Clone(attrs)
	maps.DeleteFunc(attrs, func(name string, _ *hcl.Attribute) bool {
		want := shape.AttributeFor(name)
		if want == nil {
			return true
		}
		return want.Unevaluated && !want.Type.IsCapsuleType()
	})
	return attrs
}
