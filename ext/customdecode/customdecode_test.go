package customdecode_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/customdecode"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
	"github.com/zclconf/go-cty/cty/function/stdlib"
)

func parse(src string) hcl.Expression {
	expr, _ := hclsyntax.ParseExpression([]byte(src), "in.hcl", hcl.InitialPos)
	return expr
}

// A function can take a bare word, which would otherwise be a variable.
func Example() {
	nameof := function.New(&function.Spec{
		Params: []function.Parameter{{Name: "word", Type: customdecode.ExpressionType}},
		Type:   function.StaticReturnType(cty.String),
		Impl: func(args []cty.Value, _ cty.Type) (cty.Value, error) {
			return cty.StringVal(hcl.ExprAsKeyword(customdecode.ExpressionFromVal(args[0]))), nil
		},
	})
	v, _ := parse("nameof(region)").Value(&hcl.EvalContext{Functions: map[string]function.Function{"nameof": nameof}})
	fmt.Println(v.AsString())
	// Output: region
}

func TestClosureKeepsItsContext(t *testing.T) {
	ctx := &hcl.EvalContext{Variables: map[string]cty.Value{"x": cty.True}}
	decode := customdecode.CustomExpressionDecoderForType(customdecode.ExpressionClosureType)
	captured, _ := decode(parse("!x"), ctx)
	if v, diags := customdecode.ExpressionClosureFromVal(captured).Value(); v != cty.False || diags != nil {
		t.Errorf("got %#v, %v", v, diags)
	}
}

func TestOtherTypesHaveNoDecoder(t *testing.T) {
	for _, ty := range []cty.Type{cty.String, cty.List(customdecode.ExpressionType), stdlib.Bytes} {
		if customdecode.CustomExpressionDecoderForType(ty) != nil {
			t.Errorf("%#v has a decoder", ty)
		}
	}
	if data := customdecode.ExpressionType.CapsuleExtensionData(1); data != nil {
		t.Errorf("another key gives %#v", data)
	}
}

func TestEquality(t *testing.T) {
	ctx := new(hcl.EvalContext)
	closure := func(src string, ctx *hcl.EvalContext) cty.Value {
		return customdecode.ExpressionClosureVal(&customdecode.ExpressionClosure{Expression: parse(src), EvalContext: ctx})
	}
	expression := func(src string) cty.Value { return customdecode.ExpressionVal(parse(src)) }
	for i, test := range []struct {
		a, b cty.Value
		want bool
	}{
		{expression("[a]"), expression("[a]"), true},
		{expression("[a]"), expression("[b]"), false},
		{closure("[a]", ctx), closure("[a]", ctx), true},
		{closure("[a]", ctx), closure("[b]", ctx), false},
		{closure("[a]", ctx), closure("[a]", ctx.NewChild()), false},
	} {
		if got := test.a.RawEquals(test.b); got != test.want {
			t.Errorf("pair %d: got %t", i, got)
		}
	}
}

func TestGoSyntax(t *testing.T) {
	for want, v := range map[string]fmt.GoStringer{
		"customdecode.ExpressionType":                                        customdecode.ExpressionType,
		"customdecode.ExpressionVal(&hclsyntax.LiteralValueExpr{":            customdecode.ExpressionVal(parse("1")),
		"customdecode.ExpressionClosureVal(&customdecode.ExpressionClosure{": customdecode.ExpressionClosureVal(new(customdecode.ExpressionClosure)),
	} {
		if got := v.GoString(); !strings.HasPrefix(got, want) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
