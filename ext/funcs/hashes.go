package funcs

import (
	"io"

	"github.com/hcl/hcl/internal/digest"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/params"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// addDigests adds a function for each hash to table.
func addDigests(table map[string]function.Function) {
	for _, d := range digest.All() {
		table[d.Name] = pure("Returns "+d.Description+" of a string's UTF-8 bytes.", cty.String, params.Strings("str"),
			func(_ eval.Run, args []cty.Value) (cty.Value, error) {
				hash := d.New()
				_, _ = io.WriteString(hash, args[0].AsString()) // a hash never fails
				return cty.StringVal(d.Encode(hash.Sum(nil))), nil
			}, hashes)
	}
}

func uuidV5Func() function.Function {
	return pure("Returns the UUID that a name has in a namespace.", cty.String, params.Strings("namespace", "name"),
		func(_ eval.Run, args []cty.Value) (cty.Value, error) {
			namespace, name := args[0].AsString(), args[1].AsString()
			id, ok := digest.ParseUUID(namespaceID(namespace))
			if !ok {
				return cty.NilVal, function.NewArgError(0, errNotNamespace)
			}
			return cty.StringVal(id.Named(name).String()), nil
		}, hashes)
}

// namespaceID returns the UUID of a namespace that RFC 9562 names, or else namespace.
func namespaceID(namespace string) string {
	const rest = "-9dad-11d1-80b4-00c04fd430c8"
	switch namespace {
	case "dns":
		return "6ba7b810" + rest
	case "url":
		return "6ba7b811" + rest
	case "oid":
		return "6ba7b812" + rest
	case "x500":
		return "6ba7b814" + rest
	}
	return namespace
}
