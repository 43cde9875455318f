package hclwrite_test

import (
	"fmt"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/hclwrite"
	"github.com/zclconf/go-cty/cty"
)

func parse(t testing.TB, src string) *hclwrite.File {
	t.Helper()
	file, diags := hclwrite.ParseConfig([]byte(src), "in.hcl", hcl.InitialPos)
	if diags.HasErrors() {
		t.Fatalf("%v in:\n%s", diags, src)
	}
	return file
}

// expr parses an expression that is known to be valid.
func expr(src string) *hclwrite.Expression {
	e, diags := hclwrite.ParseExpression([]byte(src), "", hcl.InitialPos)
	if diags.HasErrors() {
		panic(diags)
	}
	return e
}

// read parses text that hclwrite wrote, as its next reader would.
func read(t testing.TB, src []byte) *hclsyntax.Body {
	t.Helper()
	file, diags := hclsyntax.ParseConfig(src, "out.hcl", hcl.InitialPos)
	if diags.HasErrors() {
		t.Fatalf("%v in:\n%s", diags, src)
	}
	return file.Body.(*hclsyntax.Body)
}

// readValue returns the value of attribute a in src.
func readValue(t testing.TB, src []byte) cty.Value {
	t.Helper()
	val, diags := read(t, src).Attributes["a"].Expr.Value(nil)
	if diags.HasErrors() {
		t.Fatalf("%v in:\n%s", diags, src)
	}
	return val
}

// tokensOf lists the type and text of each token in src.
func tokensOf(src []byte) (list []string) {
	tokens, _ := hclsyntax.LexConfig(src, "", hcl.InitialPos)
	for _, token := range tokens {
		list = append(list, fmt.Sprintf("%c%s", token.Type, token.Bytes))
	}
	return list
}

func text(node interface {
	BuildTokens(hclwrite.Tokens) hclwrite.Tokens
}) string {
	return string(node.BuildTokens(nil).Bytes())
}

func want[T comparable](t testing.TB, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s:\n got %#v\nwant %#v", what, got, want)
	}
}
