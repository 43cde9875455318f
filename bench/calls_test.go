package main

import (
	"maps"
	"slices"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/bench/internal/ours"
	"github.com/hcl/hcl/bench/internal/reference"
	"github.com/hcl/hcl/ext/funcs"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
	"github.com/zclconf/go-cty/cty/function/stdlib"
)

// ctyFunctions are go-cty's functions, under the names that ext/funcs gives them.
var ctyFunctions = map[string]function.Function{
	"abs": stdlib.AbsoluteFunc, "ceil": stdlib.CeilFunc, "floor": stdlib.FloorFunc, "int": stdlib.IntFunc,
	"log": stdlib.LogFunc, "max": stdlib.MaxFunc, "min": stdlib.MinFunc, "parseint": stdlib.ParseIntFunc,
	"pow": stdlib.PowFunc, "signum": stdlib.SignumFunc,

	"chomp": stdlib.ChompFunc, "format": stdlib.FormatFunc, "formatlist": stdlib.FormatListFunc,
	"indent": stdlib.IndentFunc, "join": stdlib.JoinFunc, "lower": stdlib.LowerFunc, "regex": stdlib.RegexFunc,
	"regexall": stdlib.RegexAllFunc, "regexreplace": stdlib.RegexReplaceFunc, "replace": stdlib.ReplaceFunc,
	"split": stdlib.SplitFunc, "strlen": stdlib.StrlenFunc, "strrev": stdlib.ReverseFunc, "substr": stdlib.SubstrFunc,
	"title": stdlib.TitleFunc, "trim": stdlib.TrimFunc, "trimprefix": stdlib.TrimPrefixFunc,
	"trimspace": stdlib.TrimSpaceFunc, "trimsuffix": stdlib.TrimSuffixFunc, "upper": stdlib.UpperFunc,

	"chunklist": stdlib.ChunklistFunc, "coalesce": stdlib.CoalesceFunc, "coalescelist": stdlib.CoalesceListFunc,
	"compact": stdlib.CompactFunc, "concat": stdlib.ConcatFunc, "contains": stdlib.ContainsFunc,
	"distinct": stdlib.DistinctFunc, "element": stdlib.ElementFunc, "flatten": stdlib.FlattenFunc,
	"hasindex": stdlib.HasIndexFunc, "keys": stdlib.KeysFunc, "length": stdlib.LengthFunc, "lookup": stdlib.LookupFunc,
	"merge": stdlib.MergeFunc, "range": stdlib.RangeFunc, "reverse": stdlib.ReverseListFunc, "slice": stdlib.SliceFunc,
	"sort": stdlib.SortFunc, "values": stdlib.ValuesFunc, "zipmap": stdlib.ZipmapFunc,

	"setintersection": stdlib.SetIntersectionFunc, "setproduct": stdlib.SetProductFunc, "setunion": stdlib.SetUnionFunc,
	"setsubtract": stdlib.SetSubtractFunc, "setsymmetricdifference": stdlib.SetSymmetricDifferenceFunc,

	"csvdecode": stdlib.CSVDecodeFunc, "jsondecode": stdlib.JSONDecodeFunc, "jsonencode": stdlib.JSONEncodeFunc,
	"formatdate": stdlib.FormatDateFunc, "timeadd": stdlib.TimeAddFunc,

	"tobool": stdlib.MakeToFunc(cty.Bool), "tonumber": stdlib.MakeToFunc(cty.Number), "tostring": stdlib.MakeToFunc(cty.String),
	"tolist": stdlib.MakeToFunc(cty.List(cty.DynamicPseudoType)),
	"tomap":  stdlib.MakeToFunc(cty.Map(cty.DynamicPseudoType)),
	"toset":  stdlib.MakeToFunc(cty.Set(cty.DynamicPseudoType)),
}

// standardFunctions is ctyFunctions with ours in their place, many of which are
// written afresh for speed.
func standardFunctions() map[string]function.Function {
	functions, standard := maps.Clone(ctyFunctions), funcs.Standard()
	for name := range functions {
		if !slices.Contains(widerFunctions, name) {
			functions[name] = standard[name]
		}
	}
	return functions
}

// widerFunctions take more than go-cty's, as Terraform's do, and so cannot be compared.
var widerFunctions = []string{"length", "lookup"}

var (
	// A program that switches brings its own functions.
	suppliedCalls = comparison{"calls of go-cty's functions", ours.Calls(ctyFunctions), reference.Calls(ctyFunctions), inAnyFile}
	standardCalls = comparison{"calls of ext/funcs", ours.Calls(standardFunctions()), reference.Calls(ctyFunctions), append(inAnyFile, isMorePrecise, makesALongRange)}
)

func FuzzCalls(f *testing.F) {
	for seed := range 200 {
		f.Add([]byte(textOf("call", 4).Example(seed)))
	}
	f.Add([]byte(`indent(99999999999, "a\nb")`))
	f.Add([]byte("range(-1422, 0)"))
	f.Fuzz(func(t *testing.T, src []byte) {
		if isCostly(src) || passesALimit(src) {
			t.Skip()
		}
		suppliedCalls.check(t, src)
		standardCalls.check(t, src)
	})
}

// makesALongRange finds a call of range for more numbers than go-cty's will give.
func makesALongRange(d disagreement) (isLong bool) {
	const longest = 1024
	functions := standardFunctions()
	plain := functions["range"]
	functions["range"] = function.New(&function.Spec{
		VarParam: plain.VarParam(),
		Type:     function.StaticReturnType(cty.List(cty.Number)),
		Impl: func(args []cty.Value, _ cty.Type) (cty.Value, error) {
			numbers, err := plain.Call(args)
			if bare, _ := numbers.Unmark(); err == nil && bare.IsKnown() && bare.LengthInt() > longest {
				isLong = true
			}
			return numbers, err
		},
	})
	ours.Calls(functions)(d.src)
	return isLong
}

// passesALimit finds the calls that go-cty's functions, which have no limits,
// might not finish.
func passesALimit(src []byte) bool {
	const firstLimitCode, lastLimitCode = 4000, 4999
	expr, _ := hclsyntax.ParseExpression(src, "", hcl.InitialPos)
	ctx := ours.Scope(funcs.Standard()).WithOptions(hcl.EvalOptions{MaxSteps: 100_000, MaxValueSize: 1 << 20})
	_, diags := expr.Value(ctx)
	return slices.ContainsFunc(diags, func(d *hcl.Diagnostic) bool { return firstLimitCode <= d.Code && d.Code <= lastLimitCode })
}
