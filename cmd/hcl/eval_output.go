package main

// This file writes the results of "hcl eval" and "hcl render".

import (
	"bytes"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/cmd/internal/output"
	"github.com/hcl/hcl/hclwrite"
	"github.com/hcl/hcl/internal/eval"
	"github.com/hcl/hcl/internal/values"
	"github.com/zclconf/go-cty/cty"
)

const sensitivePlaceholder = "(sensitive value)"

// format returns the text of v, the value of the source at origin, in the form that
// the flags ask for. Bare text has no way to say that it is only a placeholder, so
// there a sensitive value is an error.
func (e *evalRun) format(v cty.Value, origin hcl.Range) ([]byte, hcl.Diagnostics) {
	if e.raw && v.IsMarked() && !e.showSensitive {
		return nil, hcl.Diagnostics{errSensitive.At(origin)}
	}
	run := eval.Join((*hcl.EvalContext)(nil).WithOptions(e.eval))
	if run.Measure(v).Marked {
		v = e.unmarked(run, v)
	}
	switch diags := run.End(nil, origin); {
	case diags.HasErrors():
		return nil, diags
	case e.raw && v.Type() == cty.String && !v.IsNull():
		return []byte(v.AsString()), nil
	case e.asJSON:
		return e.formatJSON(v, origin)
	}
	// Only a file says why a value cannot be written.
	file, literal := hclwrite.NewEmptyFile(), hclwrite.Options(e.parser).NewExpressionLiteral(v)
	file.Body().SetAttributeExpr("result", literal)
	return literal.BuildTokens(nil).Bytes(), file.Diagnostics()
}

func (e *evalRun) formatJSON(v cty.Value, origin hcl.Range) ([]byte, hcl.Diagnostics) {
	result, diags, err := output.Format{KeepNulls: true}.Value(v).Line().Rehearse(e.eval)
	switch {
	case err != nil:
		return nil, hcl.Diagnostics{errNoJSON.At(origin, err)}
	case diags.HasErrors():
		return nil, diags
	}
	return result.Bytes(), nil
}

// unmarked puts a placeholder for each sensitive part of v, unless those are to be
// shown. A placeholder is a string, so whatever holds one becomes a tuple or an object.
func (e *evalRun) unmarked(run eval.Run, v cty.Value) cty.Value {
	if v.IsMarked() && !e.showSensitive {
		return cty.StringVal(sensitivePlaceholder)
	}
	v, _ = v.Unmark()
	switch {
	case v.IsNull() || run.Spent():
	case values.IsSequence(v.Type()):
		elems := run.Elements(v)
		for i, elem := range elems {
			elems[i] = e.unmarked(run, elem)
		}
		return run.Tuple(elems)
	case values.IsMapping(v.Type()):
		attrs := v.AsValueMap()
		for name, attr := range attrs {
			attrs[name] = e.unmarked(run, attr)
		}
		return run.Object(attrs)
	}
	return v
}

func withFinalNewline(text []byte) []byte {
	if bytes.HasSuffix(text, []byte("\n")) {
		return text
	}
	return append(text, '\n')
}
