// Package yamlvalue converts between YAML and values as Terraform does, at an
// evaluation's expense.
//
// go-cty-yaml defines the mapping, and does the writing. Its reader cannot be
// bounded from outside: it is quadratic in nesting and in merges, and prints a key
// such as 1e600000000 in full. So a document is parsed into nodes by a parser that
// limits depth, and those are converted here. A test holds the two to one result.
package yamlvalue

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"strings"

	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
	"go.yaml.in/yaml/v3"
)

// maxDepth is the parser's limit on nesting, which aliases must keep to as well.
const maxDepth = 10_000

// Decode returns the value of the one document in text. If the run is spent when
// it returns, the results mean nothing.
func Decode(run eval.Run, text string) (cty.Value, error) {
	const nodeSize, setUpBytes = 256, 160
	nodes := mostNodes(text)
	if !run.Room(budget.Times(nodes, nodeSize)) || !run.Charge(budget.Parse, setUpBytes+len(text)) || !run.Charge(budget.Node, 20*nodes) {
		return cty.DynamicVal, nil
	}
	root, err := parse(text)
	if err != nil {
		return cty.NilVal, err
	}
	d := decoder{run: run, anchored: map[string]decoded{}, complete: map[*yaml.Node]bool{}}
	result, err := d.node(root)
	return result.value, err
}

// mostNodes returns at least the number of nodes in text, by counting the
// characters that can introduce one. A ":" or "?" can stand for a mapping, a key
// and a value.
func mostNodes(text string) int {
	nodes := 1
	for i := range len(text) {
		switch text[i] {
		case '-', '[':
			nodes++
		case ',', '{', ':', '?':
			nodes += 2
		}
	}
	return nodes
}

func parse(text string) (*yaml.Node, error) {
	var document, another yaml.Node
	parser := yaml.NewDecoder(strings.NewReader(text))
	err := parser.Decode(&document)
	if err == io.EOF {
		return nil, errNoDocument
	}
	if err == nil {
		if err = parser.Decode(&another); err == io.EOF {
			return document.Content[0], nil
		}
	}
	if err == nil {
		return nil, faultAt(&another, secondDocument)
	}
	return nil, errors.New(invalid + strings.TrimPrefix(err.Error(), "yaml: "))
}

// decoded is a node's value, with how large that is once its aliases are written out.
type decoded struct {
	value       cty.Value
	size, depth int
}

type decoder struct {
	run eval.Run

	// Of two nodes with one anchor, go-cty-yaml takes the one that ends last. YAML itself
	// takes the one that starts last, which differs if it is inside the other.
	anchored map[string]decoded
	complete map[*yaml.Node]bool // for nodes that have an anchor
}

func (d *decoder) node(n *yaml.Node) (result decoded, err error) {
	switch n.Kind {
	case yaml.AliasNode:
		return d.alias(n)
	case yaml.SequenceNode:
		result, err = d.sequence(n)
	case yaml.MappingNode:
		result, err = d.mapping(n)
	default:
		result.value, err = d.scalar(n)
		result.size = len(n.Value)
	}
	result.size += budget.PartSize
	switch {
	case err != nil:
	case !d.run.Room(result.size):
		err = d.run.Cause()
	case result.depth > maxDepth:
		err = faultAt(n, tooDeep, maxDepth)
	case n.Anchor != "":
		d.anchored[n.Anchor], d.complete[n] = result, true
	}
	return result, err
}

func (d *decoder) alias(n *yaml.Node) (decoded, error) {
	if !d.complete[n.Alias] {
		return decoded{}, faultAt(n, aliasWithinAnchor, n.Value)
	}
	return d.anchored[n.Value], nil
}

// element decodes a node within the one that outer is for, and counts it there.
func (d *decoder) element(outer *decoded, n *yaml.Node) (cty.Value, error) {
	inner, err := d.node(n)
	outer.size = budget.Times(outer.size + inner.size) // which keeps it from overflowing
	outer.depth = max(outer.depth, 1+inner.depth)
	return inner.value, err
}

func (d *decoder) sequence(n *yaml.Node) (result decoded, err error) {
	if tag := explicitTag(n); tag != "" && tag != "!!seq" {
		return result, faultAt(n, unsuitableTag, tag)
	}
	elems := make([]cty.Value, len(n.Content))
	for i, item := range n.Content {
		if elems[i], err = d.element(&result, item); err != nil {
			return result, err
		}
	}
	result.value = d.run.Tuple(elems)
	return result, nil
}

// mapping lets the last of several entries with one key win, merged or not.
func (d *decoder) mapping(n *yaml.Node) (result decoded, err error) {
	if tag := explicitTag(n); tag != "" && tag != "!!map" {
		return result, faultAt(n, unsuitableTag, tag)
	}
	attrs := make(map[string]cty.Value, len(n.Content)/2)
	for i := 0; i < len(n.Content); i += 2 {
		key := n.Content[i]
		name, err := d.key(key)
		if err != nil {
			return result, err
		}
		v, err := d.element(&result, n.Content[i+1])
		if err != nil {
			return result, err
		}
		if !isMerge(key) {
			attrs[name], result.size = v, result.size+len(name)
		} else if !d.merge(attrs, v) {
			return result, faultAt(key, unmergeable)
		}
	}
	result.value = d.run.Object(attrs)
	return result, nil
}

func (d *decoder) key(n *yaml.Node) (string, error) {
	if n.Kind != yaml.ScalarNode {
		return "", faultAt(n, keyNotScalar)
	}
	if isMerge(n) {
		return "", nil
	}
	key, err := d.node(n)
	if err != nil {
		return "", err
	}
	name, err := d.run.Convert(key.value, cty.String)
	if err != nil || d.run.Spent() || name.IsNull() {
		return "", faultAt(n, keyNull)
	}
	return name.AsString(), nil
}

func isMerge(key *yaml.Node) bool {
	tag := explicitTag(key)
	if tag == "" {
		return key.Value == "<<"
	}
	return tag == "!!merge"
}

// merge adds to attrs the entries of a mapping or of a sequence of them, and
// reports whether v is such a thing and could be paid for.
func (d *decoder) merge(attrs map[string]cty.Value, v cty.Value) bool {
	sources := []cty.Value{v}
	if v.Type().IsTupleType() {
		sources = d.run.Elements(v)
	}
	for _, source := range sources {
		if !source.Type().IsObjectType() || !d.run.Charge(budget.Entry, source.LengthInt()) {
			return false
		}
		maps.Copy(attrs, source.AsValueMap())
	}
	return true
}

// explicitTag returns the tag written on n, or "".
func explicitTag(n *yaml.Node) string {
	if n.Style&yaml.TaggedStyle == 0 {
		return ""
	}
	return n.Tag
}

func faultAt(n *yaml.Node, format string, args ...any) error {
	return fmt.Errorf(position, n.Line, n.Column, fmt.Sprintf(format, args...))
}
