package values_test

// One case or more for each statement that the information model makes about
// conversion and unification.

import (
	"strings"
	"testing"

	"github.com/zclconf/go-cty/cty"

	"github.com/hcl/hcl/internal/values"
)

type (
	attrs     = map[string]cty.Value
	attrTypes = map[string]cty.Type
)

var (
	model = values.Converter{Model: true}

	str, num = cty.StringVal, cty.MustParseNumberVal
	object   = cty.ObjectVal

	tString, tNumber, tBool, tAny = cty.String, cty.Number, cty.Bool, cty.DynamicPseudoType
)

func tuple(elems ...cty.Value) cty.Value { return cty.TupleVal(elems) }
func list(elems ...cty.Value) cty.Value  { return cty.ListVal(elems) }
func set(elems ...cty.Value) cty.Value   { return cty.SetVal(elems) }
func tTuple(elems ...cty.Type) cty.Type  { return cty.Tuple(elems) }

func TestModelConversions(t *testing.T) {
	xy := cty.Object(attrTypes{"x": tNumber, "y": tString})
	third := values.Int(1).Divide(values.Int(3))
	for _, test := range []struct {
		rule string
		from cty.Value
		to   cty.Type
		want cty.Value
	}{
		{"a type converts to itself", list(num("1")), cty.List(tNumber), list(num("1"))},
		{"any null converts", cty.NullVal(tBool), xy, cty.NullVal(xy)},
		{"a nested null converts", tuple(cty.NullVal(xy), num("1")), cty.List(tNumber), list(cty.NullVal(tNumber), num("1"))},
		{"a null keeps its marks", tuple(cty.NullVal(tBool).Mark(1)), cty.Set(tNumber), set(cty.NullVal(tNumber)).Mark(1)},
		{"dynamic becomes unknown", cty.DynamicVal, xy, cty.UnknownVal(xy)},
		{"to dynamic is verbatim", set(cty.True), tAny, set(cty.True)},
		{"true to string", cty.True, tString, str("true")},
		{"false to string", cty.False, tString, str("false")},
		{"the four bool strings", tuple(str("true"), str("1"), str("false"), str("0")), cty.List(tBool), list(cty.True, cty.True, cty.False, cty.False)},
		{"no point without a fraction", num("12.0"), tString, str("12")},
		{"a fraction follows a point", num("-12.50"), tString, str("-12.5")},
		{"no exponent", tuple(num("1e25"), num("1e-9")), cty.List(tString), list(str("1"+strings.Repeat("0", 25)), str("0.000000001"))},
		{"zero has one text", num("-0"), tString, str("0")},
		{"full precision", third, tString, str(third.AsBigFloat().Text('f', -1))},
		{"string to number reverses it", str(values.NumberText(third)), tNumber, third},
		{"set to list, in a consistent order", set(num("2"), num("1")), cty.List(tString), list(str("1"), str("2"))},
		{"list to set loses repeats", list(num("1"), num("2"), num("1")), cty.Set(tString), set(str("1"), str("2"))},
		{"tuple to list", tuple(num("1"), cty.True), cty.List(tString), list(str("1"), str("true"))},
		{"tuple to set goes by way of a list", tuple(num("1"), str("1")), cty.Set(tString), set(str("1"))},
		{"object to map", object(attrs{"x": num("1"), "y": cty.True}), cty.Map(tString), cty.MapVal(attrs{"x": str("1"), "y": str("true")})},
		{"list to tuple", list(str("x"), str("2")), tTuple(tString, tNumber), tuple(str("x"), num("2"))},
		{"set to tuple", set(str("1"), str("a")), tTuple(tNumber, tAny), tuple(num("1"), str("a"))},
		{"uncounted set to tuple", set(str("1"), cty.UnknownVal(tString)), tTuple(tAny), cty.UnknownVal(tTuple(tString)).RefineNotNull()},
		{"map to object", cty.MapVal(attrs{"x": str("1"), "y": str("a")}), xy, object(attrs{"x": num("1"), "y": str("a")})},
		{"missing attributes become null", object(attrs{"x": str("1"), "z": cty.True}), xy, object(attrs{"x": num("1"), "y": cty.NullVal(tString)})},
		{"tuple to tuple", tuple(str("1"), num("2")), tTuple(tNumber, tString), tuple(num("1"), str("2"))},
		{
			"elements of any type unify by the model", tuple(object(attrs{"x": num("1")}), object(attrs{"y": str("a")})), cty.List(tAny),
			list(object(attrs{"x": num("1"), "y": cty.NullVal(tString)}), object(attrs{"x": cty.NullVal(tNumber), "y": str("a")})),
		},
	} {
		if got, err := model.Convert(test.from, test.to); err != nil || !got.RawEquals(test.want) {
			t.Errorf("%s: got %#v, %v; want %#v", test.rule, got, err, test.want)
		}
	}
}

func TestModelRefusals(t *testing.T) {
	xy := cty.Object(attrTypes{"x": tNumber, "y": tString})
	const notPlain = "a number is required, in plain decimal form with no exponent or plus sign"
	for _, test := range []struct {
		from cty.Value
		to   cty.Type
		want string
	}{
		{str("yes"), tBool, "a bool is required"},
		{str("True"), tBool, "a bool is required; write true and false in lower case"},
		{str("1e3"), tNumber, notPlain},
		{str("+1"), tNumber, notPlain},
		{str(".5"), tNumber, notPlain},
		{str("5."), tNumber, notPlain},
		{str("Inf"), tNumber, "a number is required"},
		{cty.True, tNumber, "a number is required, not a bool"},
		{num("1"), tBool, "a bool is required, not a number"},
		{cty.UnknownVal(tNumber), tBool, "a bool is required, not a number"},
		{cty.ListValEmpty(tBool), cty.Set(tNumber), "each element: a number is required, not a bool"},
		{tuple(num("1"), cty.True), cty.List(tNumber), "element 1: a number is required, not a bool"},
		{object(attrs{"x": cty.True}), cty.Map(tNumber), `attribute "x": a number is required, not a bool`},
		{list(cty.True), tTuple(tBool, tBool), "a tuple of length 2 is required, not of length 1"},
		{set(cty.True, cty.False), tTuple(tBool), "a tuple of length 1 is required, not of length 2"},
		{cty.MapVal(attrs{"x": str("1")}), xy, `attribute "y" is required`},
		{cty.MapVal(attrs{"x": str("1"), "y": str("1"), "z": str("1")}), xy, `element "z": the object type has no attribute of this name`},
		{object(attrs{"x": cty.True}), xy, `attribute "x": a number is required, not a bool`},
		{tuple(cty.True), tTuple(), "a tuple of length 0 is required, not of length 1"},
		{tuple(cty.True), tTuple(tNumber), "element 0: a number is required, not a bool"},
	} {
		if got, err := model.Convert(test.from, test.to); err == nil || values.ErrorText(err) != test.want {
			t.Errorf("%#v to %#v: got %#v, %v; want %s", test.from, test.to, got, err, test.want)
		}
	}
}

func TestModelSafety(t *testing.T) {
	x := func(ty cty.Type) cty.Type { return cty.Object(attrTypes{"x": ty}) }
	for want, pairs := range map[values.Safety][][2]cty.Type{
		values.Safe: {
			{tNumber, tNumber}, {tAny, tNumber}, {tNumber, tAny}, {tBool, tString}, {tNumber, tString},
			{cty.Set(tNumber), cty.List(tString)},
			{tTuple(tBool, tNumber), cty.List(tString)},
			{x(tNumber), cty.Map(tString)},
			{cty.EmptyObject, x(tNumber)},
			{tTuple(tNumber), tTuple(tString)},
		},
		values.Unsafe: {
			{tString, tBool}, {tString, tNumber},
			{cty.Set(tString), cty.List(tNumber)},
			{cty.List(tString), cty.Set(tString)},
			{tTuple(tString), cty.List(tNumber)},
			{tTuple(tString, tString), cty.Set(tString)},
			{x(tString), cty.Map(tNumber)},
			{cty.List(tString), tTuple(tString)},
			{cty.Set(tString), tTuple(tString)},
			{cty.Map(tString), x(tString)},
			{x(tNumber), cty.EmptyObject},
			{tTuple(tString), tTuple(tNumber)},
		},
		values.Impossible: {
			{tBool, tNumber}, {tNumber, tBool}, {tString, cty.List(tString)},
			{cty.List(tBool), cty.Set(tNumber)},
			{cty.List(tBool), tTuple(tNumber)},
			{cty.Map(tBool), x(tNumber)},
			{x(tBool), x(tNumber)},
			{tTuple(tBool), tTuple()},
		},
	} {
		for _, pair := range pairs {
			if got := model.Classify(pair[0], pair[1]); got != want {
				t.Errorf("%#v to %#v: got %d, want %d", pair[0], pair[1], got, want)
			}
		}
	}
}

func TestModelUnification(t *testing.T) {
	type types = []cty.Type
	for _, test := range []struct {
		rule  string
		types types
		want  cty.Type
	}{
		{"number prefers string", types{tNumber, tString}, tString},
		{"bool prefers string", types{tBool, tString}, tString},
		{"every type must convert", types{tBool, tNumber}, cty.NilType},
		{"families do not mix", types{tString, cty.EmptyTuple, tAny}, cty.NilType},
		{"rules apply transitively", types{tBool, tNumber, tString}, tString},
		{"lists by element", types{cty.List(tNumber), cty.List(tString)}, cty.List(tString)},
		{"sets by element", types{cty.Set(tNumber), cty.Set(tString)}, cty.Set(tString)},
		{"maps by element", types{cty.Map(tNumber), cty.Map(tAny)}, cty.Map(tNumber)},
		{"list before set", types{cty.Set(tString), cty.List(tNumber)}, cty.List(tString)},
		{"object before map", types{cty.Map(tString), cty.Object(attrTypes{"x": tNumber})}, cty.Object(attrTypes{"x": tString})},
		{"tuple before list and set", types{cty.List(tNumber), cty.Set(tNumber), tTuple(tNumber, tString)}, tTuple(tNumber, tString)},
		{"dynamic yields", types{tAny, cty.List(tBool)}, cty.List(tBool)},
		{"dynamic only if all are", types{tAny, tAny}, tAny},
		{
			"objects take the union", types{cty.Object(attrTypes{"x": tNumber, "y": tBool}), cty.Object(attrTypes{"x": tString, "z": tNumber})},
			cty.Object(attrTypes{"x": tString, "y": tBool, "z": tNumber}),
		},
		{"common attributes must unify", types{cty.Object(attrTypes{"x": tNumber}), cty.Object(attrTypes{"x": tBool})}, cty.NilType},
		{"tuples by position", types{tTuple(tNumber, tString), tTuple(tString, tBool)}, tTuple(tString, tString)},
		{"tuples of different lengths make a list", types{tTuple(tNumber, tString), tTuple()}, cty.List(tString)},
	} {
		for range test.types { // the order must not matter
			test.types = append(test.types[1:], test.types[0])
			if got, ok := model.Unify(test.types...); !got.Equals(test.want) || ok == (got == cty.NilType) {
				t.Errorf("%s: got %#v, %v; want %#v", test.rule, got, ok, test.want)
			}
		}
	}
}

func TestModelKeepsItsPromises(t *testing.T) {
	g := newGenerator(7)
	for range *rounds {
		shape := g.someShape()
		from, to := g.typeLike(shape, false), g.typeLike(shape, true)
		v := g.value(from)
		got, err := model.Convert(v, to)
		switch {
		case err == nil && got.Type().TestConformance(to) != nil:
			t.Fatalf("%#v to %#v gave %#v", v, to, got)
		case err != nil && strings.Contains(err.Error(), "cannot be converted:"):
			t.Fatalf("%#v to %#v: %v", v, to, err)
		case err != nil && !to.HasDynamicTypes() && model.Classify(from, to) == values.Safe:
			t.Fatalf("%#v to %#v is safe, but: %v", v, to, err)
		}
		other := g.typeLike(shape, false)
		if ty, ok := model.Unify(from, other); ok && min(model.Classify(from, ty), model.Classify(other, ty)) == values.Impossible {
			t.Fatalf("%#v and %#v do not both convert to %#v", from, other, ty)
		}
	}
}
