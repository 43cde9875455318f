package hcldec_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hcldec"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/hcl/hcl/internal/testkit/validator"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

func TestJSONSchemaVerdicts(t *testing.T) {
	for _, test := range []struct {
		spec, doc string
		want      bool
	}{
		{"required", `{"a": 1, "//": "note"}`, true},
		{"required", `{"a": "${1 + 1}"}`, true},
		{"required", `{"a": "one"}`, false},
		{"required", `[{"//": ""}, {"a": 1}]`, true},
		{"required", `[{}]`, false},
		{"required", `[{"a": 1}, {"c": 1}]`, false},
		{"two", `[{"b": {}}, {"b": {}}]`, true},
		{"twice", `{}`, false},
		{"records", `{"a": ["${null}"]}`, true},
		{"custom", `{"a": [1]}`, true},
		{"label", `{"b": {"x": {"y": {}}}}`, true},
		{"label", `{"b": {"x": {}}}`, false},
		{"tree", `{"b": {"b": [{"b": {}}, {}]}}`, true},
		{"tree", `{"b": {"b": [{"c": {}}, {}]}}`, false},
	} {
		_, diags := hcldec.Decode(parse(test.doc, "f"), specs[test.spec], ctx)
		if valid := validator.For(t, hcldec.JSONSchema(specs[test.spec], ctx))([]byte(test.doc)); valid != test.want || diags.HasErrors() == test.want {
			t.Errorf("%s: %s: the schema says %t, and decoding %v", test.spec, test.doc, valid, diags)
		}
	}
}

func TestJSONSchemaText(t *testing.T) {
	spec := hcldec.ObjectSpec{
		"debug": &hcldec.DefaultSpec{Primary: attr("debug", cty.Bool), Default: &hcldec.LiteralSpec{Value: cty.False}},
		"hosts": &hcldec.BlockMapSpec{TypeName: "host", LabelNames: []string{"dns name"}, Nested: specs["required"]},
	}
	var text bytes.Buffer
	if err := json.Indent(&text, append(hcldec.JSONSchema(spec, nil), '\n'), "", " "); err != nil {
		t.Fatal(err)
	}
	testkit.File(t, "testdata/schema.json", text.Bytes())
}

func TestJSONSchemaAgreesWithDecoding(t *testing.T) {
	verdicts := map[bool]int{}
	for seed := range uint64(80) {
		g := generator{rand.New(rand.NewPCG(seed, 0))}
		spec := g.body(2)
		literal := (*hcl.EvalContext)(nil).WithOptions(hcl.EvalOptions{Strict: seed%3 == 0, Rules: hcl.ConversionRules(seed % 2)})
		valid := validator.For(t, hcldec.JSONSchema(spec, literal))
		for range 30 {
			doc, _ := json.Marshal(g.properties(spec))
			_, diags := hcldec.Decode(parse(string(doc), "f"), spec, literal)
			accepted := valid(doc)
			if verdicts[accepted]++; accepted == diags.HasErrors() {
				t.Fatalf("seed %d: %s\nthe schema says %t, and decoding %v\n%s", seed, doc, accepted, diags, hcldec.JSONSchema(spec, literal))
			}
		}
	}
	if min(verdicts[true], verdicts[false]) < 500 {
		t.Errorf("too few of one verdict to show agreement: %v", verdicts)
	}
}

// A generator makes random specs, and documents that nearly fit them.
type generator struct{ *rand.Rand }

func pick[T any](g generator, choices ...T) T { return choices[g.IntN(len(choices))] }

func (g generator) slips() bool { return g.IntN(14) == 0 }

func (g generator) body(depth int) hcldec.ObjectSpec {
	spec := hcldec.ObjectSpec{}
	for i := range 1 + g.IntN(3) {
		name, required := fmt.Sprint("k", i), g.IntN(3) == 0
		if depth == 0 || g.IntN(2) == 0 {
			spec[name] = &hcldec.AttrSpec{Name: name, Type: g.ty(2), Required: required}
			continue
		}
		nested, least := g.body(depth-1), g.IntN(3)
		spec[name] = pick[hcldec.Spec](g,
			&hcldec.BlockSpec{TypeName: name, Nested: nested, Required: required},
			&hcldec.BlockAttrsSpec{TypeName: name, ElementType: g.ty(1), Required: required},
			&hcldec.BlockListSpec{TypeName: name, Nested: nested, MinItems: least, MaxItems: pick(g, 0, least+1)},
			&hcldec.BlockSetSpec{TypeName: name, Nested: nested, MaxItems: 2},
			&hcldec.BlockTupleSpec{TypeName: name, Nested: nested, MinItems: least},
			&hcldec.BlockMapSpec{TypeName: name, Nested: nested, LabelNames: []string{"x", "y"}[g.IntN(2):]},
		)
	}
	return spec
}

func (g generator) ty(depth int) cty.Type {
	if depth == 0 || g.IntN(2) == 0 {
		return pick(g, cty.String, cty.Number, cty.Bool)
	}
	a, b := g.ty(depth-1), g.ty(depth-1)
	return pick(g, cty.List(a), cty.Set(a), cty.Map(a), cty.Tuple([]cty.Type{a, b}),
		cty.ObjectWithOptionalAttrs(map[string]cty.Type{"p": a, "q": b}, []string{"q"}))
}

type object = map[string]any

func (g generator) junk() any {
	return pick[any](g, nil, true, 1, "", "x", "0", "1e3", "+1", ".5", "1.", "-2.5", "inf", "true", "TRUE", []any{}, []any{1}, object{}, object{"p": 1})
}

func (g generator) properties(spec hcldec.ObjectSpec) object {
	doc := object{}
	for _, name := range slices.Sorted(maps.Keys(spec)) {
		switch attr, isAttr := spec[name].(*hcldec.AttrSpec); {
		case g.slips():
		case isAttr:
			doc[name] = g.value(attr.Type)
		default:
			doc[name] = g.blocks(spec[name], len(hcldec.ImpliedSchema(spec[name]).Blocks[0].LabelNames))
		}
	}
	if g.slips() {
		doc[pick(g, "//", "extra")] = 1
	}
	return doc
}

func (g generator) blocks(spec hcldec.Spec, labels int) any {
	one := func(i int) any {
		if attrs, ok := spec.(*hcldec.BlockAttrsSpec); ok {
			return object{pick(g, "//", "p", "q"): g.value(attrs.ElementType)}
		}
		if labels > 0 {
			return object{fmt.Sprint("label", i): g.blocks(spec, labels-1)}
		}
		return g.properties(slices.Collect(maps.Values(hcldec.ChildBlockTypes(spec)))[0].(hcldec.ObjectSpec))
	}
	switch {
	case g.slips():
		return g.junk()
	case g.IntN(2) == 0:
		return one(0)
	}
	several := make([]any, pick(g, 1, 1, 2, 3))
	for i := range several {
		several[i] = one(i)
	}
	return several
}

func (g generator) value(ty cty.Type) any {
	switch {
	case g.slips():
		return g.junk()
	case ty.IsMapType():
		return object{"p": g.value(ty.ElementType()), "q": g.value(ty.ElementType())}
	case ty.IsCollectionType():
		return []any{g.value(ty.ElementType()), g.value(ty.ElementType())}
	case ty.IsTupleType():
		return []any{g.value(ty.TupleElementType(0)), g.value(ty.TupleElementType(1))}
	case ty.IsObjectType():
		doc := object{}
		for _, name := range values.AttributeNames(ty) {
			doc[name] = g.value(ty.AttributeType(name))
		}
		if g.slips() {
			delete(doc, pick(g, "p", "q"))
			doc["extra"] = 1
		}
		return doc
	case ty == cty.Bool:
		return pick[any](g, true, "false", "1")
	}
	return pick[any](g, 7, 2.5, "12")
}
