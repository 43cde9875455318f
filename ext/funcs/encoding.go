package funcs

import (
	"encoding/base64"
	"encoding/csv"
	"errors"
	"strings"
	"unicode/utf8"

	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
	"github.com/zclconf/go-cty/cty/function/stdlib"
)

var (
	errNotBase64 = errors.New("it is not valid base64")
	errNotText   = errors.New("the bytes that it encodes are not UTF-8 text")
)

var base64Encode = textFunction("Encodes a string's UTF-8 bytes in base64.", func(text string) (string, error) {
	return base64.StdEncoding.EncodeToString([]byte(text)), nil
})

var base64Decode = textFunction("Decodes base64 into a string.", func(text string) (string, error) {
	decoded, err := base64.StdEncoding.DecodeString(text)
	switch {
	case err != nil:
		return "", errNotBase64
	case !utf8.Valid(decoded):
		return "", errNotText
	}
	return string(decoded), nil
})

func textFunction(description string, f func(string) (string, error)) function.Function {
	return function.New(&function.Spec{
		Description:  description,
		Params:       []function.Parameter{{Name: "str", Type: cty.String, AllowDynamicType: true}},
		Type:         function.StaticReturnType(cty.String),
		RefineResult: (*cty.RefinementBuilder).NotNull,
		Impl: func(args []cty.Value, _ cty.Type) (cty.Value, error) {
			text, err := f(args[0].AsString())
			if err != nil {
				return cty.NilVal, function.NewArgError(0, err)
			}
			return cty.StringVal(text), nil
		},
	})
}

// conversion returns the function that converts to ty, under the run's rules.
func conversion(ty cty.Type) function.Function {
	return eval.Function{
		Description: "Converts a value to the type " + values.TypeName(ty) + ".",
		Params:      []function.Parameter{{Name: "value", Type: cty.DynamicPseudoType, AllowNull: true}},
		Call: func(run eval.Run, args []cty.Value) (cty.Value, error) {
			v, err := run.Coerce(args[0], ty)
			if err != nil {
				return cty.NilVal, function.NewArgErrorf(0, "%s", values.ErrorText(err))
			}
			return v, nil
		},
	}.New()
}

// jsonEncode writes known values with the library's own writer, which prints
// numbers many times faster.
func jsonEncode(run eval.Run, args []cty.Value) (cty.Value, error) {
	const escapeLength = len(`\u0000`)
	extent := run.Measure(args[0])
	if !reserve(run, estimate(extent.Visit+16*extent.Numbers), 0) {
		return cty.DynamicVal, nil
	}
	for _, v := range cty.DeepValues(args[0]) {
		if text := textOf(v); text != "" {
			repeats(run, text, 1)
			run.Produce(escapeLength * countEscapes(text))
		} else if v, ok := bare(v); ok && v.Type() == cty.Number {
			run.Step(run.Measure(v).Size / 8)
		}
	}
	return call(run, whenKnown(stdlib.JSONEncodeFunc, func(args []cty.Value, _ cty.Type) (cty.Value, error) {
		if !args[0].IsWhollyKnown() {
			return stdlib.JSONEncode(args[0])
		}
		text, err := values.AppendJSON(nil, args[0], true)
		return cty.StringVal(string(text)), err
	}), args)
}

func countEscapes(text string) (n int) {
	for i := range len(text) {
		if c := text[i]; c < ' ' || c == '<' || c == '>' || c == '&' {
			n++
		}
	}
	return n
}

// guardJSONDecode skims the text. go-cty reads each part again for every level
// that encloses it, and takes numbers of any size.
func guardJSONDecode(run eval.Run, args []cty.Value) error {
	const valueSteps = 20
	var steps, size, depth estimate
	for text := textOf(args[0]); text != "" && !run.Spent(); {
		token := nextJSONToken(text)
		text = text[len(token):]
		steps += estimate(len(token)) * depth / 4
		switch c := token[0]; {
		case c == '[':
			depth, steps, size = depth+1, steps+valueSteps, size+eval.SequenceSize
		case c == '{':
			depth, steps, size = depth+1, steps+valueSteps, size+estimate(eval.MappingSize(1))
		case c == ']' || c == '}':
			depth = max(depth-1, 0)
		case c == ',' || c == ':':
			steps, size = steps+valueSteps, size+2*eval.ElementSize
		case '0' <= c && c <= '9':
			run.Coerce(cty.StringVal(token), cty.Number)
		}
	}
	reserve(run, steps, size)
	return nil
}

// nextJSONToken returns the string or number that text starts with, or else its
// first byte.
func nextJSONToken(text string) string {
	end := 1
	switch c := text[0]; {
	case c == '"':
		for ; end < len(text) && text[end] != '"'; end++ {
			if text[end] == '\\' {
				end++
			}
		}
		end++
	case '0' <= c && c <= '9':
		end = len(text) - len(strings.TrimLeft(text, "0123456789.eE+-"))
	}
	return text[:min(end, len(text))]
}

// guardCSVDecode pays for an object on each line, with all the header's names.
func guardCSVDecode(run eval.Run, args []cty.Value) error {
	text := textOf(args[0])
	reader := csv.NewReader(strings.NewReader(text))
	cells := estimate(1 + strings.Count(text, ","))
	if !reserve(run, 4*cells, 4*eval.ElementSize*cells) {
		return nil
	}
	header, _ := reader.Read()
	names, rows := strings.Join(header, ""), estimate(strings.Count(text, "\n"))
	repeats(run, names, 4*rows)
	reserve(run, rows*estimate(10+4*len(header)), rows*estimate(eval.MappingSize(len(header))))
	return nil
}
