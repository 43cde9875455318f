package hcl_test

import (
	"fmt"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/zclconf/go-cty/cty"
)

// The three steps that the decoders take for you: parse, read a body by its
// schema, and evaluate.
func Example() {
	src := []byte(`greeting = "Hello, ${who}!"`)
	file, diags := hclsyntax.ParseConfig(src, "app.hcl", hcl.InitialPos)
	if diags.HasErrors() {
		fmt.Println(diags)
		return
	}
	content, diags := file.Body.Content(&hcl.BodySchema{
		Attributes: []hcl.AttributeSchema{{Name: "greeting", Required: true}},
	})
	if diags.HasErrors() {
		fmt.Println(diags)
		return
	}
	ctx := &hcl.EvalContext{Variables: map[string]cty.Value{"who": cty.StringVal("world")}}
	greeting, _ := content.Attributes["greeting"].Expr.Value(ctx)
	fmt.Println(greeting.AsString())
	// Output: Hello, world!
}
