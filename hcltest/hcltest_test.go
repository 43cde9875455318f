package hcltest_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/hcltest"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/zclconf/go-cty/cty"
)

func Example() {
	body := hcltest.MockBody(&hcl.BodyContent{
		Attributes: hcltest.MockAttrs(map[string]hcl.Expression{
			"port": hcltest.MockExprLiteral(cty.NumberIntVal(80)),
		}),
	})

	content, _ := body.Content(&hcl.BodySchema{Attributes: []hcl.AttributeSchema{{Name: "port"}}})
	port, _ := content.Attributes["port"].Expr.Value(nil)
	fmt.Println(port.AsBigFloat())
	// Output: 80
}

var services = &hcl.BodySchema{Blocks: []hcl.BlockHeaderSchema{{Type: "service", LabelNames: []string{"name"}}}}

// mock returns a mock with the blocks of src, and its attributes as variables.
func mock(src []byte) hcl.Body {
	file, _ := hclsyntax.ParseConfig(src, "in.hcl", hcl.InitialPos)
	body, exprs := file.Body.(*hclsyntax.Body), map[string]hcl.Expression{}
	for name, attr := range body.Attributes {
		exprs[name] = hcltest.MockExprVariable(hcl.ExprAsKeyword(attr.Expr))
	}
	content := &hcl.BodyContent{Attributes: hcltest.MockAttrs(exprs), MissingItemRange: body.MissingItemRange()}
	for _, block := range body.Blocks {
		content.Blocks = append(content.Blocks, block.AsHCLBlock())
	}
	return hcltest.MockBody(content)
}

func TestCatalogue(t *testing.T) {
	testkit.Catalogue(t, func(e testkit.Example) hcl.Diagnostics {
		body := mock(e.Src)
		if strings.Contains(e.Note, "schema") {
			_, diags := body.Content(services)
			return diags
		}
		attrs, diags := body.JustAttributes()
		for _, attr := range attrs {
			_, diags = attr.Expr.Value(nil)
		}
		return diags
	})
}

func TestPartialContentLeavesTheRest(t *testing.T) {
	body := mock([]byte("a = x\nb = y\nservice web {}\ncache {}\n"))
	content, rest, diags := body.PartialContent(&hcl.BodySchema{
		Attributes: []hcl.AttributeSchema{{Name: "a"}, {Name: "c"}, {Name: "d", Required: true}},
		Blocks:     services.Blocks,
	})
	if len(content.Attributes) != 1 || len(content.Blocks) != 1 || len(diags) != 1 || diags[0].Summary != "Missing required argument" {
		t.Errorf("got %+v and %v", content, diags)
	}
	content, diags = rest.Content(&hcl.BodySchema{
		Attributes: []hcl.AttributeSchema{{Name: "a"}, {Name: "b"}},
		Blocks:     []hcl.BlockHeaderSchema{{Type: "cache"}},
	})
	if len(content.Attributes) != 1 || content.Attributes["b"] == nil || len(content.Blocks) != 1 || diags != nil {
		t.Errorf("the rest has %+v and %v", content, diags)
	}
}

func TestExpressions(t *testing.T) {
	pair := cty.TupleVal([]cty.Value{cty.True, cty.Zero})
	object := cty.ObjectVal(map[string]cty.Value{"a": cty.True})
	ctx := (&hcl.EvalContext{Variables: map[string]cty.Value{"v": object}}).NewChild()
	literal, path := hcltest.MockExprLiteral, hcltest.MockExprTraversalSrc("v.a")
	for _, test := range []struct {
		expr hcl.Expression
		want cty.Value
		// The range's file name, then the lengths of the variables and of the
		// static list, map and traversal.
		shape string
	}{
		{literal(pair), pair, "MockExprLiteral 0 2 0 0"},
		{literal(object), object, "MockExprLiteral 0 0 1 0"},
		{literal(cty.NullVal(pair.Type())), cty.NullVal(pair.Type()), "MockExprLiteral 0 0 0 0"},
		{hcltest.MockExprVariable("v"), object, "MockExprVariable 1 0 0 1"},
		{path, cty.True, "MockExprTraversal 1 0 0 2"},
		{hcltest.MockExprTraversal(path.Variables()[0][:1]), object, "MockExprTraversal 1 0 0 1"},
		{hcltest.MockExprList(nil), cty.ListValEmpty(cty.DynamicPseudoType), "MockExprList 0 0 0 0"},
		{hcltest.MockExprList([]hcl.Expression{path, path}), cty.ListVal([]cty.Value{cty.True, cty.True}), "MockExprList 2 2 0 0"},
		{hcltest.MockExprList([]hcl.Expression{path, literal(cty.Zero)}), pair, "MockExprList 1 2 0 0"},
	} {
		got, diags := test.expr.Value(ctx)
		list, _ := hcl.ExprList(test.expr)
		items, _ := hcl.ExprMap(test.expr)
		steps, _ := hcl.AbsTraversalForExpr(test.expr)
		shape := fmt.Sprint(test.expr.StartRange().Filename+" ", len(test.expr.Variables()), len(list), len(items), len(steps))
		if diags != nil || !got.RawEquals(test.want) || shape != test.shape {
			t.Errorf("got %#v, %q, %v; want %#v, %q", got, shape, diags, test.want, test.shape)
		}
	}
}

func TestInvalidTraversalSourcePanics(t *testing.T) {
	defer func() {
		if _, ok := recover().(hcl.Diagnostics); !ok {
			t.Error("no panic with the parser's diagnostics")
		}
	}()
	hcltest.MockExprTraversalSrc("1 +")
}
