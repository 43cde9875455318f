package typeexpr

import (
	"errors"
	"fmt"
	"reflect"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/customdecode"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// TypeConstraintType is a capsule type whose values are type constraints. An
// argument of this type, to a function or in an hcldec spec, is read by
// [TypeConstraint] instead of being evaluated.
var TypeConstraintType cty.Type

// ConvertFunc is the function convert(value, type), which converts a value to a
// type written in place: convert(["80"], list(number)).
var ConvertFunc function.Function

// These are set here because the capsule's operations refer to its type.
func init() {
	TypeConstraintType = cty.CapsuleWithOps("type constraint", reflect.TypeFor[cty.Type](), &cty.CapsuleOps{
		ExtensionData: extensionData,
		TypeGoString:  func(reflect.Type) string { return "typeexpr.TypeConstraintType" },
		GoString:      func(ty any) string { return fmt.Sprintf("typeexpr.TypeConstraintVal(%#v)", *ty.(*cty.Type)) },
		RawEquals:     func(a, b any) bool { return a.(*cty.Type).Equals(*b.(*cty.Type)) },
	})
	ConvertFunc = function.New(&function.Spec{
		Params: []function.Parameter{
			{Name: "value", Type: cty.DynamicPseudoType, AllowNull: true, AllowDynamicType: true},
			{Name: "type", Type: TypeConstraintType},
		},
		Type: func(args []cty.Value) (cty.Type, error) {
			v, err := convert(args, cty.NilType)
			return v.Type(), err
		},
		Impl: convert,
	})
}

// TypeConstraintVal wraps ty as a value of [TypeConstraintType].
func TypeConstraintVal(ty cty.Type) cty.Value {
	return cty.CapsuleVal(TypeConstraintType, &ty)
}

// TypeConstraintFromVal returns the type in a known, non-null value of
// [TypeConstraintType]. It panics on any other value.
func TypeConstraintFromVal(v cty.Value) cty.Type {
	if !v.Type().Equals(TypeConstraintType) {
		panic("typeexpr: the value does not hold a type constraint")
	}
	return *v.EncapsulatedValue().(*cty.Type)
}

func extensionData(key any) any {
	if key == customdecode.CustomExpressionDecoder {
		return customdecode.CustomExpressionDecoderFunc(decodeConstraint)
	}
	return nil
}

func decodeConstraint(expr hcl.Expression, _ *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	ty, diags := TypeConstraint(expr)
	if diags.HasErrors() {
		return cty.NilVal, diags
	}
	return TypeConstraintVal(ty), diags
}

func convert(args []cty.Value, _ cty.Type) (cty.Value, error) {
	if !args[1].IsKnown() {
		return cty.DynamicVal, nil
	}
	v, err := values.Converter{}.Convert(args[0], TypeConstraintFromVal(args[1]))
	if err != nil {
		return cty.NilVal, function.NewArgError(0, errors.New(values.ErrorText(err)))
	}
	return v, nil
}
