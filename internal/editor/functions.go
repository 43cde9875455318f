package editor

import (
	"slices"
	"strings"
	"sync"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/typeexpr"
	"github.com/hcl/hcl/hclschema"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
)

// A Signature says how a function is called.
type Signature struct {
	Name        string
	Description hclschema.Description
	Parameters  []Parameter
	IsVariadic  bool   // the last parameter takes any number of arguments
	Result      string // a type, or empty if that depends on the arguments
}

// A Parameter describes one parameter of a function.
type Parameter struct {
	Label       string // its name and type
	Description hclschema.Description
}

// Line writes the signature on one line, and says where each parameter is in it.
func (s Signature) Line() (line string, parameters []Span) {
	text := []byte(s.Name + "(")
	for i, p := range s.Parameters {
		if i > 0 {
			text = append(text, ", "...)
		}
		parameters = append(parameters, Span{len(text), len(text) + len(p.Label)})
		text = append(text, p.Label...)
	}
	line = string(text) + ")"
	if s.Result != "" {
		line += ": " + s.Result
	}
	return line, parameters
}

// Signature returns the signature of the innermost call around an offset, and the
// index of the parameter that the offset is at, which may be past the last.
func (c *Config) Signature(f *File, offset int) (_ Signature, active int, ok bool) {
	for _, g := range slices.Backward(cursorAt(f, offset).groups) {
		if g.call == "" {
			continue
		}
		fn := find(c.scope().functions(), g.call)
		if fn == nil {
			break
		}
		signature := fn.signature()
		active = g.commas
		if signature.IsVariadic {
			active = min(active, len(signature.Parameters)-1)
		}
		return signature, active, true
	}
	return Signature{}, 0, false
}

// functions lists the functions that blocks declare, and then the language's own.
func (s *scope) functions() []*symbol {
	var declared symbolList
	if s.Language.declaresNames("function") {
		for _, block := range s.blocks("function", 1) {
			declared.declare(block.Labels[0], block.label(0), func() *symbol {
				fn := functionSymbol(block.Labels[0], func() Signature { return declaredSignature(block) })
				fn.renamable = true
				return fn
			})
		}
	}
	return append(declared.all, s.Language.builtins()...)
}

func (l *Language) functionSymbols() (symbols []*symbol) {
	for _, name := range sortedKeys(l.functions) {
		symbols = append(symbols, functionSymbol(name, func() Signature { return signatureOf(name, l.functions[name]) }))
	}
	return symbols
}

func functionSymbol(name string, signature func() Signature) *symbol {
	fn := &symbol{name: name, kind: Function, signature: sync.OnceValue(signature)}
	fn.describe = sync.OnceValue(func() Doc {
		line, _ := fn.signature().Line()
		return Doc{Heading: line, Description: fn.signature().Description}
	})
	return fn
}

func signatureOf(name string, fn function.Function) Signature {
	s := Signature{Name: name, Description: hclschema.Description(fn.Description())}
	var types []cty.Type
	for _, p := range fn.Params() {
		s.Parameters, types = append(s.Parameters, parameterOf(p, "")), append(types, p.Type)
	}
	if p := fn.VarParam(); p != nil {
		s.Parameters = append(s.Parameters, parameterOf(*p, "..."))
		types = append(types, p.Type)
		s.IsVariadic = true
	}
	if result, err := fn.ReturnType(types); err == nil && result != cty.DynamicPseudoType {
		s.Result = typeText(result)
	}
	return s
}

func parameterOf(p function.Parameter, ellipsis string) Parameter {
	return Parameter{Label: p.Name + ellipsis + ": " + typeText(p.Type), Description: hclschema.Description(p.Description)}
}

// typeText writes a type as a type expression, cut short if it is very long.
func typeText(ty cty.Type) string {
	const limit = 400
	text := typeexpr.TypeString(ty)
	if len(text) > limit {
		return strings.ToValidUTF8(text[:limit], "") + "…"
	}
	return text
}

func declaredSignature(block declaration) Signature {
	s := Signature{Name: block.Labels[0], IsVariadic: block.attribute("variadic_param") != nil}
	for _, param := range block.parameters() {
		s.Parameters = append(s.Parameters, Parameter{Label: hcl.ExprAsKeyword(param)})
	}
	if s.IsVariadic {
		s.Parameters[len(s.Parameters)-1].Label += "..."
	}
	return s
}

// parameters returns the parameters of a function block, the variadic one last.
func (d declaration) parameters() (params []hcl.Expression) {
	if attr := d.attribute("params"); attr != nil {
		params, _ = hcl.ExprList(attr.Expr)
	}
	if attr := d.attribute("variadic_param"); attr != nil {
		params = append(params, attr.Expr)
	}
	return params
}
