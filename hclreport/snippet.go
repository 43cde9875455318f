package hclreport

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/source"
)

// contextBytes is how many bytes are read on each side of a marked span, and within
// it. That fills a wide terminal, and keeps many errors on one vast line cheap.
const contextBytes = 1024

// excerpt is one line of source, split around the span to mark.
type excerpt struct {
	before, within, after glyphs
}

// excerptAt returns the line of src where marked starts.
func excerptAt(src []byte, marked span) excerpt {
	before := src[characterAt(src, marked.start-contextBytes):marked.start]
	before = before[1+bytes.LastIndexByte(before, '\n'):]
	if len(before) == marked.start {
		before = bytes.TrimPrefix(before, []byte(source.BOM))
	}
	rest, _, _ := bytes.Cut(src[marked.start:characterAt(src, marked.start+contextBytes)], []byte{'\n'})
	rest = bytes.TrimSuffix(rest, []byte{'\r'})
	size := min(marked.end-marked.start, len(rest))
	return excerpt{glyphsOf(before), glyphsOf(rest[:size]), glyphsOf(rest[size:])}
}

// characterAt returns where the character at offset starts, or the nearer end
// of src if offset is outside it.
func characterAt(src []byte, offset int) int {
	if offset >= len(src) {
		return len(src)
	}
	offset = max(offset, 0)
	earliest := max(offset-utf8.UTFMax+1, 0)
	for offset > earliest && !utf8.RuneStart(src[offset]) {
		offset--
	}
	return offset
}

// fit cuts e to room columns. The marked span comes first, but leaves a little
// of each side. What is left over goes to the start of the line, then its end.
func (e excerpt) fit(room int) excerpt {
	before, after := min(e.before.width(), room/4), min(max(e.after.width(), 1), room/8)
	if e.within.width() > room-before-after {
		return excerpt{before: e.before.keepEnd(before), within: e.within.keepStart(room - before)}
	}
	room -= e.within.width()
	e.before = e.before.keepEnd(room - min(max(e.after.width(), 1), room/3))
	e.after = e.after.keepStart(room - e.before.width())
	return e
}

// snippet prints the first line of r and, if it has others, the last.
func (p *page) snippet(r hcl.Range, accent style) {
	file := p.sources.file(r.Filename)
	if file == nil {
		return
	}
	marked, ok := file.locate(r)
	if !ok {
		return
	}
	p.row(0, "")
	p.marked(r.Start.Line, excerptAt(file.text, marked), accent, "^")

	text := bytes.TrimRight(file.text[marked.start:marked.end], " \t\r\n")
	breaks := bytes.Count(text, []byte{'\n'})
	if breaks == 0 {
		return
	}
	if breaks > 1 {
		p.row(0, ellipsis)
	}
	lastLine := bytes.TrimLeft(text[bytes.LastIndexByte(text, '\n')+1:], " \t")
	end := marked.start + len(text)
	p.marked(r.Start.Line+breaks, excerptAt(file.text, span{end - len(lastLine), end}), accent, "^")
}

// marked prints a line of source. Below it, it puts mark under each column of the
// excerpt's span, unless mark is empty.
func (p *page) marked(number int, e excerpt, accent style, mark string) {
	e = e.fit(p.room(logSourceWidth))
	p.row(number, e.before.String()+e.within.String()+e.after.String())
	if mark != "" {
		p.row(0, strings.Repeat(" ", e.before.width())+p.paint(accent, strings.Repeat(mark, max(e.within.width(), 1))))
	}
}

// suggestion shows the line of the first edit as it would be after all of them.
func (p *page) suggestion(edits []hcl.Edit) {
	if len(edits) == 0 {
		return
	}
	first := edits[0]
	file := p.sources.file(first.Range.Filename)
	if file == nil {
		return
	}
	text, start, ok := file.editedAround(edits)
	if !ok || bytes.HasSuffix(first.Range.SliceBytes(p.Files[first.Range.Filename].Bytes), []byte{'\n'}) {
		return // a line that is deleted leaves nothing to show
	}
	added := strings.TrimLeft(first.NewText, "\r\n")
	lead := first.NewText[:len(first.NewText)-len(added)]
	e := excerptAt(text, span{start + len(lead), start + len(first.NewText)})
	if len(e.before)+len(e.within)+len(e.after) == 0 {
		return
	}
	mark := "+"
	if added == "" {
		mark = ""
	}
	p.note("Suggested fix:")
	p.marked(first.Range.Start.Line+strings.Count(lead, "\n"), e, green, mark)
}

// editedAround returns the text near the edits once they are applied, and where
// in it the first one starts. It fails unless they lie in order within f.
func (f *maskedFile) editedAround(edits []hcl.Edit) (text []byte, start int, ok bool) {
	copied := 0
	for i, edit := range edits {
		old, ok := f.locate(edit.Range)
		if !ok || old.start < copied {
			return nil, 0, false
		}
		if i == 0 {
			copied = characterAt(f.text, old.start-contextBytes)
			start = old.start - copied
		}
		text = append(append(text, f.text[copied:old.start]...), edit.NewText...)
		copied = old.end
	}
	return append(text, f.text[copied:min(copied+contextBytes, len(f.text))]...), start, true
}
