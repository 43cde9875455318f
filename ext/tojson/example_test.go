package tojson_test

import (
	"fmt"
	"log"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/tojson"
	"github.com/hcl/hcl/hclsyntax"
)

func Example() {
	src := `
bucket "logs" {
  size = 2 * 3
  path = "s3://${team}/logs"
  tags = ["audit", upper(team)]
}`
	file, diags := hclsyntax.ParseConfig([]byte(src), "main.hcl", hcl.InitialPos)
	if diags.HasErrors() {
		log.Fatal(diags)
	}
	out, diags := tojson.File(file)
	if diags.HasErrors() {
		log.Fatal(diags)
	}
	fmt.Printf("%s\n", out)
	// Output: {"bucket":{"logs":[{"size":6,"path":"s3://${team}/logs","tags":["audit","${upper(team)}"]}]}}
}
