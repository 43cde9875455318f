package gohcl

// This file has the decoding functions that hashicorp/hcl has too.

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/bind"
	"github.com/hcl/hcl/internal/diag"
)

// DecodeBody decodes body into the struct or map that val points to, evaluating
// expressions in ctx, which may be nil. Whatever is absent from body keeps the
// value it had. After errors, val holds the parts that did decode.
//
// It is one of the package's inherited functions, and ignores defaults and
// Validate methods. New programs should call [UnmarshalBody].
func DecodeBody(body hcl.Body, ctx *hcl.EvalContext, val any) hcl.Diagnostics {
	dst, err := settable(val)
	if err != nil {
		return hcl.Diagnostics{errTarget.New(err)}
	}
	plan, err := bodyPlanFor(planKey{dst.Type(), inherited, forDecoding}) // a bad type is an error only if it is used
	d := newDecoder(ctx)
	d.sharesSource = true
	d.body(plan, body, nil, dst)
	diags := d.finish(body.MissingItemRange())
	if isTagError(err) && slices.ContainsFunc(diags, isExtraLabel) {
		return hcl.Diagnostics{errTarget.New(err)} // a struct with a bad tag seems to take no labels
	}
	return asInherited(diags)
}

func isTagError(err error) bool { return err != nil && errors.As(err, new(*tagError)) }

func isExtraLabel(d *hcl.Diagnostic) bool { return d.Code == diag.CodeExtraLabel }

// DecodeExpression evaluates expr in ctx, which may be nil, and stores the value
// in what val points to. That may be of any type that an attribute's field may.
//
// It is one of the package's inherited functions. New programs should call
// [UnmarshalExpression].
func DecodeExpression(expr hcl.Expression, ctx *hcl.EvalContext, val any) hcl.Diagnostics {
	dst, err := settable(val)
	if err != nil {
		return hcl.Diagnostics{errTarget.New(err)}
	}
	plan, _ := valuePlanFor(planKey{dst.Type(), inherited, forDecoding}) // a bad type is an error only if it is used
	d := newDecoder(ctx)
	d.sharesSource = true
	d.value(plan, input{expr: expr}, dst)
	return asInherited(d.finish(expr.Range()))
}

// asInherited changes diags in the ways that programs written for hashicorp/hcl
// rely on, and returns them.
func asInherited(diags hcl.Diagnostics) hcl.Diagnostics {
	for _, d := range diags {
		switch d.Code {
		case errUnknown.Code:
			d.Detail = inheritedUnknownDetail
		case errRefused.Code:
			d.Extra = nil
		}
	}
	return diags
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
	schema = new(hcl.BodySchema)
	for _, m := range plan.fields.attrs {
		schema.Attributes = append(schema.Attributes, hcl.AttributeSchema{Name: m.name, Required: m.required})
	}
	for _, m := range plan.fields.blocks {
		schema.Blocks = append(schema.Blocks, bind.HeaderOf(m.blockSchema))
	}
	slices.SortFunc(schema.Attributes, func(a, b hcl.AttributeSchema) int { return strings.Compare(a.Name, b.Name) })
	slices.SortFunc(schema.Blocks, func(a, b hcl.BlockHeaderSchema) int { return strings.Compare(a.Type, b.Type) })
	return schema, plan.fields.remain != nil
}
