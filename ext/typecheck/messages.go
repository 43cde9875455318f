package typecheck

import "github.com/hcl/hcl/internal/diag"

// Names and accesses.
var (
	errNotIndexable = diag.Error(2301, "Invalid index",
		"A value of type %[1]s cannot be indexed.%[2]s")
	errKeyType = diag.Error(2302, "Invalid index",
		"A key for type %[1]s must be %[2]s, but this is %[3]s.")
	errNullBase = diag.Error(2303, "Attempt to %[1]s null value",
		"This value is null, so it has no members.")
	errAbsent = diag.Error(2304, "%[1]s",
		"%[2]s %[3]s does not exist on type %[4]s.%[5]s")
	errUnknownVariable = diag.Error(2305, "Unknown variable",
		"No variable called %[1]q is declared.%[2]s")
	errNullSplat = diag.Error(2306, "Splat of null value",
		"This sequence is null, so it has no elements for the splat to visit.")

	// This shares its code with the error that evaluation will give.
	warnMissingKey = diag.Warning(3100, "Invalid index",
		"Evaluation will fail here: the value has nothing under %[1]s.%[2]s")
)

// Values that do not suit their place. Each takes the reason, then the name of
// the place.
var (
	errOperand = diag.Error(2310, "Invalid operand",
		"%[2]s does not suit the operator: %[1]s.")
	errCondition = diag.Error(2311, "Incorrect condition type",
		"This cannot be a condition: %[1]s.")
	errNullCondition = diag.Error(2312, "Null condition",
		"This condition is null, and it has to be true or false.")
	errInterpolation = diag.Error(2313, "Invalid template interpolation value",
		"This cannot be put into text: %[1]s.")
	errObjectKey = diag.Error(2314, "Incorrect key type",
		"This cannot name an attribute: %[1]s.")
	errNullKey = diag.Error(2315, "Null value as key",
		"This is null, so it cannot name an attribute.")
	errArgument = diag.Error(2316, "Invalid function argument",
		"%[2]s is unsuitable: %[1]s.")
	errAttribute = diag.Error(2317, "Incorrect attribute value type",
		"This does not suit the type of %[2]s: %[1]s.")
	errResult = diag.Error(2318, "Unsuitable value type",
		"This is not of the type that is needed: %[1]s.")
	errFilter = diag.Error(2319, "Invalid 'for' condition",
		"This cannot decide which elements to keep: %[1]s.")
	errLoopKey = diag.Error(2320, "Invalid object key",
		"This cannot name an attribute of the loop's result: %[1]s.")
	errLabel = diag.Error(2321, "Invalid dynamic block label",
		"This cannot be a label: %[1]s.")
)

// Other mistakes.
var (
	errInconsistent = diag.Error(2330, "Inconsistent conditional result types",
		"One result is of type %[1]s and the other of type %[2]s, and no type suits both.")
	errNotIterable = diag.Error(2331, "Iteration over non-iterable value",
		"A loop needs a list, set, tuple, map or object, but this is of type %[1]s.")
	errNullIterated = diag.Error(2332, "Iteration over null value",
		"This is null, so the loop has nothing to visit. Use [] for no elements.")
	errSpread = diag.Error(2333, "Invalid expanding argument value",
		`Only a list, set or tuple can be spread with "...", and this is of type %[1]s.`)
	errForEach = diag.Error(2334, "Invalid dynamic for_each value",
		"A value of type %[1]s has no elements to make blocks from.")
	errNullForEach = diag.Error(2335, "Invalid dynamic for_each value",
		"This is null, so there is nothing to make blocks from. Use [] for no blocks.")
	errRepeatedProperty = diag.Error(2336, "Duplicate object attribute",
		"This object already has the property %[1]q, at %[2]s. Remove one of the two.")
)

var errLabelType = diag.Error(2360, "Invalid label",
	"This does not suit the label %[1]q: %[2]s.")

// What is legal, but unlikely to do what was meant.
var (
	warnNeverEqual = diag.Warning(2350, "Comparison of different types",
		"Type %[1]s never equals type %[2]s, so this is always %[3]t.%[4]s")
	warnRepeatedKey = diag.Warning(2351, "Duplicate object key",
		"The key %[1]q is also given at %[2]s, and that earlier value is lost. Remove one of the two.")
	warnModuloZero = diag.Warning(2352, "Modulo by zero",
		"The right operand is zero, so this gives the left operand unchanged rather than a remainder.")
	warnNumberToString = diag.Warning(2353, "Number turned into a string",
		"The other result is of type %[1]s, so both are converted to %[2]s, and a number here becomes a string. Give the two results the same type.")
)

// Endings and reasons.
const (
	onlySome       = " It depends on the values: others that can occur here are accepted."
	unlessEmpty    = " It works only while there are no elements."
	unlessBothNull = " The exception is when both are null."
	adviseLength   = " To test for no elements, compare the length with 0."
	adviseSplat    = " Pick an element first, or use [*] to reach into all of them."
	adviseTemplate = ` To join strings, use a template: "${a}${b}".`
	adviseLoop     = ` The elements of a set have no positions; visit them with "for".`
	withheldDetail = "The reason is not shown, because this value is secret."
	notNull        = "it is null"
)
