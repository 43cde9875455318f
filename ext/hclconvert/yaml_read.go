package hclconvert

import (
	"bytes"
	"cmp"
	stdjson "encoding/json"
	"errors"
	"io"
	"math/big"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/jsonstr"
	"github.com/hcl/hcl/internal/source"
	"go.yaml.in/yaml/v3"
)

// A yamlReader turns the library's tree into nodes, and expands its aliases. It
// stops at the first mistake.
type yamlReader struct {
	filename string

	nodesLeft, textLeft int
	maxDepth, maxDigits int
	failure             *hcl.Diagnostic
}

func readYAML(src []byte, filename string, parser hclsyntax.Options) (*node, hcl.Diagnostics) {
	if limit := budget.Bytes.Or(parser.MaxBytes); len(src) > limit {
		return nil, hcl.Diagnostics{errYAML.New(filename, "it is longer than the limit. "+budget.Bytes.Remedy(limit))}
	}
	document, err := onlyDocument(src)
	if err != nil {
		return nil, hcl.Diagnostics{errYAML.New(filename, strings.TrimPrefix(err.Error(), "yaml: ")+".")}
	}
	r := yamlReader{
		filename:  filename,
		nodesLeft: nodeLimit(src, parser),
		textLeft:  expansionLimit(parser),
		maxDepth:  budget.Depth.Or(parser.MaxDepth),
		maxDigits: budget.Digits.Or(parser.MaxDigits),
	}
	root := r.node(document, 0)
	if r.failure != nil {
		return nil, locate(hcl.Diagnostics{r.failure}, src)
	}
	return root, nil
}

// onlyDocument returns the content of a file's document, which if there is none is an empty mapping.
func onlyDocument(src []byte) (*yaml.Node, error) {
	var found *yaml.Node
	for decoder := yaml.NewDecoder(bytes.NewReader(src)); ; {
		var document yaml.Node
		switch err := decoder.Decode(&document); {
		case err == io.EOF:
			return cmp.Or(found, &yaml.Node{Kind: yaml.MappingNode}), nil
		case err != nil:
			return nil, err
		case document.Content[0].ShortTag() == "!!null" && document.Content[0].Value == "": // as after a final "---"
		case found != nil:
			return nil, errors.New("it has several documents, and each needs a file of its own")
		default:
			found = document.Content[0]
		}
	}
}

func (r *yamlReader) node(y *yaml.Node, depth int) *node {
	n := &node{rng: r.startOf(y)}
	if r.failure != nil {
		return n
	}
	r.nodesLeft--
	r.textLeft -= len(jsonstr.Escaped(y.Value))
	switch {
	case r.nodesLeft < 0 || r.textLeft < 0 || depth > r.maxDepth: // an alias may also lead to itself
		r.fail(y, "With its aliases expanded, the document is too large or too deep for the limits")
	case y.Kind == yaml.AliasNode:
		return r.node(y.Alias, depth+1)
	case !strings.HasPrefix(y.ShortTag(), "!!"):
		r.fail(y, "The tag "+strconv.Quote(diag.Clip(y.Tag))+" has a meaning only to some application")
	case y.Kind == yaml.ScalarNode:
		r.scalar(n, y)
	case y.Kind == yaml.SequenceNode:
		n.kind = arrayKind
		for _, element := range y.Content {
			n.children = append(n.children, r.node(element, depth+1))
		}
	default:
		r.mapping(n, y, depth+1)
	}
	return n
}

// mapping reads a mapping. The keys that "<<" merges into it yield to its own,
// and to those that were merged earlier.
func (r *yamlReader) mapping(n *node, y *yaml.Node, depth int) {
	n.kind = objectKind
	keys, taken := make([]*node, len(y.Content)/2), map[string]bool{}
	for i := range keys {
		if key := y.Content[2*i]; key.ShortTag() != "!!merge" {
			keys[i] = r.key(key, depth)
			if taken[keys[i].text] {
				r.fail(key, "This mapping has the key "+strconv.Quote(diag.Clip(keys[i].text))+" already")
			}
			taken[keys[i].text] = true
		}
	}
	for i, key := range keys {
		value := r.node(y.Content[2*i+1], depth)
		if key != nil {
			n.add(key, value)
			continue
		}
		mappings, stray := objectsIn(value)
		if stray != nil {
			r.fail(y.Content[2*i], "Only mappings can be merged")
		}
		for _, merged := range mappings {
			n.merge(merged, taken)
		}
	}
}

// merge adds the entries of another object whose names are not taken yet.
func (n *node) merge(other *node, taken map[string]bool) {
	for i, name := range other.names {
		if !taken[name.text] {
			taken[name.text] = true
			n.add(name, other.children[i])
		}
	}
}

// key reads a key as the text that was written, whatever type that would have.
func (r *yamlReader) key(y *yaml.Node, depth int) *node {
	text := *cmp.Or(y.Alias, y)
	if text.Kind != yaml.ScalarNode {
		r.fail(y, "A key must be a string")
	}
	text.Tag = "!!str"
	return r.node(&text, depth)
}

func (r *yamlReader) scalar(n *node, y *yaml.Node) {
	switch tag := y.ShortTag(); {
	case tag == "!!null":
		n.text = "null"
	case tag == "!!bool":
		n.text = strconv.FormatBool(strings.EqualFold(y.Value, "true"))
	case tag == "!!int" || tag == "!!float":
		ok := len(y.Value) <= r.maxDigits
		if ok {
			n.text, ok = jsonNumber(y.Value)
		}
		if !ok {
			r.fail(y, "JSON has no form for this number")
		}
	default: // dates and binary data too, as they were written
		n.kind, n.text = stringKind, y.Value
	}
}

// jsonNumber spells one of YAML's numbers, such as 0x1F, +1_000 or .5, as JSON does.
func jsonNumber(text string) (string, bool) {
	text = strings.TrimPrefix(strings.ReplaceAll(text, "_", ""), "+")
	if isJSONNumber(text) {
		return text, true
	}
	if whole, ok := new(big.Int).SetString(text, 0); ok {
		return whole.String(), true
	}
	digits := strings.TrimPrefix(text, "-")
	sign := text[:len(text)-len(digits)]
	end := strings.IndexAny(digits+"e", "eE")
	whole, fraction, _ := strings.Cut(digits[:end], ".")
	whole = cmp.Or(strings.TrimLeft(whole, "0"), "0")
	text = sign + strings.TrimSuffix(whole+"."+fraction, ".") + digits[end:]
	return text, isJSONNumber(text)
}

func isJSONNumber(text string) bool {
	return text != "" && strings.IndexByte("-0123456789", text[0]) >= 0 && stdjson.Valid([]byte(text))
}

func (r *yamlReader) fail(y *yaml.Node, reason string) {
	if r.failure == nil {
		r.failure = errYAMLValue.At(r.startOf(y), reason)
	}
}

// startOf returns a range for [locate] to complete.
func (r *yamlReader) startOf(y *yaml.Node) hcl.Range {
	return hcl.Range{Filename: r.filename, Start: hcl.Pos{Line: y.Line, Column: y.Column}}
}

// locate completes the subjects of diags about a YAML file, whose nodes have only
// the line and column at which they start. Each gets one character.
func locate(diags hcl.Diagnostics, src []byte) hcl.Diagnostics {
	content := bytes.TrimPrefix(src, []byte(source.BOM))
	starts := []int{len(src) - len(content)}
	for line := range bytes.Lines(content) {
		starts = append(starts, starts[len(starts)-1]+len(line))
	}
	for _, d := range diags {
		if d.Subject == nil {
			continue
		}
		pos := &d.Subject.Start
		pos.Byte = starts[min(max(pos.Line, 1), len(starts))-1]
		for range pos.Column - 1 {
			_, size := utf8.DecodeRune(src[pos.Byte:])
			pos.Byte += size
		}
		_, size := utf8.DecodeRune(src[pos.Byte:])
		d.Subject.End = hcl.Pos{Line: pos.Line, Column: pos.Column + 1, Byte: pos.Byte + size}
	}
	return diags
}
