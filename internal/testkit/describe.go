package testkit

import (
	"fmt"
	"strings"

	"github.com/hcl/hcl"
)

// Describe lists diagnostics a line each, with their codes and edits.
func Describe(diags hcl.Diagnostics) string {
	var text strings.Builder
	for _, d := range diags {
		severity := "error"
		if d.Severity == hcl.DiagWarning {
			severity = "warning"
		}
		fmt.Fprintf(&text, "%s %d: %v\n", severity, d.Code, d)
		for _, edit := range d.Edits {
			fmt.Fprintf(&text, "  edit %v: %q\n", edit.Range, edit.NewText)
		}
	}
	return text.String()
}
