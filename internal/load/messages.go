package load

import "github.com/hcl/hcl/internal/diag"

// Files, and the application's options.
var (
	errNotFound = diag.Error(2600, "Configuration file not found",
		"There is nothing at %[1]s.")
	errUnreadable = diag.Error(2601, "Failed to read configuration",
		"%[1]s cannot be read: %[2]v.")
	errNoFiles = diag.Error(2603, "Configuration file not found",
		"No file with a name that ends in .hcl or .json is in any of the paths given: %[1]q.")
	errVariable = diag.Error(2604, "Unsuitable Go value",
		"The fault is in the program, not in the configuration. It supplies the variable %[1]q, but: %[2]v.")
	errOptions = diag.Error(2605, "Unsuitable options",
		"The fault is in the program, not in the configuration: %[1]s.")
)

const (
	hiddenByLocals    = "a locals block would hide it; rename it, or set NoLocals"
	hiddenByVariables = "the variable blocks would hide it; rename it, or give its values as Inputs"
	hiddenByBlocks    = "the blocks of that type would hide it; rename it"
	inputsNeedBlocks  = "it gives inputs, but does not set VariableBlocks"
)

// The reasons for which a call of env fails.
const (
	envNotAllowed = "this application does not let its configuration read the environment variable %q"
	envNotSet     = "the environment variable %[1]q is not set; set it, or give a value to use instead, as in env(%[1]q, \"fallback\")"
	envTooMany    = "there can be only one fallback"
)

// Variable blocks. The first argument is the variable's name.
var (
	errMissingInput = diag.Error(3410, "No value for required variable",
		"The variable %[1]q has no default. Give it a value%[2]s, or add a default here.")
	errUndeclaredInput = diag.Error(3411, "Value for undeclared variable",
		"A value is given for %[1]q, but no variable block has that name.%[2]s")
	errInputType = diag.Error(3412, "Invalid value for variable",
		"%[2]s does not suit the variable %[1]q: %[3]s.")
	errValidation = diag.Error(3413, "Invalid value for variable",
		"The value of %[1]q is refused: %[2]s")
	errValidationType = diag.Error(3414, "Invalid validation rule",
		"A validation's %[1]s must be a %[2]s.")
	errUndeclaredVariable = diag.Error(3416, "Reference to undeclared variable",
		"No variable block has the name %[1]q.%[2]s")
	errVariableName = diag.Error(3415, "Invalid variable name",
		"Expressions read a variable as var.NAME, so its name must start with a letter, and have only letters, digits, underscores and dashes.")
)

const (
	nullRefused   = "it cannot be null"
	notOfType     = "it must be of type %s"
	notConstant   = `it must be a constant of type %s, written as in a file, such as ["a", "b"] or { name = "a" }`
	hiddenMessage = "the reason is not shown, as it could reveal a sensitive value."
	noMessage     = "it does not meet this condition."
)

var (
	warnIdleLocal = diag.Warning(3405, "Override has no effect",
		"No earlier file defines the local value %[1]q, and nothing uses it.%[2]s")
	errReferredType = diag.Error(3406, "Unsuitable value type",
		"%[1]s must be of type %[2]s.")
	errExposedSecret = diag.Error(3407, "Unsuitable value type",
		"The value of %[1]s comes from a secret, but would not be kept as one. Use the secret only where one is expected.")
)
