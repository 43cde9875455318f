package locals_test

import (
	"fmt"
	"log"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/locals"
	"github.com/hcl/hcl/gohcl"
	"github.com/hcl/hcl/hclsyntax"
)

func Example() {
	file, diags := hclsyntax.ParseConfig([]byte(`
		endpoint = local.url

		locals {
			url  = "https://${local.host}/"
			host = "example.com"
		}
	`), "app.hcl", hcl.InitialPos)

	definitions, rest, readDiags := locals.Read(file.Body)
	ctx, evalDiags := locals.Evaluate(definitions, nil)
	if diags = diags.Extend(readDiags).Extend(evalDiags); diags.HasErrors() {
		log.Fatal(diags)
	}

	var config struct {
		Endpoint string `hcl:"endpoint"`
	}
	if diags := gohcl.UnmarshalBody(rest, ctx, &config); diags.HasErrors() {
		log.Fatal(diags)
	}
	fmt.Println(config.Endpoint)
	// Output: https://example.com/
}
