package hclsimple_test

import (
	"fmt"
	"testing"
	"testing/fstest"

	"github.com/hcl/hcl/hclsimple"
)

// BenchmarkLoad shows what it costs to need the whole tree: the same 1,000 blocks
// load directly, under an override, and as blocks that may be referred to.
func BenchmarkLoad(b *testing.B) {
	type service struct {
		Host   string `hcl:"host"`
		Port   int    `hcl:"port"`
		Public bool   `hcl:"public"`
	}
	type literal struct {
		Services map[string]service `hcl:"service,block"`
	}
	type referable struct {
		Services map[string]service `hcl:"service,block,ref"`
	}
	var src []byte
	for i := range 1000 {
		src = fmt.Appendf(src, "service \"s%d\" {\n  host   = \"h%[1]d\"\n  port   = %[1]d\n  public = true\n}\n", i)
	}
	files := fstest.MapFS{"main.hcl": {Data: src}, "empty.hcl": {}}

	b.Run("direct", loading[literal](hclsimple.Loader{FS: files}))
	b.Run("override", loading[literal](hclsimple.Loader{FS: files, Overrides: []string{"empty.hcl"}}))
	b.Run("ref", loading[referable](hclsimple.Loader{FS: files}))
}

func loading[Config any](loader hclsimple.Loader) func(*testing.B) {
	return func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			if err := loader.Load(new(Config), "main.hcl"); err != nil {
				b.Fatal(err)
			}
		}
	}
}
