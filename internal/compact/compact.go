// Package compact reads a native file for a decoder without building its tree.
//
// Most of a configuration is literals, and their nodes, ranges and go-cty values
// cost ten times what the decoded result does. So one pass over the scanner's
// tokens lists the attributes and blocks, and the parts of each literal, as spans
// of the source. Any other expression is parsed by hclsyntax, on its own.
//
// That pass settles that the file has no syntax error before anything is decoded.
// It explains nothing: at a mistake, a limit, or anything unusual, it gives up,
// and the caller starts again with the real parser.
//
// Every part of the file can still give its piece of the tree, by parsing just that
// piece. A decoder falls back on that wherever it meets a mistake or needs a range,
// so its messages are the general path's, and nothing has to be decoded twice.
package compact

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// A File is a source that is known to parse. Goroutines may not share it.
type File struct {
	name    string
	src     []byte
	options hclsyntax.Options

	nodes    []Node // the top level first, and each before those that it holds
	headers  []header
	labels   []string
	computed []hclsyntax.Expression

	extracted []string // types of block that the top level no longer has
}

// A header is what a block has besides its items. The top level has one too.
type header struct {
	firstLabel, labelCount int32
	brace                  int32   // the offset of the opening one
	bodyStart              hcl.Pos // as in the tree
}

// A Kind says what a node is.
type Kind uint8

// The kinds. All but the first are values, and all but the first two are literals.
const (
	Block    Kind = iota // or the top level
	Computed             // any expression that is not one of the following
	Null
	Bool
	Number // up to maxDigits characters: digits, and perhaps a point or a minus sign
	String // quoted ASCII with no escape and no "$" or "%"
	List   // of literals
	Object // of literals, whose keys are distinct words or Strings
)

// IsNonNullLiteral reports whether k is that of a literal other than null.
func (k Kind) IsNonNullLiteral() bool { return k > Null }

// A Node is a block, or the value of an attribute, or a part of such a value. One
// that is a value is also an [hcl.Expression].
type Node struct {
	file      *File
	Kind      Kind
	extracted bool // see File.Extract

	nameStart, nameEnd int32
	start, end         int32 // of the value, or of the whole block
	line, column       int32 // at start

	index, after int32 // it and all that it holds are file.nodes[index:after]
	detail       int32 // an index into file.headers or file.computed
}

var (
	_ hcl.Expression = (*Node)(nil)
	_ hcl.Body       = (*Body)(nil)
)

// Body returns the top level of the file.
func (f *File) Body() *Body { return (*Body)(&f.nodes[0]) }

// IsLiteral reports whether the file holds no expression to evaluate.
func (f *File) IsLiteral() bool { return len(f.computed) == 0 }

// HasBlock reports whether there is a block of the given type, at any depth.
func (f *File) HasBlock(typeName string) bool {
	for i := range f.nodes {
		if n := &f.nodes[i]; n.Kind == Block && string(n.Name()) == typeName {
			return true
		}
	}
	return false
}

// Extract takes the blocks of the given types out of the top level, and returns
// them parsed. It may be called once.
func (f *File) Extract(types []string) (blocks hclsyntax.Blocks) {
	f.extracted = types
	for n := range f.nodes[0].Parts {
		if n.Kind == Block && slices.Contains(types, string(n.Name())) {
			blocks = append(blocks, n.parse(n.Source()).Blocks[0])
			n.extracted = true
		}
	}
	return blocks
}

// Name returns the name of n's attribute, its key in an object, or its type of block.
func (n *Node) Name() []byte { return n.file.src[n.nameStart:n.nameEnd] }

// Source returns n as it is written.
func (n *Node) Source() []byte { return n.file.src[n.start:n.end] }

// Text returns what a String stands for.
func (n *Node) Text() []byte { return n.file.src[n.start+1 : n.end-1] }

// IsTrue returns what a Bool stands for.
func (n *Node) IsTrue() bool { return n.file.src[n.start] == 't' }

// Parts yields the items of a Block, or the elements of a List or an Object.
func (n *Node) Parts(yield func(*Node) bool) {
	nodes := n.file.nodes
	for i := n.index + 1; i < n.after; i = nodes[i].after {
		if !nodes[i].extracted && !yield(&nodes[i]) {
			return
		}
	}
}

// Size returns how many nodes n holds, at any depth.
func (n *Node) Size() int { return int(n.after - n.index - 1) }

// Constant returns the value of a literal that has no parts, and whether n is one.
func (n *Node) Constant() (cty.Value, bool) {
	switch n.Kind {
	case Null:
		return cty.NullVal(cty.DynamicPseudoType), true
	case Bool:
		return cty.BoolVal(n.IsTrue()), true
	case String:
		return cty.StringVal(string(n.Text())), true
	case Number:
		v, err := values.ParseNumber(string(n.Source()), 0)
		return v, err == nil
	}
	return cty.NilVal, false
}

// Expression returns the tree of a value.
func (n *Node) Expression() hclsyntax.Expression {
	if n.Kind == Computed {
		return n.file.computed[n.detail]
	}
	expr, _ := n.file.options.ParseExpression(n.Source(), n.file.name, n.pos())
	return expr
}

// Value evaluates [Node.Expression].
func (n *Node) Value(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	return n.Expression().Value(ctx)
}

// Variables returns those of [Node.Expression].
func (n *Node) Variables() []hcl.Traversal { return n.Expression().Variables() }

// Range returns that of [Node.Expression].
func (n *Node) Range() hcl.Range { return n.Expression().Range() }

// StartRange returns that of [Node.Expression].
func (n *Node) StartRange() hcl.Range { return n.Expression().StartRange() }

func (n *Node) pos() hcl.Pos {
	return hcl.Pos{Line: int(n.line), Column: int(n.column), Byte: int(n.start)}
}

// parse parses src, which starts where n does.
func (n *Node) parse(src []byte) *hclsyntax.Body {
	file, _ := n.file.options.ParseConfig(src, n.file.name, n.pos())
	return file.Body.(*hclsyntax.Body)
}
