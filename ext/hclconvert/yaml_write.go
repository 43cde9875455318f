package hclconvert

// The YAML library keeps about a kilobyte for each node until it has written the
// whole document. So it is given a large document in pieces, each a few entries of
// one object or array, and those are indented to their place here.

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"strings"
	"unicode"

	"go.yaml.in/yaml/v3"
)

// maxIndent is the depth past which values are written in brackets on one line,
// so that the output stays in proportion to the input.
const maxIndent = 32

// pieceNodes is how many values the library is given at a time.
const pieceNodes = 200

func writeYAML(out io.Writer, root *node, pieceNodes int) error {
	w := yamlWriter{out: bufio.NewWriter(out), pieceNodes: pieceNodes}
	if err := w.value(root, 0); err != nil {
		return err
	}
	return w.out.Flush()
}

type yamlWriter struct {
	out        *bufio.Writer
	pieceNodes int

	depth   int  // of the piece being written
	midLine bool // the current line has its indentation
}

func (w *yamlWriter) value(n *node, depth int) error {
	if len(n.children) == 0 {
		return w.piece(n, depth)
	}
	for start := 0; start < len(n.children); {
		count := w.leadingThatFit(n.children[start:])
		part := n.entries(start, start+max(count, 1))
		write := w.piece
		if count == 0 && depth+1 < maxIndent {
			write = w.largeEntry
		}
		if err := write(part, depth); err != nil {
			return err
		}
		start += len(part.children)
	}
	return nil
}

// leadingThatFit counts the first of values that fit in one piece.
func (w *yamlWriter) leadingThatFit(values []*node) int {
	room := w.pieceNodes
	for i, n := range values {
		if room = roomAfter(n, room); room < 0 {
			return i
		}
	}
	return len(values)
}

// roomAfter subtracts the values in n from room, until that is negative.
func roomAfter(n *node, room int) int {
	room--
	for i := 0; i < len(n.children) && room >= 0; i++ {
		room = roomAfter(n.children[i], room)
	}
	return room
}

// entries returns a part of an object or an array.
func (n *node) entries(start, end int) *node {
	part := &node{kind: n.kind, children: n.children[start:end]}
	if n.kind == objectKind {
		part.names = n.names[start:end]
	}
	return part
}

// largeEntry writes an object or array of one entry, whose value takes several pieces.
// To learn how the entry starts, it has the library write it with a short value.
func (w *yamlWriter) largeEntry(n *node, depth int) error {
	short := &node{kind: arrayKind, children: []*node{{text: "0"}}}
	var text bytes.Buffer
	if err := encode(&text, &node{kind: n.kind, names: n.names, children: []*node{short}}, depth); err != nil {
		return err
	}
	w.depth = depth
	if _, err := w.Write(bytes.TrimSuffix(text.Bytes(), []byte("- 0\n"))); err != nil {
		return err
	}
	return w.value(n.children[0], depth+1)
}

func (w *yamlWriter) piece(n *node, depth int) error {
	w.depth = depth
	err := encode(w, n, depth)
	if _, failure := w.out.Write(nil); failure != nil {
		return failure // the library keeps only its text
	}
	return err
}

var indentation = strings.Repeat("  ", maxIndent)

// Write indents each line of a piece that is not empty.
func (w *yamlWriter) Write(text []byte) (int, error) {
	for line := range bytes.Lines(text) {
		if !w.midLine && line[0] != '\n' {
			w.out.WriteString(indentation[:2*w.depth])
		}
		if _, err := w.out.Write(line); err != nil {
			return 0, err
		}
		w.midLine = line[len(line)-1] != '\n'
	}
	return len(text), nil
}

func encode(w io.Writer, n *node, depth int) error {
	encoder := yaml.NewEncoder(w)
	encoder.SetIndent(2)
	return errors.Join(encoder.Encode(yamlNode(n, depth)), encoder.Close())
}

func yamlNode(n *node, depth int) *yaml.Node {
	switch n.kind {
	case wordKind:
		return &yaml.Node{Kind: yaml.ScalarNode, Value: withDecimalPoint(n.text)}
	case stringKind:
		return &yaml.Node{Kind: yaml.ScalarNode, Value: n.text, Tag: "!!str", Style: styleOf(n.text)}
	}
	y := &yaml.Node{Kind: yaml.SequenceNode}
	if n.kind == objectKind {
		y.Kind = yaml.MappingNode
	}
	if depth >= maxIndent {
		y.Style = yaml.FlowStyle
	}
	for i, child := range n.children {
		if n.kind == objectKind {
			y.Content = append(y.Content, yamlNode(n.names[i], depth))
		}
		y.Content = append(y.Content, yamlNode(child, depth+1))
	}
	return y
}

// repeatedName returns a name that an object within n has twice, or nil.
func repeatedName(n *node) *node {
	seen := make(map[string]bool, len(n.names))
	for _, name := range n.names {
		if seen[name.text] {
			return name
		}
		seen[name.text] = true
	}
	for _, child := range n.children {
		if name := repeatedName(child); name != nil {
			return name
		}
	}
	return nil
}

// withDecimalPoint rewrites a number such as 1e3 as 1.0e+3. Readers of YAML 1.1
// take the first for a string.
func withDecimalPoint(word string) string {
	at := strings.IndexAny(word, "eE")
	if at < 0 || !isJSONNumber(word) {
		return word
	}
	mantissa, exponent := word[:at], word[at+1:]
	if !strings.Contains(mantissa, ".") {
		mantissa += ".0"
	}
	if exponent[0] != '-' && exponent[0] != '+' {
		exponent = "+" + exponent
	}
	return mantissa + "e" + exponent
}

// styleOf quotes a string wherever a reader of either version of YAML might take
// it for something else, or lose its spaces. The library quotes the other cases.
func styleOf(text string) yaml.Style {
	isHidden := func(r rune) bool { return !unicode.IsPrint(r) && r != '\n' }
	switch strings.ToLower(text) {
	case "", "y", "n", "yes", "no", "on", "off", "<<", "=":
		return yaml.DoubleQuotedStyle
	}
	looksNumeric := strings.Trim(text, "0123456789_:.+-eE") == "" || strings.HasPrefix(text, "0x")
	if looksNumeric || unicode.IsSpace(rune(text[0])) || strings.ContainsFunc(text, isHidden) {
		return yaml.DoubleQuotedStyle
	}
	return 0
}
