package hclsyntax_test

import (
	"context"
	"fmt"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/zclconf/go-cty/cty"
)

// parseNamed parses src as its file's extension says.
func parseNamed(name string, src []byte) (any, hcl.Diagnostics) {
	switch filepath.Ext(name) {
	case ".expr", ".exprs":
		return hclsyntax.ParseExpression(src, name, hcl.InitialPos)
	case ".tmpl":
		return hclsyntax.ParseTemplate(src, name, hcl.InitialPos)
	case ".path", ".paths":
		return hclsyntax.ParseTraversalAbs(src, name, hcl.InitialPos)
	case ".patterns":
		return hclsyntax.ParseTraversalPartial(src, name, hcl.InitialPos)
	}
	file, diags := hclsyntax.ParseConfig(src, name, hcl.InitialPos)
	return file.Body, diags
}

func TestTrees(t *testing.T) {
	show := func(name string, src []byte) string {
		tree, diags := parseNamed(name, src)
		return sketch(reflect.ValueOf(tree)) + "\n" + testkit.Describe(diags)
	}
	testkit.Golden(t, "testdata/trees/*.txtar", func(name string, src []byte) string {
		if !strings.HasSuffix(name, "s") {
			return show(name, src)
		}
		var out strings.Builder // a plural extension means a case on each line
		for line := range strings.Lines(string(src)) {
			out.WriteString(line + "\t" + show(name, []byte(strings.TrimSuffix(line, "\n"))))
		}
		return out.String()
	})
}

func TestRecovery(t *testing.T) {
	testkit.Golden(t, "testdata/recovery/*.txtar", func(name string, src []byte) string {
		_, diags := parseNamed(name, src)
		checkDiagnosticRanges(t, src, diags)
		return testkit.Describe(diags)
	})
}

func TestSyntaxCatalogue(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	noted := map[hcl.DiagnosticCode]hclsyntax.Options{4001: {MaxBytes: 8}, 4002: {MaxDepth: 2}, 4004: {Context: cancelled}}
	testkit.CatalogueIn(t, "testdata/syntax_diagnostics.txtar", func(e testkit.Example) hcl.Diagnostics {
		if e.Code == 4005 {
			e.Src = append(e.Src, strings.Repeat("#\n", 4_300_000)...)
		}
		if options, ok := noted[e.Code]; ok {
			_, diags := options.ParseConfig(e.Src, e.Name, hcl.InitialPos)
			return diags
		}
		_, diags := parseNamed(e.Name, e.Src)
		return diags
	})
}

var operatorNames = map[*hclsyntax.Operation]string{
	hclsyntax.OpLogicalOr: "||", hclsyntax.OpLogicalAnd: "&&", hclsyntax.OpLogicalNot: "!", hclsyntax.OpNegate: "-",
	hclsyntax.OpEqual: "==", hclsyntax.OpNotEqual: "!=", hclsyntax.OpLessThan: "<", hclsyntax.OpLessThanOrEqual: "<=",
	hclsyntax.OpGreaterThan: ">", hclsyntax.OpGreaterThanOrEqual: ">=", hclsyntax.OpAdd: "+", hclsyntax.OpSubtract: "-",
	hclsyntax.OpMultiply: "*", hclsyntax.OpDivide: "/", hclsyntax.OpModulo: "%",
}

// sketch writes every exported field of a tree, with ranges as byte offsets.
func sketch(v reflect.Value) string {
	switch v := v.Interface().(type) {
	case hcl.Range:
		return fmt.Sprintf("%d-%d", v.Start.Byte, v.End.Byte)
	case cty.Value:
		return strings.ReplaceAll(v.GoString(), "cty.", "")
	case *hclsyntax.Operation:
		return operatorNames[v]
	case hcl.Diagnostics:
		return fmt.Sprint(v[0].Code)
	}
	var parts []string
	switch kind := v.Kind(); {
	case kind == reflect.String || kind == reflect.Bool:
		return fmt.Sprintf("%#v", v)
	case kind == reflect.Struct:
		for i := range v.NumField() {
			if v.Type().Field(i).IsExported() {
				parts = append(parts, sketch(v.Field(i)))
			}
		}
		return strings.TrimSuffix(v.Type().Name(), "Expr") + "(" + strings.Join(parts, " ") + ")"
	case v.IsNil():
		return "nil"
	case kind == reflect.Pointer || kind == reflect.Interface:
		return sketch(v.Elem())
	}
	for _, elem := range v.Seq2() {
		parts = append(parts, sketch(elem))
	}
	if v.Kind() == reflect.Map {
		slices.Sort(parts)
	}
	return "[" + strings.Join(parts, " ") + "]"
}

func TestStartPositionShiftsRanges(t *testing.T) {
	expr, _ := hclsyntax.ParseExpression([]byte("\ufeff[\"👍🏽\",\tb,\n c]"), "f", hcl.Pos{Line: 3, Column: 5, Byte: 20})
	var got []hcl.Pos
	for _, path := range expr.Variables() {
		got = append(got, path.SourceRange().Start)
	}
	want := []hcl.Pos{{Line: 3, Column: 11, Byte: 36}, {Line: 4, Column: 2, Byte: 40}}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestSlicesHaveNoSpareRoom(t *testing.T) {
	file, _ := hclsyntax.ParseConfig([]byte("b x {}\nb y {}\nv = [a.b, c.d]\n"), "f", hcl.InitialPos)
	body := file.Body.(*hclsyntax.Body)
	paths := body.Attributes["v"].Expr.Variables()
	_ = append(body.Blocks[0].Labels, "more")
	_ = append(paths[0], hcl.TraverseAttr{Name: "more"})
	if body.Blocks[1].Labels[0] != "y" || paths[1].RootName() != "c" {
		t.Error("appending to one slice of the tree changed its neighbour")
	}
}

func TestTreeOutlivesSource(t *testing.T) {
	src := []byte(`name = "text"`)
	file, _ := hclsyntax.ParseConfig(src, "f", hcl.InitialPos)
	clear(src)
	if v, _ := file.Body.(*hclsyntax.Body).Attributes["name"].Expr.Value(nil); v.AsString() != "text" {
		t.Errorf("got %#v", v)
	}
}

func TestDotIndex(t *testing.T) {
	for src, want := range map[string]string{
		"a.[0]":     `Index(ScopeTraversal([TraverseRoot("a" 0-1)] 0-1) LiteralValue(NumberIntVal(0) 3-4) 0-5 2-3 1-5)`,
		"a.*.[0]":   `Index(Splat(ScopeTraversal([TraverseRoot("a" 0-1)] 0-1) AnonSymbol(1-3) AnonSymbol(1-3) 0-3 1-3) LiteralValue(NumberIntVal(0) 5-6) 0-7 4-5 3-7)`,
		"a.[\nk\n]": `Index(ScopeTraversal([TraverseRoot("a" 0-1)] 0-1) ScopeTraversal([TraverseRoot("k" 4-5)] 4-5) 0-7 2-3 1-7)`,
	} {
		expr, diags := hclsyntax.Options{DotIndex: true}.ParseExpression([]byte(src), "f", hcl.InitialPos)
		if got := sketch(reflect.ValueOf(expr)); got != want || diags != nil {
			t.Errorf("%q gave %s, %v", src, got, diags)
		}
	}
}

func TestDepthIsTreeHeight(t *testing.T) {
	for src, height := range map[string]int{
		"a = x.b.c.0":                    1,
		"a = [[1], [1], [1]]":            3,
		"a = 1 + 1 + 1 + 1":              4,
		"a = 1*1 + 1*1 + 1*1":            4,
		"a = ((1 + 1 + 1) + 1) + 1":      7,
		"a = x[k][k][k]":                 4,
		"a = !!!x":                       4,
		"a = x ? 1 : x ? 1 : 1":          3,
		"a = x[*][*][*]":                 4,
		`a = "${"${1}"}"`:                3,
		`a = "%{if x}%{endif}"`:          3,
		"b {\nb {\nb {\na = 1\n}\n}\n}":  4,
		"a = 1 + 1 + 1\nb = 1 + 1 + 1\n": 3,
	} {
		_, within := hclsyntax.Options{MaxDepth: height}.ParseConfig([]byte(src), "f", hcl.InitialPos)
		_, past := hclsyntax.Options{MaxDepth: height - 1}.ParseConfig([]byte(src), "f", hcl.InitialPos)
		if within != nil || height > 1 && (len(past) != 1 || past[0].Code != 4002) {
			t.Errorf("%q: at depth %d got %v, and at one less %v", src, height, within, past)
		}
	}
}

func TestParserLimitsGiveOneDiagnostic(t *testing.T) {
	const n = 200_000
	for name, test := range map[string]struct {
		options hclsyntax.Options
		src     string
		want    hcl.DiagnosticCode
	}{
		"bytes":            {hclsyntax.Options{MaxBytes: 4}, "a = 1", 4001},
		"parentheses":      {src: "a = " + strings.Repeat("(", n), want: 4002},
		"sum":              {src: "a = 1" + strings.Repeat("+1", n), want: 4002},
		"directives":       {src: `a = "` + strings.Repeat("%{if a}", n), want: 4002},
		"after a mistake":  {src: "@\na = " + strings.Repeat("[", n/10), want: 4002},
		"past the ceiling": {hclsyntax.Options{MaxDepth: 1 << 30}, "a = " + strings.Repeat("!", n), 4002},
		"digits":           {hclsyntax.Options{MaxDigits: 3}, "a = 1234", 4003},
		"exponent":         {src: "a = 1e600000000", want: 4003},
	} {
		file, diags := test.options.ParseConfig([]byte(test.src), "f", hcl.InitialPos)
		if file.Body == nil || len(diags) != 1 || diags[0].Code != test.want || !strings.Contains(diags[0].Detail, "limit") {
			t.Errorf("%s: got %v, want code %d", name, diags, test.want)
		}
	}
}

func TestOversizedInputMayHaveAByteOrderMark(t *testing.T) {
	options, src := hclsyntax.Options{MaxBytes: 4}, []byte("\ufeff1 + 1")
	if _, diags := options.ParseExpression(src, "f", hcl.InitialPos); len(diags) != 1 || diags[0].Code != 4001 {
		t.Errorf("got %v, want code 4001", diags)
	}
}

func TestWrongCloserInADirectiveOfAFileTooLargeToMend(t *testing.T) {
	_, diags := parseNamed("f", []byte(`a = "%{if a)}"`+strings.Repeat("\n", 1<<20)))
	if len(diags) != 1 || diags[0].Summary != "Extra characters in if marker" {
		t.Errorf("got %v", diags)
	}
}

// doneAfter is a context that is cancelled once it has been asked so often.
type doneAfter struct {
	context.Context
	asks *int
}

func (c doneAfter) Err() error {
	if *c.asks--; *c.asks < 0 {
		return context.Canceled
	}
	return nil
}

func TestCancellingStopsParsingMidway(t *testing.T) {
	src, asks := []byte("a = x"+strings.Repeat(".y", 100_000)), 2
	_, diags := hclsyntax.Options{Context: doneAfter{t.Context(), &asks}}.ParseConfig(src, "f", hcl.InitialPos)
	if len(diags) != 1 || diags[0].Code != 4004 || diags[0].Subject.Start.Byte > len(src)/2 {
		t.Errorf("got %v", diags)
	}
}

func TestAFloodOfBackslashesGetsNoEdits(t *testing.T) {
	for count, want := range map[int]int{100: 100, 100_000: 0} {
		diags := syntaxErrors([]byte(`a = "` + strings.Repeat(`\d`, count) + `"`))
		if len(diags) != 1 || len(diags[0].Edits) != want {
			t.Errorf("%d backslashes: got %v, want one error with %d edits", count, diags, want)
		}
	}
}

func TestTextIsOneTokenForTheLimit(t *testing.T) {
	if _, diags := hclsyntax.ParseTemplate([]byte(strings.Repeat("$", 4_300_000)), "f", hcl.InitialPos); diags != nil {
		t.Error(diags)
	}
}
