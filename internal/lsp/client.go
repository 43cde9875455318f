package lsp

// This file agrees with the client on what each side can do.

import (
	"cmp"
	"slices"

	protocol "github.com/tliron/glsp/protocol_3_16"
)

// initializeParams adds the position encodings of version 3.17 to the library's type.
type initializeParams struct {
	protocol.InitializeParams
	Capabilities struct {
		protocol.ClientCapabilities
		General struct {
			PositionEncodings []encoding `json:"positionEncodings"`
		} `json:"general"`
	} `json:"capabilities"`
}

// folders returns the workspace's folders, from the newest field that the client has set.
func (p *initializeParams) folders() []protocol.WorkspaceFolder {
	switch {
	case len(p.WorkspaceFolders) > 0:
		return p.WorkspaceFolders
	case p.RootURI != nil:
		return []protocol.WorkspaceFolder{{URI: *p.RootURI}}
	case p.RootPath != nil:
		return []protocol.WorkspaceFolder{{URI: uriOf(*p.RootPath)}}
	}
	return nil
}

// A client is what the editor has said that it understands.
type client struct {
	encoding encoding

	hoverMarkup, completionMarkup, signatureMarkup markup

	snippets, deprecatedTag bool
	labelOffsets            bool
	nestedSymbols           bool
	codeActions             bool
	prepareRename           bool
	versionedEdits          bool
}

func newClient(p *initializeParams) *client {
	text := orZero(p.Capabilities.TextDocument)
	item := orZero(orZero(text.Completion).CompletionItem)
	signature := orZero(orZero(text.SignatureHelp).SignatureInformation)
	c := &client{
		encoding:         utf16,
		hoverMarkup:      preferredMarkup(orZero(text.Hover).ContentFormat),
		completionMarkup: preferredMarkup(item.DocumentationFormat),
		signatureMarkup:  preferredMarkup(signature.DocumentationFormat),
		snippets:         orZero(item.SnippetSupport),
		deprecatedTag:    slices.Contains(orZero(item.TagSupport).ValueSet, protocol.CompletionItemTagDeprecated),
		labelOffsets:     orZero(orZero(signature.ParameterInformation).LabelOffsetSupport),
		nestedSymbols:    orZero(orZero(text.DocumentSymbol).HierarchicalDocumentSymbolSupport),
		codeActions:      orZero(text.CodeAction).CodeActionLiteralSupport != nil,
		prepareRename:    orZero(orZero(text.Rename).PrepareSupport),
		versionedEdits:   orZero(orZero(orZero(p.Capabilities.Workspace).WorkspaceEdit).DocumentChanges),
	}
	offered := p.Capabilities.General.PositionEncodings
	if i := slices.IndexFunc(offered, func(e encoding) bool { return e == utf8 || e == utf16 || e == utf32 }); i >= 0 {
		c.encoding = offered[i]
	}
	return c
}

func preferredMarkup(kinds []protocol.MarkupKind) markup {
	if len(kinds) > 0 && kinds[0] == protocol.MarkupKindMarkdown {
		return richText
	}
	return plainText
}

type initializeResult struct {
	Capabilities serverCapabilities                  `json:"capabilities"`
	ServerInfo   protocol.InitializeResultServerInfo `json:"serverInfo"`
}

type serverCapabilities struct {
	protocol.ServerCapabilities
	PositionEncoding encoding `json:"positionEncoding"`
}

// serverName is also given as the source of each diagnostic.
const serverName = "hcl"

func (c *client) initializeResult() initializeResult {
	offer := protocol.ServerCapabilities{
		TextDocumentSync: protocol.TextDocumentSyncOptions{
			OpenClose: ptr(true),
			Change:    ptr(protocol.TextDocumentSyncKindIncremental),
			Save:      true,
		},
		CompletionProvider:         &protocol.CompletionOptions{TriggerCharacters: []string{".", `"`}},
		SignatureHelpProvider:      &protocol.SignatureHelpOptions{TriggerCharacters: []string{"(", ","}},
		HoverProvider:              true,
		DefinitionProvider:         true,
		ReferencesProvider:         true,
		DocumentHighlightProvider:  true,
		DocumentSymbolProvider:     true,
		DocumentFormattingProvider: true,
		RenameProvider:             true,
		Workspace: &protocol.ServerCapabilitiesWorkspace{WorkspaceFolders: &protocol.WorkspaceFoldersServerCapabilities{
			Supported:           ptr(true),
			ChangeNotifications: &protocol.BoolOrString{Value: true},
		}},
	}
	// The protocol allows these options only for a client that has asked for them.
	if c.codeActions {
		offer.CodeActionProvider = protocol.CodeActionOptions{CodeActionKinds: []protocol.CodeActionKind{protocol.CodeActionKindQuickFix}}
	}
	if c.prepareRename {
		offer.RenameProvider = protocol.RenameOptions{PrepareProvider: ptr(true)}
	}
	return initializeResult{serverCapabilities{offer, c.encoding}, protocol.InitializeResultServerInfo{Name: serverName}}
}

// The protocol's optional fields are pointers.

func ptr[T any](v T) *T    { return &v }
func orZero[T any](p *T) T { return *cmp.Or(p, new(T)) }
