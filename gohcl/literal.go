package gohcl

// This file has the fast paths for a string or a number that is just written down,
// as most are. Whatever they pass over takes the general path, which explains it.

import (
	"reflect"
	"strconv"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/jsonview"
	"github.com/zclconf/go-cty/cty"
)

// storeLiteral stores a literal in m's field of the struct parent, if it suits that
// as it is, and reports whether it did.
func (d *decoder) storeLiteral(m *member, expr hcl.Expression, parent reflect.Value) bool {
	plan := m.value
	if text, ok := quotedText(plan, expr); ok {
		m.in(parent).SetString(d.detach(text))
		return true
	}
	isNumber := plan.kind == kindInt || plan.kind == kindUint || plan.kind == kindFloat
	if !isNumber || plan.isChecked() {
		return false
	}
	switch expr := expr.(type) {
	case *hclsyntax.LiteralValueExpr:
		return isPlainOfType(expr.Val, cty.Number) && setNumber(plan.kind, expr.Val.AsBigFloat(), m.in(parent)) == ""
	case jsonview.Expression:
		text, ok := expr.Numeral()
		return ok && isShortNumeral(text) && storeNumeral(plan.kind, text, m.in(parent))
	}
	return false
}

// isShortNumeral reports whether a JSON number has few digits, and no sign or exponent.
func isShortNumeral(text string) bool {
	const maxDigits = 15 // few enough for an int64, and for a float64 to tell apart
	return len(text) <= maxDigits && !strings.ContainsAny(text, "-eE")
}

// storeNumeral stores a number of a few digits with no exponent, if it fits.
func storeNumeral(kind valueKind, text string, dst reflect.Value) bool {
	if kind == kindFloat { // it has too few digits to overflow either size
		x, _ := strconv.ParseFloat(text, 64)
		dst.SetFloat(x)
		return true
	}
	switch n, err := strconv.ParseInt(text, 10, 64); {
	case err == nil && kind == kindInt && !dst.OverflowInt(n):
		dst.SetInt(n)
	case err == nil && kind == kindUint && n >= 0 && !dst.OverflowUint(uint64(n)):
		dst.SetUint(uint64(n))
	default:
		return false
	}
	return true
}

// literal returns the value of a number, bool or string that is just written down.
func literal(expr hcl.Expression) (cty.Value, bool) {
	constant, ok := expr.(*hclsyntax.LiteralValueExpr)
	if ok {
		ty := constant.Val.Type()
		return constant.Val, ty == cty.Number || ty == cty.Bool
	}
	if quoted, ok := expr.(*hclsyntax.TemplateExpr); ok && len(quoted.Parts) == 1 {
		if constant, ok := quoted.Parts[0].(*hclsyntax.LiteralValueExpr); ok {
			return constant.Val, isPlainOfType(constant.Val, cty.String)
		}
	}
	return cty.NilVal, false
}

// quotedText is the fast path for the commonest value: a string with nothing to
// evaluate, where any string will do. It returns the text, and whether it applies.
func quotedText(plan *valuePlan, expr hcl.Expression) (string, bool) {
	if !plan.takesAnyString() {
		return "", false
	}
	switch expr := expr.(type) {
	case *hclsyntax.TemplateExpr:
		if v, ok := literal(expr); ok {
			return v.AsString(), true
		}
	case jsonview.Expression:
		return expr.Text()
	}
	return "", false
}
