package hclsimple

import "github.com/hcl/hcl/internal/diag"

var (
	errNotFound = diag.Error(2600, "Configuration file not found",
		"There is nothing at %[1]s.")
	errUnreadable = diag.Error(2601, "Failed to read configuration",
		"%[1]s cannot be read: %[2]v.")
	errExtension = diag.Error(2602, "Unsupported file format",
		"The name %[1]s does not tell which syntax the file is in. It must end in .hcl or .json.")
	errNoFiles = diag.Error(2603, "Configuration file not found",
		"No file with a name that ends in .hcl or .json is in any of the paths given: %[1]q.")
	errVariable = diag.Error(2604, "Unsuitable Go value",
		"The fault is in the program, not in the configuration. It supplies the variable %[1]q, but: %[2]v.")
)

const variableHidden = "a locals block would hide it; rename it, or set NoLocals"

// The reasons for which a call of env fails.
const (
	envNotAllowed = "this application does not let its configuration read the environment variable %q"
	envNotSet     = "the environment variable %[1]q is not set; set it, or give a value to use instead, as in env(%[1]q, \"fallback\")"
	envTooMany    = "there can be only one fallback"
)
