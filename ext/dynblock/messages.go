package dynblock

import "github.com/hcl/hcl/internal/diag"

// Mistakes in the way a dynamic block is written.
var (
	errIteratorName = diag.Error(2701, "Invalid dynamic iterator name",
		"An iterator is named by one word, as in: iterator = item")
	errTooFewLabels = diag.Error(2702, "Insufficient dynamic block labels",
		"A %[1]q block takes %[2]s. Add its %[3]q label to this list.")
	errTooManyLabels = diag.Error(2703, "Extraneous dynamic block label",
		"A %[1]q block takes %[2]s. Remove this one and any after it.")
	errNoContent = diag.Error(2704, "Missing dynamic content block",
		"Add a content { ... } block here, holding what each %[1]q block should hold.")
	errSecondContent = diag.Error(2705, "Extraneous dynamic content block",
		"A dynamic block has one content block. Merge this one into the first.")
)

// Mistakes in the values of for_each and labels.
var (
	errNotCollection = diag.Error(2710, "Invalid dynamic for_each value",
		"for_each needs a list, set, tuple, map or object, but this is of type %[1]s.")
	errNullCollection = diag.Error(2711, "Invalid dynamic for_each value",
		"This is null. To make no blocks, give for_each an empty list: []")
	errLabelType = diag.Error(2712, "Invalid dynamic block label",
		"A label must be a string, not %[1]s.")
	errUnknownLabel = diag.Error(2713, "Invalid dynamic block label",
		"This value is not known yet, and a label must be known when its block is made.")
	errMarkedLabel = diag.Error(2714, "Invalid dynamic block label",
		"This value is marked, perhaps as sensitive, and a label cannot carry the mark.")
)
