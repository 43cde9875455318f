package varref_test

import (
	"fmt"
	"log"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/varref"
	"github.com/hcl/hcl/hclsyntax"
)

func Example() {
	defaults, diags := varref.NewLayer("defaults", map[string]any{
		"prefix": "/usr/local",
		"bin":    "${prefix}/bin",
	})
	site, more := varref.ParseLayer([]byte(`{"prefix": "/opt"}`), "site.json")
	if diags = append(diags, more...); diags.HasErrors() {
		log.Fatal(diags)
	}
	scope := varref.NewScope(defaults, site)

	expr, _ := hclsyntax.ParseExpression([]byte(`"${bin}/cc"`), "build.hcl", hcl.InitialPos)
	variables, diags := scope.Variables(expr.Variables())
	if diags.HasErrors() {
		log.Fatal(diags)
	}
	compiler, _ := expr.Value(&hcl.EvalContext{Variables: variables})
	fmt.Println(compiler.AsString())
	// Output: /opt/bin/cc
}

func ExampleScope_Explain() {
	defaults, _ := varref.ParseLayer([]byte(`{"flags": ["-O2"]}`), "defaults.json")
	site, _ := varref.ParseLayer([]byte(`{"flags": ["@{next-value}", "-g"]}`), "site.json")

	step, _ := varref.NewScope(defaults, site).Explain("flags")
	fmt.Print(step)
	// Output:
	// Lookup flags = ["-O2", "-g"]  (from site.json:1,2, hiding defaults.json:1,2)
	//   ListEvalParts = ["-O2", "-g"]
	//     ListRefSpliceList @{next-value} = ["-O2"]
	//       Lookup flags = ["-O2"]  (from defaults.json:1,2)
	//         ListEvalParts = ["-O2"]
}
