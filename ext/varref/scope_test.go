package varref_test

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/varref"
	"github.com/zclconf/go-cty/cty"
)

func TestLookup(t *testing.T) {
	scope := mustLoad(t, `{"b": "${nope}", "a": 1}`+"\n"+`{"b": 2}`)
	var got []string
	for _, b := range scope.Lookup("b") {
		got = append(got, fmt.Sprint(b.Name, " ", b.Layer, " ", b.NameRange, " ", b.Expr.StartRange()))
	}
	if want := []string{"b layer2 layer2:1,2-5 layer2:1,7-8", "b layer1 layer1:1,2-5 layer1:1,8-15"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if scope.Lookup("nope") != nil || !slices.Equal(scope.Names(), []string{"a", "b"}) {
		t.Errorf("got %v and %v", scope.Lookup("nope"), scope.Names())
	}
}

func TestExpand(t *testing.T) {
	scope := mustLoad(t, `{"a": "x"}`+"\n"+`{"a": "${next-value}y"}`)
	wantValue(t, `"xy!"`)(scope.Expand(mustParse(t, "${a}!")))
	ignoringCase := func(name string) []varref.Binding { return scope.Lookup(strings.ToLower(name)) }
	wantValue(t, `"xy"`)(varref.Expand(mustParse(t, "${A}"), ignoringCase))
	_, diags := varref.Expand(mustParse(t, "${B}"), ignoringCase)
	wantOnly(t, diags, 3500)
}

func TestVariablesEvaluatesOnlyWhatIsUsed(t *testing.T) {
	scope := mustLoad(t, `{"a": "${c}", "b": "${c}", "c": "${nope}", "d": 1, "e": "${d}", "unused": "${nope}"}`)
	variables, diags := scope.Variables(mustParse(t, "${e}${other}").Variables())
	wantValue(t, `{"e":1}`)(cty.ObjectVal(variables), diags)
	_, diags = scope.Variables(mustParse(t, "${a}${b}${a}").Variables())
	wantOnly(t, diags, 3500)
}

func TestExpressionInAContext(t *testing.T) {
	outer := &hcl.EvalContext{Variables: map[string]cty.Value{
		"tags":   cty.SetVal([]cty.Value{cty.StringVal("b"), cty.StringVal("a")}),
		"region": cty.StringVal("outer"),
	}}
	ctx := outer.NewChild()
	ctx.Variables = map[string]cty.Value{"region": cty.StringVal("${literal}")}
	var expr hcl.Expression = mustParse(t, "${region}:${tags}")
	wantValue(t, `["${literal}:a","${literal}:b"]`)(expr.Value(ctx))
	wantValue(t, `"x"`)(mustParse(t, "${a|x}").Value(nil))

	_, diags := mustParse(t, "é\n ${tasg}").Value(ctx)
	if want := `f:2,4-8: Unbound variable; No layer binds "tasg". Did you mean "tags"?`; diags.Error() != want {
		t.Errorf("got %v", diags)
	}
}

func TestExpressionVariables(t *testing.T) {
	scope := mustLoad(t, `{"v": ["${a|@{b}}", {"${c}": "${host.${d}}"}]}`)
	var got []string
	for _, reference := range scope.Lookup("v")[0].Expr.Variables() {
		got = append(got, fmt.Sprint(reference.RootName(), reference.SourceRange().Start.Column))
	}
	if want := []string{"a11", "b15", "c25", "d40"}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestUnknownAndMarkedValues(t *testing.T) {
	secret := cty.StringVal("hunter2").Mark("m")
	given := varref.LiteralLayer("given", map[string]cty.Value{
		"any": cty.DynamicVal, "number": cty.UnknownVal(cty.Number), "zero": {}, "hunter2": cty.True,
		"secret": secret, "holder": cty.TupleVal([]cty.Value{secret}), "none": cty.EmptyTupleVal.Mark("m"),
	})
	tests := []struct {
		expr any
		want cty.Value
	}{
		{"${zero}", cty.NullVal(cty.DynamicPseudoType)},
		{"<${number}>", cty.DynamicVal},
		{"${${any}|x}", cty.DynamicVal},
		{[]string{"@{any}"}, cty.DynamicVal},
		{[]string{"@{number}"}, cty.TupleVal([]cty.Value{cty.UnknownVal(cty.Number)})},
		{map[string]int{"${any}": 1}, cty.DynamicVal},
		{"<${secret}>", cty.StringVal("<hunter2>").Mark("m")},
		{"<@{holder}>", cty.StringVal("<hunter2>").Mark("m")},
		{"${secret}${any}", cty.DynamicVal.Mark("m")},
		{"${${secret}}", cty.True.Mark("m")},
		{[]string{"@{none}"}, cty.EmptyTupleVal.Mark("m")},
		{map[string]bool{"${secret}": true}, cty.ObjectVal(map[string]cty.Value{"hunter2": cty.True}).Mark("m")},
		{"${x${secret}}", cty.DynamicVal.Mark("m")},
		{map[string]bool{"${secret}": true, "@{secret}": true}, cty.ObjectVal(map[string]cty.Value{"hunter2": cty.True}).Mark("m")},
	}
	for _, test := range tests {
		layer, _ := varref.NewLayer("test", map[string]any{"v": test.expr})
		step, diags := varref.NewScope(given, nil, layer).Explain("v")
		if !step.Value.RawEquals(test.want) {
			t.Errorf("%v: got %#v, want %#v", test.expr, step.Value, test.want)
		}
		if shown := step.String() + diags.Error(); strings.Contains(shown, "hunter2") {
			t.Errorf("%v reveals a marked value:\n%s", test.expr, shown)
		}
	}
}

func TestNewLayer(t *testing.T) {
	type port uint16
	layer, diags := varref.NewLayer("defaults", map[string]any{
		"n": -1,
		"v": []any{"${n}", port(80), float32(0.1), 1e21, true, nil, [1]string{"a"}, map[string]any{"k${n}": cty.StringVal("${n}")}},
	})
	v, more := varref.NewScope(layer).Value("v")
	wantValue(t, `[-1,80,0.1,1000000000000000000000,true,null,["a"],{"k-1":"${n}"}]`)(v, append(diags, more...))

	_, diags = varref.NewLayer("defaults", map[string]any{"a": []any{1, "x${"}, "b": math.NaN(), "c": map[int]int{}, "next-value": 1})
	var got []string
	for _, d := range diags {
		got = append(got, fmt.Sprint(d.Code, " ", d.Subject))
	}
	want := []string{"1700 defaults.a[1]:1,2-4", "1703 defaults.b:1,1-1", "1703 defaults.c:1,1-1", "1702 defaults.next-value:1,1-1"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestParseLayerFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "site.json")
	if layer, file, diags := varref.ParseLayerFile(path); layer == nil || file != nil || len(diags) != 1 {
		t.Errorf("a missing file gave %v, %v, %v", layer, file, diags)
	}
	if err := os.WriteFile(path, []byte("\ufeff{\r\n\"v\": \"${a|1}\"}"), 0o666); err != nil {
		t.Fatal(err)
	}
	layer, file, diags := varref.ParseLayerFile(path)
	if file == nil || len(diags) > 0 {
		t.Fatal(diags)
	}
	wantValue(t, `"1"`)(varref.NewScope(layer).Value("v"))
}

func TestExplanationIsSafeToPrint(t *testing.T) {
	layer, _ := varref.NewLayer("l", map[string]any{"v": "${a\x1b}", "a\x1b": []any{make([]int, 13), nil, "\x1b", [][][]int{{{1}}}}})
	step, _ := varref.NewScope(layer).Explain("v")
	const want = `Lookup "a\x1b" = [(a list of 13 elements), null, "\x1b", [[(a list of 1 element)]]]  (from l)`
	if got := step.String(); !strings.Contains(got, want) || strings.Contains(got, "\x1b") {
		t.Errorf("got:\n%s", got)
	}
	if step, diags := varref.NewScope().Explain("v"); step != nil || len(diags) != 1 {
		t.Errorf("an unbound name gave %v, %v", step, diags)
	}
}

func TestGoroutinesShareAScope(t *testing.T) {
	scope := mustLoad(t, `{"a": [1, 2], "v": "${a}@{a}"}`)
	var group sync.WaitGroup
	for range 8 {
		group.Go(func() { wantValue(t, `["112","212"]`)(scope.Value("v")) })
	}
	group.Wait()
}
