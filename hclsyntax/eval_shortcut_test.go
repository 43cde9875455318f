package hclsyntax_test

import (
	"math/big"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/testkit"
	"github.com/zclconf/go-cty/cty"
	"pgregory.net/rapid"
)

func TestShortcutsAgreeWithTheOperatorsFunctions(t *testing.T) {
	ctx := sampleScope()
	operands := []cty.Value{cty.NumberFloatVal(0.1), cty.NumberIntVal(2), cty.Zero, cty.PositiveInfinity}
	for _, src := range []string{
		"0", "-0", "2", "-7", "0.1", "1 / 3", "1e30", "1 / 0", "-1 / 0", `"2"`, "true", "false", "null", "nulls.two",
		"[]", "[0.1, null]", "[0.1, nulls.two]", "zones", "labels", "sizes", "web", "hosts", "secret.two", "[secret.two]", "unknown.two",
	} {
		v, _ := mustExpr(t, src).Value(ctx)
		operands = append(operands, v)
	}
	agree := func(stock *hclsyntax.Operation, build func(*hclsyntax.Operation) hclsyntax.Expression) {
		// A copy of the function is one that the evaluator does not recognise.
		general := *stock
		general.Impl = stock.Impl.WithNewDescriptions("", make([]string, len(stock.Impl.Params())))
		got, gotDiags := build(stock).Value(nil)
		want, wantDiags := build(&general).Value(nil)
		if !identical(got, want) || gotDiags.Error() != wantDiags.Error() {
			t.Errorf("%s %#v: got %#v (%v), want %#v (%v)", stock.Impl.Description(), build(stock), got, gotDiags, want, wantDiags)
		}
	}
	for _, a := range operands {
		lhs := &hclsyntax.LiteralValueExpr{Val: a}
		for _, op := range []*hclsyntax.Operation{hclsyntax.OpLogicalNot, hclsyntax.OpNegate} {
			agree(op, func(op *hclsyntax.Operation) hclsyntax.Expression { return &hclsyntax.UnaryOpExpr{Op: op, Val: lhs} })
		}
		for _, b := range operands {
			for _, op := range []*hclsyntax.Operation{
				hclsyntax.OpLogicalAnd, hclsyntax.OpLogicalOr, hclsyntax.OpEqual, hclsyntax.OpNotEqual,
				hclsyntax.OpLessThan, hclsyntax.OpLessThanOrEqual, hclsyntax.OpGreaterThan, hclsyntax.OpGreaterThanOrEqual,
				hclsyntax.OpAdd, hclsyntax.OpSubtract, hclsyntax.OpMultiply, hclsyntax.OpDivide, hclsyntax.OpModulo,
			} {
				agree(op, func(op *hclsyntax.Operation) hclsyntax.Expression {
					return &hclsyntax.BinaryOpExpr{LHS: lhs, Op: op, RHS: &hclsyntax.LiteralValueExpr{Val: b}}
				})
			}
		}
	}
}

func TestArithmeticOnWholeNumbersAgreesWithGoCty(t *testing.T) {
	number := rapid.Custom(func(t *rapid.T) cty.Value {
		precision := rapid.SampledFrom([]uint{8, 53, 64, 100, 512}).Draw(t, "precision")
		return cty.NumberVal(new(big.Float).SetPrec(precision).SetInt64(rapid.Int64Range(-2, 1<<32).Draw(t, "n")))
	})
	testkit.Check(t, 2000, func(t *rapid.T) {
		a, b := number.Draw(t, "a"), number.Draw(t, "b")
		lhs, rhs := &hclsyntax.LiteralValueExpr{Val: a}, &hclsyntax.LiteralValueExpr{Val: b}
		for op, want := range map[*hclsyntax.Operation]cty.Value{
			hclsyntax.OpAdd: a.Add(b), hclsyntax.OpSubtract: a.Subtract(b), hclsyntax.OpMultiply: a.Multiply(b),
		} {
			got, diags := (&hclsyntax.BinaryOpExpr{LHS: lhs, Op: op, RHS: rhs}).Value(nil)
			if diags != nil || !identical(got, want) {
				t.Fatalf("%s: got %#v (%v), want %#v", operatorNames[op], got, diags, want)
			}
		}
	})
}

func TestASmallProductKeepsToALowLimitOnDigits(t *testing.T) {
	_, diags := mustExpr(t, "999 * 999").Value(sampleScope().WithOptions(hcl.EvalOptions{MaxDigits: 3}))
	if len(diags) != 1 || diags[0].Code != 4012 {
		t.Errorf("got %v, want the code 4012", diags)
	}
}

func TestAShortCircuitComesBeforeAShortcut(t *testing.T) {
	stock := *hclsyntax.OpLogicalAnd
	defer func() { *hclsyntax.OpLogicalAnd = stock }()
	hclsyntax.OpLogicalAnd.ShortCircuit = func(_, _ cty.Value, _, _ hcl.Diagnostics) (cty.Value, hcl.Diagnostics) { return cty.False, nil }
	wantValue(t, mustExpr(t, "true && true"), nil, "false")
}

// identical also tells numbers apart by their precision and the sign of zero.
func identical(a, b cty.Value) bool {
	if a.Type() == cty.Number && a.IsKnown() && !a.IsNull() && !a.IsMarked() && a.RawEquals(b) {
		x, y := a.AsBigFloat(), b.AsBigFloat()
		return x.Cmp(y) == 0 && x.Prec() == y.Prec() && x.Signbit() == y.Signbit()
	}
	return a.RawEquals(b)
}

func TestOptionalListsAgreeWithTheGeneralRules(t *testing.T) {
	for _, rules := range []hcl.ConversionRules{hcl.CtyRules, hcl.ModelRules} {
		ctx := sampleScope().WithOptions(hcl.EvalOptions{Rules: rules})
		for _, src := range []string{
			"[1]", `["a", text]`, "[nulls.text, unknown.text, secret.text]", "[secret.yes ? nulls.two : 1]", `[1, "a"]`, "[null]", "[[1]]", "pair", "nulls.pair",
		} {
			tuple, _ := mustExpr(t, src).Value(ctx)
			ty, _ := rules.Unify(tuple.Type(), cty.EmptyTuple)
			for cond, chosen := range map[string]cty.Value{"true": tuple, "false": cty.EmptyTupleVal} {
				want, _ := rules.Convert(chosen, ty)
				if got, diags := mustExpr(t, cond+" ? "+src+" : []").Value(ctx); diags != nil || !got.RawEquals(want) {
					t.Errorf("%s ? %s : []: got %#v (%v), want %#v", cond, src, got, diags, want)
				}
			}
		}
	}
}

func TestABarePathAgreesWithOneInParentheses(t *testing.T) {
	ctx := sampleScope()
	for _, root := range []string{"", "unknown.", "nulls.", "secret."} {
		for _, path := range []string{"text", `hosts["1"].tags[0]`, "sizes.small", "pair[2]", "web.nope", `zones["1e99999"]`} {
			got, gotDiags := mustExpr(t, " "+root+path).Value(ctx)
			want, wantDiags := mustExpr(t, "("+root+path+")").Value(ctx)
			if !got.RawEquals(want) || gotDiags.Error() != wantDiags.Error() {
				t.Errorf("%s%s: got %#v (%v), want %#v (%v)", root, path, got, gotDiags, want, wantDiags)
			}
		}
	}
}
