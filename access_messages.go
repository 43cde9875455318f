package hcl

// Variables and traversals.
var (
	errNoVariables = newError(3001, "Variables not allowed",
		"Only literal values can be used here, and %.80[1]q reads as a variable. If it is text, put it in double quotes.%[2]s")
	errUnknownVariable = newError(3002, "Unknown variable",
		"No variable is called %.80[1]q.%[2]s")
	errNoRoot = newError(3003, "Invalid traversal",
		"The application tried to look up a path that does not start with a variable.")
	errMisplacedStep = newError(3004, "Invalid traversal",
		"Only attribute and index steps can be applied to a value.")
	errPathStep = newError(3005, "Invalid path step",
		"The application gave a path with a step of type %[1]T, which is neither an attribute nor an index.")
)

// Indexes and attributes.
var (
	errMissingKey = newError(3100, "Invalid index",
		"The %[1]s has nothing at %[2]s%[3]s.")
	errMissingAttribute = newError(3101, "Unsupported attribute",
		"The object has no attribute called %.80[1]q.")
	errMissingElement = newError(3102, "Missing map element",
		"The map has no key %.80[1]q.")
	errIndexOfNull = newError(3103, "Attempt to index null value",
		"The value before the brackets is null, so it has no elements.")
	errAttributeOfNull = newError(3104, "Attempt to get attribute from null value",
		"The value before the dot is null, so it has no attribute %.80[1]q.")
	errNullKey = newError(3105, "Invalid index",
		"The key is null. A list needs a number, and a map or an object needs a string.")
	errKeyType = newError(3106, "Invalid index",
		"This key cannot select from the %[1]s: %[2]s.")
	errNoIndexes = newError(3107, "Invalid index",
		"A %[1]s cannot be indexed.%[2]s")
	errNoAttributes = newError(3108, "Unsupported attribute",
		"A %[1]s has no attributes, so %.80[2]q cannot be read from it.%[3]s")
)

// Endings for the messages above.
const (
	notWhole      = "; an index is a whole number"
	notNegative   = "; indexes count up from 0"
	noElements    = "; it is empty"
	lastIndex     = "; its last index is %d"
	setHasNoOrder = " Its elements have no order and no keys; visit them with a for expression, or convert it to a list."
	meantKeyword  = " If you meant the keyword, write %s."
	trySplat      = " To read it from every element, put [*] before the dot."
)
