package json_test

import (
	"strings"
	"testing"

	"github.com/hcl/hcl/json"
)

// Each shape's cost in bytes a second must not depend on its size.
func BenchmarkParse(b *testing.B) {
	shapes := []struct{ name, item string }{
		{"indented", layouts(b)[1]},
		{"one-line", `{"k":["é",1]}`},
		{"errors-on-one-line", `{"k" x}`},
	}
	for _, shape := range shapes {
		for _, size := range []struct {
			name  string
			bytes int
		}{{"50kB", 50e3}, {"500kB", 500e3}} {
			src := []byte("[" + strings.Repeat(shape.item+",", size.bytes/len(shape.item)) + "{}]")
			b.Run(shape.name+"/"+size.name, func(b *testing.B) {
				b.SetBytes(int64(len(src)))
				for b.Loop() {
					json.Parse(src, "f")
				}
			})
		}
	}
}

func BenchmarkDecode(b *testing.B) {
	body := mustParse(b, `{"name": "web:${s}", "port": [80, 443], "service": {"a": {"env": {"K": "v"}, "weight": 0.5}}}`).Body
	for b.Loop() {
		content, _ := body.Content(schema)
		attrs, _ := content.Blocks[0].Body.JustAttributes()
		for _, attr := range attrs {
			attr.Expr.Value(scope)
		}
		for _, attr := range content.Attributes {
			attr.Expr.Value(scope)
		}
	}
}
