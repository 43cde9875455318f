package typeexpr

import "github.com/hcl/hcl/internal/diag"

const invalidType = "Invalid type specification"

// Types.
var (
	errNotType = diag.Error(2200, invalidType,
		"A type belongs here: string, number or bool, or one built from them such as list(string).")
	errQuotedType = diag.Error(2201, invalidType,
		"A type is written without quotes, as in: %[1]s")
	errUnknownType = diag.Error(2202, invalidType,
		"No type is called %[1]q.%[2]s")
	errAnyInExact = diag.Error(2203, invalidType,
		`The type has to be exact here, so replace "any" with the type that is meant.`)
	errKeywordCalled = diag.Error(2204, invalidType,
		"Write %[1]s on its own, with no parentheses.")
	errOneArgument = diag.Error(2205, invalidType,
		"Give %[1]s one argument, which says what it holds, as in %[2]s.")
	errArgumentShape = diag.Error(2206, invalidType,
		"Write the members of the %[1]s type in %[2]s, as in %[3]s.")
)

// Attributes of object types.
var (
	errComputedName = diag.Error(2210, invalidType,
		"An attribute of an object type is named by a plain word; the name cannot be computed.")
	errQuotedName = diag.Error(2211, invalidType,
		"In an object type, write the name %[1]s without quotes.")
	errRepeatedName = diag.Error(2212, invalidType,
		"This object type already has an attribute %[1]q. Remove or rename one of the two.")
	errMisplacedOptional = diag.Error(2213, invalidType,
		"Only an attribute of an object type can be optional, as in object({ port = optional(number) }).")
	errOptionalInExact = diag.Error(2214, invalidType,
		"The type has to be exact here, so no attribute can be optional.")
	errNoDefaults = diag.Error(2215, invalidType,
		"An optional attribute cannot have a default here. Give its type alone.")
	errOptionalArguments = diag.Error(2216, invalidType,
		"Give optional the attribute's type, followed by at most one default.")
	errBadDefault = diag.Error(2217, "Invalid default value for optional attribute",
		"The default does not suit the attribute's type: %[1]s.")
)
