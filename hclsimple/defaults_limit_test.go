package hclsimple_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsimple"
)

// Filled in before they are paid for, the defaults would take gigabytes.
func TestAVariablesDefaultsArePaidForAsTheyAreFilledIn(t *testing.T) {
	var attrs strings.Builder
	for i := range 2000 {
		fmt.Fprintf(&attrs, "a%d = optional(bool, true),", i)
	}
	src := fmt.Sprintf("variable \"v\" {\ntype = list(object({%s}))\ndefault = [for i in range(10000) : {}]\n}\n", &attrs)
	loader := hclsimple.Loader{FS: fstest.MapFS{"in.hcl": {Data: []byte(src)}}, VariableBlocks: true, MaxValueSize: 16 << 20}
	var err error
	allocations := testing.AllocsPerRun(1, func() { err = loader.Load(new(struct{}), "in.hcl") })
	var diags hcl.Diagnostics
	if !errors.As(err, &diags) || diags[0].Code != 4011 || allocations > 200_000 {
		t.Errorf("got %v after %.0f allocations", err, allocations)
	}
}
