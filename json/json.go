// Package json reads HCL's JSON syntax, the form that programs write.
//
// A JSON object may be a body, the labels of some blocks or an object value,
// and only a schema can tell which. The parser therefore keeps what other JSON
// parsers drop: the order of properties, repeated names, exact numbers and
// source positions.
//
// Under a nil [hcl.EvalContext] a string is literal text. Under any other it is
// a template in the native syntax, so "${a + 1}" is a number.
//
// The parser accepts exactly RFC 8259 in UTF-8, with an optional byte order
// mark. It reports each mistake once, and returns what it could read.
package json

import (
	"context"
	"errors"
	"io/fs"
	"math"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/source"
)

// Parse reads a file whose root is an object, or an array of objects. The
// result is never nil, even with errors.
func Parse(src []byte, filename string) (*hcl.File, hcl.Diagnostics) {
	return Options{}.Parse(src, filename)
}

// ParseWithStartPos is [Parse] for JSON that starts part-way through a file.
func ParseWithStartPos(src []byte, filename string, start hcl.Pos) (*hcl.File, hcl.Diagnostics) {
	return Options{}.ParseWithStartPos(src, filename, start)
}

// ParseFile is [Parse] for a file on disk, which may also be in UTF-16 with a
// byte order mark. The result is nil if the file cannot be read.
func ParseFile(filename string) (*hcl.File, hcl.Diagnostics) {
	return Options{}.ParseFile(filename)
}

// ParseExpression reads any one JSON value. The result is never nil.
func ParseExpression(src []byte, filename string) (hcl.Expression, hcl.Diagnostics) {
	return Options{}.ParseExpression(src, filename)
}

// ParseExpressionWithStartPos is [ParseExpression] for a value that starts
// part-way through a file.
func ParseExpressionWithStartPos(src []byte, filename string, start hcl.Pos) (hcl.Expression, hcl.Diagnostics) {
	return Options{}.ParseExpressionWithStartPos(src, filename, start)
}

// IsJSONBody reports whether b came from this package.
func IsJSONBody(b hcl.Body) bool {
	_, ok := b.(*body)
	return ok
}

// IsJSONExpression reports whether expr came from this package.
func IsJSONExpression(expr hcl.Expression) bool {
	_, ok := expr.(*expression)
	return ok
}

// Options adjusts parsing. The zero value is what the package's functions use,
// and has every limit at the default that docs/limits.md gives. The limits also
// apply to each template in a string, when it is evaluated.
//
// The native syntax has the same options, and one type converts to the other.
type Options struct {
	// Context, once done, stops the parser with one diagnostic.
	Context context.Context

	MaxBytes  int // length of the input; at most 2 GiB
	MaxDepth  int // nesting of objects and arrays; at most 100,000
	MaxDigits int // a number's digits, and its decimal exponent

	// DotIndex allows x.[key] for x[key] in templates. Other HCL tools reject that form.
	DotIndex bool
}

// Parse is the function [Parse] under these options.
func (o Options) Parse(src []byte, filename string) (*hcl.File, hcl.Diagnostics) {
	return o.ParseWithStartPos(src, filename, hcl.InitialPos)
}

// ParseWithStartPos is the function [ParseWithStartPos] under these options.
func (o Options) ParseWithStartPos(src []byte, filename string, start hcl.Pos) (*hcl.File, hcl.Diagnostics) {
	doc, diags := o.parse(src, filename, start)
	if root := &doc.nodes[0]; !root.kind.isContainer() {
		if len(diags) == 0 {
			diags = hcl.Diagnostics{errRootNotObject.At(doc.rangeOf(0), kindNames[root.kind])}
		}
		root.kind, root.damaged = kindInvalid, true
	}
	return &hcl.File{Body: &body{doc: doc}, Bytes: src, Nav: navigation{doc}}, diags
}

// ParseFile is the function [ParseFile] under these options.
func (o Options) ParseFile(filename string) (*hcl.File, hcl.Diagnostics) {
	src, err := source.ReadFile(filename, o.maxBytes())
	if err != nil {
		return nil, hcl.Diagnostics{unreadable(filename, err)}
	}
	return o.Parse(src, filename)
}

func unreadable(filename string, err error) *hcl.Diagnostic {
	message := errRead
	if pathErr := new(fs.PathError); errors.As(err, &pathErr) {
		err = pathErr.Err
		if pathErr.Op == "open" {
			message = errOpen
		}
	}
	return message.New(filename, err)
}

// ParseExpression is the function [ParseExpression] under these options.
func (o Options) ParseExpression(src []byte, filename string) (hcl.Expression, hcl.Diagnostics) {
	return o.ParseExpressionWithStartPos(src, filename, hcl.InitialPos)
}

// ParseExpressionWithStartPos is the function [ParseExpressionWithStartPos]
// under these options.
func (o Options) ParseExpressionWithStartPos(src []byte, filename string, start hcl.Pos) (hcl.Expression, hcl.Diagnostics) {
	doc, diags := o.parse(src, filename, start)
	return doc.expression(0), diags
}

// maxBytes keeps every offset and column within a document's 32 bits.
func (o Options) maxBytes() int {
	return min(budget.Bytes.Or(o.MaxBytes), math.MaxInt32-1)
}
