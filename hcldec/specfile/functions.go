package specfile

import (
	"errors"
	"sync"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/funcs"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// specFunctions returns the functions that a spec file's own expressions can call.
var specFunctions = sync.OnceValue(func() map[string]function.Function {
	standard := funcs.Standard()
	functions := map[string]function.Function{
		"coalesce": coalesce, "hasindex": hasIndex, "length": length, "reverse": standard["strrev"],
	}
	for _, name := range []string{"abs", "concat", "int", "jsondecode", "jsonencode", "lower", "max", "min", "strlen", "substr", "upper"} {
		functions[name] = standard[name]
	}
	return functions
})

func anything(name string) *function.Parameter {
	return &function.Parameter{Name: name, Type: cty.DynamicPseudoType, AllowNull: true, AllowDynamicType: true}
}

// coalesce differs from go-cty's in returning its choice unconverted.
var coalesce = function.New(&function.Spec{
	Description: "Returns the first of its arguments that is not null.",
	VarParam:    anything("vals"),
	Type:        function.StaticReturnType(cty.DynamicPseudoType),
	Impl: func(args []cty.Value, _ cty.Type) (cty.Value, error) {
		for _, arg := range args {
			if !arg.IsNull() {
				return arg, nil
			}
		}
		return cty.NilVal, errors.New("no argument has a value other than null")
	},
})

// hasIndex differs from go-cty's in following the index operator, which takes
// objects and converts keys.
var hasIndex = function.New(&function.Spec{
	Description: "Reports whether val[idx] would succeed.",
	Params:      []function.Parameter{*anything("val"), *anything("idx")},
	Type:        function.StaticReturnType(cty.Bool),
	Impl: func(args []cty.Value, _ cty.Type) (cty.Value, error) {
		_, diags := hcl.Index(args[0], args[1], nil)
		return cty.BoolVal(!diags.HasErrors()), nil
	},
})

// length differs from go-cty's in taking objects, and from the standard one in
// leaving strings to strlen.
var length = function.New(&function.Spec{
	Description: "Returns the number of elements in a list, set, map, object or tuple.",
	Params:      []function.Parameter{{Name: "collection", Type: cty.DynamicPseudoType}},
	Type:        function.StaticReturnType(cty.Number),
	Impl: func(args []cty.Value, _ cty.Type) (cty.Value, error) {
		switch collection := args[0]; {
		case collection.Type().IsObjectType():
			return cty.NumberIntVal(int64(collection.LengthInt())), nil
		case collection.CanIterateElements():
			return collection.Length(), nil
		}
		return cty.NilVal, function.NewArgErrorf(0, "a collection is required; for the length of a string, use strlen")
	},
})
