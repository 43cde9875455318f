package hclconvert

import (
	"bytes"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/jsonstr"
	"github.com/hcl/hcl/json"
)

// A node is a value of JSON or YAML. Unlike a cty.Value, it keeps the order of
// names, their repeats, and where it was written.
type node struct {
	kind kind
	rng  hcl.Range

	text     string  // of a string; any other scalar as JSON spells it
	children []*node // an array's elements, or an object's values
	names    []*node // an object's, which are strings
}

type kind int

const (
	wordKind kind = iota // a number, true, false or null
	stringKind
	arrayKind
	objectKind
)

// add adds an entry to an object.
func (n *node) add(name, value *node) {
	n.names, n.children = append(n.names, name), append(n.children, value)
}

func (n *node) isNull() bool   { return n.kind == wordKind && n.text == "null" }
func (n *node) isScalar() bool { return n.kind == wordKind || n.kind == stringKind }

// expansionLimit is how many bytes of text aliases may expand a file to. A limit
// on files that is below the default does not lower it.
func expansionLimit(parser hclsyntax.Options) int {
	return max(budget.Bytes.Or(parser.MaxBytes), budget.Bytes.Default())
}

// nodeLimit is how many nodes a file may give: as many as it could have written
// out, and a fixed number more for its aliases or loops.
func nodeLimit(src []byte, parser hclsyntax.Options) int {
	const nodeSize = 256 // about the memory that one takes
	return len(src) + expansionLimit(parser)/nodeSize
}

// mostNodesIn returns at least the number of nodes in JSON, by counting the
// characters that can come before one.
func mostNodesIn(text []byte) int {
	nodes := 1
	for _, c := range []byte("[{,:") {
		nodes += bytes.Count(text, []byte{c})
	}
	return nodes
}

func readJSON(src []byte, filename string, parser hclsyntax.Options) (*node, hcl.Diagnostics) {
	expr, diags := json.Options(parser).ParseExpression(src, filename)
	if diags.HasErrors() {
		return nil, diags
	}
	return jsonNode(expr, src), diags
}

func jsonNode(expr hcl.Expression, src []byte) *node {
	n := &node{rng: expr.Range()}
	switch written := n.rng.SliceBytes(src); written[0] {
	case '[':
		n.kind = arrayKind
		elements, _ := hcl.ExprList(expr)
		for _, element := range elements {
			n.children = append(n.children, jsonNode(element, src))
		}
	case '{':
		n.kind = objectKind
		pairs, _ := hcl.ExprMap(expr)
		for _, pair := range pairs {
			n.add(jsonNode(pair.Key, src), jsonNode(pair.Value, src))
		}
	case '"':
		n.kind = stringKind
		n.text = jsonstr.Unescape(string(written[1 : len(written)-1]))
	default:
		n.text = string(written)
	}
	return n
}

func appendJSON(out []byte, n *node) []byte {
	switch n.kind {
	case wordKind:
		return append(out, n.text...)
	case stringKind:
		return append(jsonstr.AppendEscaped(append(out, '"'), n.text), '"')
	}
	brackets := "[]"
	if n.kind == objectKind {
		brackets = "{}"
	}
	out = append(out, brackets[0])
	for i, child := range n.children {
		if i > 0 {
			out = append(out, ',')
		}
		if n.kind == objectKind {
			out = append(appendJSON(out, n.names[i]), ':')
		}
		out = appendJSON(out, child)
	}
	return append(out, brackets[1])
}
