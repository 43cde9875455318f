package hcldec

import (
	"bytes"
	"encoding/json"
	"strings"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/hclsyntax"
	"github.com/hcl/hcl/internal/diag"
	"github.com/zclconf/go-cty/cty"
)

// A SourceSpec gives the expression of the attribute Name as it is written, or a
// null string if the attribute is absent. Nothing is evaluated. A string in a JSON
// file gives its content, so that a type or a reference reads the same in both
// syntaxes.
//
// A body does not keep its text, so the caller must supply it: see [WithSource].
type SourceSpec struct {
	Name     string
	Required bool
}

// WithSource returns body together with the files that it was parsed from, by name
// as [github.com/hcl/hcl/hclparse.Parser.Files] gives them. Pass the result
// straight to [Decode] or [PartialDecode], for the use of each [SourceSpec].
//
// If files is nil, those give unknown strings, which is enough to check a body.
func WithSource(body hcl.Body, files map[string]*hcl.File) hcl.Body {
	return &sourcedBody{body, files}
}

type sourcedBody struct {
	hcl.Body
	files map[string]*hcl.File
}

// withoutSource undoes [WithSource]. The second result is nil if there is nothing to undo.
func withoutSource(body hcl.Body) (hcl.Body, *sourcedBody) {
	if sourced, ok := body.(*sourcedBody); ok {
		return sourced.Body, sourced
	}
	return body, nil
}

func (spec *SourceSpec) impliedType(typeOf) cty.Type { return cty.String }

func (spec *SourceSpec) compile(s *scope) reader {
	i := s.layout.attrIndex[spec.Name]
	return func() cty.Value {
		if expr := s.match.Attribute(i).Expr; expr != nil {
			return s.sourceOf(spec.Name, expr)
		}
		if spec.Required {
			s.faults++ // the binder has reported it
		}
		return cty.NullVal(cty.String)
	}
}

func (d *decoder) sourceOf(name string, expr hcl.Expression) cty.Value {
	var file *hcl.File
	rng := expr.Range()
	if d.source != nil {
		if d.source.files == nil {
			return cty.UnknownVal(cty.String)
		}
		file = d.source.files[rng.Filename]
	}
	if file == nil || !rng.CanSliceBytes(file.Bytes) {
		d.report(errNoSource.At(rng, diag.Clip(name)))
		return cty.UnknownVal(cty.String)
	}
	src := rng.SliceBytes(file.Bytes)
	var text string
	_, isNative := hcl.UnwrapExpression(expr).(hclsyntax.Expression)
	isJSONString := !isNative && bytes.HasPrefix(src, []byte(`"`))
	if !isJSONString || json.Unmarshal(src, &text) != nil {
		text = string(src)
	}
	return d.keep(cty.StringVal(strings.ToValidUTF8(text, "\uFFFD")))
}
