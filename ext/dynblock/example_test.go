package dynblock_test

import (
	"fmt"
	"log"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/dynblock"
	"github.com/hcl/hcl/hcldec"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/zclconf/go-cty/cty"
)

func Example() {
	const src = `
dynamic "listener" {
  for_each = { web = 80, admin = 9000 }
  content {
    address = "${listener.key}:${listener.value}"
  }
}
`
	file, diags := hclsyntax.ParseConfig([]byte(src), "app.hcl", hcl.InitialPos)
	if diags.HasErrors() {
		log.Fatal(diags)
	}
	spec := &hcldec.BlockListSpec{TypeName: "listener", Nested: &hcldec.AttrSpec{Name: "address", Type: cty.String}}

	addresses, diags := hcldec.Decode(dynblock.Expand(file.Body, nil), spec, nil)
	if diags.HasErrors() {
		log.Fatal(diags)
	}
	for _, address := range addresses.AsValueSlice() {
		fmt.Println(address.AsString())
	}
	// Output:
	// admin:9000
	// web:80
}
