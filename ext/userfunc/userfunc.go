// Package userfunc lets a configuration define functions of its own:
//
//	function "greet" {
//	  params         = [greeting]
//	  variadic_param = names
//	  result         = "${greeting}, ${join(" and ", names)}!"
//	}
//
// The result is evaluated on each call, with the parameters as variables. The
// optional variadic_param receives any further arguments as a tuple.
//
// A call counts against the limits of the evaluation that makes it, and follows
// that evaluation's options. The depth of calls is one of those limits.
package userfunc

import (
	"sync"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// ContextFunc returns the context whose variables and functions the results may
// use. It is called once, at the first call of any of the functions, so that the
// context may hold those same functions.
type ContextFunc func() *hcl.EvalContext

var functionSchema = &hcl.BodySchema{
	Attributes: []hcl.AttributeSchema{
		{Name: "params", Required: true},
		{Name: "variadic_param"},
		{Name: "result", Required: true},
	},
}

// DecodeUserFunctions reads the blocks of type blockType in body as functions,
// and returns them by name with the rest of the body. Of two with one name, the
// later wins. If context is nil, a result can use only its parameters.
func DecodeUserFunctions(body hcl.Body, blockType string, context ContextFunc) (funcs map[string]function.Function, remain hcl.Body, diags hcl.Diagnostics) {
	content, remain, diags := body.PartialContent(&hcl.BodySchema{
		Blocks: []hcl.BlockHeaderSchema{{Type: blockType, LabelNames: []string{"name"}}},
	})
	if diags.HasErrors() {
		return nil, remain, diags
	}
	if context == nil {
		context = func() *hcl.EvalContext { return nil }
	}
	home := sync.OnceValue(context)
	funcs = make(map[string]function.Function, len(content.Blocks))
	for _, block := range content.Blocks {
		def, more := decodeDefinition(block.Body)
		diags = append(diags, more...)
		if !more.HasErrors() {
			def.home = home
			funcs[block.Labels[0]] = def.function()
		}
	}
	return funcs, remain, diag.Sort(diags)
}

func decodeDefinition(body hcl.Body) (*definition, hcl.Diagnostics) {
	content, diags := body.Content(functionSchema)
	if diags.HasErrors() {
		return nil, diags
	}
	def := &definition{result: content.Attributes["result"].Expr}
	names, more := hcl.ExprList(content.Attributes["params"].Expr)
	diags = append(diags, more...)
	for _, name := range names {
		param, more := decodeParameter(name, errParam)
		def.params, diags = append(def.params, param), append(diags, more...)
	}
	if attr := content.Attributes["variadic_param"]; attr != nil {
		param, more := decodeParameter(attr.Expr, errVariadicParam)
		def.rest, diags = &param, append(diags, more...)
	}
	return def, diags
}

func decodeParameter(expr hcl.Expression, invalid *diag.Message) (function.Parameter, hcl.Diagnostics) {
	param := function.Parameter{Name: hcl.ExprAsKeyword(expr), Type: cty.DynamicPseudoType}
	if param.Name == "" {
		return param, hcl.Diagnostics{invalid.At(expr.Range())}
	}
	return param, nil
}
