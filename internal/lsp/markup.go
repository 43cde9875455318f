package lsp

// This file writes text in the two notations that a client interprets, Markdown
// and snippets, so that none of it is taken for markup.

import (
	"fmt"
	"strings"

	"github.com/hcl/hcl/internal/editor"
	"github.com/hcl/hcl/internal/markdown"
	protocol "github.com/tliron/glsp/protocol_3_16"
)

// A markup is a notation for documentation.
type markup protocol.MarkupKind

const (
	plainText = markup(protocol.MarkupKindPlainText)
	richText  = markup(protocol.MarkupKindMarkdown)
)

// documentation returns nil, a string or marked-up content, as the protocol's fields of that name take.
func (m markup) documentation(doc editor.Doc) any {
	switch content := m.content(doc); {
	case content.Value == "":
		return nil
	case m == plainText:
		return content.Value
	default:
		return content
	}
}

func (m markup) content(doc editor.Doc) protocol.MarkupContent {
	var paragraphs []string
	if doc.Heading != "" {
		paragraphs = append(paragraphs, m.heading(doc.Heading))
	}
	if doc.Description != "" {
		paragraphs = append(paragraphs, m.text(string(doc.Description)))
	}
	for _, fact := range doc.Facts {
		line, separator := fact.Name, ": "
		for _, value := range fact.Values {
			line, separator = line+separator+m.code(value), ", "
		}
		paragraphs = append(paragraphs, line)
	}
	return protocol.MarkupContent{Kind: protocol.MarkupKind(m), Value: strings.Join(paragraphs, "\n\n")}
}

func (m markup) heading(code string) string {
	if m == plainText {
		return code
	}
	return markdown.Block("hcl", code)
}

// code writes a value, which Markdown needs on one line.
func (m markup) code(code string) string {
	if m == plainText {
		return code
	}
	return markdown.Code(strings.Join(trimmedLines(code), " "))
}

func (m markup) text(text string) string {
	if m == plainText {
		return text
	}
	lines := trimmedLines(text)
	for i, line := range lines {
		lines[i] = markdown.Text(line)
	}
	return strings.Join(lines, "\n")
}

func trimmedLines(text string) (lines []string) {
	for line := range strings.Lines(text) {
		lines = append(lines, strings.TrimSpace(line))
	}
	return lines
}

var snippetEscapes = strings.NewReplacer(`\`, `\\`, `$`, `\$`)

// snippet numbers the fields in order.
func snippet(s editor.Snippet) string {
	var out strings.Builder
	fields := 0
	for _, piece := range s {
		text := snippetEscapes.Replace(piece.Text)
		if !piece.IsField {
			out.WriteString(text)
			continue
		}
		fields++
		if text != "" {
			text = ":" + strings.ReplaceAll(text, "}", `\}`)
		}
		fmt.Fprintf(&out, "${%d%s}", fields, text)
	}
	return out.String()
}

// withoutFields is for a client with no snippets, which does not indent them either.
func withoutFields(s editor.Snippet, newline string) string {
	var out strings.Builder
	for _, piece := range s {
		out.WriteString(strings.ReplaceAll(piece.Text, "\n", newline))
	}
	return out.String()
}
