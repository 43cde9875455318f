package hclwrite

import (
	"bytes"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/diag"
)

// These are for the author of the program, not of the file, so they come without
// a position.
var (
	errName = diag.Error(1801, "Invalid name",
		`%[1]q cannot name %[2]s. A name starts with a letter or "_", and goes on with letters, digits, "_" or "-".`)
	errValue = diag.Error(1802, "Value cannot be written",
		"The value, or a part of it, %[1]s. %[2]s")
	errNotExpression = diag.Error(1803, "Invalid expression",
		"The tokens %[1]q do not spell one expression. %[2]s")
	errTraversal = diag.Error(1804, "Traversal cannot be written",
		"The traversal is not a reference: %[1]s.")
	errBlockInItself = diag.Error(1805, "Block inside itself",
		"The %[1]q block cannot be added to a body that it contains. Add a new block, or one from a second parse of the file.")
	errRename = diag.Error(1806, "Invalid rename",
		"The names %[1]q cannot be changed to %[2]q: %[3]s.")
	errWrongShape = diag.Error(1807, "Wrong kind of expression",
		"This edit needs an expression that is written as %[1]s, %[2]s. Set the whole value instead.")
	errNoElement = diag.Error(1808, "Invalid index",
		"There is no element %[1]d in a tuple of length %[2]d. To add one, use AppendElement.")
	errValueTooLarge = diag.Error(4061, "Value too large to write",
		"Written out, this value passes the limit of %[1]d bytes, where a token counts as at least 16. To raise it, use NewExpressionLiteral on Options with a larger MaxBytes.")
)

// These are about a file.
var (
	errJSON = diag.Error(1820, "Argument or block definition required",
		"JSON is not formatted or edited, only HCL's native syntax. Use a tool for JSON on this file, such as jq.")
	errTooMuchPadding = diag.Error(4060, "Formatted text too large",
		"Indenting and aligning this file would take more spaces than the limit of %[1]d.").Of(budget.Bytes)
)

func notExpression(text []byte, why string) *hcl.Diagnostic {
	return errNotExpression.New(diag.Clip(string(bytes.TrimSpace(text))), why)
}
