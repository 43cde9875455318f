package hclwrite_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/hcl/hcl/hclwrite"
)

func value(change func(*hclwrite.Expression)) edit {
	return func(b *hclwrite.Body) { change(b.GetAttribute("a").Expr()) }
}

func TestObjectItems(t *testing.T) {
	setItem := func(key, src string) edit { return value(func(e *hclwrite.Expression) { e.SetItem(key, expr(src)) }) }
	removeItem := func(key string) edit { return value(func(e *hclwrite.Expression) { e.RemoveItem(key) }) }
	testEdits(t, []editCase{
		{"replace", "a = {\n# c\n\"k\" : 1, # d\n}", setItem("k", "2"), "a = {\n  # c\n  \"k\" : 2, # d\n}"},
		{"replace a repeated key", "a = { k = 1, k = 2 }", setItem("k", "3"), "a = { k = 1, k = 3 }"},
		{"add to none", "a = {}", setItem("for", "1"), "a = {\n  \"for\" = 1\n}"},
		{"add on the line", "a = { k = 1 /* c */ }", setItem("${x}", "2"), `a = { k = 1, /* c */ "$${x}" = 2 }`},
		{"add a line", "a = {\nk = 1 # c\n# end\n}", setItem("n", "2"), "a = {\n  k = 1 # c\n  n = 2\n  # end\n}"},
		{"add a line with a comma", "a = {\nk = 1,\n}", setItem("n", "2"), "a = {\n  k = 1,\n  n = 2,\n}"},
		{"heredoc", "a = {\nk = 1, # c\nn = 2\n}", setItem("k", heredoc), "a = {\n  # c\n  k = <<E\nx\nE\n  n = 2\n}"},
		{"nested", "a = { o = { k = [] } }", value(func(e *hclwrite.Expression) { e.Item("o").Item("k").AppendElement(e) }), "a = { o = { k = [{ o = { k = [] } }] } }"},
		{"remove a line", "a = {\n# loose\n\n# c\nk = 1 # d\nn = 2\n}", removeItem("k"), "a = {\n  # loose\n\n  n = 2\n}"},
		{"remove repeats", "a = { k = 1, n = 2, k = 3 }", removeItem("k"), "a = { n = 2 }"},
		{"remove from the end of a line", "a = {\nn = 1, k = 2\nm = 3\n}", removeItem("k"), "a = {\n  n = 1\n  m = 3\n}"},
		{"remove before for", "a = { k = 1, for = 2 }", removeItem("k"), `a = { "for" = 2 }`},
		{"remove before a computed for", "a = { k = 1, for[0] = 2 }", removeItem("k"), `a = { (for[0]) = 2 }`},
		{"in one token", "", all(setRaw("a", "{k=1}"), setItem("k", "2")), "a = { k = 2 }\n"},
	})

	object := expr(`{ b = 1, "a" : 2, (v) = 3, c ? d : e : 4, 5 = 5, b = 6, (null) = 7, "" = 8 }`)
	want(t, "keys", fmt.Sprintf("%q", object.Keys()), `["b" "a" "5" ""]`)
	want(t, "a repeated key", strings.TrimSpace(text(object.Item("b"))), "6")
	want(t, "a missing key", object.Item("v").Item("deeper"), nil)
	want(t, "removing a missing key", object.RemoveItem("v"), false)
}

func TestTupleElements(t *testing.T) {
	add := func(src string) edit { return value(func(e *hclwrite.Expression) { e.AppendElement(expr(src)) }) }
	setAt := func(i int, src string) edit {
		return value(func(e *hclwrite.Expression) { e.SetElement(i, expr(src)) })
	}
	removeAt := func(i int) edit { return value(func(e *hclwrite.Expression) { e.RemoveElement(i) }) }
	testEdits(t, []editCase{
		{"replace", "a = [1, /* c */ 2 +\n3]", setAt(1, "4"), "a = [1, /* c */ 4]"},
		{"add on the line", "a = []", all(add("1"), add("2")), "a = [1, 2]"},
		{"add a line", "a = [\n1 # c\n]", add("2"), "a = [\n  1, # c\n  2,\n]"},
		{"add after a heredoc", "a = [\n" + heredoc + "]", add("2"), "a = [\n  <<E\nx\nE\n  ,\n  2,\n]"},
		{"heredoc and back", "a = [1, 2]", all(setAt(0, heredoc), setAt(0, "3")), "a = [3, 2]"},
		{"remove the last", "a = [1, 2]", removeAt(1), "a = [1]"},
		{"remove a line", "a = [\n1, # c\n\n# d\n2, # e\n]", removeAt(1), "a = [\n  1, # c\n\n]"},
		{"remove before for", "a = [1, for]", removeAt(0), "a = [(for)]"},
		{"remove nothing", "a = [1]", removeAt(1), "a = [1]"},
	})
}

func TestOtherExpressionsHaveNoItems(t *testing.T) {
	for _, src := range []string{"x", "[1][0]", "{}.a", "([])", "[for v in x : v]", "{ /* c */ for v in x : v => v }", "[] == []"} {
		if e := expr(src); e.Elements() != nil || e.Keys() != nil {
			t.Errorf("%s has items", src)
		}
	}
	if broken := hclwrite.NewExpressionRaw(hclwrite.TokensForIdentifier("{ = }")); broken.Keys() != nil || len(broken.Variables()) > 0 {
		t.Error("an invalid object has items or variables")
	}
}
