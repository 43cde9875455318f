package json_test

import (
	"fmt"
	"log"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/json"
	"github.com/zclconf/go-cty/cty"
)

func Example() {
	src := `{"service": {"web": {"port": "${base + 80}"}}}`
	file, diags := json.Parse([]byte(src), "app.json")
	if diags.HasErrors() {
		log.Fatal(diags)
	}

	// Only the schema says that "web" is a label rather than an attribute.
	content, diags := file.Body.Content(&hcl.BodySchema{
		Blocks: []hcl.BlockHeaderSchema{{Type: "service", LabelNames: []string{"name"}}},
	})
	if diags.HasErrors() {
		log.Fatal(diags)
	}
	service := content.Blocks[0]
	attrs, _ := service.Body.JustAttributes()

	ctx := &hcl.EvalContext{Variables: map[string]cty.Value{"base": cty.NumberIntVal(8000)}}
	port, _ := attrs["port"].Expr.Value(ctx)
	text, _ := attrs["port"].Expr.Value(nil)
	fmt.Println(service.Labels, port.AsBigFloat(), text.AsString())
	// Output: [web] 8080 ${base + 80}
}

func ExampleParse_mistakes() {
	_, diags := json.Parse([]byte(`{"hosts": ["a", "b",], "debug": True}`), "app.json")
	for _, d := range diags {
		fmt.Println(d)
	}
	// Output:
	// app.json:1,20-21: Trailing comma in array; JSON allows no comma after the last element. Delete it.
	// app.json:1,33-37: Invalid JSON keyword; In JSON, True is written true.
}
