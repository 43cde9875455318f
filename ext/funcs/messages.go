package funcs

import (
	"errors"

	"github.com/hcl/hcl/internal/diag"
)

var errJSONTooDeep = diag.Error(4020, "Nesting too deep",
	"The text given to jsondecode passes the limit of %[1]d levels of nesting. To raise it, the application must parse the text itself, with MaxDepth set.")

// Why a function fails. The evaluator puts each at the end of a sentence.
var (
	errEmptySum           = errors.New("it has no numbers to add")
	errInfinite           = errors.New("infinity has no whole part")
	errNegativeIndent     = errors.New("the number of spaces must not be negative")
	errNoMatch            = errors.New("the pattern matches no part of the string")
	errNotBase64          = errors.New("it is not valid base64")
	errNotGzip            = errors.New("the bytes that it encodes are not valid gzip")
	errNotInList          = errors.New("it is not in the list")
	errNotList            = errors.New("a list or a tuple is required")
	errNotMapping         = errors.New("a map or an object is required")
	errNotNamespace       = errors.New(`it must be "dns", "url", "oid", "x500" or a UUID`)
	errNotReal            = errors.New("the result is not a real number")
	errNotSequence        = errors.New("a list, a set or a tuple is required")
	errNotText            = errors.New("the bytes that it encodes are not UTF-8 text")
	errNotTime            = errors.New(`it must be an RFC 3339 time, such as "2026-03-01T07:05:00Z"`)
	errNotURLEncoded      = errors.New("each % must be followed by two hexadecimal digits")
	errNullKey            = errors.New("a key must not be null")
	errOppositeInfinities = errors.New("opposite infinities have no sum")
	errPowOverflow        = errors.New("the result is too large, as powers are computed in 64-bit floating point")
	errTwoDefaults        = errors.New("there can be only one default")
	errUnlikeKeys         = errors.New("its elements and the keys have no type in common")
	errZeroStep           = errors.New("the step must not be zero")
)

// The same, with blanks to fill.
const (
	elementNotNumber  = "element %d is not a number"
	inJSON            = "at line %d, column %d of the JSON: %s"
	inTemplate        = "%s That is at line %d, column %d of the template"
	moreThanOne       = "it may have one element or none, but has %d"
	noSuchKey         = "there is no key %.80q, and no default"
	nullInList        = "the list for %.80q has a null in it"
	nullList          = "the list for %.80q is null"
	unequalLengths    = "its length is %d, but that of the values is %d"
	unsuitableDefault = "it must suit the map's elements: %s"
)
