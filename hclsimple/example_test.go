package hclsimple_test

import (
	"fmt"
	"log"
	"net/netip"
	"testing/fstest"
	"time"

	"github.com/hcl/hcl/hclsimple"
)

func Example() {
	type Service struct {
		Listen  netip.AddrPort `hcl:"listen"`
		Workers int            `hcl:"workers,optional" default:"4"`
	}
	var config struct {
		Timeout  time.Duration      `hcl:"timeout"`
		Services map[string]Service `hcl:"service,block"`
	}
	if err := hclsimple.Load(&config, "testdata/app.hcl"); err != nil {
		log.Fatal(err)
	}
	fmt.Println(config.Timeout, config.Services["web"])
	// Output: 1m30s {127.0.0.1:8080 4}
}

func ExampleLoader() {
	files := fstest.MapFS{
		"conf.d/app.hcl": {Data: []byte(`
			locals { stage = env("APP_STAGE", "test") }
			name    = upper("${local.stage}-${host.name}")
			workers = 2 * host.cpus
		`)},
		"site.json": {Data: []byte(`{"workers": 1}`)},
	}
	var config struct {
		Name    string `hcl:"name"`
		Workers int    `hcl:"workers"`
	}
	loader := hclsimple.Loader{
		FS:        files,
		Overrides: []string{"site.json"},
		Variables: map[string]any{"host": map[string]any{"name": "oak", "cpus": 8}},
		Env:       []string{"APP_*"},
		Strict:    true,
	}
	if err := loader.Load(&config, "conf.d"); err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%+v\n", config)
	// Output: {Name:TEST-OAK Workers:1}
}

func ExampleDecode() {
	var config struct {
		Region string `hcl:"region"`
	}
	err := hclsimple.Decode("app.json", []byte(`{"region": "north"}`), nil, &config)
	fmt.Println(config.Region, err)
	// Output: north <nil>
}
