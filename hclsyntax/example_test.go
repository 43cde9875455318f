package hclsyntax_test

import (
	"fmt"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/zclconf/go-cty/cty"
)

func ExampleParseExpression() {
	expr, _ := hclsyntax.ParseExpression([]byte(`"${host}:${8000 + 80}"`), "inline", hcl.InitialPos)
	ctx := &hcl.EvalContext{Variables: map[string]cty.Value{"host": cty.StringVal("example.com")}}
	v, _ := expr.Value(ctx)
	fmt.Println(v.AsString())
	// Output: example.com:8080
}

// Each mistake is reported once, and the rest of the file is still read.
func ExampleParseConfig() {
	src := []byte("name = \"web\nport = 80\nzones = [1 2]\n")
	file, diags := hclsyntax.ParseConfig(src, "app.hcl", hcl.InitialPos)
	for _, d := range diags {
		fmt.Println(d.Subject, d.Code, d.Summary)
	}
	attrs, _ := file.Body.JustAttributes()
	fmt.Println(len(attrs), "attributes")
	// Output:
	// app.hcl:1,8-12 1021 Invalid multi-line string
	// app.hcl:3,12-13 1220 Missing item separator
	// 3 attributes
}

func ExampleOptions() {
	_, diags := hclsyntax.Options{MaxDepth: 2}.ParseExpression([]byte("[[[1]]]"), "inline", hcl.InitialPos)
	fmt.Println(diags[0].Summary)
	// Output: Nesting too deep
}

func ExampleLexConfig() {
	tokens, _ := hclsyntax.LexConfig([]byte("a = 1 # one"), "inline", hcl.InitialPos)
	for _, token := range tokens {
		fmt.Printf("%v %q\n", token.Type, token.Bytes)
	}
	// Output:
	// TokenIdent "a"
	// TokenEqual "="
	// TokenNumberLit "1"
	// TokenComment "# one"
	// TokenEOF ""
}
