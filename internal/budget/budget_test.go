package budget_test

import (
	"slices"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
)

func TestOptionsBecomeLimits(t *testing.T) {
	got := []int{
		budget.Or(0, 7), budget.Or(-1, 7), budget.Or(3, 7),
		budget.MaxDepth(0), budget.MaxDepth(5), budget.MaxDepth(1 << 30),
		budget.MaxTokens(0), budget.MaxTokens(100), budget.MaxTokens(128 << 20),
	}
	if want := []int{7, 7, 3, 10_000, 5, 100_000, 4 << 20, 4 << 20, 8 << 20}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// A child of nil makes JSON strings templates, so a child of its stand-in must too.
func TestAChildInheritsAllButLiteralOnly(t *testing.T) {
	parent := new(hcl.EvalContext)
	*budget.StateOf(parent) = budget.State{LiteralOnly: true, Concealed: true}
	if got := *budget.StateOf(parent.NewChild()); got != (budget.State{Concealed: true}) {
		t.Errorf("got %+v", got)
	}
}
