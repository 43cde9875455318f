package typecheck

// A check is one walk over the tree, which gives each expression a shape.
//
// Whatever is constant is left to the real evaluator, so that the two cannot
// disagree. An operator or a call is evaluated with literals in place of its
// operands. A loop is first checked with its variables standing for all the
// elements at once, and then evaluated whole if it read nothing but constants.

import (
	"slices"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// A pass is the state of one check.
type pass struct {
	Checker
	ctx         *hcl.EvalContext // Context, plus an unknown value for each of Types
	run         eval.Run
	literalJSON bool // JSON strings are not templates

	scope
	guards
	findings []finding

	// converted is the conditional, if any, whose result is about to be
	// converted to a definite type.
	converted *hclsyntax.ConditionalExpr
}

type finding struct {
	*hcl.Diagnostic
	partial bool // it concerns only some alternatives of a union
}

func newPass(c Checker) *pass {
	p := &pass{Checker: c, scope: newScope()}
	ctx := c.Context
	p.excused = map[string]int{}
	hasNames := !eval.LiteralOnly(ctx) || len(c.Types) > 0 || c.Open
	p.literalJSON = !hasNames
	if hasNames {
		ctx = ctx.NewChild()
		ctx.Variables = make(map[string]cty.Value, len(c.Types))
		for name, ty := range c.Types {
			ctx.Variables[name] = cty.UnknownVal(values.OrAny(ty).WithoutOptionalAttributesDeep())
		}
	}
	p.ctx, p.run = eval.Begin(ctx)
	return p
}

// finish ends the pass and returns its findings, each once and in source order.
func (p *pass) finish(whole hcl.Range) hcl.Diagnostics {
	type identity struct {
		subject hcl.Range
		detail  string
	}
	var diags hcl.Diagnostics
	seen := map[identity]bool{}
	for _, f := range p.findings {
		id := identity{detail: f.Detail}
		if f.Subject != nil {
			id.subject = *f.Subject
		}
		if !seen[id] {
			seen[id] = true
			diags = append(diags, f.Diagnostic)
		}
	}
	return diag.Sort(p.run.End(diags, whole))
}

// fail reports that the part in hand fails whenever it is evaluated, and returns
// the shape to go on with.
func (p *pass) fail(d *hcl.Diagnostic) *shape {
	if p.note(finding{Diagnostic: d}) {
		p.dependOn(applicationLevel) // to evaluate it would only repeat the error
	}
	return anyShape
}

// failForSome reports, as a warning, a failure that only some values meet.
func (p *pass) failForSome(d *hcl.Diagnostic, caveat string) {
	d.Severity = hcl.DiagWarning
	if p.note(finding{d, true}) {
		d.Detail += caveat
	}
}

// warn reports what is legal, but unlikely to do what was meant.
func (p *pass) warn(d *hcl.Diagnostic) { p.note(finding{Diagnostic: d}) }

// note records f, and reports whether it counts.
func (p *pass) note(f finding) bool {
	if !p.payForMessage(f.Diagnostic) || p.excuse(f.Detail) {
		return false
	}
	p.findings = append(p.findings, f)
	return true
}

// retract takes back the findings, from index first on, that are unwanted.
func (p *pass) retract(first int, unwanted func(finding) bool) {
	kept := slices.DeleteFunc(p.findings[first:], unwanted)
	p.findings = p.findings[:first+len(kept)]
}

// adopt reports diagnostics that come from the evaluator or a decoder.
func (p *pass) adopt(diags hcl.Diagnostics) {
	p.run.Absorb(diags)
	for _, d := range diags {
		if d.Code == warnMissingKey.Code {
			d.Severity = hcl.DiagWarning
		}
		p.fail(d)
	}
}

// evaluate returns the shape of the value of expr, which reads only constants.
func (p *pass) evaluate(expr hcl.Expression) *shape {
	v, diags := expr.Value(p.ctx)
	if diags.HasErrors() {
		v = cty.DynamicVal
	}
	p.adopt(diags)
	return p.ofValue(v)
}

// fold evaluates an expression that reads only constants, where inference has not
// done as much. Its findings so far start at index first.
func (p *pass) fold(expr hcl.Expression, inferred *shape, first int) *shape {
	v, diags := expr.Value(p.ctx)
	if diags.HasErrors() {
		p.adopt(p.unforeseen(diags, p.findings[first:]))
	} else if s := p.ofValue(v); s.constant {
		p.retract(first, func(f finding) bool { return f.partial }) // no value met them
		return s
	}
	p.dependOn(applicationLevel)
	return inferred
}

// unforeseen returns the first of diags at each place, unless a partial finding
// has warned of that place already.
func (p *pass) unforeseen(diags hcl.Diagnostics, findings []finding) hcl.Diagnostics {
	seen := map[hcl.Range]bool{}
	return slices.DeleteFunc(diags, func(d *hcl.Diagnostic) bool {
		if d.Subject == nil {
			return false
		}
		if seen[*d.Subject] || !p.payForItems(len(findings)) {
			return true
		}
		seen[*d.Subject] = true
		return slices.ContainsFunc(findings, func(f finding) bool { return f.partial && f.Subject.Overlaps(*d.Subject) })
	})
}

// literal returns a node that gives v in the place of expr.
func literal(v cty.Value, expr hcl.Expression) hclsyntax.Expression {
	return &hclsyntax.LiteralValueExpr{Val: v, SrcRange: expr.Range()}
}

// constantAs returns the value of s as the given primitive type, if s is a
// constant that converts to it and is not null.
func (p *pass) constantAs(s *shape, ty cty.Type) (cty.Value, bool) {
	if !s.isScalar() || !p.payToWalk(s) {
		return cty.NilVal, false
	}
	v, err := p.run.Convert(s.val, ty)
	return v, err == nil
}

func (p *pass) modelRules() bool { return p.ctx.Options().Rules == hcl.ModelRules }
