package gohcl

import (
	"errors"
	"fmt"
	"reflect"
	"slices"

	"github.com/hcl/hcl"
)

// DecodeBody decodes body into the struct or map that val points to, evaluating
// expressions in ctx, which may be nil. Whatever is absent from body keeps the
// value it had. After errors, val holds the parts that did decode.
//
// It is one of the package's inherited functions, and ignores defaults and
// Validate methods. New programs should call [UnmarshalBody].
func DecodeBody(body hcl.Body, ctx *hcl.EvalContext, val any) hcl.Diagnostics {
	return decodeBody(body, ctx, val, inherited)
}

func decodeBody(body hcl.Body, ctx *hcl.EvalContext, target any, rules dialect) hcl.Diagnostics {
	dst, err := settable(target)
	if err != nil {
		return hcl.Diagnostics{errTarget.New(err)}
	}
	plan, err := bodyPlanFor(planKey{dst.Type(), rules, forDecoding})
	if err != nil && rules == modern {
		return hcl.Diagnostics{errTarget.New(err)}
	}
	d := newDecoder(ctx, rules)
	d.body(plan, body, nil, dst)
	return d.finish(body.MissingItemRange())
}

// DecodeExpression evaluates expr in ctx, which may be nil, and stores the value
// in what val points to. That may be of any type that an attribute's field may.
func DecodeExpression(expr hcl.Expression, ctx *hcl.EvalContext, val any) hcl.Diagnostics {
	dst, err := settable(val)
	if err != nil {
		return hcl.Diagnostics{errTarget.New(err)}
	}
	return decodeExpression(expr, ctx, dst, inherited)
}

func decodeExpression(expr hcl.Expression, ctx *hcl.EvalContext, dst reflect.Value, rules dialect) hcl.Diagnostics {
	plan, _ := valuePlanFor(planKey{dst.Type(), rules, forDecoding}) // a fault counts only if reached
	d := newDecoder(ctx, rules)
	d.value(plan, input{expr: expr}, dst)
	return d.finish(expr.Range())
}

func settable(target any) (reflect.Value, error) {
	pointer := reflect.ValueOf(target)
	switch {
	case pointer.Kind() != reflect.Pointer:
		return pointer, fmt.Errorf("the target must be a pointer, not %T", target)
	case pointer.IsNil():
		return pointer, errors.New("the target is a nil pointer")
	}
	return pointer.Elem(), nil
}

// ImpliedBodySchema returns the schema by which [DecodeBody] reads a body into
// val, a struct or a pointer to one, and whether the struct has a remain field
// for items outside that schema. It panics if val is anything else, or has a
// malformed tag.
func ImpliedBodySchema(val any) (schema *hcl.BodySchema, partial bool) {
	t := reflect.TypeOf(val)
	if t != nil && t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if t == nil || t.Kind() != reflect.Struct {
		panic(fmt.Sprintf("gohcl: a schema needs a struct, not %T", val))
	}
	plan, _ := bodyPlanFor(planKey{t, inherited, forDecoding})
	if plan.err != nil {
		panic("gohcl: " + plan.err.Error())
	}
	s := plan.fields
	schema = new(hcl.BodySchema)
	for _, attr := range s.schema.Attributes {
		attr.Required = findMember(s.attrs, attr.Name).required
		schema.Attributes = append(schema.Attributes, attr)
	}
	for _, header := range s.schema.Blocks {
		header.LabelNames = slices.Clone(header.LabelNames)
		schema.Blocks = append(schema.Blocks, header)
	}
	return schema, s.remain != nil
}
