package eval

import "github.com/hcl/hcl/internal/diag"

var errDropped = diag.Error(3290, "Unsupported attribute",
	"The attribute %[1]q is not expected in this object, and would be ignored.%[2]s")

// hiddenName stands for the name of an attribute of a marked value.
const hiddenName = "(hidden)"

// Each takes the limit as its argument, except errCancelled, which takes the cause.
var (
	errSteps = diag.Error(4010, "Too much work",
		"Evaluation passed the limit of %[1]d steps. To raise it, set MaxSteps (--max-steps).")
	errSize = diag.Error(4011, "Value too large",
		"The values built pass the size limit of %[1]d bytes, counting a shared part each time it appears. To raise it, set MaxValueSize (--max-value-size).")
	errDigits = diag.Error(4012, "Number out of range",
		"A number here passes the limit of %[1]d on digits and decimal exponent. To raise it, set MaxDigits (--max-digits).")
	errCallDepth = diag.Error(4013, "Calls nested too deeply",
		"Function calls pass the depth limit of %[1]d. A conditional evaluates both of its results, so it cannot end a recursion. To raise the limit, set MaxCallDepth (--max-call-depth).")
	errBlocks = diag.Error(4014, "Too many dynamic blocks",
		`The blocks made by "dynamic" pass the limit of %[1]d. To raise it, set MaxDynamicBlocks (--max-dynamic-blocks).`)
	errCancelled = diag.Error(4015, "Evaluation cancelled",
		"The application stopped the evaluation, or its time limit ran out: %[1]v.")
)
