package load

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/eval"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// A Language says what a configuration may contain, beyond what its schema does.
// The zero Language adds nothing.
type Language struct {
	Locals, DynamicBlocks, VariableBlocks, FunctionBlocks bool

	// Deferred lists the names whose interpolations stay as text. One that ends in
	// * is a prefix.
	Deferred []string

	// InputEnvPrefix, unless empty, starts the names of the environment variables
	// that give values to variable blocks. Inputs override those, and each other:
	// the last is the strongest.
	InputEnvPrefix string
	Inputs         []Input

	// InputFlag, unless empty, is how a command's user gives an input, as in "-V".
	InputFlag string

	// TerraformVariables reads variable blocks as Terraform does. They may have items
	// that mean nothing here, a bare list or map is a type, a default in JSON has no
	// templates, and the name of an environment variable is not put in capitals.
	TerraformVariables bool

	// Impure holds the functions that may give another result when called again.
	Impure map[string]function.Function
}

// Open returns the document that files make, in which expressions can also use
// what ctx has. The document will call [Language.Defer] on them.
func (l Language) Open(files Files, ctx *hcl.EvalContext) *Document {
	return &Document{Sources: slices.Clip(files), files: files, language: l, ctx: l.Context(ctx)}
}

// HasBlocks reports whether the language has blocks that define names.
func (l Language) HasBlocks() bool { return l.Locals || l.VariableBlocks || l.FunctionBlocks }

// Context returns ctx, unless that allows no variables and the language has its
// own. In JSON, a string is a template only where variables are allowed.
func (l Language) Context(ctx *hcl.EvalContext) *hcl.EvalContext {
	if !eval.LiteralOnly(ctx) || !l.HasBlocks() {
		return ctx
	}
	return (&hcl.EvalContext{Variables: map[string]cty.Value{}}).WithOptions(ctx.Options())
}

// Schema returns root with the language's own blocks added, for code that tells a
// person what a file may contain.
func (l Language) Schema(root *hclschema.Body) *hclschema.Body {
	whole := *root
	whole.Blocks = slices.Concat(root.Blocks, l.blocksBeyond(root))
	return &whole
}

// blocksBeyond returns the language's types of block, less those that root, which
// may be nil, wants for itself.
func (l Language) blocksBeyond(root *hclschema.Body) (blocks []*hclschema.Block) {
	add := func(isOn bool, block *hclschema.Block) {
		isTaken := root != nil && root.Block(block.Type) != nil
		if isOn && !isTaken {
			blocks = append(blocks, block)
		}
	}
	add(l.Locals, localsBlock)
	add(l.VariableBlocks, variableBlock)
	add(l.FunctionBlocks, functionBlock)
	return blocks
}

var localsBlock = &hclschema.Block{
	Type:        "locals",
	Description: "Names values for use elsewhere in the configuration, as local.NAME.",
	Body:        &hclschema.Body{OtherAttributes: &hclschema.Attribute{}},
}

// The places in variableBlock's schema.
const (
	variableType = iota
	variableDefault
	variableDescription
	variableSensitive
	variableNullable
)

var variableBlock = &hclschema.Block{
	Type:        "variable",
	Description: "Declares an input of the configuration, which expressions read as var.NAME.",
	Labels:      []hclschema.Label{{Name: "name", Key: true}},
	Max:         1,
	Body: &hclschema.Body{
		Attributes: []*hclschema.Attribute{
			variableType:        {Name: "type", Unevaluated: true, Description: "What the value must convert to, such as string or list(number)."},
			variableDefault:     {Name: "default", Description: "The value if none is given. Without it, one must be."},
			variableDescription: {Name: "description", Type: cty.String, Description: "What the variable is for."},
			variableSensitive:   {Name: "sensitive", Type: cty.Bool, Default: cty.False, Description: "Keeps the value out of messages."},
			variableNullable:    {Name: "nullable", Type: cty.Bool, Default: cty.True, Description: "If false, a null input gives the default."},
		},
		Blocks: []*hclschema.Block{{
			Type:        "validation",
			Description: "A rule that the value must obey.",
			Body: &hclschema.Body{Attributes: []*hclschema.Attribute{
				{Name: "condition", Type: cty.Bool, Required: true, Description: "Whether the value will do."},
				{Name: "error_message", Type: cty.String, Required: true, Description: "What to say if it will not."},
			}},
		}},
	},
}

// functionResult is the place of the result in functionBlock's schema.
const functionResult = 2

var functionBlock = &hclschema.Block{
	Type:        "function",
	Description: "Defines a function for use elsewhere in the configuration.",
	Labels:      []hclschema.Label{{Name: "name", Key: true}},
	Max:         1,
	Body: &hclschema.Body{Attributes: []*hclschema.Attribute{
		{Name: "params", Required: true, Unevaluated: true, Description: "The names of the parameters, as in [a, b]."},
		{Name: "variadic_param", Unevaluated: true, Description: "A name for a tuple of any further arguments."},
		functionResult: {Name: "result", Required: true, Unevaluated: true, Description: "The expression that each call evaluates."},
	}},
}
