package input

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"
	"unicode/utf8"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/typeexpr"
	"github.com/hcl/hcl/ext/varref"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/load"
	"github.com/zclconf/go-cty/cty"
)

// Inputs returns the values that args give, weakest first. Each is a JSON object,
// NAME=TEXT, or the name of a file of literal values.
func (r *Reader) Inputs(args []string) (inputs []load.Input, diags hcl.Diagnostics) {
	for i, arg := range args {
		given, more := r.inputsIn(arg, fmt.Sprintf("<vars argument %d>", i))
		inputs, diags = append(inputs, given...), append(diags, more...)
	}
	return inputs, diags
}

func (r *Reader) inputsIn(arg, argName string) ([]load.Input, hcl.Diagnostics) {
	if strings.HasPrefix(strings.TrimSpace(arg), "{") {
		r.remember(argName, []byte(arg))
		return attributesIn(r.loader(load.JSON).Parse(argName, []byte(arg)))
	}
	name, text, isAssignment := strings.Cut(arg, "=")
	switch _, err := os.Stat(arg); {
	case errors.Is(err, fs.ErrNotExist) && hclsyntax.ValidIdentifier(arg):
		return nil, hcl.Diagnostics{errVariableAlone.New(diag.Clip(arg))}
	case err == nil || !isAssignment:
		return attributesIn(r.File(arg))
	case !r.isVariableName(name):
		return nil, hcl.Diagnostics{errVariableName.New(diag.Clip(name))}
	case !utf8.ValidString(text):
		return nil, hcl.Diagnostics{errVariableText.New(name)}
	}
	return []load.Input{load.TextInput(name, text)}, nil
}

func attributesIn(file load.File, diags hcl.Diagnostics) ([]load.Input, hcl.Diagnostics) {
	if diags.HasErrors() {
		return nil, diags
	}
	inputs, more := load.InputsIn(load.Files{file})
	return inputs, append(diags, more...)
}

func (r *Reader) isVariableName(name string) bool {
	if r.AnyName {
		return name != "" && name == strings.TrimSpace(name)
	}
	return hclsyntax.ValidIdentifier(name)
}

// Variables evaluates inputs, with no variables or functions, for a language that
// has no variable blocks. The last to set a name wins.
func (r *Reader) Variables(inputs []load.Input) (map[string]cty.Value, hcl.Diagnostics) {
	ctx, run := eval.Begin((*hcl.EvalContext)(nil).WithOptions(r.Eval))
	variables := make(map[string]cty.Value, len(inputs))
	var diags hcl.Diagnostics
	var last hcl.Range
	for _, input := range inputs {
		variables[input.Name] = input.Value
		if attr := input.Attribute; attr != nil {
			v, more := attr.Expr.Value(ctx)
			variables[input.Name], last = v, attr.Range
			diags = append(diags, more...)
		}
	}
	return variables, run.End(diags, last)
}

// Layer reads the named file of bindings.
func (r *Reader) Layer(name string) (*varref.Layer, hcl.Diagnostics) {
	src, diags := r.loader(load.ByName).Text(name)
	if diags.HasErrors() {
		return nil, diags
	}
	r.remember(name, src)
	p := r.Parser
	return varref.Options{Context: p.Context, MaxBytes: p.MaxBytes, MaxDepth: p.MaxDepth, MaxDigits: p.MaxDigits}.ParseLayer(src, name)
}

// Types returns the types that args declare, each as NAME=TYPE.
func (r *Reader) Types(args []string) (map[string]cty.Type, hcl.Diagnostics) {
	types := map[string]cty.Type{}
	var diags hcl.Diagnostics
	for i, arg := range args {
		name, text, ok := strings.Cut(arg, "=")
		name = strings.TrimSpace(name)
		if !ok || !hclsyntax.ValidIdentifier(name) {
			diags = append(diags, errDeclaration.New(diag.Clip(arg)))
			continue
		}
		argName := fmt.Sprintf("<var-type argument %d>", i)
		r.remember(argName, []byte(text))
		expr, more := r.Parser.ParseExpression([]byte(text), argName, hcl.InitialPos)
		if !more.HasErrors() {
			types[name], _, more = typeexpr.TypeConstraintWithDefaults(expr)
		}
		diags = append(diags, more...)
	}
	return types, diags
}
