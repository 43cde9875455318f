package hcl

// Variables and traversals.
var (
	errNoVariables = newError(3001, "Variables not allowed",
		"Only literal values can be used here, and %[1]q reads as a variable. If it is text, put it in double quotes.")
	errUnknownVariable = newError(3002, "Unknown variable",
		"No variable is called %[1]q.%[2]s")
	errNoRoot = newError(3003, "Invalid traversal",
		"The application tried to look up a path that does not start with a variable.")
	errMisplacedStep = newError(3004, "Invalid traversal",
		"Only attribute and index steps can be applied to a value.")
	errMissingKey = newError(3100, "Invalid index",
		"The value has nothing under this key.")
)
