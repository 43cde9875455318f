package funcs

// The functions that test strings, and those on paths and times.

import (
	"path"
	"strings"
	"time"

	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/params"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// startsWithFunc can answer for an unknown string whose start is known.
func startsWithFunc() function.Function {
	return pure("Tells whether a string starts with the prefix.", cty.Bool, partlyKnown(params.Strings("str", "prefix")),
		func(_ eval.Run, args []cty.Value) (cty.Value, error) {
			prefix := args[1].AsString()
			if args[0].IsKnown() {
				return cty.BoolVal(strings.HasPrefix(args[0].AsString(), prefix)), nil
			}
			if start := args[0].Range().StringPrefix(); len(start) >= len(prefix) {
				return cty.BoolVal(strings.HasPrefix(start, prefix)), nil
			}
			return cty.DynamicVal, nil
		})
}

func endsWithFunc() function.Function {
	return stringTest("Tells whether a string ends with the suffix.", "suffix", strings.HasSuffix)
}

func strContainsFunc() function.Function {
	return stringTest("Tells whether a string has another within it.", "substr", strings.Contains)
}

func stringTest(description, second string, test func(text, part string) bool) function.Function {
	return pure(description, cty.Bool, params.Strings("str", second), func(_ eval.Run, args []cty.Value) (cty.Value, error) {
		return cty.BoolVal(test(args[0].AsString(), args[1].AsString())), nil
	})
}

// rewriting declares a function from a string to one at most a few times as long.
func rewriting(description, param string, rewrite func(string) (string, error), guard guard) function.Function {
	return pure(description, cty.String, params.Strings(param), func(run eval.Run, args []cty.Value) (cty.Value, error) {
		text, err := rewrite(args[0].AsString())
		return run.String(text), blame(0, err)
	}, guard)
}

func baseNameFunc() function.Function {
	return rewriting("Returns the last element of a slash-separated path.", "path",
		func(text string) (string, error) { return path.Base(text), nil }, scans)
}

func dirNameFunc() function.Function {
	return rewriting("Returns all but the last element of a slash-separated path.", "path",
		func(text string) (string, error) { return path.Dir(text), nil }, scans)
}

func timeCmpFunc() function.Function {
	return pure("Compares two RFC 3339 times, giving -1, 0 or 1.", cty.Number, params.Strings("timestamp_a", "timestamp_b"),
		func(_ eval.Run, args []cty.Value) (_ cty.Value, err error) {
			var times [2]time.Time
			for i, arg := range args {
				if times[i], err = time.Parse(time.RFC3339, arg.AsString()); err != nil {
					return cty.NilVal, function.NewArgError(i, errNotTime)
				}
			}
			return cty.NumberIntVal(int64(times[0].Compare(times[1]))), nil
		}, scans)
}
