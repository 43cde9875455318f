package suggest_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/hcl/hcl/internal/suggest"
)

func TestName(t *testing.T) {
	names := []string{"timeout", "for", "if", "posts", "ports", "x", strings.Repeat("n", 200)}
	for given, want := range map[string]string{
		"timeuot":                "timeout",
		"TIMEOUT":                "timeout",
		"fi":                     "if",
		"pots":                   "ports",
		"timeout":                "",
		"y":                      "",
		"unrelated":              "",
		strings.Repeat("n", 201): "",
	} {
		if got := suggest.Name(given, slices.Values(names)); got != want {
			t.Errorf("%q: got %q, want %q", given, got, want)
		}
	}
}

func TestHint(t *testing.T) {
	names := slices.Values([]string{"port"})
	if got := suggest.Hint("prot", names) + suggest.Hint("other", names); got != ` Did you mean "port"?` {
		t.Errorf("got %q", got)
	}
}
