package hcled_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hcled"
	"github.com/hcl/hcl/hclsyntax"
)

const config = `region = "eu"

service "web" {
  health {
    port = 80
  }
}
`

func Example() {
	file, _ := hclsyntax.ParseConfig([]byte(config), "app.hcl", hcl.InitialPos)
	offset := strings.Index(config, "port")

	fmt.Println(hcled.ContextString(file, offset))
	fmt.Println(hcled.ContextDefRange(file, offset))
	// Output:
	// service "web"
	// app.hcl:3,1-14
}

func TestNoContext(t *testing.T) {
	parsed, _ := hclsyntax.ParseConfig([]byte(config), "app.hcl", hcl.InitialPos)
	for name, test := range map[string]struct {
		file   *hcl.File
		offset int
	}{
		"outside any block": {parsed, 0},
		"past the end":      {parsed, 1000},
		"no Nav":            {&hcl.File{Body: parsed.Body}, strings.Index(config, "port")},
	} {
		header, rng := hcled.ContextString(test.file, test.offset), hcled.ContextDefRange(test.file, test.offset)
		if header != "" || rng != parsed.Body.MissingItemRange() {
			t.Errorf("%s: got %q at %v", name, header, rng)
		}
	}
}
