// Package customdecode lets a type take an expression instead of its value.
//
// Where such a type is required, as a function's parameter or as the type of an
// attribute in package hcldec, the expression is handed over unevaluated. That
// is how try and can see errors, and how an argument can be a bare keyword.
//
// [ExpressionType] and [ExpressionClosureType] suit most needs. To make another,
// declare a capsule type whose ExtensionData returns a
// [CustomExpressionDecoderFunc] for the key [CustomExpressionDecoder].
package customdecode

import (
	"github.com/hcl/hcl"
	"github.com/zclconf/go-cty/cty"
)

type extensionKey int

// CustomExpressionDecoder is the key under which a capsule type's extension
// data holds its [CustomExpressionDecoderFunc].
const CustomExpressionDecoder = extensionKey(1)

// CustomExpressionDecoderFunc turns an expression into a value of the capsule
// type that it belongs to. After an error it should return an unknown one.
type CustomExpressionDecoderFunc func(expr hcl.Expression, ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics)

// CustomExpressionDecoderForType returns ty's decoder, or nil if it has none.
func CustomExpressionDecoderForType(ty cty.Type) CustomExpressionDecoderFunc {
	if !ty.IsCapsuleType() {
		return nil
	}
	decoder, _ := ty.CapsuleExtensionData(CustomExpressionDecoder).(CustomExpressionDecoderFunc)
	return decoder
}
