package hclwrite_test

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/hclwrite"
	"github.com/zclconf/go-cty/cty"
)

// After any edits a file parses, holds what was asked for, and keeps every other
// value, name and comment.
func TestRandomEdits(t *testing.T) {
	for seed := range 400 {
		checkRandomEdits(t, seed)
	}
}

func FuzzEdits(f *testing.F) {
	f.Add(-1)
	f.Fuzz(checkRandomEdits)
}

func checkRandomEdits(t *testing.T, seed int) {
	a := newAuthor(seed)
	src, model := a.file()
	file := parse(t, src)
	for range 8 {
		a.editBody(model, file.Body())
		for _, out := range [][]byte{file.BytesKeepingLayout(), file.Bytes()} {
			got := describeBody(read(t, out), out) + fmt.Sprint(commentsIn(out))
			wanted := model.describeBody() + fmt.Sprint(slices.Sorted(slices.Values(model.comments(nil))))
			if got != wanted || strings.Contains(src, "\r\n") && bareLF.Match(out) {
				t.Fatalf("seed %d:\n%s\nbecame:\n%s\n got %s\nwant %s", seed, src, out, got, wanted)
			}
		}
	}
}

var (
	commentID = regexp.MustCompile(`comment\d+`)
	bareLF    = regexp.MustCompile(`[^\r}]\n`) // a heredoc's text, which ends in "}", keeps its LF
)

func commentsIn(src []byte) (ids []string) {
	for _, token := range tokensOf(src) {
		if token[0] == byte(hclsyntax.TokenComment) {
			ids = append(ids, commentID.FindAllString(token, -1)...)
		}
	}
	slices.Sort(ids)
	return ids
}

func (a *author) editBody(n *node, body *hclwrite.Body) {
	if len(n.children) > 0 && !a.chance(4) {
		i := a.IntN(len(n.children))
		if child := n.children[i]; child.kind == blockNode {
			a.editBlock(n, i, body, body.FirstMatchingBlock(child.name, child.labels))
		} else {
			a.editAttribute(n, i, body)
		}
		return
	}
	child := &node{name: a.fresh("n")}
	switch a.IntN(8) {
	case 0:
		body.Clear()
		n.children, n.loose = nil, nil
	case 1:
		body.AppendNewline()
	case 2:
		n.loose = append(n.loose, a.fresh("comment"))
		addComment("# " + n.loose[len(n.loose)-1] + pick(a, "", "\n"))(body)
	case 3, 4:
		child.kind, child.labels = blockNode, []string{randomText(a.Rand)}
		body.AppendNewBlock(child.name, child.labels)
		n.children = append(n.children, child)
	default:
		body.SetAttributeExpr(child.name, a.newValue(child))
		n.children = append(n.children, child)
	}
}

func (a *author) editBlock(parent *node, i int, body *hclwrite.Body, block *hclwrite.Block) {
	switch n := parent.children[i]; a.IntN(12) {
	case 0:
		body.RemoveBlock(block)
		parent.children = slices.Delete(parent.children, i, i+1)
	case 1:
		body.RemoveBlock(block)
		body.AppendBlock(block)
		parent.children = append(slices.Delete(parent.children, i, i+1), n)
	case 2:
		n.name, n.labels = a.fresh("n"), []string{randomText(a.Rand), randomText(a.Rand)}
		block.SetType(n.name)
		block.SetLabels(n.labels)
	case 3:
		block.SetLineComments(a.newComment(&n.line))
		block.SetLeadComments(a.newComment(&n.lead))
	default:
		a.editBody(n, block.Body())
	}
}

func (a *author) editAttribute(parent *node, i int, body *hclwrite.Body) {
	n := parent.children[i]
	switch attr := body.GetAttribute(n.name); {
	case n.kind != plainNode && !a.chance(4):
		a.editItems(n, attr.Expr())
	case a.chance(4):
		body.RemoveAttribute(n.name)
		parent.children = slices.Delete(parent.children, i, i+1)
	case a.chance(3):
		n.name = a.fresh("n")
		body.RenameAttribute(attr.Name(), n.name)
	case a.chance(2):
		attr.SetLeadComments(a.newComment(&n.lead))
		attr.SetLineComments(a.newComment(&n.line))
	default:
		body.SetAttributeRaw(n.name, a.newValue(n).BuildTokens(nil))
	}
}

func (a *author) editItems(n *node, e *hclwrite.Expression) {
	i := a.IntN(len(n.children) + 1)
	if i == len(n.children) {
		child := &node{}
		if n.children = append(n.children, child); n.kind == tupleNode {
			e.AppendElement(a.newValue(child))
			return
		}
		child.name = cty.NormalizeString(a.fresh("k") + "_" + randomText(a.Rand))
		e.SetItem(child.name, a.newValue(child))
		return
	}
	switch child := n.children[i]; {
	case child.kind != plainNode && n.kind == tupleNode && a.chance(2):
		a.editItems(child, e.Elements()[i])
	case child.kind != plainNode && n.kind == objectNode && a.chance(2):
		a.editItems(child, e.Item(child.name))
	case a.chance(2):
		_ = e.RemoveItem(child.name) || e.RemoveElement(i)
		n.children = slices.Delete(n.children, i, i+1)
	case n.kind == tupleNode:
		e.SetElement(i, a.newValue(child))
	default:
		e.SetItem(child.name, a.newValue(child))
	}
}

// newValue gives n a new value, and returns the same as an expression.
func (a *author) newValue(n *node) *hclwrite.Expression {
	*n = node{name: n.name, lead: n.lead, line: n.line}
	a.out.Reset()
	a.value(n, 1, true)
	return expr(a.out.String())
}

func (a *author) newComment(owner *[]string) string {
	if *owner = nil; a.chance(3) {
		return ""
	}
	*owner = []string{a.fresh("comment")}
	return randomText(a.Rand) + (*owner)[0] + " " + randomText(a.Rand)
}

func (n *node) describeBody() string {
	var items []string
	for _, child := range n.children {
		if child.kind == blockNode {
			items = append(items, fmt.Sprintf("%s%q%s", child.name, child.labels, child.describeBody()))
		} else {
			items = append(items, child.name+"="+child.describeValue())
		}
	}
	return fmt.Sprint(items)
}

func (n *node) describeValue() string {
	if n.kind == plainNode {
		return squeeze([]byte(n.source))
	}
	var items []string
	for _, child := range n.children {
		items = append(items, child.name+"="+child.describeValue())
	}
	return fmt.Sprint(n.kind, items)
}

func describeBody(body *hclsyntax.Body, src []byte) string {
	items := make([]string, len(src)) // each at its offset, to put them in order
	for name, attr := range body.Attributes {
		items[attr.SrcRange.Start.Byte] = name + "=" + describeValue(attr.Expr, src)
	}
	for _, block := range body.Blocks {
		items[block.TypeRange.Start.Byte] = fmt.Sprintf("%s%q%s", block.Type, block.Labels, describeBody(block.Body, src))
	}
	return fmt.Sprint(slices.DeleteFunc(items, func(item string) bool { return item == "" }))
}

func describeValue(expr hclsyntax.Expression, src []byte) string {
	var items []string
	switch expr := expr.(type) {
	case *hclsyntax.TupleConsExpr:
		for _, element := range expr.Exprs {
			items = append(items, "="+describeValue(element, src))
		}
		return fmt.Sprint(tupleNode, items)
	case *hclsyntax.ObjectConsExpr:
		for _, item := range expr.Items {
			key, _ := item.KeyExpr.Value(nil)
			items = append(items, key.AsString()+"="+describeValue(item.ValueExpr, src))
		}
		return fmt.Sprint(objectNode, items)
	}
	return squeeze(expr.Range().SliceBytes(src))
}

func squeeze(src []byte) string { return string(bytes.Join(bytes.Fields(src), nil)) }
