package eval_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"reflect"
	"runtime"
	"strings"
	"testing"
	"weak"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/ext/dynblock"
	"github.com/hcl/hcl/ext/funcs"
	"github.com/hcl/hcl/ext/userfunc"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
	"github.com/zclconf/go-cty/cty/function"
	"github.com/zclconf/go-cty/cty/function/stdlib"
)

func under(options hcl.EvalOptions) *hcl.EvalContext {
	return (&hcl.EvalContext{Functions: funcs.Standard(), Variables: map[string]cty.Value{
		"later":  cty.UnknownVal(cty.Number),
		"secret": cty.StringVal("s").Mark("secret"),
		"bytes":  stdlib.BytesVal([]byte("b")),
	}}).WithOptions(options)
}

func parse(t *testing.T, src string) hcl.Expression {
	t.Helper()
	expr, diags := hclsyntax.ParseExpression([]byte(src), "in.hcl", hcl.InitialPos)
	if diags.HasErrors() {
		t.Fatal(diags)
	}
	return expr
}

func value(t *testing.T, src string) cty.Value {
	t.Helper()
	v, diags := parse(t, src).Value(under(hcl.EvalOptions{}))
	if diags.HasErrors() {
		t.Fatal(diags)
	}
	return v
}

func codeOf(run eval.Run) hcl.DiagnosticCode {
	if diags := run.End(nil, hcl.Range{}); diags != nil {
		return diags[0].Code
	}
	return 0
}

var server = cty.ObjectWithOptionalAttrs(map[string]cty.Type{"port": cty.Number, "host": cty.String}, []string{"host"})

// setEnvironment puts a value of HCL_LIMITS in force, until its result is called.
func setEnvironment(t *testing.T, text string) (restore func()) {
	t.Setenv("HCL_LIMITS", text)
	previous := hcl.SetDefaultLimits(hcl.Limits{})
	return func() {
		t.Setenv("HCL_LIMITS", "")
		hcl.SetDefaultLimits(previous)
	}
}

func TestCatalogue(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	options := map[hcl.DiagnosticCode]hcl.EvalOptions{
		4010: {MaxSteps: 500}, 4011: {MaxValueSize: 500}, 4014: {MaxDynamicBlocks: 2}, 4015: {Context: cancelled},
	}
	testkit.Catalogue(t, func(e testkit.Example) hcl.Diagnostics {
		if e.Code == 4016 {
			defer setEnvironment(t, "steps=many")()
		}
		file, _ := hclsyntax.ParseConfig(e.Src, e.Name, hcl.InitialPos)
		ctx := under(options[e.Code])
		ctx.Functions, _, _ = userfunc.DecodeUserFunctions(file.Body, "function", func() *hcl.EvalContext { return ctx })
		content, _, diags := dynblock.Expand(file.Body, ctx).PartialContent(&hcl.BodySchema{
			Attributes: []hcl.AttributeSchema{{Name: "a"}}, Blocks: []hcl.BlockHeaderSchema{{Type: "rule"}},
		})
		if attr := content.Attributes["a"]; attr != nil {
			v, more := attr.Expr.Value(ctx)
			diags = append(more, eval.Dropped(attr.Expr, v, server)...)
		}
		return diags
	})
}

func TestOneBudgetCoversARun(t *testing.T) {
	ctx, run := eval.Begin(under(hcl.EvalOptions{MaxSteps: 100}))
	expr := parse(t, "[1, 2, 3]")
	times := 0
	for ; !run.Spent(); times++ {
		expr.Value(ctx.NewChild())
	}
	if times < 2 || times > 100 {
		t.Errorf("the budget lasted %d times", times)
	}
	if run.Step(0) || run.Produce(0) || run.Room(0) || run.Keep(cty.True) || run.Block() {
		t.Error("a spent run must refuse everything")
	}
	diags := run.End(hcl.Diagnostics{{Summary: "other"}}, hcl.Range{Filename: "vague"})
	if len(diags) != 1 || diags[0].Code != 4010 || diags[0].Subject.Filename != "in.hcl" {
		t.Errorf("got %v", diags)
	}
	if _, diags := expr.Value(ctx); diags != nil {
		t.Errorf("a context that outlives its run must start afresh: %v", diags)
	}
}

func TestOnlyTheOwnerEndsARun(t *testing.T) {
	ctx, owner := eval.Begin(nil)
	same, member := eval.Begin(ctx)
	member.End(nil, hcl.Range{})
	eval.Join(owner.Adopt(new(hcl.EvalContext))).Step(math.MaxInt)
	if same != ctx || codeOf(owner) != 4010 {
		t.Error("the shares did not draw on one budget")
	}
	if !eval.Unconstrained(nil) || eval.Unconstrained(ctx) || eval.Unconstrained(under(hcl.EvalOptions{Strict: true})) {
		t.Error("a run or an option must constrain a context")
	}
	if !eval.LiteralOnly(nil) || !eval.LiteralOnly(ctx) || eval.LiteralOnly(ctx.NewChild()) {
		t.Error("only a stand-in for nil is literal")
	}
}

func TestSharedPartsCountEachTime(t *testing.T) {
	for name, double := range map[string]func(cty.Value) cty.Value{
		"tuple":  func(v cty.Value) cty.Value { return cty.TupleVal([]cty.Value{v, v}) },
		"object": func(v cty.Value) cty.Value { return cty.ObjectVal(map[string]cty.Value{"a": v, "b": v}) },
		"map":    func(v cty.Value) cty.Value { return cty.MapVal(map[string]cty.Value{"a": v, "b": v}) },
		"marked": func(v cty.Value) cty.Value { return cty.ListVal([]cty.Value{v, v}).Mark("m") },
		"null":   func(v cty.Value) cty.Value { return cty.NullVal(cty.Tuple([]cty.Type{v.Type(), v.Type()})) },
		"empty": func(v cty.Value) cty.Value {
			return cty.ListValEmpty(cty.Object(map[string]cty.Type{"a": v.Type(), "b": v.Type()}))
		},
	} {
		v := cty.True
		for range 60 {
			v = double(v)
		}
		if run := eval.Join(under(hcl.EvalOptions{MaxValueSize: 1 << 16})); run.Keep(v) || codeOf(run) != 4011 {
			t.Errorf("%s was kept", name)
		}
	}
}

func TestExtentsRankAsCostsDo(t *testing.T) {
	run := eval.Join(nil)
	measure := func(src string) values.Extent { return run.Measure(value(t, src)) }
	for _, pair := range [][2]string{{"1", "1e900"}, {"1", "1e-900"}, {"1", "0.1"}, {"[1, 2, 3]", "toset([1, 2, 3])"}, {"toset([1, 2])", "toset([[1], [2]])"}, {"later", "later > 0 ? 0.1 : 0.2"}} {
		if less, more := measure(pair[0]), measure(pair[1]); less.Hash+less.Visit >= more.Hash+more.Visit {
			t.Errorf("%s is %+v, and %s is %+v", pair[0], less, pair[1], more)
		}
	}
	for src, want := range map[string]bool{`[1, { a = null }, toset([true])]`: false, "[later]": true, "[secret]": true, "[bytes]": true} {
		if measure(src).Irregular() != want {
			t.Errorf("%s: want %t", src, want)
		}
	}
}

func TestHintsRunOutWithoutAnError(t *testing.T) {
	if run := eval.Join(nil); !run.Hint("name", 10) || run.Hint("name", 1e7) || run.Spent() {
		t.Error("hints must have an allowance of their own")
	}
}

func TestMakingASetIsPaidFor(t *testing.T) {
	fractions := value(t, "[for i in range(500) : i / 7]")
	wrapped := cty.ObjectVal(map[string]cty.Value{"a": cty.TupleVal([]cty.Value{fractions})})
	for collection, want := range map[string]hcl.DiagnosticCode{"list": 0, "set": 4010} {
		ty := map[string]func(cty.Type) cty.Type{"list": cty.List, "set": cty.Set}[collection](cty.Number)
		run := eval.Join(under(hcl.EvalOptions{MaxSteps: 50_000}))
		if run.Convert(wrapped, cty.Object(map[string]cty.Type{"a": cty.Tuple([]cty.Type{ty})})); codeOf(run) != want {
			t.Errorf("%s: got %d", collection, codeOf(run))
		}
	}
}

func TestAFunctionDrawsOnItsCallersRun(t *testing.T) {
	f := eval.Function{
		VarParam: &function.Parameter{Type: cty.Number},
		Call:     func(run eval.Run, _ []cty.Value) (cty.Value, error) { return cty.BoolVal(run.Step(60)), nil },
		Home:     func() *hcl.EvalContext { return under(hcl.EvalOptions{MaxSteps: 10}) },
	}.New()
	run := eval.Join(under(hcl.EvalOptions{MaxSteps: 100}))
	first, _ := run.Call(f, nil)
	if run.Call(f, nil); first != cty.True || !run.Spent() {
		t.Error("two calls must pass the caller's limit, and one not")
	}
	var diags hcl.Diagnostics
	if _, err := f.Call([]cty.Value{cty.DynamicVal}); !errors.As(err, &diags) || !strings.Contains(diags[0].Detail, "limit of 10 steps") {
		t.Errorf("a direct call gives %v", err)
	}
}

func TestScratchKeepsNoValueAlive(t *testing.T) {
	var scratch eval.Scratch
	held := new([64]byte)
	pointer := weak.Make(held)
	run := scratch.Join(nil)
	run.Remember(cty.TupleVal([]cty.Value{cty.CapsuleVal(cty.Capsule("bytes", reflect.TypeFor[[64]byte]()), held)}))
	run.End(nil, hcl.Range{})
	scratch.Tidy()
	if runtime.GC(); pointer.Value() != nil {
		t.Error("the value is still in use")
	}
	runtime.KeepAlive(&scratch)
}

func TestBlame(t *testing.T) {
	const src = `{ a = [1, { "b" = 2 }], (later) = 3, c = upper("x") }`
	for want, path := range map[string]cty.Path{
		src:                cty.GetAttrPath("nope"),
		"2":                cty.GetAttrPath("a").IndexInt(1).IndexString("b"),
		`{ "b" = 2 }`:      cty.IndexStringPath("a").IndexInt(1).IndexInt(0),
		`upper("x")`:       cty.GetAttrPath("c").IndexInt(0),
		`[1, { "b" = 2 }]`: cty.GetAttrPath("a").Index(cty.Zero.Mark("secret")),
	} {
		if got := string(eval.Blame(parse(t, src), path).Range().SliceBytes([]byte(src))); got != want {
			t.Errorf("%#v: got %s, want %s", path, got, want)
		}
	}
}

// Blame belongs to no run, and may be asked about one object on every turn of a loop.
func TestBlameLeavesACostlyKeyAlone(t *testing.T) {
	for work, followed := range map[string]bool{
		"[for a in DIGITS : a + 1]": true,
		"[for a in DIGITS : [for b in DIGITS : [for c in DIGITS : [for d in DIGITS : a + b + c + d]]]]": false,
	} {
		src := strings.ReplaceAll(`{ (["k", `+work+`][0]) = 1 }`, "DIGITS", "[0, 1, 2, 3, 4, 5, 6, 7, 8, 9]")
		got := eval.Blame(parse(t, src), cty.GetAttrPath("k")).Range().SliceBytes([]byte(src))
		if (string(got) == "1") != followed {
			t.Errorf("%s: got %s", work, got)
		}
	}
}

func TestDropped(t *testing.T) {
	const src = `[{ x = { port = 1, hots = 2 } }, merge({ port = 1, y = 2 }), { port = 1 }, null]`
	var got []string
	for _, d := range eval.Dropped(parse(t, src), value(t, src), cty.Tuple([]cty.Type{cty.Map(server), server, server, server})) {
		got = append(got, fmt.Sprintf("%s %t", d.Subject.SliceBytes([]byte(src)), strings.Contains(d.Detail, `mean "host"`)))
	}
	if want := "[hots true merge({ port = 1, y = 2 }) false]"; fmt.Sprint(got) != want {
		t.Errorf("got %v, want %s", got, want)
	}
}

func TestDroppedSeesThroughMarksAndShowsNoMarkedName(t *testing.T) {
	sound := cty.ObjectVal(map[string]cty.Value{"port": cty.Zero})
	extra := cty.ObjectVal(map[string]cty.Value{"port": cty.Zero, "hunter2": cty.Zero})
	list := cty.TupleVal([]cty.Value{sound, extra})
	for _, v := range []cty.Value{list.Mark("secret"), cty.TupleVal([]cty.Value{sound.Mark("secret"), extra.Mark("secret")})} {
		diags := eval.Dropped(parse(t, "servers"), v, cty.List(server))
		if len(diags) != 1 || !strings.Contains(diags[0].Detail, "(hidden)") || strings.Contains(diags[0].Detail, "hunter2") {
			t.Errorf("%#v: got %v", v, diags)
		}
	}
}
