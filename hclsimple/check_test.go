package hclsimple_test

import (
	"strings"
	"testing"
	"testing/fstest"

	"github.com/hcl/hcl/gohcl"
	"github.com/hcl/hcl/hclsimple"
)

// Check computes only the blocks that are read, so it must see every way of reading one.
func TestCheckFollowsEveryReferenceToABlock(t *testing.T) {
	type config struct {
		X       any `hcl:"x,optional"`
		Targets map[string]struct {
			Size int `hcl:"size"`
		} `hcl:"target,block,ref"`
	}
	for _, c := range []struct{ name, text string }{
		{"b.hcl", `x = target.é.absent`},
		{"b.hcl", "x = target.e\u0301.absent"},
		{"b.hcl", `x = target["é"].absent`},
		{"b.hcl", `x = [for t in target : t.absent]`},
		{"b.hcl", `locals { y = target.é.absent }`},
		{"b.hcl", `target "b" { size = target.é.absent }`},
		{"b.json", `{"x": "${target.é.absent}"}`},
	} {
		files := fstest.MapFS{"a.hcl": {Data: []byte(`target "é" { size = 1 }`)}, c.name: {Data: []byte(c.text)}}
		if err := (hclsimple.Loader{FS: files}).Check(new(config), "."); err == nil || !strings.Contains(err.Error(), `"absent"`) {
			t.Errorf("%s: got %v", c.text, err)
		}
	}
}

func TestCheckAndLoadAgreeOnWhereASecretMayGo(t *testing.T) {
	type config struct {
		Text   string          `hcl:"text,optional"`
		Secret gohcl.Secret    `hcl:"secret,optional"`
		Flags  map[string]bool `hcl:"flags,optional"`
		Size   *Size           `hcl:"size"`
	}
	for src, isExposed := range map[string]bool{
		`text = "x${key}"`:              true,
		`text = "x"`:                    false,
		`secret = "x${key}"`:            false,
		`flags = { set = key != "" }`:   false,
		`size = { cpu = 1, key = key }`: false,
	} {
		loader := hclsimple.Loader{
			FS:        fstest.MapFS{"a.hcl": {Data: []byte(src)}},
			Variables: map[string]any{"key": gohcl.NewSecret("hunter2")},
		}
		for _, err := range []error{loader.Load(new(config), "."), loader.Check(new(config), ".")} {
			if (err != nil) != isExposed || isExposed && !strings.Contains(err.Error(), "comes from a secret") {
				t.Errorf("%s: got %v", src, err)
			}
		}
	}
}

func TestCheckKeepsTheWarningsAboutADefault(t *testing.T) {
	const src = `variable "v" { default = { a = 1, a = 2 } }`
	doc, err := hclsimple.Loader{VariableBlocks: true}.OpenSource("a.hcl", []byte(src))
	if err == nil {
		err = doc.Check(new(struct{}))
	}
	if err != nil {
		t.Fatal(err)
	}
	if warnings := doc.Warnings(); len(warnings) != 1 || warnings[0].Summary != "Duplicate object key" {
		t.Errorf("got %v", warnings)
	}
}
