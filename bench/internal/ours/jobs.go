// Package ours drives one of the two libraries: it has the jobs that are timed,
// each of which reports whether it succeeded, and the accounts that are compared.
package ours

import (
	"bytes"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hcldec"
	"github.com/hcl/hcl/hclsimple"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/hclwrite"
	"github.com/hcl/hcl/json"
	"github.com/zclconf/go-cty/cty"
)

// Lex splits a native file into tokens.
func Lex(src []byte) bool {
	_, diags := hclsyntax.LexConfig(src, "in.hcl", hcl.InitialPos)
	return !diags.HasErrors()
}

// Parse parses a native file.
func Parse(src []byte) bool {
	_, diags := hclsyntax.ParseConfig(src, "in.hcl", hcl.InitialPos)
	return !diags.HasErrors()
}

// Format formats a native file.
func Format(src []byte) bool { return len(hclwrite.Format(src)) > 0 }

// Rewrite parses a native file for editing, and writes it out again.
func Rewrite(src []byte) bool {
	file, diags := hclwrite.ParseConfig(src, "in.hcl", hcl.InitialPos)
	return !diags.HasErrors() && len(file.Bytes()) > 0
}

// Generate writes a file with an attribute for each word of src.
func Generate(src []byte) bool {
	file := hclwrite.NewEmptyFile()
	for name := range bytes.FieldsSeq(src) {
		file.Body().SetAttributeValue(string(name), cty.True)
	}
	return len(file.Bytes()) > len(src)
}

// ReadJSON parses a JSON file, and makes a value of each top-level property.
func ReadJSON(src []byte) bool {
	file, diags := json.Parse(src, "in.json")
	if diags.HasErrors() {
		return false
	}
	attrs, diags := file.Body.JustAttributes()
	for _, attr := range attrs {
		_, more := attr.Expr.Value(nil)
		diags = append(diags, more...)
	}
	return !diags.HasErrors()
}

// Evaluator parses an expression from each line of src, and returns a job that
// ignores its input and evaluates them.
func Evaluator(src []byte) func([]byte) bool {
	var exprs []hcl.Expression
	for line := range bytes.Lines(src) {
		expr, _ := hclsyntax.ParseExpression(line, "in.hcl", hcl.InitialPos)
		exprs = append(exprs, expr)
	}
	return func([]byte) bool {
		for _, expr := range exprs {
			if val, diags := expr.Value(scope); diags.HasErrors() || !val.IsKnown() {
				return false
			}
		}
		return true
	}
}

// Service is the block that the decoding jobs read.
type Service struct {
	Name     string            `hcl:"name,label"`
	Image    string            `hcl:"image"`
	Replicas int               `hcl:"replicas,optional"`
	Public   bool              `hcl:"public,optional"`
	Args     []string          `hcl:"args,optional"`
	Env      map[string]string `hcl:"env,optional"`
	Check    *struct {
		Path    string  `hcl:"path"`
		Seconds float64 `hcl:"seconds,optional"`
	} `hcl:"check,block"`
}

// DecodeStruct reads a native file of services into Go values.
func DecodeStruct(src []byte) bool { return decodeStruct("in.hcl", src) }

// DecodeJSON reads a JSON file of services into Go values.
func DecodeJSON(src []byte) bool { return decodeStruct("in.json", src) }

func decodeStruct(filename string, src []byte) bool {
	var config struct {
		Region   string    `hcl:"region"`
		Services []Service `hcl:"service,block"`
	}
	return hclsimple.Decode(filename, src, scope, &config) == nil && len(config.Services) > 0
}

var servicesSpec = hcldec.ObjectSpec{
	"region": &hcldec.AttrSpec{Name: "region", Type: cty.String, Required: true},
	"services": &hcldec.BlockListSpec{TypeName: "service", Nested: hcldec.ObjectSpec{
		"name":     &hcldec.BlockLabelSpec{Name: "name"},
		"image":    &hcldec.AttrSpec{Name: "image", Type: cty.String, Required: true},
		"replicas": &hcldec.AttrSpec{Name: "replicas", Type: cty.Number},
		"public":   &hcldec.AttrSpec{Name: "public", Type: cty.Bool},
		"args":     &hcldec.AttrSpec{Name: "args", Type: cty.List(cty.String)},
		"env":      &hcldec.AttrSpec{Name: "env", Type: cty.Map(cty.String)},
		"check": &hcldec.BlockSpec{TypeName: "check", Nested: hcldec.ObjectSpec{
			"path":    &hcldec.AttrSpec{Name: "path", Type: cty.String, Required: true},
			"seconds": &hcldec.AttrSpec{Name: "seconds", Type: cty.Number},
		}},
	}},
}

// DecodeSpec reads a native file of services into a cty value.
func DecodeSpec(src []byte) bool { return decodeSpec(src, servicesSpec) }

// DecodeList reads a native file whose one attribute, names, is a list of strings.
func DecodeList(src []byte) bool {
	return decodeSpec(src, &hcldec.AttrSpec{Name: "names", Type: cty.List(cty.String)})
}

func decodeSpec(src []byte, spec hcldec.Spec) bool {
	file, diags := hclsyntax.ParseConfig(src, "in.hcl", hcl.InitialPos)
	_, more := hcldec.Decode(file.Body, spec, scope)
	return !diags.HasErrors() && !more.HasErrors()
}
