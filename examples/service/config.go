package main

import (
	"errors"
	"fmt"
	"log/slog"
	"net/netip"
	"net/url"
	"strconv"
	"strings"
	"time"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/gohcl"
	"github.com/hcl/hcl/hclsimple"
)

const version = "1.0"

// load reads the configuration at path, and lays any overrides over it.
func load(path string, overrides ...string) (*Config, error) {
	config := new(Config)
	return config, hclsimple.Loader{
		Overrides: overrides,
		Variables: map[string]any{"build": map[string]string{"version": version}, "kibibyte": 1 << 10},
		Env:       []string{"SHOP_*"},
		Strict:    true,
	}.Load(config, path)
}

// Config is the whole configuration.
type Config struct {
	Name string `hcl:"name"`
	Network
	Log     Log                         `hcl:"log,block,optional"`
	Headers map[string]string           `hcl:"headers,block"`
	Routes  map[Method]map[string]Route `hcl:"route,block"` // by method, then path
}

// Network is embedded, so its attributes stand at the top of the file.
type Network struct {
	Listen  netip.AddrPort `hcl:"listen"`
	Allow   []netip.Prefix `hcl:"allow"`
	Timeout time.Duration  `hcl:"timeout,optional" default:"30s"`
	MaxBody Size           `hcl:"max_body,optional" default:"4KiB"`
}

// Log has its default even if the block is absent.
type Log struct {
	Level slog.Level `hcl:"level,optional" default:"info"`
}

// A Method is an HTTP method, as the first label of a route.
type Method string

// Validate is called for labels as for values.
func (m Method) Validate() error {
	if string(m) != strings.ToUpper(string(m)) {
		return errors.New("a method is written in capitals")
	}
	return nil
}

// A Route answers with a document or a redirect.
type Route struct {
	JSON     any      `hcl:"json,omitempty"`
	Redirect *url.URL `hcl:"redirect"`
	Cache    Cache    `hcl:"cache,optional"`
}

// Validate's error is shown at the route's block.
func (r Route) Validate() error {
	if (r.JSON == nil) == (r.Redirect == nil) {
		return errors.New("it needs either json or redirect")
	}
	return nil
}

// Cache is written as an object.
type Cache struct {
	MaxAge time.Duration `hcl:"max_age,optional" default:"10s"`
	Public bool          `hcl:"public,omitempty"`
}

// A Size is a number of bytes, or a string with a unit such as "4KiB".
type Size int64

// UnmarshalHCL implements [gohcl.Unmarshaler].
func (s *Size) UnmarshalHCL(expr hcl.Expression, ctx *hcl.EvalContext) error {
	var text string
	if diags := gohcl.DecodeExpression(expr, ctx, &text); diags.HasErrors() {
		return diags
	}
	digits := strings.TrimRight(text, "KMiB")
	unit := map[string]Size{"": 1, "KiB": 1 << 10, "MiB": 1 << 20}[text[len(digits):]]
	n, err := strconv.ParseUint(digits, 10, 32)
	if err != nil || unit == 0 {
		return fmt.Errorf("%q is not a size such as 512, \"4KiB\" or \"1MiB\"", text)
	}
	*s = Size(n) * unit
	return nil
}
