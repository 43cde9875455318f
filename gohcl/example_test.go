package gohcl_test

import (
	"errors"
	"fmt"
	"log"
	"net/netip"
	"os"
	"time"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/gohcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/hclwrite"
	"github.com/zclconf/go-cty/cty"
)

func ExampleUnmarshal() {
	type Route struct {
		Upstream netip.AddrPort `hcl:"upstream"`
		Timeout  time.Duration  `hcl:"timeout,optional" default:"30s"`
	}
	var config struct {
		Routes map[string]Route  `hcl:"route,block"`
		Env    map[string]string `hcl:"env,block"`
	}
	err := gohcl.Unmarshal([]byte(`
		route "/api" { upstream = "192.0.2.1:8080" }
		env { MODE = "live" }
	`), &config)
	fmt.Println(config.Routes, config.Env, err)
	// Output: map[/api:{192.0.2.1:8080 30s}] map[MODE:live] <nil>
}

func ExampleUnmarshal_error() {
	var config struct {
		Ports []uint16 `hcl:"ports"`
	}
	fmt.Println(gohcl.Unmarshal([]byte(`ports = [80, 80800, 443]`), &config))
	// Output:
	// error[2501]: Unsuitable value type
	//  --> <input>:1:14
	//   |
	// 1 | ports = [80, 80800, 443]
	//   |              ^^^^^
	//   = The value of ports[1] must be a whole number from 0 to 65535, not 80800.
}

type Pool struct {
	Min int `hcl:"min,optional" default:"1"`
	Max int `hcl:"max"`
}

func (p Pool) Validate() error {
	if p.Min > p.Max {
		return errors.New("min is above max")
	}
	return nil
}

func ExampleUnmarshal_validate() {
	var config struct {
		Pool Pool `hcl:"pool,block"`
	}
	var diags hcl.Diagnostics
	if errors.As(gohcl.Unmarshal([]byte(`pool { max = 0 }`), &config), &diags) {
		fmt.Println(diags[0])
	}
	// Output: <input>:1,1-5: Invalid configuration; The block pool is not valid: min is above max.
}

func ExampleUnmarshalBody() {
	file, diags := hclsyntax.ParseConfig([]byte(`max = 2 * cpus`), "pool.hcl", hcl.InitialPos)
	if diags.HasErrors() {
		log.Fatal(diags)
	}
	ctx := &hcl.EvalContext{Variables: map[string]cty.Value{"cpus": cty.NumberIntVal(4)}}
	var pool Pool
	if diags := gohcl.UnmarshalBody(file.Body, ctx.WithOptions(hcl.EvalOptions{Strict: true}), &pool); diags.HasErrors() {
		log.Fatal(diags)
	}
	fmt.Printf("%+v\n", pool)
	// Output: {Min:1 Max:8}
}

// A Mode is written as a bare word.
type Mode string

func (m *Mode) UnmarshalHCL(expr hcl.Expression, _ *hcl.EvalContext) error {
	if *m = Mode(hcl.ExprAsKeyword(expr)); *m != "read" && *m != "write" {
		return errors.New("write read or write, without quotes")
	}
	return nil
}

func ExampleUnmarshaler() {
	var grant struct {
		Modes []Mode `hcl:"modes"`
	}
	err := gohcl.Unmarshal([]byte(`modes = [read, write]`), &grant)
	fmt.Println(grant.Modes, err)
	// Output: [read write] <nil>
}

func ExampleMarshal() {
	type Job struct {
		Every time.Duration `hcl:"every"`
		Args  []string      `hcl:"args,omitempty"`
	}
	src, err := gohcl.Marshal(struct {
		Jobs map[string]Job `hcl:"job,block"`
	}{map[string]Job{"sweep": {Every: time.Hour}, "backup": {24 * time.Hour, []string{"--full"}}}})
	if err != nil {
		log.Fatal(err)
	}
	os.Stdout.Write(src)
	// Output:
	// job "backup" {
	//   every = "24h0m0s"
	//   args  = ["--full"]
	// }
	//
	// job "sweep" {
	//   every = "1h0m0s"
	// }
}

func ExampleEncodeAsBlock() {
	type User struct {
		Name  string `hcl:"name,label"`
		Admin bool   `hcl:"admin"`
	}
	file := hclwrite.NewEmptyFile()
	file.Body().AppendBlock(gohcl.EncodeAsBlock(User{"root", true}, "user"))
	file.WriteTo(os.Stdout)
	// Output:
	// user "root" {
	//   admin = true
	// }
}
