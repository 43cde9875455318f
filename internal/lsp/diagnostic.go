package lsp

// This file gives each diagnostic to a document, in the protocol's form.

import (
	"context"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/editor"
	protocol "github.com/tliron/glsp/protocol_3_16"
)

// findings returns the diagnostics of each document. One about no file of the
// configuration goes to the first.
func (s *snapshot) findings(ctx context.Context) (found map[*document]hcl.Diagnostics, err error) {
	defer recoverAsError(&err)
	diags, err := s.Diagnostics(ctx)
	found = map[*document]hcl.Diagnostics{}
	for _, diagnostic := range diags {
		d := s.documents[orZero(diagnostic.Subject).Filename]
		if d == nil {
			d = s.document(s.Files[0])
		}
		found[d] = append(found[d], diagnostic)
	}
	return found, err
}

// subject returns the part of d that a diagnostic is about, or else its start.
func (d *document) subject(finding *hcl.Diagnostic) editor.Span {
	if finding.Subject == nil || finding.Subject.Filename != d.file.Name {
		return editor.Span{}
	}
	return editor.SpanOf(*finding.Subject)
}

func (d *document) diagnostic(finding *hcl.Diagnostic) protocol.Diagnostic {
	result := protocol.Diagnostic{
		Range:    d.text.rangeOf(d.subject(finding)),
		Severity: ptr(protocol.DiagnosticSeverityError),
		Source:   ptr(serverName),
		Message:  finding.Summary,
	}
	if finding.Severity == hcl.DiagWarning {
		result.Severity = ptr(protocol.DiagnosticSeverityWarning)
	}
	if finding.Code != 0 {
		result.Code = &protocol.IntegerOrString{Value: int(finding.Code)}
	}
	if finding.Detail != "" {
		result.Message += ": " + finding.Detail
	}
	return result
}
