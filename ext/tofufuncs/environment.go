package tofufuncs

// The functions whose results depend on when and where the program runs.

import (
	"crypto/rand"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/hcl/hcl/ext/filefuncs"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/digest"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/params"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

func timestampFunc() function.Function {
	return withoutParams("Returns the time now, in UTC and RFC 3339.", func() string { return timestamp(time.Now()) })
}

func planTimestampFunc(start time.Time) function.Function {
	return withoutParams("Returns the time at which the run began, in UTC and RFC 3339.", func() string { return timestamp(start) })
}

func timestamp(t time.Time) string { return t.UTC().Format(time.RFC3339) }

func uuidFunc() function.Function {
	return withoutParams("Returns a new random UUID.", func() string {
		var id digest.UUID
		rand.Read(id[:])
		return id.WithVersion(4).String()
	})
}

// withoutParams declares a function whose result is the text that next gives.
func withoutParams(description string, next func() string) function.Function {
	return eval.Function{
		Description: description,
		Returns:     cty.String,
		Call: func(run eval.Run, _ []cty.Value) (cty.Value, error) {
			const passes = 2 // to get the text's digits, and to print them
			text := next()
			run.Charge(budget.Digit, passes*len(text))
			return cty.StringVal(text), nil
		},
	}.New()
}

// absPathFunc starts a relative path where the file functions do, if that is in a
// directory of the operating system.
func absPathFunc(files filefuncs.Options) function.Function {
	start := "."
	if files.Root != "" {
		start = filepath.Join(files.Root, files.Dir)
	}
	start, startErr := filepath.Abs(start)
	return onPath("Makes a path absolute, with forward slashes.", func(path string) (string, error) {
		if filepath.IsAbs(path) {
			return filepath.ToSlash(filepath.Clean(path)), nil
		}
		return filepath.ToSlash(filepath.Join(start, path)), startErr
	})
}

func pathExpandFunc() function.Function {
	return onPath("Puts the user's home directory in place of a ~ that starts a path.", func(path string) (string, error) {
		rest, ok := strings.CutPrefix(path, "~")
		switch {
		case !ok:
			return path, nil
		case rest != "" && rest[0] != '/' && rest[0] != '\\':
			return "", function.NewArgError(0, errOthersHome)
		}
		home, err := os.UserHomeDir()
		return filepath.Join(home, rest), err
	})
}

func onPath(description string, change func(path string) (string, error)) function.Function {
	return eval.Function{
		Description: description,
		Params:      params.Strings("path"),
		Returns:     cty.String,
		Call: func(run eval.Run, args []cty.Value) (cty.Value, error) {
			if !run.Charge(budget.Character, len(args[0].AsString())) {
				return cty.DynamicVal, nil
			}
			path, err := change(args[0].AsString())
			return cty.StringVal(path), err
		},
	}.New()
}
