package hclwrite_test

// The property test in property_test.go edits a file and a model of it side by
// side. This file has the model, and an author of random files and their models.

import (
	"fmt"
	"math/rand/v2"
	"strings"
)

// A node models a body, a block, an attribute, or a value with its place in an
// object or a tuple. Every comment and every plain value in a file is different.
type node struct {
	kind     nodeKind
	name     string // of an attribute, a type of block or a key
	labels   []string
	source   string  // of a plain value
	children []*node // in order

	lead, line []string // the comments that belong to it
	loose      []string // those within it that belong to no child
}

type nodeKind int

const (
	plainNode nodeKind = iota
	objectNode
	tupleNode
	blockNode
)

// comments appends all the comments in and around n.
func (n *node) comments(to []string) []string {
	to = append(append(append(to, n.lead...), n.line...), n.loose...)
	for _, child := range n.children {
		to = child.comments(to)
	}
	return to
}

// An author writes random valid files, in every layout that the syntax allows.
type author struct {
	*rand.Rand
	out    strings.Builder
	serial int
}

func newAuthor(seed int) *author { return &author{Rand: rand.New(rand.NewPCG(uint64(seed), 0))} }

func (a *author) chance(oneIn int) bool { return a.IntN(oneIn) == 0 }

func pick[T any](a *author, from ...T) T { return from[a.IntN(len(from))] }

func (a *author) fresh(prefix string) string {
	a.serial++
	return fmt.Sprint(prefix, a.serial)
}

func (a *author) write(text string) { a.out.WriteString(pick(a, " ", " ", "\t", "   ") + text) }

func (a *author) file() (string, *node) {
	root := &node{kind: blockNode}
	a.body(root, 2)
	src := a.out.String()
	if a.chance(3) {
		src = strings.TrimSuffix(src, "\n")
	}
	if a.chance(4) {
		src = strings.ReplaceAll(src, "\n", "\r\n")
	}
	return src, root
}

func (a *author) comment(format string, owner *[]string) {
	id := a.fresh("comment")
	*owner = append(*owner, id)
	a.write(fmt.Sprintf(format, id))
}

func (a *author) maybeInlineComment(owner *[]string) {
	if a.chance(6) {
		a.comment("/* %s */", owner)
	}
}

func (a *author) endLine(owner *[]string) {
	if a.chance(3) {
		a.comment(pick(a, "# %s\n", "// %s\n", "/* %s */\n"), owner)
	} else {
		a.out.WriteString("\n")
	}
}

// linesAbove writes what can stand above child, at the start of a line.
func (a *author) linesAbove(parent, child *node) {
	if a.chance(4) {
		a.endLine(&parent.loose)
		a.write("\n")
	}
	for a.chance(4) {
		a.comment(pick(a, "# %s\n", "/* %s\n*/\n"), &child.lead)
	}
}

func (a *author) body(parent *node, depth int) {
	for range a.IntN(4) {
		child := &node{name: a.fresh("n")}
		parent.children = append(parent.children, child)
		a.linesAbove(parent, child)
		a.maybeInlineComment(&child.lead)
		if depth > 0 && a.chance(2) {
			a.block(child, depth-1)
		} else if a.assignment(child, "=", true) {
			continue
		}
		a.endLine(&child.line)
	}
	if a.chance(4) {
		a.endLine(&parent.loose)
	}
}

func (a *author) block(n *node, depth int) {
	n.kind = blockNode
	a.write(n.name)
	for range a.IntN(3) {
		label := a.fresh("label")
		n.labels = append(n.labels, label)
		a.write(pick(a, label, `"`+label+`"`))
	}
	a.write("{")
	switch a.IntN(4) {
	case 0:
		a.maybeInlineComment(&n.loose)
	case 1:
		child := &node{name: a.fresh("n")}
		n.children = []*node{child}
		a.maybeInlineComment(&child.lead)
		a.assignment(child, "=", false)
		a.maybeInlineComment(&child.line)
	default:
		a.endLine(&n.loose)
		a.body(n, depth)
	}
	a.write("}")
}

// assignment reports, as value does, whether it had to end the line.
func (a *author) assignment(n *node, equals string, mayEndLine bool) bool {
	a.write(n.name + " " + equals)
	return a.value(n, 2, mayEndLine)
}

func (a *author) value(n *node, depth int, mayEndLine bool) (endedLine bool) {
	if depth > 0 && a.chance(3) {
		a.collection(n, depth-1)
		return false
	}
	n.source = a.plainSource(mayEndLine)
	a.write(n.source)
	return strings.HasSuffix(n.source, "\n")
}

func (a *author) plainSource(mayEndLine bool) string {
	forms := []string{"%s", "%s[true].0", `"a ${%s} b"`, "c ? -%s : {k = 1}", "f(\n%s,\n)", "[for v in %s : v]", "<<E\n${%s}\nE\n"}
	if !mayEndLine {
		forms = forms[:len(forms)-1]
	}
	return fmt.Sprintf(pick(a, forms...), a.fresh("v"))
}

func (a *author) collection(n *node, depth int) {
	n.kind = pick(a, objectNode, tupleNode)
	brackets := map[nodeKind]string{objectNode: "{}", tupleNode: "[]"}[n.kind]
	a.write(brackets[:1])
	atLineStart := a.chance(2)
	if atLineStart {
		a.endLine(&n.loose)
	}
	for left := a.IntN(4); left > 0; left-- {
		child := &node{}
		n.children = append(n.children, child)
		if atLineStart {
			a.linesAbove(n, child)
		}
		a.maybeInlineComment(&child.lead)
		if n.kind == objectNode {
			child.name = a.fresh("k")
			a.write(pick(a, child.name, `"`+child.name+`"`) + pick(a, " =", " :"))
		}
		atLineStart = a.separator(n, child, a.value(child, depth, true), left == 1)
	}
	a.write(brackets[1:])
}

// separator writes what follows an item, and reports whether it ends the line.
func (a *author) separator(parent, child *node, endedLine, isLast bool) bool {
	if endedLine && (parent.kind == objectNode || isLast) {
		return true
	}
	endsLine := a.chance(2)
	if !isLast && (parent.kind == tupleNode || !endsLine) || a.chance(2) {
		a.write(",")
	}
	if endsLine {
		a.endLine(&child.line)
	}
	return endsLine
}
