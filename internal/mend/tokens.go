package mend

import (
	"bytes"
	"regexp"

	"github.com/hcl/hcl"
	"github.com/hcl/hcl/internal/scan"
	"github.com/hcl/hcl/internal/source"
)

// tokenizer scans a source, and leaves out what would derail the scanner.
type tokenizer struct {
	*Source
	scan.Scanner

	// patience is how many more bytes may be read in vain. Looking ahead from
	// every line of a hostile file would otherwise take quadratic time.
	patience int

	sawFence, inConflict bool
}

// tokenize fills s.Tokens, and reports whether the whole source fitted.
func (s *Source) tokenize(mode scan.Mode) bool {
	z := tokenizer{Source: s, patience: 8 * len(s.file.Src)}
	z.Init(s.file.Src, mode, s.file.Start)
	for z.Next(); z.Kind != scan.EOF; z.Next() {
		switch {
		case len(z.Tokens) > maxTokens:
			return false
		case mode == scan.Template && (z.Kind == scan.StringLit || z.Kind == scan.BadUTF8):
			z.keep()
		case z.previous() == scan.Equal && z.skipTripleQuoted():
		case mode == scan.Template || z.Kind == scan.OQuote || z.Kind == scan.OHeredoc:
			z.template()
		case z.previous() == scan.Newline && z.skipLeftover():
		case z.Kind == scan.LessThan && z.skipBadHeredoc():
		case z.Kind == scan.Slash && bytes.HasPrefix(z.rest(), []byte("/*")):
			z.skipTo(len(s.file.Src), errOpenComment.At(z.rangeTo(z.Start+2)))
		case z.Kind == scan.TemplateSeqEnd:
			z.Kind = scan.Unmatched
			fallthrough
		default:
			z.keep()
		}
	}
	z.keep()
	return len(z.Tokens) <= maxTokens
}

// keep adds the current token, with comments reduced to what they count as.
func (z *tokenizer) keep() {
	if z.EndsLine(z.file.Src) {
		z.Kind = scan.Newline
	}
	if z.Kind != scan.Comment {
		z.Tokens = append(z.Tokens, z.Token)
	}
}

// previous returns the kind of the last token kept. The source starts a line.
func (z *tokenizer) previous() scan.Kind {
	if len(z.Tokens) == 0 {
		return scan.Newline
	}
	return z.Tokens[len(z.Tokens)-1].Kind
}

func (z *tokenizer) rest() []byte { return z.file.Src[z.Start:] }

func (z *tokenizer) lineEnd(offset int) int { return offset + len(scan.Line(z.file.Src, offset)) }

func (z *tokenizer) rangeTo(end int) hcl.Range {
	return z.file.Range(z.file.Span(&z.Token, z.Start, end))
}

// skipTo drops the source from the current token to end, for which d, unless it
// is nil, is the one error.
func (z *tokenizer) skipTo(end int, d *hcl.Diagnostic) {
	if d != nil {
		z.Report(d)
	}
	skipped := z.file.Span(&z.Token, z.Start, end)
	z.excuse(skipped.Line, skipped.EndLine)
	z.Resume(*skipped)
}

// findLine returns the end of the first line after the one at offset that
// matches, and whether there is one.
func (z *tokenizer) findLine(offset int, matches func(line []byte) bool) (int, bool) {
	start := offset
	for line := range bytes.Lines(z.file.Src[offset:]) {
		if z.patience -= len(line); z.patience < 0 {
			break
		}
		if start > offset && matches(line) {
			return z.lineEnd(start), true
		}
		start += len(line)
	}
	return 0, false
}

func holdsOnly(marker []byte) func([]byte) bool {
	return func(line []byte) bool { return bytes.Equal(bytes.TrimSpace(line), marker) }
}

// skipLeftover drops a Markdown fence or a merge conflict's marker, if the line
// is one. Of a conflict, only the first version stays.
func (z *tokenizer) skipLeftover() bool {
	isFence := source.IsFence(z.rest())
	if !isFence && !source.IsConflictMarker(z.rest()) {
		return false
	}
	end := z.lineEnd(z.Start)
	switch at := z.rangeTo(end); {
	case isFence && z.sawFence:
		z.skipTo(end, nil)
	case isFence:
		z.sawFence = true
		z.skipTo(end, source.Fence(at))
	case z.Kind == scan.LessThan || !z.inConflict:
		z.inConflict = z.Kind == scan.LessThan
		z.skipTo(z.conflictEnd(end), source.Conflict(at))
	default:
		z.inConflict = false
		z.skipTo(z.conflictEnd(end), nil)
	}
	return true
}

// conflictEnd returns the end of what goes with the marker that ends at end:
// for one in the middle of a conflict, all the rest of that.
func (z *tokenizer) conflictEnd(end int) int {
	if z.Kind != scan.LessThan && z.Kind != scan.GreaterThan {
		closes := func(line []byte) bool { return bytes.HasPrefix(line, []byte(">>>>>>>")) }
		if last, ok := z.findLine(end, closes); ok {
			return last
		}
	}
	return end
}

var nearHeredoc = regexp.MustCompile(`^<[^\pL_\n]{0,4}([\pL_][\pL\pN_-]{0,80})`)

// skipBadHeredoc drops what was meant as a heredoc, such as <<"END" or <END,
// since its text is not code.
func (z *tokenizer) skipBadHeredoc() bool {
	if z.previous() != scan.Equal && !bytes.HasPrefix(z.rest(), []byte("<<")) {
		return false
	}
	match := nearHeredoc.FindSubmatch(z.rest())
	if match == nil {
		return false
	}
	end, ok := z.findLine(z.Start, holdsOnly(match[1]))
	if ok {
		z.skipTo(end, errBadHeredoc.At(z.rangeTo(z.lineEnd(z.Start)), match[1]))
	}
	return ok
}

// skipTripleQuoted drops a string in three quotes, as Python and TOML write one
// of several lines.
func (z *tokenizer) skipTripleQuoted() bool {
	quotes := z.rest()[:min(3, len(z.rest()))]
	if string(quotes) != `"""` && string(quotes) != "'''" {
		return false
	}
	inside := z.Start + len(quotes)
	n := bytes.Index(z.file.Src[inside:], quotes) // fails at most once for each kind of quote
	if n >= 0 {
		z.skipTo(inside+n+len(quotes), errTripleQuotes.At(z.rangeTo(inside)))
	}
	return n >= 0
}
