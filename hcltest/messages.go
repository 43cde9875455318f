package hcltest

import "github.com/hcl/hcl/internal/diag"

var (
	errExtraAttribute = diag.Error(1841, "Extraneous argument in mock body",
		"The schema does not list the mock's attribute %[1]q.")
	errExtraBlock = diag.Error(1842, "Extraneous block in mock body",
		"The schema does not list the mock's %[1]q block.")
	errLabelCount = diag.Error(1843, "Wrong number of block labels",
		"The mock gives its %[1]q block %[2]d, and the schema wants %[3]d.")
	errHasBlocks = diag.Error(1844, "Mock body has blocks",
		"JustAttributes needs a body without any. Read this one with a schema.")
	errUndefined = diag.Error(1845, "Reference to undefined variable",
		"The mock expression needs %[1]q among the context's variables.")
)
