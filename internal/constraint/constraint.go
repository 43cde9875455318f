// Package constraint holds values to an [hclschema.Constraint], in the same words
// for both decoders and the checker.
package constraint

import (
	"fmt"
	"regexp"
	"regexp/syntax"
	"slices"
	"strconv"
	"time"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclschema"
	"github.com/hcl/hcl/internal/budget"
	"github.com/hcl/hcl/internal/describe"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/suggest"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// A Rule is a constraint made ready for use. A nil Rule allows every value.
// Goroutines may share one.
type Rule struct {
	hclschema.Constraint
	pattern     *regexp.Regexp
	patternSize int       // see [PatternSize]
	min, max    cty.Value // as numbers, or cty.NilVal
}

// NewRule returns the rule for c, which is nil if c allows everything. The error
// says what is wrong with c itself.
func NewRule(c hclschema.Constraint) (*Rule, error) {
	if !LimitsElements(c) && !c.NotNull {
		return nil, nil
	}
	r := &Rule{Constraint: c}
	var err error
	if c.Pattern != "" {
		if r.pattern, err = regexp.Compile(c.Pattern); err != nil {
			return nil, err
		}
		r.patternSize, _ = PatternSize(c.Pattern)
	}
	if r.min, err = r.bound(c.Min); err != nil {
		return nil, err
	}
	if r.max, err = r.bound(c.Max); err != nil {
		return nil, err
	}
	if r.min != cty.NilVal && r.max != cty.NilVal && compare(r.min, r.max) > 0 {
		return nil, fmt.Errorf(boundsCross, spell(c.Min), spell(c.Max))
	}
	return r, nil
}

// PatternSize returns the number of instructions that a regular expression compiles
// to. That decides what it costs to use, and can be far more than its length.
func PatternSize(pattern string) (int, error) {
	re, err := syntax.Parse(pattern, syntax.Perl)
	if err != nil {
		return 0, err
	}
	program, err := syntax.Compile(re.Simplify())
	if err != nil {
		return 0, err
	}
	return len(program.Inst), nil
}

func (r *Rule) bound(v cty.Value) (cty.Value, error) {
	if v == cty.NilVal {
		return v, nil
	}
	if n, ok := r.magnitude(v); ok {
		return n, nil
	}
	return v, fmt.Errorf(badBound, describe.Value(v))
}

// magnitude returns what the bounds are compared with: a number itself, or the
// nanoseconds in a duration.
func (r *Rule) magnitude(v cty.Value) (cty.Value, bool) {
	switch {
	case !values.IsPlain(v):
		return v, false
	case r.Format == hclschema.Duration && v.Type() == cty.String:
		d, err := time.ParseDuration(v.AsString())
		return cty.NumberIntVal(int64(d)), err == nil
	case r.Format != hclschema.Duration && v.Type() == cty.Number:
		return v, true
	}
	return v, false
}

// Allows reports whether v, which is not a collection, obeys the rule.
func (r *Rule) Allows(v cty.Value) bool {
	v, _ = v.Unmark()
	if r == nil || !v.IsKnown() {
		return true
	}
	if v.IsNull() {
		return !r.NotNull
	}
	message, _ := r.broken(v)
	return message == nil
}

// Check reports each part of v that breaks the rule, at the place in expr where
// that part is written. v is the value of expr, converted to the type that is
// wanted; name is what the messages call it. What is not known yet passes.
func (r *Rule) Check(run eval.Run, name string, expr hcl.Expression, v cty.Value) hcl.Diagnostics {
	if r == nil {
		return nil
	}
	if r.NotNull && v.IsNull() {
		return hcl.Diagnostics{errNull.At(expr.Range(), name)}
	}
	c := check{rule: r, run: run, name: name, expr: expr}
	c.value(v, nil, false)
	return c.diags
}

// maxFaults is how many elements of one value are reported. Finding where each is
// written costs a pass over the expression.
const maxFaults = 20

// A check is one walk over a value.
type check struct {
	rule  *Rule
	run   eval.Run
	name  string
	expr  hcl.Expression
	diags hcl.Diagnostics
}

// value checks v, which is at path. If hidden, it lies within a marked value.
func (c *check) value(v cty.Value, path cty.Path, hidden bool) {
	hidden = hidden || v.IsMarked()
	v, _ = v.Unmark()
	if !values.IsPlain(v) || !c.run.Pay(c.rule.cost(v)) {
		return
	}
	if v.CanIterateElements() {
		for it := v.ElementIterator(); it.Next() && !c.isDone(); {
			key, element := it.Element()
			if v.Type().IsSetType() {
				key = cty.NullVal(cty.Number) // a set forgets where its elements were written
			}
			c.value(element, append(path, cty.IndexStep{Key: key}), hidden)
		}
		return
	}
	if message, demand := c.rule.broken(v); message != nil {
		c.report(message, demand, v, path, hidden)
	}
}

func (c *check) isDone() bool { return len(c.diags) >= maxFaults || c.run.Spent() }

func (c *check) report(message *diag.Message, demand string, v cty.Value, path cty.Path, hidden bool) {
	name, given, hint := c.name, "", ""
	if len(path) > 0 {
		name = "Each element of " + name
	}
	if !hidden {
		given = ", not " + spell(v)
		if message == errEnum && v.Type() == cty.String {
			hint = suggest.Hint(v.AsString(), slices.Values(c.rule.words()))
		}
	}
	c.diags = append(c.diags, message.At(c.placeOf(v, path, hidden), name, demand, given, hint))
}

// placeOf returns where v is written. A path stops at a set, so there it looks for
// v among the constants.
func (c *check) placeOf(v cty.Value, path cty.Path, hidden bool) hcl.Range {
	expr := eval.Blame(c.expr, path)
	if hidden {
		return expr.Range()
	}
	elements, _ := hcl.ExprList(expr)
	for _, element := range elements {
		if written, _ := element.Value(c.run.Adopt(nil)); written.RawEquals(v) {
			return element.Range()
		}
	}
	return expr.Range()
}

// cost is what checking v itself takes.
func (r *Rule) cost(v cty.Value) budget.Cost {
	const instructionsPerTry = 8 // of a pattern's instructions, about one in so many is tried on each byte
	cost := budget.Step.For(1) + budget.Order.For(len(r.Enum))
	if r.pattern != nil && v.Type() == cty.String {
		cost += budget.Match.For(budget.Times(len(v.AsString()), 1+r.patternSize/instructionsPerTry))
	}
	return cost
}

// broken returns the first demand that v does not meet, with its message, or nil.
// v is known, unmarked and not null.
func (r *Rule) broken(v cty.Value) (message *diag.Message, demand string) {
	isString := v.Type() == cty.String
	n, hasMagnitude := r.magnitude(v)
	switch {
	case isString && !Fits(r.Format, v.AsString()):
		return errFormat, formats[r.Format].noun + ", such as " + strconv.Quote(Example(r.Format))
	case len(r.Enum) > 0 && !r.lists(v):
		return errEnum, r.choices()
	case r.Integer && v.Type() == cty.Number && !v.AsBigFloat().IsInt():
		return errFraction, ""
	case hasMagnitude && r.min != cty.NilVal && compare(n, r.min) < 0:
		return errBound, "at least " + spell(r.Min)
	case hasMagnitude && r.max != cty.NilVal && compare(n, r.max) > 0:
		return errBound, "at most " + spell(r.Max)
	case isString && r.pattern != nil && !r.pattern.MatchString(v.AsString()):
		return errPattern, r.Pattern
	}
	return nil, ""
}

func (r *Rule) lists(v cty.Value) bool {
	n, hasMagnitude := r.magnitude(v)
	return slices.ContainsFunc(r.Enum, func(allowed cty.Value) bool {
		if m, ok := r.magnitude(allowed); ok && hasMagnitude {
			return compare(n, m) == 0 // so "60s" is "1m"
		}
		if v.Type() == cty.String && allowed.Type() == cty.String && values.IsPlain(allowed) {
			return allowed.AsString() == v.AsString() // many times quicker than RawEquals
		}
		return allowed.RawEquals(v)
	})
}

func (r *Rule) choices() string {
	spelt := make([]string, len(r.Enum))
	for i, v := range r.Enum {
		spelt[i] = spell(v)
	}
	return describe.Choices(spelt)
}

// words returns the strings among the values that are allowed.
func (r *Rule) words() (words []string) {
	for _, v := range r.Enum {
		if v.Type() == cty.String && !v.IsNull() {
			words = append(words, v.AsString())
		}
	}
	return words
}

func compare(a, b cty.Value) int { return a.AsBigFloat().Cmp(b.AsBigFloat()) }

func spell(v cty.Value) string {
	switch {
	case v.IsNull():
		return describe.Value(v)
	case v.Type() == cty.String:
		return strconv.Quote(diag.Clip(v.AsString()))
	case v.Type() == cty.Number:
		return diag.Clip(values.NumberText(v))
	}
	return describe.Value(v)
}

// LimitsElements reports whether c asks more than that the whole is not null.
func LimitsElements(c hclschema.Constraint) bool {
	limitsNumbers := c.Min != cty.NilVal || c.Max != cty.NilVal || c.Integer
	limitsText := c.Pattern != "" || c.Format != ""
	return len(c.Enum) > 0 || limitsNumbers || limitsText
}
