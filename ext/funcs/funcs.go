// Package funcs is a ready table of functions under Terraform's names: all those
// that are pure and need no further library. ext/filefuncs has the ones that read
// files, and ext/tofufuncs the whole of OpenTofu's table.
//
// No function reads a file, the network, the clock or the environment. Each
// counts against the limits of the evaluation that calls it, and one that can
// multiply its input is refused before it runs. docs/functions.md lists them.
package funcs

import (
	"maps"
	"sync"

	"github.com/hcl/hcl/ext/tryfunc"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
	"github.com/zclconf/go-cty/cty/function/stdlib"
)

// Standard returns the functions by name, in a new map that the caller may change.
func Standard() map[string]function.Function { return maps.Clone(standard()) }

var standard = sync.OnceValue(func() map[string]function.Function {
	table := map[string]function.Function{
		"abs":      guarded(stdlib.AbsoluteFunc),
		"ceil":     guarded(stdlib.CeilFunc),
		"floor":    guarded(stdlib.FloorFunc),
		"int":      guarded(stdlib.IntFunc, guardInt),
		"log":      guarded(stdlib.LogFunc, guardLog),
		"max":      guarded(stdlib.MaxFunc),
		"min":      guarded(stdlib.MinFunc),
		"parseint": guarded(stdlib.ParseIntFunc, guardParseInt),
		"pow":      guarded(stdlib.PowFunc, guardPow),
		"signum":   guarded(stdlib.SignumFunc),
		"sum":      sumFunc(),

		"chomp":        guarded(stdlib.ChompFunc, scansSlowly),
		"format":       guarded(stdlib.FormatFunc, guardFormat),
		"formatlist":   guarded(stdlib.FormatListFunc, guardFormatList),
		"indent":       guarded(stdlib.IndentFunc, guardIndent),
		"join":         guarded(stdlib.JoinFunc, guardJoin),
		"lower":        guarded(stdlib.LowerFunc, scans),
		"regex":        withPattern(stdlib.RegexFunc, 0, findFirst),
		"regexall":     withPattern(stdlib.RegexAllFunc, 0, findAll),
		"regexreplace": withPattern(stdlib.RegexReplaceFunc, 1, replaceAll),
		"replace":      guarded(stdlib.ReplaceFunc, scans, guardReplace),
		"split":        guarded(stdlib.SplitFunc, scans, guardSplit),
		"strlen":       guarded(stdlib.StrlenFunc, scans),
		"strrev":       guarded(stdlib.ReverseFunc, scans),
		"substr":       guarded(stdlib.SubstrFunc, scans),
		"title":        guarded(stdlib.TitleFunc, scans),
		"trim":         guarded(stdlib.TrimFunc, scans, guardTrim),
		"trimprefix":   guarded(stdlib.TrimPrefixFunc),
		"trimspace":    guarded(stdlib.TrimSpaceFunc, scans),
		"trimsuffix":   guarded(stdlib.TrimSuffixFunc),
		"upper":        guarded(stdlib.UpperFunc, scans),

		"endswith":    endsWithFunc(),
		"startswith":  startsWithFunc(),
		"strcontains": strContainsFunc(),

		"chunklist":    guarded(stdlib.ChunklistFunc),
		"coalesce":     guarded(stdlib.CoalesceFunc, unifyArguments),
		"coalescelist": guarded(stdlib.CoalesceListFunc),
		"compact":      guarded(stdlib.CompactFunc),
		"concat":       guarded(stdlib.ConcatFunc, guardConcat),
		"contains":     guarded(stdlib.ContainsFunc, guardContains),
		"distinct":     reimplemented(stdlib.DistinctFunc, distinct),
		"element":      guarded(stdlib.ElementFunc),
		"flatten":      guarded(stdlib.FlattenFunc, revisits),
		"hasindex":     guarded(stdlib.HasIndexFunc),
		"keys":         guarded(stdlib.KeysFunc),
		"length":       reimplemented(stdlib.LengthFunc, length),
		"lookup":       lookupFunc(),
		"merge":        guarded(stdlib.MergeFunc, guardMerge),
		"range":        reimplemented(stdlib.RangeFunc, numberRange),
		"reverse":      guarded(stdlib.ReverseListFunc),
		"slice":        guarded(stdlib.SliceFunc),
		"sort":         guarded(stdlib.SortFunc, revisits),
		"values":       guarded(stdlib.ValuesFunc),
		"zipmap":       guarded(stdlib.ZipmapFunc, revisits, guardZipmap),

		"alltrue":   allTrueFunc(),
		"anytrue":   anyTrueFunc(),
		"index":     indexFunc(),
		"matchkeys": matchKeysFunc(),
		"one":       oneFunc(),
		"transpose": transposeFunc(),

		"setintersection":        guarded(stdlib.SetIntersectionFunc, unifyArguments, guardSetOperation),
		"setproduct":             reimplemented(stdlib.SetProductFunc, setProduct),
		"setsubtract":            guarded(stdlib.SetSubtractFunc, unifyArguments, guardSetOperation),
		"setsymmetricdifference": guarded(stdlib.SetSymmetricDifferenceFunc, unifyArguments, guardSetOperation),
		"setunion":               guarded(stdlib.SetUnionFunc, unifyArguments, guardSetOperation),

		"base64decode": base64DecodeFunc(),
		"base64encode": base64EncodeFunc(),
		"csvdecode":    guarded(stdlib.CSVDecodeFunc, scans, guardCSVDecode),
		"jsondecode":   reimplemented(stdlib.JSONDecodeFunc, jsonDecode),
		"jsonencode":   reimplemented(stdlib.JSONEncodeFunc, jsonEncode),

		"base64gunzip": gunzipFunc(),
		"base64gzip":   gzipFunc(),
		"urldecode":    urlDecodeFunc(),
		"urlencode":    urlEncodeFunc(),
		"uuidv5":       uuidV5Func(),

		"basename": baseNameFunc(),
		"dirname":  dirNameFunc(),

		"cidrcontains": cidrContainsFunc(),
		"cidrhost":     cidrHostFunc(),
		"cidrnetmask":  cidrNetmaskFunc(),
		"cidrsubnet":   cidrSubnetFunc(),
		"cidrsubnets":  cidrSubnetsFunc(),

		"formatdate": guarded(stdlib.FormatDateFunc, scansSlowly),
		"timeadd":    guarded(stdlib.TimeAddFunc, scansSlowly),
		"timecmp":    timeCmpFunc(),

		"can":      tryfunc.CanFunc,
		"tobool":   conversion(cty.Bool),
		"tolist":   conversion(cty.List(cty.DynamicPseudoType)),
		"tomap":    conversion(cty.Map(cty.DynamicPseudoType)),
		"tonumber": conversion(cty.Number),
		"toset":    conversion(cty.Set(cty.DynamicPseudoType)),
		"tostring": conversion(cty.String),
		"try":      tryfunc.TryFunc,
	}
	addDigests(table)
	table["templatestring"] = templateStringFunc(table)
	return table
})
