package source_test

import (
	"testing"

	"github.com/hcl/hcl/internal/source"
)

func TestSwallowedLines(t *testing.T) {
	diags := source.SwallowedLines("f", []byte("# né\ra = 1\r"))
	if len(diags) != 1 || diags[0].Code != 1403 || diags[0].Subject.String() != "f:1,5-6" {
		t.Errorf("got %v", diags)
	}
	for _, src := range []string{"", "# one line\r", "# note\r\na = 1\r\n"} {
		if diags := source.SwallowedLines("f", []byte(src)); len(diags) > 0 {
			t.Errorf("%q: %v", src, diags)
		}
	}
}
