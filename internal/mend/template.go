package mend

import (
	"bytes"
	"cmp"
	"slices"
	"unicode/utf8"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/scan"
	"github.com/hcl/hcl/internal/source"
)

// template keeps the string, heredoc or sequence that the current token opens,
// with its brackets balanced.
func (z *tokenizer) template() {
	first := len(z.Tokens)
	for open := z.nest(nil); len(open) > 0 && len(z.Tokens) <= maxTokens; open = z.nest(open) {
		if z.next(); z.Kind == scan.QuotedNewline || z.Kind == scan.EOF {
			z.cutTemplate(first)
			return
		}
	}
	if z.Tokens[first].Kind == scan.OQuote || z.Tokens[first].Kind == scan.OHeredoc {
		z.reportPending(z.End) // those of a bare template wait for its end
	}
}

// nest keeps the current token, given the closers that are awaited, and returns
// those awaited after it.
func (z *tokenizer) nest(open []scan.Kind) []scan.Kind {
	if z.Kind == scan.CBrace || z.Kind == scan.TemplateSeqEnd {
		open = z.cutToBrace(open)
	} else if z.Kind.Closes() && z.Kind != open[len(open)-1] {
		z.Kind = scan.Unmatched
	}
	z.keep()
	switch {
	case z.Kind.Opens():
		return append(open, z.Kind.Closer())
	case z.Kind.Closes():
		return open[:len(open)-1]
	}
	return open
}

// cutToBrace ends whatever is open inside the brace that the current token
// closes. The scanner has counted braces, so there is one.
func (z *tokenizer) cutToBrace(open []scan.Kind) []scan.Kind {
	for last := open[len(open)-1]; last == scan.CParen || last == scan.CBrack; last = open[len(open)-1] {
		z.Tokens = append(z.Tokens, emptyAt(scan.Cut, &z.Token))
		open = open[:len(open)-1]
	}
	if z.Kind != open[len(open)-1] { // "~}" for an object's brace
		z.Kind = scan.Cut
	}
	return open
}

// cutTemplate ends the template that starts at z.Tokens[first] where its author
// meant it to end, now that the current token shows that it never does.
func (z *tokenizer) cutTemplate(first int) {
	opener := z.Tokens[first]
	end, found := z.intendedEnd(first)
	inner, innerEnd := z.brokenInnerString(first)
	end = max(end, innerEnd)
	z.lookahead -= max(z.Start-end, 0) // what lies past end will be scanned again
	if z.lookahead < 0 {
		end = len(z.file.Src)
	}
	for z.Tokens[len(z.Tokens)-1].End > end {
		z.Tokens = z.Tokens[:len(z.Tokens)-1]
	}
	whole, open := z.file.Span(&opener, opener.Start, end), stillOpen(z.Tokens[first:])
	z.reportPending(end)
	if d := cmp.Or(inner, z.blame(first, whole, open, found)); d != nil {
		z.Report(d)
		z.silence(whole.Line, whole.EndLine)
	}
	for range open {
		z.Tokens = append(z.Tokens, emptyAfter(scan.Cut, whole))
	}
	z.Resume(*whole)
}

// brokenInnerString returns the error for a string inside a sequence, if the
// current token ends the line within one, and the end of that string's last line.
// A quote where no operand can start was meant to end the outer string instead.
func (z *tokenizer) brokenInnerString(first int) (*hcl.Diagnostic, int) {
	open := stillOpen(z.Tokens[first:])
	quote := &open[len(open)-1]
	if z.Kind != scan.QuotedNewline || len(open) == 1 || quote.End == z.Start {
		return nil, 0
	}
	before := bytes.TrimRight(z.file.Src[:quote.Start], " \t")
	if !bytes.ContainsAny(before[len(before)-1:], "{([,=?:") {
		return nil, 0
	}
	enclosing := 0
	for _, t := range open[:len(open)-1] {
		if t.Kind == scan.OQuote {
			enclosing++
		}
	}
	if end, spansLines := z.stringEnd(quote, enclosing); spansLines {
		return errMultiLine.At(z.file.Range(z.file.Span(quote, quote.Start, end))), z.lineEnd(end)
	}
	if enclosing == 0 && bytes.ContainsRune(z.file.Src[quote.End:z.Start], '}') {
		return errOpenAtLineEnd.At(z.file.Range(z.file.Span(quote, quote.Start, z.Start)), ""), z.Start
	}
	return nil, 0
}

// stillOpen returns the openers among tokens that have no closer, outermost first.
func stillOpen(tokens []scan.Token) (open []scan.Token) {
	for _, t := range tokens {
		if t.Kind.Opens() {
			open = append(open, t)
		} else if t.Kind.Closes() {
			open = open[:len(open)-1]
		}
	}
	return open
}

// intendedEnd returns where a broken template should end, and whether it has
// its closer there.
func (z *tokenizer) intendedEnd(first int) (int, bool) {
	switch opener := &z.Tokens[first]; {
	case opener.Kind == scan.OHeredoc:
		if end, ok := z.findEnd(opener.Start, z.marker(opener)); ok {
			return end, true
		}
	case opener.Kind == scan.OQuote && opener.Line == z.Line && len(stillOpen(z.Tokens[first:])) == 1: // its sequences are sound
		return z.stringEnd(opener, 0)
	case opener.Kind == scan.OQuote:
		return z.indentedEnd(opener.Start), false
	}
	return len(z.file.Src), false
}

// stringEnd returns the end of a string that is open at the end of its line, and
// whether it was meant to span lines. If so it ends at the next quote, and the
// strings that enclose it close on the same line. Otherwise it ends with this
// line, short of any bracket that the lines around it depend on.
func (z *tokenizer) stringEnd(opener *scan.Token, enclosing int) (int, bool) {
	if n := bytes.IndexByte(z.rest(), '"'); n >= 0 && !bytes.ContainsAny(z.rest()[:n], "={") {
		end := z.Start + n + 1
		after := scan.Line(z.file.Src, end)
		othersPairUp := bytes.Count(after, []byte{'"'})%2 == enclosing%2
		if len(after) == 0 || bytes.ContainsAny(after[:1], " \t,:=)]}") && othersPairUp {
			return end, true
		}
	}
	text := bytes.TrimRight(z.file.Src[opener.End:z.Start], " \t{[(")
	if len(bytes.Trim(text, " \t,)]}")) == 0 {
		return opener.End, false
	}
	return opener.End + len(text), false
}

// indentedEnd returns the end of the line at offset, with the deeper lines
// after it and a line of closers that ends the string.
func (z *tokenizer) indentedEnd(offset int) int {
	start := z.lineStart(offset)
	own, end := -1, 0 // own is the first line's indent
	for line := range bytes.Lines(z.file.Src[start:]) {
		text := bytes.TrimLeft(line, " \t")
		switch indent := len(line) - len(text); {
		case len(bytes.TrimSpace(text)) == 0:
		case own < 0:
			own, end = indent, z.lineEnd(start)
		case indent > own || indent == own && closesString(text):
			end = z.lineEnd(start)
		default:
			return end
		}
		start += len(line)
	}
	return end
}

// closesString reports whether line is like the last of a string whose sequence
// spans lines: a closing bracket, and later a quote.
func closesString(line []byte) bool {
	return bytes.ContainsAny(line[:1], ")]}") && bytes.ContainsRune(line, '"')
}

// blame returns the error for the broken template whole, or nil to leave it to
// the parser, which will meet the real cause first.
func (z *tokenizer) blame(first int, whole *scan.Token, open []scan.Token, hasCloser bool) *hcl.Diagnostic {
	opener := &z.Tokens[first]
	sequence := slices.IndexFunc(open, func(t scan.Token) bool { return t.Kind.Closer() == scan.TemplateSeqEnd })
	switch {
	case opener.Kind == scan.OHeredoc && !hasCloser:
		return errOpenHeredoc.At(z.file.Range(z.file.Span(opener, opener.Start, z.lineEnd(opener.Start))), z.marker(opener))
	case sequence >= 0:
		return errOpenSequence.At(z.file.Range(&open[sequence]), z.file.Text(&open[sequence])[:1])
	case hasCloser:
		return errMultiLine.At(z.file.Range(whole))
	case z.strayBefore(first):
		return nil
	}
	return z.missingQuote(first, whole)
}

// strayBefore reports whether a character that has no use precedes z.Tokens[index] on its line.
func (z *tokenizer) strayBefore(index int) bool {
	for i := index - 1; i >= 0 && z.Tokens[i].Kind != scan.Newline; i-- {
		if z.Tokens[i].Kind.IsStray() {
			return true
		}
	}
	return false
}

// missingQuote returns the error for a string whose closing quote is absent,
// typographic or escaped.
func (z *tokenizer) missingQuote(first int, whole *scan.Token) *hcl.Diagnostic {
	text := z.file.Text(whole)
	if n := bytes.LastIndexFunc(text, source.IsCurlyQuote); n >= 0 {
		_, size := utf8.DecodeRune(text[n:])
		at := z.file.Range(z.file.Span(whole, whole.Start+n, whole.Start+n+size))
		return source.Stray(text[n:], at)
	}
	message, hint := errOpenAtLineEnd, ""
	if z.Kind == scan.EOF {
		message = errOpenAtFileEnd
	}
	if bytes.Contains(text, []byte(`\"`)) {
		hint = hintEscapedQuote
	}
	d := message.At(z.file.Range(whole), hint)
	isWholeValue := first > 0 && z.Tokens[first-1].Kind == scan.Equal && whole.End == z.Start
	mayHoldMore := bytes.ContainsAny(text, `\#,)]}`) || bytes.Contains(text, []byte(" //"))
	if isWholeValue && !mayHoldMore && z.codeFollows(z.Start) {
		diag.Replace(d, diag.EndOf(*d.Subject), `"`)
	}
	return d
}
