// Package tofufuncs is the whole table of OpenTofu's functions, which are also
// Terraform's, with the behaviour that they have there. docs/functions.md lists
// them, and the few differences.
//
// Unlike those of ext/funcs, some read the clock, the working and home
// directories, or a source of randomness. They read only the files that the
// application gives, and all count against the limits of the evaluation.
package tofufuncs

import (
	"maps"
	"sync"
	"time"

	"github.com/hcl/hcl/ext/filefuncs"
	"github.com/hcl/hcl/ext/funcs"
	"github.com/hcl/hcl/internal/budget"
	"github.com/zclconf/go-cty/cty/function"
)

// All returns the functions in a new map that the caller may change. Each is there
// under its plain name, and again after "core::". files says where the file
// functions read; with the zero value they read nothing.
//
// plantimestamp gives the time at which All was called.
func All(files filefuncs.Options) map[string]function.Function {
	table := maps.Clone(common())
	maps.Copy(table, files.Functions())
	table["abspath"] = absPathFunc(files)
	table["plantimestamp"] = planTimestampFunc(time.Now())

	for name, f := range maps.Clone(table) {
		table["core::"+name] = f
	}
	return table
}

// common returns the functions that are the same in every table.
var common = sync.OnceValue(func() map[string]function.Function {
	table := funcs.Standard()
	maps.Copy(table, map[string]function.Function{
		"coalesce": coalesceFunc(),
		"contains": withVariant(table["contains"], budget.Fresh, containsNoNull),
		"lookup":   withVariant(table["lookup"], budget.Picked, lookupCheckingDefault),
		"pow":      powFunc(),
		"range":    withVariant(table["range"], budget.Fresh, shortRange),
		"replace":  withVariant(table["replace"], budget.Fresh, replaceOrRegex(table["regexreplace"])),

		"textdecodebase64": textDecodeFunc(),
		"textencodebase64": textEncodeFunc(),
		"yamldecode":       yamlDecodeFunc(),
		"yamlencode":       yamlEncodeFunc(),

		"bcrypt":     bcryptFunc(),
		"rsadecrypt": rsaDecryptFunc(),

		"ephemeralasnull": ephemeralAsNullFunc(),
		"issensitive":     isSensitiveFunc(),
		"nonsensitive":    nonSensitiveFunc(),
		"sensitive":       sensitiveFunc(),

		"pathexpand": pathExpandFunc(),
		"timestamp":  timestampFunc(),
		"uuid":       uuidFunc(),
	})
	for _, notInOpenTofu := range []string{"hasindex", "int", "regexreplace", "setsymmetricdifference", "strlen"} {
		delete(table, notInOpenTofu)
	}
	return table
})
