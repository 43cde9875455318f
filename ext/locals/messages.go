package locals

import "github.com/hcl/hcl/internal/diag"

var (
	errDefinedTwice = diag.Error(3400, "Duplicate local value",
		"The local value %[1]q is already defined at %[2]s. Rename or remove one of the two.")
	errUndefined = diag.Error(3401, "Unknown local value",
		"No locals block defines %[1]q.%[2]s")
	errCycle = diag.Error(3402, "Cycle in local values",
		"A local value cannot depend on itself, but here %[1]s. Remove one of these references.")
	errNoName = diag.Error(3403, "Invalid reference to local values",
		"Inside a locals block, name the value that you mean, as in local.name. The whole of \"local\" would include the value being defined.")
)
