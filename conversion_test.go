package hcl_test

import (
	"fmt"

	"github.com/hcl/hcl"
	"github.com/zclconf/go-cty/cty"
)

func ExampleConversionRules_Safety() {
	names := cty.List(cty.String)
	pair := cty.Tuple([]cty.Type{cty.String, cty.String})
	fmt.Println(hcl.ModelRules.Safety(pair, names))
	fmt.Println(hcl.ModelRules.Safety(names, pair))
	fmt.Println(hcl.CtyRules.Safety(names, pair))
	// Output:
	// safe
	// unsafe
	// none
}

func ExampleConversionRules_Unify() {
	server := cty.ObjectVal(map[string]cty.Value{"host": cty.StringVal("h"), "port": cty.NumberIntVal(80)})
	for _, rules := range []hcl.ConversionRules{hcl.CtyRules, hcl.ModelRules} {
		common, _ := rules.Unify(server.Type(), cty.EmptyObject)
		converted, _ := rules.Convert(server, common)
		fmt.Printf("%s with port %#v\n", common.FriendlyName(), converted.AsValueMap()["port"])
	}
	// Output:
	// map of string with port cty.StringVal("80")
	// object with port cty.NumberIntVal(80)
}
