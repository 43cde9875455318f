package specfile_test

import (
	"fmt"
	"log"

	"github.com/hcl/hcl/hcldec"
	"github.com/hcl/hcl/hcldec/specfile"
	"github.com/hcl/hcl/hclparse"
)

func Example() {
	spec, diags := specfile.Load("../../examples/hcldec/service.hcldec")
	if diags.HasErrors() {
		log.Fatal(diags)
	}
	file, diags := hclparse.NewParser().ParseHCLFile("../../examples/hcldec/service.hcl")
	if diags.HasErrors() {
		log.Fatal(diags)
	}
	service, diags := hcldec.Decode(file.Body, spec.Spec, spec.Context())
	if diags.HasErrors() {
		log.Fatal(diags)
	}
	fmt.Println(service.GetAttr("name").AsString(), service.GetAttr("replicas").AsBigFloat())
	// Output: checkout 2
}
