package editor

import (
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/outline"
)

// An Entry is a block or an attribute in the outline of a file.
type Entry struct {
	Name     string
	Kind     Kind
	Whole    Span
	Header   Span // within Whole
	Children []Entry
}

// Outline lists the blocks and attributes of a file in the native syntax, in order.
func (f *File) Outline() []Entry { return entriesOf(outline.Of(f.native())) }

func entriesOf(body outline.Body) (entries []Entry) {
	for _, item := range body.Items() {
		entry := Entry{Name: item.Name.Text, Kind: Attribute, Whole: SpanOf(item.Range), Header: SpanOf(item.Name.Range)}
		if item.IsBlock() {
			entry.Name, entry.Kind, entry.Children = diag.Clip(entry.Name), Block, entriesOf(item.Body)
		}
		for _, label := range item.Labels {
			entry.Name += " " + quote(diag.Clip(label.Text))
			entry.Header.End = label.Range.End.Byte
		}
		entries = append(entries, entry)
	}
	return entries
}
