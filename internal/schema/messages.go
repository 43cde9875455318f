package schema

import "github.com/hcl/hcl/internal/diag"

var (
	errMissingAttribute = diag.Error(2001, "Missing required argument",
		"%[1]q is required here. Add a line such as: %[1]s = ...")
	errUnsupportedAttribute = diag.Error(2002, "Unsupported argument",
		"There is no argument called %[1]q here.%[2]s")
	errBlockAsAttribute = diag.Error(2003, "Unsupported argument",
		`%[1]q is a block, not an argument. Write it without the "=", as in: %[1]s { ... }`)
	errUnsupportedBlock = diag.Error(2004, "Unsupported block type",
		"There is no block called %[1]q here.%[2]s")
	errAttributeAsBlock = diag.Error(2005, "Unsupported block type",
		`%[1]q is an argument, not a block. Put "=" after its name, as in: %[1]s = { ... }`)
	errMissingLabel = diag.Error(2006, "Missing %[2]s for %[1]s",
		"This block needs %[3]s, as in: %[4]s")
	errExtraLabel = diag.Error(2007, "Extraneous label for %[1]s",
		"This block takes %[2]s, as in: %[3]s")
	errUnexpectedBlock = diag.Error(2008, "Unexpected %[1]q block",
		`Only arguments can stand here. If this is one, put "=" after its name.`)
)
