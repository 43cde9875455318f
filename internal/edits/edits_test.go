package edits_test

import (
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/edits"
)

func TestAnInsertionMayStartWhereAReplacementDoes(t *testing.T) {
	at := func(start, end int, text string) hcl.Edit {
		return hcl.Edit{Range: hcl.Range{Start: hcl.Pos{Byte: start}, End: hcl.Pos{Byte: end}}, NewText: text}
	}
	if got := string(edits.Apply([]byte("a = 1"), []hcl.Edit{at(4, 5, "2"), at(4, 4, "-")})); got != "a = -2" {
		t.Errorf("got %q", got)
	}
}
