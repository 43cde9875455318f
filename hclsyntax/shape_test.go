package hclsyntax_test

import (
	"maps"
	"reflect"
	"slices"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/zclconf/go-cty/cty"
)

// Programs compare trees with go-cmp, which panics on an unexported field that
// they did not expect, and some compare those of a Body too.
func TestOnlyBodiesHideFieldsAndThoseAreZero(t *testing.T) {
	hiding := map[string]bool{}
	for _, src := range samples(t) {
		file, _ := hclsyntax.ParseConfig(src, "f", hcl.InitialPos)
		hclsyntax.VisitAll(file.Body.(*hclsyntax.Body), func(node hclsyntax.Node) hcl.Diagnostics {
			v := reflect.Indirect(reflect.ValueOf(node))
			for i := 0; v.Kind() == reflect.Struct && i < v.NumField(); i++ {
				if field := v.Type().Field(i); !field.IsExported() {
					hiding[v.Type().Name()] = true
					if !v.Field(i).IsZero() {
						t.Errorf("parsing set the field %s of a %T", field.Name, node)
					}
				}
			}
			return nil
		})
	}
	if got := slices.Sorted(maps.Keys(hiding)); !slices.Equal(got, []string{"Body"}) {
		t.Errorf("these nodes have unexported fields: %v", got)
	}
}

// Editors work out what may stand beside an operator from these.
func TestOperatorsDescribeTheirTypes(t *testing.T) {
	for op, want := range map[*hclsyntax.Operation][]cty.Type{ // the result, then the operands
		hclsyntax.OpAdd:        {cty.Number, cty.Number, cty.Number},
		hclsyntax.OpLessThan:   {cty.Bool, cty.Number, cty.Number},
		hclsyntax.OpEqual:      {cty.Bool, cty.DynamicPseudoType, cty.DynamicPseudoType},
		hclsyntax.OpLogicalAnd: {cty.Bool, cty.Bool, cty.Bool},
		hclsyntax.OpLogicalNot: {cty.Bool, cty.Bool},
		hclsyntax.OpNegate:     {cty.Number, cty.Number},
	} {
		got := []cty.Type{op.Type}
		for _, param := range op.Impl.Params() {
			got = append(got, param.Type)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s has the types %#v", operatorNames[op], got)
		}
	}
}
