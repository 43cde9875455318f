package customdecode

import (
	"fmt"
	"reflect"

	"github.com/hcl/hcl"
	"github.com/zclconf/go-cty/cty"
)

var (
	// ExpressionType captures an expression alone, for static analysis or for
	// evaluation in a context of the receiver's choosing.
	ExpressionType cty.Type

	// ExpressionClosureType captures an expression with the context that it
	// stood in, as an [ExpressionClosure].
	ExpressionClosureType cty.Type
)

// The types are set here because each one's decoder refers back to it.
func init() {
	ExpressionType = capsule[hcl.Expression]("expression", "Expression",
		func(expr hcl.Expression, _ *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
			return ExpressionVal(expr), nil
		},
		func(expr *hcl.Expression) string { return fmt.Sprintf("%#v", *expr) },
		func(a, b *hcl.Expression) bool { return reflect.DeepEqual(*a, *b) })

	ExpressionClosureType = capsule[ExpressionClosure]("expression closure", "ExpressionClosure",
		func(expr hcl.Expression, ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
			return ExpressionClosureVal(&ExpressionClosure{expr, ctx}), nil
		},
		func(c *ExpressionClosure) string { return fmt.Sprintf("%#v", c) },
		func(a, b *ExpressionClosure) bool {
			return a.EvalContext == b.EvalContext && reflect.DeepEqual(a.Expression, b.Expression)
		})
}

// capsule declares a type that holds a T. This package calls the type
// goName+"Type" and its constructor goName+"Val".
func capsule[T any](name, goName string, decode CustomExpressionDecoderFunc, show func(*T) string, equal func(a, b *T) bool) cty.Type {
	return cty.CapsuleWithOps(name, reflect.TypeFor[T](), &cty.CapsuleOps{
		ExtensionData: func(key any) any {
			if key == CustomExpressionDecoder {
				return decode
			}
			return nil
		},
		TypeGoString: func(reflect.Type) string { return "customdecode." + goName + "Type" },
		GoString:     func(v any) string { return "customdecode." + goName + "Val(" + show(v.(*T)) + ")" },
		RawEquals:    func(a, b any) bool { return equal(a.(*T), b.(*T)) },
	})
}

// ExpressionVal wraps expr in a value of [ExpressionType].
func ExpressionVal(expr hcl.Expression) cty.Value { return cty.CapsuleVal(ExpressionType, &expr) }

// ExpressionFromVal returns the expression in v. Like go-cty's own accessors,
// it panics unless v is a known, non-null value of [ExpressionType].
func ExpressionFromVal(v cty.Value) hcl.Expression { return *v.EncapsulatedValue().(*hcl.Expression) }

// ExpressionClosure is an expression with the context to evaluate it in.
type ExpressionClosure struct {
	Expression  hcl.Expression
	EvalContext *hcl.EvalContext
}

// Value evaluates the expression in its context. While the evaluation that made
// the closure is in progress, that counts against the same limits.
func (c *ExpressionClosure) Value() (cty.Value, hcl.Diagnostics) {
	return c.Expression.Value(c.EvalContext)
}

// ExpressionClosureVal wraps closure in a value of [ExpressionClosureType].
func ExpressionClosureVal(closure *ExpressionClosure) cty.Value {
	return cty.CapsuleVal(ExpressionClosureType, closure)
}

// ExpressionClosureFromVal returns the closure in v. Like go-cty's own accessors,
// it panics unless v is a known, non-null value of [ExpressionClosureType].
func ExpressionClosureFromVal(v cty.Value) *ExpressionClosure {
	return v.EncapsulatedValue().(*ExpressionClosure)
}
