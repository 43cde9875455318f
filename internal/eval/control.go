package eval

import (
	"fmt"
	"strings"

	"github.com/hcl/hcl"
	"github.com/zclconf/go-cty/cty/function"
	"github.com/zclconf/go-cty/cty/function/stdlib"
)

// Control names a function that the native syntax's evaluator carries out itself,
// from the expressions of its arguments.
type Control uint8

// The controls. The zero Control is that of every other function.
const (
	Try Control = iota + 1
	Can
	Merge
)

// ControlOf returns the Control of one of go-cty's functions.
func ControlOf(f function.Function) Control {
	if f == stdlib.MergeFunc {
		return Merge
	}
	return 0
}

// AllFailed is the error of a call to try: the diagnostics of each argument.
type AllFailed []hcl.Diagnostics

// Error lists the first error of the first few arguments.
func (failures AllFailed) Error() string {
	const maxListed = 5
	var text strings.Builder
	text.WriteString("every alternative has an error")
	for i, diags := range failures[:min(len(failures), maxListed)] {
		fmt.Fprintf(&text, "\n  %d. %.300s", i+1, diags.Errs()[0])
	}
	if len(failures) > maxListed {
		fmt.Fprintf(&text, "\n  and %d more", len(failures)-maxListed)
	}
	return text.String()
}
