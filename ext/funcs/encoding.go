package funcs

import (
	"encoding/base64"
	"encoding/csv"
	"strings"
	"unicode/utf8"

	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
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
