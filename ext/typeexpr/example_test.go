package typeexpr_test

import (
	"fmt"
	"log"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/typeexpr"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/zclconf/go-cty/cty"
)

func Example() {
	src := `object({ host = string, port = optional(number, 80) })`
	expr, _ := hclsyntax.ParseExpression([]byte(src), "type.hcl", hcl.InitialPos)
	ty, defaults, diags := typeexpr.TypeConstraintWithDefaults(expr)
	if diags.HasErrors() {
		log.Fatal(diags)
	}
	fmt.Println(typeexpr.TypeString(ty))

	given := cty.ObjectVal(map[string]cty.Value{"host": cty.StringVal("example.com")})
	server, err := hcl.CtyRules.Convert(defaults.Apply(given), ty)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(server.GetAttr("port").AsBigFloat())
	// Output:
	// object({host=string,port=optional(number)})
	// 80
}
