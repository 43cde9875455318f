package hclwrite

import (
	"bytes"
	"iter"
	"slices"
)

// BytesKeepingLayout returns the file's text with only its new and changed lines
// formatted. The others are byte for byte as they were parsed, so a file with no
// edits comes back identical. Formatted lines indent as the file does, with tabs
// for instance.
func (f *File) BytesKeepingLayout() []byte {
	old, trailing := f.originalLines()
	text := slices.Clone(f.source[:len(f.source)-len(trimBOM(f.source))])
	indent := f.originalIndent(old)
	l := newLayout(f.options.orDefault().maxBytes())
	for line, pieces := range l.lines(f.buildContent(nil)) {
		if was := old[line[0]]; was.isUnchanged(line) {
			text = append(text, was.text...)
			continue
		}
		if indent != nil {
			text = append(text, bytes.Repeat(indent, pieces[0].spaces/indentWidth)...)
			pieces[0].spaces = 0
		}
		text = l.appendText(text, pieces)
	}
	return append(text, trailing...)
}

// originalIndent returns the blanks that the source uses for one level of
// indentation, judging by its first such line, or nil if it shows none.
func (f *File) originalIndent(old map[*Token]originalLine) []byte {
	const widest = 8 // more is taken for alignment, not for a style
	var l layout
	for _, t := range f.parsed {
		line, startsLine := old[t]
		if !startsLine || t.isNewline() {
			continue
		}
		blanks := line.text[:line.copies[0].SpacesBefore]
		level := l.nextLevel(line.copies)
		if plausible := 0 < len(blanks) && len(blanks) <= widest; plausible && level == 1 {
			return blanks
		}
	}
	return nil
}

// nextLevel takes the line that comes next, and returns its level of indentation.
func (l *layout) nextLevel(line Tokens) int {
	opened := 0
	for _, t := range line {
		opened += t.nesting()
	}
	return l.indent(opened)
}

// An originalLine is a line of the source, as the formatter counts lines: a
// heredoc or a comment that spans several is within one.
type originalLine struct {
	text   []byte
	tokens Tokens // the file's own, which may have been changed
	copies Tokens // as they were
}

// originalLines returns each line of the source under its first token, and the
// blanks that follow the last.
func (f *File) originalLines() (lines map[*Token]originalLine, trailing []byte) {
	lines = map[*Token]originalLine{}
	copies, rest := lex(f.source), trimBOM(f.source)
	if len(copies) != len(f.parsed) {
		return nil, nil // a new file, or one whose tokens were overwritten in place
	}
	start, size := 0, 0
	for i := range len(copies) - 1 {
		size += copies[i].SpacesBefore + len(copies[i].Bytes)
		if copies[i].endsLine() || i == len(copies)-2 {
			lines[f.parsed[start]] = originalLine{rest[:size], f.parsed[start : i+1], copies[start : i+1]}
			rest, start, size = rest[size:], i+1, 0
		}
	}
	return lines, rest
}

func (o originalLine) isUnchanged(line Tokens) bool {
	return slices.Equal(line, o.tokens) && slices.EqualFunc(line, o.copies, (*Token).equals)
}

// lines is like [layout.layOut], but yields one line at a time.
func (l *layout) lines(ts Tokens) iter.Seq2[Tokens, []piece] {
	return func(yield func(Tokens, []piece) bool) {
		for tokens, pieces := range l.layOut(ts) {
			start := 0
			for i, t := range tokens {
				if !t.endsLine() && i < len(tokens)-1 {
					continue
				}
				if !yield(tokens[start:i+1], pieces[start:i+1]) {
					return
				}
				start = i + 1
			}
		}
	}
}
