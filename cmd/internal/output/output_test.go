package output_test

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/cmd/internal/output"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/zclconf/go-cty/cty"
	ctyjson "github.com/zclconf/go-cty/cty/json"
)

func text(d output.Document) ([]byte, error) {
	result, diags, err := d.Rehearse(hcl.EvalOptions{})
	if diags != nil {
		return nil, diags
	} else if err != nil {
		return nil, err
	}
	return result.Bytes(), nil
}

func indent(compact []byte) []byte {
	indented, _ := text(output.Text(compact).Indented())
	return indented
}

func TestTypesAgreeWithGoCty(t *testing.T) {
	object := cty.ObjectWithOptionalAttrs(map[string]cty.Type{"<": cty.Bool, "b": cty.EmptyTuple, "a": cty.EmptyObject}, []string{"b", "a"})
	ty := cty.Tuple([]cty.Type{cty.List(cty.Set(cty.Map(cty.Number))), cty.String, cty.DynamicPseudoType, object})
	want, _ := ctyjson.MarshalType(ty)
	if got, err := text(output.Format{WithType: true}.Value(cty.NullVal(ty))); string(got) != `{"type":`+string(want)+"}" {
		t.Errorf("got %s (%v), want %s", got, err, want)
	}
}

// largestWrite is a writer that keeps only figures.
type largestWrite struct{ largest, total int }

func (w *largestWrite) Write(p []byte) (int, error) {
	w.largest, w.total = max(w.largest, len(p)), w.total+len(p)
	return len(p), nil
}

func TestLongOutputIsBoundedAndStreamed(t *testing.T) {
	const copies, length = 20, 1 << 20
	d := output.Format{}.Value(cty.ListVal(slices.Repeat([]cty.Value{cty.StringVal(strings.Repeat("a", length))}, copies)))
	if result, diags, _ := d.Rehearse(hcl.EvalOptions{MaxValueSize: length}); result != nil || len(diags) != 1 || diags[0].Code != 4011 {
		t.Errorf("past the limit: %v", diags)
	}
	var w largestWrite
	result, _, _ := d.Rehearse(hcl.EvalOptions{})
	if err := result.Stream(&w); err != nil || w.total != 1+copies*(length+3) || w.largest > length/8 {
		t.Errorf("got %+v, %v", w, err)
	}
}

func TestValue(t *testing.T) {
	object := cty.ObjectVal(map[string]cty.Value{"a": cty.NullVal(cty.Bool)})
	typed, both := output.Format{WithType: true}, output.Format{WithType: true, KeepNulls: true}
	for _, test := range []struct {
		format output.Format
		value  cty.Value
		want   string
	}{
		{output.Format{}, object, `{}`},
		{output.Format{KeepNulls: true}, object, `{"a":null}`},
		{typed, object, `{"type":["object",{"a":"bool"}],"value":{}}`},
		{both, object, `{"value":{"a":null},"type":["object",{"a":"bool"}]}`},
		{typed, cty.NullVal(cty.String), `{"type":"string"}`},
		{both, cty.NullVal(cty.DynamicPseudoType), `null`},
		{typed, cty.PositiveInfinity, ``},
	} {
		if got, err := text(test.format.Value(test.value)); string(got) != test.want || (err != nil) != (test.want == "") {
			t.Errorf("%+v of %s: got %s, %v", test.format, testkit.Spell(test.value), got, err)
		}
	}
}

func TestIndentAgreesWithPackageJSON(t *testing.T) {
	for _, compact := range []string{`1`, `[]`, `"\\"`, `{"a:{":[{},[[],null],"\"],"],"b":{"c":-1.5}}`} {
		var want bytes.Buffer
		if err := json.Indent(&want, []byte(compact), "", "  "); err != nil {
			t.Fatal(err)
		}
		if got := indent([]byte(compact)); !bytes.Equal(got, want.Bytes()) {
			t.Errorf("got\n%s\nwant\n%s", got, &want)
		}
	}
}

func TestIndentStaysInProportion(t *testing.T) {
	compact := strings.Repeat("[", 20_000) + strings.Repeat("]", 20_000)
	got := string(indent([]byte(compact)))
	if len(got) > 70*len(compact) || strings.Join(strings.Fields(got), "") != compact {
		t.Errorf("%d bytes became %d", len(compact), len(got))
	}
}

func TestReferences(t *testing.T) {
	expr, _ := hclsyntax.ParseExpression([]byte(`[x.y["k"], nope, inf]`), "f", hcl.InitialPos)
	ctx := &hcl.EvalContext{Variables: map[string]cty.Value{
		"x":   cty.ObjectVal(map[string]cty.Value{"y": cty.MapVal(map[string]cty.Value{"k": cty.StringVal("found")})}),
		"inf": cty.PositiveInfinity,
	}}
	got, err := text(output.References(expr.Variables(), ctx))
	if err != nil {
		t.Fatal(err)
	}
	testkit.File(t, "testdata/references.json", append(indent(got), '\n'))

	result, diags, _ := output.References(expr.Variables(), ctx).Rehearse(hcl.EvalOptions{MaxValueSize: 10})
	if result != nil || len(diags) != 1 || diags[0].Subject.Start.Column != 2 {
		t.Errorf("past the limit: %v", diags)
	}
}
