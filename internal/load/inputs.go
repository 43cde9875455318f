package load

// This file gathers the values that are given for variable blocks.

import (
	"fmt"
	"maps"
	"os"
	"reflect"
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/gohcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/bodies"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/jsonview"
	"github.com/hcl/hcl/internal/suggest"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// An Input is a value given for a variable block.
type Input struct {
	Name string

	// Attribute is the line that sets it, in a file of inputs. If that is nil,
	// Value is set instead.
	Attribute *hcl.Attribute
	Value     cty.Value

	// IsText says that Value is a string as a person typed it. For a variable of
	// another type, it is read as a constant expression.
	IsText bool

	envName string // of the environment variable that it came from, if any
}

// TextInput returns the input for text from a command line.
func TextInput(name, text string) Input {
	return Input{Name: name, Value: cty.StringVal(text), IsText: true}
}

// InputsIn returns an input for each attribute in files, in order.
func InputsIn(files Files) (inputs []Input, diags hcl.Diagnostics) {
	for _, f := range files {
		attrs, more := f.Body.JustAttributes()
		diags = append(diags, more...)
		if _, isJSON := f.Body.(jsonview.Body); isJSON {
			delete(attrs, jsonview.SchemaProperty)
		}
		for _, attr := range bodies.InSourceOrder(attrs) {
			inputs = append(inputs, Input{Name: attr.Name, Attribute: attr})
		}
	}
	return inputs, diags
}

func goInputs(given map[string]any) (inputs []Input, diags hcl.Diagnostics) {
	for _, name := range slices.Sorted(maps.Keys(given)) {
		v, err := gohcl.ValueOf(given[name])
		if err != nil {
			diags = append(diags, errVariable.New(name, err))
			continue
		}
		isGoString := reflect.ValueOf(given[name]).Kind() == reflect.String
		isText := isGoString && v.Type() == cty.String && values.IsPlain(v) // a json.Number is not
		inputs = append(inputs, Input{Name: name, Value: v, IsText: isText})
	}
	return inputs, diags
}

// envNames returns the environment variables that may set the named variable: its
// name as written, and then in the capitals that a shell's user expects.
func (l Language) envNames(variable string) []string {
	if l.InputEnvPrefix == "" {
		return nil
	}
	if l.TerraformVariables {
		return []string{l.InputEnvPrefix + variable}
	}
	return []string{l.InputEnvPrefix + variable, l.InputEnvPrefix + strings.ToUpper(strings.ReplaceAll(variable, "-", "_"))}
}

// assignInputs gives each variable its strongest input, and reports the inputs
// that are for no variable.
func (s *scope) assignInputs() {
	for name, v := range s.variables {
		for _, envName := range slices.Backward(s.envNames(name)) {
			if text, isSet := os.LookupEnv(envName); isSet {
				v.input = &Input{Name: name, Value: cty.StringVal(text), IsText: true, envName: envName}
			}
		}
	}
	for i, input := range s.Inputs {
		if v := s.variables[input.Name]; v != nil {
			v.input = &s.Inputs[i]
		} else {
			s.reportUndeclared(input)
		}
	}
}

// reportUndeclared reports an input that is for no variable.
func (s *scope) reportUndeclared(input Input) {
	var meant string
	if len(s.undeclared) < suggest.MaxHints {
		meant = suggest.Name(input.Name, maps.Keys(s.variables))
	}
	d := errUndeclaredInput.New(diag.Clip(input.Name), suggest.HintFor(input.Name, meant))
	if input.Attribute != nil {
		d.Subject = input.Attribute.NameRange.Ptr()
	}
	s.undeclared = append(s.undeclared, d)
	if meant != "" && !s.TerraformVariables {
		s.variables[meant].misspelt = true
	}
}

// value returns the input as a value for a variable of type ty, in ctx's run.
func (in *Input) value(ty cty.Type, ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	constants := eval.Join(ctx).Adopt(nil)
	if in.Attribute != nil {
		return in.Attribute.Expr.Value(constants)
	}
	if !in.IsText || ty == cty.String || ty == cty.DynamicPseudoType {
		return in.Value, nil
	}
	v, isConstant := parseConstant(in.Value.AsString(), in.Name, constants)
	switch {
	case !isConstant:
		return in.Value, nil // which gives the error for a value of the wrong type
	case ty == cty.Bool && v.Type() == cty.Number:
		return in.Value, nil // "1" converts to a bool, though 1 does not
	}
	return v, nil
}

// parseConstant returns the value of text as an expression, if it has one. The text
// is in no file, and may be secret, so its diagnostics are of no use.
func parseConstant(text, name string, ctx *hcl.EvalContext) (cty.Value, bool) {
	options := hclsyntax.Options{MaxDigits: ctx.Options().MaxDigits}
	expr, diags := options.ParseExpression([]byte(text), name, hcl.InitialPos)
	if diags.HasErrors() {
		return cty.NilVal, false
	}
	v, diags := expr.Value(ctx)
	return v, !diags.HasErrors()
}

// describe names the input in a message.
func (in *Input) describe() string {
	if in.envName != "" {
		return fmt.Sprintf("The value of the environment variable %s", in.envName)
	}
	return "The value given"
}
