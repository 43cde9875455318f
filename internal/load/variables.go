package load

// Each variable block is two nodes: the value that it is given, and that value
// once it has passed its validations. Expressions see the second, so that a bad
// input causes no error in them. Validations see the first, so that two variables
// may check each other.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/typeexpr"
	"github.com/hcl/hcl/gohcl"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/bind"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/graph"
	"github.com/hcl/hcl/internal/jsonview"
	"github.com/hcl/hcl/internal/secret"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

const variablesRoot = "var"

// A variable is a variable block, taken apart.
type variable struct {
	name        string
	header      hcl.Range
	ty          cty.Type
	optional    *typeexpr.Defaults // of the attributes in ty, or nil
	defaultAttr *hcl.Attribute     // the default, or nil
	sensitive   bool
	nullable    bool
	validations []validation
	faults      hcl.Diagnostics // in the block

	input    *Input // the strongest, or nil
	misspelt bool   // an undeclared input was probably meant for it
}

type validation struct{ condition, message hcl.Expression }

func (s *scope) declareVariables(blocks []hcl.Block) {
	schema := variableBlock.Body
	if s.TerraformVariables {
		open := *schema
		open.OtherAttributes, open.OtherBlocks = &hclschema.Attribute{Unevaluated: true}, true
		schema = &open
	}
	s.variables = make(map[string]*variable, len(blocks))
	for _, block := range blocks {
		s.variables[block.Labels[0]] = s.readVariable(&block, schema)
	}
	s.assignInputs()

	given := graph.NewGroup(variablesRoot).AsRoot(variablesRoot)
	checked := graph.NewGroup(variablesRoot).AsRoot(variablesRoot)
	for _, block := range blocks {
		v := s.variables[block.Labels[0]]
		given.Add(v.name, s.givenNode(v))
		checked.Add(v.name, s.checkedNode(v, given))
	}
	s.define(checked)
}

func (s *scope) readVariable(block *hcl.Block, schema *hclschema.Body) *variable {
	m := s.shapes.Of(schema).Read(block.Body)
	defer m.Release()
	v := &variable{name: block.Labels[0], header: block.DefRange, ty: cty.DynamicPseudoType, nullable: true}
	v.defaultAttr, v.faults = m.Whole(variableDefault), m.Diagnostics
	if !hclsyntax.ValidIdentifier(v.name) {
		v.faults = append(v.faults, errVariableName.At(bind.LabelRange(block, 0)))
	}
	if expr := m.Attribute(variableType).Expr; expr != nil {
		var diags hcl.Diagnostics
		v.ty, v.optional, diags = s.readType(expr)
		v.faults = append(v.faults, diags...)
	}
	if s.TerraformVariables && v.defaultAttr != nil {
		v.defaultAttr = withLiteralStrings(v.defaultAttr)
	}
	decode := func(attribute int, target any) {
		if expr := m.Attribute(attribute).Expr; expr != nil {
			v.faults = append(v.faults, gohcl.DecodeExpression(expr, s.run.Adopt(nil), target)...)
		}
	}
	decode(variableDescription, new(string)) // for its errors
	decode(variableSensitive, &v.sensitive)
	decode(variableNullable, &v.nullable)
	for _, block := range m.Blocks(0) {
		rule := s.shapes.Of(schema.Blocks[0].Body).Read(block.Body)
		v.faults = append(v.faults, rule.Diagnostics...)
		v.validations = append(v.validations, validation{rule.Attribute(0).Expr, rule.Attribute(1).Expr})
		rule.Release()
	}
	return v
}

// withLiteralStrings returns attr such that, in JSON, its strings are not templates.
func withLiteralStrings(attr *hcl.Attribute) *hcl.Attribute {
	if _, isJSON := attr.Expr.(jsonview.Expression); !isJSON {
		return attr
	}
	v, diags := attr.Expr.Value(nil)
	if diags.HasErrors() {
		return attr
	}
	literal := *attr
	literal.Expr = hcl.StaticExpr(v, attr.Expr.Range())
	return &literal
}

func (s *scope) readType(expr hcl.Expression) (cty.Type, *typeexpr.Defaults, hcl.Diagnostics) {
	switch word := hcl.ExprAsKeyword(expr); {
	case s.TerraformVariables && word == "list":
		return cty.List(cty.DynamicPseudoType), nil, nil
	case s.TerraformVariables && word == "map":
		return cty.Map(cty.DynamicPseudoType), nil, nil
	}
	return typeexpr.TypeConstraintWithDefaults(eval.Within{Expression: expr, Run: s.run})
}

// givenNode returns the node for v's input or default, as a value of its type.
func (s *scope) givenNode(v *variable) *graph.Node {
	n := &graph.Node{Name: variablesRoot + "." + v.name, Range: v.header}
	if v.faults.HasErrors() {
		n.Compute = graph.Failing(v.faults)
		return n
	}
	mayUseDefault := v.input == nil || !v.nullable
	if v.defaultAttr != nil && mayUseDefault {
		s.addNeeds(n, v.defaultAttr.Expr)
	}
	n.Compute = func(ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
		switch {
		case s.checker != nil:
			return cty.UnknownVal(v.ty.WithoutOptionalAttributesDeep()), s.checkDefault(v, ctx)
		case v.input != nil || v.defaultAttr != nil:
			return v.value(ctx)
		case v.misspelt: // which has been reported
			return cty.DynamicVal, nil
		}
		return cty.DynamicVal, hcl.Diagnostics{errMissingInput.At(v.header, diag.Clip(v.name), s.howToSet(v.name))}
	}
	return n
}

func (s *scope) checkDefault(v *variable, ctx *hcl.EvalContext) hcl.Diagnostics {
	if v.defaultAttr == nil {
		return nil
	}
	value, diags := s.checkerIn(ctx).StandIn(v.defaultAttr.Expr)
	if diags.HasErrors() {
		return diags
	}
	_, more := v.conform(value, nil, eval.Join(ctx))
	return append(diags, more...)
}

// howToSet returns the words that follow "Give it a value", with a space before them.
func (l Language) howToSet(name string) string {
	var ways []string
	if l.InputFlag != "" {
		ways = append(ways, fmt.Sprintf("with %s %s=VALUE", l.InputFlag, diag.Clip(name)))
	}
	if names := l.envNames(diag.Clip(name)); names != nil {
		ways = append(ways, "in the environment variable "+names[0])
	}
	if len(ways) == 0 {
		return ""
	}
	return " " + strings.Join(ways, " or ")
}

// value returns the input, if there is one that counts, and otherwise the default.
func (v *variable) value(ctx *hcl.EvalContext) (value cty.Value, diags hcl.Diagnostics) {
	from := v.input
	if from != nil {
		value, diags = from.value(v.ty, ctx)
	}
	nullMeansDefault := !v.nullable && v.defaultAttr != nil
	if from == nil || (nullMeansDefault && value.IsNull()) {
		from = nil
		value, diags = v.defaultAttr.Expr.Value(ctx)
	}
	if diags.HasErrors() {
		return cty.DynamicVal, diags
	}
	value, more := v.conform(value, from, eval.Join(ctx))
	return value, append(diags, more...)
}

// conform converts a value to v's type. from is its input, or nil for the default.
func (v *variable) conform(value cty.Value, from *Input, run eval.Run) (cty.Value, hcl.Diagnostics) {
	if v.optional != nil {
		value, _ = v.optional.ApplyWithLimits(value, run.Adopt(nil), v.header) // a spent run reports itself
	}
	converted, err := run.Convert(value, v.ty)
	switch {
	case err != nil:
		return cty.DynamicVal, v.unsuitable(from, v.whyNotConverted(value, from, err))
	case !v.nullable && converted.IsNull():
		return cty.DynamicVal, v.unsuitable(from, nullRefused)
	case v.sensitive:
		return converted.Mark(secret.Mark), nil
	}
	return converted, nil
}

// whyNotConverted words err, which converting value to v's type gave.
func (v *variable) whyNotConverted(value cty.Value, from *Input, err error) string {
	isUnparsedText := from != nil && from.IsText && value.Type() == cty.String
	switch {
	case isUnparsedText && !v.ty.IsPrimitiveType():
		return fmt.Sprintf(notConstant, v.ty.FriendlyNameForConstraint())
	case v.sensitive || value.ContainsMarked(): // err may name its keys
		return fmt.Sprintf(notOfType, v.ty.FriendlyNameForConstraint())
	}
	return values.ErrorText(err)
}

func (v *variable) unsuitable(from *Input, reason string) hcl.Diagnostics {
	if from == nil {
		return hcl.Diagnostics{errInputType.At(v.defaultAttr.Expr.Range(), diag.Clip(v.name), "The default", reason)}
	}
	subject := v.header
	if from.Attribute != nil {
		subject = from.Attribute.Expr.Range()
	}
	return hcl.Diagnostics{errInputType.At(subject, diag.Clip(v.name), from.describe(), reason)}
}

// checkedNode returns the node for the member of given that has v's name, once it
// has passed v's validations.
func (s *scope) checkedNode(v *variable, given *graph.Node) *graph.Node {
	unchecked := given.Member(v.name)
	n := &graph.Node{Name: unchecked.Name, Range: v.header, Needs: []*graph.Node{unchecked}, OwnRoot: given}
	if v.faults.HasErrors() {
		v.validations = nil
	}
	for _, rule := range v.validations {
		s.addNeeds(n, rule.condition)
		s.addNeeds(n, rule.message)
	}
	n.Compute = func(ctx *hcl.EvalContext) (value cty.Value, diags hcl.Diagnostics) {
		for _, rule := range v.validations {
			switch {
			case s.checker != nil:
				checker := s.checkerIn(ctx)
				diags = slices.Concat(diags, checker.ExprAs(rule.condition, cty.Bool), checker.ExprAs(rule.message, cty.String))
			case unchecked.Value().IsKnown():
				diags = append(diags, v.validate(rule, ctx)...)
			}
		}
		return unchecked.Value(), diags
	}
	return n
}

func (v *variable) validate(rule validation, ctx *hcl.EvalContext) hcl.Diagnostics {
	holds, diags := evaluateAs(rule.condition, cty.Bool, "condition", ctx)
	holds, _ = holds.Unmark()
	if !holds.IsKnown() || holds.True() {
		return diags
	}
	message, diags := evaluateAs(rule.message, cty.String, "error_message", ctx)
	text := hiddenMessage
	if values.IsPlain(message) {
		text = strings.TrimSpace(message.AsString())
	} else if !message.IsKnown() {
		text = noMessage
	}
	d := errValidation.At(rule.condition.Range(), diag.Clip(v.name), text)
	if v.input != nil && v.input.Attribute != nil {
		d.Subject = v.input.Attribute.Expr.Range().Ptr()
	} else {
		d.Expression, d.EvalContext = rule.condition, ctx
	}
	return append(hcl.Diagnostics{d}, diags...)
}

// evaluateAs returns the value of one of a validation's attributes, which is
// unknown after an error, and never null.
func evaluateAs(expr hcl.Expression, ty cty.Type, name string, ctx *hcl.EvalContext) (cty.Value, hcl.Diagnostics) {
	v, diags := expr.Value(ctx)
	if diags.HasErrors() {
		return cty.DynamicVal, diags
	}
	v, err := eval.Join(ctx).Convert(v, ty)
	if err != nil || v.IsNull() {
		return cty.DynamicVal, append(diags, errValidationType.At(expr.Range(), name, ty.FriendlyName()))
	}
	return v, diags
}
