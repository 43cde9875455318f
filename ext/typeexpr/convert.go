package typeexpr

import (
	"fmt"
	"reflect"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/customdecode"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// TypeConstraintType is a capsule type whose values are type constraints. An
// argument of this type, to a function or in an hcldec spec, is read by
// [TypeConstraint] instead of being evaluated.
var TypeConstraintType cty.Type

// ConvertFunc is the function convert(value, type), which converts a value to a
// type written in place: convert(["80"], list(number)). It counts against the
// limits of the evaluation that calls it.
var ConvertFunc function.Function

// These are set here because the capsule's operations refer to its type.
func init() {
	TypeConstraintType = cty.CapsuleWithOps("type constraint", reflect.TypeFor[cty.Type](), &cty.CapsuleOps{
		ExtensionData: extensionData,
		TypeGoString:  func(reflect.Type) string { return "typeexpr.TypeConstraintType" },
		GoString:      func(ty any) string { return fmt.Sprintf("typeexpr.TypeConstraintVal(%#v)", *ty.(*cty.Type)) },
		RawEquals:     func(a, b any) bool { return a.(*cty.Type).Equals(*b.(*cty.Type)) },
	})
	ConvertFunc = eval.Function{Params: convertParams(), Pure: true, Call: convert}.New()
}

func convertParams() []function.Parameter {
	return []function.Parameter{
		{Name: "value", Type: cty.DynamicPseudoType, AllowNull: true, AllowDynamicType: true},
		{Name: "type", Type: TypeConstraintType},
	}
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

func decodeConstraint(expr hcl.Expression, ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	ty, diags := TypeConstraint(eval.Within{Expression: expr, Run: eval.Join(ctx)})
	if diags.HasErrors() {
		return cty.NilVal, diags
	}
	return TypeConstraintVal(ty), diags
}

// convert leaves unknown and marked arguments to go-cty. That asks first for the
// result's type and then for the result, and one conversion answers both.
func convert(run eval.Run, args []cty.Value) (cty.Value, error) {
	result := cty.DynamicVal
	return run.Call(function.New(&function.Spec{
		Params: convertParams(),
		Type: func(args []cty.Value) (_ cty.Type, err error) {
			if !args[1].IsKnown() {
				return cty.DynamicPseudoType, nil
			}
			if result, err = byCtyRules(run).Convert(args[0], TypeConstraintFromVal(args[1])); err != nil {
				return cty.NilType, function.NewArgErrorf(0, "%s", values.ErrorText(err))
			}
			run.PayToCompareTypes(result.Type(), 1) // go-cty checks the result against it
			return result.Type(), nil
		},
		Impl: func([]cty.Value, cty.Type) (cty.Value, error) { return result, nil },
	}), args)
}
