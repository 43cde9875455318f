package hclsyntax

// This file explains lines of a body that are written as in some other language.

import (
	"regexp"
	"strings"

	"github.com/hcl/hcl/internal/diag"
	"github.com/hcl/hcl/internal/scan"
)

var (
	jsonOpening   = regexp.MustCompile(`^(?:\[\s*)?\{`)
	sectionHeader = regexp.MustCompile(`^\[\[?[\w. -]+\]\]?[ \t\r]*(?:\n|$)`)
)

// notAnItem reports and skips a line that does not start with a name.
func (p *parser) notAnItem(sawQuotedName *bool) {
	const lookahead = 200
	rest := p.src[p.Start:min(p.Start+lookahead, len(p.src))]
	startsFile := p.depth == 0 && len(p.attrList.stack)+len(p.blockList.stack) == 0
	switch {
	case p.Kind == scan.OQuote:
		// Several of these are an object whose "=" is missing.
		p.quiet = p.quiet || *sawQuotedName
		*sawQuotedName = true
		p.quotedName()
	case startsFile && jsonOpening.MatchString(rest):
		p.failItem(errJSONFile, p.here())
	case p.depth == 0 && sectionHeader.MatchString(rest):
		p.failItem(errSectionHeader, p.here())
	case strings.HasPrefix(rest, "---"):
		p.failItem(errYAMLDocument, p.here())
	case !startsFile && continuesExpression(p.Kind):
		p.failItem(errContinuedLine, p.here(), p.found())
	default:
		p.failItem(errNoItem, p.here(), p.found())
	}
	p.skipTo(scan.Newline)
}

// continuesExpression leaves out the operators that also start a list item or a
// comment in other languages.
func continuesExpression(kind scan.Kind) bool {
	return kind == scan.And || kind == scan.Or || kind == scan.Plus || kind == scan.Question
}

func (p *parser) quotedName() {
	start := p.start()
	name := p.label()
	d := p.failItem(errQuotedName, p.since(start))
	if p.Kind == scan.Equal && p.depth == 0 && ValidIdentifier(name) {
		diag.Replace(d, *d.Subject, name)
	}
}

// afterColon finishes an attribute that has ":" or ":=" for its "=".
func (p *parser) afterColon(attr *Attribute) {
	d := p.fail(errColonForEquals, attr.NameRange, diag.Clip(attr.Name))
	if p.take(&attr.EqualsRange); p.Kind == scan.Equal && p.start() == p.lastEnd {
		attr.EqualsRange.End = p.end()
		p.next()
	}
	if p.Kind == scan.Newline {
		attr.Expr = p.placeholder(p.here())
		p.skipLinesUnder(attr.NameRange.Start.Column)
		return
	}
	diag.Replace(d, p.rangeOf(attr.NameRange.End, attr.EqualsRange.End), " =")
	attr.Expr = p.expr()
}

// skipLinesUnder passes over the following lines that are indented past column,
// as those of a YAML mapping are. It stops at the end of the last.
func (p *parser) skipLinesUnder(column int) {
	for p.Kind == scan.Newline {
		following := p.unread[0]
		if following.Kind != scan.Newline && (following.Column <= column || following.Kind.Closes() || following.Kind == scan.EOF) {
			return
		}
		p.next()
		p.skipTo(scan.Newline)
	}
}
