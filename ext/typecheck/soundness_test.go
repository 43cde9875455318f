package typecheck_test

import (
	"flag"
	"strings"
	"testing"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/zclconf/go-cty/cty"
)

var (
	worlds    = flag.Int("worlds", 40, "sets of variables for each property test to try")
	firstSeed = flag.Uint64("seed", 1, "seed of the first of them")
)

// A trial is an expression and some values for its variables.
type trial struct {
	*world
	src      string
	expr     hclsyntax.Expression
	contexts []*hcl.EvalContext
}

// eachTrial calls try with random expressions under both sets of rules.
func eachTrial(t *testing.T, nullsInModel bool, try func(trial)) {
	for seed := *firstSeed; seed < *firstSeed+uint64(*worlds) && !t.Failed(); seed++ {
		w := newWorld(seed, hcl.CtyRules, true)
		if seed%4 == 0 {
			w = newWorld(seed, hcl.ModelRules, nullsInModel)
		}
		contexts := make([]*hcl.EvalContext, 12)
		for i := range contexts {
			contexts[i] = w.context()
		}
		for range 50 {
			src := w.form(pick(w, contexts...), 1+w.IntN(4))
			try(trial{w, src, parse(t, src), contexts})
		}
	}
}

func (tr trial) fail(t *testing.T, ctx *hcl.EvalContext, format string, args ...any) {
	t.Helper()
	t.Errorf("under rules %d: %s", ctx.Options().Rules, tr.src)
	t.Logf(format, args...)
	for _, ref := range tr.expr.Variables() {
		v, _ := ref[:1].TraverseAbs(ctx)
		t.Logf("%s (%#v) = %#v", ref.RootName(), tr.checker.Types[ref.RootName()], v)
	}
}

func TestValuesFitTheInferredType(t *testing.T) {
	evaluated, informative := 0, 0
	eachTrial(t, true, func(tr trial) {
		ty, _ := tr.checker.Expr(tr.expr)
		for _, ctx := range tr.contexts {
			v, diags := tr.expr.Value(ctx)
			if diags.HasErrors() {
				continue
			}
			if !ty.Admits(v) {
				tr.fail(t, ctx, "inferred %v, but got %#v", ty, v)
				return
			}
			if evaluated++; ty.String() != "any" {
				informative++
			}
		}
	})
	t.Logf("%d values, %d of them with a type other than any", evaluated, informative)
	if informative < evaluated*3/4 || evaluated < *worlds*200 {
		t.Error("too few trials could have failed")
	}
}

// The model's rules convert any null, so there a type error spares nulls.
func TestErrorsFailWhenEvaluated(t *testing.T) {
	codes, errors := map[hcl.DiagnosticCode]int{}, 0
	eachTrial(t, false, func(tr trial) {
		_, diags := tr.checker.Expr(tr.expr)
		for _, d := range diags {
			if d.Severity != hcl.DiagError && (d.Code != 3100 || strings.Contains(d.Detail, "It depends")) {
				continue
			}
			codes[d.Code]++
			errors++
			for _, ctx := range tr.contexts {
				if !failsAt(d, tr.expr, ctx) {
					tr.fail(t, ctx, "evaluation does not meet %v", d)
					return
				}
			}
		}
	})
	t.Logf("%d errors, by code: %v", errors, codes)
	if len(codes) < 15 {
		t.Error("too few kinds of error were tried")
	}
}

// failsAt reports whether, each time that the subject of d is evaluated, it or
// something around it within expr fails. It looks into the parts whose errors
// evaluation discards, and into each turn of a loop.
func failsAt(d *hcl.Diagnostic, expr hclsyntax.Expression, ctx *hcl.EvalContext) bool {
	v, diags := expr.Value(ctx)
	if diags.HasErrors() || !v.IsWhollyKnown() {
		return true
	}
	child := childAt(expr, *d.Subject)
	switch e := expr.(type) {
	case *hclsyntax.ForExpr:
		if child != nil && child != e.CollExpr {
			return failsInEachTurn(d, e, child, ctx)
		}
	case *hclsyntax.SplatExpr:
		if child == e.Each { // no generated step discards errors
			return v.LengthInt() == 0
		}
	case *hclsyntax.ConditionalExpr:
		if child == nil { // the arms are inconsistent, unless one has no value
			return fails(e.TrueResult, ctx) || fails(e.FalseResult, ctx)
		}
	}
	return child != nil && failsAt(d, child, ctx)
}

func fails(expr hcl.Expression, ctx *hcl.EvalContext) bool {
	_, diags := expr.Value(ctx)
	return diags.HasErrors()
}

func failsInEachTurn(d *hcl.Diagnostic, e *hclsyntax.ForExpr, part hclsyntax.Expression, ctx *hcl.EvalContext) bool {
	source, _ := e.CollExpr.Value(ctx)
	for key, value := range source.Elements() {
		turn := ctx.NewChild()
		turn.Variables = map[string]cty.Value{e.KeyVar: key, e.ValVar: value}
		if e.CondExpr != nil && part != e.CondExpr {
			keep, _ := e.CondExpr.Value(turn)
			if keep, _ = hcl.CtyRules.Convert(keep, cty.Bool); keep == cty.False {
				continue
			}
		}
		if !failsAt(d, part, turn) {
			return false
		}
	}
	return true
}

// childAt returns the expression directly below parent that covers rng, or nil.
func childAt(parent hclsyntax.Expression, rng hcl.Range) hclsyntax.Expression {
	w := &childFinder{rng: rng}
	hclsyntax.Walk(parent, w)
	return w.found
}

type childFinder struct {
	rng   hcl.Range
	depth int
	found hclsyntax.Expression
}

func (f *childFinder) Enter(node hclsyntax.Node) hcl.Diagnostics {
	if scope, ok := node.(hclsyntax.ChildScope); ok {
		node = scope.Expr
	}
	at := node.Range()
	if f.depth++; f.depth == 2 && f.found == nil && at.Start.Byte <= f.rng.Start.Byte && f.rng.End.Byte <= at.End.Byte {
		f.found = node.(hclsyntax.Expression)
	}
	return nil
}

func (f *childFinder) Exit(hclsyntax.Node) hcl.Diagnostics {
	f.depth--
	return nil
}
