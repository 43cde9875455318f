package testkit

import (
	"fmt"
	"strings"

	"github.com/hcl/hcl"
	"github.com/zclconf/go-cty/cty"
)

// Results evaluates each line of src, and lists it with its value and
// diagnostics. Lines that start with # are copied.
func Results(src []byte, evaluate func(line string) (cty.Value, hcl.Diagnostics)) string {
	var text strings.Builder
	for line := range strings.Lines(string(src)) {
		line = strings.TrimSpace(line)
		if line == "" || line[0] == '#' {
			fmt.Fprintln(&text, line)
			continue
		}
		v, diags := evaluate(line)
		fmt.Fprintf(&text, "%s  →  %s%s\n", line, Spell(v), bounds(v))
		for report := range strings.Lines(Describe(diags)) {
			text.WriteString("    " + report)
		}
	}
	return text.String()
}

// bounds spells the refinements of an unknown value that [Spell] leaves out.
func bounds(v cty.Value) string {
	v, _ = v.Unmark()
	if v.IsKnown() {
		return ""
	}
	_, refinements, _ := strings.Cut(v.GoString(), ".Refine()")
	return boundsText.Replace(refinements)
}

var boundsText = strings.NewReplacer(".NotNull()", "", ".NewValue()", "", "cty.NumberIntVal", "")
