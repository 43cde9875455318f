package lsp

import (
	"slices"
	"strings"
	"unicode"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/editor"
	protocol "github.com/tliron/glsp/protocol_3_16"
)

// formatting ignores the client's options: there is one layout.
func (r *request) formatting() (any, error) {
	edits := []protocol.TextEdit{}
	for _, edit := range r.file.Format() {
		edits = append(edits, r.textEdit(edit))
	}
	return edits, nil
}

func (r *request) prepareRename() (any, error) {
	name, at, err := r.config.Renamable(r.file, r.offset)
	return protocol.RangeWithPlaceholder{Range: r.text.rangeOf(at.Span), Placeholder: name}, err
}

func (r *request) rename() (any, error) {
	params, err := paramsOf[protocol.RenameParams](r.message)
	if err != nil {
		return nil, err
	}
	edits, err := r.config.Rename(r.file, r.offset, params.NewName)
	return r.workspaceEdit(edits), err
}

// quickFixes offers the edits of the diagnostics on the lines of a range. It takes
// them from the present text, since the client's copies may be of an older one.
func (r *request) quickFixes() (any, error) {
	params, err := paramsOf[protocol.CodeActionParams](r.message)
	if err != nil {
		return nil, err
	}
	actions := []protocol.CodeAction{}
	isQuickFix := func(kind protocol.CodeActionKind) bool { return kind == protocol.CodeActionKindQuickFix || kind == "" }
	isWanted := len(params.Context.Only) == 0 || slices.ContainsFunc(params.Context.Only, isQuickFix)
	if !r.client.codeActions || !isWanted {
		return actions, nil
	}
	found, err := r.config.findings(r.ctx)
	var nearby hcl.Diagnostics
	for _, finding := range found[r.document] {
		subject := r.text.rangeOf(r.subject(finding))
		if subject.Start.Line <= params.Range.End.Line && params.Range.Start.Line <= subject.End.Line {
			nearby = append(nearby, finding)
		}
	}
	for _, finding := range nearby[:min(len(nearby), maxFixes)] {
		if action, ok := r.quickFix(finding); ok {
			actions = append(actions, action)
		}
	}
	return actions, err
}

// maxFixes is more than a menu can show, and bounds the cost of selecting a whole file.
const maxFixes = 30

// quickFix offers a diagnostic's own edits, or else a guess at a misspelt name.
func (r *request) quickFix(finding *hcl.Diagnostic) (protocol.CodeAction, bool) {
	edits := r.editsOf(finding)
	isCertain := edits != nil
	if !isCertain {
		guess, ok := r.config.Respell(r.file, r.subject(finding))
		if !ok {
			return protocol.CodeAction{}, false
		}
		edits = []editor.Edit{guess}
	}
	return protocol.CodeAction{
		Title:       titleOf(finding, edits),
		Kind:        ptr(protocol.CodeActionKindQuickFix),
		Diagnostics: []protocol.Diagnostic{r.diagnostic(finding)},
		IsPreferred: &isCertain,
		Edit:        r.workspaceEdit(edits),
	}, true
}

// editsOf returns a diagnostic's edits, or nil unless all are to the configuration's files.
func (r *request) editsOf(finding *hcl.Diagnostic) (edits []editor.Edit) {
	for _, edit := range finding.Edits {
		d := r.config.documents[edit.Range.Filename]
		if d == nil {
			return nil
		}
		edits = append(edits, editor.Edit{Place: editor.Place{File: d.file, Span: editor.SpanOf(edit.Range)}, NewText: edit.NewText})
	}
	return edits
}

func titleOf(finding *hcl.Diagnostic, edits []editor.Edit) string {
	edit := edits[0]
	switch text := diag.Clip(edit.NewText); {
	case len(edits) > 1 || !isPrintable(text):
		return "Fix: " + finding.Summary
	case edit.Start == edit.End:
		return "Insert " + text
	default:
		return "Change to " + text
	}
}

func isPrintable(text string) bool {
	return strings.TrimSpace(text) != "" && !strings.ContainsFunc(text, unicode.IsControl)
}

func (r *request) textEdit(edit editor.Edit) protocol.TextEdit {
	text := r.config.document(edit.File).text
	newText := strings.ReplaceAll(strings.ReplaceAll(edit.NewText, "\r\n", "\n"), "\n", text.lineEnd())
	return protocol.TextEdit{Range: text.rangeOf(edit.Span), NewText: newText}
}

// workspaceEdit names the version of each document if the client can check that.
func (r *request) workspaceEdit(edits []editor.Edit) *protocol.WorkspaceEdit {
	changes := map[protocol.DocumentUri][]protocol.TextEdit{}
	for _, edit := range edits {
		uri := r.config.document(edit.File).uri
		changes[uri] = append(changes[uri], r.textEdit(edit))
	}
	if !r.client.versionedEdits {
		return &protocol.WorkspaceEdit{Changes: changes}
	}
	result := new(protocol.WorkspaceEdit)
	for _, f := range r.config.Files {
		d := r.config.document(f)
		var change protocol.TextDocumentEdit
		change.TextDocument.URI, change.TextDocument.Version = d.uri, d.version()
		for _, edit := range changes[d.uri] {
			change.Edits = append(change.Edits, edit)
		}
		if change.Edits != nil {
			result.DocumentChanges = append(result.DocumentChanges, change)
		}
	}
	return result
}
