package values

import (
	"math/bits"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/hcl/hcl/internal/budget"
	"github.com/zclconf/go-cty/cty"
)

// This also fails if a new go-cty turns the fast path off.
func TestSortedStringsAgreesWithGoCty(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	pieces := strings.Split("|a|B|10|9| |é|e\u0301|日|👍|\x00", "|")
	for range 300 {
		elems := make([]cty.Value, 1+r.IntN(60))
		for i := range elems {
			elems[i] = cty.StringVal(pieces[r.IntN(len(pieces))] + pieces[r.IntN(len(pieces))])
		}
		regular := r.IntN(4) > 0
		if !regular {
			elems[0] = []cty.Value{cty.NullVal(cty.String), cty.UnknownVal(cty.String)}[r.IntN(2)]
		}
		set := cty.SetVal(elems)
		if _, ok := sortedStrings(set); ok != regular {
			t.Fatalf("the fast path took %#v: %t", set, ok)
		}
		if got, want := Slice(set), set.AsValueSlice(); !slices.EqualFunc(got, want, cty.Value.RawEquals) {
			t.Fatalf("got %#v, want %#v", got, want)
		}
	}
}

// This too fails if a new go-cty, or a new math/big, turns the fast path off.
func TestMeasuringByReflectionAgreesWithTheGeneralPath(t *testing.T) {
	if !layoutIsKnown() {
		t.Fatal("the layout has changed")
	}
	leaves := []cty.Value{
		cty.StringVal("été"), cty.True, cty.Zero, cty.NumberFloatVal(-2.5), cty.MustParseNumberVal("0.1"), cty.MustParseNumberVal("1e900"),
		cty.NegativeInfinity, cty.NullVal(cty.String), cty.UnknownVal(cty.Bool), cty.EmptyTupleVal, cty.True.Mark("m"),
		cty.CapsuleVal(cty.Capsule("c", reflect.TypeFor[int]()), new(int)),
	}
	r := rand.New(rand.NewPCG(1, 1))
	for range 500 {
		v := leaves[r.IntN(len(leaves))]
		for range r.IntN(5) {
			other := leaves[r.IntN(len(leaves))]
			v = []cty.Value{
				cty.TupleVal([]cty.Value{other, v}), cty.ListVal([]cty.Value{v, v}), cty.SetVal([]cty.Value{v}), v.Mark("m"),
				cty.ObjectVal(map[string]cty.Value{"a": v, "é": other}), cty.MapVal(map[string]cty.Value{"key": v}),
			}[r.IntN(6)]
		}
		fast, general := measurer{limit: 1 << 30}, measurer{limit: 1 << 30}
		fast.payload(payload(v), 0)
		if general.value(v, 0); fast.Extent != general.Extent || fast.hollow != general.hollow {
			t.Fatalf("%#v: got %+v, want %+v", v, fast.Extent, general.Extent)
		}
	}
}

func TestSmallCountIsOn(t *testing.T) {
	if bits.UintSize < 64 {
		t.Skip("here math/big gives every integer two words, so all take the general path")
	}
	if n, _, ok := smallCount(Int(443)); n != 443 || !ok {
		t.Errorf("got %d, %t", n, ok)
	}
}

func TestASharedPartIsCountedEachTimeButWalkedOnce(t *testing.T) {
	v := cty.True
	for range 24 {
		v = cty.TupleVal([]cty.Value{v, v})
	}
	m := Metered{Meter: new(budget.Meter)}
	m.Start(t.Context(), budget.Limits{budget.Steps: 5000})
	if got, want := m.MeasureUpTo(v.Index(cty.Zero), 1<<29).Size, budget.PartSize*(1<<24-1); got != want || m.Spent() {
		t.Errorf("got %d (%v), want %d", got, m.Cause(), want)
	}
}
