// Package validator lets tests hold JSON to a JSON Schema. It is apart from testkit
// so that only those tests depend on the library for that.
package validator

import (
	"bytes"

	"github.com/santhosh-tekuri/jsonschema/v6"
)

// For returns a function that reports whether a JSON document fits a JSON
// Schema. It fails the test unless schema is itself valid in its dialect.
func For(t interface{ Fatal(...any) }, schema []byte) func(doc []byte) bool {
	read := func(text []byte) any {
		v, err := jsonschema.UnmarshalJSON(bytes.NewReader(text))
		if err != nil {
			t.Fatal(err)
		}
		return v
	}
	compiler := jsonschema.NewCompiler()
	if err := compiler.AddResource("urn:schema", read(schema)); err != nil {
		t.Fatal(err)
	}
	compiled, err := compiler.Compile("urn:schema")
	if err != nil {
		t.Fatal(err)
	}
	return func(doc []byte) bool { return compiled.Validate(read(doc)) == nil }
}
