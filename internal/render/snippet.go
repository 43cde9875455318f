package render

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/columns"
	"github.com/hcl/hcl/internal/source"
	"golang.org/x/text/width"
)

const (
	ellipsis = "…"
	tab      = "    "

	// A line is cut to so many bytes before, within and after the marked span.
	maxBefore, maxWithin, maxAfter = 72, 80, 48
)

// excerpt is one line of source, split around the span to mark.
type excerpt struct {
	before, within, after []byte
}

// excerptAt returns the line of src that holds start, marked from there to end.
func excerptAt(src []byte, start, end int) excerpt {
	first := 1 + bytes.LastIndexByte(src[:start], '\n')
	line, _, _ := bytes.Cut(src[first:], []byte{'\n'})
	last := first + len(bytes.TrimSuffix(line, []byte{'\r'}))
	start, end = min(start, last), min(end, last)
	e := excerpt{src[first:start], src[start:end], src[end:last]}
	if first == 0 {
		e.before = bytes.TrimPrefix(e.before, []byte(source.BOM))
	}
	return e
}

// snippet prints the first line of r and, if it has others, the last.
func (p *printer) snippet(r hcl.Range, accent style) {
	file := p.Files[r.Filename]
	if file == nil || !r.CanSliceBytes(file.Bytes) {
		return
	}
	p.row(0, "")
	p.marked(r.Start.Line, excerptAt(file.Bytes, r.Start.Byte, r.End.Byte), accent, "^")

	span := bytes.TrimRight(r.SliceBytes(file.Bytes), " \t\r\n")
	breaks := bytes.Count(span, []byte{'\n'})
	if breaks == 0 {
		return
	}
	if breaks > 1 {
		p.row(0, ellipsis)
	}
	tail := bytes.TrimLeft(span[bytes.LastIndexByte(span, '\n')+1:], " \t")
	end := r.Start.Byte + len(span)
	p.marked(r.Start.Line+breaks, excerptAt(file.Bytes, end-len(tail), end), accent, "^")
}

// marked prints a line, and under it a mark for each cell of its span.
func (p *printer) marked(number int, e excerpt, accent style, mark string) {
	before, indent := display(keepEnd(e.before, maxBefore))
	within, cells := display(keepStart(e.within, maxWithin))
	after := ""
	if len(e.within) <= maxWithin {
		after, _ = display(keepStart(e.after, maxAfter))
	}
	p.row(number, before+within+after)
	p.row(0, strings.Repeat(" ", indent)+p.paint(accent, strings.Repeat(mark, max(cells, 1))))
}

// suggestion shows the line of the first edit as it would be after all of them.
func (p *printer) suggestion(edits []hcl.Edit) {
	if len(edits) == 0 {
		return
	}
	first := edits[0]
	file := p.Files[first.Range.Filename]
	if file == nil {
		return
	}
	src, ok := edited(file.Bytes, edits)
	if !ok {
		return
	}
	added := strings.TrimLeft(first.NewText, "\r\n")
	lead := first.NewText[:len(first.NewText)-len(added)]
	start := first.Range.Start.Byte + len(lead)
	e := excerptAt(src, start, start+len(added))
	if len(e.before)+len(e.within)+len(e.after) == 0 || strings.HasSuffix(string(first.Range.SliceBytes(file.Bytes)), "\n") {
		return // a line that is deleted leaves nothing to show
	}
	p.note("Suggested fix:")
	number := first.Range.Start.Line + strings.Count(lead, "\n")
	if added == "" {
		before, _ := display(keepEnd(e.before, maxBefore))
		after, _ := display(keepStart(e.after, maxAfter))
		p.row(number, before+after)
		return
	}
	p.marked(number, e, green, "+")
}

// edited returns src after the edits, and whether they lie in order within it.
func edited(src []byte, edits []hcl.Edit) ([]byte, bool) {
	out, done := make([]byte, 0, len(src)), 0
	for _, edit := range edits {
		if !edit.Range.CanSliceBytes(src) || edit.Range.Start.Byte < done {
			return nil, false
		}
		out = append(append(out, src[done:edit.Range.Start.Byte]...), edit.NewText...)
		done = edit.Range.End.Byte
	}
	return append(out, src[done:]...), true
}

func keepStart(text []byte, limit int) []byte {
	if len(text) <= limit {
		return text
	}
	for limit > 0 && !utf8.RuneStart(text[limit]) {
		limit--
	}
	return slices.Concat(text[:limit], []byte(ellipsis))
}

func keepEnd(text []byte, limit int) []byte {
	if len(text) <= limit {
		return text
	}
	from := len(text) - limit
	for from < len(text) && !utf8.RuneStart(text[from]) {
		from++
	}
	return slices.Concat([]byte(ellipsis), text[from:])
}

// display returns text as it is to be printed, and how many cells of a terminal
// that fills. Tabs become spaces, and anything invisible is spelt out.
func display(text []byte) (string, int) {
	var out strings.Builder
	cells := 0
	for len(text) > 0 {
		cluster := text[:columns.First(text)]
		if spelt, size := spellOut(cluster); spelt != "" {
			out.WriteString(spelt)
			cells += len(spelt)
			text = text[size:]
			continue
		}
		out.Write(cluster)
		cells += cellsOf(cluster)
		text = text[len(cluster):]
	}
	return out.String(), cells
}

// spellOut returns ASCII text to stand for the first size bytes of cluster, or
// "" if the cluster can be printed as it is.
func spellOut(cluster []byte) (spelt string, size int) {
	r, size := utf8.DecodeRune(cluster)
	switch {
	case r == '\t':
		return tab, size
	case !utf8.Valid(cluster):
		return fmt.Sprintf("<0x%02X>", cluster[0]), 1
	case !unicode.IsPrint(r) || unicode.In(r, unicode.Mn, unicode.Me):
		return fmt.Sprintf("<%U>", r), size
	}
	return "", 0
}

func cellsOf(cluster []byte) int {
	const asEmoji = '\uFE0F'
	r, _ := utf8.DecodeRune(cluster)
	kind := width.LookupRune(r).Kind()
	if kind == width.EastAsianWide || kind == width.EastAsianFullwidth ||
		bytes.ContainsRune(cluster, asEmoji) || unicode.Is(unicode.Regional_Indicator, r) {
		return 2
	}
	return 1
}
