package hclparse_test

import (
	"fmt"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclparse"
)

func Example() {
	parser := hclparse.NewParser()
	base, _ := parser.ParseHCL([]byte(`port = 80`), "base.hcl")
	site, _ := parser.ParseJSON([]byte(`{"port": 8080}`), "site.json")

	// The parser has the source of whichever file a diagnostic points into.
	_, diags := hcl.MergeFiles([]*hcl.File{base, site}).JustAttributes()
	for _, d := range diags {
		src := parser.Sources()[d.Subject.Filename]
		fmt.Printf("%s: %s: %s\n", d.Subject, d.Summary, d.Subject.SliceBytes(src))
	}
	// Output: site.json:1,2-8: Duplicate argument: "port"
}
