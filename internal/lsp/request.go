package lsp

// This file answers the requests that read a document. edits.go answers those
// that offer to change one.

import (
	"context"
	"fmt"

	"github.com/hcl/hcl/internal/editor"
	"github.com/sourcegraph/jsonrpc2"
	protocol "github.com/tliron/glsp/protocol_3_16"
)

// A request is a question about an open document.
type request struct {
	ctx    context.Context
	client *client

	message *jsonrpc2.Request
	config  *snapshot
	*document
	offset int // of the position, if there is one
}

// methods holds the requests about a document. A nil result is the protocol's null.
var methods = map[string]func(*request) (any, error){
	protocol.MethodTextDocumentCompletion:        (*request).completion,
	protocol.MethodTextDocumentHover:             (*request).hover,
	protocol.MethodTextDocumentSignatureHelp:     (*request).signatureHelp,
	protocol.MethodTextDocumentDefinition:        (*request).definition,
	protocol.MethodTextDocumentReferences:        (*request).references,
	protocol.MethodTextDocumentDocumentHighlight: (*request).highlights,
	protocol.MethodTextDocumentDocumentSymbol:    (*request).outline,
	protocol.MethodTextDocumentCodeAction:        (*request).quickFixes,
	protocol.MethodTextDocumentFormatting:        (*request).formatting,
	protocol.MethodTextDocumentPrepareRename:     (*request).prepareRename,
	protocol.MethodTextDocumentRename:            (*request).rename,
}

func (r *request) answer(w *workspace, v *view) (_ any, err error) {
	defer recoverAsError(&err)
	method := methods[r.message.Method]
	if method == nil {
		return nil, errNoMethod
	}
	params, err := paramsOf[protocol.TextDocumentPositionParams](r.message)
	if err != nil {
		return nil, err
	}
	b := v.buffer(pathOf(params.TextDocument.URI))
	if b == nil || r.ctx.Err() != nil {
		return nil, nil
	}
	purpose := navigating
	if r.message.Method == protocol.MethodTextDocumentCodeAction {
		purpose = checking
	}
	r.config = w.snapshot(v, b, purpose)
	r.document = r.config.of(b)
	r.offset = r.text.offset(params.Position)
	return method(r)
}

var itemKinds = map[editor.Kind]protocol.CompletionItemKind{
	editor.Attribute: protocol.CompletionItemKindProperty,
	editor.Block:     protocol.CompletionItemKindClass,
	editor.Value:     protocol.CompletionItemKindValue,
	editor.Variable:  protocol.CompletionItemKindVariable,
	editor.Namespace: protocol.CompletionItemKindModule,
	editor.Function:  protocol.CompletionItemKindFunction,
	editor.Keyword:   protocol.CompletionItemKindKeyword,
}

func (r *request) completion() (any, error) {
	found := r.config.Complete(r.file, r.offset)
	list := protocol.CompletionList{IsIncomplete: found.IsPartial, Items: []protocol.CompletionItem{}}
	replaced, newline := r.text.rangeOf(found.Replaces), r.text.lineEnd()+r.text.indentation(r.offset)
	for i, s := range found.Suggestions {
		item := protocol.CompletionItem{Label: s.Label, Kind: ptr(itemKinds[s.Kind]), SortText: ptr(fmt.Sprintf("%03d", i))}
		if s.Doc.Heading != "" && s.Doc.Heading != s.Label {
			item.Detail = &s.Doc.Heading
		}
		item.Documentation = r.client.completionMarkup.documentation(editor.Doc{Description: s.Doc.Description, Facts: s.Doc.Facts})
		if _, isDeprecated := s.Doc.Description.Deprecation(); isDeprecated && r.client.deprecatedTag {
			item.Tags = []protocol.CompletionItemTag{protocol.CompletionItemTagDeprecated}
		}
		edit := protocol.TextEdit{Range: replaced, NewText: withoutFields(s.Insert, newline)}
		if r.client.snippets && len(s.Insert) > 1 {
			item.InsertTextFormat, edit.NewText = ptr(protocol.InsertTextFormatSnippet), snippet(s.Insert)
		}
		item.TextEdit = edit
		list.Items = append(list.Items, item)
	}
	return list, nil
}

func (r *request) hover() (any, error) {
	doc, at, ok := r.config.Hover(r.file, r.offset)
	if !ok {
		return nil, nil
	}
	return protocol.Hover{Contents: r.client.hoverMarkup.content(doc), Range: ptr(r.text.rangeOf(at))}, nil
}

func (r *request) signatureHelp() (any, error) {
	found, active, ok := r.config.Signature(r.file, r.offset)
	if !ok {
		return nil, nil
	}
	m := r.client.signatureMarkup
	line, spans := found.Line()
	units := &text{src: []byte(line), encoding: utf16}
	signature := protocol.SignatureInformation{Label: line, Documentation: m.documentation(editor.Doc{Description: found.Description})}
	for i, p := range found.Parameters {
		info := protocol.ParameterInformation{Label: p.Label, Documentation: m.documentation(editor.Doc{Description: p.Description})}
		if r.client.labelOffsets {
			info.Label = [2]int{units.unitsBefore(spans[i].Start), units.unitsBefore(spans[i].End)}
		}
		signature.Parameters = append(signature.Parameters, info)
	}
	return protocol.SignatureHelp{Signatures: []protocol.SignatureInformation{signature}, ActiveParameter: ptr(uint32(active))}, nil
}

func (r *request) definition() (any, error) {
	return r.locations(r.config.Definition(r.file, r.offset)), nil
}

func (r *request) references() (any, error) {
	params, err := paramsOf[protocol.ReferenceParams](r.message)
	if err != nil {
		return nil, err
	}
	return r.locations(r.config.References(r.file, r.offset, params.Context.IncludeDeclaration)), nil
}

func (r *request) locations(places []editor.Place) (locations []protocol.Location) {
	for _, place := range places {
		locations = append(locations, r.config.document(place.File).location(place.Span))
	}
	return locations
}

func (r *request) highlights() (any, error) {
	var highlights []protocol.DocumentHighlight
	for _, place := range r.config.Occurrences(r.file, r.offset) {
		highlights = append(highlights, protocol.DocumentHighlight{Range: r.text.rangeOf(place.Span)})
	}
	return highlights, nil
}

var symbolKinds = map[editor.Kind]protocol.SymbolKind{
	editor.Attribute: protocol.SymbolKindProperty,
	editor.Block:     protocol.SymbolKindClass,
}

func (r *request) outline() (any, error) {
	if r.client.nestedSymbols {
		return r.nestedSymbols(r.file.Outline()), nil
	}
	return r.flatSymbols([]protocol.SymbolInformation{}, r.file.Outline(), nil), nil
}

func (r *request) nestedSymbols(entries []editor.Entry) []protocol.DocumentSymbol {
	symbols := make([]protocol.DocumentSymbol, len(entries))
	for i, e := range entries {
		symbols[i] = protocol.DocumentSymbol{
			Name:           e.Name,
			Kind:           symbolKinds[e.Kind],
			Range:          r.text.rangeOf(e.Whole),
			SelectionRange: r.text.rangeOf(e.Header),
			Children:       r.nestedSymbols(e.Children),
		}
	}
	return symbols
}

func (r *request) flatSymbols(symbols []protocol.SymbolInformation, entries []editor.Entry, container *string) []protocol.SymbolInformation {
	for _, e := range entries {
		symbol := protocol.SymbolInformation{Name: e.Name, Kind: symbolKinds[e.Kind], Location: r.location(e.Whole), ContainerName: container}
		symbols = r.flatSymbols(append(symbols, symbol), e.Children, &e.Name)
	}
	return symbols
}
