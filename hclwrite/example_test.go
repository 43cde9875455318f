package hclwrite_test

import (
	"fmt"
	"log"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclwrite"
	"github.com/zclconf/go-cty/cty"
)

func Example() {
	src := []byte(`service "web" {
  port = 80 # the public one
  tags = { team = "shop" }
}
`)
	file, diags := hclwrite.ParseConfig(src, "app.hcl", hcl.InitialPos)
	if diags.HasErrors() {
		log.Fatal(diags)
	}
	web := file.Body().FirstMatchingBlock("service", []string{"web"}).Body()
	web.SetAttributeValue("port", cty.NumberIntVal(443))
	web.GetAttribute("tags").Expr().SetItem("tier", hclwrite.NewExpressionLiteral(cty.StringVal("front")))

	replicas, _ := hclwrite.ParseExpression([]byte("var.zones * 2"), "", hcl.InitialPos)
	web.SetAttributeExpr("replicas", replicas).SetLeadComments("Two in each zone.")

	fmt.Printf("%s", file.Bytes())
	// Output:
	// service "web" {
	//   port = 443 # the public one
	//   tags = { team = "shop", tier = "front" }
	//   # Two in each zone.
	//   replicas = var.zones * 2
	// }
}

func ExampleNewEmptyFile() {
	file := hclwrite.NewEmptyFile()
	job := file.Body().AppendNewBlock("job", []string{"backup"}).Body()
	job.SetAttributeValue("retries", cty.NumberIntVal(3))
	job.SetAttributeExpr("script", hclwrite.NewExpressionHeredoc("cd ${HOME}\ntar cf backup.tar data\n"))
	fmt.Printf("%s", file.Bytes())
	// Output:
	// job "backup" {
	//   retries = 3
	//   script  = <<EOT
	// cd $${HOME}
	// tar cf backup.tar data
	// EOT
	// }
}

func ExampleFormat() {
	fmt.Printf("%s", hclwrite.Format([]byte("cache{\nsize=2*64\nttl=\"5m\"\n}\n")))
	// Output:
	// cache {
	//   size = 2 * 64
	//   ttl  = "5m"
	// }
}

func ExampleFile_BytesKeepingLayout() {
	file, _ := hclwrite.ParseConfig([]byte("host=\"a\"\nport=80\n"), "app.hcl", hcl.InitialPos)
	file.Body().SetAttributeValue("port", cty.NumberIntVal(443))
	fmt.Printf("%s", file.BytesKeepingLayout())
	// Output:
	// host="a"
	// port = 443
}

func ExampleFile_Diagnostics() {
	file := hclwrite.NewEmptyFile()
	file.Body().SetAttributeValue("my key", cty.True)
	if diags := file.Diagnostics(); diags.HasErrors() {
		fmt.Println(diags[0].Summary) // and the file is still empty
	}
	// Output: Invalid name
}
