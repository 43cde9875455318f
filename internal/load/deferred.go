package load

// An interpolation that starts from a deferred name is meant for another program.
// This file replaces each one in the tree with its own source text, so that no
// evaluator or checker needs to know. A loop variable, an iterator or a parameter
// of that name is the configuration's own, and is left alone.

import (
	"bytes"
	"sort"
	"unicode"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/bind"
	"github.com/hcl/hcl/internal/graph"
	"github.com/hcl/hcl/internal/jsonview"
	"github.com/zclconf/go-cty/cty"
)

// Defer changes the trees of files, so that their deferred interpolations are text.
// It spares the names in ctx, and those of the blocks that schema makes referable.
// Either may be nil. Doing so again changes nothing.
func (l Language) Defer(files Files, ctx *hcl.EvalContext, schema *hclschema.Body) {
	if len(l.Deferred) == 0 {
		return
	}
	own := map[string]bool{graph.LocalsRoot: l.Locals, variablesRoot: l.VariableBlocks}
	for ; ctx != nil; ctx = ctx.Parent() {
		for name := range ctx.Variables {
			own[name] = true
		}
	}
	if schema != nil {
		for _, block := range schema.Blocks {
			own[block.Type] = own[block.Type] || block.Referable
		}
	}
	for _, f := range files {
		deferNames(f.File, func(name string) bool { return !own[name] && matchesAny(l.Deferred, name) })
	}
}

func deferNames(file *hcl.File, isDeferred func(name string) bool) {
	switch body := file.Body.(type) {
	case *hclsyntax.Body:
		hclsyntax.Walk(body, &deferrer{isDeferred: isDeferred, text: file.Bytes, bound: map[string]int{}})
	case jsonview.Body:
		scopes := jsonScopes{}
		scopes.find(body.Expression())
		body.RewriteTemplates(func(tree hclsyntax.Expression, text []byte, offset int) {
			hclsyntax.Walk(tree, &deferrer{isDeferred: isDeferred, text: text, offset: offset, bound: map[string]int{}, scopes: scopes})
		})
	}
}

// A deferrer walks one tree.
type deferrer struct {
	isDeferred func(name string) bool
	text       []byte
	offset     int            // of text, in the tree's ranges
	bound      map[string]int // how many enclosing scopes bind each name
	scopes     jsonScopes     // those around a template in JSON
}

func (d *deferrer) Enter(node hclsyntax.Node) hcl.Diagnostics {
	d.bind(node, +1)
	switch node := node.(type) {
	case *hclsyntax.TemplateWrapExpr:
		node.Wrapped = d.part(node.Wrapped)
	case *hclsyntax.TemplateExpr:
		for i, part := range node.Parts {
			node.Parts[i] = d.part(part)
		}
	case *hclsyntax.Attribute:
		node.Expr = d.whole(node.Expr)
	case *hclsyntax.TupleConsExpr:
		for i, element := range node.Exprs {
			node.Exprs[i] = d.whole(element)
		}
	case *hclsyntax.ObjectConsExpr:
		for i, item := range node.Items {
			node.Items[i].ValueExpr = d.whole(item.ValueExpr)
		}
	}
	return nil
}

func (d *deferrer) Exit(node hclsyntax.Node) hcl.Diagnostics {
	d.bind(node, -1)
	return nil
}

// bind adds change to the count of each name that node binds.
func (d *deferrer) bind(node hclsyntax.Node, change int) {
	switch node := node.(type) {
	case hclsyntax.ChildScope:
		for name := range node.LocalNames {
			d.bound[name] += change
		}
	case *hclsyntax.Block:
		if len(node.Labels) == 1 && bindsNames(node.Type) {
			attrs, _ := node.Body.JustAttributes()
			for _, name := range namesBound(node.Type, node.Labels[0], attrs) {
				d.bound[name] += change
			}
		}
	}
}

func bindsNames(blockType string) bool {
	return blockType == bind.DynamicType || blockType == functionBlock.Type
}

// namesBound returns the variables that a dynamic or a function block has inside it.
func namesBound(typeName, label string, attrs hcl.Attributes) (names []string) {
	if typeName == bind.DynamicType && attrs["iterator"] == nil {
		return []string{label}
	}
	var exprs []hcl.Expression
	if attr := attrs["params"]; attr != nil {
		exprs, _ = hcl.ExprList(attr.Expr)
	}
	for _, attr := range []*hcl.Attribute{attrs["iterator"], attrs["variadic_param"]} {
		if attr != nil {
			exprs = append(exprs, attr.Expr)
		}
	}
	for _, expr := range exprs {
		names = append(names, hcl.ExprAsKeyword(expr))
	}
	return names
}

func (d *deferrer) defers(name string) bool {
	if name == "" || !d.isDeferred(name) {
		return false
	}
	isBound := d.bound[name] > 0 || d.scopes.binds(name, d.offset)
	return !isBound
}

// whole returns what is to stand for a whole value. A bare reference counts as an
// interpolation, because some formatters rewrite "${a.b}" as a.b. A lone name does
// not, since it may be a keyword, as in type = string.
func (d *deferrer) whole(expr hclsyntax.Expression) hclsyntax.Expression {
	ref, isBare := expr.(*hclsyntax.ScopeTraversalExpr)
	if !isBare || len(ref.Traversal) == 1 || !d.defers(ref.Traversal.RootName()) {
		return expr
	}
	written := d.text[ref.SrcRange.Start.Byte-d.offset : ref.SrcRange.End.Byte-d.offset]
	return &hclsyntax.LiteralValueExpr{Val: cty.StringVal("${" + string(written) + "}"), SrcRange: ref.SrcRange}
}

// part returns what is to stand for one part of a template.
func (d *deferrer) part(expr hclsyntax.Expression) hclsyntax.Expression {
	rng := expr.Range()
	start, end := rng.Start.Byte-d.offset, rng.End.Byte-d.offset
	isInText := 0 <= start && start <= end && end <= len(d.text)
	if _, isLiteral := expr.(*hclsyntax.LiteralValueExpr); isLiteral || !isInText {
		return expr
	}
	name := leadingVariable(d.text[start:end])
	if !d.defers(name) {
		return expr
	}
	const padding = " \t\r\n~"
	before := bytes.TrimRight(d.text[:start], padding)
	after := bytes.TrimLeft(d.text[end:], padding)
	if !bytes.HasSuffix(before, []byte("${")) || !bytes.HasPrefix(after, []byte("}")) {
		return expr
	}
	written := d.text[len(before)-len("${") : len(d.text)-len(after)+len("}")]
	return &hclsyntax.LiteralValueExpr{Val: cty.StringVal(string(written)), SrcRange: rng}
}

// leadingVariable returns the name that an expression's source starts with, unless
// it is that of a function.
func leadingVariable(src []byte) string {
	rest := bytes.TrimLeftFunc(src, func(r rune) bool {
		return r == '_' || r == '-' || unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r)
	})
	if next := bytes.TrimSpace(rest); bytes.HasPrefix(next, []byte("(")) || bytes.HasPrefix(next, []byte("::")) {
		return ""
	}
	return string(src[:len(src)-len(rest)])
}

// jsonScopes holds, for each name that a JSON file's dynamic and function blocks
// bind, where they do: in order, and with none inside another.
type jsonScopes map[string][]hcl.Range

// binds reports whether name is bound at the given offset.
func (s jsonScopes) binds(name string, offset int) bool {
	ranges := s[name]
	i := sort.Search(len(ranges), func(i int) bool { return ranges[i].End.Byte > offset })
	return i < len(ranges) && ranges[i].ContainsOffset(offset)
}

// find adds the scopes that are in value, at any depth.
func (s jsonScopes) find(value hcl.Expression) {
	eachProperty(value, func(name string, value hcl.Expression) {
		if !bindsNames(name) {
			s.find(value)
			return
		}
		eachProperty(value, func(label string, body hcl.Expression) {
			attrs := hcl.Attributes{}
			eachProperty(body, func(name string, value hcl.Expression) { attrs[name] = &hcl.Attribute{Expr: value} })
			for _, bound := range namesBound(name, label, attrs) {
				if rng := body.Range(); !s.binds(bound, rng.Start.Byte) {
					s[bound] = append(s[bound], rng)
				}
			}
			s.find(body)
		})
	})
}

// eachProperty visits the properties of a JSON object, or of the objects in an array.
func eachProperty(value hcl.Expression, visit func(name string, value hcl.Expression)) {
	elements, _ := hcl.ExprList(value)
	for _, element := range elements {
		eachProperty(element, visit)
	}
	properties, _ := hcl.ExprMap(value)
	for _, property := range properties {
		if name, diags := property.Key.Value(nil); !diags.HasErrors() {
			visit(name.AsString(), property.Value)
		}
	}
}
