package gohcl

// The decoder keeps the path to the current value, so that an error can name that
// value and point at its source.

import (
	"fmt"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/compact"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/secret"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

// A step leads from a value to one of its parts.
type step struct {
	name    string
	index   int
	isIndex bool
	isKey   bool // it leads to the name itself, not to what it names
	hidden  bool // the name comes from a marked value
}

func (d *decoder) push(s step) { d.path = append(d.path, s) }
func (d *decoder) pop()        { d.path = d.path[:len(d.path)-1] }

// subject names the current value, to start a sentence with.
func (d *decoder) subject() string {
	switch {
	case len(d.path) == 0:
		return "This value"
	case d.path[len(d.path)-1].isKey:
		return "The name of " + pathText(d.path)
	case d.path[0].isIndex:
		return "The value at " + pathText(d.path)
	}
	return "The value of " + pathText(d.path)
}

// pathText writes a path much as HCL would. Of a long one it keeps the end.
func pathText(path []step) string {
	const maxSteps = 8
	var text strings.Builder
	if len(path) > maxSteps {
		text.WriteString("…")
		path = path[len(path)-maxSteps:]
	}
	for _, s := range path {
		switch {
		case s.isIndex:
			fmt.Fprintf(&text, "[%d]", s.index)
		case s.hidden:
			text.WriteString("[…]")
		case !hclsyntax.ValidIdentifier(s.name):
			fmt.Fprintf(&text, "[%q]", diag.Clip(s.name))
		case text.Len() > 0:
			text.WriteString("." + diag.Clip(s.name))
		default:
			text.WriteString(diag.Clip(s.name))
		}
	}
	return text.String()
}

// culprit returns the smallest expression that is known to have given in.
func (d *decoder) culprit(in input) hcl.Expression {
	if node, isCompact := in.expr.(*compact.Node); isCompact {
		in.expr = node.Expression()
	}
	var path cty.Path
	for _, s := range d.path[len(d.path)-in.depth:] {
		if s.isIndex {
			path = path.Index(values.Int(int64(s.index)))
		} else {
			path = path.GetAttr(s.name)
		}
	}
	return eval.Blame(in.expr, path)
}

// reject reports a problem with in. The message's first argument is supplied.
func (d *decoder) reject(in input, message *diag.Message, args ...any) {
	expr := d.culprit(in)
	diagnostic := message.At(expr.Range(), append([]any{d.subject()}, args...)...)
	if _, isSecret := in.marks[secret.Mark]; !isSecret { // printers show the variables in it
		diagnostic.Expression, diagnostic.EvalContext = expr, d.ctx
	}
	d.report(diag.Within(diagnostic, in.expr.Range()))
}
