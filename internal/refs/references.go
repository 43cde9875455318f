package refs

import (
	"bytes"
	"cmp"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/columns"
	"github.com/hcl/hcl/internal/jsonview"
	"github.com/hcl/hcl/internal/outline"
	"github.com/hcl/hcl/internal/terraform"
	"github.com/zclconf/go-cty/cty"
)

// A scanner collects the names of one file.
type scanner struct {
	src   []byte
	names []Name
	scope *scope
}

var _ hclsyntax.Walker = (*scanner)(nil)

func (s *scanner) body(body outline.Body) {
	for _, item := range body.Items() {
		if item.Name.Text == "dynamic" && len(item.Labels) == 1 {
			s.dynamicBlock(item)
		} else {
			s.item(item, body)
		}
	}
}

func (s *scanner) item(item outline.Item, parent outline.Body) {
	if item.IsBlock() {
		s.body(item.Body)
	} else {
		s.expression(item.Expr, parent.Known.Reading(item.Name.Text))
	}
}

// dynamicBlock scans a block whose iterator is a variable everywhere but in for_each.
func (s *scanner) dynamicBlock(block outline.Item) {
	iterator := block.Labels[0].Text
	var within []outline.Item
	for _, item := range block.Body.Items() {
		switch {
		case item.Name.Text == "for_each":
			s.item(item, block.Body)
		case item.Name.Text == "iterator" && !item.IsBlock():
			iterator = cmp.Or(hcl.ExprAsKeyword(item.Expr), iterator)
		default:
			within = append(within, item)
		}
	}
	s.scope = &scope{iterator, s.scope}
	for _, item := range within {
		s.item(item, block.Body)
	}
	s.scope = s.scope.outer
}

func (s *scanner) expression(expr hcl.Expression, reading terraform.Reading) {
	native, isNative := expr.(hclsyntax.Expression)
	switch {
	case reading == terraform.Words || reading == terraform.Requirement:
		return
	case isNative && reading != terraform.Addresses:
		s.native(native)
		return
	}
	elements, notList := hcl.ExprList(expr)
	for _, element := range elements {
		s.expression(element, reading)
	}
	items, notObject := hcl.ExprMap(expr)
	for _, item := range items {
		if reading != terraform.Addresses { // the keys of "providers" are the called module's names
			s.expression(item.Key, reading)
		}
		s.expression(item.Value, reading)
	}
	if isNative && notList != nil && notObject != nil {
		s.native(native)
	} else if expr, ok := expr.(jsonview.Expression); ok {
		s.jsonString(expr, reading)
	}
}

func (s *scanner) jsonString(expr jsonview.Expression, reading terraform.Reading) {
	template, _ := expr.Template()
	switch {
	case template == nil || reading == terraform.Constant:
	case reading == terraform.Evaluated:
		s.native(template)
	default:
		if traversal, diags := hcl.AbsTraversalForExpr(expr); diags == nil {
			s.reference(traversal)
			return
		}
		// An address with a computed key, as in a.b[count.index].
		inner := unquoted(expr.Range())
		if address, diags := hclsyntax.ParseExpression(inner.SliceBytes(s.src), inner.Filename, inner.Start); diags == nil {
			s.native(address)
		}
	}
}

func (s *scanner) native(expr hclsyntax.Expression) { hclsyntax.Walk(expr, s) }

// Enter records a reference, or starts the scope of a loop's variables.
func (s *scanner) Enter(node hclsyntax.Node) hcl.Diagnostics {
	switch node := node.(type) {
	case *hclsyntax.ScopeTraversalExpr:
		s.reference(node.Traversal)
	case hclsyntax.ChildScope:
		for variable := range node.LocalNames {
			s.scope = &scope{variable, s.scope}
		}
	}
	return nil
}

// Exit ends the scope of a loop's variables.
func (s *scanner) Exit(node hclsyntax.Node) hcl.Diagnostics {
	if node, ok := node.(hclsyntax.ChildScope); ok {
		for range node.LocalNames {
			s.scope = s.scope.outer
		}
	}
	return nil
}

func (s *scanner) reference(traversal hcl.Traversal) {
	if s.scope.binds(traversal.RootName()) {
		return
	}
	name := Name{Steps: make([]Step, 0, len(traversal)), scope: s.scope}
	for _, traverser := range traversal {
		text, ok := NameOf(traverser)
		if !ok {
			break
		}
		name.Steps = append(name.Steps, s.step(text, traverser.SourceRange()))
	}
	s.names = append(s.names, name)
}

// NameOf returns the name or the string key that a step asks for, if it is one.
func NameOf(traverser hcl.Traverser) (text string, isName bool) {
	switch t := traverser.(type) {
	case hcl.TraverseRoot:
		return t.Name, true
	case hcl.TraverseAttr:
		return t.Name, true
	case hcl.TraverseIndex:
		if t.Key.Type() == cty.String && t.Key.IsKnown() && !t.Key.IsNull() {
			return t.Key.AsString(), true
		}
	}
	return "", false
}

// step returns the step that is written somewhere in rng, which may also hold a
// dot, brackets or quotes. If escapes disguise the text, the step is taken to be
// all that is between the quotes, or failing that to be implied.
func (s *scanner) step(text string, rng hcl.Range) Step {
	written := rng.SliceBytes(s.src)
	inner := bytes.TrimRight(written, "\\\"] \t")
	start := len(inner) - len(text)
	if !bytes.HasSuffix(inner, []byte(text)) {
		start = bytes.IndexByte(inner, '"') + 1
		if start == 0 {
			return Step{Text: text}
		}
		inner = written[:max(start, bytes.LastIndexByte(written, '"'))]
	}
	origin := rng.Start
	rng.Start, rng.End = advance(origin, inner[:start]), advance(origin, inner)
	return Step{text, rng}
}

// advance returns the position that follows text, which starts at pos.
func advance(pos hcl.Pos, text []byte) hcl.Pos {
	pos.Byte += len(text)
	pos.Line, pos.Column = columns.Advance(pos.Line, pos.Column, text)
	return pos
}

// unquoted returns the range of a string without its quotes.
func unquoted(rng hcl.Range) hcl.Range {
	rng.Start.Byte, rng.Start.Column = rng.Start.Byte+1, rng.Start.Column+1
	rng.End.Byte, rng.End.Column = rng.End.Byte-1, rng.End.Column-1
	return rng
}
