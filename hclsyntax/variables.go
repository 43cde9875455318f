package hclsyntax

import "github.com/hcl/hcl"

// Variables lists the references that evaluating expr would look up, in source
// order and with repeats. It leaves out the variables that "for" binds.
func Variables(expr Expression) []hcl.Traversal {
	var f referenceFinder
	f.visit = f.inspect
	f.inspect(expr)
	return f.found
}

type referenceFinder struct {
	found []hcl.Traversal
	bound map[string]int // how many enclosing scopes bind each name
	visit func(Node)     // inspect, bound once so that no node costs a closure
}

func (f *referenceFinder) inspect(node Node) {
	switch node := node.(type) {
	case *ScopeTraversalExpr:
		if f.bound[node.Traversal.RootName()] == 0 {
			f.found = append(f.found, node.Traversal)
		}
	case ChildScope:
		f.bind(node.LocalNames, +1)
		f.inspect(node.Expr)
		f.bind(node.LocalNames, -1)
	default:
		node.eachChild(f.visit)
	}
}

func (f *referenceFinder) bind(names map[string]struct{}, change int) {
	if f.bound == nil {
		f.bound = map[string]int{}
	}
	for name := range names {
		f.bound[name] += change
	}
}

// Variables lists the references in the expression; see [Variables].
func (e *LiteralValueExpr) Variables() []hcl.Traversal { return Variables(e) }

// Variables lists the references in the expression; see [Variables].
func (e *ScopeTraversalExpr) Variables() []hcl.Traversal { return Variables(e) }

// Variables lists the references in the expression; see [Variables].
func (e *RelativeTraversalExpr) Variables() []hcl.Traversal { return Variables(e) }

// Variables lists the references in the expression; see [Variables].
func (e *IndexExpr) Variables() []hcl.Traversal { return Variables(e) }

// Variables lists the references in the expression; see [Variables].
func (e *SplatExpr) Variables() []hcl.Traversal { return Variables(e) }

// Variables lists the references in the expression; see [Variables].
func (e *AnonSymbolExpr) Variables() []hcl.Traversal { return Variables(e) }

// Variables lists the references in the expression; see [Variables].
func (e *FunctionCallExpr) Variables() []hcl.Traversal { return Variables(e) }

// Variables lists the references in the expression; see [Variables].
func (e *UnaryOpExpr) Variables() []hcl.Traversal { return Variables(e) }

// Variables lists the references in the expression; see [Variables].
func (e *BinaryOpExpr) Variables() []hcl.Traversal { return Variables(e) }

// Variables lists the references in the expression; see [Variables].
func (e *ConditionalExpr) Variables() []hcl.Traversal { return Variables(e) }

// Variables lists the references in the expression; see [Variables].
func (e *TupleConsExpr) Variables() []hcl.Traversal { return Variables(e) }

// Variables lists the references in the expression; see [Variables].
func (e *ObjectConsExpr) Variables() []hcl.Traversal { return Variables(e) }

// Variables lists the references in the expression; see [Variables].
func (e *ObjectConsKeyExpr) Variables() []hcl.Traversal { return Variables(e) }

// Variables lists the references in the expression; see [Variables].
func (e *ForExpr) Variables() []hcl.Traversal { return Variables(e) }

// Variables lists the references in the expression; see [Variables].
func (e *TemplateExpr) Variables() []hcl.Traversal { return Variables(e) }

// Variables lists the references in the expression; see [Variables].
func (e *TemplateWrapExpr) Variables() []hcl.Traversal { return Variables(e) }

// Variables lists the references in the expression; see [Variables].
func (e *TemplateJoinExpr) Variables() []hcl.Traversal { return Variables(e) }

// Variables lists the references in the expression; see [Variables].
func (e *ExprSyntaxError) Variables() []hcl.Traversal { return Variables(e) }
