package transform

import "github.com/hcl/hcl"

// NewErrorBody returns a body that has no content, and gives diags whenever it is read.
func NewErrorBody(diags hcl.Diagnostics) hcl.Body {
	return BodyWithDiagnostics(hcl.EmptyBody(), diags)
}

// BodyWithDiagnostics returns a body that gives diags whenever it is read. If they
// are only warnings it also gives the content of body; after an error it gives none.
func BodyWithDiagnostics(body hcl.Body, diags hcl.Diagnostics) hcl.Body {
	if len(diags) == 0 {
		return body
	}
	return diagnosedBody{body, diags}
}

type diagnosedBody struct {
	hcl.Body
	diags hcl.Diagnostics
}

func (b diagnosedBody) Content(schema *hcl.BodySchema) (*hcl.BodyContent, hcl.Diagnostics) {
	if b.diags.HasErrors() {
		return b.noContent(), b.report(nil)
	}
	content, more := b.Body.Content(schema)
	return content, b.report(more)
}

func (b diagnosedBody) PartialContent(schema *hcl.BodySchema) (*hcl.BodyContent, hcl.Body, hcl.Diagnostics) {
	if b.diags.HasErrors() {
		return b.noContent(), b.Body, b.report(nil)
	}
	content, rest, more := b.Body.PartialContent(schema)
	return content, rest, b.report(more)
}

func (b diagnosedBody) JustAttributes() (hcl.Attributes, hcl.Diagnostics) {
	if b.diags.HasErrors() {
		return nil, b.report(nil)
	}
	attrs, more := b.Body.JustAttributes()
	return attrs, b.report(more)
}

func (b diagnosedBody) noContent() *hcl.BodyContent {
	return &hcl.BodyContent{MissingItemRange: b.MissingItemRange()}
}

// report returns the body's own diagnostics and then more. Callers modify what
// they are given, so each gets copies.
func (b diagnosedBody) report(more hcl.Diagnostics) hcl.Diagnostics {
	diags := make(hcl.Diagnostics, len(b.diags), len(b.diags)+len(more))
	for i, d := range b.diags {
		copied := *d
		diags[i] = &copied
	}
	return append(diags, more...)
}
